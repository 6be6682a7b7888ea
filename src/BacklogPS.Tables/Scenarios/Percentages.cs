using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Scenarios;

/// <summary>A percent sign on an amount, as in a HoldingCost of 22%, means a share of something that is not in the row.</summary>
internal static class Percentages
{
    /// <summary>The numbers that are shares, apart from a scenario's own columns.</summary>
    private static readonly HashSet<string> OtherShares = ["Epsilon", "Fraction", "Quantile", "Utilization"];

    public static bool IsPercent(object? value) => value is string text && text.IndexOf('%') >= 0 && Cell.IsNumber(text);

    /// <summary>Whether the column, parameter or setting of a curve with this name is a share.</summary>
    public static bool IsShare(string name) => Columns.Named(name) is { } column ? Columns.IsShare(column) : OtherShares.Contains(name);

    /// <summary>The warning for a column, a parameter or an axis, named as the user would name it.</summary>
    public static string Warning(string subject, object? value) =>
        $"{subject} has {Cell.Shown(value)}, but is an amount and not a share of anything: 20% is read as 0.2. "
        + "Write it in units, money or time.";
}
