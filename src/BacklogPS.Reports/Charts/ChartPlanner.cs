using BacklogPS.Solving;

namespace BacklogPS.Reports;

/// <summary>Decides what to draw from what the rows are: curves, a distribution, a path, histories, one result, or a sweep.</summary>
internal sealed class ChartPlanner(IReadOnlyList<IChartRow> rows, WorkMonitor monitor)
{
    private static readonly Field Name = Field.Named(nameof(HedgingResult.Name));

    public Chart Plan(ChartAxes axes)
    {
        if (rows.Count == 0)
        {
            throw ReportErrors.NothingToShow.Because("Nothing was piped in, so no chart was written.");
        }

        if (new[] { axes.X }.Concat(axes.Y).Concat(axes.GroupBy).FirstOrDefault(field => field is not null && !rows.Any(field.IsIn)) is { } unknown)
        {
            throw ModelErrors.MissingValue.Because($"The rows have no column '{unknown.Label}'. They have {string.Join(", ", rows[0].Columns)}.");
        }

        var isPlain = axes.X is null && axes.Y.Length == 0;
        bool AllHave(params string[] columns) => rows.All(row => columns.All(row.Has));
        Field[] GroupsOr(params string[] columns) => axes.GroupBy.Length > 0 ? axes.GroupBy : Varying(Array.ConvertAll(columns, Field.Named));

        return isPlain && AllHave("Defection", "Shape") ? StandardCharts.Curves([.. rows.Select(row => row.Curve!)])
            : isPlain && AllHave("Periods", "Quantity") ? StandardCharts.Histories([.. rows.Select(row => row.History!)])
            : isPlain && AllHave("Surplus", "Density", "Mass") ? Distribution(GroupsOr("Name", "DemandState"))
            : isPlain && rows.Count == 1 && AllHave("HedgingPoint", "Capacity") ? ProfitAround(rows[0].Result)
            : AllHave("Surplus", "Cumulative") ? Table(axes.X ?? Field.Named("Surplus"), Or(axes.Y, "Cumulative"), GroupsOr("Name", "DemandState"))
            : AllHave("Surplus", "Time") ? Table(axes.X ?? Field.Named("Time"), Or(axes.Y, "Surplus"), GroupsOr("Name", "Replication"))
            : AllHave("HedgingPoint", "Profit") ? Sweep(axes)
            : axes is { X: not null, Y.Length: > 0 } ? Table(axes.X, axes.Y, axes.GroupBy)
            : throw ReportErrors.NothingToShow.Because($"There is no standard chart for these rows. Give -X and -Y, from {string.Join(", ", rows[0].Columns)}.");
    }

    private static Field[] Or(Field[] given, params string[] columns) => given.Length > 0 ? given : Array.ConvertAll(columns, Field.Named);

    private static string Shown(object? value) => value switch
    {
        double number => Numbers.Brief(number),
        DateTime date => FormattableString.Invariant($"{date:yyyy-MM-dd}"),
        _ => value?.ToString() ?? "(none)",
    };

    private static string? LabelOf(IChartRow row, Field[] groups) => groups.Length == 0 ? null
        : string.Join(", ", groups.Select(group => group.Read(row) is string text ? text : $"{group.Label} {Shown(group.Read(row))}"));

    private int Distinct(params Field[] fields) => rows.Select(row => string.Join("\n", fields.Select(field => field.Read(row) is double number ? Numbers.Exact(number) : field.Read(row)))).Distinct().Count();

    private Field[] Varying(Field[] fields) => Array.FindAll(fields, field => Distinct(field) > 1);

    private Chart ProfitAround(HedgingResult result) => Titled(StandardCharts.ProfitAround(new LevelFamily(result, new Planner(result.Scenario, monitor))));

    private Chart Titled(Chart chart) => Distinct(Name) == 1 && rows[0].Value(Name.Label) is { } name ? chart with { Title = $"{name}: {chart.Title}" } : chart;

    /// <summary>Several scenarios with no names come one after the other, each starting again from its lowest surplus.</summary>
    private Chart Distribution(Field[] groups)
    {
        var runs = new List<(string? Label, List<DistributionPoint> Points)>();
        foreach (var group in rows.GroupBy(row => LabelOf(row, groups)))
        {
            var points = group.Select(row => new DistributionPoint(row.Value("Surplus") as double? ?? 0, row.Value("Density") as double?, row.Value("Mass") as double? ?? 0)).ToList();
            var starts = Enumerable.Range(0, points.Count).Where(index => index == 0 || (points[index].Surplus <= points[index - 1].Surplus && group.ElementAt(index - 1).Value("Cumulative") is 1.0)).ToList();
            runs.AddRange(starts.Select((start, run) => (
                starts.Count == 1 ? group.Key : $"{group.Key} #{run + 1}".Trim(),
                points.GetRange(start, (run + 1 < starts.Count ? starts[run + 1] : points.Count) - start))));
        }

        return Titled(StandardCharts.Distribution(runs));
    }

    /// <summary>The input with the most values goes across, and any that vary apart from it make the lines.</summary>
    private Chart Sweep(ChartAxes axes)
    {
        string[] inputs =
        [
            "Capacity", "LowDemand", "HighDemand", "LowToHighRate", "HighToLowRate", "UnitProfit", "HoldingCost", "BacklogCost", "LostSalePenalty",
            "Median", "Epsilon", "Steps", "Threshold", "Utilization", "OrderSize", "FailureRate", "RepairRate", "MinimumFillRate", "MinimumDemandFillRate",
            "MinimumServiceLevel", "MaximumHedgingPoint", "ProfitTolerance", "Shape", "Unit", "Defection", "Demand", "SingleLevel",
        ];
        var varying = Varying(Array.ConvertAll(inputs, Field.Named));
        var level = Field.Named(nameof(HedgingResult.HedgingPoint));
        var isOverLevels = Distinct([.. varying, Name, level]) > Distinct([.. varying, Name]);
        var across = axes.X ?? (isOverLevels ? level : varying.Where(field => rows.All(row => field.Read(row) is double)).OrderByDescending(field => Distinct(field)).FirstOrDefault());
        List<Field> groups = [.. axes.GroupBy];
        foreach (var field in across is not null && axes.GroupBy.Length == 0 ? varying : [])
        {
            if (Distinct([across!, .. groups, field]) > Distinct([across!, .. groups]))
            {
                groups.Add(field);
            }
        }

        // A list of products differs in many inputs at once, and is no sweep of any one of them.
        var isList = axes.X is null && !isOverLevels && (across is null || (axes.GroupBy.Length == 0 && Distinct(Name) == rows.Count
            && (Distinct(across) * Distinct([.. groups]) != rows.Count || varying.Length - groups.Count > 3)));
        groups = isList ? [.. axes.GroupBy] : isOverLevels && axes.GroupBy.Length == 0 && Distinct(Name) >= Distinct([.. varying]) ? [.. Varying([Name])] : groups;
        return Table(isList ? Name : across!, across == level || across?.Label == level.Label ? Or(axes.Y, "Profit") : Or(axes.Y, "HedgingPoint", "Profit"), [.. groups]);
    }

    private Chart Table(Field across, Field[] values, Field[] groups)
    {
        var xs = rows.Select(across.Read).ToList();
        var categories = xs.Any(x => x is string) || xs.All(x => x is null) ? xs.Select(Shown).Distinct().ToList() : null;
        var lines = rows.Select((row, index) => (Row: row, Number: index + 1, X: categories?.IndexOf(Shown(xs[index])) ?? (xs[index] as DateTime?)?.ToOADate() ?? xs[index] as double?))
            .Where(entry => entry.X is not null).OrderBy(entry => entry.X).GroupBy(entry => LabelOf(entry.Row, groups)).OrderBy(line => line.Min(entry => entry.Number)).ToList();
        Panel PanelOf(Field value) => new(value.Label, lines.ConvertAll(line =>
        {
            monitor.ThrowIfStopped();
            List<(double, double)> points = [.. line.Select(entry => (entry.X, Y: NumberIn(value, entry.Row, entry.Number))).Where(point => point.Y is not null).Select(point => (point.X!.Value, point.Y!.Value))];
            return new Series(line.Key, points, points.Count <= 25 ? Mark.LineWithDots : Mark.Line);
        }))
        {
            IsShare = Measures.IsShare(value.Label) || value.Label == nameof(SurplusPoint.Cumulative),
        };

        var title = $"{string.Join(", ", values.Select(value => value.Label))} {(categories is null ? "against" : "by")} {across.Label}";
        return Titled(new Chart(title, across.Label, Array.ConvertAll(values, PanelOf)) { Categories = categories, HasDates = xs.Any(x => x is DateTime) });
    }

    private static double? NumberIn(Field field, IChartRow row, int number) => field.Read(row) switch
    {
        null => null,
        double value => value,
        var other => throw ModelErrors.UnreadableValue.Because($"Row {number}: {field.Label} has '{other}', and -Y needs a number."),
    };
}
