# The margin that a line's plans lose on real demand, beside a common cycle's, and how the time to plan a line grows with its items.
param([Parameter(Mandatory)] [string] $Manifest, [string] $DataFolder = $env:BACKLOGPS_DATA)

. "$PSScriptRoot/Measuring.ps1"
$line = @{ Line = 'Line'; 'Hours per week' = 168 }
$mostMeanLoss, $mostBehind = 3.8, 0.3

# The common cycle's losses were worked out apart from the module, with each item starting at that rule's own level.
$settings = @(
    @{ Load = 0.7; Holding = 0.002; Changeover = 1; supplygraph = 1.52; pasta = 3.28 }
    @{ Load = 0.85; Holding = 0.002; Changeover = 1; supplygraph = 2.28; pasta = 5.43 }
    @{ Load = 0.7; Holding = 0.01; Changeover = 1; supplygraph = 7.60; pasta = 8.97 }
    @{ Load = 0.85; Holding = 0.01; Changeover = 2; supplygraph = 19.51; pasta = 21.15 }
)

function Get-ItemRows([string[]] $Names, [double[]] $Means, [double] $Load, [double] $Holding, [double] $Changeover) {
    $rate = [Linq.Enumerable]::Sum($Means) / $Load
    foreach ($index in 0..($Names.Count - 1)) {
        [pscustomobject]@{
            Name                     = $Names[$index]
            Line                     = $line.Line
            UnitProfit               = 1 + $index % 3
            'HoldingCost per day'    = $Holding * (1 + $index % 4) / 1.25
            'RunRate per day'        = $rate
            'ChangeoverTime (hours)' = $Changeover
            Defection                = "Limit Threshold=$(2 * $Means[$index] / $Load)"
        }
    }
}

function Measure-Loss([string] $File, [string] $Item) {
    $path = Join-Path $DataFolder $File
    $rows = (Get-Content -LiteralPath $path).Count - 1
    $selling = Import-DemandHistory -LiteralPath $path -Item $Item | Where-Object { 2 * @($_.Quantity -gt 0).Count -ge $rows }
    $histories = $selling | Select-Object -First 30
    $half = [Math]::Floor($histories[0].Periods / 2)
    $means = $histories | ForEach-Object { ($_.Quantity | Select-Object -First $half | Measure-Object -Average).Average }
    $series = $File.Split('-')[0]
    foreach ($setting in $settings) {
        $items = Get-ItemRows $histories.Name $means $setting.Load $setting.Holding $setting.Changeover
        $backtest = New-StockPlan $histories $items -Lines $line -WarningAction Ignore | Measure-StockPlan -WarningAction Ignore
        $margins = 0..($items.Count - 1) | ForEach-Object { $items[$_].UnitProfit * $backtest.Items[$_].MeanDemand }
        $marginPerYear = 365.25 * ($margins | Measure-Object -Sum).Sum
        $loss = 100 * (1 - $backtest.ProfitPerYear / $marginPerYear)
        [pscustomobject]@{
            Setting     = "$series $($setting.Load) $($setting.Holding) $($setting.Changeover)"
            Loss        = $loss
            CommonCycle = $setting[$series]
            Textbook    = 100 * (1 - $backtest.TextbookProfitPerYear / $marginPerYear)
            Holds       = $loss -le $setting[$series] + $mostBehind
        }
    }
}

# Two synthetic years for each item. The line is as busy whatever their number: its rate grows with them and its changeovers shrink.
function Get-Plant([int] $Count) {
    $random = [Random]::new(13)
    $names = 1..$Count | ForEach-Object { "Item $_" }
    $means = 1..$Count | ForEach-Object { 5 + 45 * $random.NextDouble() }
    $lines = foreach ($day in 0..729) {
        $sales = foreach ($mean in $means) { [int](-$mean * [Math]::Log(1 - $random.NextDouble())) }
        '{0:yyyy-MM-dd},{1}' -f ([datetime]'2024-01-01').AddDays($day), ($sales -join ',')
    }
    $path = Join-Path $scratch "$Count.csv"
    [IO.File]::WriteAllLines($path, @("Date,$($names -join ',')") + $lines)
    @{ Sales = Import-DemandHistory -LiteralPath $path; Items = Get-ItemRows $names $means 0.75 0.005 (50 / $Count); Lines = $line }
}

try {
    $small, $large = (Get-Plant 100), (Get-Plant 1000)
    $planSmall, $planLarge = { New-StockPlan @small -WarningAction Ignore }, { New-StockPlan @large -WarningAction Ignore }
    $speed = Compare-Work 'A line of 1,000 items, against one of 100' 13 $planLarge $planSmall -Turns 1
}
finally { Remove-Item -LiteralPath $scratch -Recurse }
$speed | Format-Table | Out-String -Width 120

$cells = @()
if ($DataFolder -and (Test-Path -LiteralPath $DataFolder)) {
    $cells = @(Measure-Loss supplygraph-sales-orders.csv '*') + @(Measure-Loss pasta-daily-sales.csv 'QTY_*')
    $mean = [ordered]@{ Setting = 'mean' }
    'Loss', 'CommonCycle', 'Textbook' | ForEach-Object { $mean[$_] = ($cells.$_ | Measure-Object -Average).Average }
    $cells += [pscustomobject]($mean + @{ Holds = $mean.Loss -le $mostMeanLoss })
    'Margin lost on a line, in percent (series, load, holding cost, hours of a changeover):'
    $cells | Format-Table | Out-String -Width 100
}
else {
    'The line test is skipped: set BACKLOGPS_DATA to the folder of public demand files (docs/accuracy.md).'
}

if (@($speed) + $cells | Where-Object { -not $_.Holds }) { throw 'A target for lines was missed.' }
