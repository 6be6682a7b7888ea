BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    $Plan = New-StockPlan "$Root/module/Examples/Data/factory.xlsx" -WarningAction Ignore
    $Stored = "$TestDrive/plan[1].json"
    $Plan | Export-StockPlan $Stored, "$TestDrive/first.html", "$TestDrive/first.xlsx"

    function Get-Sheet([string] $Workbook) {
        $package = [IO.Compression.ZipFile]::OpenRead($Workbook)
        try { $package.Entries | Where-Object FullName -Like 'xl/*' | ForEach-Object { [IO.StreamReader]::new($_.Open()).ReadToEnd() } }
        finally { $package.Dispose() }
    }
}

Describe 'Import-StockPlan' {
    It 'gives every part the same rows, with the user''s own columns, under another culture too' {
        $back = Use-Culture de-DE { Import-StockPlan $Stored }
        foreach ($part in $Plan.PSObject.Properties.Name) {
            ($back.$part | ConvertTo-Json -Compress) -ceq ($Plan.$part | ConvertTo-Json -Compress) | Should -BeTrue -Because $part
        }
        $back.Items[0].Description | Should -Be 'Strawberry jam 340 g'
    }

    It 'gives the same page, workbook and stored file' {
        $files = 'html', 'xlsx', 'json' | ForEach-Object { "$TestDrive/again.$_" }
        Use-Culture ar-SA { Get-Item -LiteralPath $Stored | Import-StockPlan | Export-StockPlan $files }
        (Get-FileHash "$TestDrive/again.html").Hash | Should -Be (Get-FileHash "$TestDrive/first.html").Hash
        (Get-FileHash "$TestDrive/again.json").Hash | Should -Be (Get-FileHash -LiteralPath $Stored).Hash
        -join (Get-Sheet "$TestDrive/again.xlsx") -ceq -join (Get-Sheet "$TestDrive/first.xlsx") | Should -BeTrue
    }

    It 'gives the same quote' {
        $quotes = $Plan, (Import-StockPlan $Stored) | ForEach-Object { $_ | Get-DeliveryQuote JAM-STR 2500 | ConvertTo-Json }
        $quotes[1] | Should -Be $quotes[0]
    }

    It 'gives the same backtest' {
        $options = @{ From = '2026-07-06'; WarningAction = 'Ignore' }
        (Import-StockPlan $Stored | Measure-StockPlan @options).ProfitPerYear | Should -Be ($Plan | Measure-StockPlan @options).ProfitPerYear
    }

    It 'ends with <Id> and the file''s name for <Kind>' -ForEach @(
        @{ Kind = 'a page'; Id = 'NotAStoredPlan'; Change = { Get-Content -Raw "$TestDrive/first.html" } }
        @{ Kind = 'half a file'; Id = 'DamagedPlan'; Change = { $args[0].Substring(0, 50000) } }
        @{ Kind = 'an edited name'; Id = 'DamagedPlan'; Change = { $args[0] -replace 'JAM-STR', 'JAM-STX' } }
        @{ Kind = 'a later format'; Id = 'NewerPlan'; Change = { $args[0] -replace '"FormatVersion": 1', '"FormatVersion": 2' } }
    ) {
        Set-Content "$TestDrive/other.json" (& $Change (Get-Content -Raw -LiteralPath $Stored))
        { Import-StockPlan "$TestDrive/other.json" -ErrorAction Continue } | Should -Throw '*other.json*' -ErrorId "$Id,*"
    }

    It 'ends with an error for a file that is not there' {
        { Import-StockPlan "$TestDrive/none.json" -ErrorAction Continue } | Should -Throw -ErrorId 'FileNotFound,*'
    }
}
