# Installs the module for the current user, from a folder repository that exists only meanwhile, and finds it in a new process.

& "$PSScriptRoot/Package.ps1"

# Install-PSResource ignores XDG_DATA_HOME and PowerShell does not, so the package is saved where PowerShell looks.
$modules = if ($IsWindows) {
    Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules'
}
else {
    [System.Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
}
$null = [IO.Directory]::CreateDirectory($modules)

$repository = "BacklogPS-$(New-Guid)"
$folder = (New-Item -ItemType Directory -Path (Join-Path ([IO.Path]::GetTempPath()) $repository)).FullName
Copy-Item -LiteralPath "$Root/out/BacklogPS.$Version.nupkg" -Destination $folder
Register-PSResourceRepository -Name $repository -Uri $folder -Trusted
try {
    Save-PSResource -Name BacklogPS -Repository $repository -Path $modules -IncludeXml -Quiet
}
finally {
    Unregister-PSResourceRepository -Name $repository
    Remove-Item -LiteralPath $folder -Recurse -Force
}

$installed = [IO.Path]::GetFullPath((Join-Path $modules "BacklogPS/$Version"))
$found = Invoke-PowerShell '-NonInteractive', '-Command', '(Import-Module BacklogPS -PassThru).ModuleBase'
if (-not $found) {
    throw "BacklogPS $Version is in $installed, but a new PowerShell does not load it. Is $modules in PSModulePath?"
}
if ($found -ne $installed) {
    throw "BacklogPS $Version is in $installed, but a new PowerShell loads the copy in $found. Remove that one."
}
Write-Host "Installed BacklogPS $Version in $installed, where a new PowerShell finds it."
