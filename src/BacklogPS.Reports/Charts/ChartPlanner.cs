using BacklogPS.Model;
using BacklogPS.Solving;

namespace BacklogPS.Reports.Charts;

/// <summary>Decides what to draw from what the rows are: curves, a distribution, a path, histories, one result, or a sweep.</summary>
internal sealed class ChartPlanner(IReadOnlyList<IChartRow> rows, WorkMonitor monitor)
{
    /// <summary>A line with more points than this has no dots on them.</summary>
    private const int MostDots = 25;

    private string Columns => string.Join(", ", rows[0].Columns);

    public Chart Plan(ChartAxes axes)
    {
        if (rows.Count == 0)
        {
            throw ReportErrors.NothingToShow.Because("Nothing was piped in, so no chart was written.");
        }

        Field?[] asked = [axes.X, .. axes.Y, .. axes.GroupBy];
        if (Array.Find(asked, field => field is not null && !rows.Any(field.IsIn)) is { } unknown)
        {
            throw ModelErrors.MissingValue.Because($"The rows have no column '{unknown.Label}'. They have {Columns}.");
        }

        return (axes is { X: null, Y.Length: 0 } ? Standard(axes) : null) ?? Titled(Table(Complete(axes)));
    }

    private static string Shown(object? value) => value switch
    {
        double number => Numbers.Brief(number),
        DateTime date => FormattableString.Invariant($"{date:yyyy-MM-dd}"),
        _ => value?.ToString() ?? "(none)",
    };

    private static string? LabelOf(IChartRow row, Field[] groups) => groups.Length == 0
        ? null
        : string.Join(", ", groups.Select(group => group.Read(row) as string ?? $"{group.Label} {Shown(group.Read(row))}"));

    private bool AllHave(params string[] columns) => rows.All(row => columns.All(row.Has));

    private Field[] GroupsOr(ChartAxes axes, params string[] columns) =>
        axes.GroupBy.Length > 0 ? axes.GroupBy : rows.Varying(Field.AllNamed(columns));

    /// <summary>The charts that are more than some columns against another; null if the rows have none.</summary>
    private Chart? Standard(ChartAxes axes)
    {
        if (AllHave("Defection", "Shape"))
        {
            return StandardCharts.Curves([.. rows.Select(row => row.Curve!)]);
        }

        if (AllHave("Periods", "Quantity"))
        {
            return StandardCharts.Histories([.. rows.Select(row => row.History!)]);
        }

        if (AllHave("Surplus", "Density", "Mass"))
        {
            return Titled(DistributionChart.Of(Distributions(GroupsOr(axes, "Name", "DemandState"))));
        }

        if (rows.Count > 1 || !AllHave("HedgingPoint", "Capacity"))
        {
            return null;
        }

        var result = rows[0].Result;
        return Titled(StandardCharts.ProfitAround(new LevelFamily(result, new ExactSolver(result.Scenario, monitor))));
    }

    private ChartAxes Complete(ChartAxes axes)
    {
        ChartAxes Or(string x, string y, string group) =>
            new(axes.X ?? Field.Named(x), axes.Y.Length > 0 ? axes.Y : [Field.Named(y)], GroupsOr(axes, "Name", group));

        return axes switch
        {
            _ when AllHave("Surplus", "Cumulative") => Or("Surplus", "Cumulative", "DemandState"),
            _ when AllHave("Surplus", "Time") => Or("Time", "Surplus", "Replication"),
            _ when AllHave("HedgingPoint", "Profit") => new SweepAxes(rows).Complete(axes),
            { X: not null, Y.Length: > 0 } => axes,
            _ => throw ReportErrors.NothingToShow.Because($"There is no standard chart for these rows. Give -X and -Y, from {Columns}."),
        };
    }

    private Chart Titled(Chart chart)
    {
        var onlyName = rows.Combinations(Field.Name) == 1 ? Field.Name.Read(rows[0]) : null;
        return onlyName is null ? chart : chart with { Title = $"{onlyName}: {chart.Title}" };
    }

    /// <summary>Scenarios with one name come one after the other, each starting again after its probability has reached 1.</summary>
    private IEnumerable<(string? Label, List<DistributionPoint> Points)> Distributions(Field[] groups) =>
        rows.GroupBy(row => LabelOf(row, groups)).SelectMany(group =>
        {
            var runs = new List<List<DistributionPoint>>();
            var endedAt = double.PositiveInfinity;
            foreach (var row in group)
            {
                var surplus = row.Value("Surplus") as double? ?? 0;
                if (surplus <= endedAt)
                {
                    runs.Add([]);
                }

                double? Read(string column) => row.Value(column) as double?;
                runs[runs.Count - 1].Add(new DistributionPoint(surplus, Read("Density"), Read("Mass") ?? 0, Read("Cumulative")));
                endedAt = Read("Cumulative") == 1 ? surplus : double.NegativeInfinity;
            }

            return runs.Select((points, run) => (runs.Count == 1 ? group.Key : $"{group.Key} #{run + 1}".Trim(), points));
        });

    private Chart Table(ChartAxes axes)
    {
        var xs = rows.Select(axes.X!.Read).ToList();
        var categories = xs.Any(x => x is string) || xs.All(x => x is null) ? xs.Select(Shown).Distinct().ToList() : null;
        var places = xs.ConvertAll(x => categories?.IndexOf(Shown(x)) ?? (x as DateTime?)?.ToOADate() ?? x as double?);
        var placed = Enumerable.Range(0, rows.Count).Where(index => places[index] is not null);
        var lines = placed.ToLookup(index => LabelOf(rows[index], axes.GroupBy));

        Series SeriesOf(Field value, IGrouping<string?, int> line)
        {
            monitor.ThrowIfStopped();
            var points = from index in line
                         let y = NumberIn(value, index)
                         where y is not null
                         orderby places[index]
                         select (places[index]!.Value, y.Value);
            return new Series(line.Key, [.. points], line.Count() <= MostDots ? Mark.LineWithDots : Mark.Line);
        }

        var panels = Array.ConvertAll(axes.Y, value => new Panel(value.Label, [.. lines.Select(line => SeriesOf(value, line))])
        {
            IsShare = Measures.IsShare(value.Label) || value.Label == nameof(SurplusPoint.Cumulative),
        });
        var title = $"{string.Join(", ", axes.Y.Select(value => value.Label))} {(categories is null ? "against" : "by")} {axes.X.Label}";
        return new Chart(title, axes.X.Label, panels) { Categories = categories, HasDates = xs.Any(x => x is DateTime) };
    }

    private double? NumberIn(Field field, int index) => field.Read(rows[index]) switch
    {
        null => null,
        double value => value,
        var other => throw ModelErrors.UnreadableValue.Because($"Row {index + 1}: {field.Label} has '{other}', and -Y needs a number."),
    };
}
