<#
.SYNOPSIS
Builds, checks and tries BacklogPS. It needs only the .NET SDK.

.DESCRIPTION
Each task is the script of the same name in build/tasks.

.EXAMPLE
./build.ps1 Lint Test
#>
[CmdletBinding()]
param(
    [Parameter(Position = 0, ValueFromRemainingArguments)]
    [ValidateSet('Build', 'Demo', 'Shell', 'Lint', 'Test', 'Benchmark', 'Package', 'Install', 'Generate')]
    [string[]] $Task = 'Build'
)

$ErrorActionPreference = 'Stop'
Set-StrictMode -Version Latest
. "$PSScriptRoot/build/Common.ps1"

# The other tasks work on the built module.
if ($Task -notmatch '^(Lint|Generate)$') {
    & "$PSScriptRoot/build/tasks/Build.ps1"
}

foreach ($name in $Task -ne 'Build') {
    & (Get-ChildItem -LiteralPath "$PSScriptRoot/build/tasks" | Where-Object BaseName -EQ $name).FullName
    if ($LASTEXITCODE) {
        exit $LASTEXITCODE
    }
}
