namespace BacklogPS.Tables;

/// <summary>Reads a table with a wait and an outcome in each row.</summary>
internal static class QuoteImport
{
    private const int MostQuotesInRow = 1_000_000;

    /// <summary>A summary has one row for many quotes with the same wait and outcome.</summary>
    private static readonly HashSet<string> CountWords = Names.Set("count n quotes quotecount numberofquotes frequency freq cases");

    private static readonly HashSet<string> WaitWords = Names.Set(
        "wait waited waiting lead leadtime delay days weeks hours minutes seconds lieferzeit wartezeit délai");

    /// <summary>Holds the quotes back until the whole file is read, since a late row can show that none of them can be trusted.</summary>
    public static List<Quote> Read(Func<Stream> open, TableOptions options, QuoteOptions chosen, IImportLog log)
    {
        var table = new Table(open, options, name => IsWaitName(name) || (Outcomes.IsOutcomeName(name) && !Outcomes.IsOutcome(name)), log);
        var columns = ColumnProfile.AllOf(table)
            .FindAll(column => !column.IsEmpty && !column.IsDate && (column.Name is not null || !table.HasHeader));
        var wait = chosen.WaitColumn is { } waitName ? table.Find(waitName, "WaitColumn") : (int?)null;
        var outcome = chosen.OutcomeColumn is { } outcomeName ? table.Find(outcomeName, "OutcomeColumn") : Choose(
            table, "the outcome", "OutcomeColumn", columns.FindAll(column => column.Index != wait && !IsWaitName(column.Name)),
            column => Outcomes.IsOutcomeName(column.Name) && column.Mostly(Outcomes.IsOutcome),
            column => column.IsText && column.Mostly(Outcomes.IsOutcome),
            column => column.Mostly(
                cell => chosen.LostValues.Concat(chosen.OrderedValues).Contains(Cell.Text(cell), Names.ItemComparer)
                    || Outcomes.IsOutcome(cell)),
            column => Outcomes.IsOutcomeName(column.Name) && column.IsText,
            column => column.IsText);
        wait ??= Choose(
            table, "the wait", "WaitColumn", columns.FindAll(column => column.Index != outcome && !IsValidity(column.Name)),
            column => IsWaitName(column.Name),
            column => column.IsNumeric && (column.Name is null || ColumnWords.CouldBeAmount(column.Name))
                && !ColumnWords.IsQuantity(column.Name));
        var count = columns.Find(
            column => column.IsNumeric && CountWords.Contains(column.Key) && column.Index != wait && column.Index != outcome);
        log.Detected(
            $"Waits in '{table.LabelOf(wait.Value)}'; "
            + $"outcomes in '{table.LabelOf(outcome)}'{(count is null ? "" : $"; numbers of quotes in '{count.Name}'")}.");

        var (outcomes, quotes) = (new Outcomes(table, outcome, chosen.LostValues, chosen.OrderedValues), new List<Quote>());
        table.ReadEach(row =>
        {
            double Number(int column) => Require.NonNegative(table.Numbers.Required(row, column), table.LabelOf(column));

            row.RequireNoTotal();
            var quote = new Quote(Number(wait.Value), outcomes.IsLost(row[outcome]));
            quotes.AddRange(
                Enumerable.Repeat(quote, count is null ? 1 : Require.Count(Number(count.Index), count.Name!, 0, MostQuotesInRow)));
        });
        log.Detected($"{quotes.Count} quotes, of which {quotes.Count(quote => quote.Lost)} were lost.");
        return quotes;
    }

    private static bool IsWaitName(string? name) => name is not null && Names.Words(name).Any(WaitWords.Contains) && !IsValidity(name);

    /// <summary>How long a quote stands is counted in days too.</summary>
    private static bool IsValidity(string? name) => Names.Key(name ?? "").Contains("valid");

    /// <summary>The one column that passes the first test that any column passes.</summary>
    private static int Choose(
        Table table, string role, string parameter, List<ColumnProfile> columns, params Predicate<ColumnProfile>[] tests)
    {
        var candidates = tests.Select(columns.FindAll).FirstOrDefault(found => found.Count > 0) ?? throw TableErrors.ColumnNotFound.Because(
            $"None of {Names.Listed(table.Columns.Select(table.LabelOf))} looks like {role}. Name it with -{parameter}.");
        return candidates.Count == 1
            ? candidates[0].Index
            : throw table.Ambiguous(candidates.ConvertAll(column => column.Index), role, parameter);
    }
}
