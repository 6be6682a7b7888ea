BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Find-HedgingPoint' {
    It "solves the paper's plant, stepped and smooth" {
        $result = $Base | Find-HedgingPoint
        Assert-Near $result.HedgingPoint 2.220023149
        Assert-Near $result.Profit 1.577998 1e-6
        Assert-Near $result.HighDemandThreshold 12.860995 1e-7
        Assert-Near ($Base | New-BacklogScenario -MedianBacklog 5 | Find-HedgingPoint).HedgingPoint 2.215661669
    }

    It 'calls a capacity of <Capacity> <Regime>' -ForEach @(
        @{ Capacity = 1.5; Regime = 'Ample' }, @{ Capacity = 1; Regime = 'Sufficient' }, @{ Capacity = 0.9; Regime = 'Overloaded' }, @{ Capacity = 0.3; Regime = 'Saturated' }
    ) {
        (Get-Row @{ Capacity = $Capacity } | Find-HedgingPoint).CapacityRegime | Should -Be $Regime
    }

    It 'solves constant demand of <Demand>' -ForEach @{ Demand = 0; Sold = 0 }, @{ Demand = 0.5; Sold = 0.5 }, @{ Demand = 2; Sold = 0.6 } {
        $result = Get-Row @{ LowDemand = $Demand; HighDemand = $Demand } | Find-HedgingPoint
        $result.HedgingPoint, $result.Throughput | Should -Be 0, $Sold
    }

    It 'reads a target of <_> as 0.95' -ForEach 0.95, 95, '95%', '0,95' {
        Assert-Near (Get-Row @{ Capacity = 1.1 } | Find-HedgingPoint -MinimumFillRate $_).HedgingPoint 31.95646807214
        Assert-Near (Get-Row @{ Capacity = 1.1; MinimumFillRate = $_ } | Find-HedgingPoint).HedgingPoint 31.95646807214
    }

    It "lets a parameter replace a row's target" {
        Assert-Near (Get-Row @{ Capacity = 1.1; MinimumFillRate = 0.99 } | Find-HedgingPoint -MinimumFillRate 0.95).FillRate 0.95
    }

    It 'gives the smallest level within a tolerance of the best profit' {
        $lean = $Base | Find-HedgingPoint -ProfitTolerance 0.001
        Assert-Near $lean.Profit (0.999 * 1.5779976850816)
        $lean.HedgingPoint | Should -BeLessThan 2.2
        $lean.HighDemandThreshold | Should -BeNullOrEmpty
    }

    It 'solves free storage only under a maximum, with <_>' -ForEach 'two states', 'three states' {
        $free = ($_ -eq 'two states' ? $Base : $General) | New-BacklogScenario -HoldingCost 0
        Assert-OneError { $free | Find-HedgingPoint } NoFiniteOptimum '*HoldingCost of 0*MaximumHedgingPoint*'
        ($free | Find-HedgingPoint -MaximumHedgingPoint 7).HedgingPoint | Should -Be 7
    }

    It 'gives the best value within reach of a target that is not' {
        $outcome = Get-Outcome { $Base | Find-HedgingPoint -MinimumFillRate 0.95 }
        $outcome.Ids | Should -Be TargetUnreachable
        $reachable = [regex]::Match($outcome.Errors[0], 'is (0\.\d+)\.').Groups[1].Value
        Assert-Near ($Base | Measure-HedgingPoint -HedgingPoint 1e6).FillRate $reachable 1e-5
        ($Base | Find-HedgingPoint -MinimumFillRate $reachable).FillRate | Should -BeGreaterOrEqual $reachable
        Assert-OneError { $General | Find-HedgingPoint -MinimumFillRate 0.99 -MaximumHedgingPoint 2 } TargetUnreachable '*at odds with MaximumHedgingPoint (2)*'
        Assert-OneError { $General | Find-HedgingPoint -MinimumFillRate 100% } TargetUnreachable '*never to it*'
    }

    It 'names the capacity that would stop an endless backlog' {
        Assert-OneError { Get-Row @{ Defection = 'Table Threshold=0 Fraction=0.2' } | Find-HedgingPoint } NoSteadyState '*Capacity above 0.72 *'
    }

    It 'gives a threshold for each state, or one level for all' {
        ($General | Find-HedgingPoint).GetThresholds() | ForEach-Object { [Math]::Round($_, 1) } | Should -Be 0, 1.7, 5.8
        ($General | Find-HedgingPoint -SingleLevel).GetThresholds() | Select-Object -Unique | Should -HaveCount 1
    }

    It 'finds the best level in hindsight' {
        # A peak of 6 against a capacity of 2 takes a stock of 4, and each unit of it earns 3 for a cost of under 0.4.
        $result = Get-Row @{ Capacity = 2; Defection = 'LostSales' } | Find-HedgingPoint -History 6, 0, 0, 0
        Assert-Near $result.HedgingPoint 4 1e-6
        Assert-Near $result.DemandFillRate 1 1e-6
    }
}
