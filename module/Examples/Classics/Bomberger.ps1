#Requires -Modules BacklogPS
# Bomberger (1966): ten parts with constant demand share one press, and each changeover takes time and money. No schedule costs less than
# 31.62 a day, the best that is known costs 32.07, and a common cycle 41.16. Here a lost sale costs 1, and counts too.
param([string] $Horizon = '10 years')

$parts = ConvertFrom-Csv @'
Name,Demand per day,RunRate per day,ChangeoverTime (days),ChangeoverCost,HoldingCost per day,Line
Part 1,400,30000,0.125,15,0.000002708,Press
Part 2,400,8000,0.125,20,0.00007396,Press
Part 3,800,9500,0.25,30,0.00005313,Press
Part 4,1600,7500,0.125,10,0.00004167,Press
Part 5,80,2000,0.5,110,0.00116,Press
Part 6,80,6000,0.25,50,0.0001115,Press
Part 7,24,2400,1,310,0.000625,Press
Part 8,340,1300,0.5,130,0.002458,Press
Part 9,340,2000,0.75,200,0.000375,Press
Part 10,400,15000,0.125,5,0.00001667,Press
'@

$press = @{ Line = 'Press'; 'Hours per week' = 168 }
$backtest = New-StockPlan -Items $parts -Lines $press -UnitProfit 1 -Defection LostSales -Horizon $Horizon | Measure-StockPlan

[pscustomobject]@{
    Name       = 'Bomberger'
    CostPerDay = ($backtest.Items | ForEach-Object { $_.MeanDemand - $_.Profit } | Measure-Object -Sum).Sum
    BestKnown  = 32.07
    Runs       = $backtest.Runs.Count
}
