using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Tests.Buying;

/// <summary>
/// A small factory with a bill of up to four levels. Its items share two lines, have machines of their own, or are bought.
/// </summary>
internal static class RandomBill
{
    public static Factory Of(int seed)
    {
        var random = new Random(seed);
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var (count, frame) = (random.Next(5, 9), Synthetic.Frame(Pick(DemandPeriod.Day, DemandPeriod.Week, DemandPeriod.Month)));
        frame = frame with { Calendar = Pick(WorkCalendar.AlwaysOpen, new WorkCalendar(Enum.GetValues<DayOfWeek>()[1..6], [])) };
        var (items, perDay) = (new List<PlanItem>(), new double[count]);
        var (orders, released) = (new List<CustomerOrder>(), new List<SupplyOrder>());
        for (var index = 0; index < count; index++)
        {
            var (name, isSold, isLeaf) = ($"I{index}", perDay[index] == 0 || random.Next(5) == 0, index >= count - 2);
            var sold = isSold ? Pick(4.0, 20, 100) : 0;
            var daily = perDay[index] += sold;
            var operation = isLeaf || random.Next(6) == 0 ? Operation.Bought(Pick(0, 2, 5, 10, 20))
                : random.Next(3) == 0 ? Operation.OnOwnMachine(3 * daily)
                : Operation.OnLine(Pick("A", "B"), daily / 2) with { ChangeoverHours = Pick(0.5, 2) };
            var hasLots = operation.IsBought || operation.Line is not null;
            var parts = Enumerable.Range(index + 1, count - index - 1).Where(_ => !isLeaf && random.Next(5) < 2)
                .Select(part => (Part: part, Quantity: Pick(0.25, 1, 2.1))).ToList();
            parts.ForEach(one => perDay[one.Part] += one.Quantity * daily);
            operation = operation with
            {
                BatchSize = hasLots ? Pick<double?>(null, Math.Ceiling(daily / 2)) : null,
                MinimumOrder = hasLots ? Pick<double?>(null, null, Math.Ceiling(4 * daily)) : null,
                ChangeoverCost = operation.IsBought ? Pick(0, 5.0) : 0,
                Components = [.. parts.Select(one => new Component($"I{one.Part}", one.Quantity))],
            };
            items.Add(Synthetic.Plain with
            {
                Name = name,
                Demand = isSold ? DemandModel.Constant(sold) : null,
                UnitProfit = isSold ? Pick(2.0, 5, 9) : 0,
                Operation = operation.WithYield(Pick(1, 1, 0.8)),
                OnHand = Math.Round(daily * Pick(0, 1, 3, 8, 20)),
            });
            orders.AddRange(
                isSold && random.Next(2) == 0 ? [new CustomerOrder(name, Synthetic.Start.AddDays(random.Next(12)), 3 * sold)] : []);
            var arrival = new SupplyOrder(name, Synthetic.Start, Math.Round(4 * daily))
            {
                Due = Synthetic.Start.AddDays(random.Next(8)),
                IsReleased = true,
            };
            released.AddRange(random.Next(3) == 0 ? [arrival] : []);
        }

        return new Factory(frame, items)
        {
            Lines = [new Resource("A", 100), new Resource("B", 120)],
            CustomerOrders = orders,
            Released = released,
            OrderDays = Pick(7, 7, 14),
        };
    }
}
