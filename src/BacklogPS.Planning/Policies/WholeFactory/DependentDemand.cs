using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;
using MathNet.Numerics.Statistics;

namespace BacklogPS.Planning.Policies.WholeFactory;

/// <summary>
/// Adds its parents' demand to each component's forecast. Parents come first, and each is written out once, so the work grows with the
/// rows of the bill and not with the paths through it.
/// </summary>
internal sealed class DependentDemand
{
    /// <summary>The band of a forecast leaves out this share of periods on either side.</summary>
    private const double BandTail = 0.1;

    private readonly DemandForecast[] _forecasts;
    private readonly Func<int, double> _lotOf;
    private readonly Dictionary<int, Source> _sources = [];
    private readonly PlanFrame _frame;

    /// <summary>The periods that are written out, before the start and from it on. Later ones repeat the last year.</summary>
    private readonly int _past, _future;

    private DependentDemand(DemandForecast[] forecasts, Func<int, double> lotOf)
    {
        (_forecasts, _lotOf, _frame) = ([.. forecasts], lotOf, forecasts[0].Frame);
        _past = Math.Max(forecasts.Max(forecast => forecast.Surprises.Count), _frame.YearPeriods);
        _future = _frame.Periods + _frame.YearPeriods;
    }

    /// <param name="forecasts">Of the items' own sales.</param>
    /// <param name="bill">For the same items.</param>
    /// <param name="lotOf">An item's usual run. Its components are taken in such lumps.</param>
    public static DemandForecast[] AddTo(DemandForecast[] forecasts, BillOfMaterials bill, Func<int, double> lotOf)
    {
        if (bill.IsEmpty)
        {
            return forecasts;
        }

        var demand = new DependentDemand(forecasts, lotOf);
        foreach (var component in bill.ParentsFirst.Where(bill.IsComponent))
        {
            demand._forecasts[component] = demand.WithParents(forecasts[component], [.. bill.ParentsOf(component)]);
        }

        return demand._forecasts;
    }

    /// <summary>Errors as they are once demand is gathered into runs: nothing for a while, and then a lot at once.</summary>
    private static double[] InLots(double[] errors, double periodsPerLot)
    {
        var asked = 0.5;
        return periodsPerLot is not (> 0 and < double.PositiveInfinity) ? errors : Array.ConvertAll(errors, error =>
        {
            var before = Math.Floor(asked);
            asked += error / periodsPerLot;
            return (Math.Floor(asked) - before) * periodsPerLot;
        });
    }

    private static double[] Sum(List<(Source From, double Weight)> parts, Func<Source, double[]> values)
    {
        var sum = new double[values(parts[0].From).Length];
        foreach (var (source, weight) in parts)
        {
            var own = values(source);
            for (var index = 0; index < sum.Length; index++)
            {
                sum[index] += weight * own[index];
            }
        }

        return sum;
    }

    private DemandForecast WithParents(DemandForecast own, List<Usage> usages)
    {
        var sales = SourceOf(own, lot: 0, lead: 0);
        var parents = usages.ConvertAll(usage => (From: ParentSource(usage.Parent), Weight: usage.PerUnit));
        List<(Source From, double Weight)> all = [.. parents, (sales, 1)];
        var (expected, firm, doubt) = (Sum(all, one => one.Expected), Sum(all, one => one.Firm), Sum(all, one => one.UpliftDoubt));
        var (mean, ofParents) = (all.Sum(part => part.Weight * part.From.Mean), parents.Sum(part => part.Weight * part.From.Mean));
        var surprises = mean > 0 ? Sum(all.ConvertAll(part => (part.From, part.Weight * part.From.Mean / mean)), one => one.Errors) : [];
        var (low, high) = mean > 0 ? (surprises.Quantile(BandTail), surprises.Quantile(1 - BandTail)) : (1, 1);

        // The functions below outlive this object, and keep only their own arrays.
        var (past, future, year, sold) = (_past, _future, _frame.YearPeriods, sales.Expected);
        double At(double[] values, int period) =>
            period < -past ? 0 : values[past + (period < future ? period : future - year + (period - future) % year)];
        double ShareIn(double[] values, int period) => At(expected, period) is > 0 and var whole ? At(values, period) / whole : 0;
        var names = usages.OrderByDescending(usage => usage.PerUnit * _sources[usage.Parent].Mean)
            .Select(usage => _forecasts[usage.Parent].Item.Name);
        var goesInto = $"oes into {names.First()}{(usages.Count > 1 ? $" and {usages.Count - 1} more" : "")}";
        return own with
        {
            Expected = period => At(expected, period),
            Band = period => (low * At(expected, period), high * At(expected, period)),
            FirmShare = period => ShareIn(firm, period),
            UpliftDoubt = period => ShareIn(doubt, period),
            ParentsShare = period => At(expected, period) > 0 ? 1 - ShareIn(sold, period) : 0,
            Parents = new ParentsStake(mean > 0 ? ofParents / mean : sales.Mean > 0 ? 0 : 1, LossOf(usages))
            {
                TakeWholeUnits = usages.TrueForAll(usage => usage.PerUnit >= 1),
            },
            Steady = null,
            StoppedOn = null,
            Disturbances = [],
            Surprises = surprises,
            LevelDoubt = Shares.Weighted(all, part => part.From.LevelDoubt, part => part.Weight * part.From.Mean) * Math.Sign(mean),
            Description = sales.Mean > 0 ? $"{own.Description}; also g{goesInto}" : $"G{goesInto}",
        };
    }

    /// <summary>What the parents lose for each unit that they do not get. If none has a forecast, all count alike.</summary>
    private double LossOf(List<Usage> usages)
    {
        var hasDemand = usages.Exists(usage => _sources[usage.Parent].Mean > 0);
        return Shares.Weighted(
            usages,
            usage => CostRates.Of(_forecasts[usage.Parent]).Lost / usage.PerUnit,
            usage => hasDemand ? usage.PerUnit * _sources[usage.Parent].Mean : 1);
    }

    private Source ParentSource(int parent) => _sources.TryGetValue(parent, out var source)
        ? source
        : _sources[parent] = SourceOf(_forecasts[parent], _lotOf(parent), _forecasts[parent].Item.Operation.LeadDays ?? 0);

    /// <summary>A parent that is bought takes its materials as it is ordered, a lead time before it is wanted.</summary>
    private Source SourceOf(DemandForecast forecast, double lot, int lead)
    {
        int[] periods = [.. Enumerable.Range((int)Math.Round(lead / _frame.Days) - _past, _past + _future)];
        var expected = Array.ConvertAll(periods, period => Math.Max(forecast.Expected(period), 0));
        double[] Times(Func<int, double> share) => [.. periods.Select((period, index) => period < 0 ? 0 : expected[index] * share(period))];

        // An item with a shorter past goes round it again.
        var (known, mean) = (ErrorsOf(forecast), Math.Max(forecast.MeanDemand, 0));
        double[] errors = [.. Enumerable.Range(1 - _past, _past).Select(last => known[known.Count - 1 + last % known.Count])];
        errors = InLots(errors, lot / mean / _frame.Days);
        return new Source(expected, Times(forecast.FirmShare), Times(forecast.UpliftDoubt), errors, mean, forecast.LevelDoubt);
    }

    /// <summary>A demand model has no past, so some years of it are drawn.</summary>
    private IReadOnlyList<double> ErrorsOf(DemandForecast forecast)
    {
        if (forecast.Item.Demand is not { States: > 1, MeanDemand: > 0 } model || forecast.Parents is not null)
        {
            return forecast.Surprises.Count > 0 ? forecast.Surprises : [1];
        }

        var centre = new WorkCentre(Resource.OwnMachine, [forecast]);
        var path = centre.Draw(centre.StepsOf(_past), new Sample(0, 1))[0];
        return [.. path.Steps.GroupBy(step => step.Period)
            .Select(steps => steps.Average(step => path.Demand[0][step.Index]) / model.MeanDemand)];
    }

    /// <summary>One item's demand, by period. The firm part and the doubt are quantities here, so that they add up.</summary>
    private sealed record Source(double[] Expected, double[] Firm, double[] UpliftDoubt, double[] Errors, double Mean, double LevelDoubt);
}
