#Requires -Modules BacklogPS
# From a list of products to a plan. The data is synthetic.
param([string] $Folder = '.')

$plan = Import-BacklogScenario "$PSScriptRoot/Data/products.csv" | Find-HedgingPoint
$plan | Export-Csv -LiteralPath "$Folder/plan.csv" -NoTypeInformation
$plan | Export-BacklogReport "$Folder/plan.html" -Title 'Stock plan (synthetic example)' -Force
$plan
