BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Import-QuoteLog' {
    It 'asks which way round a neutral column is, and takes the answer' {
        $file = New-File 'quotes.csv' 'Wait,Status', '1,1', '5,0'
        Assert-OneError { Import-QuoteLog $file } AmbiguousOutcome '*-LostValue*'
        (Import-QuoteLog $file -LostValue 0).Lost | Should -Be $false, $true
        (Import-QuoteLog $file -OrderedValue 0).Lost | Should -Be $true, $false
    }

    It 'rejects an outcome that is neither, and goes on' {
        $outcome = Get-Outcome { Import-QuoteLog (New-File 'open.csv' 'Wait,Outcome', '1,won', '2,pending', '3,Lost') }
        $outcome.Rows.Wait | Should -Be 1, 3
        "$($outcome.Errors)" | Should -BeLike "*Row 3*'pending'*"
    }
}
