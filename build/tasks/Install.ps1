# Installs the module for the current user, from a folder repository that exists only meanwhile.

& "$PSScriptRoot/Package.ps1"
$repository = "BacklogPS-$(New-Guid)"
$folder = (New-Item -ItemType Directory -Path (Join-Path ([IO.Path]::GetTempPath()) $repository)).FullName
Copy-Item -LiteralPath "$Root/out/BacklogPS.$Version.nupkg" -Destination $folder
Register-PSResourceRepository -Name $repository -Uri $folder -Trusted
try {
    $installed = Install-PSResource -Name BacklogPS -Repository $repository -Scope CurrentUser -Reinstall -Quiet -PassThru
    Write-Host "Installed BacklogPS $Version in $($installed.InstalledLocation)"
}
finally {
    Unregister-PSResourceRepository -Name $repository
    Remove-Item -LiteralPath $folder -Recurse -Force
}
