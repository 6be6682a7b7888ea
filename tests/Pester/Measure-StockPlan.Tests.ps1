BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    . "$PSScriptRoot/PlanSetup.ps1"
}

Describe 'Measure-StockPlan' {
    BeforeAll {
        $plan = New-Plan
        $backtest = $plan | Measure-StockPlan
        function Get-Until([string] $Day) { New-File "until $Day.csv" (Get-Content $Sales | Where-Object { $_ -like 'Date*' -or $_ -lt $Day }) }
    }

    It 'plans every 28 days from the middle, exactly as New-StockPlan would have on that day' {
        $backtest.From, $backtest.To, $backtest.Plans | Should -Be ([datetime]'2025-07-02'), ([datetime]'2025-12-31'), 7
        $then = New-StockPlan (Get-Until '2025-07-30') (Get-Costs) -MedianWait '2 days' -WarningAction Ignore
        $days = $backtest.Periods | Where-Object Name -EQ Bolt
        $days[28..55].HedgingPoint | Should -Be ($then.Schedule[0..27].HedgingPoint)
        $backtest.Items[0].OpeningStock | Should -Be $days[0].HedgingPoint
        $backtest.Plan | Should -Be $plan
    }

    It 'changes no earlier decision when later demand changes, <Case>' -ForEach @(
        @{ Case = 'on own machines'; Changes = @{}; More = @{} }
        @{ Case = 'within a limit and a calendar'; Changes = @{}; More = @{ MaximumStockValue = 900; WorkingDays = 'Mon-Fri' } }
        @{ Case = 'on a line'; Changes = @{ Line = 'L'; RunRate = '2/h'; Changeover = '3 h' }; More = @{ Lines = @{ Line = 'L'; Hours = '168/wk' } } }
    ) {
        $changed = New-File changed.csv (Get-Content $Sales | ForEach-Object { $_ -notlike 'Date*' -and $_ -ge '2025-11-10' ? "${_}0" : $_ })
        $one, $other = $Sales, $changed | ForEach-Object {
            New-StockPlan $_ (Get-Costs $Changes) -MedianWait '2 days' -WarningAction Ignore @More | Measure-StockPlan -From 2025-10-01
        }
        $earlier = { $_.Date -lt [datetime]'2025-11-10' }
        $other.Periods | Where-Object $earlier | ConvertTo-Csv | Should -Be ($one.Periods | Where-Object $earlier | ConvertTo-Csv)
        ($other.Periods | Where-Object Date -LT ([datetime]'2025-11-26')).HedgingPoint |
            Should -Be ($one.Periods | Where-Object Date -LT ([datetime]'2025-11-26')).HedgingPoint
        $other.Periods[-1].HedgingPoint | Should -Not -Be $one.Periods[-1].HedgingPoint
    }

    It 'does not use a forecast, which may have been made later' {
        $forecast = New-File late.csv 'Date,Item,Quantity', '2025-12-20,Bolt,900', '2026-01-02,Bolt,900'
        (New-Plan -More @{ Forecast = $forecast } | Measure-StockPlan).Periods.HedgingPoint | Should -Be $backtest.Periods.HedgingPoint
    }

    It 'balances stock from period to period, within capacity' {
        $stock = $backtest.Items[1].OpeningStock
        $faults = $backtest.Periods | Where-Object Name -EQ Nut | ForEach-Object {
            $stock += $_.Production - $_.Demand + $_.LostSales
            if ([Math]::Abs($stock - $_.Stock) -gt 1e-6 -or $_.Production -gt 20) { $_ }
        }
        $faults | Should -BeNullOrEmpty
    }

    It 'earns what the simulator earns at the plan''s, today''s, the textbook''s and hindsight''s level' {
        $once = ($plan | Measure-StockPlan -Every '1 year' -StartEmpty).Items[0]
        $all = (Import-DemandHistory $Sales -Item Bolt).Quantity
        $past, $played = $all[0..181], $all[182..364]
        $scenario = $past | ConvertTo-DemandModel | New-BacklogScenario -Capacity 20 -UnitProfit 4 -HoldingCost (1.5 / 365.25) -MedianWait 2
        function Get-Profit($Level) { ($scenario | Invoke-BacklogSimulation -History $played -InitialSurplus 0 -HedgingPoint $Level).Profit }

        $once.OpeningStock | Should -Be 0
        Assert-Near $once.Profit (Get-Profit ($scenario | Find-HedgingPoint).HedgingPoint)
        Assert-Near $once.PromisedProfit ($scenario | Find-HedgingPoint).Profit
        Assert-Near $once.CurrentProfit (Get-Profit 30)
        Assert-Near $once.TextbookProfit (Get-Profit (1.65 * [Math]::Sqrt(2 * 181 / 182) * ($past | Measure-Object -StandardDeviation).StandardDeviation))
        Assert-Near $once.HindsightProfit (Get-Profit $once.HindsightLevel)
        0..40 | ForEach-Object { Get-Profit (10 * $_) | Should -BeLessOrEqual ($once.HindsightProfit + 1e-9) }
    }

    It 'says which items it could not test' {
        $items = (Get-Costs) + [pscustomobject](Get-Row @{ Capacity = 1 })
        $outcome = Get-Outcome { New-StockPlan $Sales $items -MedianWait '2 days' -WarningAction Ignore | Measure-StockPlan -Every '1 year' }
        $outcome.Rows[0].Items.Name | Should -Be Bolt, Nut
        $outcome.Rows[0].Problems.Name | Should -Be Base
        $outcome.Warnings | Should -BeLike '*could not be tested*'
    }

    It 'refuses a start outside the sales, and what is no plan' {
        { $plan | Measure-StockPlan -From 2026-03-01 } | Should -Throw '*2025-01-01 to 2025-12-31*' -ErrorId 'NothingToTest,*'
        { $plan.Items | Measure-StockPlan } | Should -Throw -ErrorId 'UnexpectedInput,*'
    }

    It 'prints as a summary' {
        $backtest | Out-String | Should -Match '(?s)with 7 plans.*promised.*delivered.*Today.*textbook.*fixed'
    }
}
