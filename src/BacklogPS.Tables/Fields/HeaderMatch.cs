using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Fields;

/// <summary>Decides which column gives which field: by -Columns, else by the surest header, and for names by the cells.</summary>
internal static class HeaderMatch
{
    /// <summary>The columns that name a row are among its first.</summary>
    private const int MostPaired = 6;

    public static Heading[] Of(Table table, TableKind kind, TableName name, ColumnChoices choices, Func<string, bool> isKnown)
    {
        Heading Read(int column)
        {
            var header = table.LabelOf(column);
            if (choices.For(name, header, target => kind.Read(target).Field is not null) is not var (key, target))
            {
                return table.NameOf(column) is null ? new Heading(header) : kind.Read(header);
            }

            var chosen = target is null ? new Heading(header) : kind.Read(target);
            var own = chosen.Field is null ? chosen : new Heading(header).As(chosen.Field);
            return own with { Unit = chosen.Unit ?? own.Unit, IsPercent = chosen.IsPercent || own.IsPercent, ChosenBy = key };
        }

        Heading[] headings = [.. table.Columns.Select(Read)];
        foreach (var field in kind.Fields)
        {
            var rivals = table.Columns.Where(column => headings[column].Field == field).ToList();
            var chosen = rivals.FindAll(column => headings[column].ChosenBy is not null);
            var kept = chosen.Count > 0 && field.Kind != FieldKind.Labels ? chosen
                : field.Kind == FieldKind.Name ? NameColumn(table, field, headings, isKnown)
                : field.Kind == FieldKind.Labels ? rivals
                : Surest(table, rivals, headings);
            foreach (var column in rivals.Except(kept))
            {
                headings[column] = new Heading(headings[column].Text);
            }

            foreach (var column in kept.Except(rivals))
            {
                headings[column] = new Heading(headings[column].Text, field);
            }
        }

        return headings;
    }

    /// <summary>Several certain headers must agree in each row. Of the others one is taken, by preference one with values.</summary>
    private static List<int> Surest(Table table, List<int> rivals, Heading[] headings) =>
        rivals.FindAll(column => headings[column].Rank == 0) is { Count: > 0 } certain ? OwnIfAtOdds(table, certain, headings)
        : [.. rivals.OrderBy(column => table.Sample.TrueForAll(row => row[column] is null))
            .ThenBy(column => headings[column].Rank)
            .ThenBy(column => headings[column].Text, StringComparer.Ordinal)
            .Take(1)];

    /// <summary>An export may have both a Unit cost and a Standard cost. Where such columns differ, the field's own name counts.</summary>
    private static List<int> OwnIfAtOdds(Table table, List<int> certain, Heading[] headings)
    {
        var own = certain.FindAll(column => Names.Key(headings[column].Text).Contains(Names.Key(headings[column].Field!.Name)));
        bool Differs(TableRow row) => certain.Exists(column => row[column] is not null && !Equals(row[column], row[own[0]]));
        bool Lacks(TableRow row) => row[own[0]] is null && Differs(row);
        return own.Count == 1 && table.Sample.Exists(Differs) && !table.Sample.Exists(Lacks) ? own : certain;
    }

    /// <summary>The column with most known names, and by preference one that is headed as names.</summary>
    private static List<int> NameColumn(Table table, Field field, Heading[] headings, Func<string, bool> isKnown)
    {
        var named = table.Columns.Where(column => headings[column].Field == field)
            .OrderBy(column => headings[column].Rank)
            .ThenBy(column => Array.IndexOf(field.Keys, Names.Key(headings[column].Text))).ToList();
        bool IsFree(int column) =>
            headings[column] is { ChosenBy: null } and ({ Field: null } or { IsTentative: true, Field.IsAmount: false });
        var others = table.Columns.Where(column => field.IsRequired && IsFree(column) && !ColumnWords.IsQuantity(table.NameOf(column)));

        List<int> Best(IEnumerable<int> columns, IEnumerable<TableRow> rows) => [.. (
            from column in columns
            let matches = rows.Select(row => Cell.Text(row[column])).Distinct().Count(isKnown)
            where matches > 0
            orderby matches descending
            select column).Take(1)];

        // A long export may start with items that are not sold.
        return Best(named, table.Sample) is [_] best ? best
            : Pair(table, [.. table.Columns.Where(column => named.Contains(column) || IsFree(column))], isKnown) is [_, _] pair ? pair
            : named.Count > 1 && Best(named, table.Rows()) is [_] deeper ? deeper
            : Best(others, table.Sample) is [_] other ? other
            : [.. named.Take(1)];
    }

    /// <summary>Two columns that name an item together, as a store and a product do in sales that were read by both.</summary>
    private static List<int> Pair(Table table, List<int> columns, Func<string, bool> isKnown)
    {
        var pairs = from one in columns.Take(MostPaired)
                    from other in columns.Take(MostPaired)
                    where one < other && table.Sample.Exists(row => isKnown($"{Cell.Text(row[one])} / {Cell.Text(row[other])}"))
                    select new List<int> { one, other };
        return pairs.FirstOrDefault() ?? [];
    }
}
