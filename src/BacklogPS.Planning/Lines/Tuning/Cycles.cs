using BacklogPS.Numerics;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Lines.Tuning;

/// <summary>
/// How often each item would run if demand were constant and runs never met. Line hours get a price, at which each item takes its economic
/// cycle or finds that it does not pay. The price is the least at which all that is wanted fits.
/// </summary>
internal sealed class Cycles
{
    private const double Tolerance = 1e-6;

    /// <summary>The price is looked for up to this multiple of the most that an hour can earn.</summary>
    private const double PriceRange = 4;

    private readonly LineModel _model;

    /// <summary>
    /// Items with service targets come first, unless they alone are too much for the line. Then they too must earn their hours.
    /// </summary>
    private readonly bool _targetsFit;

    /// <summary>Changeovers may take <paramref name="changeoverShare"/> of the hours that running leaves.</summary>
    public Cycles(LineModel model, double changeoverShare)
    {
        _model = model;
        _targetsFit = model.Items.Where(item => item.Item.Goal.HasTargets).Sum(item => item.Load) < model.Hours;
        var highest = PriceRange * model.Items.Max(item => item.Stake * item.UnitsPerHour + item.Item.BacklogCost * item.UnitsPerHour);
        bool Fits(double price) =>
            model.Items.Where(item => IsServed(item, price)).Sum(item => HoursOf(item, price, changeoverShare)) <= model.Hours;

        HourPrice = Bisection.Least(0, highest, Fits, Tolerance);
        AllFits = Fits(HourPrice);
        Days = Array.ConvertAll(model.Items, item => CycleOf(item, HourPrice));
        Served = Array.ConvertAll(model.Items, item => IsServed(item, HourPrice));
        Pays = Array.ConvertAll(model.Items, item => IsServed(item, 0));
    }

    public double HourPrice { get; }

    /// <summary>False if the items that cannot be given up are too much for the line by themselves.</summary>
    public bool AllFits { get; }

    /// <summary>From one run to the next.</summary>
    public double[] Days { get; }

    /// <summary>Whether the item earns the price of its hours. One that does not gets only those that are left over.</summary>
    public bool[] Served { get; }

    /// <summary>Whether it earns the cost of its changeovers and stock, with hours to spare.</summary>
    public bool[] Pays { get; }

    /// <summary>The share of a run's quantity that is left as stock, after the demand that comes meanwhile.</summary>
    public double NetShare(LineItem item) => _model.Hours > 0 ? Math.Max(1 - item.Load / _model.Hours, Tolerance) : 1;

    /// <summary>A line with one item stays set up for it.</summary>
    public bool ChangesOver(LineItem item) => item.HasChangeover && _model.Items.Length > 1;

    private double CostOfRun(LineItem item, double price) => ChangesOver(item) ? item.ChangeoverCost + price * item.ChangeoverHours : 0;

    private double HoursOf(LineItem item, double price, double changeoverShare) =>
        item.Load + (item.Mean > 0 && ChangesOver(item) ? item.ChangeoverHours / CycleOf(item, price) / changeoverShare : 0);

    // T = √(2 × cost of a run / (holding cost × demand × net share)).
    private double CycleOf(LineItem item, double price)
    {
        var holding = item.Item.HoldingCost * item.Mean * NetShare(item);
        var economic = holding > 0 ? Math.Sqrt(2 * CostOfRun(item, price) / holding) : ChangesOver(item) ? TimeSpans.Month : 0;
        var fresh = item.Mean > 0 ? (item.Item.ShelfLife ?? double.PositiveInfinity) : double.PositiveInfinity;
        var batch = item.Mean > 0 ? item.BatchSize / item.Mean ?? 0 : 0;
        return Math.Max(Math.Min(Math.Min(economic, fresh), TimeSpans.Year), Math.Max(batch, item.ShortestCycle));
    }

    private bool IsServed(LineItem item, double price)
    {
        var comesFirst = item.Item.Goal.HasTargets && (_targetsFit || price == 0);
        if (comesFirst || item.HasPatientCustomers || item.Mean == 0)
        {
            return true;
        }

        // Customers who wait need no stock.
        var cycle = CycleOf(item, price);
        var lot = item.Mean * cycle * NetShare(item);
        var stocked = Math.Max(lot - Floor.Customers.BacklogWhereLeaving(item.Curve, 0.5), 0);
        var costs = item.Item.HoldingCost * stocked * stocked / (2 * lot) + CostOfRun(item, price) / cycle + price * item.Load;
        return item.Stake * item.Mean >= costs;
    }
}
