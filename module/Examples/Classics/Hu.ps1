#Requires -Modules BacklogPS
# Hu (1995): constant demand, a machine that fails, and no backlog: what stock cannot serve is lost.

New-BacklogScenario -Name 'Hu' -Demand 1 -Capacity 2 -FailureRate 0.1 -RepairRate 0.4 `
    -UnitProfit 3 -HoldingCost 0.1 -Defection LostSales |
    Find-HedgingPoint
