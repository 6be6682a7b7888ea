# The cost of weekly purchases on real sales, under the rules of the VN2 inventory challenge and beside its organisers' rule.
# docs/accuracy.md has the rules. -Part leaves out the earlier windows or the contest.
param(
    [Parameter(Mandatory)] [string] $Manifest,
    [string] $DataFolder = $env:BACKLOGPS_DATA,
    [ValidateSet('Earlier', 'Contest')] [string[]] $Part = ('Earlier', 'Contest')
)

. "$PSScriptRoot/Measuring.ps1"
$mostRatio, $mostContestCost, $contestStart = 0.89, 3900, [datetime]'2024-04-15'

# The organisers' rule was played apart from the module.
$organisers = @{ Retail = 26707; Pasta = 35649; Contest = 4334 }

function Get-Series([string[]] $Names, [datetime] $First, [double[][]] $Sales, [object[]] $Stockouts) {
    [pscustomobject]@{ Names = $Names; First = $First; Sales = $Sales; Stockouts = $Stockouts }
}

function Get-Retail {
    $rows = Get-Content -LiteralPath "$DataFolder/retail-weekly-sales.csv" | ForEach-Object { , $_.Split(',') }
    $flags = Get-Content -LiteralPath "$DataFolder/retail-in-stock.csv" | Select-Object -Skip 1
    $names = $rows | Select-Object -Skip 1 | ForEach-Object { "S$($_[0])-P$($_[1])" }
    $sales = $rows | Select-Object -Skip 1 | ForEach-Object { , [double[]]$_[2..($_.Count - 1)] }
    $stockouts = foreach ($item in 0..($names.Count - 1)) {
        $week = -2
        foreach ($flag in $flags[$item].Split(',')) {
            if ($flag -eq 'False') { [pscustomobject]@{ Name = $names[$item]; Week = $week } }
            $week++
        }
    }
    Get-Series $names $rows[0][2] $sales $stockouts
}

# The series that sell on half of the days, in whole weeks from Monday.
function Get-Pasta {
    $histories = Import-DemandHistory -LiteralPath "$DataFolder/pasta-daily-sales.csv" -Item 'QTY_*' |
        Where-Object { 2 * @($_.Quantity -gt 0).Count -ge $_.Periods }
    $skipped = (8 - [int]$histories[0].Start.DayOfWeek) % 7
    $sales = foreach ($history in $histories) {
        $days = [double[]]$history.Quantity
        , [double[]]$(for ($day = $skipped; $day + 7 -le $days.Count; $day += 7) { [Linq.Enumerable]::Sum([double[]]$days[$day..($day + 6)]) })
    }
    Get-Series $histories.Name $histories[0].Start.AddDays($skipped) $sales @()
}

# The plan sees only the weeks before the one that it orders in.
function Get-Purchases($Series, [int] $Week, [double[]] $Stock, [double[][]] $Coming) {
    $dates = 0..($Week + 1) | ForEach-Object { $Series.First.AddDays(7 * $_).ToString('yyyy-MM-dd') }
    $all = 0..($Series.Names.Count - 1)
    @("Item,$($dates[0..($Week - 1)] -join ',')") + $all.ForEach({ "$($Series.Names[$_]),$($Series.Sales[$_][0..($Week - 1)] -join ',')" }) |
        Set-Content "$scratch/sales.csv"
    @('Name,OnHand') + $all.ForEach({ "$($Series.Names[$_]),$($Stock[$_])" }) | Set-Content "$scratch/items.csv"
    $tables = @{ Released = "$scratch/released.csv" }
    @('Name,Quantity,Due') + $(foreach ($ahead in 0, 1) {
            $all.Where({ $Coming[$ahead][$_] }).ForEach({ "$($Series.Names[$_]),$($Coming[$ahead][$_]),$($dates[$Week + $ahead])" })
        }) | Set-Content $tables.Released
    if ($Series.Stockouts) {
        $tables.Events = "$scratch/events.csv"
        @('Name,Kind,From,To') + $Series.Stockouts.Where({ $_.Week -lt $Week }).ForEach({
                "$($_.Name),Stockout,$($dates[$_.Week]),$($Series.First.AddDays(7 * $_.Week + 6).ToString('yyyy-MM-dd'))"
            }) | Set-Content $tables.Events
    }

    $terms = @{ UnitProfit = 1; HoldingCost = '0.2 per week'; LeadTime = '2 weeks'; Defection = 'LostSales' }
    $plan = New-StockPlan "$scratch/sales.csv" "$scratch/items.csv" @tables @terms -WarningAction Ignore
    $bought = @{}
    $plan.Purchases | ForEach-Object { $bought[$_.Name] = $_.Quantity }
    [double[]]$Series.Names.ForEach({ [double]$bought[$_] })
}

# Six orders in eight weeks, of which the last six count.
function Measure-Window($Series, [int] $Start, [double[]] $Stock, [double[][]] $Coming) {
    $cost = 0.0
    foreach ($played in 0..7) {
        if ($played -lt 6) {
            $Coming += , (Get-Purchases $Series ($Start + $played) $Stock $Coming[$played, ($played + 1)])
        }
        for ($item = 0; $item -lt $Stock.Count; $item++) {
            $left = $Stock[$item] + $Coming[$played][$item] - $Series.Sales[$item][$Start + $played]
            $Stock[$item] = [Math]::Max($left, 0.0)
            $cost += $played -lt 2 ? 0 : $left -gt 0 ? 0.2 * $left : - $left
        }
    }
    $cost
}

function Measure-Earlier([string] $Name, $Series, [int] $End) {
    $costs = foreach ($start in 5..1 | ForEach-Object { $End - 8 * $_ }) {
        [double[]] $usual = $Series.Sales | ForEach-Object { [Math]::Round([Linq.Enumerable]::Average([double[]]$_[($start - 13)..($start - 1)])) }
        Measure-Window $Series $start $usual.Clone() ($usual, $usual)
    }
    $cost = ($costs | Measure-Object -Sum).Sum
    [pscustomobject]@{ Test = "$Name, five windows"; Cost = $cost; Organisers = $organisers[$Name]; Ratio = $cost / $organisers[$Name] }
}

if (-not $DataFolder) {
    Write-Warning 'The buying test is skipped: BACKLOGPS_DATA is not set.'
    return
}

$retail = Get-Retail
$contestWeek = ($contestStart - $retail.First).Days / 7
$results, $failures = @(), @()
if ($Part -contains 'Earlier') {
    $pasta = Get-Pasta
    $results += (Measure-Earlier Retail $retail $contestWeek), (Measure-Earlier Pasta $pasta $pasta.Sales[0].Count)
    if (($results.Ratio | Measure-Object -Average).Average -gt $mostRatio) { $failures += "The mean ratio is above $mostRatio." }
}
if ($Part -contains 'Contest') {
    $opening = Import-Csv -LiteralPath "$DataFolder/retail-opening-stock.csv"
    $cost = Measure-Window $retail $contestWeek $opening.'End Inventory' ([double[]]$opening.'In Transit W+1', [double[]]$opening.'In Transit W+2')
    $results += [pscustomobject]@{ Test = 'Contest'; Cost = $cost; Organisers = $organisers.Contest; Ratio = $cost / $organisers.Contest }
    if ($cost -gt $mostContestCost) { $failures += "The contest costs more than $mostContestCost." }
}

Remove-Item -LiteralPath $scratch -Recurse
$results | Format-Table Test, @{ Name = 'Cost'; Expression = { $_.Cost.ToString('N1') } }, Organisers, @{ Name = 'Ratio'; Expression = { $_.Ratio.ToString('N3') } }
if ($failures) {
    throw ($failures -join ' ')
}
