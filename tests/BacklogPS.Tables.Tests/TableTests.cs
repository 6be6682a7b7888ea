using System.Text;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Quotes;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Tables.Tests;

/// <summary>A file as people save it gives the same result as a clean one.</summary>
public class TableTests
{
    private const string Clean = "Date,Item,Quantity\n2024-01-12,Größe,1200.5\n2024-01-13,Größe,-2\n2024-01-13,Größe,5\n";
    private const string Expected = "Größe Day 2024-01-12 1200.5|3";

    [Theory]
    [InlineData(Clean)]
    [InlineData("Date;Item;Quantity\r\n12.01.2024;Größe;1.200,5\r\n13.01.2024;Größe;(2)\r\n13.01.2024;Größe;5")]
    [InlineData("Date\tItem\tQuantity\r1/12/2024 8:00\tGröße\t1,200.50\r1/13/2024 9:00\tgröße \t-2\r1/13/2024 9:30\tGRÖßE\t5\r")]
    [InlineData("sep=|\nDate|Item|Quantity\n20240112|Größe|1200.5\n20240113|Größe|3\n")]
    [InlineData("#TYPE System.Object\n\"Date\",\"Item\",\"Quantity\"\n\"2024-01-12\",\"Größe\",\"1200,5\"\n\"2024-01-13\",\"Größe\",\"3\"\n")]
    [InlineData("Sales, by day\nExported:,2024-02-01\n\n,, DATE ,item,QTY\n0,,12 Jan 2024,Größe,1200.5\n,,,,\n1,,13 Jan 2024,Größe,3\n,,Total,,1203.5\n\nSource: our shop\n")]
    [InlineData("Date,Item,Note,Quantity\n2024-01-12,Größe,\"two,\nlines\",1200.5\n2024-01-13,Größe,12\" pipe,3\n")]
    [InlineData("Date,Item,Note,Quantity\n2024-01-12,Größe,\"big\" one,1200.5\nDate,Item,Note,Quantity\n2024-01-13, \"Größe\",,3\n")]
    [InlineData("Date,Item,Quantity\n1,2024-01-12,Größe,1200.5\n2,2024-01-13,Größe,3\n")]
    [InlineData("Date,Item,Quantity\n45303,Größe,1200.5\n45304,Größe,3\n")]
    [InlineData("Date,Item,Quantity\n12/01/24,Größe,1200.5\n13/01/24,Größe,3\n")]
    [InlineData("Year,Month,Day,Item,Quantity\n2024,1,13,Größe,3\n2024,Jan,12,Größe,1200.5\n")]
    public void Layout_and_spelling_do_not_matter(string file)
    {
        var log = new Log();
        Assert.Equal(Expected, log.Histories(file));
        log.AssertQuiet();
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Encoding_does_not_matter(string name, bool hasMark)
    {
        var (log, encoding) = (new Log(), Encodings.Named(name));
        Assert.Equal(Expected, log.Histories([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]));
        log.AssertQuiet();
    }

    [Theory]
    [InlineData("shift_jis", "ナット", 1)]
    [InlineData("850", "Tür", 1)]
    [InlineData("1252", "Größe „M“ – 5 €", 0)]
    public void A_code_page_that_is_not_Western_Windows_gets_a_warning(string name, string item, int warnings)
    {
        var log = new Log();
        log.Histories(Encodings.Named(name).GetBytes($"Date,Item,Qty\n2024-01-01,{item},1\n"));
        Assert.Equal(warnings, log.Warnings.Count(warning => warning.Contains("-Encoding", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("orders.xlsx")]
    [InlineData("orders.xls")]
    public void A_workbook_gives_the_sheet_with_the_table(string name)
    {
        var log = new Log();
        Assert.Equal("Widget Day 2024-01-01 5|0|0|0|0|0|0|0|0|0|0|0|7; 4711 Day 2024-01-01 0|2.5|0|0|0|0|0|0|0|0|0|0|0", log.Histories(Workbook(name)));
        log.AssertQuiet();
    }

    [Fact]
    public void Two_sheets_with_tables_need_a_choice()
    {
        Assert.Contains("-Worksheet '2024'", Assert.Throws<BacklogException>(() => new Log().Histories(Workbook("two-years.xlsx"))).Message);
        Assert.Equal("Qty Day 2025-01-01 3", new Log().Histories(Workbook("two-years.xlsx"), options: new() { Worksheet = "2025" }));
    }

    [Fact]
    public void A_cell_that_shows_an_error_is_not_taken_as_empty()
    {
        var log = new Log();
        log.Histories(Workbook("error-cell.xlsx"));
        Assert.StartsWith("Row 3: Qty has '#N/A'", Assert.Single(log.Rejections).Message);
    }

    [Fact]
    public void What_settles_a_column_may_come_long_after_the_first_rows()
    {
        var file = "Date;Qty\n" + string.Concat(Enumerable.Repeat("02.01.2024;1.500\n", 1000)) + "13.01.2024;0,5\n";
        Assert.Equal("Qty Day 2024-01-02 1500000|0|0|0|0|0|0|0|0|0|0|0.5", new Log().Histories(file));
    }

    [Theory]
    [InlineData("Date;Qty\n2024-01-01;850\n2024-01-02;1.200\n", "AmbiguousNumber", "-Culture")]
    [InlineData("Date;Item;Qty\n2024-01-01;10.25;850\n2024-01-02;10.25;1.200\n", "AmbiguousNumber", "-Culture")]
    [InlineData("Datum,Menge\n13.01.2024,850\n14.01.2024,1.500\n", "AmbiguousNumber", "-Culture")]
    [InlineData("Date,Qty\n13/01/2024,1\n01/14/2024,2\n", "AmbiguousDate", "-DateFormat")]
    [InlineData("Date,Item,Qty\n2024-01-01,\"Bolt,1\n2024-01-02,Nut,2\n", "UnreadableFile", "Row 2")]
    [InlineData("<html><table></table></html>", "UnreadableFile", "CSV")]
    [InlineData("PK\u0003\u0004broken", "UnreadableFile", "damaged")]
    [InlineData("\n\n", "NoData", "empty")]
    [InlineData("Date,Qty\n", "NoData", "no rows")]
    public void What_cannot_be_settled_is_an_error_with_a_way_out(string file, string id, string advice)
    {
        var fault = Assert.Throws<BacklogException>(() => new Log().Histories(file));
        Assert.Equal(id, fault.Id.Name);
        Assert.Contains(advice, fault.Message);
    }

    [Fact]
    public void A_bad_row_is_named_by_its_number_and_the_rest_go_on()
    {
        var log = new Log();
        Assert.Equal("#4 screw Day 2024-01-01 1|0|0|4", log.Histories("Item,Date,Qty\n\n#4 screw,2024-01-01,1\n#4 screw,2024-01-02,lots\n#4 screw,2024-01-03,2,5\n#4 screw,soon,3\n#4 screw,2024-01-04,4\n"));
        Assert.Equal(["Row 4: Qty has 'lots'", "Row 5: It has 4 cells", "Row 6: Date has 'soon'"], log.Rejections.Select(fault => fault.Message.Split(',')[0]));
    }

    [Fact]
    public void Damaged_files_give_only_clear_errors()
    {
        var random = new Random(3);
        byte[][] samples =
        [
            Log.Bytes(Clean), Log.Bytes("Item;2024-01;2024-02\nA;1;2\nB;3;4\n"), Log.Bytes("Week,A,B\n1,2,3\n2,4,5\n"), Log.Bytes("Wait,Won\n0,yes\n3,no\n"),
            Log.Bytes("Name,Demand,Capacity,UnitProfit,HoldingCost,Defection\nA,1,2,3,0.1,LostSales\n"), Workbook("orders.xls"),
        ];
        var signs = Log.Bytes("\",;\t\n\r-/.:0129 \0é");
        for (var count = 0; count < 1500; count++)
        {
            var file = samples[count % samples.Length].ToList();
            for (var edits = random.Next(1, 6); edits > 0; edits--)
            {
                var place = random.Next(file.Count);
                file[place] = signs[random.Next(signs.Length)];
                file.RemoveRange(place, file.Count < 500 && random.Next(4) == 0 ? Math.Min(random.Next(6), file.Count - place - 1) : 0);
            }

            Stream Open() => new MemoryStream([.. file]);
            Action[] readers = [() => new Log().Histories([.. file]), () => QuoteImport.Read(Open, new(), new(), new Log()), () => ScenarioImport.Read(Open, new(), new Log(), (_, _) => { })];
            foreach (var fault in readers.Select(Record.Exception))
            {
                Assert.True(fault is null or BacklogException, $"{fault}\n{Encoding.UTF8.GetString([.. file.Take(200)])}");
            }
        }
    }

    private static byte[] Workbook(string name) => File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Workbooks", name));
}
