# Paths and helpers that the tasks share.

$Root = Split-Path -Parent $PSScriptRoot
$ModuleFolder = Join-Path $Root 'out/BacklogPS'
$Manifest = Join-Path $ModuleFolder 'BacklogPS.psd1'
$Version = ([xml](Get-Content -Raw -LiteralPath "$Root/Directory.Build.props")).Project.PropertyGroup.Version

function Invoke-Dotnet {
    param([Parameter(ValueFromRemainingArguments)] [string[]] $Arguments)

    # From the root, so that global.json picks the SDK.
    Push-Location -LiteralPath $Root
    try {
        dotnet @Arguments
        if ($LASTEXITCODE) {
            throw "dotnet $Arguments failed with exit code $LASTEXITCODE."
        }
    }
    finally {
        Pop-Location
    }
}

# Text as a quoted string in a command line.
function Format-Literal([string] $Text) {
    "'$([System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($Text))'"
}

# The command line that starts another copy of this PowerShell. As a .NET tool, it has no executable of its own.
function Get-PowerShellCommand {
    $process = (Get-Process -Id $PID).Path
    if ((Split-Path -LeafBase $process) -eq 'dotnet') { $process, (Join-Path $PSHOME 'pwsh.dll') } else { , @($process) }
}

# A process cannot unload a binary module, so whatever uses the module gets a new one and the next build is seen.
function Invoke-PowerShell {
    param([Parameter(Mandatory)] [string[]] $Arguments)

    $program, $leading = Get-PowerShellCommand
    & $program @(@($leading; '-NoLogo'; '-NoProfile'; $Arguments) -ne $null)
}
