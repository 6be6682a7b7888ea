namespace BacklogPS.Planning.Model;

internal enum EventKind
{
    /// <summary>The shelf was empty, so sales say nothing of demand.</summary>
    Stockout,

    /// <summary>Something that will not come again.</summary>
    OneOff,

    /// <summary>It multiplies demand, in the past or the future.</summary>
    Promotion,

    /// <summary>Days that the sales do not cover, such as those between the last sale and the plan's first day.</summary>
    NoData,
}

/// <summary>Something that a planner knows of some days, and that their sales alone do not show.</summary>
/// <param name="Kind">What happened, or will.</param>
/// <param name="Dates">When.</param>
/// <param name="Name">The item, as <see cref="PlanItem.Name"/> spells it. Null for all items.</param>
/// <param name="Uplift">What a promotion adds, as a share of the usual demand. Null if it is to be learnt.</param>
internal sealed record DemandEvent(EventKind Kind, DateRange Dates, string? Name = null, double? Uplift = null)
{
    /// <summary>A promotion is agreed with the shops some four weeks before it starts.</summary>
    private const int NoticeDays = 28;

    /// <summary>As a row of a table of events, for a planner to copy.</summary>
    public string AsRow() => $"Name '{Name}', Kind {Kind}, From {Wording.Date(Dates.First)}, To {Wording.Date(Dates.Last)}";

    /// <summary>What a planner could have known of it as a day began. Null if nothing.</summary>
    public DemandEvent? KnownOn(DateTime day)
    {
        if (Kind == EventKind.Promotion)
        {
            return (Dates.First - day).Days < NoticeDays ? this : null;
        }

        return Dates.First >= day ? null
            : Dates.Last >= day ? this with { Dates = Dates with { Last = day.AddDays(-1) } }
            : this;
    }
}
