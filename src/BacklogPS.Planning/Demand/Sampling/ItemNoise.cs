using static BacklogPS.Planning.Demand.Sampling.SamplingSettings;

namespace BacklogPS.Planning.Demand.Sampling;

/// <summary>All that is random about an item: the multiplier on its expected demand, and whether its machine works.</summary>
internal sealed class ItemNoise
{
    private readonly DemandModel? _model;
    private readonly DemandModel _machine;
    private readonly double _periodDays;

    public ItemNoise(DemandForecast forecast)
    {
        var (item, operation) = (forecast.Item, forecast.Item.Operation);
        _periodDays = forecast.Frame.Days;
        _model = item.Demand is { MeanDemand: > 0 } given && !StepChain.IsFlat(given.Rate) ? given : null;
        _machine = operation.FailureRate > 0
            ? DemandModel.TwoStates(0, 1, operation.RepairRate!.Value, operation.FailureRate.Value)
            : DemandModel.Constant(1);
        PastErrors = item.Demand is null && !StepChain.IsFlat(forecast.Surprises) ? [.. forecast.Surprises] : [];
        Errors = forecast.Optimism == 1 || PastErrors.Length == 0 ? PastErrors : Widened(PastErrors, forecast.Optimism);

        // A forecast's errors are known by whole periods only.
        var fading = IsReplayed ? 0 : Math.Max(_model is null ? 0 : StepChain.FadingOf(_model), StepChain.FadingOf(_machine));
        StepsPerPeriod = (int)Math.Max(Math.Min(Math.Ceiling(fading * _periodDays / FadingPerStep), MostStepsPerDay * _periodDays), 1);
    }

    /// <summary>The forecast's past errors. Empty if demand is a given model, or was just as expected.</summary>
    public double[] PastErrors { get; }

    /// <summary>The same, widened for the forecast's optimism.</summary>
    public double[] Errors { get; }

    public bool IsReplayed => Errors.Length > 0;

    public bool IsCertain => !IsReplayed && _model is null && _machine.States == 1;

    /// <summary>How finely a period must be cut to follow the models.</summary>
    public int StepsPerPeriod { get; }

    /// <summary>The share of time in which the machine works.</summary>
    public double Availability => _machine.MeanDemand;

    /// <summary>The multiplier on demand in steps of some days. Past errors are summed up in a few classes, by whole periods.</summary>
    public StepChain DemandChain(double days) =>
        _model is null ? StepChain.Of(Errors, _periodDays) : StepChain.Of(_model, _model.MeanDemand, days);

    /// <summary>The multiplier on capacity.</summary>
    public StepChain MachineChain(double days) => StepChain.Of(_machine, 1, days);

    private static double[] Widened(double[] errors, double factor)
    {
        var wider = Array.ConvertAll(errors, error => Math.Max(1 + factor * (error - 1), 0));
        var mean = wider.Average();
        return Array.ConvertAll(wider, error => error / mean);
    }
}
