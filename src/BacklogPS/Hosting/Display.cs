using System.Globalization;
using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Hosting;
using BacklogPS.Model;
using BacklogPS.Reports;

namespace BacklogPS;

/// <summary>Rounds values for the format views, in the user's culture. It is public only because their script blocks call it.</summary>
public static class Display
{
    private const int NameWidth = 27;

    /// <summary>What a list's labels and names leave of a line of 80 columns.</summary>
    private const int ListWidth = 41;

    public static string Number(object? value) => Values.Plain(value) switch
    {
        double number => Readable.Number(number, CultureInfo.CurrentCulture),
        NumberList list => string.Join(" | ", list.Select(number => Number(number))),
        var other => other?.ToString() ?? "",
    };

    /// <summary>For a column of a table: 12.35M where 12,345,678 would not fit.</summary>
    public static string Number(object? value, int width)
    {
        var full = Number(value);
        var shorter = full.Length > width && Values.Plain(value) is double number ? Narrow.Forms(number) : [];
        return shorter.FirstOrDefault(form => form.Length <= width) ?? full;
    }

    /// <summary>For a column of a table: a name, a list or a text form, wrapped between its words and numbers.</summary>
    public static string Text(object? value, int width) => string.Join(Environment.NewLine, Narrow.Lines(Number(value), width));

    /// <summary>A curve in a few words: its shape and, if it has one, its median wait or backlog.</summary>
    public static string Curve(object? text, int width)
    {
        var curve = Tables.Scenarios.TextForms.Defection(Values.Plain(text)!);
        var size = curve.Median ?? (curve.Shape == DefectionShape.Limit ? curve.Threshold?[0] : null);
        var unit = curve.Unit == DefectionUnit.LeadTime ? "wait" : "backlog";
        if (size is null)
        {
            return curve.Shape.ToString();
        }

        var patience = $"{unit} {Number(size)}";
        var oneLine = $"{curve.Shape} {patience}";
        return oneLine.Length <= width ? oneLine : curve.Shape + Environment.NewLine + Text(patience, width);
    }

    public static string Percent(object? value) =>
        Values.Plain(value) is double share ? Readable.Percent(share, CultureInfo.CurrentCulture) : "";

    /// <summary>A column's value, with its half-width if it has one.</summary>
    public static string Interval(PSObject row, string column)
    {
        Func<object?, string> text = IsShare(column) ? Percent : Number;
        var halfWidth = HalfWidth(row, column);
        return text(row.Properties[column]?.Value) + (halfWidth is null ? "" : $" \u00B1 {text(halfWidth)}");
    }

    /// <summary>For a column of a table: with fewer digits if that makes it fit, and otherwise with the half-width below.</summary>
    public static string Interval(PSObject row, string column, int width)
    {
        var full = Interval(row, column);
        if (full.Length <= width || row.Properties[column]?.Value is not double value)
        {
            return full;
        }

        if (HalfWidth(row, column) is not double halfWidth)
        {
            return Number(value, width);
        }

        string[] values = IsShare(column) ? [Percent(value)] : [Number(value), Narrow.Rounded(value, 4)];
        var margin = "\u00B1" + (IsShare(column) ? Percent(halfWidth) : Narrow.Rounded(halfWidth, 2));
        var onOneLine = values.Select(text => $"{text} {margin}").FirstOrDefault(text => text.Length <= width);
        return onOneLine ?? values.Last() + Environment.NewLine + margin;
    }

    /// <summary>A line for each of some columns that has a value.</summary>
    public static string Group(PSObject row, string columns)
    {
        var filled = columns.Split(' ').Where(column => row.Properties[column]?.Value is not (null or false));
        var indent = Environment.NewLine + new string(' ', NameWidth);
        string Entry(string column) => column.PadRight(NameWidth) + string.Join(indent, Narrow.Lines(Interval(row, column), ListWidth));
        return string.Join(Environment.NewLine, filled.Select(Entry));
    }

    private static bool IsShare(string column) => Measures.IsShare(column) || column.StartsWith("Minimum", StringComparison.Ordinal);

    private static object? HalfWidth(PSObject row, string column) => row.Properties[column + "HalfWidth"]?.Value;
}
