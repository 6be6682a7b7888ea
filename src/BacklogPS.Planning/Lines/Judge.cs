using BacklogPS.Planning.Lines.Tuning;

namespace BacklogPS.Planning.Lines;

/// <summary>
/// Tries a line's policies on years that the search never saw. The years are drawn anew each time, since a backtest keeps many plans and
/// theirs would fill memory.
/// </summary>
internal sealed class Judge
{
    /// <summary>Changeovers leave the rest of the spare hours for catching up after surprises. Certain demand has none.</summary>
    private const double ChangeoverShare = 0.7, CertainChangeoverShare = 0.98;

    public Judge(LineModel model)
    {
        (Model, Cycles) = (model, new Cycles(model, model.IsCertain ? CertainChangeoverShare : ChangeoverShare));
        Effort = new Effort(model, Cycles);
    }

    public LineModel Model { get; }

    public Cycles Cycles { get; }

    public Effort Effort { get; }

    public Futures SearchYears() => new(Model, Cycles.HourPrice, 0, Effort.SearchYears);

    public Futures UnseenYears() => UnseenYearsOf(Model);

    /// <summary>The same demand, on a line that differs in its hours.</summary>
    public Futures UnseenYearsOf(LineModel model) => new(model, Cycles.HourPrice, Effort.SearchYears, Effort.EstimateYears);

    /// <summary>For the many trials that compare an item's levels.</summary>
    public Futures FewUnseenYears() => new(Model, Cycles.HourPrice, Effort.SearchYears, Effort.SearchYears);
}
