# The promotion test: four weeks of the pasta sales, forecast from each of twelve starts. docs/accuracy.md describes it.
param([Parameter(Mandatory)] [string] $Manifest, [string] $DataFolder = $env:BACKLOGPS_DATA)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$WarningPreference = 'SilentlyContinue'
Import-Module $Manifest

if (-not $DataFolder -or -not (Test-Path -LiteralPath $DataFolder)) {
    return 'The promotion test is skipped: set BACKLOGPS_DATA to the folder of public demand files (docs/accuracy.md).'
}

$Starts, $DaysApart, $Limit = 12, 28, 39.5
$path = Join-Path $DataFolder 'pasta-daily-sales.csv'
$rows = (Get-Content -LiteralPath $path).Count - 1
$series = @(Import-DemandHistory -LiteralPath $path -Item 'QTY_*').Where({ @($_.Quantity -gt 0).Count -ge $rows / 2 })

# A backtest knows only the sales so far, and the promotions of the next four weeks. The costs do not touch its forecasts.
function Get-WeeklyError([hashtable] $Calendar) {
    $plan = $series | New-StockPlan -UnitProfit 1 -HoldingCost '0.01 per day' -Capacity '1000 per day' -MedianWait '2 days' @Calendar
    $backtest = $plan | Measure-StockPlan -From $plan.Start.AddDays(-$Starts * $DaysApart) -Every "$DaysApart days"
    $errors, $sales = 0, 0
    foreach ($item in $backtest.Periods | Group-Object Name) {
        $demand, $forecast = [double[]]$item.Group.Demand, [double[]]$item.Group.Forecast
        for ($first = 0; $first -lt $demand.Count; $first += 7) {
            $sold, $expected = $demand, $forecast | ForEach-Object { [Linq.Enumerable]::Sum([double[]]$_[$first..($first + 6)]) }
            $errors += [Math]::Abs($sold - $expected)
            $sales += $sold
        }
    }
    100 * $errors / $sales
}

$with, $without = (Get-WeeklyError @{ Events = $path }), (Get-WeeklyError @{})
'Absolute errors in weekly totals, in percent of the sales:'
[pscustomobject]@{ Series = $series.Count; WithPromotions = $with; WithoutThem = $without; Limit = $Limit; Holds = $with -le $Limit } |
    Format-Table | Out-String -Width 100
