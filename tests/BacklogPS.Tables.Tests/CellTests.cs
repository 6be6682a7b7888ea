using System.Globalization;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Tables.Tests;

public class CellTests
{
    [Theory]
    [InlineData("1,5", 1.5)]
    [InlineData("0,125", 0.125)]
    [InlineData("1234,567", 1234.567)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1.234.567", 1234567)]
    [InlineData("12,34,567", 1234567)]
    [InlineData("1\u00A0234,5", 1234.5)]
    [InlineData("1'234.5", 1234.5)]
    [InlineData("(12)", -12)]
    [InlineData("($1,200.00)", -1200)]
    [InlineData("12-", -12)]
    [InlineData("\u22123", -3)]
    [InlineData("3,50 €", 3.5)]
    [InlineData("EUR 7", 7)]
    [InlineData("95.1%", 0.951)]
    [InlineData("1,5E-05", 1.5e-5)]
    [InlineData("４２．５", 42.5)]
    [InlineData(" .5 ", 0.5)]
    public void A_number_is_read_as_its_writer_meant_it(string text, double expected) => Assert.Equal(expected, Cell.Number(text, "X"));

    [Theory]
    [InlineData("abc")]
    [InlineData("NaN")]
    [InlineData("1e999")]
    [InlineData("1,2,3")]
    [InlineData("12 34")]
    [InlineData("1.2.2024")]
    [InlineData("--1")]
    [InlineData("(-1)")]
    [InlineData("5 kg")]
    [InlineData("0x10")]
    [InlineData("%")]
    public void Anything_else_is_refused(string text) => Assert.Equal(ModelErrors.UnreadableValue, Assert.Throws<BacklogException>(() => Cell.Number(text, "X")).Id);

    [Theory]
    [InlineData("2016-01-31", "2016-01-31 Day")]
    [InlineData("2016-01-31T23:30:00-05:00", "2016-01-31 Day")]
    [InlineData("2016/1/31 9:05 PM", "2016-01-31 Day")]
    [InlineData("20160131", "2016-01-31 Day")]
    [InlineData("Sunday, January 31st, 2016", "2016-01-31 Day")]
    [InlineData("31-Jan-16", "2016-01-31 Day")]
    [InlineData("3. März 2016", "2016-03-03 Day")]
    [InlineData("2016-01", "2016-01-01 Month")]
    [InlineData("Jan-16", "2016-01-01 Month")]
    [InlineData("2016M02", "2016-02-01 Month")]
    [InlineData("2016-W03", "2016-01-18 Week")]
    [InlineData("2015-W53", "2015-12-28 Week")]
    [InlineData("2016-W53", null)]
    [InlineData("2015-02-29", null)]
    [InlineData("May", null)]
    public void A_date_is_read_with_its_length(string text, string? expected) =>
        Assert.Equal(expected, WrittenDate.Read(text)?.DayFirst is { } date ? FormattableString.Invariant($"{date.Start:yyyy-MM-dd} {date.Length}") : null);

    [Fact]
    public void Every_cultures_way_of_writing_a_number_reads_back()
    {
        var random = new Random(1);
        foreach (var culture in Array.ConvertAll(["en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE", "pt-BR"], CultureInfo.GetCultureInfo))
        {
            for (var count = 0; count < 500; count++)
            {
                var value = Math.Round((random.NextDouble() - 0.3) * Math.Pow(10, random.Next(10)), 2);
                Assert.All(new[] { "N2", "F2", "C2" }, format => Assert.Equal(value + 0.0, Cell.Number(value.ToString(format, culture), "X")));
            }
        }
    }

    [Fact]
    public void Random_text_gives_a_finite_value_or_a_clear_error()
    {
        string[] pieces = ["0", "1", "12", "500", "2024", "99999999999", ".", ",", " ", "-", "/", ":", "(", ")", "%", "$", "e", "E+", "W", "T", "Jan", "|", "=", "'", "٣", "\uD800", "Median", "Table ", "Rate="];
        Action<string>[] readers =
        [
            text => Assert.True(double.IsFinite(Cell.Number(text, "X"))), text => Assert.InRange(Cell.Share(text, "X", false), 0, 1), text => WrittenDate.Read(text),
            text => TextForms.Defection("Sigmoid Median=" + text), text => TextForms.Defection(text), text => TextForms.Demand(text), text => Names.Tidy(text),
        ];
        var random = new Random(2);
        for (var count = 0; count < 4000; count++)
        {
            var text = string.Concat(random.GetItems(pieces, random.Next(8)));
            Assert.All(readers, read => Assert.True(Record.Exception(() => read(text)) is null or BacklogException, text));
        }
    }
}
