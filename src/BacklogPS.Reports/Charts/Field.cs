namespace BacklogPS.Reports;

/// <summary>One of the objects that were piped in to be charted.</summary>
internal interface IChartRow
{
    IEnumerable<string> Columns { get; }

    /// <summary>The row's curve, if it has one or is one.</summary>
    DefectionFunction? Curve { get; }

    /// <summary>The row as a demand history, if it is one.</summary>
    DemandHistory? History { get; }

    /// <summary>The row as a result. It is an error to ask this of one that is no scenario.</summary>
    HedgingResult Result { get; }

    bool Has(string column);

    /// <summary>A double, a date, text, or null.</summary>
    object? Value(string column);
}

/// <summary>Something to read from each row: a column, a parameter of its curve, or a calculation.</summary>
internal sealed record Field(string Label, Func<IChartRow, object?> Read)
{
    private static readonly string[] CurveKeys = ["Shape", .. DefectionSettings.Keys];

    public static Field Name { get; } = Named(nameof(HedgingResult.Name));

    /// <summary>Whether a row has this field at all, even if empty.</summary>
    public Func<IChartRow, bool> IsIn { get; private init; } = _ => true;

    public static Field Named(string name)
    {
        var key = Array.Find(CurveKeys, known => known.Equals(name, StringComparison.OrdinalIgnoreCase));
        return new Field(name, row => key is null || row.Has(name) ? row.Value(name) : SettingOf(row.Curve, key))
        {
            IsIn = row => row.Has(name) || (key is not null && row.Curve is not null),
        };
    }

    public static Field[] AllNamed(params string[] names) => Array.ConvertAll(names, Named);

    private static object? SettingOf(DefectionFunction? curve, string key)
    {
        // Lost sales is where a smooth curve ends up as its median goes to 0.
        var median = curve?.Shape == DefectionShape.LostSales ? 0 : curve?.Median;
        return key switch
        {
            "Median" => median,
            "Chi" => 0 - 2 * median,
            "Shape" => curve?.Shape.ToString(),
            "Unit" => curve?.Unit.ToString(),
            _ => curve?.Settings.Given().FirstOrDefault(setting => setting.Key == key).Value switch
            {
                NumberList list => list.Count == 1 ? list[0] : list.ToString(),
                var value => value,
            },
        };
    }
}

internal static class ChartRows
{
    /// <summary>How many different combinations of values the rows have in some fields.</summary>
    public static int Combinations(this IReadOnlyList<IChartRow> rows, params Field[] fields) => rows
        .Select(
            row => string.Join(
                "\n", fields.Select(field => field.Read(row)).Select(value => value is double number ? Numbers.Exact(number) : value)))
        .Distinct().Count();

    public static Field[] Varying(this IReadOnlyList<IChartRow> rows, params Field[] fields) =>
        Array.FindAll(fields, field => rows.Combinations(field) > 1);
}

/// <summary>What the user asked to see. Whatever is left out gets a default that suits the rows.</summary>
internal sealed record ChartAxes(Field? X, Field[] Y, Field[] GroupBy);
