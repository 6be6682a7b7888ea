using System.Globalization;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Histories;

namespace BacklogPS.Tables.Tests;

/// <summary>Columns get their roles from their values, and what is left over is asked about.</summary>
public class RoleTests
{
    private const string Pairs = "Date,Store,Product,Qty\n2024-01,N,A,1\n2024-01,S,A,2\n2024-02,N,A,3\n";

    [Theory]
    [InlineData("Date,No.,Qty\n2024-01,11,1\n2024-01,12,2\n2024-02,11,4\n2024-02,12,4", "", "11 Month 2024-01-01 1|4; 12 Month 2024-01-01 2|4")]
    [InlineData("Date,Sku,Name,Qty\n2024-01,7,Bolt,1", "", "7 Month 2024-01-01 1")]
    [InlineData("Date,Product Name,Product ID,Qty\n2024-01,Bolt,B1,1\n2024-01,Bolt,B2,2", "", "B1 Month 2024-01-01 1; B2 Month 2024-01-01 2")]
    [InlineData("ORDERNUMBER,QUANTITYORDERED,PRICEEACH,SALES,ORDERDATE,PRODUCTLINE,PRODUCTCODE\n10107,30,95.7,2871,2/24/2003 0:00,Cars,S10", "", "S10 Day 2003-02-24 30")]
    [InlineData(Pairs, "", "A Month 2024-01-01 3|3")]
    [InlineData(Pairs, "-ItemColumn 'Store', 'Product'", "N / A Month 2024-01-01 1|3; S / A Month 2024-01-01 2|0")]
    [InlineData("Date,Item,Forecast\n2024-01,A,5", "", "A Month 2024-01-01 5")]
    [InlineData("Date,Sales,Ads,Web\n2024-01,1,NA,NA\n2024-02,2,NA,NA\n2024-03,3,NA,7", "-QuantityColumn Sales", "Sales Month 2024-01-01 1|2|3")]
    [InlineData("Date,Rain jacket,Sun cream,Regen\n2024-01,11,12,3", "", "Rain jacket Month 2024-01-01 11; Sun cream Month 2024-01-01 12")]
    [InlineData("Date,A,B,Temp\n2024-01,1,2,3.5", "-Item Temp", "Temp Month 2024-01-01 3.5")]
    [InlineData("Date,Q_a,Q_b,Q_c,F_a,F_b,F_c\n2024-01,5,1,7,0,1,0", "", "Q_a Month 2024-01-01 5; Q_b Month 2024-01-01 1; Q_c Month 2024-01-01 7")]
    [InlineData("Kod,2024-01,2024-02\n17,1,2\n18,3,4", "", "17 Month 2024-01-01 1|2; 18 Month 2024-01-01 3|4")]
    [InlineData("Year,Quarter,Qty\n2024,1,3\n2023,3,1\n2023,4,2", "", "Qty 1|2|3")]
    [InlineData("Month,Sales\n1-11,5\n1-12,6\n2-01,7", "", "Sales 5|6|7")]
    [InlineData("Date,Event,Sales\n2024-01,Fair,1\n2024-02,,2\n2024-03,,3", "", "Sales Month 2024-01-01 1|2|3")]
    [InlineData("Date,A,B,Temp,xq\n2024-01,1,2,3.5,7.25", "", "A Month 2024-01-01 1; B Month 2024-01-01 2")]
    [InlineData("Date,Qty\n01-11-21,1\n01-12-21,2\n01-01-22,3\n01-02-22,4", "", "Qty Month 2021-11-01 1|2|3|4")]
    [InlineData("When,Item,Qty\nWeek 2,A,2\nWeek 1,A,1", "", "A Week 1|2")]
    [InlineData("Month,Qty\n01/01/2024,1\n01/02/2024,2\n01/03/2024,3\n01/04/2024,4", "", "Qty Month 2024-01-01 1|2|3|4")]
    [InlineData("Дата,Товар,Количество\n5 января 2024 г.,A,1\n6 января 2024 г.,A,2", "-Culture ru-RU", "A Day 2024-01-05 1|2")]
    [InlineData("日付,商品,数量\n2024年1月5日,A,1\n2024年1月6日,A,2", "", "A Day 2024-01-05 1|2")]
    [InlineData("Date,A,B,Cellar temp (°C),Air humidity\n2024-01,1,2,14,70", "", "A Month 2024-01-01 1; B Month 2024-01-01 2")]
    [InlineData("Date,A,Purple Rain\n2024-01,1,2", "", "A Month 2024-01-01 1; Purple Rain Month 2024-01-01 2")]
    [InlineData("Date,Product line,Qty\n2024-01,A,1\n2024-01,B,2", "", "A Month 2024-01-01 1; B Month 2024-01-01 2")]
    [InlineData("Week,Store,Item,Qty\n1,N,A,1\n1,S,A,2\n2,N,A,3\n2,S,A,4\n3,N,A,5\n3,S,A,6", "", "A Week 3|7|11")]
    public void A_file_gives_its_items(string file, string arguments, string expected)
    {
        var log = new Log();
        Assert.Equal(expected, Log.Shown(log.Read(Log.Bytes(file), arguments)));
        Assert.Empty(log.Rejections);
        Assert.Equal(expected, Log.Shown(log.Read(Log.Bytes(file), log.PlainArguments)));
    }

    [Theory]
    [InlineData("Date,Teil,Qty\n2024-01,11,1\n2024-01,12,2\n2024-02,11,4", "-ItemColumn 'Teil'", "11 Month 2024-01-01 1|4; 12 Month 2024-01-01 2|0")]
    [InlineData("Ay,A,B\nOcak,1,4\nŞubat,2,5\nNisan,3,6", "-Culture tr-TR", "A Month 1|2|0|3; B Month 4|5|0|6")]
    [InlineData("Item,январь,февраль,март\nA,1,2,3", "-Culture ru-RU", "A Month 1|2|3")]
    [InlineData("x,A,B\nearly,1,4\nmid,2,5\nlate,3,6", "-DateColumn 'x'", "A 1|2|3; B 4|5|6")]
    [InlineData("x,Item,Qty\nearly,A,1\nearly,A,2\nlate,A,4", "-DateColumn 'x'", "A 3|4")]
    [InlineData("Item,x,2024-01,2024-02\nA,p,900,800\nA,q,1,2", "-Measure 'q'", "A Month 2024-01-01 1|2")]
    [InlineData("Store,Date,Sales,Promo\n1,2024-01,5,0\n1,2024-02,6,1\n1,2024-03,7,0\n2,2024-01,8,1\n2,2024-02,9,0\n2,2024-03,4,0", "-ItemColumn 'Store'", "1 Month 2024-01-01 5|6|7; 2 Month 2024-01-01 8|9|4")]
    [InlineData("A,2024-01,2,50\nA,2024-02,1,70\nA,2024-03,3,20\nB,2024-01,1,90\nB,2024-02,3,40\nB,2024-03,2,10", "-QuantityColumn 4", "A Month 2024-01-01 50|70|20; B Month 2024-01-01 90|40|10")]
    [InlineData("Date,Item,Myynti €,Kpl\n2024-01,A,900,3", "-QuantityColumn 'Kpl'", "A Month 2024-01-01 3")]
    public void The_first_choice_of_a_question_leads_to_the_right_result(string file, string choice, string expected)
    {
        var question = Assert.Throws<BacklogException>(() => new Log().Histories(file)).Message;
        Assert.Equal(choice, TypedArguments.Offers(question)[0]);
        Assert.Equal(expected, Log.Shown(new Log().Read(Log.Bytes(file), choice)));
    }

    [Fact]
    public void Stores_that_are_added_into_one_series_get_a_warning_until_that_is_confirmed()
    {
        var file = Log.Bytes(
            "Store,Date,Qty,Customers\n1,2024-01,5,3\n1,2024-02,6,3\n1,2024-03,7,4\n2,2024-01,8,4\n2,2024-02,9,4\n2,2024-03,4,3");
        var (log, confirmed) = (new Log(), new Log());
        Assert.Equal("Qty Month 2024-01-01 13|15|11", Log.Shown(log.Read(file)));
        Assert.Equal(["-ItemColumn 'Store'", "-Layout ItemColumns"], TypedArguments.Offers(Assert.Single(log.Warnings)));
        Assert.Equal("Qty Month 2024-01-01 13|15|11", Log.Shown(confirmed.Read(file, log.PlainArguments)));
        confirmed.AssertQuiet();
    }

    [Fact]
    public void A_class_beside_money_on_repeated_dates_is_offered_as_the_item()
    {
        var lines = Enumerable.Range(0, 20).Select(line => $"2024-01-0{1 + (line / 4)},{1 + (line % 3)},{line}.37\n");
        var question = Assert.Throws<BacklogException>(() => new Log().Histories("Date,Class,Amount\n" + string.Concat(lines)));
        Assert.Equal("-ItemColumn 'Class'", TypedArguments.Offers(question.Message)[0]);
    }

    [Fact]
    public void A_code_that_changes_only_long_after_the_first_rows_is_the_item()
    {
        var lines = from code in Enumerable.Range(1, 2)
                    from day in Enumerable.Range(0, 2500)
                    select $"{Cell.Text(new DateTime(2015, 1, 1).AddDays(day))},{code},{code * (day % 7)}\n";
        var histories = new Log().Read(Log.Bytes("a,b,c\n" + string.Concat(lines)));
        Assert.Equal([("1", 7497), ("2", 14994)], histories.Select(own => (own.Name, own.Total)));
    }

    [Fact]
    public void Months_with_no_year_run_on_into_the_next()
    {
        var lines = from item in Enumerable.Range(1, 2)
                    from month in Enumerable.Range(0, 14)
                    select $"{new DateTime(2020, 6, 1).AddMonths(month).ToString("MMM", CultureInfo.InvariantCulture)},P{item},{month}\n";
        var expected = string.Join("|", Enumerable.Range(0, 14));
        Assert.Equal($"P1 Month {expected}; P2 Month {expected}", new Log().Histories("Month,Item,Qty\n" + string.Concat(lines)));
    }

    [Theory]
    [InlineData("-From 20250901", "en-US", "2|3")]
    [InlineData("-From '01.09.2025' -Culture de-DE", "en-US", "2|3")]
    [InlineData("-From '2025-09-01'", "th-TH", "2|3")]
    [InlineData("-From '2025-09-01'", "fa-IR", "2|3")]
    [InlineData("-To '1 Sep 2025'", "ar-SA", "1|2")]
    [InlineData("-From '01/09/2025'", "en-US", "2|3")]
    [InlineData("-To '2025-08'", "en-US", "1")]
    [InlineData("-From 2 -To 2", "en-US", "2")]
    public void From_and_to_are_read_as_cells_are(string arguments, string culture, string expected)
    {
        var log = new Log();
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
        Assert.Equal(expected, $"{log.Read(Log.Bytes("Date,Qty\n31/08/2025,1\n01/09/2025,2\n02/09/2025,3"), arguments).Single().Quantity}");
    }

    [Theory]
    [InlineData("Item,Qty\nA,1\nB,7\nA,2\nA,3\nB,8", "-From 2", "A 2|3; B 8")]
    [InlineData("Week,Qty\n20,1\n21,2\n22,3", "-From 21 -To 21", "Qty Week 2")]
    public void From_and_to_take_the_numbers_of_periods(string file, string arguments, string expected) =>
        Assert.Equal(expected, Log.Shown(new Log().Read(Log.Bytes(file), arguments)));

    [Fact]
    public void A_sparse_file_says_which_periods_it_has_a_figure_for()
    {
        var log = new Log();
        var file = Log.Bytes("Date,Item,Forecast\n2024-01,A,0\n2024-02,A,\n2024-03,B,4\n");
        var read = HistoryImport.ReadSparse(new(() => new MemoryStream(file)), new(), new(), "file", log);
        Assert.Equal([[true, false, false], [false, false, true]], read.Select(sparse => sparse.IsGiven));
        log.AssertQuiet();
    }
}
