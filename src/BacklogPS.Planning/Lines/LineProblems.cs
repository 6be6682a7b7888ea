using BacklogPS.Model;
using BacklogPS.Planning.Lines.Tuning;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Lines;

/// <summary>What a line cannot do, in a planner's words.</summary>
internal sealed class LineProblems(LineSettlement line, Cycles cycles, Func<double> worthOfHour)
{
    /// <summary>
    /// On a line that is short, an item that loses this share of its demand is named. Any line loses a little to surprises.
    /// </summary>
    private const double NotableLoss = 0.05;

    /// <summary>A line is short if it stands idle for less than this share of its hours, and loses a notable share of its work.</summary>
    private const double NoIdleTime = 0.01;

    private LineModel Model => line.Model;

    private double LostHours => Model.Items.Select((item, index) => item.Load * LostShare(index)).Sum();

    private bool IsShort
    {
        get
        {
            var busy = line.Estimate.HoursPerWeek(play => play.HoursRunning + play.HoursChangingOver) / TimeSpans.Week;
            var isAlwaysBusy = busy >= (1 - NoIdleTime) * Model.Hours;
            return Balance.Exceeds(Model.Load, Model.Hours) || (isAlwaysBusy && LostHours > NotableLoss * Model.Load);
        }
    }

    public IEnumerable<StockPlanProblem> OfHoursAndBatches()
    {
        var isShort = IsShort;
        var ofItems = Model.Items.SelectMany((_, item) => new[] { GivenUp(item, isShort), StaleBatch(item) });
        return ofItems.Prepend(isShort ? Short() : null).OfType<StockPlanProblem>();
    }

    public IEnumerable<StockPlanProblem> OfTargets()
    {
        var isShort = IsShort;
        return Model.Items.Select((_, item) => Unreachable(item, isShort)).OfType<StockPlanProblem>();
    }

    private static string Hours(double perDay) => Wording.Amount(perDay * TimeSpans.Week);

    private double LostShare(int item) => Model.Items[item].Mean > 0 ? 1 - line.Estimate.MeasuresOf(item).ServiceLevel : 0;

    private double LostPerYear(int item) => LostShare(item) * Model.Items[item].Mean * Model.Items[item].Stake * TimeSpans.Year;

    private StockPlanProblem Short()
    {
        var changing = line.Estimate.HoursPerWeek(play => play.HoursChangingOver);
        return new StockPlanProblem(
            Model.Line.Name,
            ProblemKind.LineShort,
            $"All demand would take {Hours(Model.Load)} running hours a week. The line has {Hours(Model.Hours)}, of which changeovers take "
            + $"{Wording.Amount(changing)}, so about {Hours(LostHours)} hours of work a week go undone. The hours go to what earns most in "
            + $"an hour. One more hour a week would earn about {Wording.Amount(worthOfHour())} a week.",
            Enumerable.Range(0, Model.Items.Length).Sum(LostPerYear));
    }

    private StockPlanProblem? GivenUp(int index, bool isShort)
    {
        var (item, lost) = (Model.Items[index], LostShare(index));
        if (lost < NotableLoss || (!isShort && cycles.Served[index]))
        {
            return null;
        }

        var cause = cycles.Pays[index]
            ? $"Its line is short of hours, and this item earns {Wording.Amount(item.Stake * item.UnitsPerHour)} in a running "
                + "hour. Add hours, move it to another line, or raise its price."
            : "Its margin does not pay for its changeovers and stock, so it is not made. Give it a service target to have it made anyway.";
        var perWeek = Wording.Amount(lost * item.Mean * TimeSpans.Week);
        return new StockPlanProblem(
            item.Item.Name,
            ProblemKind.SalesGivenUp,
            $"About {Wording.Percent(lost)} of its demand, {perWeek} a week, is given up. {cause}",
            LostPerYear(index));
    }

    private StockPlanProblem? Unreachable(int index, bool isShort)
    {
        var item = Model.Items[index];
        if (Targets.Missed(item, line.Estimate, index) is not { } target)
        {
            return null;
        }

        var reached = target.ValueIn(line.Estimate.MeasuresOf(index));
        var ceiling = item.DemandForecast.CeilingIn(0);
        var limit = item.Item.Goal.MaximumHedgingPoint == ceiling ? "MaximumHedgingPoint" : "Its shelf life";
        var cause = isShort ? "Its line is short of hours. Add some, or lower the targets."
            : item.HasCeiling ? $"{limit} allows a level of only {Wording.Amount(ceiling)}."
            : "No level that the line can keep up within the plan's limits gets there. Lower the target or add hours.";
        return new Breach(item.DemandForecast, target, reached).AsUnreachable(cause);
    }

    private StockPlanProblem? StaleBatch(int index)
    {
        var item = Model.Items[index];
        if (item is not { BatchSize: { } batch, Item.ShelfLife: { } life, Mean: > 0 } || !Balance.Exceeds(batch, item.Mean * life))
        {
            return null;
        }

        var soldInTime = item.Mean * life;
        var wastedPerYear = (batch / soldInTime - 1) * item.Mean * TimeSpans.Year;
        return new StockPlanProblem(
            item.Item.Name,
            ProblemKind.BatchOutlastsShelfLife,
            $"A batch of {Wording.Amount(batch)} lasts {Wording.Amount(batch / item.Mean)} days, and its shelf life is "
            + $"{Wording.Amount(life)} days, in which about {Wording.Amount(soldInTime)} sell. It is planned one batch at a time, and its "
            + "profit does not count what spoils. Use a smaller batch.",
            wastedPerYear * (item.Item.UnitCost ?? item.Item.UnitProfit));
    }
}
