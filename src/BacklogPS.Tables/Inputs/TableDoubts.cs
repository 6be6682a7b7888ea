using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Inputs;

/// <summary>What a table that has been read did not give the plan.</summary>
internal static class TableDoubts
{
    public static IEnumerable<(ProblemKind Kind, string Message)> Of(FieldTable table, List<int> unread, bool isUsed)
    {
        var hints = HeaderHints.OfLookalikes(table, unread).ToList();
        var hasValues = table.Columns.Any(column => table.Headings[column].Field is { Kind: not (FieldKind.Name or FieldKind.Labels) });
        if (!hasValues && hints.Count == 0)
        {
            yield return (ProblemKind.UnusedInput, OfNoValues(table));
        }

        foreach (var hint in hints)
        {
            yield return (hasValues ? ProblemKind.DoubtfulInput : ProblemKind.UnusedInput, hint);
        }

        if (table.Unjoined.Values.Sum() is > 0 and var rows)
        {
            var names = Names.Listed(table.Unjoined.Keys.OrderBy(name => name, Names.ItemComparer));
            var subject = rows == 1 ? "1 row is" : $"{Wording.Amount(rows)} rows are";
            yield return (ProblemKind.UnusedInput, $"{subject} left out, since the plan has no item or line named {names}.");
        }
        else if (hasValues && !isUsed && table.Table.Skipped.Note is { } note)
        {
            yield return (ProblemKind.UnusedInput, $"None of its rows is used ({note}).");
        }
    }

    /// <summary>Amounts under headers that say nothing, such as the names of sites, may be the parts of a field.</summary>
    private static string OfNoValues(FieldTable table)
    {
        var field = table.Kind.Fields.FirstOrDefault(one => one.ComesInParts);
        var parts = field is null ? [] : PartColumns.Unnamed(table, field);
        var offer = parts.Count > 0 ? $" {HeaderHints.Offer(table, parts, field!)}" : "";
        var unread = HeaderHints.Unread(table);
        return unread.Count == 0 ? "It gives the plan no values." : $"The plan uses none of {HeaderHints.Listed(table, unread)}.{offer}";
    }
}
