using BacklogPS.Model;
using BacklogPS.Solving;
using CsCheck;

namespace BacklogPS.Core.Tests;

/// <summary>Plants to test with: the paper's, and seeded random ones.</summary>
internal static class Plants
{
    public const string ThreeStates = "Rate=0.3|0.8|1.6 TransitionRate=0|0.06|0.01/0.05|0|0.08/0.03|0.07|0";
    public const string Table = "Table Threshold=0|2|4 Fraction=0.1|0.45|1";

    public static ScenarioInputs Paper(string defection = "Sigmoid Median=5 Steps=50") => new()
    {
        TwoStates = new(0.3, 1.5, 0.05, 0.05),
        Capacity = 0.6,
        UnitProfit = 3,
        HoldingCost = 0.1,
        Defection = DefectionFunction.Parse(defection),
    };

    public static ScenarioInputs General(string demand = ThreeStates, double capacity = 1.05, string defection = Table) =>
        Paper(defection) with { Demand = DemandModel.Parse(demand), Capacity = capacity };

    public static ExactSolver Solver(this ScenarioInputs inputs) => new(new BacklogScenario(inputs), WorkMonitor.None);

    public static HedgingResult Optimize(this ScenarioInputs inputs) => inputs.Solver().Optimize();

    public static HedgingResult At(this ScenarioInputs inputs, double level) => inputs.Solver().Measure(Policy.AtLevel(level));

    public static HedgingResult Under(this ScenarioInputs inputs, IReadOnlyList<double> thresholds) =>
        inputs.Solver().Measure(Policy.WithThresholds(new BacklogScenario(inputs), thresholds));

    /// <summary>Checks the same cases on every run. CsCheck's own seed would fix only the first.</summary>
    public static void ForAll<T>(this Gen<T> generator, int count, Action<T> check)
    {
        var random = new PCG(1, 2007);
        for (var index = 0; index < count; index++)
        {
            var value = generator.Generate(random, null, out _);
            var fault = Record.Exception(() => check(value));
            Assert.True(fault is null, $"Case {index}: {value}\n{fault}");
        }
    }

    /// <summary>Spread evenly over the powers of ten within this many of 1.</summary>
    public static Gen<double> Size(double powers) => Gen.Int[-1_000_000, 1_000_000].Select(step => Math.Pow(10, powers * step / 1e6));

    public static Gen<DefectionFunction> Curves(double powers) =>
        from size in Size(powers)
        from epsilon in Size(2)
        from kind in Gen.Int[0, 7]
        from unit in Gen.Bool.Select(byWait => byWait ? " Unit=LeadTime" : "")
        select DefectionFunction.Parse(FormattableString.Invariant(kind switch
        {
            0 => $"Sigmoid Median={size} Epsilon={epsilon * 0.004}",
            1 => $"Exponential Median={size}",
            2 => $"Linear Median={size}",
            3 => $"Sigmoid Median={size} Steps=50",
            4 => $"Exponential Median={size} Steps=7",
            5 => $"Limit Threshold={size}",
            6 => $"Table Threshold=0|{size}|{3 * size} Fraction=0.1|0.5|1",
            _ => (FormattableString)$"LostSales",
        }) + unit);

    /// <summary>Every rate and size is drawn on its own, and capacity falls in any of the four regimes.</summary>
    public static Gen<ScenarioInputs> TwoStatePlants(double powers) =>
        from sizes in Size(powers).Array[8]
        from place in Gen.Int[-20, 120]
        from curve in Curves(powers)
        let low = Math.Min(sizes[0], sizes[1])
        let high = Math.Max(sizes[0], sizes[1])
        select new ScenarioInputs
        {
            TwoStates = new(low, high, sizes[2], sizes[3]),
            Capacity = place % 2 == 0 || place < 0 ? low * Math.Pow(high / low, place / 100.0) : low + (high - low) * place / 100,
            UnitProfit = sizes[4],
            HoldingCost = sizes[5],
            BacklogCost = place % 3 == 0 ? sizes[6] : 0,
            LostSalePenalty = place % 5 == 0 ? sizes[7] : 0,
            Defection = curve,
        };

    public static Gen<ScenarioInputs> GeneralPlants(double ratePowers) =>
        from states in Gen.Int[1, 5]
        from rates in Gen.Int[0, 20].Array[states]
        from switching in Size(ratePowers).Array[states * states + 2]
        from capacity in Gen.Int[5, 20]
        from fails in Gen.Bool
        from holding in Size(1)
        from curve in Curves(0.7)
        select new ScenarioInputs
        {
            Demand = new DemandModel(
                [.. rates.Select(rate => rate / 10.0)],
                [.. Enumerable.Range(0, states).Select(start => Enumerable.Range(0, states).Select(end =>
                    start == end || (end != (start + 1) % states && (capacity + start + end) % 3 == 0) ? 0 : 0.1 * switching[start * states + end]).ToArray())]),
            Capacity = capacity / 10.0,
            UnitProfit = 3,
            HoldingCost = 0.05 * holding,
            BacklogCost = capacity % 4 == 0 ? 0.2 : 0,
            Defection = curve,
            FailureRate = fails || states == 1 ? 0.05 * switching[^1] : null,
            RepairRate = fails || states == 1 ? 0.4 * switching[^1] * Math.Pow(switching[^2], 0.5 / ratePowers) : null,
        };
}
