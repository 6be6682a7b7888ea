using BacklogPS.Model;

namespace BacklogPS.Tables.Tests;

/// <summary>Reports and pivot tables become plain records, from text and from a workbook alike.</summary>
public class ShapeTests
{
    [Theory]
    [InlineData("Item,2023,,2024,\n,Nov,Dec,Jan,Feb\nA,1,2,3,4", "", "A Month 2023-11-01 1|2|3|4")]
    [InlineData(",2023,2023,2024,2024\nItem,11,12,1,2\nA,1,2,3,4", "", "A Month 2023-11-01 1|2|3|4")]
    [InlineData(",2023,,2023 Total,2024\nRow Labels,Nov,Dec,,Jan\nA,1,2,3,4\nGrand Total,1,2,3,4", "", "A Month 2023-11-01 1|2|4")]
    [InlineData(",2024,,2023,\nItem,Q1,Q2,Q3,Q4\nA,3,4,1,2", "", "A 1|2|3|4")]
    [InlineData(",2023,,,2024\n,Qtr4,,,Qtr1\nItem,Oct,Nov,Dec,Jan\nA,1,2,3,4", "", "A Month 2023-10-01 1|2|3|4")]
    [InlineData(",2023,,2024\nItem,W51,W52,W1\nA,1,2,3", "", "A Week 2023-12-18 1|2|3")]
    [InlineData(",Jan 2024,,Feb 2024,\nItem,Units,Price,Units,Price\nA,1,9.5,2,9.5", "", "A Month 2024-01-01 1|2")]
    [InlineData(",Revenue,,Qty,\nItem,2024-01,2024-02,2024-01,2024-02\nA,90,80,1,2", "", "A Month 2024-01-01 1|2")]
    [InlineData(",,2024 rok,,\nTowar,,Styczeń,Luty,Marzec\nStół,Cena,900,800,700\n,Sprzedano,1,2,3", "-Culture pl-PL", "Stół Month 2024-01-01 1|2|3")]
    [InlineData("Item,Key Figure,2024-01,2024-02\nA,Actual,1,2\nA,Plan,3,4", "", "A Month 2024-01-01 1|2")]
    [InlineData("Item,Key Figure,2024-01,2024-02\nA,Actual,1,2\nA,Plan,3,4", "-Measure Plan", "A Month 2024-01-01 3|4")]
    [InlineData("Item,,2024-01,2024-02\nA,Price,9,9\nA,Units,1,2\nB,Units,3,4", "", "A Month 2024-01-01 1|2; B Month 2024-01-01 3|4")]
    [InlineData("Item,,2024-01,2024-02\nA,Sales,1,2\nA,Stock,3,4", "", "A Month 2024-01-01 1|2")]
    [InlineData("Date,Item,What,Value\n2024-01,A,Price,9\n2024-01,A,Units,1\n2024-02,A,Price,9\n2024-02,A,Units,2", "", "A Month 2024-01-01 1|2")]
    [InlineData("Month,2022,2023\nNov,,3\nDec,2,4", "-To 2022-12", "file Month 2022-12-01 2")]
    [InlineData("Row Labels,A,B\nDec,2,5\nJan,3,6\nNov,1,4\nGrand Total,6,15", "", "A Month 1|2|3; B Month 4|5|6")]
    [InlineData("Item,Apr,Feb,Jan,Mar\nA,4,2,1,3", "", "A Month 1|2|3|4")]
    [InlineData("Kk,A,B\ntammikuu,1,4\nhelmikuu,2,5\nmaaliskuu,3,6", "-Culture fi-FI", "A Month 1|2|3; B Month 4|5|6")]
    [InlineData("x,A,B\n2023 Q4,1,4\n2024 Q1,2,5\n2024 Q3,3,6", "", "A 1|2|0|3; B 4|5|0|6")]
    [InlineData("Item,Date,Qty\nA,2024-01,1\n,2024-02,2\nA Total,,3\nB,2024-01,4\n,2024-02,5\nB Total,,9", "", "A Month 2024-01-01 1|2; B Month 2024-01-01 4|5")]
    [InlineData("Item,Date,Qty\nA,,3\n,2024-01,1\n,2024-02,2\nB,,9\n,2024-01,4\n,2024-02,5", "", "A Month 2024-01-01 1|2; B Month 2024-01-01 4|5")]
    [InlineData("Monat,Artikel,Menge\nMai,A,1\nMai,B,2\nSumme Mai,0,3\nJuni,A,4\nJuni,B,5\nSumme Juni,0,9", "", "A Month 1|4; B Month 2|5")]
    [InlineData("Monat,Artikel,Menge\nMai,A,1\nMai,B,2\nMai Summe,-,3\nJuni,A,4\nJuni,B,5\nJuni Summe,-,9", "", "A Month 1|4; B Month 2|5")]
    [InlineData("Row Labels,Sum of Qty\nA,3\nJan,1\nFeb,2\nB,9\nJan,4\nFeb,5\nGrand Total,12", "", "A Month 1|2; B Month 4|5")]
    [InlineData("Row Labels,Sum of Qty\nJan,5\nA,1\nB,4\nFeb,7\nA,2\nB,5\nGrand Total,12", "", "A Month 1|2; B Month 4|5")]
    [InlineData("Row Labels,A,B\n2023,,\nQtr4,,\nNov,1,4\nDec,2,5\n2024,,\nQtr1,,\nJan,3,6", "", "A Month 2023-11-01 1|2|3; B Month 2023-11-01 4|5|6")]
    [InlineData("Item,2024-01,2024-02\nX,4,6\nA,1,2\nB,3,4\nY,6,8\nA,5,6\nB,1,2\nGrand Total,10,14", "", "A Month 2024-01-01 6|8; B Month 2024-01-01 4|6")]
    [InlineData("Item,2024-01,2024-02\nA,1,2\nB,1,2\nC,3,4\nD,3,4", "", "A Month 2024-01-01 1|2; B Month 2024-01-01 1|2; C Month 2024-01-01 3|4; D Month 2024-01-01 3|4")]
    [InlineData("Item,2024-01,2024-02\n2001,5,2\nB,1,3\nC,3,4", "", "2001 Month 2024-01-01 5|2; B Month 2024-01-01 1|3; C Month 2024-01-01 3|4")]
    public void A_report_is_read(string lines, string arguments, string expected) => Assert.All([Log.Bytes(lines), Xlsx.Of(lines)], file =>
    {
        var log = new Log();
        Assert.Equal(expected, Log.Shown(log.Read(file, arguments)));
        Assert.Empty(log.Rejections);
        Assert.Equal(expected, Log.Shown(log.Read(file, log.PlainArguments)));
    });

    [Fact]
    public void Headings_above_dates_that_never_come_again_are_no_items() => Assert.Equal(
        "Qty Month 2024-01-01 1|2|3|4", new Log().Histories("Date,Qty\nWinter,\n2024-01,1\n2024-02,2\nSpring,\n2024-03,3\n2024-04,4"));

    [Theory]
    [InlineData("\nArea,Share\nEast,40\n", 5)]
    [InlineData("Month,East,West\n2024-01,40,60\n", 4)]
    [InlineData("By area\nMonth,East\n2024-01,40\n", 5)]
    [InlineData("\nPrices\nMonth,Qty\n2024-01,40\n2024-02,41\n", 6)]
    public void A_second_table_is_left_out_with_a_warning(string below, int row)
    {
        var log = new Log();
        Assert.Equal("Qty Month 2024-01-01 1|2", log.Histories("Month,Qty\n2024-01,1\n2024-02,2\n" + below));
        Assert.Contains($"starts at row {row}", Assert.Single(log.Warnings));
    }

    [Theory]
    [InlineData("\nDate,Item,Qty\n")]
    [InlineData("\n2024-01-02,A,lots\n")]
    [InlineData("\nPage 2\n")]
    public void A_new_page_or_a_bad_row_does_not_end_the_table(string between) =>
        Assert.Equal("A Day 2024-01-01 1|0|3", new Log().Histories($"Date,Item,Qty\n2024-01-01,A,1\n{between}2024-01-03,A,3\n"));

    [Fact]
    public void A_row_of_units_is_not_the_header() =>
        Assert.Equal("A Month 1|2; B Month 3|4", new Log().Histories("Row Labels,A,B\n,pcs,pcs\nJan,1,3\nFeb,2,4\n"));

    [Fact]
    public void A_label_that_is_merely_missing_stays_an_error()
    {
        var log = new Log();
        log.Histories("Date,Item,Qty\n2024-01-01,A,1\n2024-01-02,A,1\n2024-01-03,,1\n2024-01-04,,1\n");
        Assert.Equal(2, log.Rejections.Count);
    }

    [Fact]
    public void A_merged_quantity_counts_once() => Assert.Equal(
        "A Month 2024-01-01 5|2", new Log().Histories(Xlsx.Of("Date,Item,Qty\n2024-01,A,5\n2024-01,A,\n2024-02,A,2", merged: "C2:C3")));

    [Theory]
    [InlineData("<c><f>1+1</f></c>", "", 1)]
    [InlineData("<c><f>1+1</f><v>0</v></c>", "<calcPr fullCalcOnLoad='1'/>", 1)]
    [InlineData("<c><f>1-1</f><v>0</v></c>", "", 0)]
    [InlineData("<c t='str'><f>T(1)</f><v></v></c>", "", 0)]
    public void Only_a_formula_that_was_never_worked_out_is_an_error(string cell, string settings, int errors)
    {
        var log = new Log();
        log.Histories(Xlsx.Of($"Date,Item,Qty\n2024-01,A,5\n2024-02,A,{cell}", settings: settings));
        Assert.Equal(errors, log.Rejections.Count(fault => fault.Message.StartsWith("Row 3: Qty has a formula", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_read_stops_when_the_user_does()
    {
        var log = new Log { Monitor = new WorkMonitor(null, new CancellationToken(canceled: true)) };
        Assert.All(
            [Log.Bytes("Qty\n1\n"), Xlsx.Of("Qty\n1")], file => Assert.Throws<OperationCanceledException>(() => log.Histories(file)));
    }

    [Theory]
    [InlineData("x", 17_000_000, "16,000,000 characters")]
    [InlineData("1,", 1_000_000, "100,000 columns")]
    public void A_line_beyond_the_limits_is_refused(string cell, int count, string limit)
    {
        var file = "Date,Qty\n" + string.Concat(Enumerable.Repeat(cell, count));
        var fault = Assert.Throws<BacklogException>(() => new Log().Histories(file));
        Assert.Equal(ModelErrors.LimitExceeded, fault.Id);
        Assert.Contains(limit, fault.Message);
    }

    [Fact]
    public void Too_many_items_times_periods_are_refused()
    {
        var lines = Enumerable.Range(0, 2000).Select(item => $"P{item},{1 + 100 * item},1\n");
        var fault = Assert.Throws<BacklogException>(() => new Log().Histories("Item,Day,Qty\n" + string.Concat(lines)));
        Assert.Contains("2,000 items × 199,901 periods", fault.Message);
    }

    [Fact]
    public void Months_that_come_again_below_a_repeated_header_get_a_warning()
    {
        var year = "Month,Units\n" + string.Concat("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".Split(' ').Select(month => $"{month},5\n"));
        var log = new Log();
        log.Histories(year + "\n" + year);
        Assert.Contains("again in row 15", Assert.Single(log.Warnings));
    }
}
