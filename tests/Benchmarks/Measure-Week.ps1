# What printed orders earn when they are followed to the letter, how near the search comes to proven optima, and how its time grows.
param(
    [Parameter(Mandatory)] [string] $Manifest,
    [string] $DataFolder = $env:BACKLOGPS_DATA,
    [ValidateSet('Speed', 'Pigments', 'Weeks')] [string[]] $Parts = ('Speed', 'Pigments', 'Weeks')
)

. "$PSScriptRoot/Measuring.ps1"
. "$PSScriptRoot/WeeklyTest.ps1"
$PSDefaultParameterValues['New-StockPlan:WarningAction'] = 'Ignore'
$mostMeanLoss, $mostBrokenPromise, $mostJumps = 5.6, 1, 5

# CSPLib's problem 58: the days, the items, each item's due days, the holding cost, the changeover costs and the optimum.
function Measure-Pigments([string] $Path) {
    $numbers = [Collections.Generic.Queue[int]]::new([int[]](-split (Get-Content -LiteralPath $Path -Raw)))
    $days, $count, $start = $numbers.Dequeue(), $numbers.Dequeue(), [datetime]'2026-01-05'
    $orders = foreach ($item in 1..$count) {
        0..($days - 1) | Where-Object { $numbers.Dequeue() } |
            ForEach-Object { @{ Name = "P$item"; Due = $start.AddDays($_); Quantity = 1 } }
    }
    $holding, $costs = $numbers.Dequeue(), @{}
    $changeovers = foreach ($from in 1..$count) {
        foreach ($to in 1..$count) { @{ From = "P$from"; To = "P$to"; ChangeoverCost = ($costs["P$from P$to"] = $numbers.Dequeue()) } }
    }
    $items = 1..$count | ForEach-Object { @{ Name = "P$_"; Line = 'Line'; RunRate = '1 per day'; BatchSize = 1; OnHand = 0 } }
    $given = @{ Items = $items; Lines = @{ Line = 'Line'; 'Hours per week' = 168 }; CustomerOrders = $orders; Changeovers = $changeovers }
    $given += @{ UnitProfit = 1e5; HoldingCost = "$holding per day"; Defection = 'LostSales' }
    $plan = New-StockPlan @given -AsOf $start -OrderHorizon "$days days"

    $cost = $holding * ($plan.Schedule | Where-Object Date -LT $start.AddDays($days) | Measure-Object Stock -Sum).Sum
    $last, $optimum = '', $numbers.Dequeue()
    foreach ($run in $plan.Orders) { $cost, $last = ($cost + $costs["$last $($run.Name)"]), $run.Name }
    $above, $late = (100 * ($cost / $optimum - 1)), @($plan.Deliveries | Where-Object DaysLate -NE 0).Count
    $holds = $late -eq 0 -and $above -le ($days -le 30 ? 0.5 : 3)
    $name = Split-Path $Path -LeafBase
    [pscustomobject]@{ Instance = $name; Days = $days; Cost = $cost; Optimum = $optimum; Above = $above; Late = $late; Holds = $holds }
}

# Each line has 25 items with a synthetic year of sales, and 250 customer orders in the coming four weeks.
function Get-Plant([int] $Lines) {
    $random, $start = [Random]::new(21), [datetime]'2026-01-05'
    $means = 1..(25 * $Lines) | ForEach-Object { 5 + 45 * $random.NextDouble() }
    $names = 1..$means.Count | ForEach-Object { "Item $_" }
    $sales = foreach ($day in -364..-1) {
        $units = foreach ($mean in $means) { [int](-$mean * [Math]::Log(1 - $random.NextDouble())) }
        '{0:yyyy-MM-dd},{1}' -f $start.AddDays($day), ($units -join ',')
    }
    $path = Join-Path $scratch "$Lines.csv"
    [IO.File]::WriteAllLines($path, @("Date,$($names -join ',')") + $sales)
    $items = foreach ($item in 0..($means.Count - 1)) {
        [pscustomobject]@{
            Name = $names[$item]; Line = "Line $($item % $Lines)"; UnitProfit = 1 + $item % 3; RunRate = '80 per hour'
            ChangeoverTime = '30 min'; BatchSize = 25 * ($item % 2); OnHand = [int](10 * $means[$item] * $random.NextDouble())
        }
    }
    $orders = foreach ($order in 0..(10 * $means.Count - 1)) {
        $item = $order % $means.Count
        [pscustomobject]@{ Name = $names[$item]; Due = $start.AddDays($random.Next(28)); Quantity = 1 + $random.Next(3 * $means[$item]) }
    }
    @{
        Sales = Import-DemandHistory -LiteralPath $path; Items = $items; CustomerOrders = $orders
        Lines = 0..($Lines - 1) | ForEach-Object { @{ Line = "Line $_"; Shifts = '06:00-14:00, 14:00-22:00'; WorkingDays = 'Mon-Fri' } }
        HoldingCost = '0.005 per day'; MedianWait = '2 days'; OrderHorizon = '4 weeks'; ReplanEvery = '1 week'
    }
}

$results = @()
try {
    if ('Speed' -in $Parts) {
        $small, $large = (Get-Plant 4), (Get-Plant 40)
        $results += Compare-Work 'Four weeks of 40 lines, against 4' 12 { New-StockPlan @large } { New-StockPlan @small } -Turns 1
        $results | Format-Table | Out-String -Width 120
    }
}
finally { Remove-Item -LiteralPath $scratch -Recurse }

if (-not ($DataFolder -and (Test-Path -LiteralPath $DataFolder))) {
    'The weekly and pigment tests are skipped: set BACKLOGPS_DATA to the folder of public demand files (docs/accuracy.md).'
    $Parts = @()
}

if ('Pigments' -in $Parts) {
    $pigments = Get-ChildItem -LiteralPath "$DataFolder/pigment" -Filter *.psp | ForEach-Object { Measure-Pigments $_.FullName }
    'Cost of the orders, and percent above the proven optimum:'
    $pigments | Format-Table | Out-String -Width 100
    $results += $pigments
}

if ('Weeks' -in $Parts) {
    $cells = @(Measure-Weeks "$DataFolder/supplygraph-sales-orders.csv" '*') + @(Measure-Weeks "$DataFolder/pasta-daily-sales.csv" 'QTY_*')
    $mean = [ordered]@{ Setting = 'mean' }
    'Loss', 'Promised', 'Jumps' | ForEach-Object { $mean[$_] = ($cells.$_ | Measure-Object -Average).Average }
    $isKept = [Math]::Abs($mean.Loss - $mean.Promised) -le $mostBrokenPromise
    $results += [pscustomobject]($mean + @{ Holds = $mean.Loss -le $mostMeanLoss -and $isKept -and $mean.Jumps -le $mostJumps })
    'Margin lost by printed orders and promised by their plans, and levels that jump, in percent (series, load, holding cost):'
    $cells + $results[-1] | Format-Table | Out-String -Width 100
}

if ($results | Where-Object { -not $_.Holds }) { throw 'A target for the week was missed.' }
