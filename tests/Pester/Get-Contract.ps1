# Lists everything that a script may depend on: cmdlets, parameters, columns, error ids and kinds of problem.

$types = foreach ($cmdlet in Get-Command -Module BacklogPS | Sort-Object Name) {
    $cmdlet.OutputType.Type

    # The rows of a plan's parts.
    $cmdlet.OutputType.Type | ForEach-Object GetProperties | ForEach-Object { $_.PropertyType.GenericTypeArguments } | Where-Object IsClass
}

foreach ($cmdlet in Get-Command -Module BacklogPS | Sort-Object Name) {
    "$($cmdlet.Name) writes $($cmdlet.OutputType.Name -join ', ')"
    foreach ($parameter in $cmdlet.Parameters.Values | Where-Object Name -NotIn ([Management.Automation.PSCmdlet]::CommonParameters) | Sort-Object Name) {
        $uses = $parameter.ParameterSets.Values
        $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
        @(
            "$($cmdlet.Name) -$($parameter.Name) <$($type.Name)>"
            if ($uses.IsMandatory -contains $true) { 'mandatory' }
            $uses | Where-Object Position -GE 0 | Select-Object -First 1 | ForEach-Object { "position $($_.Position)" }
            if ($uses.ValueFromPipeline -contains $true) { 'piped' }
            if ($parameter.Aliases) { "or -$(($parameter.Aliases | Sort-Object) -join ' -')" }
        ) -join ' '
    }
}

foreach ($type in $types | Where-Object Namespace -EQ BacklogPS | Sort-Object Name -Unique) {
    "$($type.FullName) has $($type.GetProperties().Name -join ' ')"
}

$fields = foreach ($assembly in 'BacklogPS', 'BacklogPS.Core', 'BacklogPS.Planning', 'BacklogPS.Tables', 'BacklogPS.Reports') {
    [Reflection.Assembly]::LoadFrom((Join-Path (Get-Module BacklogPS).ModuleBase "$assembly.dll")).GetTypes() | Where-Object Name -Like '*Errors' | ForEach-Object GetFields
}
$fields | Sort-Object Name | ForEach-Object { "error $($_.Name) $($_.GetValue($null).Kind)" }
[Enum]::GetNames([BacklogPS.StockPlan].Assembly.GetTypes().Where({ $_.Name -eq 'ProblemKind' })[0]) | Sort-Object | ForEach-Object { "problem $_" }
