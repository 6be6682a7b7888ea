#Requires -Modules BacklogPS
# Random demand and a machine that fails. Each state of demand gets a threshold of its own.

$demand = New-DemandModel -Rate 0.3, 1.5 -TransitionRate (0, 0.05), (0.05, 0)
New-BacklogScenario -Name 'Failing machine' -Demand $demand -Capacity 1.8 -MeanTimeToFailure 10 -MeanTimeToRepair 5 `
    -UnitProfit 3 -HoldingCost 0.1 -Defection 'Table Threshold=0|2|4 Fraction=0.1|0.45|1' |
    Find-HedgingPoint
