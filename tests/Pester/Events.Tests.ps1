BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # Synthetic: two items that sell 10 a day for 120 days, up to the end of 2025. Jam sold 30 in one week, and Tea none in the last two.
    $Days = -120..-1 | ForEach-Object {
        $isPromoted, $isOut = ($_ -in -60..-54), ($_ -ge -14)
        [pscustomobject]@{
            Date = '{0:yyyy-MM-dd}' -f ([datetime]'2026-01-01').AddDays($_)
            Jam = $isPromoted ? 30 : 10; Tea = $isOut ? 0 : 10; Promo = [int]$isPromoted; Out = [int]$isOut
        }
    }
    $Sales = New-File sales.csv (, 'Date,Jam,Tea' + $Days.ForEach({ "$($_.Date),$($_.Jam),$($_.Tea)" }))
    $Terms = @{ UnitProfit = 4; HoldingCost = '0.01 per day'; Capacity = '18 per day'; MedianWait = '1 day'; WarningAction = 'Ignore' }
    $Ahead = New-File ahead.csv 'Name,Kind,From,To', 'Jam,Promotion,2026-02-01,2026-02-07'
    $Past = New-File past.csv 'Name,Kind,From,To', 'Jam,Promotion,2025-11-02,2025-11-08', 'Tea,Stockout,2025-12-18,2025-12-31'

    function Get-Planned([object] $Plan, [string] $Name) { $Plan.Items | Where-Object Name -EQ $Name }

    function Get-Day([object] $Plan, [string] $Name, [datetime] $Date) {
        $Plan.Schedule.Where({ $_.Name -eq $Name -and $_.Date -eq $Date })[0]
    }

    function New-Flag([string] $Name, [string] $Header, [scriptblock] $Row) { New-File $Name (, $Header + $Days.ForEach($Row)) }
}

Describe 'New-StockPlan -Events' {
    It 'reads the same events from <Name>' -ForEach @(
        @{
            Name  = 'a list'
            Files = { New-File e.csv 'Artikel;Type;Start;End', 'jam;promo;02.11.2025;08.11.2025', 'TEA;Out of stock;18.12.2025;31.12.2025' }
        }
        @{ Name = 'a column for each item'; Files = { New-Flag e.csv 'Date,PROMO_Jam,Tea sold out' { "$($_.Date),$($_.Promo),$($_.Out)" } } }
        @{
            Name  = 'flags beside a list of sales'
            Files = {
                New-Flag e.csv 'Date,Sku,Qty,On promotion,InStock' { "$($_.Date),Jam,5,$($_.Promo),yes"; "$($_.Date),Tea,5,0,$(-not $_.Out)" }
            }
        }
        @{
            Name  = 'files that are named for their flags'
            Files = {
                New-File shop-in-stock.csv "Item,$($Days.Date -join ',')", "Tea,$($Days.ForEach({ -not $_.Out }) -join ',')"
                New-File promotions.csv (, 'Date,Jam,Tea' + $Days.ForEach({ "$($_.Date),$($_.Promo ? 'x' : ''),0" }))
            }
        }
    ) {
        $plan = New-StockPlan $Sales -Events (@(& $Files) + $Ahead) @Terms
        Assert-Near (Get-Planned $plan Tea).MeanDemand 10
        Assert-Near (Get-Day $plan Jam '2026-01-31').Forecast 10
        Assert-Near (Get-Day $plan Jam '2026-02-01').Forecast 30
        $plan.Problems | Should -BeNullOrEmpty
    }

    It 'takes a flag of a weekly table for the whole week' {
        $weeks = -20..-1 | ForEach-Object { '{0:yyyy-MM-dd}' -f ([datetime]'2026-01-05').AddDays(7 * $_) }
        $sales = New-File w.csv "Store,Product,$($weeks -join ',')", "1,7,$((, 70 * 15 + , 0 * 5) -join ',')", "2,7,$((, 7 * 20) -join ',')"
        $flags = New-File in-stock.csv "Store,Product,$($weeks -join ',')", "1,7,$((, $true * 15 + , $false * 5) -join ',')"
        Assert-Near (Get-Planned (New-StockPlan $sales -ItemColumn Product, Store -Events $flags @Terms) '7 / 1').MeanDemand 10
    }

    It 'reads an uplift written as <_>' -ForEach '40%', '0.4', '40', 0.4 {
        $plan = New-StockPlan $Sales -Events ([pscustomobject]@{ Kind = 'Promotion'; From = '2026-02'; To = '2026-02'; Uplift = $_ }) @Terms
        Assert-Near ((Get-Day $plan Jam '2026-02-28').Forecast / (Get-Day $plan Jam '2026-03-01').Forecast) 1.4 0.01
    }

    It 'builds stock ahead of a promotion that is above capacity' {
        $plan = New-StockPlan $Sales -Events $Past, $Ahead @Terms
        (Get-Day $plan Jam '2026-01-31').HedgingPoint | Should -BeGreaterThan 70
        (Get-Day $plan Jam '2026-03-01').HedgingPoint | Should -BeLessThan 10
    }

    It 'builds ahead on a line too' {
        $items = New-File i.csv 'Name,Line,RunRate per hour,ChangeoverTime', 'Jam,L,2,1 h', 'Tea,L,2,1 h'
        $terms = @{ UnitProfit = 4; HoldingCost = '0.01 per day'; MedianWait = '1 day'; WarningAction = 'Ignore' }
        $plan = New-StockPlan $Sales $items -Lines (New-File l.csv 'Line,Hours per week', 'L,100') -Events $Past, $Ahead @terms
        (Get-Day $plan Jam '2026-01-31').Stock - (Get-Day $plan Jam '2026-06-06').Stock | Should -BeGreaterThan 40
    }

    It 'says so when an item that is often promoted has few promotions ahead' {
        $often = New-File often.csv 'Name,Kind,From,To', 'Jam,Promotion,2025-09-10,2025-10-30'
        (New-StockPlan $Sales -Events $often, $Ahead @Terms).Problems.Message -like "'Jam' had promotions*far fewer*" | Should -HaveCount 1
    }

    It 'names each row that it cannot use, and uses the others' {
        $rows = 'Gin,Stockout,2025-10-01,2025-10-02', 'Jam,Flood,2025-10-01,2025-10-02', 'Jam,OneOff,2025-10-02,2025-10-01',
        'Tea,Stockout,2025-12-18,2025-12-31'
        $plan = New-StockPlan $Sales -Events (New-File e.csv (, 'Name,Kind,From,To' + $rows)) @Terms
        $bad = $plan.Problems | Where-Object Kind -EQ BadEvent | Sort-Object Message
        $bad.Name | Should -Be Gin, Jam, Jam
        $bad.Message -join ' ' |
            Should -BeLike "*row 2: 'Gin' is no item*row 3: 'Flood' is no kind*row 4: The event ends on 2025-10-01, before*"
        Assert-Near (Get-Planned $plan Tea).MeanDemand 10
    }

    It 'does not call a script''s rows unused where only one of another shape is bad' {
        $rows = @{ Name = 'Jam'; Kind = 'Promotion'; From = '2026-02-01'; To = '2026-02-07'; Uplift = '40%' },
            @{ Kind = 'Flood'; From = '2025-12-01'; To = '2025-12-02' }
        $kinds = (New-StockPlan $Sales -Events $rows @Terms).Problems.Kind
        $kinds | Should -Contain BadEvent
        $kinds | Should -Not -Contain UnusedInput
    }

    It 'refuses <Name>, and says what would work' -ForEach @(
        @{ Name = 'flags of no kind'; Lines = 'Date,Jam', '2025-12-01,1', '2025-12-02,0'; Says = '*what its flags mean*name of the file*' }
        @{ Name = 'dates of no kind'; Lines = 'Name,From,To', 'Jam,2025-12-01,2025-12-02'; Says = '*Add a column Kind*' }
        @{ Name = 'sales with no flags'; Lines = 'Date,Jam', '2025-12-01,15', '2025-12-02,20'; Says = '*It has no events*' }
    ) {
        { New-StockPlan $Sales -Events (New-File e.csv $Lines) @Terms } | Should -Throw $Says
    }

    It 'offers flags that stand beside the sales, and reads them when asked' {
        $sales = New-File both.csv (, 'Date,Item,Quantity,Promo' + $Days.ForEach({ "$($_.Date),Jam,$($_.Jam),$($_.Promo)" }))
        (New-StockPlan $sales @Terms).Problems.Message -like "*'Promo'*-Events*" | Should -HaveCount 1
        Assert-Near (New-StockPlan $sales -Events $sales @Terms).Items[0].MeanDemand 10
    }
}

Describe 'Successors' {
    It 'hands demand over on the day, and still carries the columns' {
        $items = New-File i.csv 'Name,Replaces,From', 'Jam,,', 'Tea,,', 'New jam,JAM,2026-03-01'
        $plan = New-StockPlan $Sales $items -Events $Past @Terms
        foreach ($date in '2026-02-28', '2026-03-01') {
            'Jam', 'New jam' | ForEach-Object { [Math]::Round((Get-Day $plan $_ $date).Forecast, 9) } |
                Should -Be ($date -like '*28' ? (10, 0) : (0, 10))
        }
        (Get-Planned $plan 'New jam').Replaces | Should -BeExactly JAM
    }

    It 'takes over the sales of an item that is no longer in the item table' {
        $plan = New-StockPlan $Sales (New-File i.csv 'Name,Replaces', 'Jam,', 'New tea,Tea') -Events $Past @Terms
        Assert-Near (Get-Planned $plan 'New tea').MeanDemand 10
        $plan.Problems | Should -BeNullOrEmpty
    }

    It 'builds no stock for after the last day, and gives the value of what is left over' {
        $items = New-File i.csv 'Name,Until,OnHand,UnitCost', 'Jam,2026-01-20,500,2', 'Tea,2026-01-20,0,2'
        $plan = New-StockPlan $Sales $items -Events $Past @Terms
        $left = $plan.Problems | Where-Object Kind -EQ LeftOver
        $left.Name | Should -Be Jam
        Assert-Near $left.MoneyAtStake (2 * (500 - 20 * 10)) 0.01
        $plan.Schedule.Where({ $_.Date -gt [datetime]'2026-01-20' -and $_.Production + $_.HedgingPoint -gt 0 }) | Should -BeNullOrEmpty
    }

    It 'names a loop, and plans its items' {
        $plan = New-StockPlan $Sales (New-File i.csv 'Name,Replaces', 'Jam,Tea', 'Tea,Jam') @Terms
        ($plan.Problems | Where-Object Kind -EQ BadSuccessor).Message | Should -BeLike '*loop*'
        $plan.Items | Should -HaveCount 2
    }

    It 'plans as before where From is no date, with a warning' {
        $plan = New-StockPlan $Sales (New-File i.csv 'Name,From', 'Jam,Spain', 'Tea,India') @Terms
        $plan.Items.HedgingPoint | Should -Be (New-StockPlan $Sales @Terms).Items.HedgingPoint
        $plan.Problems.Message -like "*'From'*" | Should -HaveCount 1
    }
}

Describe 'Disturbed histories' {
    BeforeAll {
        function New-Disturbed([string] $Name, [hashtable] $More = @{}) {
            $folder = "$PSScriptRoot/Disturbed"
            New-StockPlan "$folder/$Name.csv" "$folder/items.csv" -MedianWait '2 days' -WarningAction Ignore @More
        }
    }

    It 'guards against no peak after a dip' {
        $plan = New-Disturbed past-dip-raises-stock
        $plan.Items[0].PeakHedgingPoint | Should -BeLessThan 100
        ($plan.Problems | Where-Object Kind -EQ UnmarkedEvent).Message | Should -BeLike '*Stockout, From 2024-03-15, To 2024-06-15*'
    }

    It 'names a surge, what the level owes to it, and the event that takes it out' {
        $plan = New-Disturbed one-off-surge
        $marked = New-Disturbed one-off-surge @{ Events = [pscustomobject]@{ Kind = 'OneOff'; From = '2024-03-11'; To = '2024-04-07' } }
        $owed = ($plan.Items[0].PeakHedgingPoint - $marked.Items[0].PeakHedgingPoint).ToString('#,0', [cultureinfo]::InvariantCulture)
        ($plan.Problems | Where-Object Kind -EQ UnmarkedEvent).Message |
            Should -BeLike "*About $owed of its highest level*Kind OneOff, From 2024-03-11, To 2024-04-07*"
        $marked.Items[0].PeakHedgingPoint | Should -BeLessThan 100
        $marked.Problems | Should -BeNullOrEmpty
    }

    It 'follows a recovery' {
        Assert-Near (New-Disturbed recovery-after-a-drop).Items[0].MeanDemand 65 0.03
    }

    It 'follows a changed weekday pattern' {
        foreach ($day in (New-Disturbed weekday-pattern-changed).Schedule | Select-Object -First 7) {
            $isWeekend = "$($day.Date.DayOfWeek)" -like 'S*'
            Assert-Near $day.Forecast ($isWeekend ? 10 : 100) ($isWeekend ? 0.15 : 0.05)
        }
    }
}
