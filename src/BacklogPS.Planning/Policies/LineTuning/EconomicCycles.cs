using BacklogPS.Numerics;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Policies.LineTuning.TuningSettings;

namespace BacklogPS.Planning.Policies.LineTuning;

/// <summary>
/// How often each item would run if demand were constant and runs never met. Line hours get a price, at which each item takes its economic
/// cycle or finds that it does not pay. The price is the least at which all that is wanted fits.
/// </summary>
internal sealed class EconomicCycles
{
    private readonly WorkCentre _centre;
    private readonly bool _keepsTargets;

    /// <summary>With <paramref name="keepsTargets"/>, an item that has a service target is served at any price.</summary>
    public EconomicCycles(WorkCentre centre, bool keepsTargets)
    {
        (_centre, _keepsTargets) = (centre, keepsTargets);
        int[] items = [.. Enumerable.Range(0, centre.Items.Length)];
        Changeovers = Array.ConvertAll(items, centre.UsualChangeover);
        var highest = PriceRange * centre.Items.Max(item => (item.Costs.Lost + item.Costs.Backlog) * item.UnitsPerHour);
        bool Fits(double price) => items.Where(item => IsServed(item, price)).Sum(item => HoursOf(item, price)) <= centre.Hours;
        HourPrice = Bisection.Least(0, highest, Fits, PriceTolerance);
        AllFits = Fits(HourPrice);
        (Served, Pays) = (Array.ConvertAll(items, item => IsServed(item, HourPrice)), Array.ConvertAll(items, item => IsServed(item, 0)));

        var roundedPrice = CostRates.Rounded(HourPrice, SimulatorSettings.CostRatio);
        Days = Array.ConvertAll(items, item => CycleOf(item, centre.Items[item].RoundedCosts, roundedPrice));
    }

    public Changeover[] Changeovers { get; }

    public double HourPrice { get; }

    /// <summary>False if the items that cannot be given up are too much for the line by themselves.</summary>
    public bool AllFits { get; }

    /// <summary>From one run to the next, at rounded costs.</summary>
    public double[] Days { get; }

    /// <summary>Whether the item earns the price of its hours. One that does not gets only those that are left over.</summary>
    public bool[] Served { get; }

    /// <summary>Whether it earns the cost of its changeovers and stock, with hours to spare.</summary>
    public bool[] Pays { get; }

    /// <summary>The share of a run's quantity that is left as stock, after the demand that comes meanwhile.</summary>
    public double NetShare(int item) => _centre.Hours > 0 ? Math.Max(1 - _centre.Items[item].Load / _centre.Hours, PriceTolerance) : 1;

    public bool ChangesOver(int item) => Changeovers[item] != default;

    private double CostOfRun(int item, double price) => Changeovers[item].Cost + price * Changeovers[item].Hours;

    private double HoursOf(int index, double price)
    {
        var item = _centre.Items[index];
        return item.Load + (item.Mean > 0 ? Changeovers[index].Hours / CycleOf(index, item.Costs, price) / ChangeoverShare : 0);
    }

    // T = √(2 × cost of a run / (holding cost × demand × net share)).
    private double CycleOf(int index, CostRates costs, double price)
    {
        var item = _centre.Items[index];
        var holding = costs.Holding * item.Mean * NetShare(index);
        var whereHoldingIsFree = ChangesOver(index) ? TimeSpans.Month : 0;
        var economic = holding > 0 ? Math.Sqrt(2 * CostOfRun(index, price) / holding) : whereHoldingIsFree;
        var (fresh, smallest) = item.Mean > 0 ? (item.Item.ShelfLife ?? TimeSpans.Year, item.SmallestRun / item.Mean) : (TimeSpans.Year, 0);
        return Math.Max(Math.Min(Math.Min(economic, fresh), TimeSpans.Year), Math.Max(smallest, item.ShortestCycle));
    }

    private bool IsServed(int index, double price)
    {
        var item = _centre.Items[index];
        if (item.HasPatientCustomers || item.Mean == 0 || (_keepsTargets && item.Item.Goal.HasTargets))
        {
            return true;
        }

        // Customers who wait need no stock.
        var cycle = CycleOf(index, item.Costs, price);
        var lot = item.Mean * cycle * NetShare(index);
        var stocked = Math.Max(lot - item.BacklogWhereLeaving(0.5), 0);
        var costs = item.Costs.Holding * stocked * stocked / (2 * lot) + CostOfRun(index, price) / cycle + price * item.Load;
        return item.Costs.Lost * item.Mean >= costs;
    }
}
