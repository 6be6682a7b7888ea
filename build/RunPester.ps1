param([Parameter(Mandatory)] [string] $Pester, [Parameter(Mandatory)] [string] $OlderMathNet, [Parameter(Mandatory)] [string] $Counts, [string] $Filter = '*')

Import-Module $Pester -ErrorAction Stop
$env:BACKLOGPS_OLDER_MATHNET = $OlderMathNet
$run = Invoke-Pester -Path "$PSScriptRoot/../tests/Pester/$Filter.Tests.ps1" -PassThru

# A file that cannot even be read has no tests to fail, and counts as one failure.
$failed = $run.FailedCount + $run.FailedContainersCount
@{ Passed = $run.PassedCount; Failed = $failed; Skipped = $run.SkippedCount } | ConvertTo-Json | Set-Content -LiteralPath $Counts
exit [int]($failed -gt 0 -or $run.PassedCount -eq 0)
