namespace BacklogPS.Model;

/// <summary>What makes a scenario valid.</summary>
internal static class ScenarioRules
{
    /// <summary>Checks the inputs, and turns a chain of a low and a high state into the paper's four rates.</summary>
    public static ScenarioInputs Complete(ScenarioInputs inputs)
    {
        if (inputs.Demand is { } chain)
        {
            var twoStates = chain.AsTwoStates();
            inputs = inputs with { TwoStates = twoStates, Demand = twoStates is null ? chain : null };
        }
        else
        {
            CheckDemand(inputs.TwoStates ?? throw new ArgumentException("A scenario needs demand.", nameof(inputs)));
        }

        Require.Positive(inputs.Capacity, nameof(inputs.Capacity));
        Require.NonNegative(inputs.UnitProfit, nameof(inputs.UnitProfit));
        Require.NonNegative(inputs.HoldingCost, nameof(inputs.HoldingCost));
        Require.NonNegative(inputs.BacklogCost, nameof(inputs.BacklogCost));
        Require.NonNegative(inputs.LostSalePenalty, nameof(inputs.LostSalePenalty));
        CheckMachine(inputs.FailureRate, inputs.RepairRate);
        return inputs;
    }

    private static void CheckDemand(TwoStateDemand demand)
    {
        Require.NonNegative(demand.Low, "LowDemand");
        if (Require.NonNegative(demand.High, "HighDemand") < demand.Low)
        {
            throw ModelErrors.ValueOutOfRange.Because(
                $"HighDemand ({Numbers.Exact(demand.High)}) is below LowDemand ({Numbers.Exact(demand.Low)}). "
                + "Are the two columns swapped?");
        }

        Require.Positive(demand.LowToHigh, "LowToHighRate");
        Require.Positive(demand.HighToLow, "HighToLowRate");
    }

    private static void CheckMachine(double? failureRate, double? repairRate)
    {
        if (Require.NonNegative(failureRate ?? 0, "FailureRate") > 0)
        {
            var rate = repairRate ?? throw ModelErrors.MissingValue.Because(
                "RepairRate is missing. A machine that fails needs RepairRate or MeanTimeToRepair.");
            Require.Positive(rate, "RepairRate");
        }
        else if (Require.NonNegative(repairRate ?? 0, "RepairRate") > 0 && failureRate is null)
        {
            throw ModelErrors.MissingValue.Because(
                "FailureRate is missing, though RepairRate is set. Give FailureRate (0 if the machine never fails) or MeanTimeToFailure.");
        }
    }
}
