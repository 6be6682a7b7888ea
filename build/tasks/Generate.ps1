# Rewrites the measure columns of the result types. The analyzers are off, since a new measure is not yet in the public API.

Invoke-Dotnet build src/BacklogPS.Core --configuration Release --verbosity quiet --nologo '-p:RunAnalyzers=false'
Invoke-PowerShell '-File', "$Root/build/WriteMeasureColumns.ps1",
    "$Root/out/artifacts/bin/BacklogPS.Core/release/BacklogPS.Core.dll", "$Root/src/BacklogPS.Core"
