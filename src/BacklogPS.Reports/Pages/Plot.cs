using System.Globalization;
using System.Text;

namespace BacklogPS.Reports.Pages;

/// <summary>What a trace stands for. The style sheet gives each role its look, which is thus the same in every plot.</summary>
internal enum Role
{
    Sales,
    Forecast,
    Band,
    Capacity,
    Production,
    Changeover,
    Level,
    Reorder,
    Stock,
    Today,
    Lost,
    Profit,
    Promotion,
    OneOff,
    Stockout,
    NoData,

    /// <summary>Sales as they would have been without events.</summary>
    Ordinary,
}

internal enum Shape
{
    Line,

    /// <summary>Each value holds until the next one starts.</summary>
    Steps,

    /// <summary>Steps that are filled down to the trace's floor, or to zero.</summary>
    Area,

    Dot,

    /// <summary>The whole height, between the places of each pair.</summary>
    Span,
}

/// <summary>Even steps along a plot's horizontal axis. A date is in days since 1970, as the browser counts.</summary>
internal readonly record struct Steps(double First, double Width)
{
    private static readonly DateTime Epoch = new(1970, 1, 1);

    public static Steps From(DateTime first, double days) => new((first - Epoch).TotalDays, days);
}

/// <summary>Values at even <see cref="Steps"/>, or else at given <see cref="Places"/>.</summary>
internal sealed record Trace(string Label, Role Role, Shape Shape, IReadOnlyList<double> Values)
{
    public Steps Steps { get; init; }

    public IReadOnlyList<double> Places { get; init; } = [];

    public IReadOnlyList<double> Floor { get; init; } = [];
}

/// <summary>
/// A chart that the browser draws, at the width that it has. The entries of its legend carry the numbers, and plots.js reads them.
/// </summary>
/// <param name="Title">Names the vertical axis too.</param>
/// <param name="Traces">From the back to the front.</param>
internal sealed record Plot(string Title, IReadOnlyList<Trace> Traces)
{
    /// <summary>Of the largest value. That is finer than a pixel even where a plot shows only the top hundredth of its values.</summary>
    private const int FineDigits = 6;

    /// <summary>Enough for a plot that starts at zero.</summary>
    private const int CoarseDigits = 4;

    /// <summary>The name of the horizontal axis; null for dates.</summary>
    public string? Across { get; init; }

    public bool StartsAtZero { get; init; } = true;

    /// <summary>Profit against the level, with a dot for each level that is marked.</summary>
    public static Plot OfProfit(string title, IReadOnlyList<(double Level, double Profit)> curve, params IEnumerable<Trace> marks)
    {
        Trace line = new("Profit", Role.Profit, Shape.Line, [.. curve.Select(point => point.Profit)])
        {
            Places = [.. curve.Select(point => point.Level)],
        };
        return new Plot(title, [line, .. marks]) { Across = "Stock level", StartsAtZero = false };
    }

    public static Trace Dot(string label, Role role, double place, double value) =>
        new(label, role, Shape.Dot, [value]) { Places = [place] };

    public Markup ToMarkup()
    {
        var across = Across is null ? Markup.Empty : Markup.Of($" data-across=\"{Across}\"");
        var floating = Markup.Trusted(StartsAtZero ? "" : " data-floating");
        var legend = Traces.Where(trace => trace.Values.Count + trace.Places.Count > 0).Select(EntryOf);
        return Markup.Of($"""
            <figure class="plot"{across}{floating}><figcaption>{Title}</figcaption><ul class="legend">{legend}</ul></figure>
            """);
    }

    private Markup EntryOf(Trace trace)
    {
        var digits = StartsAtZero ? CoarseDigits : FineDigits;
        var data = new StringBuilder($"class=\"{trace.Role} {trace.Shape}\"".ToLowerInvariant());
        Append(data, "values", trace.Values, digits);
        Append(data, "floor", trace.Floor, digits);
        Append(data, "places", trace.Places, FineDigits);
        if (trace.Places.Count == 0)
        {
            data.Append(FormattableString.Invariant($" data-first=\"{trace.Steps.First}\" data-width=\"{trace.Steps.Width}\""));
        }

        return Markup.Of($"<li {Markup.Trusted(data.ToString())}>{trace.Label}</li>");
    }

    /// <summary>As whole multiples of a power of ten, which comes first. They are short, and far quicker to write than fractions.</summary>
    private static void Append(StringBuilder data, string name, IReadOnlyList<double> values, int digits)
    {
        if (values.Count == 0)
        {
            return;
        }

        var largest = values.Max(Math.Abs);
        var power = largest > 0 ? (int)Math.Floor(Math.Log10(largest)) + 1 - digits : 0;
        var unit = Math.Pow(10, power);
        data.Append(" data-").Append(name).Append("=\"").Append(power.ToString(CultureInfo.InvariantCulture));
        foreach (var value in values)
        {
            data.Append(' ').Append(((int)Math.Round(value / unit)).ToString(CultureInfo.InvariantCulture));
        }

        data.Append('"');
    }
}
