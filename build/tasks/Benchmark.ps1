# Runs the benchmarks. docs/performance.md and docs/accuracy.md say how to read them.

Invoke-Dotnet run --project tests/Benchmarks --configuration Release

# One missed target must not hide the figures of the others.
$failed = 'Pipeline', 'Plan', 'Hindsight', 'Promotions', 'Rolling', 'Lines', 'Week', 'Buying', 'Materials' | Where-Object {
    Invoke-PowerShell '-File', "$Root/tests/Benchmarks/Measure-$_.ps1", $Manifest | Out-Host
    $LASTEXITCODE
}
if ($failed) {
    throw "These benchmarks failed or missed a target: $($failed -join ', ')."
}
