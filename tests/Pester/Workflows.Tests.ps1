BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Workflows' {
    BeforeAll {
        $results = & {
            Import-Csv "$Reference/optimum.csv", "$Reference/general-optimum.csv" | Find-HedgingPoint
            $General | Find-HedgingPoint -SingleLevel -MinimumFillRate 0.9
            $General | New-BacklogScenario -Demand 1.125 -Capacity 2 -FailureRate 0.1 -RepairRate 0.4 | Find-HedgingPoint -MaximumHedgingPoint 1.125
            Get-Row @{ Capacity = 1.125 } | Find-HedgingPoint -MinimumDemandFillRate 0.975 -MaximumHedgingPoint 1125
        }
        function Get-Answer { $input | Select-Object -Property * -ExcludeProperty HighDemandThreshold | ConvertTo-Json -Compress }
    }

    It 'runs the main job' {
        Import-Csv "$Reference/optimum.csv" | Find-HedgingPoint | Export-Csv "$TestDrive/plan.csv"
        $plan, $expected = (Import-Csv "$TestDrive/plan.csv"), (Import-Csv "$Reference/optimum.csv")
        $plan.Name | Should -Be $expected.Name
        0..($plan.Count - 1) | ForEach-Object { Assert-Near ([double]$plan[$_].HedgingPoint) $expected[$_].HedgingPoint }
        Get-Content -Raw "$TestDrive/plan.csv" | Should -Not -Match 'NaN|Infinity|∞|System\.'
    }

    It 'gives the same answers through <Way>, written in <Writer> and read in <Reader>' -ForEach @(
        foreach ($way in 'Csv', 'Json', 'CliXml') {
            foreach ($pair in ('en-US', 'de-DE'), ('de-DE', 'de-DE'), ('de-DE', 'en-US')) { @{ Way = $way; Writer = $pair[0]; Reader = $pair[1] } }
        }
    ) {
        $stored = Use-Culture $Writer { $results | & "ConvertTo-$Way" -WarningAction Stop }
        Use-Culture $Reader {
            $rows = $stored | & "ConvertFrom-$Way"
            $rows | Find-HedgingPoint -WarningAction Stop | Get-Answer | Should -BeExactly ($results | Get-Answer)
            $rows | Measure-HedgingPoint | Get-Answer | Should -BeExactly ($results | Get-Answer)
        }
    }

    It 'takes curves and models that have been through <_>' -ForEach 'Csv', 'Json', 'CliXml' {
        $way = $_
        $curve, $model = $General.GetDefection(), $General.GetDemand() | ForEach-Object { $_ | & "ConvertTo-$way" | & "ConvertFrom-$way" }
        $copy = $model | New-BacklogScenario -Capacity 1 -UnitProfit 1 -HoldingCost 1 -Defection $curve -WarningAction Stop
        $copy.Demand, $copy.Defection | Should -Be $ThreeStates, $Table
    }

    It 'gives the same answers in a job and in parallel' {
        $fromJob = Start-Job { Import-Module $using:Manifest; $using:results | Find-HedgingPoint } | Receive-Job -Wait -AutoRemoveJob
        $fromJob | Measure-HedgingPoint -WarningAction Stop | Get-Answer | Should -BeExactly ($results | Get-Answer)
        $parallel = $results | ForEach-Object -ThrottleLimit 4 -Parallel { Import-Module $using:Manifest; $_ | Find-HedgingPoint }
        $parallel.Profit | Sort-Object | Should -Be ($results.Profit | Sort-Object)
    }

    It 'stops at the first bad row when errors are set to stop' {
        { (Get-Row @{ Capacity = 0 }), (Get-Row) | Find-HedgingPoint } | Should -Throw -ErrorId 'ValueOutOfRange,*'
    }

    It 'opens <_> as stored by an earlier release, whole' -ForEach @(Get-ChildItem "$PSScriptRoot/../Stored" -Recurse -File -Include scenarios.*, results.* | ForEach-Object { "$($_.Directory.Name)/$($_.Name)" }) {
        $path = "$Root/tests/Stored/$_"
        $rows = switch -Wildcard ($_) { '*.csv' { Import-Csv $path } '*.json' { Get-Content -Raw $path | ConvertFrom-Json } '*.xml' { Import-Clixml $path } }
        $rows | Should -Not -BeNullOrEmpty
        foreach ($row in $rows) {
            $result = $row | Find-HedgingPoint -WarningAction Stop
            foreach ($column in $row.psobject.Properties | Where-Object { "$($_.Value)" -ne '' }) {
                $value = $result.($column.Name)
                if ($value -is [double]) { Assert-Near $value ("$($column.Value)" -replace ',', '.') 1e-7 }
                elseif ($column.Name -ne 'Thresholds') { "$value" | Should -BeExactly "$($column.Value)" }
            }
        }
    }

    It 'opens the plan that release <_> stored, whole, and plans on from it' -ForEach @((Get-ChildItem "$PSScriptRoot/../Stored/*/stored.plan.json").Directory.Name) {
        $plan = Import-StockPlan "$Root/tests/Stored/$_/stored.plan.json"
        foreach ($part in (Get-Content -Raw "$Root/tests/Stored/$_/stored.rows.json" | ConvertFrom-Json).psobject.Properties) {
            $columns = ($part.Value | ConvertFrom-Csv | Select-Object -First 1).psobject.Properties.Name
            Use-Culture '' { $plan.($part.Name) | Select-Object $columns | ConvertTo-Csv } | Should -BeExactly $part.Value
        }
        $plan | Export-StockPlan "$TestDrive/$_.xlsx", "$TestDrive/$_.html"
        Get-Content -Raw "$TestDrive/$_.html" | Should -Match '1 customer order'
        ($plan | Get-DeliveryQuote Jam 100).Date | Should -Be $plan.Start

        $honey = @{ Name = 'Honey'; 'Demand per week' = 120; 'Capacity per week' = 160; UnitProfit = 3; HoldingCost = '1 per year'; OnHand = 80 }
        $next = New-StockPlan -Items $honey -MedianWait '2 days' -Start $plan.Start.AddDays(7) -Previous $plan -WarningAction Ignore
        $next.Changes.Name | Should -Contain Jam
    }

    It 'plans the whole of the workbook that release 0.3.0 gave as a template' {
        $plan = New-StockPlan "$Root/tests/Stored/0.3.0/factory.xlsx" -WarningAction Ignore
        $plan.Items | Should -HaveCount 18
        $plan.Deliveries | Should -HaveCount 5
        $plan.Problems | Where-Object Kind -In BadRow, DoubtfulInput, UnusedInput | Should -BeNullOrEmpty
    }

    It 'plans the whole of the workbook that release 0.2.0 gave as a template' {
        $plan = New-StockPlan "$Root/tests/Stored/0.2.0/factory.xlsx" -WarningAction Ignore
        $plan.Items | Should -HaveCount 12
        $plan.Problems | Where-Object Kind -In BadRow, DoubtfulInput | Should -BeNullOrEmpty
        $plan.Start | Should -Be ([datetime]'2026-08-31')
        $plan.Lines.HoursAvailable | Should -Be 88, 56
        $jam, $mustard, $pesto = $plan.Items[0, 8, 9]
        $jam.Name, $jam.Description, $jam.Line | Should -Be JAM-STR, 'Strawberry jam 340 g', Jars
        Assert-Near ($jam.StockValue / $jam.Space) (14.9 * 96)
        Assert-Near $jam.CurrentStockValue (14.9 * $jam.CurrentLevel)
        $plan.Orders | Where-Object Line -EQ Jars | ForEach-Object { $_.Quantity % 48 } | Sort-Object -Unique | Should -Be 0
        ($plan.Schedule | Where-Object { $_.Name -eq $mustard.Name -and $_.Date -eq '2026-10-12' }).Forecast | Should -Be 140
        $pesto.DaysOfCover | Should -BeLessOrEqual 21
    }

    It 'makes the same plan on one core as on all' {
        $script = "Import-Module '$Manifest'; `$plan = New-StockPlan '$Examples/Data/factory.xlsx' -Horizon '4 weeks' -WarningAction Ignore
            'Items', 'Schedule', 'Orders', 'Purchases', 'Lines' | ForEach-Object { `$plan.`$_ | ConvertTo-Csv }"
        $before, $env:DOTNET_PROCESSOR_COUNT = $env:DOTNET_PROCESSOR_COUNT, 1
        try { $alone = Invoke-Fresh $script } finally { $env:DOTNET_PROCESSOR_COUNT = $before }
        $alone | Should -BeExactly (& ([scriptblock]::Create($script)))
    }
}
