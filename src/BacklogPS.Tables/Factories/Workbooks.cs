using System.Text.RegularExpressions;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Factories;

/// <summary>Lets one workbook with sheets named Sales, Items, Lines and Forecast stand for all of those inputs.</summary>
internal static class Workbooks
{
    private static readonly string[] SalesSheets = ["sales"], LineSheets = ["lines"], ForecastSheets = ["forecast", "forecasts"];

    /// <summary>Beside a sheet of items, these hold more of their columns.</summary>
    private static readonly string[] ItemSheets = ["items", "costs", "stock", "inventory"];

    /// <summary>The names of other sheets that the user would expect to count.</summary>
    private static readonly Regex SheetsOfInputs = new(
        "clos|holiday|calendar|working|promo|forecast|capacit|price|stock|cost|line", RegexOptions.IgnoreCase);

    public static bool IsOfItems(InputFile file) => Names.Key(file.Worksheet ?? "") == ItemSheets[0];

    /// <summary>The same inputs with their sheets named. One that was not given is sought in the others' workbooks.</summary>
    public static FactoryInputs Resolve(FactoryInputs inputs, InputNotes notes)
    {
        var sheetNames = new[] { inputs.Sales, inputs.Items, inputs.Lines, inputs.Forecast }.SelectMany(input => input.Files).Distinct()
            .ToDictionary(file => file, file => file.Read(() => WorkbookSource.SheetNames(file.Open)));
        List<InputFile> Named(InputFile file, string[] keys) =>
            [.. sheetNames[file].Where(sheet => keys.Contains(Names.Key(sheet))).Select(sheet => file with { Worksheet = sheet })];
        bool IsFactory(InputFile file) => Named(file, [ItemSheets[0]]).Count > 0;

        var factories = inputs.Sales.Files.Concat(inputs.Items.Files).Where(IsFactory).Distinct().ToList();
        Input Resolved(Input given, string[] keys, Func<InputFile, IEnumerable<InputFile>> otherwise) => given with
        {
            Files = given.IsEmpty
                ? [.. factories.SelectMany(file => Named(file, keys))]
                : [.. given.Files.SelectMany(file => Named(file, keys) is { Count: > 0 } sheets ? sheets : otherwise(file))],
        };

        // A workbook of items may spread them over sheets of any other names.
        string[] others = [.. SalesSheets, .. LineSheets, .. ForecastSheets];
        IEnumerable<InputFile> Unnamed(InputFile file) => sheetNames[file].Count <= 1
            ? [file]
            : sheetNames[file].Where(sheet => !others.Contains(Names.Key(sheet))).Select(sheet => file with { Worksheet = sheet });
        IEnumerable<InputFile> ItemsIn(InputFile file) => IsFactory(file) ? Named(file, ItemSheets) : Unnamed(file);
        IEnumerable<InputFile> SalesIn(InputFile file) =>
            IsFactory(file) && sheetNames[file].All(sheet => others.Concat(ItemSheets).Contains(Names.Key(sheet))) ? [] : [file];

        foreach (var file in factories)
        {
            var unread = sheetNames[file].Where(sheet => !others.Concat(ItemSheets).Contains(Names.Key(sheet)));
            foreach (var sheet in unread.Where(sheet => SheetsOfInputs.IsMatch(sheet) && sheet != inputs.Options.Worksheet))
            {
                notes.Unused($"{file.Name}: The sheet '{sheet}' is not read. A plan reads those named Sales, Items, Costs, Stock, Lines "
                    + "and Forecast, and takes its calendar from -WorkingDays and -Closed.");
            }
        }

        var sales = inputs.Options.Worksheet is { } chosen
            ? inputs.Sales with { Files = inputs.Sales.Files.ConvertAll(file => file with { Worksheet = chosen }) }
            : Resolved(inputs.Sales, SalesSheets, SalesIn);
        var ofItems = inputs.Items.IsEmpty ? factories : inputs.Items.Files;
        return inputs with
        {
            Sales = sales,
            Items = inputs.Items with { Files = [.. ofItems.SelectMany(ItemsIn)] },
            WorkbookItems = new Input { Files = [.. factories.Except(ofItems).SelectMany(ItemsIn)] },
            Lines = Resolved(inputs.Lines, LineSheets, file => [file]),
            Forecast = Resolved(inputs.Forecast, ForecastSheets, file => [file]),
        };
    }
}
