using System.Globalization;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Tests;

/// <summary>One factory, written in the many forms that systems and people give it. A plan is a function of the factory alone.</summary>
public class FactoryPropertyTests
{
    private const int Forms = 200;

    /// <summary>Its name, price, cost, capacity and stock.</summary>
    private const int MostHeadersToName = 5;

    private static readonly string[] Codes = ["004711", "000815", "120033", "090210"];
    private static readonly double[] Prices = [10.5, 1250, 3.25, 18];
    private static readonly double[] Costs = [6, 980.5, 1.75, 11];

    /// <summary>Each item's two lots in the north, and one in the south.</summary>
    private static readonly double[][] Lots = [[500, 120, 30], [1200, 7, 2.5], [0, 40, 15], [64, 8, 1500]];

    [Fact]
    public void Every_form_gives_the_same_factory_at_once_or_with_what_its_message_says_to_paste()
    {
        var expected = string.Join(
            "\n", Codes.Select((code, item) => Line(code, Prices[item] - Costs[item], Costs[item], 100, Lots[item].Sum(), 307)).Order());
        var asked = 0;
        for (var seed = 0; seed < Forms; seed++)
        {
            var random = new Random(seed);
            List<InputFile> files = [Write("items", ItemTable(random), random),
                .. StockTables(random).Select((rows, index) => Write($"stock{index}", rows, random))];
            var plant = new Plant { Sales = [Plant.SalesOf([.. Codes.Select(code => Spelt(code, random))])] };
            var factory = plant.Read(files);
            for (var round = 0; round < MostHeadersToName && Shown(factory) != expected; round++, asked++)
            {
                var hint = factory.Problems.Select(problem => problem.Message)
                    .FirstOrDefault(message => message.Contains("If ") && message.Contains("-Columns"));
                Assert.True(hint is not null, $"Seed {seed} is misread with no hint:\n{Shown(factory)}\n{factory.Said()}");
                factory = (plant = plant with { Columns = Plant.Pasted(hint) }).Read(files);
            }

            Assert.True(Shown(factory) == expected, $"Seed {seed} gives\n{Shown(factory)}\n{factory.Said()}");
        }

        Assert.InRange(asked, Forms / 10, 2 * Forms);
    }

    private static string Line(string code, double profit, double? cost, double capacity, double? stock, double sold) =>
        $"{code.TrimStart('0')} {profit:G10} {cost:G10} {capacity:G10} {stock:G10} {sold}";

    private static string Shown(Factory factory) => string.Join("\n", factory.Items
        .Select(item => Line(item.Name, item.UnitProfit, item.UnitCost, item.Operation.UnitsPerDay, item.OnHand, item.History.Total))
            .Order());

    private static T Any<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    private static string Spelt(string code, Random random) => Any(random, code, code.TrimStart('0'), code.PadLeft(18, '0'));

    private static List<object[]> ItemTable(Random random)
    {
        var (price, cost) = Any(random, ("Price", "Unit cost"), ("list_price", "standard_price"), ("Unit Price (EUR)", "Standard Cost"),
            ("Variant Price", "Cost per item"), ("Trade price", "COGS"));
        var (capacity, rate) =
            Any<(string, object)>(random, ("Capacity per week", 700.0), ("Daily capacity", 100.0), ("Capacity", "700 per week"),
            ("Max output per day", 100.0));
        return
        [
            [Any(random, "Item", "SKU", "Material", "No.", "default_code", "Ours"), "Description", price, cost, capacity],
            .. Codes.Select((code, item) => new[] { Spelt(code, random), $"Thing {item}", Prices[item], Costs[item], rate }),
        ];
    }

    private static List<List<object[]>> StockTables(Random random)
    {
        var (name, stock) =
            (Any(random, "Item", "Material", "Item No.", "Product"), Any(random, "On hand", "Unrestricted", "qty_available", "Quantity"));
        var (site, lot) = (Any(random, "Warehouse", "Plant", "Location Code"), Any(random, "Lot", "Batch", "Lot/Serial Number"));
        List<object[]> Table(object[] header, Func<string, double[], object[][]> rows) =>
            [header, .. Codes.SelectMany((code, item) => rows(Spelt(code, random), Lots[item]))];
        List<object[]> North() => Table([name, site, stock], (code, lots) => [[code, "North", lots[0] + lots[1]]]);
        List<object[]> South() => Table([name, site, stock], (code, lots) => [[code, "South", lots[2]]]);
        DateTime fresh = new(2026, 1, 20), stale = new(2025, 2, 17);
        return random.Next(7) switch
        {
            0 => [Table([name, stock], (code, lots) => [[code, lots.Sum()]])],
            1 => [North(), South()],
            2 => [Table([name, site, "Bin", "Stock"], (code, lots) => [[code, "North", "A", 9.0], [code, "South", "A", lots[2]]]), North()],
            3 => [Table([name, "Stock North", "Stock South"], (code, lots) => [[code, lots[0] + lots[1], lots[2]]])],
            4 => [Table([name, "Fach", "On hand"], (code, lots) => [[code, "X", lots[0]], [code, "Y", lots[1]], [code, "Z", lots[2]]])],
            5 => [Table(["Count date", name, stock], (code, lots) => [[stale, code, 3.0], [new DateTime(2025, 3, 30), code, lots.Sum()]])],
            _ => [Table([name, site, lot, Any(random, "Expiry date", "Best before"), stock], (code, lots) =>
            [
                [code, "North", "L1", fresh, lots[0]], [code, "North", "L2", fresh, lots[1]], [code, "South", "L1", fresh, lots[2]],
                [code, "South", "L0", stale, 77.0],
            ])],
        };
    }

    /// <summary>With its rows and columns in any order, as rows from a script, a workbook, or English or German text.</summary>
    private static InputFile Write(string name, List<object[]> table, Random random)
    {
        var order = Enumerable.Range(0, table[0].Length).OrderBy(_ => random.Next()).ToList();
        List<object[]> rows =
            [.. table.Skip(1).OrderBy(_ => random.Next()).Prepend(table[0]).Select(row => order.Select(column => row[column]).ToArray())];
        var form = random.Next(4);
        if (form == 0)
        {
            static object AsDecimal(object cell) => cell is double number ? (decimal)number + 0.000m : cell;
            return new InputFile(name, new TableSource(rows[0].Cast<string>(), rows.Skip(1).Select(row => row.Select(AsDecimal))));
        }

        rows.InsertRange(0, random.Next(3) == 0 ? [["Report of the plant"], [""]] : []);
        var (culture, delimiter, dates) = form == 2 ? (CultureInfo.InvariantCulture, ",", "yyyy-MM-dd") : (new("de-DE"), ";", "dd.MM.yyyy");
        string Text(object cell) =>
            cell is double number ? $"\"{number.ToString("#,0.00", culture)}\"" : cell is DateTime day
                ? day.ToString(dates, culture)
                : $"{cell}";
        return form == 1
            ? Plant.File($"{name}.xlsx", Xlsx.Of(rows))
            : Plant.File($"{name}.csv", string.Join("|", rows.Select(row => string.Join(delimiter, row.Select(Text)))));
    }
}
