# Writes the columns of both result types from the properties of Measures. A base class cannot hold them: PowerShell exports
# inherited properties last, and these stand in the middle of a row. With -Check, it only lists the files that are out of date.
param([Parameter(Mandatory)] [string] $Core, [Parameter(Mandatory)] [string] $Source, [switch] $Check)

$ErrorActionPreference = 'Stop'
$type = [Reflection.Assembly]::LoadFrom($Core).GetType('BacklogPS.Model.Measures', $true)
$measures = foreach ($property in $type.GetProperties() | Sort-Object MetadataToken) {
    [pscustomobject]@{
        Name        = $property.Name
        Type        = $property.PropertyType -eq [double] ? 'double' : 'double?'
        HasInterval = $type::HasInterval($property.Name)
    }
}
$averages, $extremes = $measures.Where({ $_.HasInterval }, 'Split')

function Format-Column([pscustomobject] $Measure, [string] $Source) {
    "    public $($Measure.Type) $($Measure.Name) => $Source.$($Measure.Name);"
}

$exact = $measures | ForEach-Object { Format-Column $_ 'Measures' }
$simulated = @(
    $averages | ForEach-Object { Format-Column $_ '_measures'; "    public double? $($_.Name)HalfWidth { get; }" }
    $extremes | ForEach-Object { Format-Column $_ '_measures' }
)
$halfWidths = $averages.Name | ForEach-Object { "        ${_}HalfWidth = estimate.HalfWidth(measures => measures.$_);" }

$regions = @(
    @{ File = 'Results/HedgingResult.cs'; Name = 'Columns'; Code = $exact -join "`n`n" }
    @{ File = 'Simulation/SimulationResult.cs'; Name = 'Columns'; Code = $simulated -join "`n`n" }
    @{ File = 'Simulation/SimulationResult.cs'; Name = 'HalfWidths'; Code = $halfWidths -join "`n" }
)
foreach ($region in $regions) {
    $path = Join-Path $Source $region.File
    $text = [IO.File]::ReadAllText($path).Replace("`r", '')
    $old = [regex]::Match($text, "(?s)#region $($region.Name) [^\n]*\n(.*?) *#endregion").Groups[1]
    if (-not $old.Success) {
        throw "$path has no region $($region.Name)."
    }

    $code = "$($region.Code)`n"
    if ($old.Value -cne $code) {
        "$($region.File): $($region.Name)"
        if (-not $Check) {
            [IO.File]::WriteAllText($path, $text.Remove($old.Index, $old.Length).Insert($old.Index, $code))
        }
    }
}
