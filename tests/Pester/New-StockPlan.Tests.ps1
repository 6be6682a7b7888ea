BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    . "$PSScriptRoot/PlanSetup.ps1"
}

Describe 'New-StockPlan in steady demand' {
    It 'gives a scenario exactly the level and profit of Find-HedgingPoint, from <_>' -ForEach 'optimum.csv', 'general-optimum.csv' {
        $rows = Import-Csv "$Reference/$_" | Select-Object -ExcludeProperty HedgingPoint, Profit | Sort-Object Name -Unique
        $plan = New-StockPlan -Items $rows -WarningAction Ignore
        $exact = $rows | Find-HedgingPoint -WarningAction Ignore
        $plan.Items.HedgingPoint | Should -Be $exact.HedgingPoint
        $plan.Items.Profit | Should -Be $exact.Profit
        $plan.Items.IsExact | Should -Not -Contain $false
    }

    It 'converts a planner''s terms into the scenario that an analyst would write' {
        $plan = New-StockPlan $Sales (Get-Costs) -MedianWait '48 h' -WarningAction Stop
        $exact = Import-DemandHistory $Sales -Item Bolt | ConvertTo-DemandModel |
            New-BacklogScenario -Capacity 20 -UnitProfit 4 -HoldingCost (6 * 0.25 / 365.25) -MedianWait 2 | Find-HedgingPoint
        $bolt = $plan.Items[0]
        Assert-Near $bolt.HedgingPoint $exact.HedgingPoint
        Assert-Near $bolt.StockValue (6 * $exact.HedgingPoint)
        Assert-Near $bolt.DaysOfCover ($exact.HedgingPoint / $exact.MeanDemand)
        $today, $low, $high = $exact | Measure-HedgingPoint -HedgingPoint 30, $bolt.LowestGoodLevel, $bolt.HighestGoodLevel
        Assert-Near $bolt.GainPerYear (365.25 * ($exact.Profit - $today.Profit))
        $low.Profit, $high.Profit | ForEach-Object { Assert-Near $_ (0.99 * $exact.Profit) 1e-5 }
        $plan.Start | Should -Be ([datetime]'2026-01-01')
        Assert-Near $plan.GainPerYear ($plan.ProfitPerYear - $plan.CurrentProfitPerYear)
    }

    It 'makes the same plan from <Name>' -ForEach @(
        @{ Name = 'units in the cells'; Changes = @{ 'Capacity per week' = $null; Capacity = '7305/yr'; 'Carrying cost' = '25% p.a.' } }
        @{ Name = 'hours and months'; Changes = @{ 'Capacity per week' = $null; 'Monthly capacity' = 608.75; 'Median wait (min)' = '2880' } }
        @{ Name = 'margin and holding cost'; Changes = @{ Price = $null; UnitProfit = 4; 'Carrying cost' = $null; HoldingCost = '1,5 per year' } }
        @{ Name = 'a TimeUnit'; Changes = @{ 'Capacity per week' = $null; Capacity = 140; TimeUnit = 'week'; MedianWait = 2 / 7 } }
        @{ Name = 'a time span'; Changes = @{ MedianWait = [timespan]::FromDays(2); 'Carrying cost' = 25 } }
    ) {
        $usual, $other = (Get-Costs), (Get-Costs $Changes) | ForEach-Object { New-StockPlan $Sales $_ -MedianWait '2 days' -WarningAction Stop }
        0, 1 | ForEach-Object { Assert-Near $other.Items[$_].HedgingPoint $usual.Items[$_].HedgingPoint }
    }

    It 'converts a scenario by the week, with its text forms' {
        $weekly = Get-Row @{ TimeUnit = 'week'; Defection = 'Limit Threshold=3 Unit=LeadTime'; Capacity = 1 }
        $item, $exact = (New-StockPlan -Items $weekly).Items[0], ($weekly | Find-HedgingPoint)
        Assert-Near $item.HedgingPoint $exact.HedgingPoint
        Assert-Near $item.Profit ($exact.Profit / 7)
    }

    It 'never assumes a unit, and shows both ways to give one' {
        { New-StockPlan $Sales (Get-Costs @{ 'Capacity per week' = $null; Capacity = 140 }) -MedianWait '2 days' } |
            Should -Throw "*'140 per week'*'Capacity per week'*" -ErrorId 'NothingToPlan,*'
        { New-StockPlan $Sales (Get-Costs) -MedianWait 2 } | Should -Throw "*'2 days'*" -ErrorId 'MissingUnit,*'
        { New-StockPlan $Sales (Get-Costs) -MedianWait '2 m' } | Should -Throw '*unit is not known*'
    }

    It 'refuses a first day that only stands for none: <Day>' -ForEach @{ Day = '9999-06-01' }, @{ Day = '0001-01-01' } {
        $item = [pscustomobject]@{ Name = 'A'; Demand = 10; Capacity = 20; UnitProfit = 1; HoldingCost = 0.01; Defection = 'LostSales' }
        { New-StockPlan -Items $item -Start $Day } | Should -Throw "*cannot start on $Day*" -ErrorId 'ValueOutOfRange,*'
        { New-StockPlan -Items $item -AsOf $Day } | Should -Throw "*cannot start on $Day*" -ErrorId 'ValueOutOfRange,*'
    }

    It 'meets a target, and keeps within a shelf life' {
        $served = New-Plan -Changes @{ MinimumDemandFillRate = '99.9%' }
        $served.Items | ForEach-Object { Assert-Near $_.DemandFillRate 0.999 1e-6 }
        (New-Plan -Changes @{ 'Shelf life' = '3 days' }).Items | ForEach-Object { Assert-Near $_.DaysOfCover 3 }
    }

    It 'says when a target takes stock that is not there yet' {
        $built, $empty = 2000, 0 | ForEach-Object { New-Plan -Changes @{ MinimumDemandFillRate = '99.9%'; 'On hand' = $_ } }
        $built.Problems.Kind | Should -Not -Contain TargetNeedsStock
        ($empty.Problems | Where-Object Kind -EQ TargetNeedsStock)[0].Message | Should -BeLike '*99.9%*from the 0 on hand*reaches about 9*%*'
        $empty.Items.HedgingPoint | Should -Be $built.Items.HedgingPoint
    }

    It 'orders by day from what is on hand, within capacity and up to the level' {
        $plan = New-Plan -Changes @{ 'On hand' = 100; MaximumHedgingPoint = 110 }
        $bolt, $orders = $plan.Items[0], ($plan.Orders | Where-Object Name -EQ Bolt)
        $orders.Date | Should -Be (1..7 | ForEach-Object { [datetime]"2026-01-0$_" })
        Assert-Near $orders[0].Quantity 20
        Assert-Near $orders[-1].Quantity $bolt.MeanDemand
        Assert-Near $bolt.ToMake (10 + 7 * $bolt.MeanDemand)
    }

    It 'makes nothing on days off, and the week''s capacity on the others' {
        $orders = (New-Plan -Changes @{ 'On hand' = 0 } -More @{ WorkingDays = 'Mon-Fri'; Closed = '2026-01-05..2026-01-06' }).Orders
        $bolt = $orders | Where-Object Name -EQ Bolt
        $bolt.Date.Day | Should -Be 1, 2, 7
        $bolt.Quantity | ForEach-Object { Assert-Near $_ 28 }
    }
}

Describe 'New-StockPlan within shared limits' {
    BeforeAll { $parts = Import-Csv "$Reference/shared-space.csv" | Select-Object *, @{ n = 'UnitCost'; e = { 30 - 2 * $_.UnitProfit } } }

    It 'matches the reference, and knows what one more pallet earns' {
        $plan, $more = 117, 117.01 | ForEach-Object { New-StockPlan -Items $parts -MaximumSpace $_ }
        Assert-Near ($plan.ProfitPerYear / 365.25) ($parts | Measure-Object BestProfit -Sum).Sum 1e-6
        $plan.Space | Should -BeLessOrEqual 117
        Assert-Near $plan.WorthOfExtraSpace (100 * ($more.ProfitPerYear - $plan.ProfitPerYear)) 1e-3
    }

    It 'meets both limits at once, and no swap of stock within them earns more' {
        $plan = New-StockPlan -Items $parts -MaximumSpace 117 -MaximumStockValue 33000
        Assert-Near $plan.Space 117 1e-6
        Assert-Near $plan.StockValue 33000 1e-6

        # At the best levels, one more unit of any stocked item earns just what its space and its money are worth.
        foreach ($index in 0..5 | Where-Object { $plan.Items[$_].HedgingPoint -gt 1 }) {
            $part, $level = $parts[$index], $plan.Items[$index].HedgingPoint
            $below, $above = $part | Measure-HedgingPoint -HedgingPoint ($level - 0.5), ($level + 0.5) -WarningAction Ignore
            $worth = $plan.WorthOfExtraSpace * $part.SpacePerUnit + $plan.WorthOfExtraStockValue * $part.UnitCost
            Assert-Near (365.25 * ($above.Profit - $below.Profit)) $worth 1e-3
        }
    }

    It 'puts targets first, and says by how much they do not fit' {
        $plan = New-StockPlan -Items $parts -MaximumSpace 10 -MinimumDemandFillRate 0.9 -WarningAction Ignore
        $plan.Items.DemandFillRate | ForEach-Object { $_ | Should -BeGreaterOrEqual 0.9 }
        $plan.Problems[0].Kind | Should -Be LimitTooTight
        $plan.Problems[0].Message | Should -BeLike "* $([Math]::Round($plan.Space - 10)) more than MaximumSpace*"
    }

    It 'holds a limit in every period of a factory with seasons and lines' {
        $free = New-StockPlan "$Examples/Data/factory.xlsx" -WarningAction Ignore
        $limit = 0.7 * $free.PeakSpace
        $plan = New-StockPlan "$Examples/Data/factory.xlsx" -MaximumSpace $limit -WarningAction Ignore
        $plan.PeakSpace | Should -BeLessOrEqual $limit
        $plan.ProfitPerYear | Should -BeGreaterThan (0.9 * $free.ProfitPerYear)
        $plan.ProfitPerYear | Should -BeLessThan $free.ProfitPerYear

        # A few pallets move these lines' profit by less than chance does, so the plan must not name a figure.
        $plan.WorthOfExtraSpace | Should -Be 0
        $plan | Out-String | Should -Match 'too little to tell'
    }

    It 'names the worth of a pallet where space is short enough to tell, within a quarter of what planning again gains' {
        $tight, $wider = 155, 165 | ForEach-Object { New-StockPlan "$Examples/Data/factory.xlsx" -MaximumSpace $_ -WarningAction Ignore }
        Assert-Near $tight.WorthOfExtraSpace (($wider.ProfitPerYear - $tight.ProfitPerYear) / 10) 0.25
    }

    It 'refuses a limit that nothing can be counted against' {
        { New-Plan -More @{ MaximumSpace = 5 } } | Should -Throw '*Units per pallet*'
    }
}
