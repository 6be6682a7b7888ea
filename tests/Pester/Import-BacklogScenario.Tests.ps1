BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Import-BacklogScenario' {
    BeforeAll {
        $header = 'Name;Low demand;HIGH_DEMAND;MeanLowDuration;MeanHighDuration;Capacity;Unit Profit;Holding Cost;Defection'
        $good = '0,3;1,5;20;20;0,6;3,00 €;0,1;Sigmoid Median=5 Steps=50'
    }

    It 'reads a German sheet with a title, a bad row, a total and a note' {
        $file = New-File 'plan.csv' 'Produkte 2024', '', $header, "A;$good", "B;$($good.Replace('0,6', 'viel'))", "C;$good", 'Total;0,9;4,5', '', 'Stand: Mai'
        $outcome = Get-Outcome { Import-BacklogScenario $file | Find-HedgingPoint }
        $outcome.Rows.Name | Should -Be 'A', 'C'
        Assert-Near $outcome.Rows[0].HedgingPoint 2.220023149
        $outcome.Errors | Should -HaveCount 1
        "$($outcome.Errors)" | Should -BeLike "plan.csv: Row 5 (B): Capacity has 'viel'*"
    }

    It "resolves paths from PowerShell's own folder, with brackets, wildcards and piped files" {
        $null = New-File 'list[1].csv' $header, "A;$good"
        $null = New-File 'list2.csv' $header, "B;$good"
        Push-Location $TestDrive
        try {
            (Import-BacklogScenario -LiteralPath 'list[1].csv').Name | Should -Be 'A'
            (Import-BacklogScenario 'list[1].csv').Name | Should -Be 'A'
            (Import-BacklogScenario 'TestDrive:/list*.csv').Name | Sort-Object | Should -Be 'A', 'B'
            (Get-ChildItem list* | Import-BacklogScenario).Name | Sort-Object | Should -Be 'A', 'B'
        }
        finally { Pop-Location }
    }

    It "keeps a row's own level, and so reads a saved plan whole" {
        (Import-BacklogScenario (New-File 'today.csv' "$header;Hedging point", "A;$good;7,5") | Measure-HedgingPoint).HedgingPoint | Should -Be 7.5
        $Base, $General | Find-HedgingPoint | Export-Csv "$TestDrive/saved.csv"
        Import-BacklogScenario "$TestDrive/saved.csv" | ConvertTo-Csv | Should -BeExactly (Get-Content "$TestDrive/saved.csv")
    }

    It 'warns once of a percentage that is no share, and of a service level that is no target' {
        $row = $good.Replace(';0,1;', ';20%;')
        $outcome = Get-Outcome { Import-BacklogScenario (New-File 'slips.csv' "$header;Service level;Minimum fill rate", "A;$row;95%;20%", "B;$row;95%;20%") }
        $outcome.Rows.HoldingCost | Should -Be 0.2, 0.2
        $outcome.Warnings | Should -HaveCount 2
        "$($outcome.Warnings)" | Should -BeLike "*'Holding Cost' has '20%'*'Service level' is ignored*MinimumServiceLevel*"
    }

    It 'goes on after a file that is missing or no table of scenarios' {
        $outcome = Get-Outcome { Import-BacklogScenario "$TestDrive/none.csv", (New-File 'other.csv' 'a,b', '1,2'), (New-File 'good.csv' $header, "A;$good") }
        $outcome.Ids | Should -Be 'FileNotFound', 'ColumnNotFound'
        $outcome.Rows.Name | Should -Be 'A'
    }
}
