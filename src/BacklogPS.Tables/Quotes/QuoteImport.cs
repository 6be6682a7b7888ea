using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Quotes;

/// <summary>Reads a table with a wait and an outcome in each row, or a summary of one.</summary>
internal static class QuoteImport
{
    private const int MostQuotesInRow = 1_000_000;

    /// <summary>Holds the quotes back until the whole file is read, since a late row can show that none of them can be trusted.</summary>
    public static List<Quote> Read(Func<Stream> open, TableOptions options, QuoteOptions chosen, IImportLog log)
    {
        var table = new Table(open, options, QuoteLayout.IsExpectedName, log);
        var layout = new QuoteLayout(table, chosen);
        log.Detected(layout.ToString());
        foreach (var doubt in layout.Doubts(chosen))
        {
            log.Warn(doubt);
        }

        var outcomes = layout.Outcome is { } outcome ? new Outcomes(table, outcome, chosen.LostValues, chosen.OrderedValues) : null;
        var quotes = new List<Quote>();
        table.ReadEach(row =>
        {
            // An outcome in words is no sum, so there Total is a customer's name.
            if (layout is not { Count: null, Outcome: { } own } || Cell.IsNumber(row[own]))
            {
                row.RequireNoTotal();
            }

            var wait = Require.NonNegative(table.Numbers.Required(row, layout.Wait), table.LabelOf(layout.Wait));
            int Whole(double count, int column) => Require.Count(count, table.LabelOf(column), 0, MostQuotesInRow);

            // A pivot table leaves a count of none empty.
            IEnumerable<Quote> Tally(int column, bool isLost) =>
                Enumerable.Repeat(new Quote(wait, isLost), Whole(table.Numbers.Read(row, column) ?? 0, column));

            quotes.AddRange(layout.Tallies is var (ordered, lost)
                ? Tally(ordered, isLost: false).Concat(Tally(lost, isLost: true))
                : Enumerable.Repeat(
                    new Quote(wait, outcomes!.IsLost(row[layout.Outcome!.Value])),
                    layout.Count is { } count ? Whole(table.Numbers.Required(row, count), count) : 1));
        });
        log.Detected($"{quotes.Count} quotes, of which {quotes.Count(quote => quote.Lost)} were lost.");
        return quotes;
    }
}
