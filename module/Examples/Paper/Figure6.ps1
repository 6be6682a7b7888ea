#Requires -Modules BacklogPS
# The optimum as demand switches faster around the same mean, and so varies less over any stretch of time.
param([string] $Folder = '.')

$plant = New-BacklogScenario -LowDemand 0.3 -HighDemand 1.5 -LowToHighRate 0.05 -HighToLowRate 0.05 `
    -Capacity 1.1 -UnitProfit 3 -HoldingCost 0.1 -Defection 'Sigmoid Median=5 Steps=50'
$results = -20..20 | ForEach-Object {
    $rate = [Math]::Pow(10, $_ / 10)
    $plant | New-BacklogScenario -LowToHighRate $rate -HighToLowRate $rate
} | Find-HedgingPoint
$results | Export-BacklogChart "$Folder/figure6.svg" -Title 'Figure 6. The effect of variable demand' -Force `
    -X LowToHighRate -Y Profit, ServiceLevel, HedgingPoint, AverageInventory, AverageBacklog
$results
