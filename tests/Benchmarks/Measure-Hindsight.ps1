# The profit that each way of choosing one level loses against the best level in hindsight, when both know the whole series.
# That tests the demand model alone. Measure-Rolling.ps1 tests on demand that was not seen.
param([Parameter(Mandatory)] [string] $Manifest, [string] $DataFolder = $env:BACKLOGPS_DATA)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Manifest

if (-not $DataFolder -or -not (Test-Path -LiteralPath $DataFolder)) {
    return 'The hindsight benchmark is skipped: set BACKLOGPS_DATA to the folder of public demand files (docs/accuracy.md).'
}

function Get-Level([double[]] $Quantity, [hashtable] $Plant) {
    $mean = [Linq.Enumerable]::Average($Quantity)
    $deviation = ($Quantity | Measure-Object -StandardDeviation).StandardDeviation
    $fitted = foreach ($states in 2..4) {
        , $Quantity | ConvertTo-DemandModel -States $states -WarningAction Ignore |
            New-BacklogScenario @Plant | Find-HedgingPoint -SingleLevel
    }
    [ordered]@{
        TwoStates   = $fitted[0].HedgingPoint
        ThreeStates = $fitted[1].HedgingPoint
        FourStates  = $fitted[2].HedgingPoint
        NoStock     = 0
        Cover14Days = 14 * $mean
        SafetyStock = 1.65 * [Math]::Sqrt(2) * $deviation
    }
}

function Get-Loss([double[]] $Quantity, [hashtable] $Plant) {
    $scenario = New-BacklogScenario @Plant -Demand 1
    $best = ($scenario | Find-HedgingPoint -History $Quantity).Profit
    $losses = [ordered]@{}
    foreach ($rule in (Get-Level $Quantity $Plant).GetEnumerator()) {
        $losses[$rule.Key] = 100 * (1 - ($scenario | Invoke-BacklogSimulation -History $Quantity -HedgingPoint $rule.Value).Profit / $best)
    }
    [pscustomobject]$losses
}

$cases = foreach ($file in @{ Name = 'supplygraph-sales-orders'; Item = '*' }, @{ Name = 'pasta-daily-sales'; Item = 'QTY_*' }) {
    $path = Join-Path $DataFolder "$($file.Name).csv"
    $rows = (Get-Content -LiteralPath $path).Count - 1
    $histories = Import-DemandHistory -LiteralPath $path -Item $file.Item | Where-Object { 2 * @($_.Quantity -gt 0).Count -ge $rows }
    foreach ($history in $histories) {
        $all = [double[]]@($history.Quantity)
        foreach ($factor in 1.15, 1.4) {
            foreach ($holding in 0.002, 0.01) {
                $plant = @{ Capacity = $factor * $history.Total / $all.Count; UnitProfit = 1; HoldingCost = $holding }
                $plant.Defection = 'Limit Threshold=2 Unit=LeadTime'
                [pscustomobject]@{
                    Setting = "$($file.Name.Split('-')[0]) $factor $holding"
                    Holding = "both files, holding $holding"
                    Loss    = Get-Loss $all $plant
                }
            }
        }
    }
}

$whole = @{ Name = "all $($cases.Count / 4) series"; Group = $cases }
'Mean profit lost against hindsight, in percent, in sample (file, capacity over mean demand, holding cost):'
@($cases | Group-Object Setting) + @($cases | Group-Object Holding) + $whole | ForEach-Object {
    $means = [ordered]@{ Setting = $_.Name }
    foreach ($rule in $cases[0].Loss.psobject.Properties.Name) {
        $means[$rule] = ($_.Group.Loss.$rule | Measure-Object -Average).Average
    }
    [pscustomobject]$means
} | Format-Table | Out-String -Width 100
