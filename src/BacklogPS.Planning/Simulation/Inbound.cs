namespace BacklogPS.Planning.Simulation;

/// <summary>Some quantity that comes as a day starts.</summary>
internal readonly record struct Arrival(int Day, double Quantity);

/// <summary>What is on order of a bought item, and the wait that its customers are quoted. Days count from today.</summary>
internal sealed class Inbound(BoughtItem item)
{
    private readonly List<Arrival> _arrivals = [];

    /// <summary>The earliest first.</summary>
    public IReadOnlyList<Arrival> Arrivals => _arrivals;

    /// <summary>When the next order can be placed.</summary>
    public int NextReview { get; set; } = item.ReviewDays;

    public void Add(int day, double quantity) =>
        _arrivals.Insert(_arrivals.FindLastIndex(earlier => earlier.Day <= day) + 1, new Arrival(day, quantity));

    /// <summary>As if the demand of the lead time had been ordered at the reviews before.</summary>
    public void AddUsualOrders()
    {
        for (var day = item.LeadDays - item.ReviewDays; day + item.ReviewDays > 0; day -= item.ReviewDays)
        {
            Add(Math.Max(day, 0), item.Expected(Math.Max(day, 0), day + item.ReviewDays));
        }
    }

    /// <summary>Takes what is due today, or overdue.</summary>
    public double TakeDue()
    {
        var quantity = 0.0;
        for (; _arrivals.Count > 0 && _arrivals[0].Day <= 0; _arrivals.RemoveAt(0))
        {
            quantity += _arrivals[0].Quantity;
        }

        return quantity;
    }

    public void EndDay()
    {
        NextReview--;
        for (var index = 0; index < _arrivals.Count; index++)
        {
            _arrivals[index] = new Arrival(_arrivals[index].Day - 1, _arrivals[index].Quantity);
        }
    }

    /// <summary>
    /// The day of the first delivery that has a unit left once a backlog is served: one on order, or else the next to be.
    /// </summary>
    public int DayServing(double backlog)
    {
        var nextOrder = NextReview + item.LeadDays;
        foreach (var (day, quantity) in _arrivals)
        {
            backlog -= quantity;
            if (backlog < 0)
            {
                return Math.Min(day, nextOrder);
            }
        }

        return nextOrder;
    }
}
