BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Reading rows' {
    It 'names the row, the column and the text for <Id>: <Message>' -ForEach @(
        @{ Changes = @{ Capacity = '' }; Id = 'MissingValue'; Message = 'Capacity is missing*' }
        @{ Changes = @{ Defection = $null }; Id = 'MissingValue'; Message = 'Defection is missing*MedianWait*' }
        @{ Changes = @{ BacklogCost = 'abc' }; Id = 'UnreadableValue'; Message = "BacklogCost has 'abc'*" }
        @{ Changes = @{ Capacity = 'NaN' }; Id = 'UnreadableValue'; Message = "Capacity has 'NaN'*" }
        @{ Changes = @{ Capacity = $true }; Id = 'UnreadableValue'; Message = "Capacity has 'True'*" }
        @{ Changes = @{ Capacity = [double]::PositiveInfinity }; Id = 'ValueOutOfRange'; Message = 'Capacity*finite*' }
        @{ Changes = @{ Capacity = '1,500' }; Id = 'AmbiguousNumber'; Message = "Capacity has '1,500', which could be 1.5 or 1500*" }
        @{ Changes = @{ HighDemand = 0.2 }; Id = 'ValueOutOfRange'; Message = 'HighDemand (0.2) is below LowDemand (0.3)*' }
        @{ Changes = @{ LowToHighRate = 0 }; Id = 'ValueOutOfRange'; Message = 'LowToHighRate (0) must be above 0*' }
        @{ Changes = @{ HoldingCost = -1 }; Id = 'ValueOutOfRange'; Message = 'HoldingCost (-1) must be 0 or more*' }
        @{ Changes = @{ MinimumFillRate = 120 }; Id = 'ValueOutOfRange'; Message = "MinimumFillRate has '120'*" }
        @{ Changes = @{ MeanLowDuration = 10 }; Id = 'ConflictingValues'; Message = 'LowToHighRate (0.05) and MeanLowDuration (10)*' }
        @{ Changes = @{ 'Holding Cost' = 5 }; Id = 'ConflictingValues'; Message = '*same column*' }
        @{ Changes = @{ Demand = 1 }; Id = 'ConflictingValues'; Message = 'Demand (1) disagrees*' }
        @{ Changes = @{ FailureRate = 1 }; Id = 'MissingValue'; Message = 'RepairRate is missing*' }
        @{ Changes = @{ Defection = 'Sigmod Median=5' }; Id = 'InvalidDefection'; Message = "Defection 'Sigmod Median=5'*Sigmoid*" }
        @{ Changes = @{ Defection = 'Sigmoid Median=5 Steps=1e6' }; Id = 'LimitExceeded'; Message = '*100,000*' }
    ) {
        $bad = Get-Row ($Changes + @{ Name = 'Bad' })
        $outcome = Get-Outcome { (Get-Row @{ Name = 'A' }), $bad, (Get-Row @{ Name = 'C' }) | Find-HedgingPoint }
        $outcome.Rows.Name | Should -Be 'A', 'C'
        $outcome.Ids | Should -Be @($Id)
        "$($outcome.Errors[0])" | Should -BeLike "Row 2 (Bad): $Message"
        $outcome.Errors[0].TargetObject.Name | Should -Be 'Bad'
    }

    It 'reads 1,500 as <Expected> beside <Other>' -ForEach @{ Other = '0,1'; Expected = 1.5 }, @{ Other = '0.1'; Expected = 1500 } {
        (Get-Row @{ Capacity = '1,500'; HoldingCost = $Other } | Find-HedgingPoint).Capacity | Should -Be $Expected
    }

    It 'warns once about a near miss, and points to it when the value is needed' {
        $outcome = Get-Outcome { 1..3 | ForEach-Object { Get-Row @{ BacklogCosts = 1; Supplier = 'x' } } | Find-HedgingPoint }
        $outcome.Warnings | Should -Be @("The column 'BacklogCosts' is ignored. Is it meant to be BacklogCost?")
        (Get-Outcome { Get-Row @{ MTBF = 10 } | Find-HedgingPoint }).Warnings | Should -BeLike '*MeanTimeToFailure*'
        Assert-OneError { Get-Row @{ HoldingCost = $null; HoldingCosts = 1 } | Find-HedgingPoint } MissingValue "*Is 'HoldingCosts' meant*"
    }

    It 'carries nothing over from one row to the next' {
        $results = (Get-Row @{ BacklogCost = 1; MaximumHedgingPoint = 1 }), (Get-Row @{ Name = $null }) | Find-HedgingPoint
        $results[1].Name, $results[1].BacklogCost, $results[1].MaximumHedgingPoint | Should -Be $null, 0, $null
    }

    It 'sees a column that Add-Member puts on a typed row' {
        (Get-Row | New-BacklogScenario | Add-Member MaximumHedgingPoint 1 -Force -PassThru | Find-HedgingPoint).HedgingPoint | Should -Be 1
    }

    It 'takes rows as an argument, and refuses what is no row' {
        Find-HedgingPoint $Base, (Get-Row) | Should -HaveCount 2
        (Get-Outcome { 'products.csv', $null, 3 | Find-HedgingPoint }).Ids | Should -Be (@('UnexpectedInput') * 3)
        Assert-OneError { "Name;Capacity`nA;1" | ConvertFrom-Csv | Find-HedgingPoint } UnexpectedInput '*-Delimiter*'
    }

    It 'points once to New-StockPlan for <Header>' -ForEach @(
        @{ Header = 'BatchSize'; Read = 'BatchSize' }, @{ Header = 'Shelf life (days)'; Read = 'ShelfLife' }
        @{ Header = 'Setup cost'; Read = 'ChangeoverCost' }, @{ Header = 'Current stock level'; Read = 'CurrentLevel' }
    ) {
        $outcome = Get-Outcome { 1, 2 | ForEach-Object { Get-Row @{ $Header = 5 } } | Find-HedgingPoint }
        $outcome.Warnings | Should -Be @("The column '$Header' is ignored: a scenario has no place for it. New-StockPlan reads it, as $Read.")
        $outcome.Rows | Should -HaveCount 2
    }

    It 'takes an Sku beside a Name, and finds a history by either' {
        $histories = @{ Name = 'W-1'; Periods = 2; Quantity = 1, 1 }, @{ Name = 'Gasket'; Periods = 3; Quantity = 1, 1, 1 }
        $results = (Get-Row @{ Name = 'Widget'; Sku = 'W-1' }), (Get-Row @{ Name = 'Gasket'; Sku = 'G-1' }) | Find-HedgingPoint
        $replays = $results | Invoke-BacklogSimulation -History $histories
        $replays.Name | Should -Be 'Widget', 'Gasket'
        $replays.Duration | Should -Be 2, 3
    }

    It 'reads <Rows> as <Products>' -ForEach @(
        @{ Rows = 'A=1 B=2 Total=3'; Products = 'A B'; Warning = '*left out*' }
        @{ Rows = 'A=1 B=2 Subtotal=3 C=4 D=1 Subtotal=5 Summe=8'; Products = 'A B C D'; Warning = '*left out*' }
        @{ Rows = 'A=1 B=2 Total=4'; Products = 'A B Total'; Warning = '*read as a product*' }
        @{ Rows = 'A=1 Average=1 B=2'; Products = 'A Average B'; Warning = '' }
    ) {
        $table = foreach ($entry in -split $Rows) {
            $name, $size = $entry -split '='
            [pscustomobject](Get-Row @{ Name = $name; LowDemand = 0.3 * $size; HighDemand = 1.5 * $size; Capacity = 0.6 * $size })
        }
        $outcome = Get-Outcome { $table | ConvertTo-Csv | ConvertFrom-Csv | Find-HedgingPoint }
        "$($outcome.Rows.Name)" | Should -Be $Products
        "$($outcome.Warnings)" | Should -BeLike $Warning
    }
}
