namespace BacklogPS.Planning.Model;

/// <summary>Everything that a plan is made from.</summary>
internal sealed record Factory(PlanFrame Frame, IReadOnlyList<PlanItem> Items)
{
    /// <summary>Every line that an item names is here, and has hours.</summary>
    public IReadOnlyList<Resource> Lines { get; init; } = [];

    /// <summary>In any order, and they may overlap.</summary>
    public IReadOnlyList<DemandEvent> Events { get; init; } = [];

    public IReadOnlyList<CustomerOrder> CustomerOrders { get; init; } = [];

    /// <summary>Customer orders that cannot be planned, and must still be answered for.</summary>
    public IReadOnlyList<UnplannedOrder> UnplannedOrders { get; init; } = [];

    /// <summary>Work and purchases that stand already.</summary>
    public IReadOnlyList<SupplyOrder> Released { get; init; } = [];

    /// <summary>The runs of an earlier plan, which stay unless changing them clearly earns more.</summary>
    public IReadOnlyList<SupplyOrder> PreviousOrders { get; init; } = [];

    /// <summary>Its levels, which stay on the same terms. A finished plan has dropped them.</summary>
    public IReadOnlyList<PreviousLevels> PreviousLevels { get; init; } = [];

    /// <summary>The days from this plan's start that the earlier plan's orders covered.</summary>
    public int PreviousOrderDays { get; init; }

    /// <summary>How far orders and purchases reach.</summary>
    public int OrderDays { get; init; } = TimeSpans.Week;

    /// <summary>For how long printed orders are followed before anything reacts. Null where a rule is followed hour by hour.</summary>
    public double? ReplanEveryDays { get; init; }

    /// <summary>Items that have sales but are not planned, and whose history a planned item takes over.</summary>
    public IReadOnlyList<PlanItem> Predecessors { get; init; } = [];

    public double? MaximumSpace { get; init; }

    public double? MaximumStockValue { get; init; }

    /// <summary>What went wrong while the inputs were read.</summary>
    public IReadOnlyList<StockPlanProblem> Problems { get; init; } = [];

    /// <summary>How each file, sheet and column was read.</summary>
    public IReadOnlyList<StockPlanInput> Inputs { get; init; } = [];

    /// <summary>The files that it was read from, which no output may replace.</summary>
    public IReadOnlyList<string> Sources { get; init; } = [];

    /// <summary>Whether the history has real dates. If not, it is taken to end on the day before the plan starts.</summary>
    public bool HasDates { get; init; } = true;

    /// <summary>A bought item takes no hours, and its supplier takes no notice of the plant's calendar.</summary>
    public Resource ResourceOf(PlanItem item)
    {
        var resource = item.Operation.IsBought ? Resource.OwnMachine with { OwnCalendar = WorkCalendar.AlwaysOpen }
            : item.Operation.Line is { } name ? Lines.Single(line => line.Name == name)
            : Resource.OwnMachine;
        return resource with { ReplanEveryDays = resource.ReplanEveryDays ?? ReplanEveryDays };
    }

    /// <summary>
    /// The factory as it was known when a period began. Later sales and events are cut off. So are today's stock and orders, and the
    /// user's forecast, which has no date on it to show that it was known then.
    /// </summary>
    public Factory KnownAt(int period)
    {
        var day = Frame.StartOf(period);
        return this with
        {
            Frame = Frame with { Start = day, HorizonDays = TimeSpans.Year },
            Items = [.. Items.Select(item => item with { History = Before(item.History), Forecast = [], OnHand = null })],
            CustomerOrders = [],
            Released = [],
            UnplannedOrders = [],
            PreviousOrders = [],
            PreviousOrderDays = 0,
            Lines = [.. Lines.Select(line => line with { SetUpFor = SetUp.Nothing })],
            Predecessors = [.. Predecessors.Select(item => item with { History = Before(item.History), Forecast = [] })],
            Events = [.. Events.Select(one => one.KnownOn(day)).OfType<DemandEvent>()],
        };

        DemandHistory? Before(DemandHistory? history) => history?.Periods > -period ? history.WithoutLast(-period) : null;
    }
}
