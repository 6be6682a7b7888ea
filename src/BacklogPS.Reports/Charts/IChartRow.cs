using BacklogPS.Model;

namespace BacklogPS.Reports.Charts;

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

internal static class ChartRows
{
    /// <summary>How many different combinations of values the rows have in some fields.</summary>
    public static int Combinations(this IReadOnlyList<IChartRow> rows, params Field[] fields)
    {
        static object? Exactly(object? value) => value is double number ? Numbers.Exact(number) : value;
        return rows.Select(row => string.Join("\n", fields.Select(field => Exactly(field.Read(row))))).Distinct().Count();
    }

    public static Field[] Varying(this IReadOnlyList<IChartRow> rows, params Field[] fields) =>
        Array.FindAll(fields, field => rows.Combinations(field) > 1);
}
