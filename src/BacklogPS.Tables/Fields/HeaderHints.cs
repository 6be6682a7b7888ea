using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Fields;

/// <summary>
/// What to tell the user of headers that are not read. A column is offered as a field only if nothing in its header or its cells
/// speaks against that, and every message ends in a -Columns that can be pasted.
/// </summary>
internal static class HeaderHints
{
    private const int MostOffers = 3;

    /// <summary>The columns that have values, and that neither a field nor -Columns accounts for.</summary>
    public static List<int> Unread(FieldTable table) => [.. table.Table.Columns.Where(
        column => table.Headings[column] is { Field: null, ChosenBy: null } && table.Table.Sample.Exists(row => row[column] is not null))];

    /// <summary>A message for each field that some of the columns look like.</summary>
    public static IEnumerable<string> OfLookalikes(FieldTable table, IEnumerable<int> columns)
    {
        var lookalikes = from column in columns
                         let likeness = Likeness.Of(table.Headings[column].Text, table.Kind.Fields)
                         where likeness is not null && !IsIdle(table, column, likeness.Field)
                         group (Column: column, likeness.MayBeSame) by likeness.Field;
        foreach (var same in lookalikes)
        {
            var (field, all) = (same.Key, same.Select(one => one.Column).ToList());
            var offered = same.Where(one => one.MayBeSame && Fits(table, one.Column, field)).Select(one => one.Column).ToList();
            var subject = all.Count == 1 ? $"The column {Listed(table, all)} is" : $"The columns {Listed(table, all)} are";
            var silence = $"To leave {(all.Count == 1 ? "it" : "them")} out with no warning, give {table.Argument(all, null)}.";
            yield return table.Has(field)
                ? $"{subject} not used by the plan, which takes {field} from {Listed(table, table.ColumnsOf(field))}. {silence}"
                    + OfferToAdd(table, offered, field)
                : offered.Count == 0 ? $"{subject} not used by the plan, and cannot stand for {field}. {silence}"
                : $"{subject} not used by the plan. {Offer(table, offered, field)}";
        }
    }

    public static string OfMissing(FieldTable table, Field field)
    {
        var fitting = Unread(table).FindAll(column => Fits(table, column, field));
        var likenesses = fitting.ToLookup(column => Likeness.Of(table.Headings[column].Text, [field])?.MayBeSame);
        List<int> offered = [.. likenesses[true].Any() ? likenesses[true] : likenesses[null]];
        return $"No column holds {(field.Kind == FieldKind.Name ? "the names" : field.Name)}. "
            + $"The columns are {Listed(table, table.Table.Columns)}. "
            + (offered.Count > 0 ? Offer(table, offered, field) : $"Add one, and head it '{field}'.");
    }

    /// <summary>For the first cell of a tentative column that cannot be read as its field.</summary>
    public static string OfMisfit(Entry entry, BacklogException fault) =>
        $"{entry.Row!.Place}: {fault.Message} Such cells give no {entry.Field}. "
        + $"If the column is something else, give {entry.Row.Table.Argument([entry.Column], null)}.";

    /// <summary>How to have some columns read as a field: all added up, or any one of them.</summary>
    public static string Offer(FieldTable table, List<int> columns, Field field)
    {
        if (field.ComesInParts)
        {
            var gross = columns.FindAll(column => !PartColumns.IsNet(table, column)) is { Count: > 0 } some ? some : columns;
            gross = PartColumns.Remaining(table, gross);
            var totals = PartColumns.TotalsAmong(table, gross);
            columns = totals.Count > 0 ? totals : gross;
            if (totals.Count == 0 && gross.Count > 1)
            {
                return $"If {Listed(table, gross)} add up to {field}, give {table.Argument(gross, field.Name)}.";
            }
        }

        string OfferOf(int column) => TargetFor(table, column, field) is var target && target != field.Name
            ? $"If {Listed(table, [column])} is {target}, and in no other unit, give {table.Argument([column], target)}."
            : $"If {Listed(table, [column])} is {field}, give {table.Argument([column], target)}.";
        return string.Join(" ", columns.Take(MostOffers).Select(OfferOf));
    }

    /// <summary>Whether most of a column's first cells are of the field's kind.</summary>
    public static bool Fits(FieldTable table, int column, Field field)
    {
        var cells = table.Table.Sample.Select(row => row[column]).Where(cell => !Cell.IsMissing(cell)).ToList();
        bool IsOfKind(object? cell) => field.Kind switch
        {
            FieldKind.Name => !WrittenDate.IsPlainly(cell) && (!Cell.IsNumber(cell) || ColumnWords.IsLabel(table.Headings[column].Text)),
            FieldKind.Text or FieldKind.Labels => !WrittenDate.IsPlainly(cell),
            FieldKind.Date => WrittenDate.IsPlainly(cell),
            _ when field.IsTimed => !WrittenDate.IsPlainly(cell) && Cell.Text(cell) is [>= '0' and <= '9', ..],
            _ => Cell.IsNumber(cell) && (field.Kind == FieldKind.Share || !Cell.Text(cell).Contains("%")),
        };

        return 2 * cells.Count(IsOfKind) > cells.Count && (!field.ComesInParts || PartColumns.MayBePart(table, column, field));
    }

    public static string Listed(FieldTable table, IEnumerable<int> columns) =>
        Names.Listed(columns.Select(column => table.Headings[column].Text));

    /// <summary>Business systems write 0 for what is not set, and have flags and groups named after amounts.</summary>
    private static bool IsIdle(FieldTable table, int column, Field field)
    {
        var cells = table.Table.Sample.ConvertAll(row => Cell.Text(row[column]));
        return field.IsAmount && (table.Has(field)
            ? !cells.Exists(cell => cell.Any(sign => sign is > '0' and <= '9'))
            : !field.ComesInParts && cells.TrueForAll(cell => cell.Trim('0', '.', ',').Length == 0));
    }

    private static string OfferToAdd(FieldTable table, List<int> offered, Field field)
    {
        List<int> parts = [.. table.ColumnsOf(field).Take(1), .. offered.Where(column => !PartColumns.IsNet(table, column))];
        return field.ComesInParts && parts.Count > 1 && PartColumns.TotalsAmong(table, parts).Count == 0
            ? $" If they count different things and add up, give {table.Argument(parts, field.Name)}."
            : "";
    }

    /// <summary>The field's name, with a unit if neither the header nor the cells have one.</summary>
    private static string TargetFor(FieldTable table, int column, Field field)
    {
        var isBare = table.Headings[column].As(field).Unit is null && table.Table.Sample.Exists(row => Cell.IsNumber(row[column]));
        return field.IsTimed && isBare && field.UsualUnit is null ? field.NameWithUnit : field.Name;
    }
}
