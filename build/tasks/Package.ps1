# Packs the built module as out/BacklogPS.<version>.nupkg.

$package = Join-Path $Root "out/BacklogPS.$Version.nupkg"
Remove-Item -LiteralPath $package -ErrorAction Ignore

# Packing checks the manifest, which loads the module's assembly.
Invoke-PowerShell '-Command', "Compress-PSResource -Path $(Format-Literal $ModuleFolder) -DestinationPath $(Format-Literal "$Root/out") -ErrorAction Stop"
if ($LASTEXITCODE) {
    throw 'Packing failed.'
}
Write-Host "Packed $package"
