BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # A and B sell 100 and 40 a day, C only to order. The line makes 50 an hour in eight hours of each weekday.
    function New-Week([hashtable] $Changes = @{}, [hashtable] $OfA = @{}, [hashtable] $OfLine = @{}) {
        $made = @{ Line = 'L'; RunRate = '50 per hour'; ChangeoverTime = '1 hour'; ChangeoverCost = 20 }
        $a = $made + @{ Name = 'A'; Family = 'Light'; Demand = '100 per day'; OnHand = 600 }
        $line = @{ Line = 'L'; Shifts = '06:00-14:00'; WorkingDays = 'Mon-Fri' }
        $OfA.Keys | ForEach-Object { $a[$_] = $OfA[$_] }
        $OfLine.Keys | ForEach-Object { $line[$_] = $OfLine[$_] }
        $b = $made + @{ Name = 'B'; Family = 'Dark'; Demand = '40 per day'; OnHand = 900 }
        $given = @{
            Items = $a, $b; Lines = $line; AsOf = '2026-01-05'; UnitProfit = 4; HoldingCost = '0.01 per day'; MedianWait = '2 days'
            WarningAction = 'Ignore'
        }
        $Changes.Keys | ForEach-Object { $given[$_] = $Changes[$_] }
        New-StockPlan @given
    }

    function Get-Total($Rows, [string] $Column) { ($Rows | Measure-Object $Column -Sum).Sum }

    function Get-FirstWeek($Plan, [string] $Name) { $Plan.Schedule | Where-Object Name -EQ $Name | Select-Object -First 7 }
}

Describe 'Customer orders' {
    It 'use up the forecast unless they are extra' -ForEach @(
        @{ Quantity = 500; Extra = 'no'; Week = 700 }, @{ Quantity = 900; Extra = $null; Week = 900 }
        @{ Quantity = 500; Extra = $true; Week = 1200 }
    ) {
        $plan = New-Week @{ CustomerOrders = @{ Name = 'a'; Due = '2026-01-07'; Quantity = $Quantity; Extra = $Extra } }
        Assert-Near (Get-Total (Get-FirstWeek $plan A) Forecast) $Week
        (Get-FirstWeek $plan A).Ordered | Should -Be 0, 0, $Quantity, 0, 0, 0, 0
        $plan.Deliveries.DaysLate | Should -Be 0
    }

    It 'are late only by what the hours lack, with a reason and a problem' {
        # 600 on hand, 350 on Monday after the changeover and 400 on each later day reach 2,000 on Thursday.
        $plan = New-Week @{ CustomerOrders = @{ Order = 'SO-1'; Name = 'A'; Due = '2026-01-06'; Quantity = 2000 } }
        $plan.Deliveries.Expected | Should -Be ([datetime]'2026-01-08')
        $plan.Deliveries.Reason | Should -BeLike '*come to 1,350*29 hours. L has 16*'
        ($plan.Problems | Where-Object Kind -EQ LateDelivery).Message | Should -BeLike 'Order SO-1 *'
    }

    It 'are begun this week if next week could not make them in time' {
        $plan = New-Week @{ CustomerOrders = @{ Name = 'B'; Due = '2026-01-13'; Quantity = 2500 } }
        $plan.Deliveries.DaysLate | Should -Be 0
        ($plan.Items | Where-Object Name -EQ B).ToMake | Should -BeGreaterOrEqual 800
    }

    It 'all stay in Deliveries, whatever is wrong with them' {
        $rows = ConvertFrom-Csv 'Order,Name,Due,Quantity', '1,A,2026-01-09,5', '2,Nothing,2026-01-09,5', '3,A,soon,5',
            '4,A,2026-01-09,-5', '5,A,2031-01-01,5'
        $plan = New-Week @{ CustomerOrders = $rows }
        $plan.Deliveries.Order | Sort-Object | Should -Be 1, 2, 3, 4, 5
        ($plan.Deliveries | Where-Object { -not $_.Expected -and $_.Reason }).Order | Sort-Object | Should -Be 2, 3, 4
        $plan.Problems.Kind | Sort-Object -Unique | Should -Be BadRow, UnknownItem
    }

    It 'count in how long the stock is said to last' {
        $plan = New-Week @{ CustomerOrders = @{ Name = 'A'; Due = '2026-01-05'; Quantity = 700 } } @{ OnHand = 150; SafetyStock = 500 }
        ($plan.Problems | Where-Object Kind -EQ RunningOut).Message | Should -BeLike 'The 150 on hand last less than a day*700*'
    }

    It 'for a material that has no price leave it its plan, and are late for want of it by name' {
        $items = @{ Name = 'Jam'; UnitProfit = 2; 'Capacity per day' = 100; OnHand = 0 }, @{ Name = 'Jar'; LeadTime = '9 days'; OnHand = 30 }
        $orders = 'Jam', 'Jar' | ForEach-Object { @{ Name = $_; Due = '2026-01-07'; Quantity = 20 } }
        $plan = New-StockPlan -Items $items -CustomerOrders $orders -Materials @{ Parent = 'Jam'; Component = 'Jar'; Quantity = 1 } `
            -AsOf 2026-01-05 -HoldingCost '0.01 per day' -MedianWait '2 days' -WarningAction Ignore
        ($plan.Deliveries | Where-Object Name -EQ Jar).DaysLate | Should -Be 0
        ($plan.Deliveries | Where-Object Name -EQ Jam).Reason | Should -BeLike '*not there in time: Jar.'
    }

    It 'plan Committed as they would an extra order for the first day' {
        $ordered = New-Week @{ CustomerOrders = @{ Name = 'A'; Due = '2026-01-05'; Quantity = 250; Extra = $true } }
        (New-Week -OfA @{ Committed = 250 }).Schedule.Forecast | Should -Be $ordered.Schedule.Forecast
    }

    It 'replace Committed, which is otherwise due at once' {
        (New-Week -OfA @{ Committed = 250 }).Deliveries | ForEach-Object { "$($_.Quantity) $($_.Due.Day)" } | Should -Be '250 5'
        $plan = New-Week @{ CustomerOrders = @{ Name = 'A'; Due = '2026-01-09'; Quantity = 200 } } @{ Committed = 250 }
        $plan.Deliveries.Quantity | Should -Be 200
        $plan.Problems.Kind | Should -Contain TotalsDisagree
    }

    It 'keep their days among sales by <Period>' -ForEach @(@{ Period = 'week'; Days = 7 }, @{ Period = 'month'; Days = 0 }) {
        $start = [datetime]'2026-06-01'
        $past = 1..24 | ForEach-Object { if ($Days) { $start.AddDays(-$Days * $_) } else { $start.AddMonths(-$_) } }
        $sales = @($past) + $start.AddDays(3) | ForEach-Object { [pscustomobject]@{ Date = $_; Item = 'A'; Quantity = 650 } }
        $plan = New-Week @{ Sales = $sales; AsOf = $start } @{ Demand = $null }
        "$($plan.Period)", $plan.Deliveries.Due, $plan.Deliveries.Quantity | Should -Be $Period, $start.AddDays(3), 650
    }

    It 'get no run for what is only rounding, within the days scheduled or after them' {
        $own = @{ Name = 'A'; Capacity = '300 per working day' }
        $orders = @{ Name = 'A'; Due = '2026-01-07'; Quantity = 100 }, @{ Name = 'A'; Due = '2026-01-13'; Quantity = 900 }
        $given = @{ Lines = $null; WorkingDays = 'Mon-Fri' }
        $plan = New-Week ($given + @{ Items = $own + @{ Yield = '80%'; MinimumOrder = 500 }; CustomerOrders = $orders })
        Assert-Near (Get-Total $plan.Schedule Production) 1000
        $plan = New-Week ($given + @{
                Items          = $own + @{ Demand = '100 per day'; OnHand = 200; OnOrder = 100 }
                CustomerOrders = @{ Name = 'A'; Due = '2026-01-05'; Quantity = 900 }
            })
        ($plan.Orders.Quantity | Measure-Object -Minimum).Minimum | Should -BeGreaterThan 0.001
    }

    It 'say what an own machine lacks in units' {
        $own = @{ Name = 'A'; Capacity = '300 per working day'; OnHand = 100; Committed = 900 }
        (New-Week @{ Items = $own; Lines = $null; WorkingDays = 'Mon-Fri' }).Deliveries.Reason |
            Should -BeLike '*take making 800. Its machine can make 300 until then.'
    }

    It 'are enough for a plan, and an own machine makes them as late as it can' {
        $order = @{ Name = 'M'; Due = '2026-01-09'; Quantity = 250 }
        $plan = New-Week @{ Items = @{ Name = 'M'; Capacity = '100 per day' }; Lines = @(); CustomerOrders = $order }
        $plan.Orders | ForEach-Object { "$($_.Date.Day): $($_.Quantity)" } | Should -Be '7: 50', '8: 100', '9: 100'
    }
}

Describe 'Released work' {
    It 'takes back a plan''s orders from a file, and adds no run' {
        $first = New-Week -OfA @{ Yield = '80%'; BatchSize = 30; OnHand = 200 }
        $first.Orders | Export-Csv "$TestDrive/orders.csv"
        $again = New-Week @{ Released = "$TestDrive/orders.csv"; Culture = Get-Culture } @{ Yield = '80%'; BatchSize = 30; OnHand = 200 }
        $again.Orders.IsReleased | Sort-Object -Unique | Should -Be $true
        $again.Orders.End | Should -Be $first.Orders.End
        $again.Problems.Count | Should -Be $first.Problems.Count
        Assert-Near (Get-Total (Get-FirstWeek $again A) Production) (0.8 * ($first.Items | Where-Object Name -EQ A).ToMake)
    }

    It 'names <Kind>' -ForEach @(
        @{ Kind = 'ReleasedOverlap'; Row = 'B,100,L,2026-01-06,2' }, @{ Kind = 'ReleasedInClosedTime'; Row = 'B,100,L,2026-01-10,0' }
        @{ Kind = 'ReleasedLate'; Row = 'B,100,L,2025-12-30,0' }, @{ Kind = 'UnknownItem'; Row = 'Z,100,L,2026-01-08,0' }
        @{ Kind = 'UnknownLine'; Row = 'B,100,K,2026-01-08,0' }, @{ Kind = 'BadRow'; Row = 'B,100,L,,' }
    ) {
        $plan = New-Week @{ Released = ConvertFrom-Csv 'Name,Quantity,Line,Date,Hour', 'A,200,L,2026-01-06,0', $Row }
        $plan.Problems.Kind | Should -Be $Kind
        ($plan.Orders | Where-Object { $_.IsReleased -and $_.Name -eq 'A' }).Start | Should -Be ([datetime]'2026-01-06 06:00')
    }

    It 'names a run that starts at <_>, outside its shift' -ForEach '2026-01-06 16:00', '2026-01-07 04:00' {
        $plan = New-Week @{ Released = @{ Name = 'B'; Quantity = 100; Start = $_ } }
        $plan.Problems.Kind | Should -Be 'ReleasedInClosedTime'
        ($plan.Orders | Where-Object IsReleased).Start | Should -Be ([datetime]'2026-01-07 06:00')
    }

    It 'takes back the runs of a plan''s workbook at their hours' {
        $first = New-Week -OfA @{ OnHand = 300 } -OfLine @{ Shifts = $null; 'Hours per week' = 40 }
        $first | Export-StockPlan "$TestDrive/plan.xlsx"
        $again = New-Week @{ Released = "$TestDrive/plan.xlsx" } @{ OnHand = 300 } @{ Shifts = $null; 'Hours per week' = 40 }
        $first.Orders[0].Hour | Should -BeGreaterThan 0
        Assert-Near $again.Orders[0].Hour $first.Orders[0].Hour
        $again.Problems | Where-Object Kind -EQ UnusedInput | Should -BeNullOrEmpty
    }

    It 'counts OnOrder as supply' {
        (New-Week -OfA @{ OnOrder = 3000 }).Items[0].ToMake | Should -Be 0
    }
}

Describe 'A line''s week' {
    It 'has clock times through a night shift and a stoppage' {
        $given = @{
            Released = @{ Name = 'A'; Quantity = 450; Date = '2026-01-08 22:00' }
            Closed   = @{ Line = 'L'; From = '2026-01-09 01:00'; To = '2026-01-09 03:00' }
        }
        $run = (New-Week $given @{ OnHand = 2000 } @{ Shifts = '22:00-06:00'; SetUpFor = 'A' }).Orders | Where-Object IsReleased
        $run.Start, $run.End | Should -Be ([datetime]'2026-01-08 22:00'), ([datetime]'2026-01-10 01:00')
    }

    It 'reads changeovers as <Form>' -ForEach @(
        @{ Form = 'a list'; Rows = 'From,To,ChangeoverTime (min)', '*,*,10', 'Light,Dark,30', 'Dark,Light,120', 'B,Light,180' }
        @{ Form = 'a matrix'; Rows = 'Changeover (hours),A,Dark', 'Light,0,0.5', 'B,3,' }
    ) {
        $runs = ConvertFrom-Csv 'Name,Quantity,Date', 'B,50,2026-01-05', 'A,50,2026-01-06'
        $plan = New-Week @{ Changeovers = (New-File changeovers.csv $Rows); Released = $runs } @{ OnHand = 3000 } @{ SetUpFor = 'light' }
        $plan.Orders.ChangeoverHours | Should -Be 0.5, 3
    }

    It 'names <Kind>' -ForEach @(
        @{ Kind = 'UnknownFamily'; Given = @{ Changeovers = @{ From = 'Light'; To = 'Pink'; ChangeoverCost = 5 } }; Line = @{} }
        @{ Kind = 'UnknownFamily'; Given = @{}; Line = @{ SetUpFor = 'Pink' } }
        @{ Kind = 'UnknownLine'; Given = @{ Closed = @{ Line = 'K'; From = '2026-01-06' } }; Line = @{} }
        @{ Kind = 'ShiftsOverlap'; Given = @{}; Line = @{ Shifts = '06:00-14:00, 22:00-07:00' } }
    ) {
        (New-Week $Given @{} $Line).Problems.Kind | Should -Contain $Kind
    }

    It 'still plans a table whose Shifts and WorkingDays are counts' {
        (New-Week -OfLine @{ Shifts = 2; WorkingDays = 5; 'Hours per week' = 80 }).Lines.HoursAvailable | Should -Be 80
    }

    It 'starts a batch that takes longer than the week' {
        $run = (New-Week -OfA @{ BatchSize = 2500; OnHand = 0 }).Orders[0]
        "$($run.Name) $($run.Quantity)", $run.End | Should -Be 'A 2500', ([datetime]'2026-01-13 09:00')
    }

    It 'starts a lot whose changeover pays only over several weeks, and prints this week''s part' {
        $run = (New-Week @{ HoldingCost = '1 per year' } @{ Demand = '30 per day'; ChangeoverCost = 3000; OnHand = 0 }).Orders[0]
        $run.Name, $run.Start, $run.End | Should -Be 'A', ([datetime]'2026-01-05 06:00'), ([datetime]'2026-01-09 14:00')
    }

    It 'says when orders are followed for longer than they reach' {
        (New-Week @{ ReplanEvery = '2 weeks' }).Problems.Message | Should -BeLike "*Give -OrderHorizon '14 days'."
        (New-Week @{ ReplanEvery = '2 weeks'; OrderHorizon = '14 days' }).Problems | Should -BeNullOrEmpty
    }

    It 'keeps to a safety stock on the night that a large order leaves' {
        $plan = New-Week @{ CustomerOrders = @{ Name = 'A'; Due = '2026-01-07'; Quantity = 650 }; HoldingCost = '1 per year' } `
            @{ Demand = $null; OnHand = 200; SafetyStock = 400; BatchSize = 50 }
        ((Get-FirstWeek $plan A).Stock | Measure-Object -Minimum).Minimum | Should -BeGreaterOrEqual 399.9
    }

    It 'never waits when it is overloaded' {
        $orders = (New-Week -OfA @{ Demand = '330 per day'; BatchSize = 70 }).Orders
        (Get-Total $orders RunHours) + (Get-Total $orders ChangeoverHours) | Should -BeGreaterOrEqual 39.999
    }

    It 'keeps to a minimum order and a safety stock' {
        $plan = New-Week -OfA @{ MinimumOrder = 1100; SafetyStock = 300 }
        ($plan.Orders | Where-Object Name -EQ A).Quantity | Should -BeGreaterOrEqual 1100
        ((Get-FirstWeek $plan A).Stock | Measure-Object -Minimum).Minimum | Should -BeGreaterOrEqual 299
    }

    It 'keeps the previous runs through a small change, and follows a large order at once' {
        $first = New-Week -OfA @{ OnHand = 300 }
        (New-Week @{ Previous = $first } @{ OnHand = 305 }).Orders.End | Should -Be $first.Orders.End
        $order = @{ Name = 'B'; Due = '2026-01-06'; Quantity = 1500 }
        (New-Week @{ Previous = $first; CustomerOrders = $order } @{ OnHand = 300 }).Deliveries.DaysLate | Should -Be 0
    }

    It 'takes no previous plan in the first week, and says how to give a stored one' {
        (New-StockPlan -Items (Get-Row) -Previous $null -WarningAction Ignore).PreviousStart | Should -BeNullOrEmpty
        { New-Week @{ Previous = 'plan.json' } } | Should -Throw "*(Import-StockPlan 'plan.json')*"
    }

    It 'says how to write a length of time that has no number' {
        { New-Week @{ ReplanEvery = 'weekly' } } | Should -Throw "*like '1 week'*" -ErrorId 'UnreadableValue*'
    }

    It 'refuses <_> beyond its limit' -ForEach 'OrderHorizon', 'ReplanEvery' {
        $name = $_
        { New-Week @{ $name = '2 years' } } | Should -Throw -ErrorId 'LimitExceeded*'
    }
}
