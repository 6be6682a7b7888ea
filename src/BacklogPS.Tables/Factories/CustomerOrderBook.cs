using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Tables.Factories;

/// <summary>
/// What customers have ordered: the table of orders, the orders among the sales, and the items' Committed, with nothing counted twice. A
/// row that cannot be planned is kept, with its reason.
/// </summary>
internal sealed class CustomerOrderBook
{
    private readonly InputNotes _notes;
    private readonly List<(Record? Item, CustomerOrder Order, string Place)> _rows = [];
    private readonly List<UnplannedOrder> _unread = [];
    private readonly HashSet<Record?> _ordered;

    public CustomerOrderBook(GivenTables tables, RecordBook items)
    {
        _notes = tables.Notes;
        tables.Read(PlanTables.CustomerOrders, row => Read(row, items), name => items.Find(name) is not null);
        OrderLimits.RequireFewRows(_rows.Count + _unread.Count, PlanTables.CustomerOrders.Name);
        _ordered = [.. _rows.Select(row => row.Item)];
    }

    public bool HasOrdersFor(Record item) => _ordered.Contains(item);

    /// <summary>The factory's own orders are those that were found among its sales.</summary>
    public Factory AddTo(Factory factory, PlannedItems planned)
    {
        var byItem = _rows.ToLookup(row => row.Item is null ? null : planned.Of(row.Item)?.Name);
        var (inSales, orders) = (factory.CustomerOrders.ToLookup(order => order.Name), new List<CustomerOrder>());
        foreach (var item in factory.Items)
        {
            List<CustomerOrder> listed = [.. byItem[item.Name].Select(row => row.Order with { Name = item.Name })];
            orders.AddRange(WithCommitted(item, [.. listed, .. NotListed(item, inSales[item.Name], listed)], factory.Frame.Start));
        }

        foreach (var same in byItem[null].Where(row => row.Item is null).GroupBy(row => row.Order.Name, Names.ItemComparer))
        {
            var others = same.Count() > 1 ? $" So is it in {same.Count() - 1} more rows." : "";
            _notes.Add(same.Key, ProblemKind.UnknownItem, $"{same.First().Place}: It is ordered, but no item table has it.{others}");
        }

        var ordered = orders.ToLookup(order => order.Name);
        return factory with
        {
            Items = [.. factory.Items.Select(item => item.OnHand is null && ordered.Contains(item.Name) ? WithNoStock(item) : item)],
            CustomerOrders = orders,
            UnplannedOrders =
            [
                .. factory.UnplannedOrders,
                .. byItem[null].Select(
                    row => UnplannedOrder.Of(row.Order, row.Item is null ? UnplannedOrder.NoItem : UnplannedOrder.NoPlan)),
                .. _unread,
            ],
        };
    }

    private static bool IsExtra(Entry? entry) => entry is not null && (Cell.YesOrNo(entry.Value) ?? (Names.Key(entry.Text) is "x" or "extra"
        ? true
        : throw ModelErrors.UnreadableValue.Because($"{entry.Heading.Text} has {Cell.Shown(entry.Value)}. Write yes or no.")));

    private void Read(FieldRow row, RecordBook items)
    {
        var kept = new UnplannedOrder("", "");
        try
        {
            kept = kept with { Name = row[OrderFields.Name]?.Text ?? "" };
            kept = kept with { Order = row[OrderFields.Order]?.Text, Customer = row[OrderFields.Customer]?.Text };
            kept = kept with { Quantity = row[OrderFields.Quantity] is { IsNumber: true } number ? number.Number() : null };
            var due = row.Required(OrderFields.Due);
            kept = kept with { Due = due.Dates()?.Last ?? throw ModelErrors.MissingValue.Because($"{due.Heading.Text} has no real date.") };
            var order = new CustomerOrder(row.Required(OrderFields.Name).Text, kept.Due.Value, row.Required(OrderFields.Quantity).Amount())
            {
                Order = kept.Order,
                Customer = kept.Customer,
                IsExtra = IsExtra(row[OrderFields.Extra]),
            };
            _rows.Add((items.Find(order.Name), order, row.Place));
        }
        catch (BacklogException fault) when (kept is not { Name: "", Order: null, Quantity: null })
        {
            _unread.Add(kept with { Reason = $"{row.Place}: {fault.Message}" });
            throw;
        }
    }

    /// <summary>A day's sales that the table of orders also has, to the unit, are the same orders.</summary>
    private List<CustomerOrder> NotListed(PlanItem item, IEnumerable<CustomerOrder> inSales, List<CustomerOrder> listed)
    {
        var byDay = listed.ToLookup(order => order.Due, order => order.Quantity);
        var isListed = inSales.ToLookup(order => !OrderLimits.Disagree(byDay[order.Due].Sum(), order.Quantity));
        if (listed.Count > 0 && isListed[false].Sum(order => order.Quantity) is > 0 and var more)
        {
            var message = $"Besides its rows of customer orders, the sales have {Amount(more)} on later days. Both are planned.";
            _notes.Add(item.Name, ProblemKind.OpenOrders, message);
        }

        return [.. isListed[false]];
    }

    private List<CustomerOrder> WithCommitted(PlanItem item, List<CustomerOrder> orders, DateTime start)
    {
        if (orders.Count == 0)
        {
            // What is committed was ordered earlier and is in the past sales, so it uses up none of the forecast.
            return item.Committed is > 0 and var quantity ? [new CustomerOrder(item.Name, start, quantity) { IsExtra = true }] : [];
        }

        var total = orders.Sum(order => order.Quantity);
        if (item.Committed is { } committed && OrderLimits.Disagree(committed, total))
        {
            var message = $"Its Committed is {Amount(committed)}, but its customer orders add up to {Amount(total)}. The orders are used.";
            _notes.Add(item.Name, ProblemKind.TotalsDisagree, message, Math.Abs(committed - total) * item.UnitProfit);
        }

        return orders;
    }

    /// <summary>A date that is promised to a customer must not rest on stock that nobody has counted.</summary>
    private PlanItem WithNoStock(PlanItem item)
    {
        if (item.History is not null || item.Demand is not null)
        {
            _notes.Add(item.Name, ProblemKind.DoubtfulInput, "It has customer orders but no OnHand, so it is taken to have no stock.");
        }

        return item with { OnHand = 0 };
    }
}
