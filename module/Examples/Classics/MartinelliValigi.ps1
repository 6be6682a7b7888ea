#Requires -Modules BacklogPS
# Martinelli and Valigi (2004): constant demand, a machine that fails, and limited room for both backlog and stock.

New-BacklogScenario -Name 'Martinelli-Valigi' -Demand 1 -Capacity 2 -FailureRate 0.1 -RepairRate 0.4 `
    -UnitProfit 3 -HoldingCost 0.1 -BacklogCost 0.3 -Defection 'Limit Threshold=2' |
    Find-HedgingPoint -MaximumHedgingPoint 4
