BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Expand-BacklogScenario' {
    It 'names each combination of columns and curve parameters' {
        $all = $Base | Expand-BacklogScenario -Vary @{ median = 1..2; Capacity = 0.6, 0.8 }
        $all.Name | Should -Be 'Base Capacity=0.6 Median=1', 'Base Capacity=0.6 Median=2', 'Base Capacity=0.8 Median=1', 'Base Capacity=0.8 Median=2'
        $all[3].Capacity, $all[3].Defection | Should -Be 0.8, 'Sigmoid Median=2 Epsilon=0.01 Steps=50'
    }

    It 'varies shapes, whole curves, durations and targets' {
        ($Base | Expand-BacklogScenario -Vary @{ Shape = 'Linear' }).Defection | Should -Be 'Linear Median=5 Steps=50'
        ($Base | Expand-BacklogScenario -Vary @{ Defection = 'LostSales', (New-DefectionFunction -Limit 3) }).Defection | Should -Be 'LostSales', 'Limit Threshold=3'
        ($Base | Expand-BacklogScenario -Vary @{ MeanHighDuration = 4 }).HighToLowRate | Should -Be 0.25
        ($Base | Expand-BacklogScenario -Vary @{ MinimumFillRate = 35 }).MinimumFillRate | Should -Be 0.35
    }

    It 'streams, so that the first of a billion combinations come at once' {
        $Base | Expand-BacklogScenario -Vary @{ Capacity = 1..1000; UnitProfit = 1..1000; Median = 1..1000 } | Select-Object -First 5 | Should -HaveCount 5
    }

    It 'goes on after a combination that is not valid' {
        $outcome = Get-Outcome { $Base | Expand-BacklogScenario -Vary @{ HighDemand = 1, 0.2, 2 } }
        $outcome.Rows.HighDemand | Should -Be 1, 2
        "$($outcome.Errors)" | Should -BeLike '*HighDemand=0.2*below LowDemand*'
    }

    It 'refuses a name that it cannot vary' {
        { $Base | Expand-BacklogScenario -Vary @{ Capacty = 1 } } | Should -Throw '*meant to be Capacity*'
    }

    It 'warns that percentages are not shares of the row''s amount' {
        $outcome = Get-Outcome { $Base, $Base | Expand-BacklogScenario -Vary @{ Capacity = '100%', '200%'; Epsilon = '1%'; MinimumFillRate = '9%' } }
        $outcome.Warnings | Should -HaveCount 1
        $outcome.Warnings | Should -BeLike "Capacity in -Vary has '100%', but is an amount*"
        $outcome.Rows.Capacity | Should -Be 1, 2, 1, 2
    }
}
