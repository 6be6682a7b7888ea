BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'ConvertTo-DefectionFunction' {
    BeforeAll {
        function Get-Quote($Wait, $Lost, $Of) { 1..$Of | ForEach-Object { [pscustomobject]@{ Wait = $Wait; Lost = $_ -le $Lost } } }
    }

    It 'pools shares that fall, and takes out the loss at no wait' {
        # Shares of 0.5 and 0.25 pool to 0.375, which is 1/6 of the 0.75 who would have ordered.
        $curve = & { Get-Quote 0 1 4; Get-Quote 1 2 4; Get-Quote 2 1 4; Get-Quote 5 4 4 } | ConvertTo-DefectionFunction
        $curve.Threshold | Should -Be 1, 5
        Assert-Near $curve.Fraction[0] (1 / 6)
        "$($curve.Unit)", $curve.BaselineLoss, $curve.Quotes, $curve.LostQuotes | Should -Be 'LeadTime', 0.25, 16, 8
    }

    It 'warns when nothing shows the baseline, unless it is given' {
        (Get-Outcome { Get-Quote 1 3 4 | ConvertTo-DefectionFunction }).Warnings | Should -BeLike '*-BaselineLoss*'
        (Get-Quote 1 3 4 | ConvertTo-DefectionFunction -BaselineLoss 50% -WarningAction Stop).Fraction | Should -Be 0.5
    }

    It 'counts a served customer only for as long as they waited' {
        $curve = & { Get-Quote 1 1 1; Get-Quote 2 0 1; Get-Quote 3 1 2 } | ConvertTo-DefectionFunction -Endured
        $curve.Fraction | Should -Be 0.25, 0.625
    }

    It 'says so when no smooth curve fits' {
        Assert-OneError { & { Get-Quote 0 0 5; Get-Quote 3 0 5 } | ConvertTo-DefectionFunction -Shape Sigmoid } CannotFit '*Leave out -Shape*'
    }
}
