using BacklogPS.Tables.Histories;

namespace BacklogPS.Tables.Tests;

/// <summary>Sales as business systems export them: ledgers with signs and movement types, shops' orders, and reports with totals.</summary>
public class ExportTests
{
    [Theory]
    [InlineData("sales-as-negative-issues.csv", 4276, null, null)]
    [InlineData("unlabelled-subtotals.csv", 2826, null, null)]
    [InlineData("open-quantity-counted.csv", 300, "'Open quantity'", null)]
    [InlineData("movement-codes-added.csv", 8326, "'601', '101'", 4126)]
    [InlineData("mixed-units-added.csv", 2792, "'EA', 'CS24'", 2736)]
    [InlineData("shop-order-export.csv", 88, "'Cancelled at'", 86)]
    public void A_case_gives_its_total_and_its_hint_gives_the_rest(string name, int total, string? warning, int? totalWithHint)
    {
        var (file, log) = (File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Cases", name)), new Log());
        Assert.Equal(total, log.Read(file).Sum(history => history.Total));
        Assert.Empty(log.Rejections);
        Assert.Equal(warning is null ? [] : [true], log.Warnings.Select(said => said.Contains(warning, StringComparison.Ordinal)));
        if (totalWithHint is not null)
        {
            var hinted = new Log();
            Assert.Equal(totalWithHint.Value, hinted.Read(file, TypedArguments.Offers(log.Warnings[0])[0]).Sum(history => history.Total));
            hinted.AssertQuiet();
        }
    }

    [Theory]
    [InlineData("Qty,MvT", "1:9-,601 1:70,101 2:2,602 2:8-,601 2:5-,551", "-Where @{ 'MvT' = 601, 602 }", "9|6")]
    [InlineData("Menge,Bewegungsart", "1:9,601 2:70,101 2:2,602 2:8,601", "-Where @{ 'Bewegungsart' = 601 }", "9|8")]
    [InlineData("Qty,xq", "1:9,601 1:70,101 2:8,601", "-Where @{ 'xq' = 601 }", "9|8")]
    [InlineData("Qty,Entry Type", "1:-9,Sale 1:4,Purchase 1:4,Output 2:-8,Sale 2:1,Sale 2:-3,Transfer", "-Where @{ 'Entry Type' = 'Sale' }", "9|7")]
    [InlineData("Quantité,Type de mouvement", "1:9,Vente 2:70,Achat 2:8,Vente", "-Where @{ 'Type de mouvement' = 'Vente' }", "9|8")]
    [InlineData("Qty,Status", "1:9,wc-completed 2:8,wc-processing 2:5,wc-failed", "-Where @{ 'Status' = 'wc-completed', 'wc-processing' }", "9|8")]
    [InlineData("Qty,Status,Void", "1:9,Done,N 2:8,,N 2:5,Cancelled,N 2:4,Done,Y", "-Where @{ 'Status' = 'Done', ''; 'Void' = 'N' }", "9|8")]
    [InlineData("Qty,To", "1:9,Partners/Customers 2:8,Partners/Customers 2:70,WH/Stock", "-Where @{ 'To' = 'Partners/Customers' }", "9|8")]
    [InlineData("Qty,Direction", "1:9,OUT 2:8,OUT 3:70,IN", "-Where @{ 'Direction' = 'OUT' }", "9|8")]
    [InlineData("Qty,Status", "1:9,Paid 2:7,Paid 2:1,Pending", "-Where @{ 'Status' = '*' }", "9|8")]
    [InlineData("Qty,ME", "1:9,ST 2:8,ST 2:1,KAR", "-Where @{ 'ME' = 'ST' }", "9|8")]
    [InlineData("Qty", "1:-1 1:-2 1:-6 2:-4 2:-4 1:3 1:3 1:3 2:3 2:3 2:3", "-Where @{ 'Qty' = '*-*' }", "9|8")]
    public void Unlike_rows_get_a_hint_that_keeps_the_demand(string headers, string rows, string hint, string demand)
    {
        var (file, log, hinted) = (Lines(headers, rows), new Log(), new Log());
        log.Read(file);
        Assert.Equal(hint, TypedArguments.Offers(log.Warnings[0])[0]);
        Assert.Equal($"A Day 2024-01-01 {demand}", Log.Shown(hinted.Read(file, hint)));
        Assert.DoesNotContain(hinted.Warnings, warning => warning.Contains("-Where", StringComparison.Ordinal));
        Assert.Equal($"A Day 2024-01-01 {demand}", Log.Shown(new Log().Read(file, hinted.PlainArguments)));
    }

    [Theory]
    [InlineData("Qty", "1:-9 2:-8", "", "9|8", "minus sign")]
    [InlineData("Qty", "1:-9 2:-8 2:1", "", "9|7", "as returns")]
    [InlineData("Qty", "1:-9 2:-8 2:20", "", "9|8", "as receipts")]
    [InlineData("Qty,Type", "1:9,Invoice 2:8,Invoice 2:-1,Credit Memo", "", "9|7", null)]
    [InlineData("Qty,Type", "1:9,Sale 2:8,Sale 2:-1,Return 2:-1,Return 2:-1,Return", "", "9|5", null)]
    [InlineData("Qty,Payment type", "1:9,Cash 2:8,Transfer", "", "9|8", null)]
    [InlineData("Qty,Plant", "1:9,0010 2:8,10.0 2:5,100", "-Where @{ Plant = 10 }", "9|8", null)]
    [InlineData("Qty,Ref", "1:9,WH/OUT/1 2:8,wh/out/2 2:5,WH/IN/1", "-Where @{ Ref = 'WH/OUT/*' }", "9|8", null)]
    [InlineData("Qty,MvT", "1:9,601 2:8,601 2:1,602", "-Where @{ MvT = 601, 602 }", "9|9", "'602' under 'MvT' looks like returns")]
    [InlineData("Qty,Type", "1:9,Web 2:8,Web 2:1,Shop", "-Where @{ Type = 'Web', 'Shpo' }", "9|8", "'Shpo', which no row has")]
    [InlineData("Open qty,Amount", "1:9,90 2:8,80", "", "9|8", "'Open qty' is taken")]
    public void Signs_and_choices_give_the_demand(string headers, string rows, string arguments, string demand, string? warning)
    {
        var log = new Log();
        Assert.Equal($"A Day 2024-01-01 {demand}", Log.Shown(log.Read(Lines(headers, rows), arguments)));
        Assert.Equal(warning is null ? [] : [true], log.Warnings.Select(said => said.Contains(warning, StringComparison.Ordinal)));
    }

    [Fact]
    public void A_choice_that_leaves_no_row_names_the_values() => Assert.Contains(
        "'MvT' has '601', '101'",
        Assert.Throws<BacklogException>(() => new Log().Read(Lines("Qty,MvT", "1:9,601 2:8,101"), "-Where @{ MvT = 261 }")).Message);

    [Fact]
    public void The_whole_file_shows_its_signs_in_any_order_and_for_any_item()
    {
        var receipts = string.Concat(Enumerable.Repeat("2024-01-01,B,2\n", 2500));
        var issues = string.Concat(Enumerable.Repeat("2024-01-02,A,-1\n", 3000));
        Assert.Equal("B Day 2024-01-01 0|0; A Day 2024-01-01 0|3000", new Log().Histories("Date,Item,Qty\n" + receipts + issues));
        Assert.Equal("A Day 2024-01-01 0|-1", Log.Shown(new Log().Read(Lines("Qty", "2:-1").Concat(Log.Bytes("\n" + receipts)).ToArray(), "-Item A")));
    }

    [Theory]
    [InlineData("1:-1 2:-2", "A Day 2024-01-01 8|6", "count as returns")]
    [InlineData("3:-1 4:-2", "A Day 2024-01-01 9|8|1|2", "read as demand")]
    public void A_negative_file_is_returns_beside_the_sales_of_its_time_and_else_issues(string rows, string expected, string? warning)
    {
        var log = new Log();
        var files = new HistoryFiles(new() { IsPart = true }, log.Warn, log.Detected, log.Reject);
        Assert.All([rows, "1:9 2:8"], own => Assert.Empty(files.Read("f", new(() => new MemoryStream(Lines("Qty", own))), new(), log)));
        Assert.Equal(expected, Log.Shown(files.Finish()));
        Assert.Contains(warning, log.Warnings[0]);
    }

    [Theory]
    [InlineData("Date,Item,Qty\n2024-01,A,1\n2024-02,A,2\n,A,3\n2024-01,B,4\n,B,4\n,,7", 3, 3)]
    [InlineData("Date,Item,Qty\n2024-01,A,1\n2024-01,B,4\n2024-01,,5\n2024-02,A,2\n2024-02,,2", 3, 2)]
    [InlineData("Date,Item,Qty\n,,7\n2024-01,A,1\n2024-02,A,2\n,,3\n2024-01,B,4\n,,4", 3, 3)]
    [InlineData("Date,Item,Qty\n2024-01,A,1\n2024-02,A,2\n*,A,3\n2024-01,B,4\n**,,7", 3, 2)]
    [InlineData("Date,A,B\n2024-01,1,4\n2024-02,2,0\n,3,4", 2, 1)]
    [InlineData("Item,2024-01,2024-02\nA,1,2\nB,4,0\n,5,2", 2, 1)]
    [InlineData("Item,2024-01,2024-02\nA,-1,-2\nB,-4,0\nA Total,-1,-2", 2, 1)]
    [InlineData("Date,Item,Qty\n2024-01,A,1\n2024-02,A,2\n2024-01,B,4\n\nPrices\nItem,Cost,Price\nA,3,4", 3, 3)]
    [InlineData("Item,Date,Qty\nA,,\n,2024-01,1\n,2024-02,2\nB,,\n,2024-01,4", 3, 2)]
    [InlineData("Order,Customer,Order Date,Order Lines/Product,Order Lines/Quantity\nS1,X,2024-01,A,1\n,,,B,3\nS2,Y,2024-01,B,1\nS3,Y,2024-02,A,1\n,,,A,1", 5, 0)]
    public void Rows_that_sum_or_head_others_are_skipped_and_counted(string file, int used, int skipped)
    {
        var log = new Log();
        Assert.Equal("A Month 2024-01-01 1|2; B Month 2024-01-01 4|0", log.Histories(file));
        Assert.Empty(log.Rejections);
        Assert.Equal((used, skipped), (log.LastAccount.RowsUsed, log.LastAccount.Skipped.Count));
    }

    [Theory]
    [InlineData("Date,Item,Qty\n2024-01,A,1\n2024-02,A,2\n,A,4")]
    [InlineData("Date,Item,Qty\n2024-01,A,1\n2024-02,B,2\n,B,2")]
    public void A_row_with_no_date_that_is_no_sum_stays_an_error(string file)
    {
        var log = new Log();
        log.Histories(file);
        Assert.StartsWith("Row 4: Date is empty", Assert.Single(log.Rejections).Message);
    }

    [Fact]
    public void A_total_that_is_the_only_grouped_number_does_not_end_the_file()
    {
        var log = new Log();
        Assert.Equal("A Month 2024-01-01 600|780", log.Histories("Date;Item;Qty\n2024-01;A;600\n2024-02;A;780\n;;1.380"));
        log.AssertQuiet();
    }

    [Fact]
    public void The_account_has_each_columns_role_and_the_unit()
    {
        var log = new Log();
        log.Read(Lines("Qty,UoM,MvT", "1:9,EA,601 2:8,EA,101"), "-Where @{ MvT = 601 }");
        Assert.Equal(["Date", "Item", "Quantity EA", "Unit", "Where"], log.LastAccount.Columns.Select(own => $"{own.ReadAs} {own.Unit}".Trim()));
        Assert.Equal((1, "not chosen by -Where: 1"), (log.LastAccount.RowsUsed, log.LastAccount.Skipped.Note));
    }

    [Theory]
    [InlineData("4.125", "3.875", 1)]
    [InlineData("10.125", "10.125", 1)]
    [InlineData("4125", "3875", 1)]
    [InlineData("4.125", "3.875", 3)]
    [InlineData("20417", "31552", 3)]
    public void An_index_that_holds_for_a_stretch_of_time_is_no_item(string first, string second, int stores)
    {
        var rows = from store in Enumerable.Range(1, stores)
                   from month in Enumerable.Range(1, 12)
                   select $"{store},2024-{month:00},5,{(month <= 3 + store ? first : second)}\n";
        var read = new Log().Read(Log.Bytes("Store,Date,Sold,xq\n" + string.Concat(rows)), "-QuantityColumn Sold");
        Assert.Equal(("Sold", 60.0 * stores), (Assert.Single(read).Name, read[0].Total));
    }

    /// <summary>Item A on days of January 2024, from rows written as day:cells. A blank between words belongs to its cell.</summary>
    private static byte[] Lines(string headers, string rows) => Log.Bytes(
        $"Date,Item,{headers}" + System.Text.RegularExpressions.Regex.Replace(rows, @"(?:^| )(\d):", "\n2024-01-0$1,A,"));
}
