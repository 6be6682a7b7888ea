using BacklogPS.Planning.Model;

namespace BacklogPS.Tables.Tests;

public class StockTests
{
    [Theory]
    [InlineData("Material,Plant,Storage Location,Batch,BUn,Unrestricted|A,1,1,7,PC,5|A,1,2,7,PC,6|A,2,1,7,PC,7|B,1,1,8,PC,2")]
    [InlineData("MATNR,WERKS,LGORT,LABST|A,1000,0001,11|A,1000,0002,7|B,1000,0001,2")]
    [InlineData("No.,Description,Inventory|A,Bar,18|B,Crisp,2")]
    [InlineData("Item No.,Location Code,Bin Code,Lot No.,Qty. on Hand|A,,,,4|A,BLUE,B1,L1,6|A,BLUE,B1,L2,8|B,RED,,,2")]
    [InlineData("product_id,location_id,lot_id,inventory_quantity|A,WH/Stock,1,10|B,WH/Stock,2,2|A,WH/Stock/Shelf 1,1,8")]
    [InlineData("Handle,SKU,Location,On hand (current),On hand (new)|bar,A,Shop,3,|bar,A,Depot,15,|crisp,B,Shop,2,")]
    [InlineData("Name,Inventory Location,Location On Hand|A,East,20|A,West,-2|B,East,2")]
    [InlineData("Material,Plant,Unrestricted,Blocked|A,1,11,0|A,2,7,0|,,18,0|B,1,2,0|,,2,0|,,20,0")]
    [InlineData("Location,Product,Lot/Serial Number,On hand|WH,[A] Bar,1,10|WH,[A] Bar,2,8|WH,[B] Crisp,3,2")]
    [InlineData("SKU,Location,On hand|A,Shop,18|A,Depot,not stocked|B,Depot,2")]
    [InlineData("Item,Site,Bin,On hand|A,Total Wine,1,10|A,N,1,8|A,N Total,,8|B,N,1,2")]
    [InlineData("ProductName,UnitsInStock|A,18|B,2")]
    [InlineData("Item,Warehouse,On hand|A,N,10|A,S,8|A,Total,18|B,N,2|B Total,,2|Grand Total,,20")]
    [InlineData("Item,Warehouse,On hand|A,N,10|,S,8|B,N,1|,S,1")]
    [InlineData("Date,Item,Warehouse,On hand|2025-03-30,A,N,10|2025-03-23,A,N,99|2025-03-23,A,S,8|2025-04-06,A,N,50|2025-03-30,B,N,2")]
    [InlineData("Date,Item,Lot,On hand|2025-03-23,A,1,70|2025-03-23,A,2,20|2025-03-30,A,2,18|2025-03-30,B,3,2")]
    [InlineData("Date,Item,Lot,On hand|2025-01-23,A,1,10|2025-03-02,A,2,8|2025-03-30,B,3,2")]
    [InlineData("Item,Lot,Best before,On hand|A,1,9999-12-31,10|A,2,2025-03-31,8|B,3,00.00.0000,2")]
    public void Stock_adds_up_over_places_and_lots_as_systems_export_it(string stock)
    {
        var factory = new Plant().Read(Plant.Costs, stock);
        Assert.Equal("A=18 B=2", factory.Stock());
        factory.AssertSays("");
    }

    [Theory]
    [InlineData("A=15 B=2", "", "Item,Warehouse,On hand|A,N,10|B,N,2", "Item,Site,Stock|A,S,5")]
    [InlineData("A=9 B=2", "in place of", "Item,Warehouse,On hand|A,N,10|A,S,5|B,N,2", "Item,Site,Stock|A,n,4")]
    [InlineData("A=9 B=2", "in place of", "Item,Warehouse,Bin,On hand|A,N,1,10|A,N,2,3|A,S,1,5|B,N,1,2", "Item,Site,Stock|A,N,4")]
    [InlineData("A=7 B=2", "in place of", "Item,On hand|A,10|B,2", "Item,Site,Stock|A,N,4|A,S,3")]
    [InlineData("A=4 B=2", "in place of", "Item,Site,Lot,On hand|A,N,1,10|A,S,2,1|B,N,1,2", "Item,Stock|A,4")]
    [InlineData(
        "A=10 B=2", "None of its rows is used", "As of,Item,On hand|2025-03-30,A,10|2025-03-30,B,2", "As of,Item,On hand|2025-03-23,A,4")]
    [InlineData("A=4 B=2", "taken as a recount", "Item,Site,On hand|A,N,10|B,N,2|A,N,4", null)]
    [InlineData("A=18 B=2", "taken as totals", "Item,Site,On hand|A,,18|A,N,10|A,S,8|B,N,2", null)]
    [InlineData("A=18 B=2", "counts once", "Item,Plant,Total Stock|A,N,18|A,S,18|B,N,2", null)]
    [InlineData("A=36 B=4", "the item's total, repeated", "Item,Site,On hand|A,N,18|A,S,18|B,N,2|B,S,2", null)]
    [InlineData("A=8 B=0", "10 of lot 1 (expired on 2025-03-30", "Item,Lot,SLED/BBD,Stock|A,1,30.03.2025,10|A,2,31.03.2025,8|B,3,,0", null)]
    [InlineData("A=8 B=2", "10 at N (Blocked", "Item,Site,Status,Stock|A,N,Blocked,10|A,N,Unrestricted,8|B,N,Available,2", null)]
    [InlineData("A=8 B=2", "give no Expiry", "Item,Lot,Expiry,Stock|A,1,soon,8|B,3,,2", null)]
    [InlineData("B=2", "'EA' and in 'CS'", "Item,Site,UoM,Stock|A,N,EA,8|A,S,CS,1|B,N,EA,2", null)]
    [InlineData("B=2", "Row 3: Stock has 'n.k.'", "Item,Site,Stock|A,N,8|A,S,n.k.|B,N,2", null)]
    [InlineData("A=8 B=2", "no item or line named 'C', 'D'", "Item,Stock|D,1|A,8|B,2|C,5", null)]
    [InlineData("A= B=", "gives the plan no Items", "Item,Stock", null)]
    public void A_count_adds_or_replaces_or_is_left_out_with_a_word(string expected, string says, string first, string? second)
    {
        var factory = new Plant().Read([Plant.Costs, first, .. second is null ? Array.Empty<string>() : [second]]);
        Assert.Equal(expected, factory.Stock());
        factory.AssertSays(says);
    }

    [Theory]
    [InlineData("4711 12", "004711 012", "04711.0 12", "004711=5 012=6")]
    [InlineData("004711 012", "4711 12", "000000000000004711 0012", "4711=5 12=6")]
    [InlineData("4711 004711", "4711 004711", "004711 4711", "4711=6 004711=5")]
    [InlineData("4711 004711", "004711 7", "004711 7", "004711=5")]
    public void Codes_join_with_any_zeros_in_front_unless_both_are_items(string sold, string priced, string counted, string expected)
    {
        var factory = new Plant { Sales = [Plant.SalesOf(sold.Split(' '))] }.Read(
            "Item,Price,Unit cost,Capacity per week|" + string.Join("|", priced.Split(' ').Select(code => $"{code},10,6,700")),
            "Item,On hand|" + string.Join("|", counted.Split(' ').Select((code, index) => $"{code},{5 + index}")));
        Assert.Equal(expected, factory.Stock());
        Assert.All(factory.Items, item => Assert.Equal(307, item.History.Total));
    }

    [Fact]
    public void Two_columns_name_an_item_together_where_the_sales_do() => Assert.Equal("1 / A=5 2 / A=6", new Plant
    {
        Sales = [Plant.SalesOf("1 / A", "2 / A")],
    }.Read("Store,Product,Price,Unit cost,Capacity per week,On hand|1,A,10,6,700,5|2,A,10,6,700,6").Stock());

    [Fact]
    public void Two_exports_that_spell_a_code_differently_make_one_history()
    {
        var factory = new Plant { Sales = [Plant.SalesOf("007", "B"), "Date,Item,Qty|2025-03-31,7,3|2025-04-01,B,1"] }.Read(
            Plant.Costs.Replace("A", "007"));
        Assert.Equal(310, factory.Items[0].History.Total);
    }

    [Theory]
    [InlineData("name,standard_price,list_price,Capacity per week|A,6,10,700", 6, 4)]
    [InlineData("Variant SKU,Variant Price,Cost per item,Capacity per week|A,10,6,700", 6, 4)]
    [InlineData("Material,Standard price,Price unit,Sales price,Capacity per week|A,600,100,10,700", 6, 4)]
    [InlineData("Item,Unit cost,Standard price,Price,List price,Capacity per week|A,6,5,10,12,700", 6, 4)]
    [InlineData("No.,Standard Cost,Unit Cost,Unit Price,Capacity per week|A,0,6,10,700", 6, 4)]
    [InlineData("Item,Unit cost,List price,Unit profit,Capacity per week|A,6,12,4,700", 6, 4)]
    [InlineData("Item,Lot,On hand,Unit cost,Price,Capacity per week|A,1,10,4,10,700|A,2,30,8,10,700", 7, 3)]
    public void Costs_and_prices_are_told_apart(string items, double cost, double profit)
    {
        var item = Assert.Single(new Plant().Read(items).Items);
        Assert.Equal((cost, profit), (item.UnitCost.Value, item.UnitProfit));
    }

    [Fact]
    public void Committed_stock_adds_up_and_is_still_carried()
    {
        var item = new Plant().Read(Plant.Costs, "Item,Site,On hand,Reserved quantity|A,N,9,3|A,S,5,4|B,N,2,1").Items[1];
        Assert.Equal((1, "1"), (item.Committed, item.Carried.Single(cell => cell.Name == "Reserved quantity").Value));
        Assert.Equal(7, new Plant().Read(Plant.Costs, "Item,Site,On hand,Committed|A,N,9,3|A,S,5,4").Items[0].Committed);
    }

    [Fact]
    public void A_column_that_only_shares_a_new_fields_name_does_not_cost_the_item()
    {
        var factory = new Plant().Read(Plant.Costs, "Item,On hand,Committed|A,9,yes|B,2,no");
        Assert.Equal("A=9 B=2", factory.Stock());
        Assert.Equal(ProblemKind.DoubtfulInput, Assert.Single(factory.Problems).Cause);
    }

    [Fact]
    public void The_inputs_account_for_each_table_column_and_row()
    {
        var factory = new Plant { Columns = [("Menge", "OnHand"), ("Colour", null)] }.Read(
            "Item,Price,Unit cost,Capacity,Cases per pallet,Colour|A,10,6,700/week,40,red|B,10,6,100 per day,,red",
            "Item,Lot,Expiry,Menge|A,1,2025-01-01,4|A,2,,5|B,1,,6|Z,1,,7|Total,,,22");
        string[] rows = [.. factory.Inputs.Select(
            row => $"{row.File}|{row.Column}|{row.ReadAs}|{row.Unit}|{row.RowsUsed}|{row.RowsSkipped}|{row.Note}")];
        Assert.Equal(4 + 7 + 5, rows.Length);
        Assert.Contains("sales1.csv||||56|0|", rows);
        Assert.Contains("1.csv|Capacity|Capacity|per week, per day|2|0|", rows);
        Assert.Contains("1.csv|Cases per pallet|SpacePerUnit|units per pallet|1|1|", rows);
        Assert.Contains("1.csv|Colour|||||Left out by -Columns.", rows);
        Assert.Contains("2.csv||||2|3|totals or repeated headers: 1; expired: 1; joined to nothing: 1", rows);
        Assert.Contains("2.csv|Menge|OnHand|units|2|3|Chosen by -Columns.", rows);
    }
}
