#Requires -Modules BacklogPS
# Plans a whole factory from one workbook, and writes the plan as a workbook and a page. The data is synthetic.
param([string] $Folder = '.')

$plan = New-StockPlan "$PSScriptRoot/Data/factory.xlsx" -ReplanEvery '1 week'
$plan | Export-StockPlan "$Folder/factory-plan.xlsx", "$Folder/factory-plan.html" -Force
$plan
