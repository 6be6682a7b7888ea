namespace BacklogPS.Reports.Pages;

/// <summary>One bar, with the number that is written beside it.</summary>
internal readonly record struct Bar(Role Role, double Value, string Text);

/// <summary>A bar chart in plain HTML, so that names wrap and can be links.</summary>
internal static class Bars
{
    /// <summary>A row's label is text, or markup.</summary>
    public static Markup Of(IReadOnlyList<(object Label, Bar[] Bars)> rows)
    {
        var values = rows.SelectMany(row => row.Bars).Select(bar => bar.Value).Append(0).ToList();
        var (lowest, range) = (values.Min(), values.Max() - values.Min());
        double Percent(double length) => range > 0 ? 100 * length / range : 0;

        Markup Drawn(Bar bar) => Markup.Of($"""
            <span class="track"><i class="{ClassOf(bar.Role)}"
            style="left:{Percent(Math.Min(bar.Value, 0) - lowest)}%;width:{Percent(Math.Abs(bar.Value))}%"></i></span><b>{bar.Text}</b>
            """);

        var drawn = rows.Select(row => Markup.Of($"<dt style=\"grid-row:span {row.Bars.Length}\">{row.Label}</dt>{row.Bars.Select(Wrapped)}"));
        Markup Wrapped(Bar bar) => Markup.Of($"<dd>{Drawn(bar)}</dd>");
        return Markup.Of($"<dl class=\"bars\">{drawn}</dl>");
    }

    public static Markup Legend(params IEnumerable<(Role Role, string Label)> keys) =>
        Markup.Of($"<ul class=\"legend\">{keys.Select(key => Markup.Of($"<li class=\"{ClassOf(key.Role)} solid\">{key.Label}</li>"))}</ul>");

    private static string ClassOf(Role role) => role.ToString().ToLowerInvariant();
}
