using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Roles;

namespace BacklogPS.Tables.Histories;

/// <summary>The arguments that read a file as it has just been read, with nothing left to detect.</summary>
internal static class PlainArguments
{
    public static string Of(HistoryLayout layout, HistoryOptions options, DemandPeriod? period)
    {
        var (survey, table) = (layout.Survey, layout.Survey.Table);
        var hasDateColumn = layout.Timeline.Exists && layout.Periods is null or { IsGrid: true };
        string?[] arguments =
        [
            Text("Worksheet", table.Settled.Worksheet),
            table.Settled.Delimiter == '\t' ? "-Delimiter \"`t\"" : Text("Delimiter", table.Settled.Delimiter?.ToString()),
            Text("Encoding", table.Settled.Encoding?.WebName),
            Text("Culture", table.Options.Culture?.Name ?? CultureFor(layout)),
            Text("DateFormat", table.Options.DateFormat ?? layout.Dates?.Format),
            $"-Layout {layout.Kind}",
            hasDateColumn ? survey.Choice("DateColumn", layout.Timeline.Columns.Last()) : null,
            layout.Items.Count > 0 ? survey.Choice("ItemColumn", layout.Items) : null,
            !layout.IsLong ? null : layout.Values.Count > 0 ? survey.Choice("QuantityColumn", layout.Values) : "-CountLines",
            List("Measure", layout.Measures),
            table.Filter?.ToString(),
            List("Item", ItemsOf(layout, options)),
            period is null ? null : $"-Period {period}",
            Text("From", options.From is null ? null : Cell.Text(options.From)),
            Text("To", options.To is null ? null : Cell.Text(options.To)),
        ];
        return string.Join(" ", arguments.OfType<string>());
    }

    private static string? Text(string parameter, string? value) => value is null ? null : $"-{parameter} {Names.Quoted(value)}";

    private static string? List(string parameter, List<string> values) =>
        values.Count == 0 ? null : $"-{parameter} {string.Join(", ", values.Select(Names.Quoted))}";

    /// <summary>Columns of items are named one by one only if others were left out, so that a new item is not missed.</summary>
    private static List<string> ItemsOf(HistoryLayout layout, HistoryOptions options) =>
        options.Items.Count == 0 && layout is { HasColumnPerItem: true, Conditions.Count: > 0 }
            ? layout.Values.ConvertAll(column => column.Label)
            : [.. options.Items.Select(wanted => wanted.Pattern)];

    /// <summary>A culture with the file's decimal mark, if its quantities have shown one.</summary>
    private static string? CultureFor(HistoryLayout layout)
    {
        var cells = layout.Survey.Rows.SelectMany(row => layout.Values.Select(column => row[column.Index]));
        var isDayFirst = layout.Dates?.Order == DateOrder.DayFirst;
        return (layout.Survey.Table.Numbers.MarksUsed | Cell.Evidence(cells)) switch
        {
            DecimalMark.Point => isDayFirst ? "en-GB" : "en-US",
            DecimalMark.Comma => "de-DE",
            _ => null,
        };
    }
}
