# The time that a plan takes, against R's forecast of the same series, and as the items grow. All sales are synthetic.
param([Parameter(Mandatory)] [string] $Manifest, [int[]] $Sizes = (200, 2000))

. "$PSScriptRoot/Measuring.ps1"

# Three years of days with a weekday pattern, a season of its own for each item, and noise. A script would take minutes to write them.
Add-Type -TypeDefinition @'
using System; using System.IO; using System.Linq;
public static class SeasonalFactory {
    public static void Write(string sales, string items, int count) {
        var random = new Random(1);
        var shapes = Enumerable.Range(0, count)
            .Select(_ => (Mean: 10 + 90 * random.NextDouble(), Swing: 0.2 + 0.6 * random.NextDouble(), Peak: 365 * random.NextDouble())).ToArray();
        double[] weekdays = { 0.6, 1.0, 0.9, 1.0, 1.0, 1.2, 1.3 };
        File.WriteAllLines(sales, Enumerable.Range(0, 1096).Select(day => {
            var date = new DateTime(2023, 1, 1).AddDays(day);
            var cells = shapes.Select(shape => (int)(shape.Mean * weekdays[(int)date.DayOfWeek] * (0.5 + random.NextDouble())
                * (1 + shape.Swing * Math.Cos(2 * Math.PI * (day - shape.Peak) / 365.25))));
            return FormattableString.Invariant($"{date:yyyy-MM-dd},{string.Join(",", cells)}");
        }).Prepend("Date," + string.Join(",", shapes.Select((_, item) => $"Item {item + 1}"))));
        File.WriteAllLines(items, shapes.Select((shape, item) =>
            $"Item {item + 1},10,6,0.25,{(int)(9 * shape.Mean)},{(int)(14 * shape.Mean)},{(int)(10 * shape.Mean)}")
            .Prepend("Name,Price,Unit cost,Carrying rate,Capacity per week,Current level,On hand"));
    }
}
'@

function Get-PlanCommand([int] $Count, [switch] $WithEvents) {
    $events = $WithEvents ? "-Events '$scratch/events$Count.csv'" : ''
    "New-StockPlan '$scratch/sales$Count.csv' '$scratch/items$Count.csv' $events -MedianWait '2 days' -WarningAction Ignore |
        Export-StockPlan '$scratch/plan.xlsx', '$scratch/plan.html' -Force"
}

# Ten for each item: stockouts, one-offs, and promotions in the past and ahead, with and without an uplift.
function Write-Event([int] $Count) {
    $random = [Random]::new(2)
    $kinds = 'Stockout', 'Promotion', 'OneOff', 'Promotion', 'Stockout', 'Promotion', 'Promotion', 'Promotion', 'Promotion', 'Promotion'
    $rows = foreach ($item in 1..$Count) {
        foreach ($place in 0..9) {
            $from = ([datetime]'2023-01-01').AddDays(138 * $place + $random.Next(100))
            'Item {0},{1},{2:yyyy-MM-dd},{3:yyyy-MM-dd},{4}' -f $item, $kinds[$place], $from, $from.AddDays($random.Next(14)), ($place -eq 9 ? '40%' : '')
        }
    }
    Set-Content "$scratch/events$Count.csv" (, 'Name,Kind,From,To,Uplift' + $rows)
}

function Get-PlantCommand([int] $Scale) {
    "New-StockPlan $(& "$PSScriptRoot/Write-Plant.ps1" "$scratch/plant$Scale" $Scale) |
        Export-StockPlan '$scratch/plan.xlsx', '$scratch/plan.html' -Force"
}

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[Math]::Floor($Values.Count / 2)] }

# The seconds that the forecasts alone take, without starting R, loading the package or reading the file.
function Measure-Peer {
    Set-Content "$scratch/peer.R" @'
suppressMessages(library(forecast))
sales <- read.csv(commandArgs(TRUE)[1])[-1]
cat(round(1000 * system.time(for (item in sales) stlf(msts(item, seasonal.periods = c(7, 365.25)), h = 365))[["elapsed"]]))
'@
    [double](Rscript "$scratch/peer.R" "$scratch/sales200.csv") / 1000
}

try {
    $Sizes + 200 | Sort-Object -Unique | ForEach-Object { [SeasonalFactory]::Write("$scratch/sales$_.csv", "$scratch/items$_.csv", $_); Write-Event $_ }

    $hasPeer = (Get-Command Rscript -ErrorAction Ignore) -and (Rscript -e 'cat(requireNamespace("forecast", quietly = TRUE))' 2>$null) -eq 'TRUE'
    $plant = Get-PlantCommand 1
    $ratios = & {
        if ($hasPeer) {
            $turns = 1..3 | ForEach-Object {
                [pscustomobject]@{ Peer = Measure-Peer; Items = Measure-Fresh (Get-PlanCommand 200); Plant = Measure-Fresh $plant }
            }
            New-Ratio '200 items to both files, against stlf' (Get-Median $turns.Items.Seconds) (Get-Median $turns.Peer) 0.12
            New-Ratio "A plant's four weeks, against stlf" (Get-Median $turns.Plant.Seconds) (Get-Median $turns.Peer) 1
        }
        else {
            Write-Host "The ratio to stlf is skipped: R with its forecast package is not installed."
        }

        $small, $large = (Measure-Fresh $plant), (Measure-Fresh (Get-PlantCommand 10))
        New-Ratio 'Ten times that plant, in seconds' $large.Seconds $small.Seconds 12
        New-Ratio 'Ten times that plant, in MB' $large.MB $small.MB 12

        $with, $without = (Get-PlanCommand 200 -WithEvents), (Get-PlanCommand 200) | ForEach-Object { [scriptblock]::Create($_) }
        Compare-Work '200 items with 2,000 events, against none' 1.2 $with $without

        $costs = Import-Csv "$scratch/items200.csv" | Select-Object Name, @{ Name = 'Capacity'; Expression = { $_.'Capacity per week' / 7 } }
        $solve = {
            $script:histories = Import-DemandHistory "$scratch/sales200.csv"
            $script:levels = $histories | ConvertTo-DemandModel -WarningAction Ignore |
                New-BacklogScenario -ItemTable $costs -UnitProfit 4 -HoldingCost 0.004 -MedianWait 2 | Find-HedgingPoint
        }
        $report = { $levels | Export-BacklogReport "$scratch/report.html" -History $histories -Force }
        Compare-Work 'Report with history, against read, fit and solve' 3 $report $solve -Turns 7
    }
    $ratios | Format-Table | Out-String -Width 120

    'From the files to both outputs, in a new process:'
    $Sizes | ForEach-Object { Measure-Fresh (Get-PlanCommand $_) | Add-Member Items $_ -PassThru } | Format-Table Items, Seconds, MB | Out-String

    'The same with ten events for each item:'
    $Sizes | ForEach-Object { Measure-Fresh (Get-PlanCommand $_ -WithEvents) | Add-Member Items $_ -PassThru } |
        Format-Table Items, Seconds, MB | Out-String
}
finally {
    Remove-Item -LiteralPath $scratch -Recurse -Force
}

if ($ratios | Where-Object { -not $_.Holds }) { throw 'A target for the speed of a plan was missed.' }
