using System.Text.RegularExpressions;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Quotes;

/// <summary>Which columns hold the waits, the outcomes and the numbers of quotes. Where two could, it asks.</summary>
internal sealed class QuoteLayout
{
    private static readonly Regex CountName = new(
        "^(sumof)?(n|quotes|quotecount|frequency|freq|cases|count|(count|number|no)ofquotes)$");

    /// <summary>What a pivot table calls its counts. In a log, the same names are the size of an order.</summary>
    private static readonly Regex PivotCountName = new("^(countof.+|(number|no)of(cases|customers)|anzahl(von.+)?)$");

    private static readonly Regex TimeUnit = new("^((second|minute|min|hour|hr|day|week|wk|month)s?|[hdwm])$", RegexOptions.IgnoreCase);
    private static readonly HashSet<string> WaitWords = Names.Set("wait waited waiting lead leadtime delay lieferzeit wartezeit délai");
    private static readonly HashSet<string> DurationWords = Names.Set("days weeks hours minutes seconds");
    private static readonly HashSet<string> AgeWords = Names.Set("age ago since");

    private readonly Table _table;
    private readonly List<ColumnProfile> _columns;

    public QuoteLayout(Table table, QuoteOptions chosen)
    {
        _table = table;
        _columns = ColumnProfile.AllOf(table)
            .FindAll(column => !column.IsEmpty && !column.IsDate && (column.Name is not null || !table.HasHeader));
        var wait = chosen.WaitColumn is { } waitName ? table.Find(waitName, "WaitColumn") : (int?)null;
        var others = _columns.FindAll(column => column.Index != wait && !IsWaitName(column.Name));
        Tallies = chosen is { OutcomeColumn: null, LostValues.Count: 0, OrderedValues.Count: 0 } ? TalliesAmong(others) : null;
        Outcome = chosen.OutcomeColumn is { } outcomeName ? table.Find(outcomeName, "OutcomeColumn")
            : Tallies is null ? OutcomeAmong(others, chosen)
            : null;
        int?[] taken = [Outcome, Tallies?.Ordered, Tallies?.Lost];
        Wait = wait ?? WaitAmong(_columns.FindAll(column => !taken.Contains(column.Index) && !IsValidity(column.Name)));
        Count = (NumbersNamed(CountName) ?? (IsSummary ? NumbersNamed(PivotCountName) : null))?.Index;
    }

    public int Wait { get; }

    /// <summary>Null if the file has <see cref="Tallies"/> instead.</summary>
    public int? Outcome { get; }

    /// <summary>In a summary with a row for each wait and outcome, the number of quotes.</summary>
    public int? Count { get; }

    /// <summary>In a summary with a row for each wait, the numbers of quotes won and lost.</summary>
    public (int Ordered, int Lost)? Tallies { get; }

    /// <summary>Whether no wait comes twice with the same outcome.</summary>
    private bool IsSummary => _table.Sample.Where(row => Cell.IsNumber(row[Wait]))
        .GroupBy(row => (row[Wait], Outcome is { } outcome ? row[outcome] : null)).All(rows => rows.Count() == 1);

    public static bool IsExpectedName(string name) => IsWaitName(name) || (Outcomes.IsOutcomeName(name) && !Outcomes.IsOutcome(name));

    public IEnumerable<string> Doubts(QuoteOptions chosen)
    {
        if (chosen.WaitColumn is null && IsAge(_table.NameOf(Wait)))
        {
            yield return $"'{_table.LabelOf(Wait)}' is taken as the wait, but may be the age of the quote. "
                + "Confirm or change that with -WaitColumn.";
        }

        if (_columns.Find(HasMixedUnits) is { } units)
        {
            yield return $"'{_table.LabelOf(units.Index)}' has {Names.Listed(units.Kinds)}, but waits are not converted. "
                + "Put them in one unit.";
        }

        if (Tallies is var (ordered, lost) && !IsSummary)
        {
            yield return $"'{_table.LabelOf(ordered)}' and '{_table.LabelOf(lost)}' are taken as numbers of quotes. "
                + "If they are quantities, add a column of outcomes.";
        }
        else if (Tallies is null && Count is null && NumbersNamed(PivotCountName) is { } unused)
        {
            yield return $"Each row counts as one quote. If '{unused.Name}' is a number of quotes, name it Count.";
        }
    }

    public override string ToString()
    {
        int?[] counts = Tallies is var (ordered, lost) ? [ordered, lost] : [Count];
        return $"Waits in '{_table.LabelOf(Wait)}'" + (Outcome is { } outcome ? $"; outcomes in '{_table.LabelOf(outcome)}'" : "")
            + (counts[0] is null ? "." : $"; numbers of quotes in {Names.Listed(counts.OfType<int>().Select(_table.LabelOf))}.");
    }

    private static bool IsWaitName(string? name) => !IsValidity(name) && !IsAge(name)
        && Names.Words(name ?? "").Any(word => WaitWords.Contains(word) || DurationWords.Contains(word));

    /// <summary>How long a quote stands is counted in days too.</summary>
    private static bool IsValidity(string? name) => Names.Key(name ?? "").Contains("valid");

    /// <summary>Days Open and Days since quote, but not Wait since order.</summary>
    private static bool IsAge(string? name) => Names.Words(name ?? "") is var words
        && !words.Any(WaitWords.Contains) && (words.Any(AgeWords.Contains) || words is [.., "open" or "old"]);

    /// <summary>Single letters are also sizes and grades, so they need a header that says they are units.</summary>
    private static bool HasMixedUnits(ColumnProfile column) => column.Kinds is var kinds
        && kinds.All(TimeUnit.IsMatch) && kinds.Any(unit => !TimeUnits.AreSame(unit, kinds[0]))
        && (ColumnWords.IsKind(column.Name) || kinds.Any(unit => unit.Length > 1));

    private static (int Ordered, int Lost)? TalliesAmong(List<ColumnProfile> columns)
    {
        List<ColumnProfile> Meaning(bool isLost) => columns.FindAll(
            column => column.IsNumeric && !column.Kinds.All(Outcomes.IsOutcome) && Outcomes.Meaning(column.Name ?? "") == isLost);

        var hasOutcomes = columns.Any(
            column => column.Kinds.All(Outcomes.IsOutcome) || (column.IsText && column.Mostly(Outcomes.IsOutcome)));
        return !hasOutcomes && Meaning(isLost: false) is [var ordered] && Meaning(isLost: true) is [var lost]
            ? (ordered.Index, lost.Index)
            : null;
    }

    private ColumnProfile? NumbersNamed(Regex name) =>
        _columns.Find(column => column.IsNumeric && name.IsMatch(column.Key) && column.Index != Wait && column.Index != Outcome);

    private int OutcomeAmong(List<ColumnProfile> columns, QuoteOptions chosen)
    {
        var given = chosen.LostValues.Concat(chosen.OrderedValues);
        return Choose(
            "the outcome", "OutcomeColumn", columns,
            column => Outcomes.IsOutcomeName(column.Name) && column.Mostly(Outcomes.IsOutcome),
            column => column.IsText && column.Mostly(Outcomes.IsOutcome),
            column => column.Mostly(cell => given.Contains(Cell.Text(cell), Names.ItemComparer) || Outcomes.IsOutcome(cell)),
            column => Outcomes.IsOutcomeName(column.Name) && column.IsText,
            column => column.IsText);
    }

    private int WaitAmong(List<ColumnProfile> columns) => Choose(
        "the wait", "WaitColumn", columns,
        column => IsWaitName(column.Name),
        column => column.IsNumeric && (column.Name is null || ColumnWords.CouldBeAmount(column.Name) || IsAge(column.Name))
            && !ColumnWords.IsQuantity(column.Name));

    /// <summary>The one column that passes the first test that any column passes.</summary>
    private int Choose(string role, string parameter, List<ColumnProfile> columns, params Predicate<ColumnProfile>[] tests)
    {
        var candidates = tests.Select(columns.FindAll).FirstOrDefault(found => found.Count > 0) ?? throw TableErrors.ColumnNotFound.Because(
            $"None of {Names.Listed(_table.Columns.Select(_table.LabelOf))} looks like {role}. Name it with -{parameter}.");
        return candidates.Count == 1
            ? candidates[0].Index
            : throw _table.Ambiguous(candidates.ConvertAll(column => column.Index), role, parameter);
    }
}
