using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>
/// A work centre at work. It carries out what a source of orders decides, on any path of demand, and so serves searches, estimates, orders
/// and backtests alike. A step's hours are spread evenly over it, as its demand is: hour 2 of 8 is when a quarter of that has come.
/// </summary>
internal sealed class Simulator
{
    public const int NoItem = -1;

    private readonly bool _isExact;
    private double _changeoverLeft, _workLeft;

    /// <summary>It is exact if it takes each defection curve and changeover as given, and not as estimates do.</summary>
    public Simulator(WorkCentre centre, double[] opening, bool isExact = false)
    {
        (Centre, Step, _isExact) = (centre, centre.Year[0], isExact);
        Inbound = centre.Bought is { } bought ? new Inbound(bought) : null;
        Stocks = new ItemStock[opening.Length];
        for (var item = 0; item < Stocks.Length; item++)
        {
            Stocks[item] = new ItemStock(MotionOf(centre.Items[item]), opening[item]);
        }
    }

    public WorkCentre Centre { get; }

    public ItemStock[] Stocks { get; }

    /// <summary>What is on order, where the centre's item is bought. Its steps are then days.</summary>
    public Inbound? Inbound { get; }

    /// <summary>Receives every run, if it is given.</summary>
    public List<SupplyOrder>? Orders { get; init; }

    public TimeStep Step { get; private set; }

    /// <summary>The hours in which the resource works in this step.</summary>
    public double Hours { get; private set; }

    /// <summary>How many of them have gone.</summary>
    public double Hour { get; private set; }

    /// <summary>The share of the step that has gone.</summary>
    public double Time => Hour / Hours;

    /// <summary>The working hours of all earlier steps.</summary>
    public double HoursBefore { get; private set; }

    public double HoursChangingOver { get; private set; }

    public int SetUpFor { get; set; } = NoItem;

    /// <summary>The item whose run has not been ended.</summary>
    public int Running { get; private set; } = NoItem;

    public double RunQuantity { get; private set; }

    public void Play(DemandPath path, IOrderSource source) => Play(path, source, 0, path.Steps.Length);

    /// <summary>Plays a path, and tells of the end of each period.</summary>
    public void PlayPeriods(DemandPath path, IOrderSource source, Action<int> atEnd) => PlayPeriods(path, source, 0, atEnd);

    [MethodImpl(Hot.Loop)]
    public void PlayPeriods(DemandPath path, IOrderSource source, int first, Action<int> atEnd)
    {
        for (var end = first + 1; first < path.Steps.Length; end++)
        {
            if (end == path.Steps.Length || path.Steps[end].Period > path.Steps[first].Period)
            {
                Play(path, source, first, end);
                atEnd(path.Steps[first].Period);
                first = end;
            }
        }
    }

    [MethodImpl(Hot.Loop)]
    public void Play(DemandPath path, IOrderSource source, int firstStep, int endStep)
    {
        var (stocks, demand) = (Stocks, path.Demand);
        if (source is HedgingPointRule rule && Orders is null && _changeoverLeft + _workLeft == 0)
        {
            // Nothing happens within its steps, and nobody asks for their orders, so the stock goes through them all at once.
            HoursBefore += stocks[0].Follow(rule.Levels, Centre.Items[0].UnitsPerHour, path, firstStep, endStep);
            return;
        }

        for (var index = firstStep; index < endStep; index++)
        {
            var step = Step = path.Steps[index];
            (Hours, Hour) = (path.Hours[index], 0);
            for (var item = 0; item < stocks.Length; item++)
            {
                stocks[item].BeginStep(demand[item][index], step.Days);
            }

            source.BeginStep(this);
            if (Inbound is not null)
            {
                stocks[0].Receive(Inbound.TakeDue());
            }

            while (Hour < Hours)
            {
                if (_changeoverLeft > 0)
                {
                    HoursChangingOver += Spend(ref _changeoverLeft);
                }
                else if (_workLeft > 0)
                {
                    Produce();
                }
                else
                {
                    source.Decide(this);
                }
            }

            foreach (var stock in stocks)
            {
                stock.MoveTo(1);
            }

            HoursBefore += Hours;
            Inbound?.EndDay();
        }
    }

    /// <summary>Gives the whole step to the only item of a dedicated resource, which is always set up for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ProduceUpTo(double level)
    {
        var most = Centre.Items[0].UnitsPerHour * Hours;
        var made = Stocks[0].ProduceUpTo(level, most / Step.Days);
        if (Orders is not null && Numbers.WithoutNoise(made, Math.Abs(Stocks[0].Surplus)) > 0)
        {
            Record(0, 0, Math.Min(made, most));
        }

        Hour = Hours;
    }

    /// <summary>Changes over if need be, and makes a quantity. Both go on in the next open hours if this step has too few.</summary>
    public void BeginRun(int item, double quantity, double? changeoverHours = null)
    {
        var changeover = ChangeoverTo(item);
        changeover = changeover with { Hours = changeoverHours ?? changeover.Hours };
        Stocks[item].Charge(changeover.Cost);
        (SetUpFor, Running, RunQuantity, _changeoverLeft) = (item, item, quantity, changeover.Hours);
        _workLeft = HoursFor(item, quantity);
        Record(item, changeover.Hours, quantity);
    }

    /// <summary>Places an order for the centre's bought item.</summary>
    public void Buy(double quantity)
    {
        Stocks[0].Charge(Centre.Bought!.Item.Operation.ChangeoverCost);
        Inbound!.Add(Centre.Bought.LeadDays, quantity);
    }

    public void ExtendRun(double quantity)
    {
        (RunQuantity, _workLeft) = (RunQuantity + quantity, HoursFor(Running, quantity));
        if (Orders is [.., var run])
        {
            var whole = run.Quantity + quantity;
            Orders[Orders.Count - 1] = run with { Quantity = whole, RunHours = HoursFor(Running, whole) };
        }
        else
        {
            Record(Running, 0, quantity);
        }
    }

    /// <summary>Puts itself where another plant is as a step begins, with what is left of a run there.</summary>
    public void TakeOverFrom(Simulator plant)
    {
        (SetUpFor, Running, RunQuantity, HoursBefore) = (plant.SetUpFor, plant.Running, plant.RunQuantity, plant.HoursBefore);
        (_changeoverLeft, _workLeft) = (plant._changeoverLeft, plant._workLeft);
        for (var item = 0; item < Stocks.Length; item++)
        {
            Stocks[item].Recount(plant.Stocks[item].Surplus);
        }
    }

    public Changeover ChangeoverTo(int item) =>
        _isExact ? Centre.ChangeoverBetween(SetUpFor, item) : Centre.EstimatedChangeover(SetUpFor, item);

    public void EndRun() => Running = NoItem;

    public void WaitUntil(double hour) => Hour = Math.Min(Math.Max(hour, Hour + SimulatorSettings.Rounding), Hours);

    private StockMotion MotionOf(ItemModel item)
    {
        if (Inbound is not null && item.Item.Defection.Unit == DefectionUnit.LeadTime)
        {
            return new DeliveryMotion(item.Item.Defection.Curve, Inbound);
        }

        return _isExact ? new ExactMotion(item.Curve) : item.Motion;
    }

    private double HoursFor(int item, double quantity) => quantity / Centre.Items[item].UnitsPerHour;

    private void Record(int item, double changeoverHours, double quantity) =>
        Orders?.Add(new SupplyOrder(Centre.Items[item].Item.Name, Step.Date, quantity)
        {
            Line = Centre.Resource.Name,
            Hour = Hour,
            ChangeoverHours = changeoverHours,
            RunHours = HoursFor(item, quantity),
        });

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Spend(ref double hours)
    {
        var spent = Math.Min(hours, Hours - Hour);
        (Hour, hours) = spent < hours ? (Hours, hours - spent) : (Hour + spent, 0);
        return spent;
    }

    [MethodImpl(Hot.Loop)]
    private void Produce()
    {
        Stocks[Running].MoveTo(Time);
        Spend(ref _workLeft);
        Stocks[Running].MoveTo(Time, Centre.Items[Running].UnitsPerHour * Hours / Step.Days);
    }
}
