using System.Globalization;
using System.Text.RegularExpressions;
using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Factories;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Tests;

/// <summary>Reads a factory from tables in memory, without planning it. A text has | between its rows.</summary>
internal sealed record Plant
{
    public const string Costs = "Item,Price,Unit cost,Capacity per week|A,10,6,700|B,10,6,700";

    /// <summary>Four weeks from Monday 3 March 2025, so that a plan starts on the 31st.</summary>
    public static readonly string UsualSales = SalesOf("A", "B");

    public string[] Sales { get; init; } = [UsualSales];

    public string Forecast { get; init; }

    public (string Key, string Target)[] Columns { get; init; } = [];

    public Func<FactoryInputs, FactoryInputs> Options { get; init; } = inputs => inputs;

    public static string SalesOf(params string[] items) => "Date,Item,Qty|" + string.Join("|",
        from day in Enumerable.Range(0, 28)
        from item in items
        select $"{new DateTime(2025, 3, 3).AddDays(day):yyyy-MM-dd},{item},{10 + day % 3}");

    public static InputFile File(string name, string text) => File(name, Log.Bytes(text.Replace('|', '\n')));

    public static InputFile File(string name, byte[] bytes) => new(name, () => new MemoryStream(bytes));

    /// <summary>The entries of the first -Columns in a message.</summary>
    public static (string Key, string Target)[] Pasted(string message) =>
    [
        .. Regex.Matches(Regex.Match(message, @"-Columns @\{ .*? \}").Value, @"'([^']*)' = (?:'([^']*)'|\$null)")
            .Select(entry => (entry.Groups[1].Value, entry.Groups[2].Success ? entry.Groups[2].Value : null)),
    ];

    /// <summary>The item tables are 1.csv, 2.csv and so on.</summary>
    public Factory Read(params string[] items) => Read([.. items.Select((text, index) => File($"{index + 1}.csv", text))]);

    public Factory Read(List<InputFile> items)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var tables = PlanTables.All.ToDictionary(kind => kind, _ => new Input());
        tables[PlanTables.Sales].Files.AddRange(Sales.Select((text, index) => File($"sales{index + 1}.csv", text)));
        tables[PlanTables.Items].Files.AddRange(items);
        tables[PlanTables.Forecast].Files.AddRange(Forecast is null ? [] : [File("forecast.csv", Forecast)]);
        var defaults = new Factories.Record("");
        defaults.Add(new Entry(new Heading("-MedianWait", ItemFields.MedianWait), "2 days"));
        defaults.Add(new Entry(new Heading("-CarryingRate", ItemFields.CarryingRate), "25%"));
        var inputs = new FactoryInputs(tables) { Defaults = defaults, Columns = new ColumnChoices(Columns) };
        return FactoryReader.Read(Options(inputs), new InputNotes(WorkMonitor.None, _ => { }, _ => { }));
    }
}

internal static class FactoryTexts
{
    public static string Stock(this Factory factory) => string.Join(" ", factory.Items.Select(item => $"{item.Name}={item.OnHand}"));

    public static string Said(this Factory factory) => string.Join("\n", factory.Problems.Select(one => $"{one.Kind}: {one.Message}"));

    /// <summary>With nothing to say, there must be no problem at all.</summary>
    public static void AssertSays(this Factory factory, string text) =>
        Assert.True(text.Length == 0 ? factory.Problems.Count == 0 : factory.Said().Contains(text), $"Not '{text}', but: {factory.Said()}");
}
