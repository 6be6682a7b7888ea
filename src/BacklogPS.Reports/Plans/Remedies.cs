using BacklogPS.Planning.Model;

namespace BacklogPS.Reports.Plans;

/// <summary>What a planner can do about each kind of problem.</summary>
internal static class Remedies
{
    /// <summary>Null where the problem's own message ends with what to do.</summary>
    public static readonly IReadOnlyDictionary<ProblemKind, string?> ByKind = new Dictionary<ProblemKind, string?>
    {
        [ProblemKind.BadRow] = "Correct it in the table, and plan again.",
        [ProblemKind.NotCosted] = "Give it a price and a cost in the item table, under the name that the sales use.",
        [ProblemKind.NeverSold] = "If it does sell, check that the sales spell its name the same way.",
        [ProblemKind.CannotPlan] = "Correct its row in the item table, and plan again.",
        [ProblemKind.NewlyLaunched] = "Plan again as its sales come in, or give it a forecast.",
        [ProblemKind.SalesPaused] = "Add the sales that are missing, or give it a forecast.",
        [ProblemKind.RunningOut] = "Check the count, start any orders that it has first, and tell the customers who will wait.",
        [ProblemKind.Overstocked] = "Check the count. Make no more until it has run down, or sell the excess off.",
        [ProblemKind.TargetUnreachable] = "Remove what stands in its way, or lower the target.",
        [ProblemKind.UnknownLine] = "Correct the line's name, or add it to the table of lines.",
        [ProblemKind.LineHasNoHours] = "Correct the line's row in the table of lines, and plan again.",
        [ProblemKind.LineShort] = "Add hours, shorten the changeovers, or move items to another line.",
        [ProblemKind.SalesGivenUp] = "Add hours to its line, move it to another, or raise its price.",
        [ProblemKind.DoubtfulInput] = "Check the input. If it is as you meant it, nothing needs doing.",
        [ProblemKind.OpenOrders] = "Check that these orders are still to be delivered.",
        [ProblemKind.UnusableStock] = "Release or write off that stock, and correct the count.",
        [ProblemKind.UnusedInput] = "If the plan should use it, check its name and its headings.",
        [ProblemKind.BadEvent] = "Correct the event, and plan again.",
        [ProblemKind.BadSuccessor] = null,
        [ProblemKind.UnknownUplift] = null,
        [ProblemKind.UnmarkedEvent] = null,
        [ProblemKind.LeftOver] = null,
        [ProblemKind.LateDelivery] = "Agree a new date with the customer, or get the hours or materials that it lacks before it is due.",
        [ProblemKind.UnknownItem] = "Correct the name in that row, or add the item to the item table.",
        [ProblemKind.UnknownFamily] = "Correct the name, or give the items that Family.",
        [ProblemKind.TotalsDisagree] = "Check whether a row is missing, or the total is out of date.",
        [ProblemKind.ShiftsOverlap] = "Correct the clock times in the table of lines.",
        [ProblemKind.ReleasedLate] = "If it is done, take its row out. If not, give it a new date.",
        [ProblemKind.ReleasedOverlap] = "Correct the start or the quantity of one of the two runs.",
        [ProblemKind.ReleasedInClosedTime] = "Correct the run's date or the line's calendar.",
        [ProblemKind.PurchaseLate] = "Order today, and ask the supplier to deliver sooner.",
        [ProblemKind.MaterialLoop] = "Take the wrong row out of the bill of materials, and plan again.",
        [ProblemKind.UnknownComponent] = "Give it a row in the item table, or correct its name in the bill of materials.",
        [ProblemKind.MaterialShort] = "Check the count, and try to get the material sooner.",
        [ProblemKind.NotWorthBuying] = null,
        [ProblemKind.Overloaded] = null,
        [ProblemKind.NoLongerSelling] = null,
        [ProblemKind.ShortfallAhead] = null,
        [ProblemKind.TargetNeedsStock] = null,
        [ProblemKind.LimitTooTight] = null,
        [ProblemKind.BatchOutlastsShelfLife] = null,
    };

    public static string? For(StockPlanProblem problem) => ByKind.TryGetValue(problem.Cause, out var remedy) ? remedy : null;
}
