using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Scenarios;

/// <summary>
/// Finds the total among rows that come one at a time. Its label is no proof, since Total is also a brand, so it must also add
/// up the rows above it: all of them, or those since the last total.
/// </summary>
internal sealed class TotalRows(Action<string> warn)
{
    /// <summary>A sheet is exported as it is shown, so a sum and its terms are each rounded.</summary>
    private const double Rounding = 0.01;

    /// <summary>The columns whose sums mean something, so that a total keeps them.</summary>
    private static readonly Column[] Summed = [Column.LowDemand, Column.HighDemand, Column.Capacity];

    /// <summary>Labels of totals that may as well name a case to try, with the same demand as the row above.</summary>
    private static readonly HashSet<string> EverydayWords = Names.Set("average result ergebnis");

    private readonly double[] _all = new double[Summed.Length];
    private readonly double[] _group = new double[Summed.Length];

    /// <summary>Whether the next row is a total. Either way, one that is labelled so gets a warning.</summary>
    public bool LeaveOut(ScenarioRow row)
    {
        var label = row.Label?.Trim();
        if (Totals.IsLabel(label) && !EverydayWords.Contains(Names.Key(label!)))
        {
            if (AddsUp(row, _all) || AddsUp(row, _group))
            {
                warn($"The row '{label}' adds up the rows above it, and is left out. If it is a product, give it another name.");
                Array.Clear(_group, 0, _group.Length);
                return true;
            }

            warn($"The row '{label}' does not add up the rows above it, so it is read as a product. If it is a total, leave it out.");
        }

        for (var index = 0; index < Summed.Length; index++)
        {
            var amount = row.NumberIfReadable(Summed[index]) ?? 0;
            _all[index] += amount;
            _group[index] += amount;
        }

        return false;
    }

    private static bool AddsUp(ScenarioRow row, double[] sums)
    {
        var pairs = Summed.Select((column, index) => (Own: row.NumberIfReadable(column) ?? 0, Sum: sums[index]));
        var given = pairs.Where(pair => pair.Own > 0).ToList();
        return given.Count > 0 && given.All(pair => Math.Abs(pair.Own - pair.Sum) <= Rounding * pair.Sum);
    }
}
