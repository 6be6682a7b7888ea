#Requires -Modules BacklogPS
# Bielecki and Kumar (1988): constant demand, a machine that fails, and customers who all wait but cost money meanwhile.
# With no profit on a sale, Profit is minus the average cost.

New-BacklogScenario -Name 'Bielecki-Kumar' -Demand 1 -Capacity 2 -FailureRate 0.1 -RepairRate 0.4 `
    -UnitProfit 0 -HoldingCost 1 -BacklogCost 10 -Defection Patient |
    Find-HedgingPoint
