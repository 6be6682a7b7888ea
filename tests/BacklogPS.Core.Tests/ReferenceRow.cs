using System.Globalization;
using BacklogPS.Model;
using Sylvan.Data.Csv;

namespace BacklogPS.Core.Tests;

/// <summary>A row of one of the files in tests/Reference.</summary>
internal sealed class ReferenceRow(Dictionary<string, string> cells)
{
    public double? this[string column] => Text(column) is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : null;

    public static List<ReferenceRow> Read(string file)
    {
        using var reader = CsvDataReader.Create(Path.Combine(AppContext.BaseDirectory, "Reference", file));
        var rows = new List<ReferenceRow>();
        while (reader.Read())
        {
            rows.Add(new ReferenceRow(Enumerable.Range(0, reader.FieldCount).ToDictionary(reader.GetName, reader.GetString)));
        }

        return rows;
    }

    /// <summary>Each row's index, with its name for the test's title.</summary>
    public static TheoryData<int, string> Cases(string file)
    {
        var cases = new TheoryData<int, string>();
        foreach (var (index, row) in Read(file).Index())
        {
            cases.Add(index, row.Text("Name"));
        }

        return cases;
    }

    public static ReferenceRow At(string file, int index, string name)
    {
        var row = Read(file)[index];
        Assert.Equal(name, row.Text("Name"));
        return row;
    }

    public string Text(string column) => cells.GetValueOrDefault(column) is { Length: > 0 } text ? text : null;

    public BacklogScenario Scenario() => new(new ScenarioInputs
    {
        Name = Text("Name"),
        Demand = Text("Demand") is { } demand ? DemandModel.Parse(demand) : null,
        TwoStates = this["LowDemand"] is { } low ? new(low, this["HighDemand"].Value, this["LowToHighRate"].Value, this["HighToLowRate"].Value) : null,
        Capacity = this["Capacity"].Value,
        UnitProfit = this["UnitProfit"].Value,
        HoldingCost = this["HoldingCost"].Value,
        BacklogCost = this["BacklogCost"].Value,
        LostSalePenalty = this["LostSalePenalty"].Value,
        Defection = DefectionFunction.Parse(Text("Defection")),
        FailureRate = this["FailureRate"],
        RepairRate = this["RepairRate"],
    });

    /// <summary>Compares every measure that the row specifies. Below 1e-12 of a measure's natural scale, that size is the tolerance.</summary>
    public void AssertMatches(HedgingResult result, double tolerance)
    {
        var stock = new Solving.General.PlantStates(result.Scenario).TypicalStock();
        (string Column, double Scale)[] measures =
        [
            ("HedgingPoint", 0), ("Profit", 0), ("Throughput", 0), ("ServiceLevel", 0), ("FillRate", 1), ("DemandFillRate", 1),
            ("AverageInventory", stock), ("AverageBacklog", stock), ("AverageLeadTime", 1), ("LostSalesRate", result.MeanDemand), ("LowerBound", 0),
            ("ProbabilityAtHedgingPoint", 1), ("ProbabilityAtLowerBound", 1), ("MeanStockoutDuration", 0), ("HighDemandThreshold", stock),
        ];
        foreach (var (column, scale) in measures.Where(measure => this[measure.Column] is not null))
        {
            var actual = (double?)typeof(HedgingResult).GetProperty(column).GetValue(result);
            var expected = this[column].Value;
            if (double.IsInfinity(expected))
            {
                Assert.Null(actual);
            }
            else
            {
                Near.Equal(expected, actual, tolerance, Math.Abs(expected) < 1e-12 * scale ? 1e-12 * scale : 0, column);
            }
        }
    }
}
