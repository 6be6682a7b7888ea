BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Get-SurplusDistribution' {
    It 'has a grid with both ends, zero and the point masses' {
        $result = $Base | Find-HedgingPoint
        $grid = $result | Get-SurplusDistribution -Points 40
        $grid | Should -HaveCount 40
        $grid[0].Surplus, $grid[-1].Surplus, $grid[-1].Cumulative | Should -Be $result.LowerBound, $result.HedgingPoint, 1
        $grid.Surplus | Should -Contain 0
        Assert-Near $grid[0].Mass $result.ProbabilityAtLowerBound
        Assert-Near $grid[-1].Mass $result.ProbabilityAtHedgingPoint
        Assert-Near $grid[0].LeadTime (-$result.LowerBound / 0.6)
    }

    It 'inverts the cumulative probability, and is empty outside its range' {
        Assert-Near ($Base | Get-SurplusDistribution -HedgingPoint 2.22 -Quantile 0.5155167813).Surplus -3.082 1e-7
        ($Base | Get-SurplusDistribution -At -99, 99).Cumulative | Should -Be 0, 1
    }

    It 'gives the distribution within one demand state' {
        $all, $high = @{}, @{ DemandState = 'High' } | ForEach-Object { $Base | Get-SurplusDistribution -At -1 @_ }
        Assert-Near $high.Density ($all.HighDensity / 0.5)
        Assert-OneError { $Base | Get-SurplusDistribution -DemandState 3 } ValueOutOfRange '*from 1 to 2*'
    }

    It "gives the paper's regions" {
        $regions = Get-Row @{ Defection = $Table } | Get-SurplusDistribution -Region
        $regions.Kind | Should -Be 'PointMass', 'Stock', 'Backlog', 'Backlog', 'PointMass'
        Assert-Near $regions[1].Exponent (0.05 / 0.9 - 0.05 / 0.3)
        Assert-Near $regions[3].HighDrift (0.6 - 1.5 * 0.55)
        Assert-Near ($regions | Measure-Object HighProbability -Sum).Sum 0.5
    }

    It 'has only finite numbers with <_>' -ForEach 'Sigmoid Median=5', 'Linear Median=2', 'Patient', 'LostSales' {
        $plant = $General | New-BacklogScenario -Defection $_
        $rows = $plant, ($plant | New-BacklogScenario -FailureRate 0.01 -RepairRate 1), (Get-Row @{ Capacity = 1; Defection = $_ }) | Get-SurplusDistribution -Points 20
        $rows | Should -HaveCount 60
        $rows | ConvertTo-Csv | Should -Not -Match 'NaN|Infinity|∞'
    }

    It 'refuses more than a million points' {
        { $Base | Get-SurplusDistribution -Points 1000001 } | Should -Throw '*limit of 1,000,000*'
    }
}
