using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Policies.LineTuning;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Model.Wording;
using static BacklogPS.Planning.Plans.AlertSettings;

namespace BacklogPS.Planning.Plans;

/// <summary>What a line or an own machine cannot do, in a planner's words.</summary>
/// <param name="chosen">Its plan.</param>
/// <param name="line">Its row, if it is a line.</param>
internal sealed class CapacityAlerts(ChosenPolicy chosen, StockPlanLine? line)
{
    private readonly WorkCentre _centre = chosen.Centre;

    /// <summary>Whether demand needs more hours than there are, or the line never rests and still leaves work undone.</summary>
    public bool IsLineShort => line is not null
        && (_centre.IsOverloaded || (line.HoursIdle <= NoIdleTime * line.HoursAvailable && LostHours > NotableLoss * _centre.Load));

    private double LostHours => _centre.Items.Select((item, index) => item.Load * LostShare(index)).Sum();

    public IEnumerable<StockPlanProblem> All()
    {
        if (line is null)
        {
            var only = _centre.Items[0];
            return new[] { _centre.IsOverloaded ? Overloaded(only) : null, StaleBatch(only) }.OfType<StockPlanProblem>();
        }

        var (isShort, cycles) = (IsLineShort, (chosen.Method as LineMethod)?.Cycles);
        bool IsGivenUp(int item) => LostShare(item) >= NotableLoss && (isShort || cycles?.Served[item] == false);
        var ofItems = _centre.Items.SelectMany((item, index) => new[]
        {
            IsGivenUp(index) ? GivenUp(item, index, cycles?.Pays[index] != false) : null,
            StaleBatch(item),
        });
        return ofItems.Prepend(isShort ? Short(line) : null).OfType<StockPlanProblem>();
    }

    private static string Weekly(double perDay) => Amount(perDay * TimeSpans.Week);

    private static StockPlanProblem? StaleBatch(ItemModel item)
    {
        if (item is not { Item.Operation.SmallestOrder: > 0 and var batch, Item.ShelfLife: { } life, Mean: > 0 }
            || !Balance.Exceeds(batch, item.Mean * life))
        {
            return null;
        }

        var soldInTime = item.Mean * life;
        var wastedPerYear = (batch / soldInTime - 1) * item.Mean * TimeSpans.Year;
        return new StockPlanProblem(
            item.Item.Name,
            ProblemKind.BatchOutlastsShelfLife,
            $"A batch of {Amount(batch)} lasts {Amount(batch / item.Mean)} days, and its shelf life is {Amount(life)} days, in which about "
            + $"{Amount(soldInTime)} sell. It is planned one batch at a time, and its profit does not count what spoils. "
            + "Use a smaller batch.",
            wastedPerYear * (item.Item.UnitCost ?? item.Item.UnitProfit));
    }

    private double LostShare(int item) => 1 - chosen.Estimate.Items[item].ServiceLevel;

    private double LostPerYear(ItemModel item, int index) => LostShare(index) * item.Mean * item.Costs.Lost * TimeSpans.Year;

    private StockPlanProblem Overloaded(ItemModel item)
    {
        var capacity = _centre.Hours * item.UnitsPerHour;
        var lostShare = Math.Max(LostShare(0), 1 - capacity / item.Mean);
        return new StockPlanProblem(
            item.Item.Name,
            ProblemKind.Overloaded,
            $"Demand of {Weekly(item.Mean)} a week is above its capacity of {Weekly(capacity)}, so about {Percent(lostShare)} of it "
            + "goes unsold whatever the stock. Add capacity, or check the figure and its unit.",
            lostShare * item.Mean * item.Costs.Margin * TimeSpans.Year);
    }

    private StockPlanProblem Short(StockPlanLine row) => new(
        row.Line,
        ProblemKind.LineShort,
        $"All demand would take {Amount(row.HoursNeeded)} running hours a week. The line has {Amount(row.HoursAvailable)}, of which "
        + $"changeovers take {Amount(row.HoursChangingOver)}, so about {Weekly(LostHours)} hours of work a week go undone. The hours go to "
        + "what earns most in an hour."
        + (row.WorthOfExtraHour > 0 ? $" One more hour a week would earn about {Amount(row.WorthOfExtraHour)} a week." : ""),
        _centre.Items.Select(LostPerYear).Sum());

    private StockPlanProblem GivenUp(ItemModel item, int index, bool pays)
    {
        var cause = pays
            ? $"Its line is short of hours, and this item earns {Amount(item.Costs.Lost * item.UnitsPerHour)} in a running hour. "
                + "Add hours, move it to another line, or raise its price."
            : "Its margin does not pay for its changeovers and stock, so it is not made. Give it a service target to have it made anyway.";
        return new StockPlanProblem(
            item.Item.Name,
            ProblemKind.SalesGivenUp,
            $"About {Percent(LostShare(index))} of its demand, {Weekly(LostShare(index) * item.Mean)} a week, is given up. {cause}",
            LostPerYear(item, index));
    }
}
