# Runs the benchmarks. docs/performance.md and docs/accuracy.md say how to read them.

Invoke-Dotnet run --project tests/Benchmarks --configuration Release
foreach ($script in 'Measure-Pipeline.ps1', 'Measure-Plan.ps1', 'Measure-Hindsight.ps1', 'Measure-Promotions.ps1', 'Measure-Rolling.ps1', 'Measure-Lines.ps1', 'Measure-Week.ps1', 'Measure-Buying.ps1', 'Measure-Materials.ps1') {
    Invoke-PowerShell '-File', "$Root/tests/Benchmarks/$script", $Manifest
    if ($LASTEXITCODE) {
        throw "$script failed."
    }
}
