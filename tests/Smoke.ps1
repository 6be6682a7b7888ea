#Requires -Version 5.1
# Uses every library that the built module ships, and whatever differs between .NET and .NET Framework. It keeps to ASCII and to
# the syntax of Windows PowerShell 5.1, and needs no other module.
param([string] $Manifest)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
if (-not $Manifest) {
    $Manifest = Join-Path $PSScriptRoot '../out/BacklogPS/BacklogPS.psd1'
}

function Assert-That([bool] $Holds, [string] $What) {
    if (-not $Holds) {
        throw "Failed: $What"
    }
    "ok: $What"
}

$data = Join-Path (Import-Module $Manifest -PassThru).ModuleBase 'Examples/Data'
$folder = (New-Item -ItemType Directory -Path (Join-Path ([IO.Path]::GetTempPath()) ([guid]::NewGuid()))).FullName
try {
    $reference = Import-Csv -LiteralPath "$PSScriptRoot/Reference/optimum.csv" | Select-Object -First 1
    $result = $reference | Find-HedgingPoint
    Assert-That ([Math]::Abs($result.Profit / [double]$reference.Profit - 1) -lt 1e-7) 'a plant earns its reference profit'

    $workbook = Import-DemandHistory "$PSScriptRoot/BacklogPS.Tables.Tests/Workbooks/orders.xlsx" -Item Widget
    Assert-That ($workbook.Total -eq 12) 'a workbook is read'

    $histories = Import-DemandHistory "$data/orders.csv"
    Assert-That ($histories[0].Total -eq 199198) 'order lines are read'

    $costs = Import-Csv -LiteralPath "$data/costs.csv"
    $levels = $histories | ConvertTo-DemandModel -States 3 | New-BacklogScenario -ItemTable $costs -MedianWait 6 | Find-HedgingPoint
    Assert-That (@($levels | Where-Object HedgingPoint -GT 0).Count -eq 3) 'three fitted items get a level'
    Assert-That (($levels | Out-String -Width 80) -match 'Widget +\d') 'the default view shows them'

    $levels | Export-Csv -LiteralPath "$folder/levels.csv" -NoTypeInformation
    $stored = Import-Csv -LiteralPath "$folder/levels.csv" | Measure-HedgingPoint
    Assert-That ([Math]::Abs($stored[0].Profit / $levels[0].Profit - 1) -lt 1e-9) 'stored rows give the same answer'

    # The shortest text that .NET Framework gives for this number parses to its neighbour.
    $curve = New-DefectionFunction -Median 0.84551240822557006
    Assert-That ((New-DefectionFunction $curve.Defection).Median -eq $curve.Median) 'a text form parses back exactly'

    $warnings = $null
    $null = $result | New-BacklogScenario -HoldingCost '22%' -WarningVariable warnings -WarningAction SilentlyContinue
    Assert-That ($warnings.Count -eq 1) 'a percentage for an amount gets a warning'

    $page = Join-Path $folder 'levels.html'
    Set-Content -LiteralPath $page -Value 'old'
    $levels[0] | Export-BacklogReport $page -Force
    Assert-That ([IO.File]::ReadAllText($page).Contains('<svg')) 'a report with charts replaces a file'

    $fault = $null
    $holder = [IO.File]::Open($page, 'Open', 'ReadWrite', 'None')
    try { $result | Export-BacklogReport $page -Force } catch { $fault = $_ } finally { $holder.Dispose() }
    Assert-That ("$fault" -like '*is open in*') 'a file that is open elsewhere is said to be'
    Assert-That (@(Get-ChildItem -LiteralPath $folder -Force).Count -eq 2) 'no temporary file is left'

    $plan = New-StockPlan "$data/factory.xlsx"
    $plan | Export-StockPlan "$folder/plan.xlsx", "$folder/plan.html"
    Assert-That (($plan | Out-String) -match 'Stock plan for 18 items') 'a factory is planned'
    Assert-That ($plan.Items[0].Description -like 'Strawberry*') 'its rows carry the other columns'
    Assert-That ((Get-Item -LiteralPath "$folder/plan.xlsx").Length -gt 50KB) 'its workbook is written'
}
finally {
    Remove-Item -LiteralPath $folder -Recurse -Force
}
