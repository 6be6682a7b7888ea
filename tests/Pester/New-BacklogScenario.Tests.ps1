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
}
