using System.Xml.Linq;
using BacklogPS.Planning.Model;
using BacklogPS.Reports.Charts;
using BacklogPS.Reports.Plans;
using BacklogPS.Reports.Products;

namespace BacklogPS.Reports.Tests;

public class TextTests
{
    [Theory]
    [InlineData(2.220023, "2.22")]
    [InlineData(387659.12, "387,659")]
    [InlineData(-0.012345678, "-0.01235")]
    [InlineData(6.5e-9, "6.5e-9")]
    [InlineData(0.00006031, "0.0000603")]
    [InlineData(-0.0, "0")]
    public void Numbers_keep_four_digits(double value, string expected) => Assert.Equal(expected, Readable.Number(value));

    [Theory]
    [InlineData(0.29301, "29.3%")]
    [InlineData(0.9996, "99.96%")]
    [InlineData(0.9999, "99.99%")]
    [InlineData(6e-7, "0.0%")]
    [InlineData(0.9999999, "99.999%")]
    [InlineData(1, "100.0%")]
    public void A_share_short_of_all_is_not_shown_as_all(double share, string expected) => Assert.Equal(expected, Readable.Percent(share));

    [Theory]
    [InlineData(1234567.8, "1,234,568")]
    [InlineData(-12.5, "−13")]
    [InlineData(4, "4")]
    [InlineData(0.00423, "0.0042")]
    [InlineData(-3e-12, "0")]
    public void A_plans_amounts_are_whole_unless_small(double value, string expected) => Assert.Equal(expected, Amounts.Brief(value));

    [Theory]
    [InlineData(
        "Sigmoid Median=5 Epsilon=0.1 Unit=LeadTime",
        "10.0% at the shortest wait, 50.0% at a wait of 5 days, 90.0% at a wait of 10 days")]
    [InlineData("Linear Median=5", "None at the shortest wait, 50.0% at a backlog of 5 units, 90.0% at a backlog of 9 units")]
    [InlineData("Table Threshold=0|2 Fraction=0.1|1", "10.0% at the shortest wait, 100.0% from a backlog of 2 units")]
    [InlineData("Limit Threshold=1 Unit=LeadTime", "None below a wait of 1 day, and all from there on")]
    [InlineData("Sigmoid Median=0", "All who cannot be served at once")]
    [InlineData("Patient", "None, however long they must wait")]
    public void A_curve_is_described_by_the_customers_who_leave(string curve, string expected)
    {
        var item = Factories.Bare("Bare") with { Defection = DefectionFunction.Parse(curve) };
        Assert.Equal(expected, CurveWords.Of(item.AsScenario(item.Demand, 1)));
    }

    [Fact]
    public void Every_kind_of_problem_has_its_remedy() => Assert.Empty(Enum.GetValues<ProblemKind>().Except(Remedies.ByKind.Keys));

    [Fact]
    public void A_spike_in_a_density_is_drawn_as_the_probability_in_it()
    {
        // A uniform density of 0.007 on 0 to 100, and 0.3 that crowds just above 0.
        DistributionPoint At(int surplus) => surplus == 0 ? new(0, 1e6, 0, 0) : new(surplus, 0.007, 0, 0.3 + 0.007 * surplus);

        var series = DistributionChart.Of([(null, [.. Enumerable.Range(0, 101).Select(At)])]).Panels[0].Series;
        Assert.Equal(0.007, series[0].Points.Max(point => point.Y));
        Assert.Equal((0, 0.307), Assert.Single(series[1].Points));
    }

    [Fact]
    public void Holes_in_markup_are_escaped_unless_they_are_markup() =>
        Assert.Equal(
            "<p title=\"&quot;&amp;\"><b>&lt;i&gt;\uFFFD😀</b></p>",
            Markup.Of($"<p title=\"{"\"&"}\">{Markup.Of($"<b>{"<i>\u0001😀"}</b>")}</p>").ToString());

    [Theory]
    [InlineData("A long name of a product, with many words that do not fit on one line")]
    [InlineData("日本語の長い製品名日本語の長い製品名日本語の長い製品名😀😀😀")]
    public void Wrapped_lines_fit_and_add_up_to_the_text(string text)
    {
        var lines = TextLayout.Wrap(text, 120, 14);
        Assert.Equal(text, string.Concat(lines));
        Assert.All(lines, line => Assert.InRange(TextLayout.Width(line.TrimEnd(), 14), 1, 120));
    }

    [Fact]
    public void A_long_line_is_thinned_and_keeps_its_one_spike()
    {
        List<(double, double)> points = [.. Enumerable.Range(0, 200_000).Select(x => ((double)x, x == 123_457 ? 1.0 : 0))];
        var svg = SvgChart.Document(new Chart("Spike", "x", [new Panel("y", [new Series(null, points)])]));
        var heights = XDocument.Parse(svg).Descendants().Where(shape => shape.Attribute("style")?.Value.Contains("rgb(0,114,178)") == true)
            .SelectMany(line => line.Attribute("points").Value.Split(' ')).Select(point => point.Split(',')[1]).Distinct();
        Assert.Equal(2, heights.Count());
        Assert.InRange(svg.Length, 1, 60_000);
    }

    [Theory]
    [InlineData("1964-01-01", "1972-09-01", "1964 1966 1968 1970 1972")]
    [InlineData("2025-01-15", "2025-12-31", "Apr 2025 Jul 2025 Oct 2025")]
    [InlineData("2025-01-30", "2025-02-01", "30 Jan 31 Jan 1 Feb")]
    public void A_date_axis_has_its_ticks_where_their_labels_begin(string first, string last, string labels)
    {
        static DateTime Date(string text) => DateTime.Parse(text, System.Globalization.CultureInfo.InvariantCulture);

        var axis = new CalendarAxis(Date(first).ToOADate(), Date(last).ToOADate());
        Assert.Equal(labels, string.Join(" ", axis.Ticks.Select(axis.LabelFormatter)));
        Assert.All(axis.Ticks, tick => Assert.NotEqual(axis.LabelFormatter(tick), axis.LabelFormatter(tick - 1)));
    }

    [Fact]
    public void No_two_lines_of_a_chart_look_alike() =>
        Assert.Distinct(Enumerable.Range(0, Look.Count).Select(Look.Number).Select(look => look.Colour + string.Join(",", look.Dashes)));
}
