BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $Monday = [datetime]'2026-06-01'

    function New-Plan([string] $Items, [hashtable] $More = @{}) {
        $terms = @{ AsOf = $Monday; HoldingCost = '0.01 per day'; Defection = 'LostSales' }
        $More.GetEnumerator() | ForEach-Object { $terms[$_.Key] = $_.Key -in 'Materials', 'CustomerOrders', 'Released' ? (ConvertFrom-Csv $_.Value) : $_.Value }
        New-StockPlan -Items (ConvertFrom-Csv $Items) @terms -WarningAction Ignore
    }

    function Get-Problem($Plan, [string] $Kind) { $Plan.Problems | Where-Object Kind -EQ $Kind }
}

Describe 'A bought item that sells 10 a day, with a lead time of 14 days' {
    BeforeAll {
        function New-Shop([string] $Columns, [string] $Cells, [hashtable] $More = @{}) {
            New-Plan "Name,Demand per day,Price,UnitCost,LeadTime,Supplier,$Columns`nTea,10,5,3,14 days,Acme,$Cells" $More
        }
    }

    It 'is ordered to last until the delivery after this one' {
        $plan = New-Shop OnHand 150
        $purchase = $plan.Purchases[0]
        $purchase.Date, $purchase.Due, $purchase.Quantity, $purchase.Supplier, $purchase.Value, $purchase.DaysLate |
            Should -Be $Monday, $Monday.AddDays(14), 60, 'Acme', 180, 0
        $purchase.Reason | Should -Be '150 in stock and 0 on order, against 210 expected to sell by 2026-06-21.'
        $plan.Items[0].HedgingPoint, $plan.Items[0].ToBuy, $plan.Items[0].StockValue | Should -Be 210, 60, 210
        $plan.Orders | Should -BeNullOrEmpty
        $plan | Out-String | Should -Not -Match 'machine|capacity|line'
    }

    It 'is not bought for the sales that are lost before it can arrive, and says how late it is' {
        $plan = New-Shop OnHand 30
        $plan.Purchases[0].Quantity, $plan.Purchases[0].DaysLate | Should -Be 70, 11
        (Get-Problem $plan PurchaseLate).MoneyAtStake | Should -Be 220
    }

    It 'is bought for customers who wait, as far as the wait that they are quoted keeps them' {
        # Only those who come in the last three days before the delivery stay.
        $plan = New-Shop OnHand 0 @{ Defection = 'Limit Threshold=3 Unit=LeadTime' }
        Assert-Near $plan.Schedule[13].Stock -30 1e-9
        $plan.Purchases[0].Quantity | Should -BeIn (60..110)
    }

    It 'allows for <Columns>' -ForEach @(
        @{ Columns = 'OnHand,OnOrder'; Cells = '150,25'; Quantity = 35 }
        @{ Columns = 'OnHand,MinimumOrder'; Cells = '150,200'; Quantity = 200 }
        @{ Columns = 'OnHand,BatchSize'; Cells = '150,48'; Quantity = 96 }
        @{ Columns = 'OnHand,SafetyStock'; Cells = '150,40'; Quantity = 100 }
        @{ Columns = 'OnHand,Yield'; Cells = '150,0.8'; Quantity = 75 }
        @{ Columns = 'OnHand,OrderCost'; Cells = '140,40'; Quantity = 280 }
        @{ Columns = 'OnHand,OrderCost,ShelfLife'; Cells = '140,40,14 days'; Quantity = 140 }
    ) {
        (New-Shop $Columns $Cells).Purchases[0].Quantity | Should -Be $Quantity
    }

    It 'is bought for a customer order, which is late if it is due within the lead time' {
        $plan = New-Shop OnHand 150 @{ CustomerOrders = "Name,Due,Quantity,Extra`nTea,2026-06-04,400,true" }
        $plan.Deliveries[0].Expected | Should -Be $Monday.AddDays(14)
        $plan.Purchases[0].Quantity | Should -BeGreaterOrEqual 320
    }

    It 'gains over a level that counts stock on hand and on order, and nothing over its own' {
        Assert-Near (New-Shop 'OnHand,CurrentLevel' '150,310').GainPerYear (100 * 0.01 * 365.25) 0.01
        Assert-Near ((New-Shop 'OnHand,CurrentLevel' '150,210').GainPerYear + 1) 1 1e-6
    }

    It 'is made, as before, if it also has a capacity' {
        $plan = New-Shop 'OnHand,Capacity' '0,30 per day'
        $plan.Purchases | Should -BeNullOrEmpty
        $plan.Orders | Should -Not -BeNullOrEmpty
        $plan.Items[0].LeadTime | Should -Be '14 days'
    }

    It 'has no plan if its lead time has no unit, and the others go on' {
        $plan = New-Plan "Name,Demand per day,UnitProfit,LeadTime,OnHand`nTea,10,2,14,0`nRice,10,2,2 weeks,0"
        $plan.Items.Name | Should -Be 'Rice'
        (Get-Problem $plan BadRow).Message | Should -BeLike '*LeadTime*14*no unit of time*'
    }
}

Describe 'Zipkin''s example' {
    It 'costs about the optimum, as far as ten years can show' {
        $cases = & "$Examples/Classics/Zipkin.ps1" -Years 10
        $cases | Should -HaveCount 8
        $cases | ForEach-Object { Assert-Near $_.CostPerWeek $_.BestKnown 0.12 }
    }
}

Describe 'Materials' {
    BeforeAll {
        $Kitchen = @'
Name,Demand per day,UnitProfit,Capacity per day,LeadTime,OnHand
Jam,10,2,100,,0
Jelly,10,6,100,,0
Syrup,,,500,,1000
Sugar,,,,5 days,0
Jar,,,,5 days,1000
'@
        function Get-Demand($Plan) { ($Plan.Items | ForEach-Object { "$($_.Name) $([Math]::Round($_.MeanDemand, 6))" }) -join ', ' }
    }

    It 'reads <Form>' -ForEach @(
        @{ Form = 'pairs'; Bill = "Parent,Component,Quantity,Scrap`nJam,Syrup,2,`nJelly,Syrup,1,`nSyrup,Sugar,0.5,`nJam,Jar,1,10%" }
        @{ Form = 'a parent in its first row only'; Bill = "Product,Material,Qty`njam,Syrup,2`n,Jar,1.1`nJelly,Syrup,1`nSyrup,Sugar,0.5" }
        @{ Form = 'recipes for a batch'; Bill = "Material,Base quantity,Component,Component quantity`nJam,100,Syrup,200`nJam,100,Jar,110`nJelly,1,Syrup,1`nSyrup,10,Sugar,5" }
        @{ Form = 'a batch in its first row only'; Bill = "Product,Quantity,BoM Lines/Component,BoM Lines/Quantity`nJam,10,Syrup,20`n,,Jar,11`nJelly,1,Syrup,1`nSyrup,2,Sugar,1" }
        @{ Form = 'levels, with a shared part listed twice'; Bill = "Level,Part number,Qty per`n0,Jam,`n.1,Syrup,2`n..2,Sugar,0.5`n.1,Jar,1.1`n0,Jelly,`n.1,Syrup,1`n..2,Sugar,0.5" }
        @{ Form = 'levels under a column of tops'; Bill = "Parent item,Level,Item,Quantity`nJam,1,Syrup,2`nJam,2,Sugar,0.5`nJam,1,Jar,1.1`nJelly,1,Syrup,1`nJelly,2,Sugar,0.5" }
        @{ Form = 'outline numbers'; Bill = "Level,Item,Quantity`n1,Jam,1`n1.1,Syrup,2`n1.1.1,Sugar,0.5`n1.2,Jar,1.1`n2,Jelly,1`n2.1,Syrup,1" }
    ) {
        $plan = New-Plan $Kitchen @{ Materials = $Bill }
        Get-Demand $plan | Should -Be 'Jam 10, Jelly 10, Syrup 30, Sugar 15, Jar 11'
        $plan.Problems.Kind | Should -Not -Contain DoubtfulInput
    }

    It 'names a loop, an unknown component and a bad quantity, and plans the rest' {
        $plan = New-Plan $Kitchen @{ Materials = "Parent,Component,Quantity`nJam,Syrup,1`nSyrup,Sugar,1`nSugar,Jam,1`nJelly,Lid,1`nJelly,Sugar,0`nJelly,Jar,2" }
        (Get-Problem $plan MaterialLoop).Message | Should -BeLike '*Jam > Syrup > Sugar > Jam*'
        (Get-Problem $plan UnknownComponent).Name | Should -Be 'Lid'
        (Get-Problem $plan BadRow).Message | Should -BeLike '*Sugar in Jelly*Quantity*'
        Get-Demand $plan | Should -Be 'Jam 10, Jelly 10, Jar 20'
    }

    It 'gives scarce jars to what earns most, names what is held back, and dates the purchase today' {
        $plan = New-Plan $Kitchen.Replace('5 days,1000', '5 days,50') @{ Materials = "Parent,Component,Quantity`nJam,Jar,1`nJelly,Jar,1" }
        $early = $plan.Orders | Where-Object Date -LT $Monday.AddDays(5)
        $early.Name | Select-Object -Unique | Should -Be 'Jelly'
        $problem = Get-Problem $plan MaterialShort
        $problem.Name, $problem.MoneyAtStake | Should -Be 'Jar', 100
        $problem.Message | Should -BeLike '*50 of Jam from 2026-06-01*'
        $plan.Purchases[0].Date, $plan.Purchases[0].DaysLate | Should -Be $Monday, 3
    }

    It 'gives them to a customer order first, and names the delivery that is still late' {
        $plan = New-Plan $Kitchen.Replace('5 days,1000', '5 days,50') @{
            Materials      = "Parent,Component,Quantity`nJam,Jar,1`nJelly,Jar,1"
            CustomerOrders = "Order,Name,Due,Quantity`nA1,Jam,2026-06-02,45`nA2,Jam,2026-06-03,30"
        }
        $plan.Deliveries.Expected | Should -Be $Monday.AddDays(1), $Monday.AddDays(5)
        ($plan.Orders | Where-Object Date -LT $Monday.AddDays(5)).Name | Select-Object -Unique | Should -Be 'Jam'
        (Get-Problem $plan MaterialShort).Message | Should -BeLike '*order A2 for 30 of Jam until 2026-06-06*'
    }

    It 'makes a component on the line before its parent starts' {
        $items = "Name,Demand per day,UnitProfit,Line,RunRate,ChangeoverTime,OnHand`nJam,10,5,Pan,5 per hour,1 hour,20`nSyrup,,,Pan,10 per hour,1 hour,0"
        $plan = New-Plan $items @{ Materials = "Parent,Component,Quantity`nJam,Syrup,2"; Lines = @{ Line = 'Pan'; 'Hours per week' = 70 } }
        $first = $plan.Orders | Where-Object Name -EQ Jam | Select-Object -First 1
        $before = $plan.Orders | Where-Object { $_.Name -eq 'Syrup' -and $_.Date -lt $first.Date }
        ($before | Measure-Object Quantity -Sum).Sum | Should -BeGreaterOrEqual (2 * $first.Quantity)
        $plan.Schedule | Where-Object Name -EQ Jam | Select-Object -First 7 | ForEach-Object { $_.Stock | Should -BeGreaterOrEqual 0 }
    }

    It 'counts neither a margin nor a customer for a component, in the plan or its backtest' {
        $plan = New-Plan $Kitchen @{ Materials = "Parent,Component,Quantity`nJam,Jar,100"; UnitProfit = 7 }
        $jar = $plan.Items | Where-Object Name -EQ Jar
        $jar.Profit | Should -BeLessOrEqual 0
        $plan.DemandFillRate | Should -Be 1
        (($plan | Measure-StockPlan).Items | Where-Object Name -EQ Jar).MeanDemand | Should -Be 1000
    }
}
