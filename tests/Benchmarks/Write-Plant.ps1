# Writes the tables of a synthetic plant, and returns New-StockPlan's arguments for them. At scale 1 it has 100 items on four lines, 300
# bought materials, two years of daily sales, and 1,000 customer orders in the coming four weeks.
param([Parameter(Mandatory)] [string] $Folder, [int] $Scale = 1)

$random, $start, $count = [Random]::new(23), [datetime]'2026-01-05', (100 * $Scale)
$null = New-Item -ItemType Directory -Path $Folder -Force
function Write-Table([string] $Name, [string] $Header, [string[]] $Rows) {
    [IO.File]::WriteAllLines((Join-Path $Folder "$Name.csv"), @($Header) + $Rows)
    "-$Name '$(Join-Path $Folder "$Name.csv")'"
}

$products = 0..($count - 1)
$means = $products | ForEach-Object { 5 + 45 * $random.NextDouble() }
$sales = foreach ($day in -728..-1) {
    $units = foreach ($mean in $means) { [int](-$mean * [Math]::Log(1 - $random.NextDouble())) }
    '{0:yyyy-MM-dd},{1}' -f $start.AddDays($day), ($units -join ',')
}
Write-Table Sales "Date,$(($products | ForEach-Object { "Item $_" }) -join ',')" $sales

# Each product takes three materials of its own and one of its neighbour's. Some materials are too short for the first weeks.
$made = foreach ($item in $products) {
    "Item $item,$(5 + $item % 3),4,$([int](10 * $means[$item] * $random.NextDouble())),Line $($item % (4 * $Scale)),80,30,$(25 * (1 + $item % 2)),,"
}
$bought = foreach ($part in 0..(3 * $count - 1)) {
    $onHand = [int]($means[[Math]::Floor($part / 3)] * (15 + 60 * $random.NextDouble()))
    "Part $part,,1,$onHand,,,,50,$(3 + $part % 12),Supplier $($part % 20)"
}
Write-Table Items 'Name,Price,Unit cost,On hand,Line,Run rate per hour,Changeover time (minutes),Batch size,Lead time (days),Supplier' ($made + $bought)

$bill = foreach ($item in $products) { 0..3 | ForEach-Object { "Item $item,Part $((3 * $item + $_) % (3 * $count)),1" } }
Write-Table Materials 'Parent,Component,Quantity' $bill
Write-Table Lines 'Line,Shifts,Working days' (0..(4 * $Scale - 1) | ForEach-Object { "Line $_,""06:00-14:00, 14:00-22:00"",Mon-Fri" })

$orders = foreach ($item in 0..(10 * $count - 1) | ForEach-Object { $_ % $count }) {
    'Item {0},{1:yyyy-MM-dd},{2}' -f $item, $start.AddDays($random.Next(28)), (1 + $random.Next(3 * $means[$item]))
}
Write-Table CustomerOrders 'Name,Due,Quantity' $orders
"-CarryingRate 0.25 -MedianWait '2 days' -OrderHorizon '4 weeks' -ReplanEvery '1 week' -WarningAction Ignore"
