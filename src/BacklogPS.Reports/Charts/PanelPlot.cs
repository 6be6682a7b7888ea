using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace BacklogPS.Reports.Charts;

/// <summary>
/// Draws one panel's axes and series with OxyPlot. No user's text goes in: the library reads ^{ and _{ as
/// superscripts and subscripts, and neither wraps a long name nor measures one in another script.
/// </summary>
internal sealed class PanelPlot
{
    public const double Height = 200;

    /// <summary>A longer line is thinned to the extremes of each of this many slices, which looks the same.</summary>
    private const int Slices = 700;

    /// <summary>Values that span this ratio, and crowd at the low end, get a logarithmic axis.</summary>
    private const double LogarithmicRatio = 100;

    private const double Padding = 0.025;

    private readonly Chart _chart;
    private readonly Func<Series, Look> _lookOf;
    private readonly double _width;
    private readonly double _first;
    private readonly double _last;

    public PanelPlot(Chart chart, Func<Series, Look> lookOf, double width)
    {
        (_chart, _lookOf, _width) = (chart, lookOf, width);
        double[] xs = [.. chart.AllSeries.SelectMany(series => series.Points).Select(point => point.X).Distinct().OrderBy(x => x)];
        (_first, _last) = (xs[0], xs[xs.Length - 1]);
        var spansWidely = _first > 0 && _last >= LogarithmicRatio * _first;
        var crowdsLow = xs.Length > 2 && xs[xs.Length / 2] < _last / 5;
        IsLogarithmic = !chart.HasDates && spansWidely && crowdsLow;
        HasMasses = chart.AllSeries.Any(series => series.Mark == Mark.PointMass);
    }

    public bool IsLogarithmic { get; }

    public bool HasMasses { get; }

    /// <summary>The panel as an SVG group. <paramref name="id"/> keeps its clip paths apart from those of others on the page.</summary>
    public Markup Draw(Panel panel, string id)
    {
        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = Look.Fonts,
            DefaultFontSize = SvgChart.FontSize - 1,
            TextColor = OxyColor.Parse(Look.Ink),
            PlotAreaBorderColor = OxyColor.Parse("#9aa5b1"),
            Padding = new OxyThickness(0),
            PlotMargins = new OxyThickness(68, 9, HasMasses ? 56 : 30, 28),
        };
        model.Axes.Add(Styled(HorizontalAxis(), AxisPosition.Bottom));
        model.Axes.Add(
            Styled(ValueAxis(panel, panel.Series.Where(series => series.Mark != Mark.PointMass), panel.IsShare), AxisPosition.Left));
        if (HasMasses)
        {
            var axis = Styled(
                ValueAxis(panel, panel.Series.Where(series => series.Mark == Mark.PointMass), isShare: true), AxisPosition.Right);
            (axis.Key, axis.MajorGridlineStyle) = (nameof(Mark.PointMass), LineStyle.None);
            model.Axes.Add(axis);
        }

        foreach (var series in panel.Series)
        {
            model.Series.Add(Plotted(series));
        }

        var svg = XElement.Parse(SvgExporter.ExportToString(model, _width, Height, isDocument: false));
        var shapes = svg.Elements()
            .Select(shape => shape.ToString(SaveOptions.DisableFormatting).Replace(" xmlns=\"http://www.w3.org/2000/svg\"", ""));
        return Markup.Trusted(string.Concat(shapes).Replace("id=\"clipPath", $"id=\"{id}-").Replace("#clipPath", $"#{id}-"));
    }

    private static Axis Styled(Axis axis, AxisPosition position)
    {
        (axis.Position, axis.MajorGridlineStyle, axis.MajorGridlineColor) = (position, LineStyle.Solid, OxyColor.Parse("#e4e7eb"));
        (axis.TicklineColor, axis.MinorTickSize, axis.MajorTickSize) = (OxyColor.Parse("#9aa5b1"), 0, 4);
        return axis;
    }

    private static LinearAxis ValueAxis(Panel panel, IEnumerable<Series> series, bool isShare)
    {
        var heights = series.SelectMany(one => one.Points).Select(point => point.Y);
        var values = heights.Concat(panel.StartsAtZero ? [0] : []).DefaultIfEmpty(0).ToList();
        var (low, high) = Widened(values.Min(), values.Max(), 2 * Padding);
        return new LinearAxis
        {
            Minimum = panel.StartsAtZero && values.Min() == 0 ? 0 : low,
            Maximum = high,
            IntervalLength = 28,
            LabelFormatter = value => isShare ? Tick(100 * value, 100 * (high - low)) + "%" : Tick(value, high - low),
        };
    }

    /// <summary>A range with some room at both ends. Values that differ only by rounding are shown as constant.</summary>
    private static (double Low, double High) Widened(double low, double high, double share)
    {
        var size = Math.Max(Math.Abs(low), Math.Abs(high));
        var room = high - low > 1e-3 * size ? share * (high - low) : size > 0 ? 1e-3 * size : 1;
        return (low - room, high + room);
    }

    /// <summary>Short enough for the margin: thousands, millions and billions by their letters.</summary>
    private static string Tick(double value, double range)
    {
        var size = Math.Abs(value);
        if (size < 1e-9 * range)
        {
            return "0";
        }

        var (unit, suffix) = size switch
        {
            >= 1e9 => (1e9, "B"),
            >= 1e6 => (1e6, "M"),
            >= 1e3 when Math.Max(size, range) >= 1e5 => (1e3, "k"),
            _ => (1, ""),
        };
        var needsExponent = Math.Max(size, range) is < 2e-4 or >= 1e12;
        var invariant = CultureInfo.InvariantCulture;
        return needsExponent ? value.ToString("0.###e0", invariant) : (value / unit).ToString("#,0.#######", invariant) + suffix;
    }

    private static List<(double X, double Y)> Thinned(IReadOnlyList<(double X, double Y)> points)
    {
        static IEnumerable<(double X, double Y)> Extremes(IEnumerable<(double X, double Y)> slice)
        {
            var byValue = slice.OrderBy(point => point.Y).ToList();
            var (lowest, highest) = (byValue[0], byValue[byValue.Count - 1]);
            return lowest.X <= highest.X ? [lowest, highest] : [highest, lowest];
        }

        var width = (points[points.Count - 1].X - points[0].X) / Slices;
        var isShort = points.Count <= 3 * Slices || width <= 0;
        return isShort ? [.. points] : [.. points.GroupBy(point => (int)((point.X - points[0].X) / width)).SelectMany(Extremes)];
    }

    private Axis HorizontalAxis()
    {
        if (IsLogarithmic)
        {
            var room = Math.Pow(_last / _first, Padding);
            return new LogarithmicAxis { Minimum = _first / room, Maximum = _last * room, LabelFormatter = value => Tick(value, 0) };
        }

        if (_chart.HasDates)
        {
            return new CalendarAxis(_first, _last);
        }

        var (low, high) = Widened(_first, _last, Padding);
        return new LinearAxis { Minimum = low, Maximum = high, IntervalLength = 55, LabelFormatter = value => Tick(value, high - low) };
    }

    private LineSeries Plotted(Series series)
    {
        var look = _lookOf(series);
        var line = series.Mark == Mark.PointMass ? new StemSeries { YAxisKey = nameof(Mark.PointMass) } : new LineSeries();
        line.Points.AddRange(Thinned(series.Points).Select(point => new DataPoint(point.X, point.Y)));
        (line.Color, line.MarkerFill) = (look.Oxy, look.Oxy);
        line.StrokeThickness = series.Mark == Mark.Dots ? 0 : series.Points.Count > 2 * Slices / 3 ? Look.LineWidth / 2 : Look.LineWidth;
        line.Dashes = look.Dashes.Length > 0 && series.Mark != Mark.PointMass ? look.Dashes : null;
        line.MarkerType = series.Mark == Mark.Line && series.Points.Count > 1 ? MarkerType.None : MarkerType.Circle;
        line.MarkerSize = series.Mark == Mark.LineWithDots ? 3 : 5;
        return line;
    }
}
