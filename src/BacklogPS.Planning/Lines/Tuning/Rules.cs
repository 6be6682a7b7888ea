using BacklogPS.Planning.Lines.Floor;

namespace BacklogPS.Planning.Lines.Tuning;

/// <summary>An item's part of a policy. It is in days of the demand ahead, so its levels follow seasons and forecasts.</summary>
/// <param name="Patience">The backlog at which it counts as having run out, in days of mean demand whatever the season.</param>
/// <param name="Reserve">From there up to the reorder point.</param>
/// <param name="Lot">From there up to the hedging point.</param>
/// <param name="Priority">Its urgency once it has run out. An item with none is never made.</param>
internal readonly record struct ItemRule(double Patience, double Reserve, double Lot, double Priority)
{
    /// <summary>A reorder point at the very bottom might never be reached.</summary>
    private const double LeastReserve = 1e-3;

    /// <summary>
    /// Both levels moved by some days. Less than a lot's backlog is a level of 0 all the same, so a rise starts from there.
    /// </summary>
    public ItemRule Shifted(double days)
    {
        var from = days > 0 ? Math.Max(Reserve, Patience - Lot) : Reserve;
        return this with { Reserve = Math.Max(from + days, LeastReserve) };
    }

    /// <summary>The same, with each unit below the reorder point as urgent as before.</summary>
    public ItemRule Raised(double days)
    {
        var raised = Shifted(days);
        return raised with { Priority = Priority * raised.Reserve / Reserve };
    }
}

/// <summary>The numbers from which a line's policy follows, and which the search changes.</summary>
/// <param name="Items">In the line's order.</param>
/// <param name="Ahead">How much is built ahead, as a multiple of what expected demand needs.</param>
/// <param name="LongRun">The multiple of the gap between its levels after which a run gives way.</param>
internal sealed record Rules(ItemRule[] Items, double Ahead, double LongRun)
{
    /// <summary>Urgency is measured against at least this many days of an item's mean demand, even out of its season.</summary>
    private const double LeastDepth = 1e-3;

    public Rules With(Func<ItemRule, int, ItemRule> change) => this with { Items = [.. Items.Select(change)] };

    public LinePolicy For(LineModel model) => new(model, model.IsSteady, period =>
    {
        var (year, told) = (model.YearOf(period), new Instruction[Items.Length]);
        for (var item = 0; item < told.Length; item++)
        {
            told[item] = Items[item].Priority > 0 ? Instruct(model.Items[item], item, year, period) : default;
        }

        return told;
    });

    private Instruction Instruct(LineItem item, int index, LineYear year, int period)
    {
        var rule = Items[index];
        var reserve = year.Cover(index, period, rule.Reserve);
        var lotDays = rule.Lot > 0 ? Math.Max(rule.Lot, item.ShortestCycle) : 0;
        var ahead = Ahead * year.AheadIn(index, period);

        // Out of its season an item sells nothing, but what is built ahead still comes in runs of the usual size.
        var lot = Math.Max(year.Cover(index, period, rule.Reserve + lotDays) - reserve, Math.Min(ahead, lotDays * item.Mean));
        if (item.BatchSize is { } batch && reserve + lot > 0)
        {
            lot = batch * Math.Max(Math.Round(lot / batch), 1);
        }

        // A level is never below 0. An item with no lot keeps its two levels together, and any other waits for a lot's worth of orders.
        var bottom = 0 - rule.Patience * item.Mean;
        var level = Math.Max(bottom + reserve + ahead + lot, 0);
        var reorderPoint = level - lot;
        var depth = Math.Max(reorderPoint - bottom, LeastDepth * (item.Mean > 0 ? item.Mean : item.UnitsPerHour));
        var longRun = lot == 0 && item.HasChangeover ? double.PositiveInfinity : LongRun * lot;
        var told = new Instruction(reorderPoint, level, bottom + depth, rule.Priority / depth, longRun, bottom);
        return LinePolicy.Moved(told, Math.Min(level, year.CeilingIn(index, period)), item);
    }
}
