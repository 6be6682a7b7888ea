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

        Markup Drawn(Bar bar)
        {
            var (left, width) = (Percent(Math.Min(bar.Value, 0) - lowest), Percent(Math.Abs(bar.Value)));
            return Markup.Of($"<dd><span class=\"track\">{Block(ClassOf(bar.Role), left, width)}</span><b>{bar.Text}</b></dd>");
        }

        Markup RowOf(object label, Bar[] bars) => Markup.Of($"<dt style=\"grid-row:span {bars.Length}\">{label}</dt>{bars.Select(Drawn)}");
        return Markup.Of($"<dl class=\"bars\">{rows.Select(row => RowOf(row.Label, row.Bars))}</dl>");
    }

    /// <summary>A stretch of a track, in percent of its width.</summary>
    public static Markup Block(string look, double left, double width) =>
        Markup.Of($"<i class=\"{look}\" style=\"left:{left}%;width:{width}%\"></i>");

    public static Markup Legend(params IEnumerable<(Role Role, string Label)> keys)
    {
        var entries = keys.Select(key => Markup.Of($"<li class=\"{ClassOf(key.Role)} solid\">{key.Label}</li>"));
        return Markup.Of($"<ul class=\"legend\">{entries}</ul>");
    }

    private static string ClassOf(Role role) => role.ToString().ToLowerInvariant();
}
