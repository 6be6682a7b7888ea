BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    function Get-Level([BacklogPS.DemandHistory] $History) {
        $plant = @{ Capacity = 1.1 * $History.Total / $History.Periods; UnitProfit = 1; HoldingCost = 0.01; MedianWait = 2 }
        $scenario = $History | ConvertTo-DemandModel -WarningAction Ignore | New-BacklogScenario @plant -WarningAction Ignore
        ($scenario | Find-HedgingPoint -WarningAction Ignore).HedgingPoint
    }
}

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

    It 'reads the rows that the -Where of its warning keeps, as does a plan' {
        $file = "$Root/tests/BacklogPS.Tables.Tests/Cases/movement-codes-added.csv"
        $hint = (Get-Outcome { Import-DemandHistory $file }).Warnings -replace '^.*(-Where .*)\.$', '$1'
        (& ([scriptblock]::Create("Import-DemandHistory `$args[0] $hint -WarningAction Stop")) $file).Total | Should -Be 4126
        $plan = "New-StockPlan `$args[0] $hint -Capacity '200 per day' -UnitProfit 4 -HoldingCost '1 per year' -MedianWait '2 days'"
        Assert-Near (& ([scriptblock]::Create($plan)) $file).Items.MeanDemand (4126 / 42) 0.05
        { Import-DemandHistory $file -Where @{ Quantity = { $_ -gt 0 } } } | Should -Throw '*values to keep*'
    }

    It 'says what it detected' {
        "$(Import-DemandHistory "$Examples/Data/orders.csv" -Verbose 4>&1)" | Should -BeLike "*Quantities in 'Quantity'; dates in 'Date'; items in 'Item'*"
    }

    It 'ends -Verbose with a command that reads the file in the same way' {
        $file = New-File "Anna’s [2024].csv" "Tag`tTeil`tAnzahl", "13.01.2024`t0412`t1,5", "14.01.2024`t0733`t2"
        $said = Import-DemandHistory -LiteralPath $file -Verbose 4>&1 | Where-Object { $_ -is [Management.Automation.VerboseRecord] }
        $again = & ([scriptblock]::Create($said[-1].Message -replace '^.*?(?=Import-DemandHistory)'))
        "$($again.Name) $($again.Total)" | Should -Be '0412 0733 1.5 2'
    }

    It 'joins exports, and says so when they are not joined' {
        $files = 1..3 | ForEach-Object { New-File "month$_.csv" 'Date,Item,Qty', "2024-0$_-01,A,$_" }
        $joined = Get-Item $files | Import-DemandHistory -Join -WarningAction Stop
        "$($joined.Period) $($joined.Quantity)" | Should -Be 'Month 1 2 3'
        (Get-Outcome { Import-DemandHistory $files }).Warnings | Should -BeLike '*more than once*-Join*'
    }

    It 'reads -From <From> in <Culture>' -ForEach @(
        @{ Culture = 'en-US'; From = 20250901 }
        @{ Culture = 'th-TH'; From = '2025-09-01' }
        @{ Culture = 'de-DE'; From = '01.09.2025' }
        @{ Culture = 'ar-SA'; From = [datetime]::new(2025, 9, 1, 8, 30, 0) }
        @{ Culture = 'en-US'; From = 'Monday, September 1, 2025' }
        @{ Culture = 'fa-IR'; From = 2 }
    ) {
        $file = New-File 'from.csv' 'Date,Qty', '2025-08-31,1', '2025-09-01,2', '2025-09-02,4'
        (Use-Culture $Culture { Import-DemandHistory $file -From $From -To $null -ItemColumn $null -WarningAction Ignore }).Total | Should -Be 6
    }

    It 'refuses a -From that is no date before it reads a file' {
        { Import-DemandHistory missing.csv -From soon } | Should -Throw -ErrorId 'UnreadableValue,*'
    }

    It 'takes <File> through to a stock level' -ForEach @(
        Import-Csv "$PSScriptRoot/../BacklogPS.Tables.Tests/Cases/expected.csv" | Where-Object Item |
            ForEach-Object { @{ File = $_.File; Arguments = $_.Arguments; Item = $_.Item; Total = $_.Total } }
    ) {
        $read = [scriptblock]::Create("Import-DemandHistory `$args[0] $Arguments -WarningAction Ignore -ErrorAction Ignore")
        $history = & $read "$Root/tests/BacklogPS.Tables.Tests/Cases/$File" | Where-Object Name -EQ $Item
        Assert-Near $history.Total $Total

        # A fit needs four periods.
        if ($history.Periods -ge 4) { Get-Level $history | Should -BeGreaterOrEqual 0 }
    }

    It 'gives the counted total of <File>' -ForEach @(
        @{ File = 'supplygraph-sales-orders'; Given = @{ Item = 'SOS001L12P' }; Period = 'Day'; Periods = 221; Total = 1656929.888315 }
        @{ File = 'pasta-daily-sales'; Given = @{ Item = 'QTY_B1_12' }; Period = 'Day'; Periods = 1825; Total = 41262 }
        @{ File = 'norway-car-sales'; Given = @{ Item = 'Volkswagen Passat'; ItemColumn = 'Type' }; Period = 'Month'; Periods = 121; Total = 40575 }
        @{ File = 'bakery-order-lines'; Given = @{ Item = 'Bread' }; Period = 'Day'; Periods = 162; Total = 3325 }
        @{ File = 'champagne-monthly-sales'; Given = @{}; Period = 'Month'; Periods = 105; Total = 499921 }
        @{ File = 'logistics-daily-orders'; Given = @{ Item = 'Target (Total orders)' }; Period = ''; Periods = 60; Total = 18052.399 }
        @{ File = 'garden-shop-daily'; Given = @{ Item = 'CutFlowers' }; Period = 'Day'; Periods = 1359; Total = 331591.57 }
        # This total was counted to six decimals.
        @{ File = 'bakery-daily-turnover'; Given = @{ Item = '1' }; Period = 'Day'; Periods = 1857; Total = 222177.223458; Tolerance = 5e-12 }
        @{ File = 'retail-weekly-sales'; Given = @{ Item = '126' }; Period = 'Week'; Periods = 165; Total = 24654 }
    ) {
        if (-not $env:BACKLOGPS_DATA) {
            Write-Host "Skipping $File, since BACKLOGPS_DATA names no folder of public demand files."
            Set-ItResult -Skipped -Because 'BACKLOGPS_DATA is not set'
        }
        $history = Import-DemandHistory "$env:BACKLOGPS_DATA/$File.csv" @Given -WarningAction Ignore
        "$($history.Period)", $history.Periods | Should -Be $Period, $Periods
        Assert-Near $history.Total $Total ($_['Tolerance'] ?? 1e-12)
        Get-Level $history | Should -BeGreaterThan 0
    }
}
