# How the time to plan grows with bought items and materials, and with the depth of a bill whose parts are shared.
param([Parameter(Mandatory)] [string] $Manifest, [int] $Turns = 3)

. "$PSScriptRoot/Measuring.ps1"

# Each product takes three parts of the level below, and so on down. The lowest are bought, and too few are on hand.
function New-Bill([int] $Width, [int] $Depth) {
    $items = foreach ($level in 0..$Depth) {
        0..($Width - 1) | ForEach-Object {
            $sold = $level -eq 0 ? "$(10 + $_ % 7),$(2 + $_ % 3)" : ','
            "L$level-$_,$sold,$($level -eq $Depth ? ',7 days' : '200,'),$(20 + $_ % 50)"
        }
    }
    $rows = foreach ($level in 1..$Depth) {
        foreach ($parent in 0..($Width - 1)) { 0..2 | ForEach-Object { "L$($level - 1)-$parent,L$level-$(($parent + $_) % $Width),0.33" } }
    }
    $tables = @{ Items = "$scratch/items-$Width-$Depth.csv"; Materials = "$scratch/bill-$Width-$Depth.csv" }
    @('Name,Demand per day,UnitProfit,Capacity per day,LeadTime,OnHand') + $items | Set-Content $tables.Items
    @('Parent,Component,Quantity') + $rows | Set-Content $tables.Materials
    $tables + @{ HoldingCost = '0.01 per day'; Defection = 'LostSales'; WarningAction = 'Ignore' }
}

$small, $wide, $shallow, $deep = (New-Bill 20 2), (New-Bill 200 2), (New-Bill 3 4), (New-Bill 3 49)
$results = @(
    Compare-Work '600 items and materials, against 60' 13 { New-StockPlan @wide } { New-StockPlan @small } $Turns
    Compare-Work '50 levels and 3^49 paths, against 5 levels' 15 { New-StockPlan @deep } { New-StockPlan @shallow } $Turns
)

Remove-Item -LiteralPath $scratch -Recurse
$results | Format-Table
if ($results.Holds -contains $false) {
    throw 'Materials take too long to plan.'
}
