#Requires -Modules BacklogPS
# Zipkin (2008): a bought item with Poisson demand of 5 a week. A lost sale costs a penalty, and a unit left at a week's end costs 1.
# The plan is told only the sales so far, which are synthetic, and is made again each year. Its cost is a sample, good to about 3%.
param([int] $Years = 100)

$cases = ConvertFrom-Csv @'
Penalty,Weeks,BestCost
4,1,4.04
4,2,4.40
4,3,4.60
4,4,4.73
9,1,5.44
9,2,6.09
9,3,6.53
9,4,6.84
'@

$random, $start, $learning = [Random]::new(2008), [datetime]'1900-01-01', 8
$sales = foreach ($week in 1..(52 * ($learning + $Years))) {
    $count = 0
    for ($product = $random.NextDouble(); $product -gt [Math]::Exp(-5); $product *= $random.NextDouble()) { $count++ }
    [pscustomobject]@{ Date = $start.AddDays(7 * $week); Item = 'Part'; Quantity = $count }
}

foreach ($case in $cases) {
    $item = @{ Name = 'Part'; UnitProfit = $case.Penalty; HoldingCost = '1 per week'; LeadTime = "$($case.Weeks) weeks"; OnHand = 50 }
    $plan = New-StockPlan $sales $item -Defection LostSales -WarningAction Ignore
    $weeks = ($plan | Measure-StockPlan -From $start.AddYears($learning) -Every '52 weeks').Periods
    $left, $lost = ($weeks | Measure-Object Stock, LostSales -Average).Average
    [pscustomobject]@{
        Name        = "Zipkin, penalty $($case.Penalty), lead time $($case.Weeks)"
        CostPerWeek = $left + $lost * $case.Penalty
        BestKnown   = [double]$case.BestCost
    }
}
