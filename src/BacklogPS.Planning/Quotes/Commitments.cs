using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Quotes;

/// <summary>
/// All that a quote may not disturb, read from a plan's rows and its factory alone. Items are numbered in <see cref="CanonicalOrder"/>.
/// </summary>
internal sealed class Commitments
{
    /// <summary>A supplier's, which mean nothing.</summary>
    public static readonly LineHours NoHours = new([]);

    private readonly Factory _factory;
    private readonly Dictionary<(string? Line, double Availability), LineHours> _hours = [];

    public Commitments(StockPlan plan)
    {
        _factory = plan.Factory;
        var rows = plan.Items.ToDictionary(row => row.Name);
        PlanItem[] items = [.. CanonicalOrder.Of(_factory).Items.Where(item => rows.ContainsKey(item.Name))];
        Bill = new BillOfMaterials(items);
        Levels = [.. Bill.ParentsFirst.GroupBy(Bill.LevelOf).OrderBy(level => level.Key).Select(Enumerable.ToList)];

        var runs = plan.Orders.Where(order => order is { IsReleased: true, Due: null }).ToLookup(order => order.Name);
        Resources = new QuoteResource?[items.Length];
        var made = Enumerable.Range(0, items.Length).Where(item => !items[item].Operation.IsBought);
        foreach (var sharing in made.GroupBy(item => items[item].Operation.Line ?? (object)item).Select(Enumerable.ToList))
        {
            var first = items[sharing[0]];
            var standing = sharing.SelectMany(item => runs[items[item].Name].Select(run => (item, DayOf(run.Date), run)));
            var resource = new QuoteResource(
                _factory.ResourceOf(first), HoursOf(first, rows[first.Name].Details.Availability), items, standing)
            {
                IsDedicated = sharing.Count == 1 && first.Operation.SmallestOrder == 0,
            };
            sharing.ForEach(item => Resources[item] = resource);
        }

        var (released, deliveries) = (_factory.Released.ToLookup(order => order.Name), plan.Deliveries.ToLookup(row => row.Name));
        Items = [.. items.Select((item, number) =>
            new QuoteItem(
                rows[item.Name], _factory.Frame, deliveries[item.Name], released[item.Name], Resources[number]?.MadeOf(number) ?? [])
            {
                IsDedicated = Resources[number] is { IsDedicated: true },
            })];

        // A run that began before the plan has taken its materials.
        ReleasedStarts = [.. items.SelectMany((item, number) => runs[item.Name]
            .Skip(released[item.Name].Count(order => order.Due is null && order.Date < Start))
            .Select(run => (number, new DayQuantity(DayOf(run.Date), run.GoodQuantity))))];
    }

    public QuoteItem[] Items { get; }

    /// <summary>By item. Null for one that is bought.</summary>
    public QuoteResource?[] Resources { get; }

    public BillOfMaterials Bill { get; }

    /// <summary>The items by low-level code, parents first.</summary>
    public List<List<int>> Levels { get; }

    /// <summary>The released runs that have yet to take their materials.</summary>
    public List<(int Item, DayQuantity Start)> ReleasedStarts { get; }

    public DateTime Start => _factory.Frame.Start;

    /// <summary>The days on which a plan can give an order its date.</summary>
    public int Days => _factory.OrderDays + SchedulingSettings.DeliveryDays;

    public int ReviewDays => BuyingSettings.ReviewDays(_factory.ReplanEveryDays);

    public int DayOf(DateTime date) => _factory.Frame.DayOf(date);

    private LineHours HoursOf(PlanItem item, double availability)
    {
        var (key, resource) = ((item.Operation.Line, availability), _factory.ResourceOf(item));
        return _hours.TryGetValue(key, out var hours) ? hours : _hours[key] =
            new LineHours([.. Enumerable.Range(0, Days)
                .Select(day => resource.HoursOn(Start.AddDays(day), _factory.Frame) * availability)]);
    }
}
