BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Export-BacklogChart' {
    BeforeAll {
        function Get-Text([hashtable] $Given = @{}) {
            $file = $input | Export-BacklogChart "$TestDrive/chart.svg" -Force -PassThru @Given
            ([xml](Get-Content -Raw -LiteralPath $file)).GetElementsByTagName('text').InnerText
        }
    }

    It 'draws <Kind> by default' -ForEach @(
        @{ Kind = 'a curve'; Rows = { New-DefectionFunction -Median 5 -Unit LeadTime }; Expected = 'Quoted wait', 'Share who leave' }
        @{ Kind = 'a distribution'; Rows = { $General | Get-SurplusDistribution }; Expected = 'Density', '● Point mass' }
        @{ Kind = 'a stored distribution'; Rows = { $Base | Get-SurplusDistribution | ConvertTo-Csv | ConvertFrom-Csv }; Expected = 'Density', '● Point mass' }
        @{ Kind = 'one result'; Rows = { $Base }; Expected = 'Hedging point', 'At 2.22' }
        @{ Kind = 'several levels'; Rows = { $Base | Measure-HedgingPoint -HedgingPoint (0..5) }; Expected = 'HedgingPoint', 'Profit' }
        @{ Kind = 'a path'; Rows = { $Base | Invoke-BacklogSimulation -Trace -Seed 1 }; Expected = 'Time', 'Surplus' }
        @{ Kind = 'a sweep'; Rows = { $Base | Expand-BacklogScenario -Vary @{ Capacity = 0.6, 0.8; Median = 1..5 } }; Expected = 'Median', 'Capacity 0.8', 'HedgingPoint' }
        @{ Kind = 'a product list'; Rows = { Import-BacklogScenario "$Examples/Data/products.csv" }; Expected = 'Gasket', 'Profit' }
        @{ Kind = 'a history'; Rows = { Import-DemandHistory "$Examples/Data/orders.csv" }; Expected = 'Demand per day', 'Bracket' }
    ) {
        $text = & $Rows | Get-Text
        $Expected | ForEach-Object { $text | Should -Contain $_ }
    }

    It 'takes curve parameters, script blocks and groups' {
        $text = $Base | Expand-BacklogScenario -Vary @{ UnitProfit = 3, 4; Median = 1..3 } |
            Get-Text @{ X = 'Chi'; Y = 'FillRate', { 1000 * $_.UnitProfit }; GroupBy = 'UnitProfit' }
        'Chi', '-6', 'FillRate', '1000 * $_.UnitProfit', '4,000', 'UnitProfit 4' | ForEach-Object { $text | Should -Contain $_ }
    }

    It 'shows the name <_> as typed' -ForEach '<b>Tom & "Jerry"</b>', 'Größe 日本', 'x^{2}_{a}' {
        $_, 'Other' | ForEach-Object { Get-Row @{ Name = $_ } } | Get-SurplusDistribution | Get-Text | Should -Contain $_
    }

    It 'names the columns there are when one is missing' {
        Assert-OneError { $Base | Export-BacklogChart "$TestDrive/none.svg" -Y Proft } MissingValue "*no column 'Proft'*Profit*"
        "$TestDrive/none.svg" | Should -Not -Exist
    }

    It 'writes through a link with -Force' -Skip:$IsWindows {
        $target = New-File 'target.svg' 'old'
        $link = New-Item "$TestDrive/link.svg" -ItemType SymbolicLink -Target $target
        $Base | Export-BacklogChart $link.FullName -Force
        (Get-Item $link.FullName).LinkTarget | Should -Be $target
        $target | Should -FileContentMatch '<svg'
    }
}
