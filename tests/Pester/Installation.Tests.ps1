BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Beside other modules' {
    BeforeAll {
        # Uses every library that the module ships.
        $useModule = "Import-Module '$Manifest'
            `$history = Import-DemandHistory '$Root/tests/BacklogPS.Tables.Tests/Workbooks/orders.xlsx' -Item Widget
            `$plan = Import-DemandHistory '$Examples/Data/orders.csv' -Item Widget | ConvertTo-DemandModel -States 3 |
                New-BacklogScenario -Capacity 900 -UnitProfit 42 -HoldingCost 0.05 -MedianWait 6 | Find-HedgingPoint
            `$plan | Export-BacklogChart '$TestDrive/beside.svg' -Force
            `$history.Total"

        # Only one release of ExcelDataReader is at hand, so an assembly with its name and an older version stands in for another.
        $null = New-Item -ItemType Directory "$TestDrive/old"
        $standIn = [Reflection.Emit.PersistedAssemblyBuilder]::new([Reflection.AssemblyName]'ExcelDataReader, Version=3.0.0.0', [object].Assembly, $null)
        $null = $standIn.DefineDynamicModule('ExcelDataReader').DefineType('ExcelDataReader.ExcelReaderFactory', 'Public').CreateType()
        $standIn.Save("$TestDrive/old/ExcelDataReader.dll")
        $useOlder = "Import-Module '$env:BACKLOGPS_OLDER_MATHNET', '$TestDrive/old/ExcelDataReader.dll'
            [MathNet.Numerics.SpecialFunctions]::Factorial(5)
            [MathNet.Numerics.SpecialFunctions], [ExcelDataReader.ExcelReaderFactory] | ForEach-Object { `$_.Assembly.GetName().Name + ' ' + `$_.Assembly.GetName().Version.Major }"
    }

    It 'works after older versions of its libraries were loaded' {
        Invoke-Fresh "$useOlder; $useModule" | Should -Be '120', 'MathNet.Numerics 4', 'ExcelDataReader 3', '12'
    }

    It 'lets older versions be loaded after it' {
        Invoke-Fresh "$useModule; $useOlder; $useModule" | Should -Be '12', '120', 'MathNet.Numerics 4', 'ExcelDataReader 3', '12'
    }
}

Describe 'The smoke test for Windows PowerShell' {
    It 'passes here too' {
        Invoke-Fresh "& '$Root/tests/Smoke.ps1' -Manifest '$Manifest'" | Select-Object -Last 1 | Should -Be 'ok: its workbook is written'
    }

    It 'uses no syntax of PowerShell 7, nor anything but ASCII' {
        $tokens = $null
        $null = [Management.Automation.Language.Parser]::ParseFile("$Root/tests/Smoke.ps1", [ref] $tokens, [ref] $null)
        $tokens.Kind -match '^(Question.*|AndAnd|OrOr|Clean)$' | Should -BeNullOrEmpty
        Get-Content -Raw "$Root/tests/Smoke.ps1" | Should -Not -Match '[^\x00-\x7F]'
    }
}

# Windows finds a user's modules through the registry, so no scratch home can stand in for theirs.
Describe 'Installing' -Skip:$IsWindows {
    BeforeAll {
        function Use-ScratchHome([scriptblock] $Command) {
            $scratch = (New-Item -ItemType Directory "$TestDrive/$(New-Guid)").FullName
            $changes = @{
                HOME = $scratch; XDG_DATA_HOME = $null; XDG_CONFIG_HOME = $null; XDG_CACHE_HOME = $null; PSModulePath = $null
                NUGET_PACKAGES = (Invoke-Dotnet nuget locals global-packages --list) -replace '^.*?: '
            }
            $before = @{}
            $changes.Keys | ForEach-Object { $before[$_] = [Environment]::GetEnvironmentVariable($_); Set-Item "env:$_" $changes[$_] }
            try { & $Command $scratch } finally { $before.Keys | ForEach-Object { Set-Item "env:$_" $before[$_] } }
        }

        function Assert-MainJobAutoloads([string] $Scratch) {
            $output = Invoke-Fresh "Set-Location '$Scratch'; Import-Csv '$Examples/Data/products.csv' | Find-HedgingPoint | Export-Csv plan.csv
                (Import-Csv plan.csv).Count; (Get-Module BacklogPS).ModuleBase"
            $output[0] | Should -Be 5
            Invoke-Fresh "Set-Location '$Scratch'; $((Get-Help Import-DemandHistory).examples.example[0].code)" | Out-String | Should -Match 'Widget'
            $output[1] | Should -BeLike "$Scratch/*/BacklogPS/$Version"
            'Examples/Data/products.csv', 'THIRD-PARTY-NOTICES.txt', 'en-US/BacklogPS.dll-Help.xml' | ForEach-Object { Join-Path $output[1] $_ | Should -Exist }
        }
    }

    It 'installs the package from a folder repository' {
        & "$Root/build/tasks/Package.ps1"
        Use-ScratchHome {
            param($scratch)
            Copy-Item "$Root/out/BacklogPS.$Version.nupkg" (New-Item -ItemType Directory "$scratch/repository")
            $null = Invoke-Fresh "Register-PSResourceRepository Local -Uri '$scratch/repository' -Trusted; Install-PSResource BacklogPS -Repository Local -Quiet"
            Assert-MainJobAutoloads $scratch
        }
    }

    It 'installs where XDG_DATA_HOME points, replaces an earlier copy, and says if another would be loaded' {
        Use-ScratchHome {
            param($scratch)
            $env:XDG_DATA_HOME = "$scratch/my data"
            $installed = "$scratch/my data/powershell/Modules/BacklogPS/$Version"
            $null = New-Item "$installed/stale.txt" -Force
            $install = ". '$Root/build/Common.ps1'; & '$Root/build/tasks/Install.ps1'"
            (Invoke-Fresh $install)[-1] | Should -BeLike "Installed * in $installed, *"
            "$installed/stale.txt" | Should -Not -Exist

            New-ModuleManifest (New-Item "$installed/../99.0.0/BacklogPS.psd1" -Force) -ModuleVersion 99.0.0
            (Invoke-Fresh "try { $install } catch { `"`$_`" }")[-1] | Should -BeLike '*loads the copy in*99.0.0*'
        }
    }

    It 'installs from a fresh clone' {
        if (-not (Get-Command git -ErrorAction Ignore) -or -not (Test-Path "$Root/.git")) {
            Set-ItResult -Skipped -Because 'there is no git checkout to clone'
        }
        Use-ScratchHome {
            param($scratch)
            git clone --quiet "file://$Root" "$scratch/clone"
            $null = Invoke-Fresh "& '$scratch/clone/build.ps1' Install"
            Assert-MainJobAutoloads $scratch
        }
    }
}
