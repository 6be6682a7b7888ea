using BacklogPS.Model;
using BacklogPS.Reports.Pages;
using BacklogPS.Solving;

namespace BacklogPS.Reports.Products;

/// <summary>Which input matters most: each is moved a little, on its own, and the plant is solved again.</summary>
internal static class Sensitivity
{
    private const double Change = 0.1;

    /// <summary>The optimum, or null if the changed plant is not valid or has none.</summary>
    public static HedgingResult? TryOptimize(ScenarioInputs inputs, WorkMonitor monitor)
    {
        try
        {
            return new ExactSolver(new BacklogScenario(inputs), monitor).Optimize();
        }
        catch (BacklogException)
        {
            return null;
        }
    }

    public static Markup Section(ReportItem item, WorkMonitor monitor)
    {
        const string Heading = "Which input matters most";
        if (item.Best is not { } best)
        {
            return Html.Section(Heading, Html.Paragraph($"This plant has no best level, so there is none to compare."));
        }

        HedgingResult? Scaled(Func<double, ScenarioInputs> scale, double factor) => TryOptimize(scale(factor), monitor);

        var effects = Inputs(best.Scenario.Inputs)
            .Select(input => (input.Name, Lower: Scaled(input.Scale, 1 - Change), Higher: Scaled(input.Scale, 1 + Change)))
            .ToList();
        double Swing(HedgingResult? lower, HedgingResult? higher, Func<HedgingResult, double> value) =>
            Math.Abs(value(higher ?? best) - value(lower ?? best));
        string Pair(HedgingResult? lower, HedgingResult? higher, Func<HedgingResult, string> text) =>
            $"{(lower is null ? "none" : text(lower))} / {(higher is null ? "none" : text(higher))}";
        string Gain(HedgingResult other) => Readable.Signed(Readable.Denoised(other.Profit - best.Profit, best.Profit));

        effects = [.. effects.OrderByDescending(effect => Swing(effect.Lower, effect.Higher, other => other.Profit))];
        var forLevel = effects.OrderByDescending(effect => Swing(effect.Lower, effect.Higher, other => other.HedgingPoint)).First();
        var levelMoves = Swing(forLevel.Lower, forLevel.Higher, other => other.HedgingPoint) > 0;
        var level = levelMoves ? $"the best level most on {forLevel.Name.ToLowerInvariant()}" : "the best level on none of them";
        var anyFails = effects.Any(effect => effect.Lower is null || effect.Higher is null);
        var none = anyFails ? " “None” marks a change after which the plant has no answer." : "";
        return Html.Section(
            Heading,
            Html.Paragraph($"""
                Profit depends most on {effects[0].Name.ToLowerInvariant()}, and {level}.
                Each input is 10% lower / 10% higher here, with the level chosen anew.{none}
                """),
            Html.Table(["Input", "Change in profit", "Best level"], effects.Select(effect => new object[]
            {
                effect.Name, Pair(effect.Lower, effect.Higher, Gain),
                Pair(effect.Lower, effect.Higher, other => Readable.Number(other.HedgingPoint)),
            })));
    }

    private static IEnumerable<(string Name, Func<double, ScenarioInputs> Scale)> Inputs(ScenarioInputs plant)
    {
        yield return ("Capacity", by => plant with { Capacity = plant.Capacity * by });
        yield return ("Unit profit", by => plant with { UnitProfit = plant.UnitProfit * by });
        yield return ("Holding cost", by => plant with { HoldingCost = plant.HoldingCost * by });
        if (plant.TwoStates is { } two)
        {
            yield return ("Low demand", by => plant with { TwoStates = two with { Low = two.Low * by } });
            yield return ("High demand", by => plant with { TwoStates = two with { High = two.High * by } });
            yield return ("Length of lulls", by => plant with { TwoStates = two with { LowToHigh = two.LowToHigh / by } });
            yield return ("Length of peaks", by => plant with { TwoStates = two with { HighToLow = two.HighToLow / by } });
        }
        else
        {
            yield return ("Demand", by => plant with { Demand = plant.Demand!.Scaled(by, 1) });
            yield return ("Length of demand's spells", by => plant with { Demand = plant.Demand!.Scaled(1, 1 / by) });
        }

        var curve = plant.Defection.Settings;
        (string Name, bool Applies, Func<double, ScenarioInputs> Scale)[] optional =
        [
            ("Customers' patience", curve.Given().Count > 0, by => plant with { Defection = new DefectionFunction(curve.Stretched(by)) }),
            ("Backlog cost", plant.BacklogCost > 0, by => plant with { BacklogCost = plant.BacklogCost * by }),
            ("Lost-sale penalty", plant.LostSalePenalty > 0, by => plant with { LostSalePenalty = plant.LostSalePenalty * by }),
            ("Time between failures", plant.FailureRate > 0, by => plant with { FailureRate = plant.FailureRate / by }),
            ("Time to repair", plant.FailureRate > 0, by => plant with { RepairRate = plant.RepairRate / by }),
        ];
        foreach (var input in optional.Where(input => input.Applies))
        {
            yield return (input.Name, input.Scale);
        }
    }
}
