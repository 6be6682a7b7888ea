# Checks formatting, runs the analyzers and nullable checks as errors, and parses every script.

Invoke-Dotnet build BacklogPS.sln --configuration Release --verbosity quiet --nologo
Invoke-Dotnet format BacklogPS.sln --verify-no-changes --no-restore

$files = @(Get-Item -LiteralPath "$Root/build.ps1") + (Get-ChildItem -LiteralPath "$Root/build", "$Root/module", "$Root/tests" -Recurse -File)
$faults = foreach ($file in $files | Where-Object Extension -In '.ps1', '.psd1', '.psm1') {
    $errors = $null
    $tree = [System.Management.Automation.Language.Parser]::ParseFile($file.FullName, [ref] $null, [ref] $errors)
    $errors | ForEach-Object { "$($file.FullName):$($_.Extent.StartLineNumber): $($_.Message)" }
    if (-not $file.FullName.StartsWith((Join-Path $Root 'tests'))) {
        $tree.FindAll({ $args[0] -is [System.Management.Automation.Language.ParameterAst] -and $args[0].StaticType -eq [object] }, $true) |
            ForEach-Object { "$($file.FullName):$($_.Extent.StartLineNumber): $($_.Name) has no type." }
    }
}

if ($faults) {
    throw "Scripts have faults:`n$($faults -join "`n")"
}
Write-Host 'Lint found nothing.'
