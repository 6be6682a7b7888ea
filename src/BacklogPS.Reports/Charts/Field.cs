using BacklogPS.Model;

namespace BacklogPS.Reports.Charts;

/// <summary>Something to read from each row: a column, a parameter of its curve, or a calculation.</summary>
internal sealed record Field(string Label, Func<IChartRow, object?> Read)
{
    public static Field Name { get; } = Named(nameof(HedgingResult.Name));

    /// <summary>Whether a row has this field at all, even if empty.</summary>
    public Func<IChartRow, bool> IsIn { get; private init; } = _ => true;

    public static Field Named(string name)
    {
        var key = Array.Find(DefectionSettings.ShapeAndKeys, known => known.Equals(name, StringComparison.OrdinalIgnoreCase));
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

/// <summary>What the user asked to see. Whatever is left out gets a default that suits the rows.</summary>
internal sealed record ChartAxes(Field? X, Field[] Y, Field[] GroupBy);
