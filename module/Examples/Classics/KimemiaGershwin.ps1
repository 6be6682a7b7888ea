#Requires -Modules BacklogPS
# After Kimemia and Gershwin (1983): two parts share a machine that needs no changeover, so each has one hedging point, which is also its
# reorder point. The figures are synthetic. The best policy of all, found by dynamic programming, earns 3.801 a day.

$parts = ConvertFrom-Csv @'
Name,LowDemand,HighDemand,LowToHighRate,HighToLowRate,UnitProfit,HoldingCost per day,RunRate per day,Line
Dear,0.25,0.75,0.2,0.2,6,0.1,1,Machine
Cheap,0.25,0.75,0.1,0.1,2,0.04,1,Machine
'@

(New-StockPlan -Items $parts -Lines @{ Line = 'Machine'; 'Hours per week' = 168 } -Defection LostSales).Items
