# The cost of the cmdlets against that of PowerShell's own, each as a ratio within this run.
param([Parameter(Mandatory)] [string] $Manifest)

. "$PSScriptRoot/Measuring.ps1"

# Every scenario differs from every other, in its curve too.
function Get-Scenario([int] $Count, [string] $Steps) {
    $plant = New-BacklogScenario -LowDemand 0.3 -HighDemand 1.5 -LowToHighRate 0.05 -HighToLowRate 0.05 `
        -Capacity 0.6 -UnitProfit 3 -HoldingCost 0.1 -Defection "Sigmoid Median=5 $Steps"
    $plant | Expand-BacklogScenario -Vary ([ordered]@{
            Capacity = 1..($Count / 1000) | ForEach-Object { 0.5 + $_ * 700 / $Count }
            Median   = 1..1000 | ForEach-Object { 2 + $_ / 100 }
        })
}

# The nine columns that a product list needs.
function Write-ProductFile([string] $Path, [int] $Count) {
    Get-Scenario $Count 'Steps=50' |
        Select-Object Name, LowDemand, HighDemand, LowToHighRate, HighToLowRate, Capacity, UnitProfit, HoldingCost, Defection | Export-Csv $Path
}

function Write-OrderFile([string] $Path, [int] $Count, [switch] $Shuffled) {
    $random = [Random]::new(1)
    $days = 0..999 | ForEach-Object { [datetime]::new(2022, 1, 1).AddDays($_).ToString('yyyy-MM-dd') }
    $file = [IO.StreamWriter]::new($Path)
    $file.NewLine = $Shuffled ? "`r`n" : "`n"
    $file.WriteLine('Date,Item,Quantity')
    for ($line = 0; $line -lt $Count; $line++) {
        $day = $Shuffled ? $random.Next(1000) : [Math]::Floor(1000 * $line / $Count)
        $file.WriteLine("$($days[$day]),Item $($random.Next(200)),$($random.Next(1, 50))")
    }
    $file.Dispose()
}

# Lots of 200 items in eight warehouses, each with its expiry date.
function Write-StockFile([string] $Path, [int] $Count) {
    $random = [Random]::new(1)
    $days = 0..364 | ForEach-Object { [datetime]::new(2026, 1, 1).AddDays($_).ToString('yyyy-MM-dd') }
    $file = [IO.StreamWriter]::new($Path)
    $file.WriteLine('Item,Warehouse,Lot,Expiry date,On hand')
    for ($line = 0; $line -lt $Count; $line++) {
        $file.WriteLine("Item $($random.Next(200)),W$($random.Next(8)),L$line,$($days[$random.Next(365)]),$($random.Next(1, 50))")
    }
    $file.Dispose()
}

function Measure-Growth([string] $Name, [string] $Command, [string[]] $Files) {
    $small, $large = $Files | ForEach-Object { Measure-Fresh ($Command -f $_) }
    [pscustomobject]@{ Work = $Name; TimeRatio = $large.Seconds / $small.Seconds; SmallMB = $small.MB; LargeMB = $large.MB }
}

try {
    $ratios = & {
        $typed = [object[]](Get-Scenario 200000 'Steps=50').psobject.BaseObject
        Compare-Work '200,000 scenarios, 50 steps' 6 { $typed | Find-HedgingPoint | Out-Null } { $typed | Write-Output | Out-Null }
        $typed = [object[]](Get-Scenario 200000).psobject.BaseObject
        Compare-Work '200,000 scenarios, smooth' 40 { $typed | Find-HedgingPoint | Out-Null } { $typed | Write-Output | Out-Null } -Turns 3
        $typed = $null

        Write-ProductFile "$scratch/products.csv" 100000
        Get-Scenario 100000 'Steps=50' | Export-Csv "$scratch/scenarios.csv"
        foreach ($kind in 'products', 'scenarios') {
            $plan = { Import-Csv "$scratch/$kind.csv" | Find-HedgingPoint | Export-Csv "$scratch/plan.csv" }
            & $plan
            Compare-Work "CSV to CSV, 100,000 $kind" 2 $plan { Import-Csv "$scratch/plan.csv" | Export-Csv "$scratch/again.csv" } -Turns 3
        }

        Write-OrderFile "$scratch/orders.csv" 1000000
        Write-OrderFile "$scratch/shuffled.csv" 1000000 -Shuffled
        foreach ($kind in 'orders', 'shuffled') {
            $file = "$scratch/$kind.csv"
            Compare-Work "1,000,000 lines, $kind" 0.5 { $null = Import-DemandHistory $file } { Import-Csv $file > $null } -Turns 9
        }

        Write-StockFile "$scratch/stock.csv" 1000000
        $items = 0..199 | ForEach-Object { @{ Name = "Item $_"; Demand = 10; Capacity = 20; UnitProfit = 4; HoldingCost = 0.01 } }
        $plan = { $null = New-StockPlan -Items ($items + "$scratch/stock.csv") -AsOf 2026-01-01 -Defection LostSales -WarningAction Ignore }
        Compare-Work '1,000,000 lots of stock, planned' 3 $plan { Import-Csv "$scratch/stock.csv" > $null } -Turns 3

        $solve = "Import-Module '$Manifest'; `$null = New-BacklogScenario -LowDemand 0.3 -HighDemand 1.5 -LowToHighRate 0.05 -HighToLowRate 0.05 " +
            '-Capacity 0.6 -UnitProfit 3 -HoldingCost 0.1 -MedianBacklog 5 | Find-HedgingPoint'
        Compare-Work 'Start, import and one solve' 2 { Invoke-PowerShell '-Command', $solve } { Invoke-PowerShell '-Command', 'exit' } -Turns 11
    }
    $ratios | Format-Table | Out-String -Width 100

    'At ten times the rows:'
    Write-ProductFile "$scratch/more-products.csv" 1000000
    Write-OrderFile "$scratch/more-orders.csv" 10000000
    & {
        Measure-Growth 'CSV to CSV' "Import-Csv '$scratch/{0}' | Find-HedgingPoint | Export-Csv '$scratch/again.csv'" 'products.csv', 'more-products.csv'
        Measure-Growth 'Order lines' "Import-DemandHistory '$scratch/{0}'" 'orders.csv', 'more-orders.csv'
    } | Format-Table | Out-String -Width 100
}
finally {
    Remove-Item -LiteralPath $scratch -Recurse -Force
}
