BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    function New-FolderPlan([string] $Folder, [hashtable] $More = @{}) {
        $others = Get-ChildItem "$PSScriptRoot/Exports/$Folder" | Where-Object Name -NE sales.csv
        New-StockPlan "$PSScriptRoot/Exports/$Folder/sales.csv" $others -MedianWait '2 days' -WarningAction Ignore @More
    }

    $Sales = "$PSScriptRoot/Exports/stock-header-ignored/sales.csv"
    $Costs = "$PSScriptRoot/Exports/stock-header-ignored/items.csv"

    # The messages of a command, and its plan if it made one. The argument is text, which is parsed as a prompt would.
    function Invoke-Plan([object[]] $Items, [string] $Argument, [object] $From = $Sales) {
        try {
            $plan = & ([scriptblock]::Create("New-StockPlan `$From `$Items -MedianWait '2 days' -WarningAction Ignore $Argument"))
            [pscustomobject]@{ Plan = $plan; Said = $plan.Problems.ForEach('Message') -join "`n" }
        }
        catch { [pscustomobject]@{ Plan = $null; Said = "$_" } }
    }

    function Get-Hint([string] $Said) { [regex]::Match($Said, '-Columns @\{ .*? \}').Value }
}

Describe 'New-StockPlan with what business systems export' {
    It 'finds <Stock> on hand in <Folder>' -ForEach @(
        @{ Folder = 'stock-header-ignored'; Stock = 120 }, @{ Folder = 'stock-in-several-rows'; Stock = 620, 80 }
        @{ Folder = 'one-stock-file-per-site'; Stock = 915 }, @{ Folder = 'leading-zeros'; Stock = 200 }
    ) {
        (New-FolderPlan $Folder).Items.OnHand | Should -Be $Stock
    }

    It 'knows that committed stock is spoken for' {
        $plan = New-FolderPlan committed-stock-ignored
        ($plan.Inputs | Where-Object ReadAs -EQ Committed).Column | Should -Be 'Qty. on Sales Order'
        $name = ($plan.Deliveries | Where-Object Quantity -EQ 850).Name
        ($plan.Items | Where-Object Name -EQ $name).ToMake | Should -BeGreaterThan 0
    }

    It 'names an expired lot, and takes no lot number for a batch size or lead time for a wait' {
        $plan = New-FolderPlan misleading-hints
        $plan.Items.OnHand | Should -Be 0
        ($plan.Problems | Where-Object Kind -EQ UnusableStock).Message | Should -BeLike '*900 of lot 240117*2025-01-31*'
        "$($plan.Problems.Message)" | Should -Not -Match 'BatchSize|MedianWait'
    }

    It 'takes a standard price for the cost' {
        $plan = New-FolderPlan cost-called-standard-price @{ CarryingRate = '25%'; Capacity = '1000 per week' }
        ($plan.Inputs | Where-Object Column -Like *_price).ReadAs | Should -Be UnitCost, Price
        $plan.ProfitPerYear | Should -Be (Invoke-Plan $Costs -From "$PSScriptRoot/Exports/cost-called-standard-price/sales.csv").Plan.ProfitPerYear
    }

    It 'takes -UnitProfit for an item that has a price and no cost' {
        $item = (New-FolderPlan unit-profit-refused @{ UnitProfit = 4; HoldingCost = '1 per year'; Capacity = '1000 per week' }).Items[0]
        Assert-Near $item.Profit (4 * $item.MeanDemand) 0.01
    }

    It 'names open orders at the end of the sales, with an -AsOf that keeps them out of the history' {
        $message = ((New-FolderPlan open-orders-in-sales).Problems | Where-Object Kind -EQ OpenOrders).Message
        $message | Should -BeLike '*look like open orders*-AsOf 2025-04-14*'
        Assert-Near (New-FolderPlan open-orders-in-sales @{ AsOf = '2025-04-14' }).Items[0].MeanDemand 99 0.03
    }
}

Describe 'New-StockPlan -Columns' {
    It 'gives a hint for <Case> that works as pasted' -ForEach @(
        @{ Case = 'an unknown header'; Lines = 'Item,Free stock', 'Oat bar,120' }
        @{ Case = 'a header that the sales have too'; Lines = 'Item,Qty', 'Oat bar,120' }
        @{ Case = 'quotes and signs'; Lines = 'Item,"Today''s stock; ""net"""', 'Oat bar,120' }
        @{ Case = 'a column for each site'; Lines = 'Item,North,South', 'Oat bar,100,20' }
        @{ Case = 'parts beside their total'; Lines = 'Item,Stock A,Stock B,Stock (grand total),Stock value', 'Oat bar,100,20,120,720' }
        @{ Case = 'sites that are named as places are'; Lines = 'Item,HS Code,Main Street,Depot', 'Oat bar,190590,100,20' }
        @{ Case = 'a total under no such name'; Lines = 'Item,North,South,Group', 'Oat bar,100,20,120' }
        @{ Case = 'what remains of an entry'; Lines = 'Item,Quantity,Remaining Quantity', 'Oat bar,500,120' }
        @{ Case = 'stock beside what is free of it'; Lines = 'Item,Available,Quantity', 'Oat bar,90,120' }
        @{ Case = 'no header'; Lines = 'Oat bar,120', 'Rye crisp,5' }
        @{ Case = 'an unknown column of places'; Lines = 'Item,Fach,On hand', 'Oat bar,X,100', 'Oat bar,Y,20' }
        @{ Case = 'two headers that disagree'; Lines = 'Item,Stock,Inventory', 'Oat bar,120,7' }
        @{ Case = 'a second lookalike'; Lines = 'Item,On hand,Target stock', 'Oat bar,120,7'; Given = "-Columns @{ 'On hand' = 'OnHand' }" }
        @{ Case = 'a misspelt key'; Lines = 'Item,Eigenlager', 'Oat bar,120'; Given = "-Columns @{ Eigenlagr = 'OnHand' }" }
        @{ Case = 'a misspelt name'; Lines = 'Item,Eigenlager', 'Oat bar,120'; Given = "-Columns @{ Eigenlager = 'OnHand qty left' }" }
        @{ Case = 'a key and a name that are swapped'; Lines = 'Item,Eigenlager', 'Oat bar,120'; Given = "-Columns @{ OnHand = 'Eigenlager' }" }
    ) {
        $files = $Costs, (New-File stock.csv $Lines)
        $hint = Get-Hint (Invoke-Plan $files $_['Given']).Said
        $hint | Should -Not -BeNullOrEmpty
        $again = Invoke-Plan $files $hint
        $again.Plan.Items.OnHand | Should -Be 120
        $again.Said | Should -Not -Match 'no header|''(Target stock|Eigenlager|Qty)'' is not used'
    }

    It 'adds the files of two sites that do not name them' {
        $files = $Costs, (New-File north.csv 'Item,On hand', 'Oat bar,100'), (New-File south.csv 'Item,On hand', 'Oat bar,20')
        $first = Invoke-Plan $files
        $first.Plan.Items.OnHand, (Invoke-Plan $files (Get-Hint $first.Said)).Plan.Items.OnHand | Should -Be 20, 120
    }

    It 'gives a column its unit' {
        $items = New-File items.csv 'Item,Price,Unit cost,Carrying rate,Capacity', 'Oat bar,10,6,25%,1000'
        (Invoke-Plan $items (Get-Hint (Invoke-Plan $items).Said)).Plan.ProfitPerYear | Should -Be (Invoke-Plan $Costs).Plan.ProfitPerYear
    }

    It 'offers <_> as nothing' -ForEach 'Stock value', 'Stock (EUR)', 'Opening stock', 'Start Inventory', 'Blocked stock', 'Days of stock', 'Lot', 'Batch', 'Storage capacity', 'Total cost' {
        (Invoke-Plan $Costs, (New-File stock.csv "Item,$_", 'Oat bar,120')).Said | Should -Not -Match "' = '"
    }

    It 'chooses, adds and leaves out columns of the sales' {
        $rows = Import-Csv $Sales | ForEach-Object { "2020-01-01,$($_.Date),x,$($_.Item),$($_.Qty - 10),10,7" }
        $file = New-File odd.csv (@('Date,Shipped,Item,Ours,Shop,Web,Qty') + $rows)
        $plan = (Invoke-Plan $Costs -From $file "-Columns @{ Shipped = 'Date'; Ours = 'Name'; Shop = 'Quantity'; Web = 'Quantity'; Qty = `$null }").Plan
        $plan.ProfitPerYear | Should -Be (Invoke-Plan $Costs).Plan.ProfitPerYear
        ($plan.Inputs | Where-Object ReadAs -EQ Quantity).Column | Should -Be Shop, Web
    }

    It 'says so when a key matches no header, or one of a table that has no such column' {
        (Invoke-Plan $Costs "-Columns @{ Nowhere = 'OnHand' }").Said | Should -BeLike "*'Nowhere', which is no header*"
        (Invoke-Plan $Costs "-Columns @{ Qty = 'OnHand' }").Said | Should -BeLike "*'Qty'*Sales has no OnHand*"
    }
}

Describe 'New-StockPlan with rows from a database' {
    BeforeAll {
        $history, $items = [Data.DataTable]::new(), [Data.DataTable]::new()
        $null = $history.Columns.Add('Date', [datetime]), $history.Columns.Add('Item'), $history.Columns.Add('Qty', [decimal])
        Import-Csv $Sales | ForEach-Object { $null = $history.Rows.Add([datetime]$_.Date, $_.Item, [decimal]"$($_.Qty).000") }
        $null = $items.Columns.Add('Item'), $items.Columns.Add('Expiry', [datetime])
        'Price', 'Unit cost', 'Carrying rate', 'Capacity per week', 'On hand', 'Current level' | ForEach-Object { $null = $items.Columns.Add($_, [decimal]) }
        $null = $items.Rows.Add('Oat bar', [datetime]'2026-01-02', 10.000d, 6.000d, 0.250d, 1000.000d, 12.000d, [DBNull]::Value)
    }

    It 'keeps the numbers and dates of <Name>, whatever the culture' -ForEach @(
        @{ Name = 'a table'; Form = { , $args[0] } }, @{ Name = 'its rows'; Form = { $args[0].Rows } }
        @{ Name = 'a view'; Form = { , $args[0].DefaultView } }, @{ Name = 'a reader'; Form = { , $args[0].CreateDataReader() } }
        @{ Name = 'a set'; Form = { $set = [Data.DataSet]::new(); $set.Tables.Add($args[0].Copy()); $set } }
        @{ Name = 'objects'; Form = { $args[0] | Select-Object $args[0].Columns.ColumnName } }
    ) {
        $plan = Use-Culture de-DE {
            New-StockPlan (& $Form $history) (& $Form $items) -MedianWait '2 days' -Culture de-DE -DateFormat dd.MM.yyyy -WarningAction Ignore
        }
        $plan.Items.OnHand, $plan.Start | Should -Be 12, ([datetime]'2025-04-14')
        $plan.Items.MeanDemand | Should -Be (Invoke-Plan $Costs).Plan.Items.MeanDemand
        $plan.Inputs.Column | Should -Not -Contain RowState
    }
}

Describe 'The inputs of a plan' {
    It 'name a sheet that is not read, and print within 80 columns' {
        $outcome = Get-Outcome { New-StockPlan "$Examples/Data/factory.xlsx" -Forecast @{ Day = '2026-09-02'; Item = 'JAM-STR'; Qty = 5 } -Horizon '1 day' }
        $plan = $outcome.Rows[0]
        ($plan.Problems | Where-Object Kind -EQ UnusedInput).Message | Should -BeLike "*The sheet 'Forecast' is not read*"
        ($plan.Inputs | Where-Object { $null -eq $_.Table }).Sheet | Sort-Object | Should -Be About, Forecast
        (($plan.Inputs | Out-String -Width 200 -Stream).TrimEnd() | Measure-Object Length -Maximum).Maximum | Should -BeLessThan 80
    }

    It 'are in the workbook and the page, as text' {
        $plan = (Invoke-Plan $Costs, (New-File stock.csv 'Item,On hand,<b>x</b>', 'Oat bar,5,y')).Plan
        $plan | Export-StockPlan "$TestDrive/plan.xlsx", "$TestDrive/plan.html"
        Get-Content -Raw "$TestDrive/plan.html" | Should -Match 'stock.csv . 1 row used(?s:.*)&lt;b&gt;x'
        Expand-Archive (Copy-Item "$TestDrive/plan.xlsx" "$TestDrive/plan.zip" -PassThru) "$TestDrive/parts"
        Get-Content -Raw "$TestDrive/parts/xl/workbook.xml" | Should -Match 'name="Inputs"'
        Get-ChildItem "$TestDrive/parts/xl" -Recurse -Filter *.xml | Select-String 'Read as' | Should -Not -BeNullOrEmpty
    }
}
