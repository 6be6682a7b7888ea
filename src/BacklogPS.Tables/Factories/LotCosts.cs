using BacklogPS.Model;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>A stock table may value each lot or warehouse at a cost of its own, while the plan needs one for the item.</summary>
internal static class LotCosts
{
    /// <summary>Gives <paramref name="part"/> the mean cost of its stock, unless an <paramref name="earlier"/> table has a cost.</summary>
    public static void Settle(Record part, Record? earlier, InputNotes notes)
    {
        var valued = part.Counts.FindAll(count => count.Field == StockFields.OnHand && count.Cost is not null);
        if (valued.Count == 0 || part[ItemFields.UnitCost] is not { } entry)
        {
            return;
        }

        var subject = $"{entry.Row!.Table.Name}: '{entry.Heading.Text}'";
        if (earlier?[ItemFields.UnitCost] is { } own)
        {
            part.Replace(own);
            if (valued.Exists(count => Numbers.Exact(count.Cost!.Value) != own.Text))
            {
                notes.Doubt($"{subject} values the stock, and is not used for items that have a cost in {own.Row!.Table.Name}.");
            }
        }
        else if (valued.Exists(count => count.Cost != valued[0].Cost))
        {
            var hasStock = valued.Exists(count => count.Quantity > 0);
            var lots = valued.Select(count => (Cost: count.Cost!.Value, Weight: hasStock ? Math.Max(count.Quantity, 0) : 1))
                .OrderBy(lot => lot);
            part.Replace(entry with { Value = lots.Sum(lot => lot.Cost * lot.Weight) / lots.Sum(lot => lot.Weight), Plus = null });
            notes.Doubt($"{subject} differs between the rows of an item, so the mean cost of its stock is used.");
        }
    }
}
