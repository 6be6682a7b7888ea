BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'The module' {
    It 'has exactly the cmdlets, parameters, columns and error ids in tests/Contract.txt' {
        Compare-Object (Get-Content "$Root/tests/Contract.txt") (& "$PSScriptRoot/Get-Contract.ps1") -CaseSensitive | Out-String -Width 999 | Should -BeNullOrEmpty
    }

    It 'lists every cmdlet in its manifest, and has the one version' {
        $declared = $Base.GetType().Assembly.GetName().Version.ToString(3), "$((Get-Module BacklogPS).Version)"
        $declared | Should -Be $Version, $Version
        $classes = [BacklogPS.Display].Assembly.GetExportedTypes() | ForEach-Object { $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) }
        (Import-PowerShellDataFile $Manifest).CmdletsToExport | Should -Be ($classes | ForEach-Object { "$($_.VerbName)-$($_.NounName)" } | Sort-Object)
    }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'New-DefectionFunction -Shape E'; Expected = 'Exponential' }
        @{ Line = 'New-DefectionFunction -Unit L'; Expected = 'LeadTime' }
        @{ Line = 'Get-ProductionRate -DemandState H'; Expected = 'High' }
        @{ Line = 'Invoke-BacklogSimulation -InitialState L'; Expected = 'Low' }
        @{ Line = 'New-BacklogScenario -Defection Lim'; Expected = "'Limit Threshold=3'" }
        @{ Line = 'Import-QuoteLog -Encoding sh'; Expected = 'shift_jis' }
        @{ Line = 'New-BacklogScenario -TimeUnit d'; Expected = 'day' }
        @{ Line = 'Import-DemandHistory -Period W'; Expected = 'Week' }
        @{ Line = 'Find-HedgingPoint | Select-Object DemandF'; Expected = 'DemandFillRate' }
    ) {
        Set-StrictMode -Off
        (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText | Should -Be $Expected
    }

    It 'completes only curves that are valid' {
        Set-StrictMode -Off
        $texts = (TabExpansion2 'New-BacklogScenario -Defection ' 31).CompletionMatches.ListItemText
        $texts | ForEach-Object { "$((New-DefectionFunction $_).Shape)" } | Sort-Object -Unique | Should -Be ([Enum]::GetNames([BacklogPS.DefectionShape]) | Sort-Object)
    }

    It 'shows <Kind> rounded, within 80 columns' -ForEach @(
        @{ Kind = 'a scenario'; Rows = { $Base }; Expected = '0.3 +1.5 +0.6' }
        @{ Kind = 'a result'; Rows = { $Base | Find-HedgingPoint }; Expected = '2.22 +1.578 +29.3% +13.3% +60.4%' }
        @{ Kind = 'a result as a list'; Rows = { $Base | Find-HedgingPoint | Format-List }; Expected = 'Service +: FillRate +29.3%' }
        @{ Kind = 'a distribution'; Rows = { $Base | Get-SurplusDistribution -At 0 }; Expected = '0.05324' }
        @{ Kind = 'regions'; Rows = { $Base | Get-SurplusDistribution -Region }; Expected = '-0.1111' }
        @{ Kind = 'advice'; Rows = { $Base | Get-ProductionRate -Surplus -3 }; Expected = '12.3%' }
        @{ Kind = 'a simulation'; Rows = { $Base | Invoke-BacklogSimulation -Duration 100 }; Expected = '% ± ' }
        @{ Kind = 'a path'; Rows = { $Base | Invoke-BacklogSimulation -Trace -InitialSurplus 1.23456789 }; Expected = ' 1.235 ' }
        @{ Kind = 'a history'; Rows = { Import-DemandHistory "$Examples/Data/orders.csv" }; Expected = '2025-01-01 2025-12-31 +365' }
        @{ Kind = 'a model'; Rows = { $General.GetDemand() }; Expected = '0.3 \| 0.8 \| 1.6' }
    ) {
        $lines = Use-Culture en-US { & $Rows | Out-String -Width 400 -Stream }
        "$lines" | Should -Match $Expected
        ($lines.TrimEnd() | Measure-Object Length -Maximum).Maximum | Should -BeLessThan 80
    }

    It 'wraps no number of <Kind> at 80 columns' -ForEach @(
        @{ Kind = 'a scenario'; Rows = { $plant } }
        @{ Kind = 'a result'; Rows = { $plant | Find-HedgingPoint } }
        @{ Kind = 'a distribution'; Rows = { $plant | Get-SurplusDistribution } }
        @{ Kind = 'regions'; Rows = { $plant | Get-SurplusDistribution -Region } }
        @{ Kind = 'advice'; Rows = { $plant | Get-ProductionRate -Surplus (-3 * $size) } }
        @{ Kind = 'a simulation'; Rows = { $plant | Invoke-BacklogSimulation -Duration 2000 -Seed 1 } }
        @{ Kind = 'a path'; Rows = { $plant | Invoke-BacklogSimulation -Trace -Duration 100 -Seed 1 } }
    ) {
        foreach ($size in 1.2345e-7, 1.2345e-3, 293351, 1.23456789e8, 1.23456789e11) {
            $plant = $Base | New-BacklogScenario -Name Item -LowDemand (0.3 * $size) -HighDemand (1.5 * $size) -Capacity (0.6 * $size) -Defection LostSales
            $shown = @(& $Rows)
            $lines = Use-Culture en-US { $shown | Out-String -Width 80 -Stream }
            $lines | Should -Be (Use-Culture en-US { $shown | Out-String -Width 400 -Stream })
            @($lines -match '\d' -notmatch '^ +±\S+ *$') | Should -HaveCount $shown.Count -Because "only a whole half-width may go below its row in $($lines | Out-String)"
        }
    }

    It 'shortens a number that does not fit, and wraps a long name between its numbers' {
        Use-Culture en-US { 1234567, -123456789, 999999999, -0.0001234 | ForEach-Object { [BacklogPS.Display]::Number([double]$_, 9) } } |
            Should -Be '1,234,567', '-123.5M', '1000M', '-1.234e-4'
        $plant = $Base | New-BacklogScenario -Name 'Spaghetti No. 5 in the family pack' | Expand-BacklogScenario -Vary @{ LostSalePenalty = 123456 }
        $words = -split ($plant | Find-HedgingPoint | Out-String -Width 80)
        'Spaghetti', 'pack', '123456' | ForEach-Object { $words | Should -Contain $_ }
    }

    It 'has result types whose columns are written from the measures' {
        $check = { Invoke-Fresh "& '$Root/build/WriteMeasureColumns.ps1' '$ModuleFolder/BacklogPS.Core.dll' '$TestDrive' -Check" }
        Copy-Item "$Root/src/BacklogPS.Core/Results", "$Root/src/BacklogPS.Core/Simulation" $TestDrive -Recurse
        & $check | Should -BeNullOrEmpty -Because './build.ps1 Generate should have been run'
        (Get-Content "$TestDrive/Results/HedgingResult.cs") -notmatch 'Throughput' | Set-Content "$TestDrive/Results/HedgingResult.cs"
        & $check | Should -Be 'Results/HedgingResult.cs: Columns'
    }
}
