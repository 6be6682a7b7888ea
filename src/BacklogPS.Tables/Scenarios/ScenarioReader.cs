using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Scenarios;

/// <summary>Reads a row's cells as a scenario, a goal and a policy. Nothing falls back to a default unless its cell is empty.</summary>
internal static class ScenarioReader
{
    /// <summary>Two ways of saying one value agree if they would after being typed to seven digits.</summary>
    private const double Agreement = 1e-6;

    public static BacklogScenario ToScenario(this ScenarioRow row)
    {
        row.RequireOneOfEachColumn();
        var (twoStates, chain) = ReadDemand(row);
        return new BacklogScenario(new ScenarioInputs
        {
            Name = ReadName(row) ?? chain?.Name,
            OtherNames = OtherNames(row),
            TwoStates = twoStates,
            Demand = chain,
            IsFitted = row.IsFitted || chain?.Fit is not null,
            Capacity = Required(row, Column.Capacity),
            UnitProfit = Required(row, Column.UnitProfit),
            HoldingCost = Required(row, Column.HoldingCost),
            BacklogCost = row.Number(Column.BacklogCost) ?? 0,
            LostSalePenalty = row.Number(Column.LostSalePenalty) ?? 0,
            Defection = ReadDefection(row),
            FailureRate = Optional(row, Column.FailureRate),
            RepairRate = Optional(row, Column.RepairRate),
            TimeUnit = row[Column.TimeUnit] is { } unit ? Cell.Text(unit).Trim() : chain?.TimeUnit,
            Goal = row.ToGoal(Goal.None),
        });
    }

    /// <summary>The row's targets, and those of <paramref name="others"/> where it has none.</summary>
    public static Goal ToGoal(this ScenarioRow row, Goal others) => new()
    {
        MinimumFillRate = row.Share(Column.MinimumFillRate) ?? others.MinimumFillRate,
        MinimumDemandFillRate = row.Share(Column.MinimumDemandFillRate) ?? others.MinimumDemandFillRate,
        MinimumServiceLevel = row.Share(Column.MinimumServiceLevel) ?? others.MinimumServiceLevel,
        MaximumHedgingPoint = row.Number(Column.MaximumHedgingPoint) ?? others.MaximumHedgingPoint,
        ProfitTolerance = row.Share(Column.ProfitTolerance, isBelowOne: true) ?? others.ProfitTolerance,
        SingleLevel = YesOrNo(row, Column.SingleLevel) ?? others.SingleLevel,
    };

    /// <summary>The row's own policy, or null if it has none.</summary>
    public static Policy? ToPolicy(this ScenarioRow row, BacklogScenario scenario)
    {
        var level = row.Number(Column.HedgingPoint);
        if (row[Column.Thresholds] is not { } cell)
        {
            var high = scenario.IsPaperPlant ? row.Number(Column.HighDemandThreshold) : null;
            return level is null ? null : Policy.AtLevel(level.Value, high >= level ? high : null);
        }

        double[] thresholds = Cell.IsNumber(cell)
            ? [row.Number(Column.Thresholds)!.Value]
            : Cell.NumberArray(cell, row.HeaderOf(Column.Thresholds));
        var policy = Policy.WithThresholds(scenario, thresholds);
        if (level is null || Agree(level.Value, policy.HedgingPoint))
        {
            return policy;
        }

        var isOneLevel = thresholds.All(threshold => Agree(threshold, level.Value));
        return isOneLevel
            ? Policy.AtLevel(level.Value)
            : throw ModelErrors.ConflictingValues.Because(
                $"HedgingPoint ({Numbers.Exact(level.Value)}) disagrees with Thresholds ({Cell.Text(cell)}), whose hedging point is "
                + $"{Numbers.Exact(policy.HedgingPoint)}. Empty one of the two.");
    }

    public static string? ReadName(ScenarioRow row) => row.Label;

    public static BacklogException Missing(ScenarioRow row, Column column, string advice = "")
    {
        var synonyms = Columns.Synonyms(column);
        var misses = row.NearMisses?.Where(miss => synonyms.Contains(miss.Meant));
        var misspelt = misses?.Select(miss => $" Is '{miss.Name}' meant to be {miss.Meant}?").FirstOrDefault();
        var plainNames = synonyms.Where(name => name is not (Column.MuL or Column.MuH or Column.LambdaLH or Column.LambdaHL));
        return ModelErrors.MissingValue.Because(
            $"{column} is missing or empty." + (misspelt ?? $" Give {string.Join(" or ", plainNames)}{advice}."));
    }

    private static (string Column, string Name)[] OtherNames(ScenarioRow row)
    {
        var mayHaveOthers = (row[Column.Item] ?? row[Column.Sku] ?? row[Column.Product]) is not null;
        return mayHaveOthers ? [.. row.Labels.Skip(1).Select(label => (Columns.NameOf(label.Column), label.Name))] : [];
    }

    private static (TwoStateDemand?, DemandModel?) ReadDemand(ScenarioRow row)
    {
        double? low = Optional(row, Column.LowDemand), high = Optional(row, Column.HighDemand);
        double? lowToHigh = Optional(row, Column.LowToHighRate), highToLow = Optional(row, Column.HighToLowRate);
        if (row[Column.Demand] is { } cell)
        {
            var chain = TextForms.Demand(cell, row.HeaderOf(Column.Demand), () => row.Number(Column.Demand)!.Value);
            var own = chain.AsTwoStates();
            bool Fits(double? given, double? rate) => given is null || (rate is not null && Agree(given.Value, rate.Value));
            var ratesFit = Fits(low, own?.Low) && Fits(high, own?.High);
            var switchingFits = Fits(lowToHigh, own?.LowToHigh) && Fits(highToLow, own?.HighToLow);
            return ratesFit && switchingFits
                ? (null, chain)
                : throw ModelErrors.ConflictingValues.Because(
                    $"{row.HeaderOf(Column.Demand)} ({Cell.Text(cell)}) disagrees with LowDemand, HighDemand and their rates. "
                    + "Give the one or the others.");
        }

        if (low is not null && low == high && lowToHigh is null && highToLow is null)
        {
            return (null, DemandModel.Constant(low.Value));
        }

        return (new TwoStateDemand(
            low ?? throw Missing(row, Column.LowDemand, high is null ? " and HighDemand with their rates, or a Demand model" : ""),
            high ?? throw Missing(row, Column.HighDemand),
            lowToHigh ?? throw Missing(row, Column.LowToHighRate),
            highToLow ?? throw Missing(row, Column.HighToLowRate)), null);
    }

    private static DefectionFunction ReadDefection(ScenarioRow row) =>
        OneOf(row, Column.Defection, CurveIn, static (a, b) => a!.Defection == b!.Defection)
        ?? throw Missing(row, Column.Defection, ", such as a MedianWait of 6 or a Defection of 'LostSales'");

    private static DefectionFunction CurveIn(ScenarioRow row, Column column) => column == Column.Defection
        ? TextForms.Defection(row[column]!, row.HeaderOf(column))
        : new DefectionFunction(new DefectionSettings(DefectionShape.Sigmoid)
        {
            Median = Require.NonNegative(row.Number(column)!.Value, row.HeaderOf(column)),
            Unit = column == Column.MedianWait ? DefectionUnit.LeadTime : DefectionUnit.Backlog,
        });

    private static bool? YesOrNo(ScenarioRow row, Column column)
    {
        if (row[column] is not { } cell)
        {
            return null;
        }

        return Cell.YesOrNo(cell)
            ?? throw ModelErrors.UnreadableValue.Because($"{row.HeaderOf(column)} has {Cell.Shown(cell)}. Write True or False.");
    }

    private static double Required(ScenarioRow row, Column column) => row.Number(column) ?? throw Missing(row, column);

    private static double? Optional(ScenarioRow row, Column column) => OneOf(
        row,
        column,
        static (row, synonym) => Columns.IsDuration(synonym)
            ? 1 / Require.Positive(row.Number(synonym)!.Value, row.HeaderOf(synonym))
            : row.Number(synonym),
        static (a, b) => Agree(a!.Value, b!.Value));

    /// <summary>The value under whichever of a column's names the row uses. If it uses several, they must agree.</summary>
    private static T? OneOf<T>(ScenarioRow row, Column column, Func<ScenarioRow, Column, T?> read, Func<T?, T?, bool> agree)
    {
        (Column? First, T? Value) found = default;
        foreach (var synonym in Columns.Synonyms(column))
        {
            if (row[synonym] is not null)
            {
                var value = read(row, synonym);
                if (found.First is { } first && !agree(found.Value, value))
                {
                    throw ModelErrors.ConflictingValues.Because(
                        $"{row.HeaderOf(first)} ({Cell.Text(row[first])}) and {row.HeaderOf(synonym)} ({Cell.Text(row[synonym])}) "
                        + $"both give the {column}, and they disagree. Keep one.");
                }

                found = found.First is null ? (synonym, value) : found;
            }
        }

        return found.Value;
    }

    private static bool Agree(double a, double b) => Math.Abs(a - b) <= Agreement * Math.Max(Math.Abs(a), Math.Abs(b));
}
