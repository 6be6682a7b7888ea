# Loads the built module, and gives each test file the same few plants and helpers.

. "$PSScriptRoot/../../build/Common.ps1"
Import-Module $Manifest
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'

$Reference = Join-Path $Root 'tests/Reference'
$Examples = Join-Path $ModuleFolder 'Examples'
$ThreeStates = 'Rate=0.3|0.8|1.6 TransitionRate=0|0.06|0.01/0.05|0|0.08/0.03|0.07|0'
$Table = 'Table Threshold=0|2|4 Fraction=0.1|0.45|1'

# The paper's plant as a hashtable, with some values changed. A $null takes one out.
function Get-Row([hashtable] $Changes = @{}) {
    $row = [ordered]@{
        Name = 'Base'; LowDemand = 0.3; HighDemand = 1.5; LowToHighRate = 0.05; HighToLowRate = 0.05
        Capacity = 0.6; UnitProfit = 3; HoldingCost = 0.1; Defection = 'Sigmoid Median=5 Steps=50'
    }
    foreach ($key in $Changes.Keys) {
        if ($null -eq $Changes[$key]) { $row.Remove($key) } else { $row[$key] = $Changes[$key] }
    }
    $row
}

$Base = Get-Row | New-BacklogScenario
$General = $Base | New-BacklogScenario -Demand $ThreeStates -Capacity 1.05 -Defection $Table

# Runs a command, and sorts what it writes.
function Get-Outcome([scriptblock] $Command) {
    $ErrorActionPreference = 'Continue'
    $all = @(& $Command 2>&1 3>&1)
    $errors = @($all | Where-Object { $_ -is [Management.Automation.ErrorRecord] })
    [pscustomobject]@{
        Rows     = @($all | Where-Object { $_ -isnot [Management.Automation.ErrorRecord] -and $_ -isnot [Management.Automation.WarningRecord] })
        Warnings = @($all | Where-Object { $_ -is [Management.Automation.WarningRecord] } | ForEach-Object Message)
        Errors   = $errors
        Ids      = @($errors | ForEach-Object { $_.FullyQualifiedErrorId.Split(',')[0] })
    }
}

function Assert-OneError([scriptblock] $Command, [string] $Id, [string] $Message) {
    $outcome = Get-Outcome $Command
    $outcome.Ids | Should -Be @($Id)
    "$($outcome.Errors[0])" | Should -BeLike $Message
    $outcome.Rows | Should -BeNullOrEmpty
}

function Assert-Near($Actual, [double] $Expected, [double] $Tolerance = 1e-9) {
    $Actual | Should -BeOfType [double]
    [Math]::Abs($Actual - $Expected) | Should -BeLessOrEqual ($Tolerance * [Math]::Abs($Expected)) -Because "$Actual should be $Expected"
}

function Use-Culture([string] $Name, [scriptblock] $Command) {
    $before = [cultureinfo]::CurrentCulture
    [cultureinfo]::CurrentCulture = $Name
    try { & $Command } finally { [cultureinfo]::CurrentCulture = $before }
}

function New-File([string] $Name, [string[]] $Lines) {
    $path = Join-Path $TestDrive $Name
    [IO.File]::WriteAllLines($path, $Lines)
    $path
}

# In a new process. What it writes comes back as lines.
function Invoke-Fresh([string] $Script) {
    $output = Invoke-PowerShell '-NonInteractive', '-File', (New-File "$(New-Guid).ps1" "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'SilentlyContinue'; $Script") 2>&1
    $LASTEXITCODE | Should -Be 0 -Because "$output"
    $output
}
