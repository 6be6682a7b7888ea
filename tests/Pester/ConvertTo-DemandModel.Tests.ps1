BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'ConvertTo-DemandModel' {
    BeforeAll { $history = Import-DemandHistory "$Examples/Data/orders.csv" -Item Widget }

    It "carries the item's name, period and mean through to the result, with <_> states" -ForEach 2, 4 {
        $result = $history | ConvertTo-DemandModel -States $_ | New-BacklogScenario -Capacity 900 -UnitProfit 42 -HoldingCost 0.05 -MedianWait 6 | Find-HedgingPoint
        $result.Name, $result.TimeUnit, $result.GetDemand().States | Should -Be 'Widget', 'day', $_
        Assert-Near $result.MeanDemand ($history.Total / 365) 1e-13
    }

    It 'gives the same model from numbers, and from a history that has been stored' {
        $expected = "$($history | ConvertTo-DemandModel)"
        "$($history.Quantity | ConvertTo-DemandModel)" | Should -Be $expected
        "$($history | ConvertTo-Csv | ConvertFrom-Csv | ConvertTo-DemandModel)" | Should -Be $expected
        "$($history | ConvertTo-Json | ConvertFrom-Json | ConvertTo-DemandModel)" | Should -Be $expected
        "$($history | ConvertTo-CliXml | ConvertFrom-CliXml | ConvertTo-DemandModel)" | Should -Be $expected
    }

    It 'warns of a trend' {
        (Get-Outcome { 1..60 | ConvertTo-DemandModel }).Warnings | Should -BeLike '*trend*'
    }

    It 'warns of a season, points to New-StockPlan, and fits the same model as ever' {
        $quantities = 0..47 | ForEach-Object { ($_ % 12 -eq 11 ? 300 : 100) + ($_ * 37) % 11 }
        $lines = 0..47 | ForEach-Object { '{0:yyyy-MM-dd},{1}' -f ([datetime]'2020-01-01').AddMonths($_), $quantities[$_] }
        $outcome = Get-Outcome { Import-DemandHistory (New-File 'season.csv' (, 'Date,Quantity' + $lines)) | ConvertTo-DemandModel }
        $outcome.Warnings | Should -BeLike '*yearly season*December*New-StockPlan*'
        "$($outcome.Rows)" | Should -Be "$($quantities | ConvertTo-DemandModel)"
    }

    It 'has no warning for steady demand' {
        (Get-Outcome { $history | ConvertTo-DemandModel }).Warnings | Should -BeNullOrEmpty
    }

    It 'fits nothing to a series with a bad number, or with too few' {
        Assert-OneError { 1, 2, 'x', 4, 5 | ConvertTo-DemandModel } UnreadableValue "Period 3 has 'x'*"
        Assert-OneError { 1, 2 | ConvertTo-DemandModel } CannotFit '*at least 4*'
    }
}
