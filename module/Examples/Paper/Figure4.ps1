#Requires -Modules BacklogPS
# The optimum as customers grow less patient. At chi = 0 nobody waits.
param([string] $Folder = '.')

$plant = New-BacklogScenario -LowDemand 0.3 -HighDemand 1.5 -LowToHighRate 0.05 -HighToLowRate 0.05 `
    -Capacity 0.6 -UnitProfit 3 -HoldingCost 0.1 -Defection 'Sigmoid Median=5 Steps=50'
$results = $plant | Expand-BacklogScenario -Vary @{ Chi = -40..0 } | Find-HedgingPoint
$results | Export-BacklogChart "$Folder/figure4.svg" -Title 'Figure 4. The effect of patience' -Force `
    -X Chi -Y Profit, ServiceLevel, HedgingPoint, LowerBound, AverageInventory, AverageBacklog
$results
