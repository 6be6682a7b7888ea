using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Inputs;

/// <summary>What the plan's inputs say of one column of a table of things.</summary>
internal static class ColumnNotes
{
    public const string LeftOut = "Left out by -Columns.";
    public const string AddedUp = "Added up by -Columns.";

    /// <summary>Units of time that the cells name are taken from the first rows.</summary>
    public static string? UnitOf(FieldTable table, int column)
    {
        if (table.Headings[column].Field is not { IsTimed: true } field)
        {
            return table.Headings[column].Field?.Unit;
        }

        var entries = table.Table.Sample.Select(cells => new FieldRow(table, cells).At(column)).OfType<Entry>();
        var units = entries.Select(UnitIn).Append(entries.Any() ? null : table.Headings[column].Unit).OfType<NamedUnit>().Distinct();
        var words = units.Select(TimeWords.NameOf).Select(word => field.IsRate ? $"per {word}" : $"{word}s").ToList();
        return words.Count > 0 ? string.Join(", ", words) : null;
    }

    public static string? Of(FieldTable table, int column) => table.Headings[column] switch
    {
        { Field: null, ChosenBy: not null } => LeftOut,
        { Field: null } => table.Kind.CarriesColumns && table.Table.NameOf(column) is not null ? "Only carried into the result." : null,
        { Field: { IsAmount: true } field, ChosenBy: not null } when table.ColumnsOf(field).Length > 1 => AddedUp,
        { ChosenBy: not null } => "Chosen by -Columns.",
        _ => null,
    };

    private static NamedUnit? UnitIn(Entry entry)
    {
        try
        {
            var isYearly = entry.Field.MayBePercent && entry.IsPercent;
            return entry.IsClockTime ? TimeWords.Label("hour") : entry.OwnUnit ?? (isYearly ? NamedUnit.Year : entry.Field.UsualUnit);
        }
        catch (BacklogException)
        {
            // The cell's own row has reported it.
            return null;
        }
    }
}
