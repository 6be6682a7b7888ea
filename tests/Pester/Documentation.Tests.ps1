BeforeDiscovery {
    . "$PSScriptRoot/Setup.ps1"
    $cmdlets = (Get-Command -Module BacklogPS).Name
    $pages = @(Get-Item "$Root/README.md") + (Get-ChildItem "$Root/docs" -Filter *.md) | ForEach-Object { @{ Name = $_.Name; Path = $_.FullName } }
}

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # In an empty folder, where any error or warning fails the test.
    function Invoke-Example([scriptblock] $Example) {
        Push-Location (New-Item -ItemType Directory "$TestDrive/$(New-Guid)")
        try {
            $outcome = Use-Culture en-US { Get-Outcome $Example }
            $outcome.Errors + $outcome.Warnings | Should -BeNullOrEmpty
            $outcome.Rows.Count + @(Get-ChildItem).Count | Should -BeGreaterThan 0
        }
        finally { Pop-Location }
    }

    function Get-Words([string] $Text) { (-split ($Text -replace '\e\[[\d;]*m')) -join ' ' }
}

Describe 'The help of <_>' -ForEach $cmdlets {
    BeforeAll { $name, $help = $_, (Get-Help $_ -Full) }

    It 'describes the cmdlet, its outputs, and each parameter with its unit and default' {
        $help.description.Text | Should -Not -BeNullOrEmpty
        $help.returnValues.returnValue.description.Text | Should -Not -BeNullOrEmpty
        $parameters = (Get-Command $name).Parameters.Values | Where-Object Name -NotIn ([Management.Automation.PSCmdlet]::CommonParameters)
        foreach ($parameter in $parameters) {
            $entry = $help.parameters.parameter | Where-Object name -EQ $parameter.Name
            $entry.description.Text | Should -Match ($parameter.SwitchParameter ? '\w' : '\w.* Unit: \w|Unit: \.NET') -Because $parameter.Name
            $entry.defaultValue | Should -Not -BeNullOrEmpty -Because $parameter.Name
        }
        (Get-Content "$Root/docs/commands/$name.md") -match '^\| `-' | Should -HaveCount @($parameters).Count
    }

    It 'has at least two examples, and they run' {
        @($help.examples.example).Count | Should -BeGreaterOrEqual 2
        $help.examples.example | ForEach-Object { Invoke-Example ([scriptblock]::Create($_.code)) }
    }
}

Describe 'The manual' {
    It 'has an about topic whose example runs' {
        Invoke-Example ([scriptblock]::Create([regex]::Match((Get-Help about_BacklogPS), '(?s)EXAMPLE(.*?)WHAT YOU GET').Groups[1].Value))
    }

    It 'has examples in <Name> that run and print what it shows' -ForEach ($pages | Where-Object { Select-String '^```powershell' $_.Path -Quiet }) {
        # The blocks of a page build on each other. The module is loaded already, from wherever the tests run.
        $blocks = [regex]::Matches((Get-Content -Raw $Path), '(?ms)^```powershell\n(.*?)^```\n(?:\n```text\n(.*?)^```)?')

        # A line's search can take another turn where a logarithm differs in its last bit, so its figures hold on the platform that printed them.
        $isHome = $IsLinux -and [Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture -eq 'X64'
        $isComparable = $isHome -or -not (Select-String 'factory\.xlsx|-Lines |-ReplanEvery ' $Path -Quiet)
        Invoke-Example {
            foreach ($block in $blocks) {
                # A warning is part of the output that a page shows. Where it shows none, a warning fails the test.
                $code = [scriptblock]::Create($block.Groups[1].Value -replace '(?m)^Import-Module .*')
                $rows = if ($block.Groups[2].Success) { . $code 3>&1 } else { . $code }
                $printed = $rows | ForEach-Object { $_ -is [Management.Automation.WarningRecord] ? "WARNING: $_" : $_ } | Out-String -Width 100
                if ($block.Groups[2].Success -and $isComparable) { Get-Words $printed | Should -BeExactly (Get-Words $block.Groups[2].Value) }
                $printed
            }
        }
    }

    It 'has no broken link in <Name>' -ForEach ($pages | Where-Object { Select-String '\]\(\w' $_.Path -Quiet }) {
        [regex]::Matches((Get-Content -Raw $Path), '\]\((?!http)([^)#]+)') | ForEach-Object { Join-Path (Split-Path $Path) $_.Groups[1].Value | Should -Exist }
    }

    It 'explains every error id, column and kind of problem' {
        $contract = Get-Content "$Root/tests/Contract.txt"
        $contract -match '^error ' | ForEach-Object { "$Root/docs/errors.md" | Should -FileContentMatch "``$((-split $_)[1])``" }
        $columns = $contract -match '^BacklogPS\.' | ForEach-Object { (-split $_) | Select-Object -Skip 2 } | Where-Object { $_ -notlike '*HalfWidth' } | Sort-Object -Unique
        $explained = Get-Content -Raw "$Root/docs/columns.md", "$Root/docs/plan.md", "$Root/docs/backtest.md" | Out-String
        $kinds = $contract -match '^problem ' -replace '^problem '
        $columns + $kinds | Where-Object { -not $explained.Contains("``$_``") } | Should -BeNullOrEmpty
    }
}
