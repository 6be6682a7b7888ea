using BacklogPS.Model;

namespace BacklogPS;

/// <summary>
/// A plant and its customers, as one flat row. Curves and demand models stand in it as text, so the row
/// is the same in CSV, JSON and Clixml.
/// </summary>
public sealed class BacklogScenario
{
    private DemandModel? _demand;

    internal BacklogScenario(ScenarioInputs inputs) => Inputs = ScenarioRules.Complete(inputs);

    public string? Name => Inputs.Name;

    public double? LowDemand => Inputs.TwoStates?.Low;

    public double? HighDemand => Inputs.TwoStates?.High;

    public double? LowToHighRate => Inputs.TwoStates?.LowToHigh;

    public double? HighToLowRate => Inputs.TwoStates?.HighToLow;

    public double Capacity => Inputs.Capacity;

    public double UnitProfit => Inputs.UnitProfit;

    public double HoldingCost => Inputs.HoldingCost;

    public double BacklogCost => Inputs.BacklogCost;

    public double LostSalePenalty => Inputs.LostSalePenalty;

    public string Defection => Inputs.Defection.Defection;

    public string? Demand => Inputs.Demand?.Demand;

    public double? FailureRate => Inputs.FailureRate;

    public double? RepairRate => Inputs.RepairRate;

    public string? TimeUnit => Inputs.TimeUnit;

    public double? MinimumFillRate => Goal.MinimumFillRate;

    public double? MinimumDemandFillRate => Goal.MinimumDemandFillRate;

    public double? MinimumServiceLevel => Goal.MinimumServiceLevel;

    public double? MaximumHedgingPoint => Goal.MaximumHedgingPoint;

    public double? ProfitTolerance => Goal.ProfitTolerance;

    public bool SingleLevel => Goal.SingleLevel;

    /// <summary>It follows from the demand, and is never read back from a row.</summary>
    public double MeanDemand => Inputs.TwoStates?.Mean ?? Inputs.Demand!.MeanDemand;

    /// <summary>The checked inputs. A changed copy is <c>new BacklogScenario(scenario.Inputs with { … })</c>.</summary>
    internal ScenarioInputs Inputs { get; }

    internal Goal Goal => Inputs.Goal;

    internal int States => Inputs.Demand?.States ?? 2;

    internal bool IsReliable => Inputs.FailureRate is not > 0;

    /// <summary>Two demand states and a machine that never fails.</summary>
    internal bool IsPaperPlant => Inputs.Demand is null && IsReliable;

    /// <summary>The share of time in which the machine works.</summary>
    internal double Availability => IsReliable ? 1 : RepairRate!.Value / (FailureRate!.Value + RepairRate.Value);

    /// <summary>Long-run output at full rate. A backlog divided by it is the wait that is quoted.</summary>
    internal double MeanCapacity => Capacity * Availability;

    /// <summary>The output that can be counted on at every moment.</summary>
    internal double SureCapacity => IsReliable ? Capacity : 0;

    /// <summary>The defection curve in units of backlog.</summary>
    internal Curve BacklogCurve => Inputs.Defection is { Unit: DefectionUnit.LeadTime } byWait
        ? byWait.Curve.Stretched(MeanCapacity)
        : Inputs.Defection.Curve;

    internal double LowestDemand => LowDemand ?? Inputs.Demand!.Rate.Min();

    internal double HighestDemand => HighDemand ?? Inputs.Demand!.Rate.Max();

    internal CapacityRegime Regime => this switch
    {
        { CoversEveryPeak: true } => CapacityRegime.Ample,
        { KeepsUpOnAverage: true } => CapacityRegime.Sufficient,
        { GainsInALull: true } => CapacityRegime.Overloaded,
        _ => CapacityRegime.Saturated,
    };

    /// <summary>Whether stock can be built, and is ever drawn on.</summary>
    internal bool StockMatters => Regime is CapacityRegime.Sufficient or CapacityRegime.Overloaded;

    private bool CoversEveryPeak => !Balance.Exceeds(HighestDemand, SureCapacity);

    private bool KeepsUpOnAverage => Balance.Exceeds(MeanCapacity, MeanDemand);

    private bool GainsInALull => Balance.Exceeds(Capacity, LowestDemand);

    public DefectionFunction GetDefection() => Inputs.Defection;

    /// <summary>The demand as a chain. Of two states, the first is the low one.</summary>
    public DemandModel GetDemand() => _demand ??= Inputs.TwoStates is { } two
        ? DemandModel.TwoStates(two.Low, two.High, two.LowToHigh, two.HighToLow)
        : Inputs.Demand!;

    /// <summary>The wait that is quoted at a surplus.</summary>
    internal double WaitAt(double surplus) => Math.Max(0 - surplus, 0) / MeanCapacity;

    /// <summary>A state's name in results: Low or High for two states, and otherwise its number from 1.</summary>
    internal string StateName(int state) => Inputs.Demand is not null ? Numbers.Grouped(state + 1) : state == 0 ? "Low" : "High";

    /// <summary>The state, counted from 0, that Low, High or a number from 1 names.</summary>
    internal int StateNamed(string name)
    {
        var rates = GetDemand().Rate.ToList();
        return name.Trim().ToUpperInvariant() switch
        {
            "LOW" => rates.IndexOf(LowestDemand),
            "HIGH" => rates.LastIndexOf(HighestDemand),
            var text when int.TryParse(text, out var number) && number >= 1 && number <= States => number - 1,
            _ => throw ModelErrors.ValueOutOfRange.Because(
                $"'{name}' is not a demand state. Use Low, High, or a number from 1 to {States}."),
        };
    }

    internal BacklogScenario WithGoal(Goal goal) => goal == Goal ? this : new(Inputs with { Goal = goal });
}
