using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Policies.DynamicProgramme;

/// <summary>A dedicated resource as the programme reads it: arrays by period, and chains for what is random.</summary>
internal sealed class ProgrammeInputs
{
    private readonly double[] _firm;

    [MethodImpl(Hot.Loop)]
    public ProgrammeInputs(WorkCentre centre, int periods)
    {
        (Item, Days) = (centre.Items[0], centre.Frame.Days);
        (Demand, Capacity, _firm) = (new double[periods], new double[periods], new double[periods]);
        for (var period = 0; period < periods; period++)
        {
            Demand[period] = Item.PlannedPerDay(period, Days);
            Capacity[period] = Item.Capacity * centre.Frame.CapacityFactor(period);
            _firm[period] = Item.Forecast.FirmShare(period);
        }

        Ceiling = Item.Ceilings(0, periods);
        (DemandChain, MachineChain) = (Item.Noise.DemandChain(StepDays), Item.Noise.MachineChain(StepDays));
    }

    public ItemModel Item { get; }

    /// <summary>The days in a period.</summary>
    public double Days { get; }

    public double StepDays => Days / Item.Noise.StepsPerPeriod;

    /// <summary>Per day.</summary>
    public double[] Demand { get; }

    /// <summary>Per day, while the machine works.</summary>
    public double[] Capacity { get; }

    public double[] Ceiling { get; }

    public StepChain DemandChain { get; }

    public StepChain MachineChain { get; }

    /// <summary>What a multiplier of the noise comes to in a period, part of whose demand may be firm.</summary>
    public double Swing(int period, double multiplier) => DemandForecast.Firmed(multiplier, 1, _firm[period]);

    /// <summary>By how much demand exceeds the mean capacity, per day.</summary>
    public double Shortfall(int period) => Demand[period] - Capacity[period] * Item.Noise.Availability;
}
