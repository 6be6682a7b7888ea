BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Measure-HedgingPoint' {
    It "uses each row's own policy in <_>" -ForEach 'given-hedging-point.csv', 'general-given-thresholds.csv' {
        $rows = Import-Csv "$Reference/$_"
        $results = $rows | Measure-HedgingPoint
        $results | Should -HaveCount $rows.Count
        0..($rows.Count - 1) | ForEach-Object { Assert-Near $results[$_].Profit $rows[$_].Profit 1e-8 }
    }

    It 'gives a result for each level, and the optimum for a row with none' {
        ($Base | Measure-HedgingPoint -HedgingPoint 0, 1, '2,5').HedgingPoint | Should -Be 0, 1, 2.5
        Assert-Near ($Base | Measure-HedgingPoint).HedgingPoint 2.220023149
    }

    It 'measures free storage' {
        $result = Get-Row @{ HoldingCost = 0 } | Measure-HedgingPoint -HedgingPoint 5
        Assert-Near $result.Profit (3 * $result.Throughput)
    }

    It "lets the paper's plant idle in high demand below its hedging point" {
        ($Base | Measure-HedgingPoint -Thresholds 5, 1).Throughput | Should -BeLessThan ($Base | Measure-HedgingPoint -HedgingPoint 5).Throughput
    }

    It 'refuses thresholds that do not fit the states or the hedging point' {
        Assert-OneError { $General | Measure-HedgingPoint -Thresholds 1, 2 } ConflictingValues '*2 numbers*3 states*'
        $edited = $General | Find-HedgingPoint | ConvertTo-Csv | ConvertFrom-Csv
        $edited.HedgingPoint = 9
        Assert-OneError { $edited | Measure-HedgingPoint } ConflictingValues '*disagrees with Thresholds*'
    }

    It 'warns of a percentage in a list of levels' {
        (Get-Outcome { $Base | Measure-HedgingPoint -HedgingPoint 1, 150% }).Warnings | Should -BeLike "-HedgingPoint has '150%'*"
    }
}
