using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Tests;

public class HistoryTests
{
    [Theory]
    [InlineData("Date,A,B,Total\n2024-01-01,1,2,3\n2024-01-03,3,4,7\n", "A Day 2024-01-01 1|0|3; B Day 2024-01-01 2|0|4")]
    [InlineData("Date,Weekday,1001,1002\n2024-01-01,Mon,1,2\n2024-01-02,Tue,3,4\n", "1001 Day 2024-01-01 1|3; 1002 Day 2024-01-01 2|4")]
    [InlineData("Sku,Jan 2024,Feb 2024,Total\nA,1,2,3\nB,3,4,7\nTotal,4,6,10\n", "A Month 2024-01-01 1|2; B Month 2024-01-01 3|4")]
    [InlineData(",2024-W01,2024-W02\nA,1,2\nB,3,4\n", "A Week 2024-01-01 1|2; B Week 2024-01-01 3|4")]
    [InlineData("Item,W1,W2,W3\nA,1,2,3\n", "A 1|2|3")]
    [InlineData("Date,Product\n2024-01-02,A\n2024-01-01,B\n2024-01-02,A\n", "A Day 2024-01-01 0|2; B Day 2024-01-01 1|0")]
    [InlineData("Order No,Order Date,Ship Date,SKU,Customer,Qty,Price\n7,2024-01-01,2024-01-09,11,X,2,9.5\n8,2024-01-02,2024-01-09,11,Y,3,9.5\n", "11 Day 2024-01-01 2|3")]
    [InlineData("Year,Month,Sales\n2023,12,5\n2024,2,6\n", "Sales Month 2023-12-01 5|0|6")]
    [InlineData("Date,Qty\n2024-01-31,1\n2024-02-29,2\n2024-03-31,3\n", "Qty Month 2024-01-01 1|2|3")]
    [InlineData("Date,Qty\n2024-01-07,1\n2024-01-14,2\n2024-01-28,3\n", "Qty Week 2024-01-07 1|2|0|3")]
    [InlineData("Week,Demand\n2,5\n1,4\n4,6\n", "Demand Week 4|5|0|6")]
    [InlineData("Demand\n1,5\n2\n3,25\n", "Demand 1.5|2|3.25")]
    [InlineData("4\n5\n6\n", "file 4|5|6")]
    [InlineData("2024-01-01,4\n2024-01-02,5\n", "file Day 2024-01-01 4|5")]
    [InlineData("Item,Qty\nA,1\nB,7\nA,2\n", "A 1|2; B 7")]
    [InlineData("Day of the week;Urgent;Other\n2;1.5;4\n3;2;5\n", "Urgent 1.5|2; Other 4|5")]
    [InlineData("Year,W1,W2,W3\n2024,1,2,3\n", "file Week 2024-01-01 1|2|3")]
    [InlineData("Week,Item,Qty\n202352,A,1\n202401,A,2\n", "A Week 2023-12-25 1|2")]
    [InlineData("Period,Qty\n202411,1\n202412,2\n202413,3\n202414,4\n", "Qty Week 2024-03-11 1|2|3|4")]
    [InlineData("Item,2024-11,2024-12,2024-13,2024-14\nA,1,2,3,4\n", "A Week 2024-03-11 1|2|3|4")]
    [InlineData("Item,202451,202452,202501\nA,1,2,3\nB,4,5,6\n", "A Week 2024-12-16 1|2|3; B Week 2024-12-16 4|5|6")]
    [InlineData("Item,202411,202412,2024 Total,202501\nA,1,2,3,4\n", "A Month 2024-11-01 1|2|4")]
    [InlineData("Item,1,2,3\nA,7,8,9\n", "A 7|8|9")]
    [InlineData("Fiscal Year,Period,Item,Qty\n2024,1,A,3\n2023,11,A,1\n2023,12,A,2\n2024,1,A,4\n", "A 1|2|7")]
    [InlineData("FY,Fiscal Week,Qty\nFY22,53,1\nFY23,1,2\n", "Qty Week 1|2")]
    [InlineData("Year,Period,Qty\n2023,1,1\n2023,2,2\n2024,3,3\n2024,4,4\n", "Qty 1|2|3|4")]
    [InlineData("Item,FY,Nov,Dec,Jan,Q4\nA,2023,1,2,3,6\n", "A Month 2023-11-01 1|2|3")]
    [InlineData("Date,Item,Qty,Qty Returned\n2024-01-01,A,10,1\n", "A Day 2024-01-01 10")]
    [InlineData("Date,Item,Qty,Void\n2024-01-01,A,10,N\n2024-01-02,A,1,N\n", "A Day 2024-01-01 10|1")]
    [InlineData("Date,Item,Qty\n2024-01-01,A,1\n2024-01-02,A,2\n,A Total,3\n2024-01-01,B,4\n2024-01-01 Total,,4\n", "A Day 2024-01-01 1|2; B Day 2024-01-01 4|0")]
    [InlineData("Item,Description,2024-01,2024-02\n1,Paste,1,2\n2,Paste Total,3,4\n", "1 Month 2024-01-01 1|2; 2 Month 2024-01-01 3|4")]
    [InlineData("Date,Qty\n2024-01-01,1\n2024-01-09,2\n2024-01-15,3\n2024-01-22,4\n2024-01-29,5\n2024-02-05,6\n", "Qty Week 2024-01-01 1|2|3|4|5|6")]
    [InlineData("Date,2010-14,2010-15\n2024-01-01,1,2\n", "2010-14 Day 2024-01-01 1; 2010-15 Day 2024-01-01 2")]
    [InlineData("Week,Item,Years,Qty\n1,A,3,5\n2,A,3,6\n", "A Week 5|6")]
    [InlineData("Week,GJ,AB\n1,5,1\n2,60,2\n", "GJ Week 5|60; AB Week 1|2")]
    [InlineData("Date,Item,Demand incl. lost sales,Weight\n2024-01-01,A,10,900\n", "A Day 2024-01-01 10")]
    [InlineData("Date,Item,Unit,Qty\n2024-01-01,A,kg,1\n2024-01-01,B,ea,2\n", "A Day 2024-01-01 1; B Day 2024-01-01 2")]
    [InlineData("Date,Item,Brand,Qty\n2024-01-01,A,Result,1\n2024-01-01,B,Acme,2\n", "A Day 2024-01-01 1; B Day 2024-01-01 2")]
    [InlineData("Item,Mover,W1,W2,W3\nA,Fast,1,2,3\nB,Average,4,5,6\n", "A 1|2|3; B 4|5|6")]
    [InlineData("KW;Menge\n01.2024;1\n02.2024;2\n", "Menge Week 2024-01-01 1|2")]
    [InlineData("Date,Item,Qty on Hand,Issued\n2024-01-01,A,500,2\n", "A Day 2024-01-01 2")]
    [InlineData("Date,Stock pot,Pan,Wok,Price\n2024-01-01,1,2,3,9\n", "Stock pot Day 2024-01-01 1; Pan Day 2024-01-01 2; Wok Day 2024-01-01 3")]
    public void Each_kind_of_file_gives_its_items(string file, string expected)
    {
        var log = new Log();
        Assert.Equal(expected, log.Histories(file));
        log.AssertQuiet();
    }

    [Theory]
    [InlineData("Item,Year,Oct,Nov,Dec\nA,2023,1,2,3\nA,2024,4,5,6\n", "A Month 2023-10-01 1|2|3|0|0|0|0|0|0|0|0|0|4|5|6", "gaps")]
    [InlineData("Date,Item,Region,Qty\n2024-01-01,A,N,1\n2024-01-01,A,S,2\n2024-01-01,A,Total,3\n", "A Day 2024-01-01 3", "totals")]
    [InlineData("Item,2024-01,2024-02\nA,1,2\nA Total,1,2\n", "A Month 2024-01-01 1|2", "'A Total'")]
    [InlineData("Date,Item,Status,Qty\n2024-01-01,A,Done,1\n2024-01-02,A,Cancelled,2\n", "A Day 2024-01-01 1|2", "'Cancelled'")]
    [InlineData("Item,2024-01,2024-O2,2024-03\nA,1,2,3\n", "A Month 2024-01-01 1|0|3", "'2024-O2'")]
    [InlineData("Item,2024-11,2024-12,2024-13\nA,1,2,3\n", "A Month 2024-11-01 1|2", "'2024-13'")]
    [InlineData("Item,Region,2024-01,2024-02\nA,North,1,2\nA,North Total,1,2\n", "A Month 2024-01-01 1|2", "'North Total'")]
    [InlineData("Item,Region,2024-01,2024-02\nA,North,1,2\nA,All Regions,1,2\n", "A Month 2024-01-01 2|4", "'All Regions'")]
    [InlineData("Date,Qty,UoM\n2024-01-01,1,EA\n2024-01-02,2,EA\n2024-01-02,1,TRAY\n", "Qty Day 2024-01-01 1|3", "'EA', 'TRAY'")]
    [InlineData("Date,Item,Qty,SU\n2024-01-01,A,1,PC\n2024-01-02,A,2,PAL\n", "A Day 2024-01-01 1|2", "'PAL', 'PC'")]
    [InlineData("Date,Item,Qty,Type\n2024-01-01,A,1,Invoice\n2024-01-02,A,2,Credit Memo\n", "A Day 2024-01-01 1|2", "'Credit Memo'")]
    [InlineData("Year,Month,Week,Qty\n2024,1,1,1\n2024,1,2,2\n2024,2,1,3\n2024,2,2,4\n", "Qty Month 2024-01-01 3|7", "each month")]
    [InlineData("Item,Region,2024-01,2024-02\nA,North,1,2\nA,Result,1,2\n", "A Month 2024-01-01 1|2", "'Result' under 'Region'")]
    [InlineData("Item,Supplier,W1,W2,W3\nA,Shell,1,2,3\nB,Total,4,5,6\n", "A 1|2|3", "'Total' under 'Supplier'")]
    [InlineData("Week,Item,Region,Qty\n1,A,North,1\n1,A,Total,1\n2,A,North,2\n", "A Week 1|2", "'Total' under 'Region'")]
    [InlineData("FY,Month,Qty\n2023,11,1\n2023,12,2\n2023,1,3\n2024,2,4\n", "Qty Month 1|2|3|4", "ends with 'Month' 1")]
    [InlineData("Item,Year,Nov,Dec,Jan\nA,2023,1,2,3\n", "A Month 2023-11-01 1|2|3", "from 'Jan' on")]
    [InlineData("Date,Item,Amount\n2024-01-01,A,19.99\n", "A Day 2024-01-01 19.99", "money")]
    [InlineData("Date,Item,Amount\n2024-01-01,A,$5\n", "A Day 2024-01-01 5", "money")]
    [InlineData("Date,Item,Qty\n2024-01-01,A,\n", "A Day 2024-01-01 1", "'Qty' is empty")]
    [InlineData("2024-01,2024-02\n1,2\n3,4\n", "file Month 2024-01-01 4|6", "No column names the items")]
    [InlineData("Date,Item,Store\n2024-01-01,A,100\n", "A Day 2024-01-01 1", "counts as 1")]
    public void What_may_not_be_demand_gets_a_warning(string file, string expected, string warning)
    {
        var log = new Log();
        Assert.Equal(expected, log.Histories(file));
        Assert.Contains(warning, Assert.Single(log.Warnings));
    }

    [Fact]
    public void Many_lines_in_any_order_add_up_to_each_items_days()
    {
        var random = new Random(5);
        var lines = Enumerable.Range(0, 5000).Select(_ => (Day: random.Next(100), Item: random.Next(1, 4) * random.Next(1, 4), Quantity: random.Next(9))).ToList();
        var file = "Date,Item,Qty\n" + string.Concat(lines.Select(line => $"{new DateTime(2024, 1, 1).AddDays(line.Day):s},P{line.Item},{line.Quantity}\n"));
        var expected = lines.GroupBy(line => line.Item).Select(item => $"P{item.Key} Day 2024-01-01 "
            + string.Join("|", Enumerable.Range(0, 100).Select(day => item.Where(line => line.Day == day).Sum(line => line.Quantity))));
        Assert.Equal(string.Join("; ", expected), new Log().Histories(file));
    }

    [Theory]
    [InlineData("Month,Item,Qty\n1,A,1\n1,B,0\n2,B,3\n1,B,4\n")]
    [InlineData("Month,A,B,Note\n1,1,0,x\n2,2,3,y\n1,3,4,z\n")]
    public void A_period_number_that_comes_twice_for_a_chosen_item_is_an_error(string file) => Assert.Contains(
        "Month 1 comes twice for 'B'",
        Assert.Throws<BacklogException>(() => new Log().Histories(file, new() { Items = [("B", name => name == "B")] })).Message);

    [Theory]
    [InlineData("2024-01 2024-02 2024-30 2024-04")]
    [InlineData("2023-12 2023-13 2024-01 2024-13")]
    [InlineData("202312 202313 202314 202401 202413 202414")]
    [InlineData("14-1000 15-1000 20-1000")]
    [InlineData("2021-22 2022-23 2023-24 2024-25")]
    public void A_slip_or_a_fiscal_calendar_does_not_turn_months_into_weeks(string cells) => Assert.False(WeekCodes.AreWeeks(cells.Split(' ')));

    [Fact]
    public void A_cancelled_line_is_noticed_long_after_the_first_rows()
    {
        var log = new Log();
        log.Histories("Date,Qty,Reason for rejection\n" + string.Concat(Enumerable.Repeat("2024-01-01,1,\n", 1000)) + "2024-01-02,500,Duplicate\n");
        Assert.Contains("'Duplicate'", Assert.Single(log.Warnings));
    }

    [Theory]
    [InlineData("0 7 14 21 28 31 35 42", null, "Mondays")]
    [InlineData("0 14 28 42 56 70", null, "two or more weeks apart")]
    [InlineData("0 7 14 21 28 35", DemandPeriod.Month, "five of them")]
    public void Periods_that_do_not_fit_the_dates_get_a_warning(string days, DemandPeriod? period, string warning)
    {
        var log = new Log();
        log.Histories("Date,Qty\n" + string.Concat(days.Split(' ').Select(day => $"{new DateTime(2024, 1, 1).AddDays(Numbers.Parse(day, "Day")):s},1\n")), new() { Period = period });
        Assert.Contains(warning, Assert.Single(log.Warnings));
    }

    [Fact]
    public void A_range_of_dates_cuts_the_history() => Assert.Equal(
        "Qty Day 2024-01-02 2|3", new Log().Histories("Date,Qty\n2024-01-01,1\n2024-01-02,2\n2024-01-03,3\n2024-01-04,4\n", new() { From = new DateTime(2024, 1, 2), To = "20240103" }));

    [Theory]
    [InlineData("Date,Item,Ordered,Shipped\n2024-01-01,A,2,1\n", "-QuantityColumn 'Ordered' or -QuantityColumn 'Shipped'")]
    [InlineData("Date,Item,Sales,Cartons\n2024-01-01,A,100.5,10\n", "-QuantityColumn 'Cartons' or -QuantityColumn 'Sales'")]
    [InlineData("Date,Make,Type,Quantity\n2024-01,VW,Golf,5\n", "-ItemColumn 'Make' or -ItemColumn 'Type'")]
    [InlineData("Date,Item,Invoiced,Qty Returned\n2024-01-01,A,10,1\n", "-QuantityColumn 'Invoiced' or -QuantityColumn 'Qty Returned'")]
    [InlineData("Start,End,Qty\n2024-01-01,2024-01-02,1\n", "-DateColumn 'Start' or -DateColumn 'End'")]
    [InlineData("2024-01-01,907,Bread\n2024-01-01,113,Tea\n", "-QuantityColumn 2, or count each row as 1 with -CountLines")]
    public void Two_possible_columns_are_an_error_that_names_the_parameter(string file, string advice) =>
        Assert.Contains(advice, Assert.Throws<BacklogException>(() => new Log().Histories(file)).Message);

    [Fact]
    public void Receipt_numbers_are_not_summed_and_a_first_line_is_not_lost()
    {
        const string Lines = "2024-01-01,09:00:00,1,Bread\n2024-01-01,09:05:00,2,Tea\n2024-01-01,09:05:00,2,Bread\n2024-01-02,10:00:00,3,Bread\n2024-01-02,11:00:00,4,Tea\n";
        var log = new Log();
        Assert.Equal("Bread Day 2024-01-01 2|1; Tea Day 2024-01-01 1|1", log.Histories(Lines));
        Assert.Contains("-CountLines", Assert.Single(log.Warnings));
    }

    [Fact]
    public void Days_add_up_to_weeks_from_Monday_but_months_cannot_be_split()
    {
        Assert.Equal("Qty Week 2024-01-01 3|4", new Log().Histories("Date,Qty\n2024-01-02,1\n2024-01-07,2\n2024-01-13,4\n", new() { Period = DemandPeriod.Week }));
        Assert.Throws<BacklogException>(() => new Log().Histories("Date,Qty\n2024-01,1\n2024-02,2\n", new() { Period = DemandPeriod.Day }));
    }

    [Fact]
    public void Empty_cells_gaps_and_negative_periods_make_one_warning()
    {
        var log = new Log();
        log.Histories("Date,Qty\n2024-01-01,\n2024-01-02,\n2024-01-03,-4\n2024-01-04,1\n2024-03-01,1\n");
        Assert.Matches("Empty.*2 of them.*gaps.*56 periods.*negative", Assert.Single(log.Warnings));
    }

    [Theory]
    [InlineData("0224")]
    [InlineData("2204")]
    [InlineData("2042")]
    public void A_mistyped_year_costs_only_its_own_row(string year)
    {
        var log = new Log();
        Assert.Equal(
            "A Day 2024-01-01 0|1; B Day 2024-01-01 2|3",
            log.Histories($"Date,Item,Qty\n2024-01-02,A,1\n{year}-01-01,A,1\n2024-01-01,B,2\n{year}-01-01,C,1\n2024-01-02,B,3\n"));
        Assert.Equal([$"Row 3: {year}-01-01 is far", $"Row 5: {year}-01-01 is far"], log.Rejections.Select(fault => fault.Message[..24]));
    }

    [Fact]
    public void A_far_date_that_the_user_names_is_kept()
    {
        var log = new Log();
        var history = log.Read(Log.Bytes("Date,Qty\n2010-01,7\n2024-01,1\n2024-02,2\n"), "-From 2010").Single();
        Assert.Equal((170, 10), (history.Periods, history.Total));
        Assert.Empty(log.Rejections);
    }
}
