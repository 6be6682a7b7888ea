BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Get-ProductionRate' {
    It 'produces <Rate> at <Surplus> in <State> demand' -ForEach @(
        @{ Surplus = 1; State = 'Low'; Rate = 0.6 }, @{ Surplus = 3; State = 'Low'; Rate = 0 }
        @{ Surplus = 12; State = 'High'; Rate = 0.6 }, @{ Surplus = 13; State = 2; Rate = 0 }
    ) {
        ($Base | Get-ProductionRate -Surplus $Surplus -DemandState $State).ProductionRate | Should -Be $Rate
        ($Base | Find-HedgingPoint | ConvertTo-Csv | ConvertFrom-Csv | Get-ProductionRate -Surplus $Surplus -DemandState $State).ProductionRate | Should -Be $Rate
    }

    It 'matches demand at the hedging point' {
        ($Base | Get-ProductionRate -HedgingPoint 2 -Surplus 2).ProductionRate | Should -Be 0.3, 0.6
    }

    It 'quotes the backlog over capacity, and loses the share on the curve' {
        $advice = Get-Row @{ Defection = $Table; Surplus = -3; DemandState = 'High' } | Get-ProductionRate
        $advice.QuotedLeadTime, $advice.DefectionFraction | Should -Be 5, 0.45
        Assert-Near $advice.OrderRate (1.5 * 0.55)
    }

    It 'loses only what capacity cannot serve at zero surplus' {
        $low, $high = Get-Row @{ Defection = 'LostSales' } | Get-ProductionRate -Surplus 0
        $low.DefectionFraction | Should -Be 0
        Assert-Near $high.DefectionFraction (0.9 / 1.5)
    }

    It "follows each state's threshold" {
        ($General | Get-ProductionRate -Surplus 3).ProductionRate | Should -Be 0, 0, 1.05
    }
}
