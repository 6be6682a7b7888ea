# The weekly test of docs/accuracy.md: a plan each Monday, whose orders are followed on real demand by a simulation of its own.

$weeks, $hoursPerWeek = 15, 120.0
$weeklySettings = @(
    @{ Load = 0.7; Holding = 0.002 }, @{ Load = 0.85; Holding = 0.002 }, @{ Load = 0.7; Holding = 0.01 }
    @{ Load = 0.85; Holding = 0.005; HasFamilies = $true }
)
$familyChangeovers = foreach ($from in 0..3) {
    0..3 | ForEach-Object { @{ From = "F$from"; To = "F$_"; 'ChangeoverTime (hours)' = $_ -eq $from ? 0.25 : $_ -gt $from ? 1 : 4 } }
}

# Follows one item through a week, in hours from Monday. Between two marks its surplus is a straight line, which stops at its limit.
function Step-Week([hashtable] $Item, [double[]] $Demand, [object[]] $Runs, [double] $Rate) {
    $marks = [Collections.Generic.SortedSet[double]]::new([double[]](0, 24, 48, 72, 96, 120, 144, 168))
    foreach ($run in $Runs) { $null = $marks.Add($run.From), $marks.Add($run.To) }
    $from = 0.0
    foreach ($to in $marks) {
        if ($to -eq $from) { continue }
        $slope = -$Demand[[Math]::Floor($from / 24)] / 24
        foreach ($run in $Runs) { if ($run.From -le $from -and $to -le $run.To) { $slope += $Rate } }
        $first, $last = $Item.Stock, ($Item.Stock + $slope * ($to - $from))
        $high, $low = [Math]::Max($first, $last), [Math]::Min($first, $last)
        $meanStock = $low -ge 0 ? ($high + $low) / 2 : $high -gt 0 ? $high * $high / ($high - $low) / 2 : 0
        $Item.Stock = [Math]::Max($last, -$Item.Limit)
        $Item.Cost += $Item.Holding * $meanStock * ($to - $from) / 24 + $Item.Margin * ($Item.Stock - $last)
        $from = $to
    }
    $Item.Asked += $Item.Margin * [Linq.Enumerable]::Sum($Demand)
}

function Measure-Setting([object[]] $Histories, [int] $First, [hashtable] $Setting) {
    $means = $Histories | ForEach-Object { [Linq.Enumerable]::Average([double[]]$_.Quantity[[Math]::Max($First - 365, 0)..($First - 1)]) }
    $rate = 7 * [Linq.Enumerable]::Sum([double[]]$means) / ($hoursPerWeek * $Setting.Load)
    $items = foreach ($index in 0..($means.Count - 1)) {
        @{
            Name = $Histories[$index].Name; Sales = [double[]]$Histories[$index].Quantity; Margin = 1 + $index % 3
            Holding = $Setting.Holding * (1 + $index % 4) / 1.25; Limit = 2 * $means[$index] / $Setting.Load; Cost = 0.0; Asked = 0.0
            Stock = 10 * $means[$index]; Family = $Setting.HasFamilies ? "F$([Math]::Floor($index / 2) % 4)" : $null
        }
    }
    $given = @{ WorkingDays = 'Mon-Fri'; ReplanEvery = '1 week'; Changeovers = $Setting.HasFamilies ? $familyChangeovers : @() }
    $setUp, $promises, $jumps = $items[0].Name, @(), 0
    foreach ($day in 0..($weeks - 1) | ForEach-Object { $First + 7 * $_ }) {
        $sales = $items | ForEach-Object {
            $known = $_.Sales[0..($day - 1)]
            [pscustomobject]@{ Name = $_.Name; Period = 'Day'; Start = $Histories[0].Start; Periods = $day; Quantity = $known }
        }
        $rows = $items | ForEach-Object {
            [pscustomobject]@{
                Name = $_.Name; Line = 'Line'; UnitProfit = $_.Margin; 'HoldingCost per day' = $_.Holding; 'RunRate per hour' = $rate
                'ChangeoverTime (hours)' = 1; Defection = "Limit Threshold=$($_.Limit)"; OnHand = $_.Stock; Family = $_.Family
            }
        }
        $plan = New-StockPlan $sales $rows -Lines @{ Line = 'Line'; 'Hours per week' = $hoursPerWeek; SetUpFor = $setUp } @given
        $runs = foreach ($order in $plan.Orders) {
            $from = [Math]::Min(24.0 * ($order.Date - $plan.Start).Days + $order.Hour + $order.ChangeoverHours, $hoursPerWeek)
            @{ Name = ($setUp = $order.Name); From = $from; To = [Math]::Min($from + $order.RunHours, $hoursPerWeek) }
        }
        foreach ($item in $items) { Step-Week $item $item.Sales[$day..($day + 6)] @($runs | Where-Object Name -EQ $item.Name) $rate }

        $margin = (0..($items.Count - 1) | ForEach-Object { $items[$_].Margin * $plan.Items[$_].MeanDemand } | Measure-Object -Sum).Sum
        $promises += 100 * (1 - $plan.ProfitPerYear / 365.25 / $margin)
        foreach ($index in $given.Previous ? 0..($items.Count - 1) : @()) {
            $was, $now = $given.Previous.Items[$index], $plan.Items[$index]
            $hasMoved = [Math]::Abs($now.PeakHedgingPoint - $was.PeakHedgingPoint) -gt $was.PeakHedgingPoint / 5
            $jumps += $hasMoved -and [Math]::Abs($now.MeanDemand - $was.MeanDemand) -lt $was.MeanDemand / 20
        }
        $given.Previous = $plan
    }

    [ordered]@{
        Loss     = 100 * ($items.Cost | Measure-Object -Sum).Sum / ($items.Asked | Measure-Object -Sum).Sum
        Promised = ($promises | Measure-Object -Average).Average
        Jumps    = 100 * $jumps / ($items.Count * ($weeks - 1))
    }
}

function Measure-Weeks([string] $Path, [string] $Item) {
    $rows = (Get-Content -LiteralPath $Path).Count - 1
    $selling = Import-DemandHistory -LiteralPath $Path -Item $Item | Where-Object { 2 * @($_.Quantity -gt 0).Count -ge $rows }
    $histories = $selling | Select-Object -First 30
    $end = $histories[0].Periods
    while ($histories[0].Start.AddDays($end).DayOfWeek -ne 'Monday') { $end-- }
    foreach ($setting in $weeklySettings) {
        $name = "$((Split-Path $Path -Leaf).Split('-')[0]) $($setting.Load) $($setting.Holding)$($setting.HasFamilies ? ' families' : '')"
        $figures = Measure-Setting $histories ($end - 7 * $weeks) $setting
        Write-Information "$name $($figures.Values)"
        [pscustomobject]([ordered]@{ Setting = $name } + $figures)
    }
}
