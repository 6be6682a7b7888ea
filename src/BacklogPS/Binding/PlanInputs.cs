using System.Collections;
using System.Management.Automation;
using System.Text;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Factories;

namespace BacklogPS.Binding;

/// <summary>Sorts the arguments of a plan's inputs into files, histories and rows.</summary>
internal sealed class PlanInputs(PSCmdlet cmdlet)
{
    private readonly Dictionary<string, InputFile> _files = [];

    /// <summary>The full paths of all files so far.</summary>
    public IReadOnlyList<string> Paths => [.. _files.Keys];

    /// <summary>Sales or forecasts. Rows, as from Import-Csv, are read as the file that they would make.</summary>
    public Input Demand(IEnumerable<object?> values, string parameter)
    {
        var (input, rows) = Sort(values, parameter);
        var stored = rows.FindAll(IsStoredHistory);
        input.Histories.AddRange(stored.Select(row => Histories.Of(Values.Plain(row))));
        input.Files.AddRange(SheetsOf([.. rows.Where(row => !IsStoredHistory(row))], parameter).Select(AsFile));
        return input;
    }

    /// <summary>Items or lines. Rows with the same properties make one table.</summary>
    public Input Table(IEnumerable<object?> values, string parameter)
    {
        var (input, rows) = Sort(values, parameter);
        return input.Histories.Count == 0 ? input with { Sheets = SheetsOf(rows, parameter) } : throw ModelErrors.UnexpectedInput.Because(
            $"-{parameter} has a demand history. Give histories to -Sales, and paths or rows to -{parameter}.");
    }

    public static IEnumerable<object?> Flattened(IEnumerable<object?> values) => values.SelectMany(value =>
        (value is PSObject wrapped ? wrapped.BaseObject : value) is IEnumerable many and not (string or IDictionary)
            ? Flattened(many.Cast<object?>())
            : [value]);

    /// <summary>The parameters that were given and are named as item columns.</summary>
    public Record Defaults()
    {
        var defaults = new Record("");
        foreach (var field in Field.OfItems)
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

    private static List<Sheet> SheetsOf(List<PSObject> rows, string parameter)
    {
        var sheets = new Dictionary<string, Sheet>();
        foreach (var (row, index) in rows.Select((row, index) => (row, index)))
        {
            // A plain hashtable has no order of its own.
            var members = Values.Members(row).ToList();
            members = row.BaseObject is Hashtable ? [.. members.OrderBy(member => member.Name, StringComparer.Ordinal)] : members;
            var headers = members.ConvertAll(member => member.Name);
            if (!sheets.TryGetValue(string.Join("\n", headers), out var sheet))
            {
                sheets[string.Join("\n", headers)] = sheet = new Sheet(parameter, headers, []);
            }

            sheet.Rows.Add((index + 1, [.. members.Select(member => member.Value)]));
        }

        return [.. sheets.Values];
    }

    private static InputFile AsFile(Sheet sheet)
    {
        static string Quoted(object? cell) => $"\"{Cell.Text(cell).Replace("\"", "\"\"")}\"";
        static string Line(IEnumerable<object?> cells) => string.Join(",", cells.Select(Quoted));

        var bytes = Encoding.UTF8.GetBytes(string.Join("\n", sheet.Rows.Select(row => Line(row.Cells)).Prepend(Line(sheet.Headers))));
        return new InputFile(sheet.Source, () => new MemoryStream(bytes));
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

    private InputFile FileAt(string path) => _files.TryGetValue(path, out var file)
        ? file
        : _files[path] = new InputFile(Path.GetFileName(path), () => FilePaths.OpenShared(path));
}
