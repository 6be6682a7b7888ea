BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    . "$PSScriptRoot/PlanSetup.ps1"
}

Describe 'New-StockPlan with a planner''s tables' {
    It 'joins tables by name, and carries the other columns after its own' {
        $costs = New-File costs.csv 'Costs for 2026', '', 'Name;Sku;Price;Unit cost;Capacity per week;Profit', 'Hex bolt;bolt;10,5;6;140;x', 'Nut M6;NUT;3;2;140;y', 'Total;;13,5;8;280;'
        $stock = New-File stock.csv 'Item,Stock,Bin', 'Nut,55,00123'
        $plan = New-StockPlan $Sales $costs, $stock -MedianWait '2 days' -CarryingRate 22% -WarningAction Ignore
        $rows = $plan.Items | ConvertTo-Csv | ConvertFrom-Csv
        $rows.Name | Should -Be bolt, NUT
        $rows.OnHand | Should -Be '', 55
        $rows.Bin | Should -Be $null, '00123'
        $rows.'Name (input)' | Should -Be 'Hex bolt', 'Nut M6'
        @($rows[0].psobject.Properties.Name)[0, 1, -1] | Should -Be Name, HedgingPoint, Bin
        $plan.Problems[0].Message | Should -BeLike "*'Profit' is not used*"
        $plan.Problems[1].Name | Should -Be bolt
    }

    It 'joins sales files, and takes histories and rows from the pipeline' {
        $lines = Get-Content $Sales
        $null = (New-File 'part 1.csv' $lines[0..200]), (New-File 'part 2.csv' (@($lines[0]) + $lines[201..730]))
        $expected = (New-Plan).Items.HedgingPoint
        (New-StockPlan "$TestDrive/part*.csv" (Get-Costs) -MedianWait '2 days').Items.HedgingPoint | Should -Be $expected
        { Import-DemandHistory $Sales }, { Import-Csv $Sales }, { Get-Item "$TestDrive/part*.csv" } | ForEach-Object {
            (& $_ | New-StockPlan -Items (Get-Costs) -MedianWait '2 days').Items.HedgingPoint | Should -Be $expected
        }
    }

    It 'warns once of <Header>, which it does not use' -ForEach @(
        @{ Header = 'Shelf lfe'; Meant = 'ShelfLife' }, @{ Header = 'Target stock'; Meant = 'CurrentLevel' }
        @{ Header = 'Stock (EUR)'; Meant = 'OnHand' }, @{ Header = 'Price per 100'; Meant = 'Price' }, @{ Header = 'Batch size'; Meant = 'on a line' }
    ) {
        $outcome = Get-Outcome { New-StockPlan $Sales (Get-Costs @{ $Header = 5 }) -MedianWait '2 days' }
        $outcome.Warnings -like "*$Header*" | Should -HaveCount 1
        $outcome.Warnings[0] | Should -BeLike "*$Meant*"
        $outcome.Rows[0].Items.HedgingPoint | Should -Be (New-Plan).Items.HedgingPoint
    }

    It 'reports <Kind> for <Case>, with one warning, and plans the other item' -ForEach @(
        @{ Case = 'an unreadable cell'; Kind = 'BadRow'; Changes = @{ Price = 'ask' }; Says = "*row 1*Price has 'ask'*" }
        @{ Case = 'a price below cost'; Kind = 'BadRow'; Changes = @{ Price = 1 }; Says = '*below its unit cost*' }
        @{ Case = 'two margins'; Kind = 'BadRow'; Changes = @{ UnitProfit = 3 }; Says = '*Price less UnitCost is 4*' }
        @{ Case = 'no prices'; Kind = 'NotCosted'; Changes = @{ Price = $null; 'Unit cost' = $null }; Says = '*UnitProfit*' }
        @{ Case = 'a small machine'; Kind = 'Overloaded'; Changes = @{ 'Capacity per week' = 70; 'On hand' = 200 }; Says = '*capacity of 70*' }
        @{ Case = 'endless patience'; Kind = 'Overloaded'; Changes = @{ 'Capacity per week' = 70; Defection = 'Patient' }; Says = '*without end*' }
        @{ Case = 'an empty shelf'; Kind = 'RunningOut'; Changes = @{ 'On hand' = -5 }; Says = '*waiting for 5*' }
        @{ Case = 'years of stock'; Kind = 'Overstocked'; Changes = @{ 'On hand' = 9000 }; Says = '*more than a year*' }
        @{ Case = 'fresh goods'; Kind = 'TargetUnreachable'; Changes = @{ ShelfLife = '12 days'; MinimumDemandFillRate = 0.9999 }; Says = '*shelf life*' }
        @{ Case = 'a missing line'; Kind = 'UnknownLine'; Changes = @{ Line = 'L9'; RunRate = '9/h' }; Says = "*no line 'L9'*" }
    ) {
        $items = (Get-Costs $Changes)[0], (Get-Costs)[1]
        $outcome = Get-Outcome { $ErrorActionPreference = 'Stop'; New-StockPlan $Sales $items -MedianWait '2 days' }
        $outcome.Warnings | Should -HaveCount 1
        $plan = $outcome.Rows[0]
        $plan.Items.Name | Should -Contain Nut
        $plan.Problems | Should -HaveCount 1
        $plan.Problems[0].Name, $plan.Problems[0].Kind | Should -Be Bolt, $Kind
        $plan.Problems[0].Message | Should -BeLike $Says
    }

    It 'lists what is sold but not costed, costed but not sold, new or gone, the most costly first' {
        $rows = Import-Csv $Sales
        $extra = $rows | Where-Object Item -EQ Nut | ForEach-Object {
            "$($_.Date),$($_.Date -lt '2025-06' ? 'Old' : 'New'),$($_.Quantity)"; "$($_.Date),Washer,$($_.Quantity)"
        }
        $file = New-File more.csv ((Get-Content $Sales) + $extra + '2025-13-45,Bolt,3')
        $items = (Get-Costs) + ('Old', 'New', 'Idea' | ForEach-Object { (Get-Costs @{ Sku = $_ })[0] })
        $plan = New-StockPlan $file $items -MedianWait '2 days' -WarningAction Ignore
        $plan.Problems | ForEach-Object { "$($_.Name) $($_.Kind)" } |
            Should -Be 'Washer NotCosted', 'Old NoLongerSelling', ' BadRow', 'Idea NeverSold', 'New NewlyLaunched'
        $old, $new = $plan.Items[2, 3]
        $old.HedgingPoint, $old.Flags | Should -Be 0, NoLongerSelling
        Assert-Near $new.MeanDemand ($rows | Where-Object { $_.Item -eq 'Nut' -and $_.Date -ge '2025-06' } | Measure-Object Quantity -Average).Average 0.1
    }

    It 'gives a lone series to a lone item, and says so' {
        $outcome = Get-Outcome { Import-DemandHistory $Sales -Item Nut | New-StockPlan -Items (Get-Costs)[0] -MedianWait '2 days' }
        $outcome.Rows[0].Items[0].HedgingPoint | Should -Be (New-Plan).Items[1].HedgingPoint
        $outcome.Warnings[0] | Should -BeLike "*'Nut', is used for the only item, 'Bolt'*"
    }

    It 'keeps its rows and totals through a job or Clixml' {
        $plan = New-Plan -Changes @{ Bin = '007' } -More @{ Horizon = '1 day' }
        $copy = $plan | ConvertTo-CliXml -Depth 2 | ConvertFrom-CliXml
        $copy.Items | ConvertTo-Csv | Should -Be ($plan.Items | ConvertTo-Csv)
        $copy | Out-String | Should -Match 'GainPerYear +\d'
    }

    It 'takes this week''s stock in place of the count in the table of costs, and misses an item that it lacks' {
        $stock = New-File recount.csv 'Item,In stock', 'Bolt,140'
        (New-StockPlan $Sales ((Get-Costs) + $stock) -MedianWait '2 days' -WarningAction Ignore).Items.OnHand | Should -Be 140, 150
        $plan = New-StockPlan $Sales ((Get-Costs @{ 'On hand' = $null }) + $stock) -MedianWait '2 days' -WarningAction Ignore
        $plan.Problems.Name | Should -Be Nut
        $unread = Get-Outcome { New-StockPlan $Sales ((Get-Costs) + (New-File count.csv 'Item,Qty', 'Bolt,140')) -MedianWait '2 days' }
        $unread.Warnings[0] | Should -BeLike "count.csv*-Columns @{ 'Qty' = 'OnHand' }*"
    }

    It 'names <Case> in the sales' -ForEach @(
        @{ Case = 'a spike'; Edit = { $_ -replace '^(2025-04-01,Bolt),.*', '$1,5000' }; Says = '*5,000 in one day (2025-04-01)*' }
        @{ Case = 'a pause'; Edit = { $_ -replace '^(2025-12-[23].,Bolt),.*', '$1,0' }; Says = '*no sales from 2025-12-20*' }
        @{ Case = 'dates still to come'; Edit = { $_ -replace '^(2025-1.-..,\w+),.*', '$1,0' }; Says = 'No item has any sales from 2025-10-01*' }
    ) {
        $plan = New-StockPlan (New-File odd.csv (Get-Content $Sales | ForEach-Object $Edit)) (Get-Costs) -MedianWait '2 days' -WarningAction Ignore
        @($plan.Problems.Message) -like $Says | Should -HaveCount 1
    }

    It 'warns of a large order that cannot be ready in time' {
        $problem = (New-Plan -More @{ Forecast = [pscustomobject]@{ Date = '2026-01-20'; Item = 'Bolt'; Quantity = 1000 } }).Problems[0]
        $problem.Name, $problem.Kind | Should -Be Bolt, ShortfallAhead
        Assert-Near $problem.MoneyAtStake (4 * (1000 - 150 - 19 * 4.5)) 0.1
    }

    It 'orders for the weekend too when the sales are by week' {
        $weeks = New-File weeks.csv (@('Week,Bolt') + (1..20 | ForEach-Object { '2026-W{0:00},70' -f $_ }))
        $plan = New-StockPlan $weeks (Get-Costs @{ 'On hand' = 0 })[0] -Defection LostSales -WorkingDays Mon-Fri -WarningAction Ignore
        0..4 | ForEach-Object { Assert-Near $plan.Orders[$_].Quantity (10, 10, 10, 12, 28)[$_] }
    }

    It 'reads both ends of a closure in one order, and asks where nothing shows it' {
        $one, $other = '03.08.2026..06.08.2026', '2026-08-03 to 2026-08-06' | ForEach-Object { New-Plan -More @{ Closed = $_ } }
        $one.ProfitPerYear | Should -Be $other.ProfitPerYear
        { New-Plan -More @{ Closed = '03/08/2026..06/08/2026' } } | Should -Throw -ErrorId 'AmbiguousDate,*'
    }

    It 'never has its own input replaced by its workbook' {
        $mine = Copy-Item $PastaItems "$TestDrive/mine.xlsx" -PassThru
        $plan = New-StockPlan $Sales ((Get-Costs) + $mine) -MedianWait '2 days' -WarningAction Ignore
        { $plan | Export-StockPlan $mine -Force } | Should -Throw '*own inputs*'
        (Get-FileHash $mine).Hash | Should -Be (Get-FileHash $PastaItems).Hash
    }

    It 'refuses a name that comes twice in a table' {
        $plan = New-StockPlan $Sales ((Get-Costs) + (Get-Costs)[0]) -MedianWait '2 days' -WarningAction Ignore
        $plan.Items.Name | Should -Be Nut
        $plan.Problems[0].Message | Should -BeLike '*Rows 1 and 3*'
    }

    It 'takes a forecast for just the dates that it covers' {
        $forecast = New-File forecast.csv 'Date,Item,Forecast', '2026-02-02,Bolt,500', '2026-02-16,Bolt,0', '2026-03-02,Bolt,200'
        $plan = New-Plan -More @{ Forecast = $forecast }
        $days = $plan.Schedule | Where-Object Name -EQ Bolt
        $days[32, 46, 60].Forecast | Should -Be 500, 0, 200
        Assert-Near $days[33].Forecast (New-Plan).Items[0].MeanDemand 0.1
        $plan.Items.IsExact | Should -Be $false, $true
    }

    It 'reads <Days> as working days' -ForEach @(
        @{ Days = 'Sun..Thu'; Open = 1, 4, 5, 6, 7 }, @{ Days = 1..5; Open = 1, 2, 5, 6, 7 }, @{ Days = 'Monday', 'Thu to Sat'; Open = 1, 2, 3, 5 }
    ) {
        ((New-Plan -Changes @{ 'On hand' = 0 } -More @{ WorkingDays = $Days }).Orders | Where-Object Name -EQ Bolt).Date.Day | Should -Be $Open
    }

    It 'ends with an error for <Case>' -ForEach @(
        @{ Case = 'a missing file'; More = @{ Forecast = 'none.csv' }; Id = 'FileNotFound' }
        @{ Case = 'a closure that ends before it starts'; More = @{ Closed = '2026-08-16..2026-08-03' }; Id = 'ValueOutOfRange' }
        @{ Case = 'a number of working days'; More = @{ WorkingDays = 5 }; Id = 'UnreadableValue' }
        @{ Case = 'a horizon with no unit'; More = @{ Horizon = 8 }; Id = 'MissingUnit' }
    ) {
        { $ErrorActionPreference = 'Continue'; New-Plan -More $More } | Should -Throw -ErrorId "$Id,*"
    }

    It 'prints the plan and each of its parts within 80 columns' {
        $plan = New-StockPlan "$Examples/Data/factory.xlsx" -Horizon '1 week' -MaximumStockValue 100000 -WarningAction Ignore
        $plan.Schedule | Should -HaveCount 126
        $lines = $plan, $plan.Items, $plan.Schedule, $plan.Orders, $plan.Purchases, $plan.Lines, $plan.Problems | ForEach-Object { $_ | Out-String -Width 200 -Stream }
        "$lines" | Should -Match 'Stock plan for 18 items from 2026-08-31'
        ($lines.TrimEnd() | Measure-Object Length -Maximum).Maximum | Should -BeLessThan 80
    }

    It 'plans the pasta files' {
        if (-not $env:BACKLOGPS_DATA) { Set-ItResult -Skipped -Because 'BACKLOGPS_DATA does not name a folder of public demand files' }
        $plan = New-StockPlan "$env:BACKLOGPS_DATA/pasta-daily-sales.csv" $PastaItems -MedianWait '2 days' -WarningAction Ignore
        $plan.Items | Should -HaveCount 117
        ($plan.Problems | Where-Object Kind -In NotCosted, NeverSold).Name | Should -Be QTY_B2_5, QTY_B9_1
    }
}

Describe 'The manual''s scheduled script' {
    It 'writes a plan, and then fails on a damaged input and leaves that plan as it was' {
        $folder = (New-Item -ItemType Directory "$TestDrive/scheduled/sales").Parent.FullName
        Copy-Item $Sales "$folder/sales"
        Get-Costs | Export-Csv "$folder/items.csv"
        [regex]::Match((Get-Content -Raw "$Root/docs/plan.md"), '(?s)## Unattended.*?```ps1(.*?)```').Groups[1].Value | Set-Content "$folder/weekly.ps1"
        function Invoke-Scheduled {
            $before, $env:PSModulePath = $env:PSModulePath, ((Split-Path $ModuleFolder) + [IO.Path]::PathSeparator + $env:PSModulePath)
            try { "$(Invoke-PowerShell '-NonInteractive', '-File', "$folder/weekly.ps1" 2>&1)" } finally { $env:PSModulePath = $before }
        }

        $null = Invoke-Scheduled
        $LASTEXITCODE | Should -Be 0
        $written = (Get-FileHash "$folder/plan.xlsx", "$folder/plan.html").Hash
        Set-Content "$folder/sales/latest.csv" '<html>Please sign in</html>'
        Invoke-Scheduled | Should -BeLike '*latest.csv*'
        $LASTEXITCODE | Should -Be 1
        (Get-FileHash "$folder/plan.xlsx", "$folder/plan.html").Hash | Should -Be $written
    }
}
