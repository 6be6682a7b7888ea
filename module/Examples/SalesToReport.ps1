#Requires -Modules BacklogPS
# From order lines, a log of quotes and a table of costs to a report. The data is synthetic.
# -ItemTable gives each item's demand model the row of costs that has its name.
param([string] $Folder = '.')

$histories = Import-DemandHistory "$PSScriptRoot/Data/orders.csv"
$impatience = Import-QuoteLog "$PSScriptRoot/Data/quotes.csv" | ConvertTo-DefectionFunction -Shape Sigmoid
$costs = Import-Csv -LiteralPath "$PSScriptRoot/Data/costs.csv"

$plan = $histories | ConvertTo-DemandModel | New-BacklogScenario -ItemTable $costs -Defection $impatience | Find-HedgingPoint
$plan | Export-BacklogReport "$Folder/items.html" -History $histories -Title 'Stock plan (synthetic example)' -Force
$plan[0] | Export-BacklogReport "$Folder/widget.html" -History $histories -Title 'Stock plan for Widget (synthetic example)' -Force
$plan
