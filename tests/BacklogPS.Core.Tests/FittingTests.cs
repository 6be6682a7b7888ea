using BacklogPS.Fitting;
using BacklogPS.Model;
using CsCheck;

namespace BacklogPS.Core.Tests;

public class FittingTests
{
    [Theory]
    [InlineData(0.05, 0.05)]
    [InlineData(0.05, 0.2)]
    [InlineData(0.5, 1.5)]
    public void A_long_two_state_history_gives_back_its_model(double lowToHigh, double highToLow)
    {
        var model = DemandFitter.Fit(TwoStateHistory(40_000, lowToHigh, highToLow, seed: 1), 2);
        Near.Equal(0.3, model.LowDemand, 0.05);
        Near.Equal(1.5, model.HighDemand, 0.05);
        Near.Equal(lowToHigh, model.LowToHighRate, 0.1);
        Near.Equal(highToLow, model.HighToLowRate, 0.1);
        Assert.All(model.ObservedVariance.Zip(model.FittedVariance), pair => Near.Equal(pair.First, pair.Second, 0.05));
    }

    [Fact]
    public void Any_series_gives_a_model_with_its_mean_or_a_clear_error() =>
        (from count in Gen.Int[1, 60]
         from values in Gen.Int[-1, 9].Array[count]
         from sparseness in Gen.Int[0, 10]
         from scale in Plants.Size(6)
         from states in Gen.Int[1, 5]
         select (Quantities: new NumberList(values.Select(value => value >= 0 && value < sparseness ? 0 : value * scale)), States: states)).ForAll(1500, series =>
        {
            DemandModel model = null;
            if (Record.Exception(() => model = DemandFitter.Fit(History(series.Quantities), series.States)) is { } fault)
            {
                Assert.Equal(FitErrors.CannotFit, Assert.IsType<BacklogException>(fault).Id);
                Assert.True(series.Quantities.Count < 4 || series.Quantities.Sum() <= 1e-9 * series.Quantities.Max() || series.Quantities.Distinct().Count() < series.States);
                return;
            }

            Near.Equal(series.Quantities.Average(), model.MeanDemand, 1e-12);
            Assert.All(model.Rate, rate => Assert.True(rate >= 0));
        });

    [Theory]
    [InlineData(0)]
    [InlineData(0.1)]
    public void A_constant_series_gives_constant_demand(double level) =>
        Assert.All(DemandFitter.Fit(History(Enumerable.Repeat(level, 30)), 2).Rate, rate => Near.Equal(level, rate, 1e-14));

    [Fact]
    public void A_trend_and_a_shift_are_told_apart_and_steady_demand_seldom_passes_for_either()
    {
        var random = new Random(4);
        Assert.Contains("trend", Unsteadiness.Describe(History(Enumerable.Range(0, 200).Select(day => 50 + day / 4.0 + 20 * random.NextDouble()))));
        Assert.Contains("period 121", Unsteadiness.Describe(History(Enumerable.Range(0, 200).Select(day => (day < 120 ? 50 : 90) + 20 * random.NextDouble()))));
        Assert.InRange(Enumerable.Range(0, 200).Count(seed => Unsteadiness.Describe(TwoStateHistory(365, 0.1, 0.2, seed)) is not null), 0, 6);
    }

    [Theory]
    [InlineData("Sigmoid Median=6 Epsilon=0.05", false)]
    [InlineData("Exponential Median=4", false)]
    [InlineData("Linear Median=8", false)]
    [InlineData("Sigmoid Median=6 Epsilon=0.002", true)]
    [InlineData("Exponential Median=4", true)]
    [InlineData("Linear Median=8", true)]
    public void Quotes_give_back_their_curve_without_the_baseline(string text, bool isEndured)
    {
        const double Baseline = 0.2;
        var (truth, random) = (DefectionFunction.Parse(text), new Random(5));

        // Only one quote in thirteen has no wait and shows the baseline, whereas every endured wait does.
        var quotes = Enumerable.Range(0, isEndured ? 20_000 : 130_000).Select(_ =>
        {
            var patience = random.NextDouble() < Baseline ? 0 : Math.Max(((SmoothCurve)truth.Curve).BacklogWhereStaying(random.NextDouble()), 1e-9);
            var wait = isEndured ? 15 * random.NextDouble() : random.Next(13);
            return new Quote(isEndured ? Math.Min(wait, patience) : wait, patience <= wait);
        }).ToList();

        var fitter = new DefectionFitter(quotes, null, isEndured, WorkMonitor.None);
        var (table, smooth) = (fitter.Fit(DefectionShape.Table), fitter.Fit(truth.Shape));
        Near.Equal(Baseline, table.BaselineLoss, 0, 0.02);
        Near.Equal(truth.Median, smooth.Median, 0.04);
        foreach (var wait in Enumerable.Range(1, 12))
        {
            Near.Equal(truth.Evaluate(wait), table.Evaluate(wait), 0, 0.05, $"table at {wait}");
            Near.Equal(truth.Evaluate(wait), smooth.Evaluate(wait), 0, 0.02, $"curve at {wait}");
        }
    }

    private static DemandHistory History(IEnumerable<double> quantities) => new(null, null, null, quantities);

    private static DemandHistory TwoStateHistory(int periods, double lowToHigh, double highToLow, int seed)
    {
        const int Slices = 50;
        var (random, isHigh) = (new Random(seed), false);
        return History(Enumerable.Range(0, periods).Select(_ => Enumerable.Range(0, Slices).Average(_ =>
            (isHigh ^= random.NextDouble() < (isHigh ? highToLow : lowToHigh) / Slices) ? 1.5 : 0.3)));
    }
}
