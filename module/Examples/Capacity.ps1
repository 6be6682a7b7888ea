#Requires -Modules BacklogPS
# Profit against the stock level for an invented product, at three capacities.
param([string] $Folder = '.')

$plant = New-BacklogScenario -LowDemand 300 -HighDemand 1500 -MeanLowDuration 20 -MeanHighDuration 10 `
    -Capacity 900 -UnitProfit 42 -HoldingCost 0.05 -MedianWait 6 -TimeUnit day
$results = $plant | Expand-BacklogScenario -Vary @{ Capacity = 750, 900, 1100 } |
    Measure-HedgingPoint -HedgingPoint (0..60 | ForEach-Object { 1000 * $_ })
$results | Export-BacklogChart "$Folder/capacity.svg" -Title 'More capacity earns more, with less stock' -Force -GroupBy Capacity `
    -X @{ Name = 'Stock level'; Expression = 'HedgingPoint' } -Y @{ Name = 'Profit a day'; Expression = 'Profit' }
$results
