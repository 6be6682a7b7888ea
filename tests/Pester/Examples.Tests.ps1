BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'The examples' {
    BeforeAll {
        function Invoke-Figure([int] $Number) { & "$Examples/Paper/Figure$Number.ps1" -Folder $TestDrive }

        function Assert-Trend($Rows, [int] $Sign, [string[]] $Columns) {
            foreach ($column in $Columns) {
                1..($Rows.Count - 1) | ForEach-Object { [Math]::Sign($Rows[$_].$column - $Rows[$_ - 1].$column) } | Should -Be (@($Sign) * ($Rows.Count - 1)) -Because $column
            }
        }

        function Get-Range($Rows, $Column) { $Rows | Measure-Object $Column -Minimum -Maximum | ForEach-Object { $_.Maximum - $_.Minimum } }
    }

    It 'Figure 1 is the sigmoid with a steepness of one half' {
        Assert-Near (Invoke-Figure 1).Evaluate(12) (1 / (1 + [Math]::Exp(-1)))
    }

    It 'Figure 2 rests at both the hedging point and the lower bound' {
        $range = Invoke-Figure 2 | Measure-Object Surplus -Minimum -Maximum
        $range.Minimum, $range.Maximum | Should -Be -5, 4
    }

    It 'Figure 3 has curves that lose all but epsilon at chi' {
        Invoke-Figure 3 | ForEach-Object { Assert-Near $_.Evaluate(2 * $_.Median) (1 - $_.Epsilon) }
    }

    It 'Figure 4: less patience means less profit, service and backlog, and more stock' {
        $rows = Invoke-Figure 4
        Assert-Trend $rows -1 Profit, ServiceLevel, AverageBacklog
        Assert-Trend $rows 1 AverageInventory, HedgingPoint, LowerBound

        # The paper sees most of the benefit of patience by chi = -10. Endless patience earns 3 x 0.6.
        Assert-Near (($rows[30].Profit - $rows[40].Profit) / (1.8 - $rows[40].Profit)) 0.46 0.01
    }

    It 'Figure 5: steepness matters much less than patience' {
        $rows = Invoke-Figure 5
        Assert-Trend $rows -1 Profit
        Get-Range $rows Profit | Should -BeLessThan ((Get-Range (Invoke-Figure 4) Profit) / 5)
    }

    It 'Figure 6: steadier demand means more profit and service, up to a profit of 2.7, but less stock only from a rate of 0.13 on' {
        $rows = Invoke-Figure 6
        Assert-Trend $rows 1 Profit, ServiceLevel
        Assert-Trend $rows -1 AverageBacklog
        Assert-Trend ($rows | Where-Object LowToHighRate -GT 0.12) -1 HedgingPoint, AverageInventory
        $rows[0].HedgingPoint | Should -Be 0
        Assert-Near $rows[-1].Profit 2.7 0.002
    }

    It 'the manual shows the figures that the scripts draw' {
        1..6 | ForEach-Object { $null = Invoke-Figure $_ }
        $null = & "$Examples/Capacity.ps1" -Folder $TestDrive
        $drawn = Get-ChildItem $TestDrive -Filter *.svg
        $drawn.Name | Should -Be (Get-ChildItem "$Root/docs/images" -Filter *.svg).Name
        foreach ($figure in $drawn) {
            ([xml](Get-Content -Raw "$Root/docs/images/$($figure.Name)")).svg.InnerText | Should -BeExactly ([xml](Get-Content -Raw $figure)).svg.InnerText
        }
    }

    It '<Name> has a hedging point of <Level>' -ForEach @(
        @{ Name = 'BieleckiKumar'; Level = 4.93868180308; Tolerance = 1e-10 }, @{ Name = 'Hu'; Level = 2.447; Tolerance = 1e-3 }
        @{ Name = 'MartinelliValigi'; Level = 1.526; Tolerance = 1e-3 }, @{ Name = 'FailingMachine'; Level = 3.5; Tolerance = 1e-3 }
    ) {
        Assert-Near (& "$Examples/Classics/$Name.ps1").HedgingPoint $Level $Tolerance
    }

    It '<Name> plans <Count> products and writes <File>' -ForEach @{ Name = 'ProductList'; Count = 5; File = 'plan.html' }, @{ Name = 'SalesToReport'; Count = 3; File = 'widget.html' } {
        & "$Examples/$Name.ps1" -Folder $TestDrive | Should -HaveCount $Count
        "$TestDrive/$File" | Should -Exist
    }
}
