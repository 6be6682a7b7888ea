#Requires -Modules BacklogPS
# One random path of the surplus, under a curve of five steps.
param([string] $Folder = '.')

$plant = New-BacklogScenario -LowDemand 0.3 -HighDemand 1.5 -LowToHighRate 0.05 -HighToLowRate 0.05 `
    -Capacity 0.6 -UnitProfit 3 -HoldingCost 0.1 -Defection 'Table Threshold=0|1|2|3|4|5 Fraction=0|0.1|0.2|0.35|0.5|1'
$path = $plant | Invoke-BacklogSimulation -HedgingPoint 4 -InitialSurplus 4 -InitialState Low -Duration 160 -Seed 8 -Trace
$path | Export-BacklogChart "$Folder/figure2.svg" -Title 'Figure 2. A sample path' -Force
$path
