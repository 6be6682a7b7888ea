using System.Collections;
using System.Data;
using System.Management.Automation;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Binding;

/// <summary>Gets plain values out of PowerShell's wrappers, for the layers that know nothing of PowerShell.</summary>
internal static class Values
{
    /// <summary>Lists become arrays of plain values. A property bag stays a <see cref="PSObject"/>.</summary>
    public static object? Plain(object? value) =>
        (value is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : value) switch
        {
            string text => text,
            DBNull => null,
            SwitchParameter flag => flag.IsPresent,
            IList list => list.Cast<object?>().Select(Plain).ToArray(),
            var plain => plain,
        };

    /// <summary>The entries of a hashtable, the columns of a database's row, or the properties of anything else.</summary>
    public static IEnumerable<(string Name, object? Value)> Members(PSObject input)
    {
        if (input.BaseObject is IDictionary table)
        {
            foreach (DictionaryEntry entry in table)
            {
                yield return (Cell.Text(Plain(entry.Key)), Plain(entry.Value));
            }
        }
        else if (input.BaseObject is IDataRecord record)
        {
            for (var column = 0; column < record.FieldCount; column++)
            {
                yield return (record.GetName(column), Plain(record.GetValue(column)));
            }
        }
        else if ((input.BaseObject as DataRow ?? (input.BaseObject as DataRowView)?.Row) is { } row)
        {
            // PowerShell would add the row's own properties, such as RowState and Table, to its columns.
            foreach (DataColumn column in row.Table.Columns)
            {
                yield return (column.ColumnName, Plain(row[column]));
            }

            foreach (var property in InstanceMembers.Of(input))
            {
                yield return (property.Name, Plain(ValueOf(property)));
            }
        }
        else
        {
            foreach (var property in InstanceMembers.AreAll(input) ? InstanceMembers.Of(input) : input.Properties)
            {
                yield return (property.Name, property.IsGettable ? Plain(ValueOf(property)) : null);
            }
        }
    }

    /// <summary>A member by name, whatever its case, spaces and underscores; null if there is none or it is empty.</summary>
    public static object? Member(PSObject? input, string name)
    {
        if (input is null)
        {
            return null;
        }

        var exact = input.BaseObject is IDictionary ? null : input.Properties[name];
        var value = exact is null
            ? Members(input).FirstOrDefault(member => Names.Key(member.Name) == Names.Key(name)).Value
            : Plain(ValueOf(exact));
        return value is "" ? null : value;
    }

    /// <summary>
    /// A curve or a demand model that has been through JSON, Clixml or a job is a bag of properties, one of which is its text.
    /// </summary>
    public static object? TextFormIn(object? value, string property) =>
        value is PSObject or IDictionary ? Member(PSObject.AsPSObject(value), property) ?? value : value;

    /// <summary>Runs a script block on a value, which it can take as <c>$_</c> or as its first parameter.</summary>
    public static object? Call(ScriptBlock block, object argument)
    {
        try
        {
            var output = block.InvokeWithContext(null, [new PSVariable("_", argument)], argument);
            return Plain(output.Count > 1 ? output : output.FirstOrDefault());
        }
        catch (RuntimeException fault) when (fault is not PipelineStoppedException)
        {
            throw ModelErrors.UnreadableValue.Because($"The script block {{{block}}} failed: {fault.Message}", fault);
        }
    }

    private static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            return property.Value;
        }
        catch (GetValueException fault)
        {
            throw ModelErrors.UnreadableValue.Because($"{property.Name} could not be read: {fault.Message}", fault);
        }
    }
}
