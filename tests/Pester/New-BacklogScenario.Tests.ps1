BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'New-BacklogScenario' {
    It 'takes the other ways of saying an input' {
        $plant = New-BacklogScenario -Sku A -MuL 1 -MuH 2 -MeanLowDuration 20 -LambdaHL 0.1 -Capacity 1.5 -UnitProfit 3 -HoldingCost '0,25' `
            -MedianWait 6 -MeanTimeToFailure 10 -MeanTimeToRepair 2
        $plant.Name, $plant.LowToHighRate, $plant.HoldingCost, $plant.FailureRate, $plant.RepairRate | Should -Be 'A', 0.05, 0.25, 0.1, 0.5
        $plant.Defection | Should -Be 'Sigmoid Median=6 Epsilon=0.01 Unit=LeadTime'
    }

    It 'copies a row, and a parameter replaces every way of saying its input' {
        $copy = Get-Row @{ Defection = $null; MedianBacklog = 2 } | New-BacklogScenario -MeanLowDuration 4 -Defection LostSales
        $copy.LowToHighRate, $copy.HighToLowRate, $copy.Defection | Should -Be 0.25, 0.05, 'LostSales'
    }

    It 'keeps the name and time unit of a piped model, and lets one of its rates be changed' {
        $plant = New-DemandModel 1, 5 '0|0.1/0.3|0' -Name Widget -TimeUnit week | New-BacklogScenario -HighDemand 6 -Capacity 3 -UnitProfit 1 -HoldingCost 1 -MedianWait 1
        $plant.Name, $plant.TimeUnit, $plant.LowDemand, $plant.HighDemand, $plant.Demand | Should -Be 'Widget', 'week', 1, 6, $null
    }

    It 'leaves the four rates empty for more than two states' {
        $General.LowDemand, $General.Demand | Should -Be $null, $ThreeStates
    }

    It 'cannot be changed' {
        { $Base.Capacity = 1 } | Should -Throw '*ReadOnly*'
    }

    It 'refuses a Capacity of <Value>' -ForEach @(
        @{ Value = [double]::NaN; Message = '*finite*' }, @{ Value = 'Infinity'; Message = '*not a number*' }
        @{ Value = ''; Message = '*not a number*' }, @{ Value = '1,500'; Message = '*1.5 or 1500*' }, @{ Value = 1, 5; Message = '*list*' }
    ) {
        { $Base | New-BacklogScenario -Capacity $Value } | Should -Throw $Message
    }

    It 'joins models to a table by name, and reports what has no partner' {
        $costs = "Item,Capacity,UnitProfit,HoldingCost`n b ,4,2,0.5`nA,3,1,0.1`nD,1,1,1" | ConvertFrom-Csv
        $outcome = Get-Outcome { 'A', 'B', 'C' | ForEach-Object { New-DemandModel 1, 5 '0|1/1|0' -Name $_ } | New-BacklogScenario -ItemTable $costs -MedianWait 2 -UnitProfit 9 }
        $outcome.Rows.Capacity | Should -Be 3, 4
        $outcome.Rows.UnitProfit | Should -Be 9, 9
        $outcome.Ids | Should -Be ItemNotFound
        $outcome.Warnings | Should -BeLike "*'D'*"
    }

    It 'warns when the table replaces the demand of a model' {
        (Get-Outcome { New-DemandModel 1, 5 '0|1/1|0' -Name Base | New-BacklogScenario -ItemTable $Base }).Warnings | Should -BeLike '*replaces that of the piped models*'
    }

    It 'warns that a new time unit converts nothing' {
        (Get-Outcome { $Base | New-BacklogScenario -TimeUnit day | New-BacklogScenario -TimeUnit week }).Warnings | Should -BeLike '*converts no*'
    }

    It 'warns once that <Name> of 22% is an amount' -ForEach @{ Name = 'HoldingCost' }, @{ Name = 'Capacity' }, @{ Name = 'Demand' } {
        $given = @{ $Name = '22%' }
        $outcome = Get-Outcome { $Base, $Base | New-BacklogScenario @given | New-BacklogScenario -UnitProfit 0.22 }
        $outcome.Warnings | Should -HaveCount 1
        $outcome.Warnings | Should -BeLike "-$Name has '22%', but is an amount*"
        $outcome.Rows[0].$Name | Should -Be 0.22
    }

    It 'takes a percentage for a share without a word' {
        (Get-Outcome { $Base | New-BacklogScenario -MinimumFillRate 20% -Defection (New-DefectionFunction -Median 5 -Epsilon 2%) }).Warnings | Should -BeNullOrEmpty
    }

    It 'gives the mean demand, and never reads a stale one' {
        Assert-Near $Base.MeanDemand 0.9
        $stored = $Base | ConvertTo-Csv | ConvertFrom-Csv
        $stored.HighDemand = 2.7
        $outcome = Get-Outcome { $stored | New-BacklogScenario }
        Assert-Near $outcome.Rows[0].MeanDemand 1.5
        $outcome.Warnings | Should -BeNullOrEmpty
    }

    Context 'with a table of items' {
        BeforeAll {
            function Join-Table([object[]] $Items, [string[]] $Lines) {
                $Items | ForEach-Object { Get-Row ($_ -is [string] ? @{ Name = $_ } : $_) } | New-BacklogScenario -ItemTable ($Lines | ConvertFrom-Csv)
            }
        }

        It 'keeps the level in use, also through a file' {
            $scenarios = Join-Table 'A', 'B' 'Name,HedgingPoint', 'A,', 'B,7'
            $scenarios | Should -BeOfType BacklogPS.BacklogScenario
            $best = ($Base | Find-HedgingPoint).HedgingPoint
            ($scenarios | Measure-HedgingPoint).HedgingPoint | Should -Be $best, 7
            ($scenarios | ConvertTo-Csv | ConvertFrom-Csv | Measure-HedgingPoint).HedgingPoint | Should -Be $best, 7
            ($scenarios | Find-HedgingPoint).HedgingPoint | Should -Be $best, $best
        }

        It 'refuses an unreadable level only where it is needed' {
            Join-Table 'A' 'Name,HedgingPoint', 'A,ask' | Find-HedgingPoint | Should -HaveCount 1
            Assert-OneError { Join-Table 'A' 'Name,HedgingPoint', 'A,ask' | Measure-HedgingPoint } UnreadableValue "*HedgingPoint has 'ask'*"
        }

        It 'joins by the Sku or the Name, and keeps the name that was piped' {
            $scenarios = Join-Table 'W-1', 'Gasket' 'Sku,Name,Capacity', 'W-1,Widget,2', 'G-1,Gasket,3'
            $scenarios.Name | Should -Be 'W-1', 'Gasket'
            $scenarios.Capacity | Should -Be 2, 3
            $scenario = Join-Table @{ Name = 'Widget'; Sku = 'W-1' } 'Sku,Capacity', 'W-1,2'
            $scenario.Name, $scenario.Capacity | Should -Be 'Widget', 2
        }

        It 'tells two products of one name apart by their Skus' {
            $table = 'Sku,Name,Capacity', '1,Bolt,2', '2,Bolt,3'
            (Join-Table @{ Name = 'Bolt'; Sku = 2 } $table 3>$null).Capacity | Should -Be 3
            Assert-OneError { Join-Table 'Bolt' $table } ConflictingValues "*2 rows for 'Bolt'*"
            Assert-OneError { Join-Table @{ Name = 'Bolt'; Sku = 9 } $table } ItemNotFound "*'Bolt' with the Sku '9'*"
        }
    }

    Context 'with demand fitted to weeks' {
        BeforeAll {
            $weekly = Import-DemandHistory "$Examples/Data/orders.csv" -Item Widget -Period Week 3>$null | ConvertTo-DemandModel
            $plant = @{ Capacity = 6000; UnitProfit = 42; HoldingCost = 0.35 }
        }

        It 'gives <Count> warnings for <Curve>' -ForEach @(
            @{ Curve = 'Sigmoid Median=0.3 Unit=LeadTime'; Count = 1 }, @{ Curve = 'LostSales'; Count = 1 }, @{ Curve = 'Limit Threshold=5000'; Count = 1 }
            @{ Curve = 'Sigmoid Median=1 Unit=LeadTime'; Count = 0 }, @{ Curve = 'Limit Threshold=6000'; Count = 0 }, @{ Curve = 'Patient'; Count = 0 }
        ) {
            $warnings = (Get-Outcome { $weekly, $weekly | New-BacklogScenario @plant -Defection $Curve }).Warnings
            @($warnings -like '*patience is shorter*one week*-Period Day*') | Should -HaveCount $Count
        }

        It 'warns of short patience however the model comes' -ForEach @(
            { New-BacklogScenario @plant -Demand $weekly -MedianWait 0.3 }
            { $weekly | ConvertTo-Csv | ConvertFrom-Csv | New-BacklogScenario @plant -MedianWait 0.3 }
            { $weekly | New-BacklogScenario @plant -MedianWait 2 | New-BacklogScenario -MedianWait 0.3 }
            { $weekly | New-BacklogScenario @plant -MedianWait 2 | Expand-BacklogScenario -Vary @{ Median = 0.2, 0.3 } }
        ) {
            @((Get-Outcome $_).Warnings -like '*patience is shorter*') | Should -HaveCount 1
        }

        It 'does not warn of demand that was given, and not fitted' {
            (Get-Outcome { $weekly | New-BacklogScenario @plant -Demand $weekly.Demand -MedianWait 0.3 }).Warnings | Should -BeNullOrEmpty
        }
    }
}
