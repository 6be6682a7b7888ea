using BacklogPS.Planning.Scheduling.Valuation;
using BacklogPS.Simulation;

namespace BacklogPS.Planning.Scheduling.Search;

/// <summary>Draws quantities that are worth trying: near the economic lot, or just enough for some customer orders.</summary>
internal sealed class LotSizes(LineValuation line, RunList runs, RandomStream random)
{
    private readonly RunPicker _pick = new(runs, random);

    /// <summary>About what lasts for one economic cycle from an hour, or what the next customer orders lack. It may be 0.</summary>
    public double ForNewRun(int item, int after, double start)
    {
        var (valuation, made) = (line.Items[item], MadeUntil(item, runs[after].Rank));
        if (valuation.Book.MostNeeded > made && (valuation.IsMadeToOrder || _pick.Chance(0.3)))
        {
            return valuation.Item.RoundUp(NextNeed(valuation, made, _pick.Chance(0.7) ? 0 : _pick.Below(4)) - made);
        }

        var (closing, days) = (valuation.Closing, line.Problem.Days);
        var time = Math.Min(line.Problem.Hours.TimeOf(start), days);
        var lacking = closing.Reserve + valuation.Item.BuiltAhead - made - valuation.SurplusAt(_pick.Chance(0.7) ? time : days);
        var quantity = Math.Max(lacking + closing.Lot, closing.Lot / 4) * _pick.Scale(0.5, 1.5);
        var room = Math.Max(line.Problem.LastHour * valuation.Item.UnitsPerHour, closing.Lot) * _pick.Scale(0.05, 2);
        return quantity > 0 ? valuation.Item.RoundUp(Math.Min(quantity, room)) : 0;
    }

    /// <summary>A larger or smaller quantity for a run. It may be 0.</summary>
    public double Changed(int run)
    {
        var (valuation, quantity) = (line.Items[runs[run].Item], runs[run].Quantity);
        var item = valuation.Item;
        if (valuation.Book.MostNeeded > 0 && _pick.Chance(valuation.IsMadeToOrder ? 0.7 : 0.1))
        {
            var lacking = valuation.Book.MostNeeded - MadeUntil(runs[run].Item, double.PositiveInfinity);
            return quantity + lacking > valuation.Book.Slack ? item.RoundUp(quantity + lacking) : 0;
        }

        var change = Math.Max(quantity * _pick.Scale(0.01, 0.7), item.Step);
        return _pick.Chance(0.5) ? item.RoundUp(quantity + change) : item.Round(quantity - change);
    }

    /// <summary>The first or the last part of a run, to be kept while the rest is made at another time. It may be 0.</summary>
    public double Part(int run, bool isFirstPart)
    {
        var (valuation, quantity) = (line.Items[runs[run].Item], runs[run].Quantity);
        var (item, before) = (valuation.Item, MadeUntil(runs[run].Item, runs[run].Rank) - quantity);
        if (valuation.Book.MostNeeded > before && (valuation.IsMadeToOrder || _pick.Chance(0.3)))
        {
            var cut = NextNeed(valuation, before + random.Uniform() * quantity, 0) - before;
            if (cut < quantity - valuation.Book.Slack && cut > 0)
            {
                return isFirstPart ? item.RoundUp(cut) : item.RoundDown(quantity - cut);
            }
        }

        return item.Round(quantity - Math.Max(quantity * _pick.Scale(0.02, 0.9), item.Step));
    }

    /// <summary>What must be made in all for the first order that is not yet covered, or for one some places after it.</summary>
    private static double NextNeed(ItemValuation valuation, double made, int further)
    {
        var book = valuation.Book;
        for (var order = 0; order < book.Orders.Length; order++)
        {
            if (book.NeededFor(order) > made + book.Slack && further-- == 0)
            {
                return book.NeededFor(order);
            }
        }

        return book.MostNeeded;
    }

    private double MadeUntil(int item, double rank)
    {
        var made = 0.0;
        foreach (var run in runs.Of(item))
        {
            made += runs[run].Rank <= rank ? runs[run].Quantity : 0;
        }

        return made;
    }
}
