namespace BacklogPS.Planning.Materials;

/// <summary>What is left of one material on each day, after all that has been promised from it.</summary>
internal sealed class MaterialLedger
{
    private readonly double[] _left;

    /// <param name="material">Its supply, and its own customer orders, which come first.</param>
    /// <param name="freeFrom">The day from which any quantity can be had.</param>
    /// <param name="needs">By day, what its parents want.</param>
    public MaterialLedger(ItemFlows material, int freeFrom, double[] needs)
    {
        _left = material.SuppliedBy(freeFrom);
        foreach (var order in material.Demand.Orders.Where(order => !order.IsForParents))
        {
            Take(material.DayOf(order.Due), order.Quantity);
        }

        for (var day = 0; day < freeFrom; day++)
        {
            Wanted += needs[day];
            Lacking = Math.Max(Lacking, Wanted - Math.Max(_left[day], 0));
        }
    }

    public int FreeFrom => _left.Length;

    /// <summary>What its parents want before then.</summary>
    public double Wanted { get; }

    /// <summary>The most that they lack on any day.</summary>
    public double Lacking { get; }

    /// <summary>The most that can be taken on a day without breaking a promise for a later one.</summary>
    public double FreeOn(int day)
    {
        var free = double.PositiveInfinity;
        for (; day < _left.Length; day++)
        {
            free = Math.Min(free, _left[day]);
        }

        return Math.Max(free, 0);
    }

    public void Take(int day, double quantity)
    {
        for (; day < _left.Length; day++)
        {
            _left[day] -= quantity;
        }
    }
}
