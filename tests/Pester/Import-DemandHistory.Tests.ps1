BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Import-DemandHistory' {
    It 'picks items by wildcard, and by a name with brackets' {
        $file = New-File 'items.csv' 'Date,Item,Qty', '2024-01-01,Bolt [M8],1', '2024-01-02,Bolt M,2', '2024-01-03,Nut,4'
        (Import-DemandHistory $file -Item 'bolt*').Total | Should -Be 1, 2
        (Import-DemandHistory $file -Item 'Bolt [M8]').Quantity | Should -Be 1, 0, 0
        Assert-OneError { Import-DemandHistory $file -Item Screw } ItemNotFound "*'Nut'*"
    }

    It 'settles an ambiguous date with the parameter that the error names' {
        $file = New-File 'dates.csv' 'Date,Qty', '01/02/2024,1', '01/03/2024,2'
        Assert-OneError { Import-DemandHistory $file } AmbiguousDate "*-DateFormat 'dd/MM/yyyy' or -DateFormat 'MM/dd/yyyy'*"
        (Import-DemandHistory $file -DateFormat 'dd/MM/yyyy').Period | Should -Be Month
        { Import-DemandHistory $file -DateFormat 'dd/mm/yyyy' } | Should -Throw '*capital M*'
        (Import-DemandHistory $file -Culture en-US).Period | Should -Be Day
    }

    It 'reads another code page when told' {
        [IO.File]::WriteAllBytes("$TestDrive/cyrillic.csv", [Text.Encoding]::GetEncoding(1251).GetBytes("Date,Item,Qty`n2024-01-01,Гайка,1`n"))
        (Get-Outcome { Import-DemandHistory "$TestDrive/cyrillic.csv" }).Warnings | Should -BeLike '*-Encoding*'
        (Import-DemandHistory "$TestDrive/cyrillic.csv" -Encoding windows-1251).Name | Should -Be 'Гайка'
    }

    It 'says what it detected' {
        "$(Import-DemandHistory "$Examples/Data/orders.csv" -Verbose 4>&1)" | Should -BeLike "*Quantities in 'Quantity'; dates in 'Date'; items in 'Item'*"
    }

    It 'gives the counted total of <File>' -ForEach @(
        @{ File = 'supplygraph-sales-orders'; Given = @{ Item = 'SOS001L12P' }; Period = 'Day'; Periods = 221; Total = 1656929.888315 }
        @{ File = 'pasta-daily-sales'; Given = @{ Item = 'QTY_B1_12' }; Period = 'Day'; Periods = 1825; Total = 41262 }
        @{ File = 'norway-car-sales'; Given = @{ Item = 'Volkswagen Passat'; ItemColumn = 'Type' }; Period = 'Month'; Periods = 121; Total = 40575 }
        @{ File = 'bakery-order-lines'; Given = @{ Item = 'Bread' }; Period = 'Day'; Periods = 162; Total = 3325 }
        @{ File = 'champagne-monthly-sales'; Given = @{}; Period = 'Month'; Periods = 105; Total = 499921 }
        @{ File = 'logistics-daily-orders'; Given = @{ Item = 'Target (Total orders)' }; Period = ''; Periods = 60; Total = 18052.399 }
    ) {
        if (-not $env:BACKLOGPS_DATA) {
            Write-Host "Skipping $File, since BACKLOGPS_DATA names no folder of public demand files."
            Set-ItResult -Skipped -Because 'BACKLOGPS_DATA is not set'
        }
        $history = Import-DemandHistory "$env:BACKLOGPS_DATA/$File.csv" @Given -WarningAction Ignore
        "$($history.Period)", $history.Periods | Should -Be $Period, $Periods
        Assert-Near $history.Total $Total 1e-12
    }
}
