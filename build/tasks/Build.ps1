# Compiles the cmdlets and assembles the module in out/BacklogPS.

Invoke-Dotnet build src/BacklogPS --configuration Release --verbosity quiet --nologo

if (Test-Path -LiteralPath $ModuleFolder) {
    Remove-Item -LiteralPath $ModuleFolder -Recurse -Force
}

Copy-Item -LiteralPath "$Root/module" -Destination $ModuleFolder -Recurse
$dependencies = New-Item -ItemType Directory -Path "$ModuleFolder/Dependencies"
foreach ($assembly in Get-ChildItem -LiteralPath "$Root/out/artifacts/bin/BacklogPS/release" -Filter *.dll) {
    Copy-Item -LiteralPath $assembly.FullName -Destination ($assembly.Name -like 'BacklogPS*' ? $ModuleFolder : $dependencies.FullName)
}

(Get-Content -Raw -LiteralPath $Manifest).Replace("'0.0.0'", "'$Version'") | Set-Content -LiteralPath $Manifest -NoNewline
Invoke-PowerShell '-File', "$Root/build/WriteHelp.ps1", $Manifest, "$Root/docs/commands"
if ($LASTEXITCODE) {
    throw 'The help could not be built.'
}
Write-Host "Built BacklogPS $Version in $ModuleFolder"
