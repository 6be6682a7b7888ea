BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    . "$PSScriptRoot/PlanSetup.ps1"

    $OnLine = @{
        'Capacity per week' = $null; Line = 'Press'; RunRate = '8 per hour'; ChangeoverTime = '90 min'; BatchSize = 10; 'On hand' = 0
    }
    $Shifts = @{ Lines = @{ Line = 'Press'; 'Hours per week' = 40 }; WorkingDays = 'Mon-Fri' }
}

Describe 'A line' {
    BeforeAll { $plan = New-Plan $OnLine $Shifts }

    It 'gives each item two levels and an estimate with its precision' {
        foreach ($item in $plan.Items) {
            $item.ReorderPoint | Should -BeLessThan $item.HedgingPoint
            $item.IsExact | Should -BeFalse
            $item.ProfitHalfWidth | Should -BeGreaterThan 0
        }
    }

    It 'has orders in whole batches that fit its week' {
        $plan.Orders.Count | Should -BeGreaterThan 1
        $plan.Orders | Where-Object { $_.Quantity % 10 -or $_.Hour -ge 8 -or $_.Date.DayOfWeek -in 'Saturday', 'Sunday' } |
            Should -BeNullOrEmpty
        ($plan.Orders.ChangeoverHours + $plan.Orders.RunHours | Measure-Object -Sum).Sum | Should -BeLessOrEqual 40.000001
    }

    It 'publishes the priority of each item, for a line that follows its rule' {
        $rules = $plan.Lines[0].GetPriorities()
        $rules.Name | Sort-Object | Should -Be 'Bolt', 'Nut'
        $rules | ForEach-Object { $_.Priority | Should -BeGreaterThan 0 }
    }

    It 'gets the same plan in other units' {
        $other = $OnLine.Clone()
        $other.RunRate, $other.ChangeoverTime = '1344 per week', '0.0625 days'
        (New-Plan $other $Shifts).Items.HedgingPoint | Should -Be $plan.Items.HedgingPoint
    }

    It 'returns the runs that made all of a backtest''s production' {
        $backtest = $plan | Measure-StockPlan -Every '91 days'
        Assert-Near ($backtest.Runs.Quantity | Measure-Object -Sum).Sum ($backtest.Periods.Production | Measure-Object -Sum).Sum
    }
}

Describe 'The classic lines' {
    It 'Bomberger''s problem costs at most 35 a day, and no less than its lower bound' {
        $cost = (& "$Examples/Classics/Bomberger.ps1").CostPerDay
        $cost | Should -BeLessOrEqual 35
        $cost | Should -BeGreaterThan 31.62
    }

    It 'Kimemia and Gershwin''s two parts earn within 1% of the dynamic programme' {
        $items = & "$Examples/Classics/KimemiaGershwin.ps1"
        Assert-Near ($items.Profit | Measure-Object -Sum).Sum 3.801 0.01
        $items.ReorderPoint | Should -Be $items.HedgingPoint
    }
}
