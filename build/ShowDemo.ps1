param([Parameter(Mandatory)] [string] $Manifest, [Parameter(Mandatory)] [string] $Folder)

$ErrorActionPreference = 'Stop'
$examples = Join-Path (Import-Module $Manifest -PassThru).ModuleBase 'Examples'

"`nThe paper's plant:"
New-BacklogScenario -Name 'Paper' -LowDemand 0.3 -HighDemand 1.5 -LowToHighRate 0.05 -HighToLowRate 0.05 `
    -Capacity 0.6 -UnitProfit 3 -HoldingCost 0.1 -Defection 'Sigmoid Median=5 Steps=50' |
    Find-HedgingPoint | Format-List | Out-String -Width 100

'A synthetic product list:'
& "$examples/ProductList.ps1" -Folder $Folder | Out-String -Width 100

$null = & "$examples/SalesToReport.ps1" -Folder $Folder
"Its levels are in $(Join-Path $Folder 'plan.csv')"
"Its report is $(Join-Path $Folder 'plan.html')"
"A report made from a sales history is $(Join-Path $Folder 'widget.html')"

"`nA synthetic factory, from $(Join-Path $examples 'Data/factory.xlsx'):`n"
(& "$examples/Factory.ps1" -Folder $Folder | Out-String -Width 100).Trim()
"`nThe workbook is $(Join-Path $Folder 'factory-plan.xlsx')"
"The page is $(Join-Path $Folder 'factory-plan.html')"
