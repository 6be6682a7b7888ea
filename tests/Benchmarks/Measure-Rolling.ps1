# The rolling test: plan from the past alone, play four weeks of real demand, and plan again. docs/accuracy.md describes it.
param(
    [Parameter(Mandatory)] [string] $Manifest,
    [string] $DataFolder = $env:BACKLOGPS_DATA,
    [ValidateSet('Profit', 'Promises')] [string[]] $Part = ('Profit', 'Promises')
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$WarningPreference = 'SilentlyContinue'
Import-Module $Manifest

if (-not $DataFolder -or -not (Test-Path -LiteralPath $DataFolder)) {
    return 'The rolling test is skipped: set BACKLOGPS_DATA to the folder of public demand files (docs/accuracy.md).'
}

$PeriodDays = @{ Day = 1; Week = 7; Month = 365.25 / 12 }
$Loads = 1.15, 1.4
$Cheap, $Dear = 0.002, 0.01
$PatienceDays = 2
$Target = 0.95

# A file's histories that sell in at least a share of its periods. For a daily file, those are the days that have a row.
function Import-Selling([string] $File, [double] $Share, [hashtable] $Options = @{}) {
    $path = Join-Path $DataFolder $File
    Import-DemandHistory -LiteralPath $path @Options | ForEach-Object -Begin { $rows = (Get-Content -LiteralPath $path).Count - 1 } {
        if (@($_.Quantity -gt 0).Count -ge $Share * [Math]::Min($_.Periods, $rows)) { $_ }
    }
}

function Get-Series {
    $garden = 'CutFlowers', 'PotOwn', 'PotPurchased', 'Wholesale', 'FruitsVegs', 'Commodity'
    $retail = Import-Selling 'retail-weekly-sales.csv' 0.9 @{ ItemColumn = 'Product' }
    $pasta = Import-Selling 'pasta-daily-sales.csv' 0.5 @{ Item = 'QTY_*' }
    [ordered]@{
        Garden      = Import-Selling 'garden-shop-daily.csv' 0 @{ Item = $garden }
        Bakery      = Import-Selling 'bakery-daily-turnover.csv' 0 @{ ItemColumn = 'Warengruppe'; QuantityColumn = 'Umsatz' }
        Champagne   = Import-Selling 'champagne-monthly-sales.csv' 0
        Retail      = $retail | Sort-Object { [int]$_.Name } | Select-Object -First 40
        SupplyGraph = Import-Selling 'supplygraph-sales-orders.csv' 0.5
        Pasta       = $pasta[(0..($pasta.Count - 1)).Where({ $_ % 6 -eq 0 })]
    }
}

function Get-FirstHalf([BacklogPS.DemandHistory] $History) {
    $History.Quantity | Select-Object -First ([Math]::Floor($History.Periods / 2))
}

function Get-EarlySale([BacklogPS.DemandHistory] $History) {
    $date, $days = $History.Start, $PeriodDays["$($History.Period)"]
    foreach ($quantity in Get-FirstHalf $History) {
        [pscustomobject]@{ Date = $date; Item = $History.Name; Quantity = $quantity }
        $date = $History.Period -eq 'Month' ? $date.AddMonths(1) : $date.AddDays($days)
    }
}

# Per day: a multiple of the mean demand of the last year before the test starts.
function Get-Capacity([BacklogPS.DemandHistory] $History, [double] $Load) {
    $days = $PeriodDays["$($History.Period)"]
    $year = Get-FirstHalf $History | Select-Object -Last ([int](365.25 / $days))
    $Load * ($year | Measure-Object -Average).Average / $days
}

function New-Plan([BacklogPS.DemandHistory[]] $Histories, [double] $Load, [double] $Holding, [hashtable] $Goal = @{}, [switch] $FirstHalf) {
    $items = foreach ($history in $Histories) {
        [pscustomobject]@{
            Name = $history.Name; UnitProfit = 1; 'HoldingCost per day' = $Holding; 'Capacity per day' = Get-Capacity $history $Load
            OnHand = $FirstHalf ? 0 : $null
        }
    }
    $sales = $FirstHalf ? ($Histories | ForEach-Object { Get-EarlySale $_ }) : $Histories
    $sales | New-StockPlan -Items $items -Defection "Limit Threshold=$PatienceDays Unit=LeadTime" @Goal
}

# What is known at each plan's start, and what came next. The scenario cmdlets work in the history's own periods.
function Get-Stage([BacklogPS.DemandHistory] $History) {
    $all, $days = [double[]]@($History.Quantity), $PeriodDays["$($History.Period)"]
    $every = [int](28 / $days)
    for ($cut = [Math]::Floor($all.Count / 2); $cut -lt $all.Count; $cut += $every) {
        $known = [double[]]$all[0..($cut - 1)]
        $deviation = ($known | Measure-Object -StandardDeviation).StandardDeviation
        [pscustomobject]@{
            Fit         = , $known | ConvertTo-DemandModel
            SafetyStock = 1.65 * [Math]::Sqrt($PatienceDays / $days) * $deviation
            Demand      = [double[]]$all[$cut..([Math]::Min($cut + $every, $all.Count) - 1)]
        }
    }
}

# Profit per period under one level for each stage, from no stock.
function Measure-Rule([BacklogPS.BacklogScenario] $Plant, [object[]] $Stages, [double[]] $Levels) {
    $surplus, $profit, $periods = 0, 0, 0
    for ($index = 0; $index -lt $Stages.Count; $index++) {
        $play = @{ History = $Stages[$index].Demand; HedgingPoint = $Levels[$index]; InitialSurplus = $surplus }
        $profit += ($Plant | Invoke-BacklogSimulation @play).Profit * $play.History.Count
        $periods += $play.History.Count
        $surplus = ($Plant | Invoke-BacklogSimulation @play -Trace)[-1].Surplus
    }
    $profit / $periods
}

function Get-Loss([BacklogPS.DemandHistory[]] $Histories, [hashtable] $Stages, [double] $Load, [double] $Holding) {
    $tested = (New-Plan $Histories $Load $Holding | Measure-StockPlan -StartEmpty).Items | Group-Object Name -AsHashTable
    foreach ($history in $Histories) {
        $item, $own, $days = $tested[$history.Name][0], $Stages[$history.Name], $PeriodDays["$($history.Period)"]
        $capacity = (Get-Capacity $history $Load) * $days
        $terms = @{ Capacity = $capacity; UnitProfit = 1; HoldingCost = $Holding * $days }
        $terms.Defection = New-DefectionFunction -Limit ($PatienceDays * $capacity / $days)
        $plant = New-BacklogScenario @terms -Demand 1
        $fitted = ($own.Fit | New-BacklogScenario @terms | Find-HedgingPoint).HedgingPoint
        [pscustomobject]@{
            Plan      = 100 * (1 - $item.Profit / $item.HindsightProfit)
            SteadyFit = 100 * (1 - (Measure-Rule $plant $own $fitted) / $days / $item.HindsightProfit)
            Textbook  = 100 * (1 - (Measure-Rule $plant $own $own.SafetyStock) / $days / $item.HindsightProfit)
        }
    }
}

function Get-Mean([double[]] $Values) { [Linq.Enumerable]::Average($Values) }

function Get-Percent([double[]] $Shares) { if ($Shares.Count) { 100 * (Get-Mean $Shares) } }

function Get-Cell([string] $File, [string] $Holding, [object[]] $Losses) {
    $plan, $steady, $textbook = (Get-Mean $Losses.Plan), (Get-Mean $Losses.SteadyFit), (Get-Mean $Losses.Textbook)
    $behind = $plan - [Math]::Min($steady, $textbook)
    [pscustomobject]@{ File = $File; Holding = $Holding; Plan = $plan; SteadyFit = $steady; Textbook = $textbook; Behind = $behind }
}

# What the plans said of each series, in three ways, and what it then got.
function Get-Case([BacklogPS.DemandHistory[]] $Histories, [double] $Load, [double] $Holding) {
    $terms = $Histories, $Load, $Holding, @{ MinimumDemandFillRate = $Target }
    $last, $first = (New-Plan @terms), (New-Plan @terms -FirstHalf)
    $parts = $first, $last, ($last | Measure-StockPlan -StartEmpty) | ForEach-Object { $_.Items | Group-Object Name -AsHashTable }
    foreach ($item in ($last | Measure-StockPlan).Items) {
        [pscustomobject]@{
            AllPlans  = $item.PromisedDemandFillRate
            FirstPlan = $parts[0][$item.Name].DemandFillRate
            LastPlan  = $parts[1][$item.Name].DemandFillRate
            IsWarned  = "$($parts[0][$item.Name].Flags)" -match 'TargetNeedsStock'
            Delivered = $item.DemandFillRate
            FromEmpty = $parts[2][$item.Name].DemandFillRate
        }
    }
}

$series = Get-Series
if ('Profit' -in $Part) {
    $cells = foreach ($file in $series.Keys) {
        $stages = @{}
        $series[$file] | ForEach-Object { $stages[$_.Name] = Get-Stage $_ }
        foreach ($holding in $Cheap, $Dear) {
            Get-Cell $file $holding ($Loads | ForEach-Object { Get-Loss $series[$file] $stages $_ $holding })
        }
    }
    'Mean profit lost against the best fixed level in hindsight, in percent:'
    $cells + (Get-Cell 'All' 'both' $cells) | Format-Table | Out-String -Width 100
}

if ('Promises' -in $Part) {
    $promises = foreach ($file in $series.Keys) {
        $cases = foreach ($holding in $Cheap, $Dear) { $Loads | ForEach-Object { Get-Case $series[$file] $_ $holding } }
        foreach ($promiser in 'AllPlans', 'FirstPlan', 'LastPlan') {
            $promised = $cases.Where({ [Math]::Round([double]$_.$promiser, 6) -ge $Target })
            [pscustomobject]@{
                File         = $file
                PromisedBy   = $promiser
                Cases        = $cases.Count
                Promised     = $promised.Count
                Delivered    = Get-Percent $promised.Delivered
                FromEmpty    = Get-Percent $promised.FromEmpty
                NotWarned    = $promised.Where({ -not $_.IsWarned }).Count
                TheyDeliver  = Get-Percent $promised.Where({ -not $_.IsWarned }).FromEmpty
                AllPromised  = Get-Percent $cases.$promiser
                AllDelivered = Get-Percent $cases.Delivered
            }
        }
    }
    "Demand delivered at once, in percent, by the cases whose plans promised the target of $Target, and by all."
    'NotWarned counts those whose first plan, given no stock, did not report TargetNeedsStock; TheyDeliver is from no stock too:'
    $promises | Format-Table | Out-String -Width 120
}
