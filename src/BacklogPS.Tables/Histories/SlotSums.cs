namespace BacklogPS.Tables.Histories;

/// <summary>
/// One item's quantities, summed by slot. Entries wait in a short list and are then posted together to pages of neighbouring slots.
/// So lines in random order do not each wait for main memory, and a rare item needs no pages at all.
/// </summary>
internal sealed class SlotSums
{
    private const int PageSize = 32;
    private const int MostWaiting = 64;

    private readonly Dictionary<int, double[]> _pages = [];
    private readonly List<(int Slot, double Quantity)> _waiting = [];

    public void Add(int slot, double quantity)
    {
        _waiting.Add((slot, quantity));
        if (_waiting.Count == MostWaiting)
        {
            Post();
        }
    }

    /// <summary>Adds each quantity from one slot to another, times a sign, to its place among <paramref name="totals"/>.</summary>
    public void AddTo(double[] totals, int first, int last, Func<int, int> placeOf, int sign)
    {
        void Take(int slot, double quantity)
        {
            if (slot >= first && slot <= last && quantity != 0)
            {
                totals[placeOf(slot)] += sign * quantity;
            }
        }

        foreach (var page in _pages)
        {
            for (var place = 0; place < PageSize; place++)
            {
                Take(page.Key * PageSize + place, page.Value[place]);
            }
        }

        _waiting.ForEach(entry => Take(entry.Slot, entry.Quantity));
    }

    private void Post()
    {
        foreach (var (slot, quantity) in _waiting)
        {
            if (!_pages.TryGetValue(slot / PageSize, out var page))
            {
                _pages[slot / PageSize] = page = new double[PageSize];
            }

            page[slot % PageSize] += quantity;
        }

        _waiting.Clear();
    }
}
