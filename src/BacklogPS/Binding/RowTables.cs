using System.Collections;
using System.Management.Automation;
using BacklogPS.Tables.Files;

namespace BacklogPS.Binding;

/// <summary>Makes tables of a script's rows, in which numbers and dates stay what they are.</summary>
internal static class RowTables
{
    /// <summary>Rows with the same properties make one table. Each keeps its number among all the rows, for messages.</summary>
    public static IEnumerable<TableSource> Of(IEnumerable<PSObject> rows)
    {
        var tables = new Dictionary<string, (List<string> Headers, List<object?[]> Rows)>();
        foreach (var (row, index) in rows.Select((row, index) => (row, index)))
        {
            // A plain hashtable has no order of its own.
            var members = Values.Members(row).ToList();
            members = row.BaseObject is Hashtable ? [.. members.OrderBy(member => member.Name, StringComparer.Ordinal)] : members;
            var headers = members.ConvertAll(member => member.Name);
            if (!tables.TryGetValue(string.Join("\n", headers), out var table))
            {
                tables[string.Join("\n", headers)] = table = (headers, []);
            }

            table.Rows.AddRange(Enumerable.Repeat<object?[]>([], index - table.Rows.Count));
            table.Rows.Add([.. members.Select(member => Values.TextFormIn(member.Value, member.Name))]);
        }

        return tables.Values.Select(table => new TableSource(table.Headers, table.Rows));
    }
}
