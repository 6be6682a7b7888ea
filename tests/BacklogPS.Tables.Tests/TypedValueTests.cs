using System.Globalization;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Histories;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Tests;

/// <summary>Dates and numbers stay what they were, whatever the formats of their cells and the culture.</summary>
public class TypedValueTests
{
    private const string From1904 = "<workbookPr date1904='1'/>";

    [Theory]
    [InlineData("Week ending,Qty\n2024-01-07,1\n2024-01-14,2", "", "Week 2024-01-01 1|2")]
    [InlineData("W/E,Qty\n2024-01-06,1", "", "Week 2023-12-31 1")]
    [InlineData("Fiscal Week End Date,Qty\n2024-01-07,1\n2024-01-21,2", "", "Week 2024-01-01 1|0|2")]
    [InlineData("Period ending,Qty\n2024-01-07,1\n2024-01-14,2", "", "Week 2024-01-01 1|2")]
    [InlineData("Woche bis;Menge\n14.01.2024;1\n21.01.2024;2", "", "Week 2024-01-08 1|2")]
    [InlineData("Item,W/E 14/01/2024,W/E 21/01/2024\nA,1,2", "", "Week 2024-01-08 1|2")]
    [InlineData("Item,Week of 2024-01-08,Week of 2024-01-15\nA,1,2", "", "Week 2024-01-08 1|2")]
    [InlineData("Units by week ending\nItem,2024-01-07,2024-01-14\nA,1,2", "", "Week 2024-01-01 1|2")]
    [InlineData("Week ending,Qty\n2024-01-07,1\n2024-01-14,2\n2024-01-21,3", "-From '2024-01-14' -To '2024-01-17'", "Week 2024-01-08 2")]
    [InlineData("Week,Qty\n2024-01-07,1\n2024-01-14,2", "", "Week 2024-01-07 1|2")]
    [InlineData("End date,Qty\n2024-01-07,1\n2024-01-08,2", "", "Day 2024-01-07 1|2")]
    [InlineData("Month end,Qty\n2024-01-31,1", "", "Month 2024-01-01 1")]
    [InlineData("Period end,Qty\n2024-01-31,1\n2024-02-29,2", "", "Month 2024-01-01 1|2")]
    public void A_date_that_ends_its_period_stands_for_the_days_up_to_it(string file, string arguments, string expected)
    {
        var log = new Log();
        Assert.EndsWith($" {expected}", Log.Shown(log.Read(Log.Bytes(file), arguments)));
        Assert.EndsWith($" {expected}", Log.Shown(log.Read(Log.Bytes(file), log.PlainArguments)));
        log.AssertQuiet();
    }

    [Theory]
    [InlineData("<c s='1' t='str'><f>X</f><v>{0}</v></c>", "en-US")]
    [InlineData("<c s='1' t='inlineStr'><is><t>{0}</t></is></c>", "en-US")]
    [InlineData("<c s='1' t='inlineStr'><is><t>{0}</t></is></c>", "th-TH")]
    public void Text_in_a_cell_with_a_date_format_is_read_as_in_a_text_file(string markup, string culture)
    {
        string Read(params string[] dates)
        {
            var log = new Log();
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
            return log.Histories(Xlsx.Of("Date,Qty" + string.Concat(dates.Select(date => $"\n{markup.Replace("{0}", date)},1"))));
        }

        Assert.Equal("Qty Day 2024-02-12 1|1", Read("12/02/2024", "13/02/2024"));
        Assert.Equal("Qty Month 2024-01-01 1|1", Read("2024-01", "2024-02"));
        Assert.Contains("-DateFormat", Assert.Throws<BacklogException>(() => Read("01/02/2024", "01/03/2024")).Message);
    }

    [Fact]
    public void A_workbook_that_counts_from_1904_keeps_its_times_and_days()
    {
        var items = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Cases", "time-in-1904.xlsx"));
        var table = new Table(new(() => new MemoryStream(items)), new(), name => name == "Item", new Log());
        Assert.Equal(30, Assert.IsType<TimeSpan>(table.Sample[0][4]).TotalMinutes, 0.001);
        Assert.Equal("Qty Day 2024-01-01 1|2", new Log().Histories(Xlsx.Of("Date,Qty\n43830,1\n43831,2", settings: From1904)));
    }

    [Fact]
    public void A_culture_and_a_date_format_are_only_for_text()
    {
        var options = new TableOptions { Culture = CultureInfo.GetCultureInfo("de-DE"), DateFormat = "dd/MM/yyyy" };
        object[][] rows =
        [
            [new DateTime(2024, 1, 2), 12.000m], [new DateOnly(2024, 1, 3), 1.125f],
            [new DateTimeOffset(2024, 1, 4, 23, 0, 0, TimeSpan.FromHours(-8)), 1.125], [20240105, 7L], ["06/01/2024", "1.125"],
        ];
        var read = HistoryImport.Read(new TableSource(["Date", "Qty"], rows), options, new(), "rows", new Log());
        Assert.Equal("Qty Day 2024-01-02 12|1.125|1.125|7|1125", Log.Shown(read));
        var across = Xlsx.Of([["Item", new DateTime(2024, 1, 2), new DateTime(2024, 1, 3)], ["A", 1, 2]]);
        Assert.Equal("A Day 2024-01-02 1|2", new Log().Histories(across, options: options));
    }
}
