# Runs xunit and then Pester, and ends with one line of their combined counts.

$results = Join-Path $Root 'out/test-results'
Remove-Item -LiteralPath $results -Recurse -Force -ErrorAction Ignore
Invoke-Dotnet build BacklogPS.sln --configuration Release --verbosity quiet --nologo

$broken = $false
try {
    Invoke-Dotnet test BacklogPS.sln --configuration Release --no-build --logger trx --results-directory $results
}
catch {
    $broken = $true
}

# Pester and the old Math.NET come from NuGet with the hosted tests' other packages.
$properties = (Invoke-Dotnet msbuild tests/BacklogPS.Hosted.Tests '-getProperty:NuGetPackageRoot,PesterVersion,OlderMathNetVersion' | ConvertFrom-Json).Properties
Invoke-PowerShell '-NonInteractive', '-File', "$Root/build/RunPester.ps1",
    (Join-Path $properties.NuGetPackageRoot "pester/$($properties.PesterVersion)/tools/Pester.psd1"),
    (Join-Path $properties.NuGetPackageRoot "mathnet.numerics/$($properties.OlderMathNetVersion)/lib/netstandard2.0/MathNet.Numerics.dll"),
    "$results/pester.json"
$broken = $broken -or $LASTEXITCODE -ne 0

$counts = @(Get-Content -LiteralPath "$results/pester.json" | ConvertFrom-Json) + @(
    Get-ChildItem -LiteralPath $results -Filter *.trx | ForEach-Object {
        $counters = ([xml](Get-Content -Raw -LiteralPath $_.FullName)).TestRun.ResultSummary.Counters
        [pscustomobject]@{ Passed = [int]$counters.passed; Failed = $counters.executed - $counters.passed; Skipped = $counters.total - $counters.executed }
    })
$passed, $failed, $skipped = ($counts | Measure-Object Passed, Failed, Skipped -Sum).Sum
if ($skipped) {
    Write-Host "$skipped skipped"
}
Write-Host "$passed passed, $failed failed"
if ($broken -or $failed) {
    exit 1
}
