# Writes the module's help file from docs/commands. The words come from the pages, and the syntax from the cmdlets themselves.
param([Parameter(Mandatory)] [string] $Manifest, [Parameter(Mandatory)] [string] $Pages)

$ErrorActionPreference = 'Stop'
$module = Import-Module $Manifest -PassThru
$common = [System.Management.Automation.PSCmdlet]::CommonParameters

function ConvertTo-Text([string] $Markdown) {
    [Security.SecurityElement]::Escape($Markdown.Replace('\|', '|').Replace('`', '').Trim())
}

function ConvertTo-Paragraph([string] $Markdown) {
    -join ($Markdown.Trim() -split '\n\n' | ForEach-Object { "<maml:para>$(ConvertTo-Text $_)</maml:para>" })
}

function Read-Page([string] $Path) {
    $title, $parts = (Get-Content -Raw -LiteralPath $Path) -replace '\r' -split '(?m)^## '
    $page = @{ Synopsis = ($title -split '\n', 2)[1]; Table = @{} }
    foreach ($part in $parts) {
        $heading, $page[($part -split '\n')[0]] = $part -split '\n', 2
    }
    foreach ($line in $page.Parameters -split '\n' -match '^\| `-') {
        $name, $unit, $default, $meaning = ($line -split '(?<!\\)\|')[1..4].Trim()
        $page.Table[$name.Trim('`-')] = @{ Unit = $unit; Default = $default; Meaning = $meaning }
    }
    $page
}

function Format-Parameter([System.Management.Automation.CommandParameterInfo] $Parameter, [hashtable] $Page) {
    $words = $Page.Table[$Parameter.Name] ?? @{}
    $type = ([Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType).Name
    $pipeline = $Parameter.ValueFromPipeline ? 'True (ByValue)' : $Parameter.ValueFromPipelineByPropertyName ? 'True (ByPropertyName)' : 'False'
    $wildcards = [bool]($Parameter.Attributes | Where-Object { $_ -is [SupportsWildcards] })
    @"
<command:parameter required="$($Parameter.IsMandatory.ToString().ToLower())" globbing="$($wildcards.ToString().ToLower())" pipelineInput="$pipeline"
    position="$($Parameter.Position -ge 0 ? $Parameter.Position : 'named')" aliases="$($Parameter.Aliases -join ', ')">
  <maml:name>$($Parameter.Name)</maml:name>
  <maml:description>$(if ($words.Count) { ConvertTo-Paragraph ($words.Meaning + ($words.Unit -eq 'switch' ? '' : " Unit: $($words.Unit).")) })</maml:description>
  $(if ($type -ne 'SwitchParameter') { "<command:parameterValue required=`"true`">$type</command:parameterValue>" })
  <dev:type><maml:name>$type</maml:name></dev:type>
  <dev:defaultValue>$(ConvertTo-Text $words['Default'])</dev:defaultValue>
</command:parameter>
"@
}

function Format-Example([string] $Markdown, [int] $Number) {
    $title, $code, $remarks = $Markdown -split '(?m)^```.*$'
    @"
<command:example>
  <maml:title>--- Example ${Number}: $(ConvertTo-Text $title) ---</maml:title>
  <dev:code>$([Security.SecurityElement]::Escape($code.Trim()))</dev:code>
  <dev:remarks>$(ConvertTo-Paragraph $remarks)</dev:remarks>
</command:example>
"@
}

$commands = foreach ($cmdlet in $module.ExportedCmdlets.Values) {
    $page = Read-Page (Join-Path $Pages "$($cmdlet.Name).md")
    $syntax = foreach ($set in $cmdlet.ParameterSets) {
        $parameters = $set.Parameters | Where-Object Name -NotIn $common | Sort-Object { $_.Position -lt 0 }, Position -Stable
        "<command:syntaxItem><maml:name>$($cmdlet.Name)</maml:name>$($parameters | ForEach-Object { Format-Parameter $_ $page })</command:syntaxItem>"
    }
    $parameters = $cmdlet.ParameterSets.Parameters | Where-Object Name -NotIn $common | Group-Object Name | ForEach-Object { Format-Parameter $_.Group[0] $page }
    $inputs = foreach ($piped in $cmdlet.ParameterSets.Parameters | Where-Object ValueFromPipeline | Sort-Object Name -Unique) {
        "<command:inputType><dev:type><maml:name>$($piped.ParameterType.Name)</maml:name></dev:type>
        <maml:description>$(ConvertTo-Paragraph $page.Table[$piped.Name]?.Meaning)</maml:description></command:inputType>"
    }
    $number = 0
    $examples = $page.Examples -split '(?m)^### ' | Select-Object -Skip 1 | ForEach-Object { Format-Example $_ (++$number) }
    @"
<command:command xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10"
    xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10">
  <command:details>
    <command:name>$($cmdlet.Name)</command:name><command:verb>$($cmdlet.Verb)</command:verb><command:noun>$($cmdlet.Noun)</command:noun>
    <maml:description>$(ConvertTo-Paragraph $page.Synopsis)</maml:description>
  </command:details>
  <maml:description>$(ConvertTo-Paragraph $page.Description)</maml:description>
  <command:syntax>$syntax</command:syntax>
  <command:parameters>$parameters</command:parameters>
  <command:inputTypes>$inputs</command:inputTypes>
  <command:returnValues><command:returnValue>
    <dev:type><maml:name>$($cmdlet.OutputType.Name -join ', ')</maml:name></dev:type>
    <maml:description>$(ConvertTo-Paragraph $page.Outputs)</maml:description>
  </command:returnValue></command:returnValues>
  <command:examples>$examples</command:examples>
</command:command>
"@
}

([xml]"<helpItems schema=`"maml`" xmlns=`"http://msh`">$commands</helpItems>").Save((Join-Path $module.ModuleBase 'en-US/BacklogPS.dll-Help.xml'))
