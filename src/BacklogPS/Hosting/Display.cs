using System.Globalization;
using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Reports;

namespace BacklogPS;

/// <summary>Rounds values for the format views, in the user's culture. It is public only because their script blocks call it.</summary>
public static class Display
{
    private const int NameWidth = 27;

    public static string Number(object? value) => Values.Plain(value) switch
    {
        double number => Readable.Number(number, CultureInfo.CurrentCulture),
        NumberList list => string.Join(" | ", list.Select(number => Number(number))),
        var other => other?.ToString() ?? "",
    };

    public static string Percent(object? value) =>
        Values.Plain(value) is double share ? Readable.Percent(share, CultureInfo.CurrentCulture) : "";

    /// <summary>A column's value, with its half-width if it has one.</summary>
    public static string Interval(PSObject row, string column)
    {
        Func<object?, string> text = Measures.IsShare(column) || column.StartsWith("Minimum", StringComparison.Ordinal) ? Percent : Number;
        return text(row.Properties[column]?.Value)
            + (row.Properties[column + "HalfWidth"]?.Value is { } halfWidth ? $" \u00B1 {text(halfWidth)}" : "");
    }

    /// <summary>A line for each of some columns that has a value.</summary>
    public static string Group(PSObject row, string columns) => string.Join(
        Environment.NewLine,
        columns.Split(' ')
            .Where(column => row.Properties[column]?.Value is not (null or false))
            .Select(column => column.PadRight(NameWidth) + Interval(row, column)));
}
