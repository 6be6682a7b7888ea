using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>Joins the series of sales and forecasts to the items.</summary>
internal sealed class ItemDemand
{
    /// <summary>The names of a series that say nothing of what was sold.</summary>
    private static readonly HashSet<string> Nameless = Names.Set("sales demand quantity qty units sold orders forecast");

    private readonly RecordBook _items;
    private readonly SalesBook _sales;
    private readonly ForecastBook _forecasts;
    private readonly InputNotes _notes;
    private readonly ILookup<Record?, DemandHistory> _sold;
    private readonly ILookup<Record?, string> _forecast;
    private readonly ILookup<Record?, CustomerOrder> _ordered;

    /// <summary>With <paramref name="opensItems"/> there is no item table, and every series of sales is an item.</summary>
    public ItemDemand(RecordBook items, SalesBook sales, ForecastBook forecasts, InputNotes notes, bool opensItems)
    {
        (_items, _sales, _forecasts, _notes) = (items, sales, forecasts, notes);
        List<DemandHistory> sold = [.. sales.Histories.Except(Flags())];
        if (opensItems)
        {
            sold.ForEach(history => items.Open(history.Name!));
        }

        _sold = Match(sold, history => history.Name!, AreApart);
        _forecast = Match([.. forecasts.Items], name => name, (_, _) => false);
        var owners = _sold.SelectMany(same => same.Select(history => (history.Name, same.Key))).ToLookup(one => one.Name, one => one.Key);
        _ordered = (sales.Cut?.Orders ?? []).ToLookup(
            order => owners.Contains(order.Name) ? owners[order.Name].First() : items.Find(order.Name),
            order => new CustomerOrder(order.Name, order.Due, order.Quantity));
    }

    public DemandHistory? HistoryOf(Record item) => _sold[item].ToList() switch
    {
        [] => null,
        [var only] => only,
        var all => new DemandHistory(
            item.Name, all[0].Period, all[0].Start, all[0].Quantity.Select((_, period) => all.Sum(part => part.Quantity[period]))),
    };

    /// <summary>The series that no item table has.</summary>
    public IEnumerable<DemandHistory> Unlisted => _sold[null];

    public IReadOnlyList<KnownDemand> ForecastOf(Record item) => _forecast[item].FirstOrDefault() is { } name ? _forecasts.For(name) : [];

    public bool HasOrdersFor(Record item) => _ordered.Contains(item);

    /// <summary>The rows of the sales from -AsOf on.</summary>
    public Factory AddOrdersTo(Factory factory, PlannedItems planned)
    {
        var orders = _ordered.SelectMany(same => same.Select(order => (Item: same.Key is null ? null : planned.Of(same.Key), Order: order)))
            .ToLookup(one => one.Item is not null, one => one.Order with { Name = one.Item?.Name ?? one.Order.Name });
        if (orders[false].Select(order => order.Name).Distinct().ToList() is [_, ..] names)
        {
            _notes.Doubt($"The sales have open orders for {Names.Listed(names)}, which have no plan.", ProblemKind.UnusedInput);
        }

        return factory with
        {
            CustomerOrders = [.. orders[true]],
            UnplannedOrders = [.. orders[false].Select(order => UnplannedOrder.Of(order, UnplannedOrder.NoPlan))],
        };
    }

    /// <summary>Names the series that no item table has.</summary>
    public void ReportUnlisted(Omissions omissions)
    {
        omissions.AddUnlisted([.. _sold[null]]);
        foreach (var name in _forecast[null])
        {
            _notes.Add(name, ProblemKind.NotCosted, "It has a forecast, but no row in the item table, so it has no plan.");
        }
    }

    /// <summary>Whether one ends before the other begins, as when a spreadsheet has saved one of two exports.</summary>
    private static bool AreApart(DemandHistory one, DemandHistory other)
    {
        static IEnumerable<int> Sold(DemandHistory history) =>
            Enumerable.Range(0, history.Periods).Where(period => history.Quantity[period] != 0).DefaultIfEmpty(-1);
        return Sold(one).Last() < Sold(other).First() || Sold(other).Last() < Sold(one).First();
    }

    /// <summary>
    /// The series by their items, and under null those that have none. Two spellings of a code, as 4711 and 004711, are one item only
    /// if they <paramref name="areApart"/>. A lone series belongs to a lone item, since it is named by its header, whatever that says.
    /// </summary>
    private ILookup<Record?, T> Match<T>(List<T> series, Func<T, string> nameOf, Func<T, T, bool> areApart)
    {
        if (_items.Records is [var item] && series is [var only])
        {
            if (_items.Find(nameOf(only)) is null && !Nameless.Contains(Names.Key(nameOf(only))))
            {
                _notes.Unused(
                    $"The only series, '{nameOf(only)}', is used for the only item, '{item.Name}'. To confirm that, give them one name.");
            }

            return series.ToLookup(_ => (Record?)item);
        }

        var alike = series.ToLookup(one => _items.Find(nameOf(one)));
        Record? OwnerOf(T one) => _items.Exactly(nameOf(one))
            ?? (_items.Find(nameOf(one)) is { } found && alike[found].All(other => Equals(one, other) || areApart(one, other))
                ? found
                : null);
        return series.ToLookup(OwnerOf);
    }

    private List<DemandHistory> Flags()
    {
        var flags = FlagSeries.Among(_sales.Histories).FindAll(history => _items.Find(history.Name!) is null);
        if (flags.Count > 0)
        {
            var names = Names.Listed(flags.Select(flag => flag.Name!));
            _notes.LogFor("Sales").Detected($"{names} only mark days of other series, and are no items.");
        }

        return flags;
    }
}
