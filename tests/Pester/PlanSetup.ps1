# A year of steady, synthetic sales of two items, and their costs as a planner keeps them.

$Sales = & {
    $random = [Random]::new(11)
    $isHigh = @{ Bolt = $false; Nut = $false }
    $lines = foreach ($day in 0..364) {
        foreach ($item in 'Bolt', 'Nut') {
            $isHigh[$item] = $random.NextDouble() -lt ($isHigh[$item] ? 0.6 : 0.12)
            '{0:yyyy-MM-dd},{1},{2}' -f ([datetime]'2025-01-01').AddDays($day), $item, (($isHigh[$item] ? 34 : 6) + $random.Next(5))
        }
    }
    New-File sales.csv (@('Date,Item,Quantity') + $lines)
}

$PastaItems = (Get-ChildItem "$Root/tests" -Recurse -Filter pasta-items.xlsx)[0].FullName

# Both items' rows, with some values changed. A $null takes a column out.
function Get-Costs([hashtable] $Changes = @{}) {
    foreach ($name in 'Bolt', 'Nut') {
        $row = [ordered]@{
            Sku = $name; Price = 10; 'Unit cost' = 6; 'Carrying cost' = 0.25; 'Capacity per week' = 140; 'Current stock level' = 30; 'On hand' = 150
        }
        foreach ($key in $Changes.Keys) {
            if ($null -eq $Changes[$key]) { $row.Remove($key) } else { $row[$key] = $Changes[$key] }
        }
        [pscustomobject]$row
    }
}

function New-Plan([hashtable] $Changes = @{}, [hashtable] $More = @{}) {
    New-StockPlan $Sales (Get-Costs $Changes) -MedianWait '2 days' -WarningAction Ignore @More
}
