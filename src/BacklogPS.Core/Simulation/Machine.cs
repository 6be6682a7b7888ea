namespace BacklogPS.Simulation;

/// <summary>The machine's failures and repairs, which come whether or not it is producing.</summary>
internal sealed class Machine
{
    private readonly BacklogScenario _scenario;
    private readonly RandomStream _random;
    private bool _works;
    private double _untilChange;

    public Machine(BacklogScenario scenario, RandomStream random, bool startsWorking)
    {
        (_scenario, _random) = (scenario, random);
        _works = startsWorking || scenario.IsReliable || random.Uniform() < scenario.Availability;
        _untilChange = NextWait();
    }

    /// <summary>Takes the front of a spell, up to the machine's next change, and gives it the machine's capacity.</summary>
    public Spell Next(double longest, int state, double demand, double threshold)
    {
        var spell = new Spell(Math.Min(longest, _untilChange), state, demand, _works ? _scenario.Capacity : 0, threshold);
        if ((_untilChange -= spell.Duration) <= 0)
        {
            _works = !_works;
            _untilChange = NextWait();
        }

        return spell;
    }

    private double NextWait() =>
        _scenario.IsReliable ? double.PositiveInfinity : _random.Wait(_works ? _scenario.FailureRate!.Value : _scenario.RepairRate!.Value);
}
