using BacklogPS.Model;

namespace BacklogPS.Reports.Charts;

/// <summary>Lays a chart out from the top down: title, legend, and each panel under its own caption.</summary>
internal sealed class SvgChart
{
    public const double FontSize = 15;

    private const double DocumentWidth = 620, InlineWidth = 440;
    private const double Margin = 12, LineHeight = 1.35, TitleSize = 18, SwatchWidth = 34, BarHeight = 12;
    private const int MostBars = 300;

    private readonly Chart _chart;
    private readonly double _width;
    private readonly List<string?> _labels;
    private readonly List<Markup> _parts = [];
    private double _y = Margin;

    private SvgChart(Chart chart, double width)
    {
        var panels = chart.Panels.Select(panel => panel with { Series = [.. panel.Series.Where(series => series.Points.Count > 0)] });
        (_chart, _width) = (chart with { Panels = [.. panels] }, width);
        _labels = [.. _chart.AllSeries.Select(series => series.Label).Distinct()];
        if (_labels.Count == 0)
        {
            throw ReportErrors.NothingToShow.Because("No row has values for both axes, so there is nothing to draw.");
        }

        if (_labels.Count > Look.Count || chart.Categories?.Count > MostBars)
        {
            throw ModelErrors.LimitExceeded.Because($"A chart has room for {Look.Count} lines or {MostBars} bars, and this one would have "
                + $"{Math.Max(_labels.Count, chart.Categories?.Count ?? 0)}. Pipe in fewer rows, or choose another -X or -GroupBy.");
        }
    }

    /// <summary>A file of its own, with its title.</summary>
    public static string Document(Chart chart)
    {
        var svg = new SvgChart(chart, DocumentWidth);
        svg.Write(chart.Title, Margin, TitleSize, "bold");
        svg._y += Margin / 2;
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{svg.Finish("panel")}\n";
    }

    /// <summary>For a page, which gives it a heading. It is narrow so that its text is still legible on a phone.</summary>
    public static Markup Inline(Chart chart, string id) => new SvgChart(chart, InlineWidth).Finish(id);

    private Look LookOf(Series series) => Look.Number(_labels.IndexOf(series.Label));

    private Markup Finish(string id)
    {
        Legend();
        if (_chart.Categories is { } categories)
        {
            foreach (var panel in _chart.Panels)
            {
                Bars(panel, categories);
            }
        }
        else
        {
            Plots(id);
        }

        var height = Math.Ceiling(_y + Margin);
        return Markup.Of($"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_width} {height}" width="{_width}" role="img"
            font-family="{Look.Fonts}" fill="{Look.Ink}" style="max-width:100%">
            <title>{_chart.Title}</title>
            <rect width="{_width}" height="{height}" fill="#fff"/>
            {_parts}
            </svg>
            """);
    }

    private void Plots(string id)
    {
        var plot = new PanelPlot(_chart, LookOf, _width);
        for (var index = 0; index < _chart.Panels.Count; index++)
        {
            if (plot.HasMasses)
            {
                _parts.Add(Markup.Of($"""
                    <text x="{_width - Margin}" y="{_y + FontSize}" font-size="{FontSize}" text-anchor="end">● Point mass</text>
                    """));
            }

            Write(_chart.Panels[index].YLabel, Margin, FontSize);
            _parts.Add(Markup.Of($"""<g transform="translate(0 {_y})">{plot.Draw(_chart.Panels[index], $"{id}{index}")}</g>"""));
            _y += PanelPlot.Height;
        }

        Write(_chart.XLabel + (plot.IsLogarithmic ? " (logarithmic scale)" : ""), _width / 2, FontSize, anchor: "middle");
    }

    /// <summary>Each name has a line of its own over its bars, so that no name is too long.</summary>
    private void Bars(Panel panel, IReadOnlyList<string> categories)
    {
        const double ValueRoom = 110;
        var bars = panel.Series.SelectMany(
            series => series.Points.Select(point => (Category: (int)point.X, Value: point.Y, Look: LookOf(series)))).ToList();
        var values = bars.Select(bar => bar.Value).Append(0).ToList();
        var (low, scale) = (values.Min(), (_width - 2 * Margin - ValueRoom) / Math.Max(values.Max() - values.Min(), 1e-300));
        Write(panel.YLabel, Margin, FontSize, "bold");
        foreach (var group in bars.GroupBy(bar => bar.Category).OrderBy(group => group.Key))
        {
            Write(categories[group.Key], Margin, FontSize - 1);
            foreach (var (_, value, look) in group)
            {
                var (left, length) = (Margin + (Math.Min(value, 0) - low) * scale, Math.Max(Math.Abs(value) * scale, 1));
                var shown = panel.IsShare ? Readable.Percent(value) : Readable.Number(value);
                _parts.Add(Markup.Of($"""
                    <rect x="{left}" y="{_y + 1}" width="{length}" height="{BarHeight}" fill="{look.Colour}"/>
                    <text x="{left + length + 6}" y="{_y + BarHeight}" font-size="{FontSize - 1}">{shown}</text>
                    """));
                _y += BarHeight + 6;
            }
        }

        _y += Margin;
    }

    private void Legend()
    {
        var x = Margin;
        var labelled = _chart.AllSeries.Where(series => series.Label is not null).GroupBy(series => series.Label);
        foreach (var series in labelled.Select(same => same.First()))
        {
            var (look, width) = (LookOf(series), SwatchWidth + TextLayout.Width(series.Label!, FontSize - 1) + Margin);
            var sharesLine = x > Margin && x + width <= _width;
            (x, _y) = sharesLine ? (x, _y - (FontSize - 1) * LineHeight) : (Margin, _y);
            var (middle, dashes) = (_y + 0.62 * FontSize, string.Join(" ", look.Dashes.Select(Numbers.Exact)));
            var isDot = series.Mark is Mark.Dots or Mark.PointMass || _chart.Categories is not null;
            _parts.Add(isDot
                ? Markup.Of($"""<circle cx="{x + 20}" cy="{middle}" r="5" fill="{look.Colour}"/>""")
                : Markup.Of($"""
                    <path d="M{x} {middle}h{SwatchWidth - 6}" stroke="{look.Colour}"
                    stroke-width="{Look.LineWidth}" stroke-dasharray="{dashes}"/>
                    """));
            Write(series.Label!, x + SwatchWidth, FontSize - 1, room: sharesLine ? double.MaxValue : null);
            x += width;
        }

        _y += x > Margin ? Margin / 2 : 0;
    }

    private void Write(string text, double x, double size, string weight = "normal", string anchor = "start", double? room = null)
    {
        var width = room ?? (anchor == "start" ? _width - x - Margin : _width - 2 * Margin);
        foreach (var line in TextLayout.Wrap(text, width, weight == "bold" ? 1.06 * size : size))
        {
            _parts.Add(Markup.Of($"""
                <text x="{x}" y="{_y + size}" font-size="{size}" font-weight="{weight}" text-anchor="{anchor}"
                style="white-space:pre">{line}</text>
                """));
            _y += size * LineHeight;
        }
    }
}
