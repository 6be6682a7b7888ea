using System.Collections;
using System.Data;
using System.Management.Automation;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Factories;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Binding;

/// <summary>Sorts the arguments of a plan's inputs into files, histories and rows.</summary>
internal sealed class PlanInputs(PSCmdlet cmdlet)
{
    private readonly Dictionary<string, InputFile> _files = [];

    /// <summary>The full paths of all files so far.</summary>
    public IReadOnlyList<string> Paths => [.. _files.Keys];

    /// <summary>What the cmdlet's parameters give for each table. <paramref name="sales"/> has been collected from the pipeline.</summary>
    public Dictionary<TableKind, Input> Tables(IEnumerable<object?> sales) => PlanTables.All.ToDictionary(
        kind => kind,
        kind => Table(kind, kind == PlanTables.Sales ? sales : Bound(kind.Name) is { } value ? [value] : []));

    /// <summary>Reads -Columns.</summary>
    public static ColumnChoices Choices(IDictionary? columns) => new(
        from member in columns is null ? [] : Values.Members(PSObject.AsPSObject(columns))
        select (member.Name, member.Value switch
        {
            null or "" => null,
            string target => target,
            var other => throw ModelErrors.UnreadableValue.Because(
                $"-Columns has {Cell.Shown(other)} for '{member.Name}'. Give each header one name, as in "
                + "@{ 'North' = 'OnHand'; 'South' = 'OnHand' }, or $null."),
        }));

    public static IEnumerable<object?> Flattened(IEnumerable<object?> values) => values.SelectMany(value =>
        (value is PSObject wrapped ? wrapped.BaseObject : value) switch
        {
            DataTable table => table.Rows.Cast<DataRow>().Where(row => row.RowState != DataRowState.Deleted),
            DataSet set => Flattened(set.Tables.Cast<object?>()),
            IEnumerable many and not (string or IDictionary) => Flattened(many.Cast<object?>()),
            _ => [value],
        });

    /// <summary>The parameters that were given and are named as item columns.</summary>
    public Record Defaults()
    {
        var defaults = new Record("");
        foreach (var field in ItemFields.All)
        {
            if (cmdlet.MyInvocation.BoundParameters.TryGetValue(field.Name, out var value))
            {
                var plain = Values.Plain(value)
                    ?? throw ModelErrors.MissingValue.Because($"-{field.Name} is $null. Give a value, or leave it out.");
                defaults.Add(new Entry(new Heading($"-{field.Name}", field), plain));
            }
        }

        return defaults;
    }

    /// <summary>Excel keeps one beside each open workbook, and *.xlsx would match it.</summary>
    private static bool IsNoLockFile(string path) => !Path.GetFileName(path).StartsWith("~$", StringComparison.Ordinal);

    private static bool IsStoredHistory(PSObject row) =>
        Values.Member(row, nameof(DemandHistory.Periods)) is not null && Values.Member(row, nameof(DemandHistory.Quantity)) is not null;

    private object? Bound(string parameter) => cmdlet.MyInvocation.BoundParameters.TryGetValue(parameter, out var value) ? value : null;

    private Input Table(TableKind kind, IEnumerable<object?> values)
    {
        var (input, rows) = Sort(values, kind.Name);
        var isDemand = kind == PlanTables.Sales || kind == PlanTables.Forecast;
        if (!isDemand && input.Histories.Count > 0)
        {
            throw ModelErrors.UnexpectedInput.Because(
                $"-{kind} has a demand history. Give histories to -Sales, and paths or rows to -{kind}.");
        }

        var byStored = rows.ToLookup(row => isDemand && IsStoredHistory(row));
        input.Histories.AddRange(byStored[true].Select(row => Histories.Of(Values.Plain(row))));
        input.Files.AddRange(RowTables.Of(byStored[false]).Select(table => new InputFile(kind.Name, table)));
        return input;
    }

    private (Input Input, List<PSObject> Rows) Sort(IEnumerable<object?> values, string parameter)
    {
        var (input, rows) = (new Input(), new List<PSObject>());
        foreach (var value in Flattened(values))
        {
            switch (Values.Plain(value))
            {
                case string path:
                    input.Files.AddRange(FilePaths.Existing(cmdlet, path, isLiteral: false).Where(IsNoLockFile).Select(FileAt));
                    break;
                case FileSystemInfo file:
                    input.Files.AddRange(FilePaths.Existing(cmdlet, file.FullName, isLiteral: true).Select(FileAt));
                    break;
                case PathInfo path:
                    input.Files.AddRange(FilePaths.Existing(cmdlet, path.ProviderPath, isLiteral: true).Select(FileAt));
                    break;
                case DemandHistory history:
                    input.Histories.Add(history);
                    break;
                case null or ValueType:
                    throw ModelErrors.UnexpectedInput.Because(
                        $"-{parameter} has {(value is null ? "$null" : Cell.Shown(value))}, which is neither a path nor a row.");
                default:
                    rows.Add(PSObject.AsPSObject(value));
                    break;
            }
        }

        // A file that two patterns match is still one file.
        return (input with { Files = [.. input.Files.Distinct()] }, rows);
    }

    /// <summary>A second file of the same name, as from another site's folder, goes by its whole path.</summary>
    private InputFile FileAt(string path)
    {
        if (!_files.TryGetValue(path, out var file))
        {
            var isTaken = _files.Values.Any(other => other.Name == Path.GetFileName(path));
            _files[path] = file = new InputFile(isTaken ? path : Path.GetFileName(path), () => FilePaths.OpenShared(path));
        }

        return file;
    }
}
