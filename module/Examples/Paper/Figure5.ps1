#Requires -Modules BacklogPS
# The optimum as the curve flattens around a fixed median.
param([string] $Folder = '.')

$plant = New-BacklogScenario -LowDemand 0.3 -HighDemand 1.5 -LowToHighRate 0.05 -HighToLowRate 0.05 `
    -Capacity 0.6 -UnitProfit 3 -HoldingCost 0.1 -Defection 'Sigmoid Median=5 Steps=50'
$results = $plant | Expand-BacklogScenario -Vary @{ Epsilon = 0.001, 0.01, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4 } | Find-HedgingPoint
$results | Export-BacklogChart "$Folder/figure5.svg" -Title 'Figure 5. The effect of steepness' -Force `
    -X Epsilon -Y Profit, ServiceLevel, HedgingPoint, LowerBound, AverageInventory, AverageBacklog
$results
