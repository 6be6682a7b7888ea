using System.Text.RegularExpressions;

namespace BacklogPS.Tables;

/// <summary>Which columns hold the waits, the outcomes and the numbers of quotes. Where two could, it asks.</summary>
internal sealed class QuoteLayout
{
    private static readonly Regex CountName = new(
        "^(sumof)?(n|quotes|quotecount|frequency|freq|cases|count(of.*)?|(number|no)of(quotes|cases|customers)|anzahl(von.*)?)$");

    private static readonly Regex TimeUnit = new("^((second|minute|min|hour|hr|day|week|wk|month)s?|[hdwm])$", RegexOptions.IgnoreCase);

    private static readonly HashSet<string> WaitWords = Names.Set(
        "wait waited waiting lead leadtime delay days weeks hours minutes seconds lieferzeit wartezeit délai");

    private static readonly HashSet<string> AgeWords = Names.Set("open old age ago since");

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
        Wait = wait ?? WaitAmong(_columns.FindAll(column => !taken.Contains(column.Index) && !IsAge(column.Name)));
        Count = _columns.Find(
            column => column.IsNumeric && CountName.IsMatch(column.Key) && column.Index != Wait && column.Index != Outcome)?.Index;
    }

    public int Wait { get; }

    /// <summary>Null if the file has <see cref="Tallies"/> instead.</summary>
    public int? Outcome { get; }

    /// <summary>In a summary with a row for each wait and outcome, the number of quotes.</summary>
    public int? Count { get; }

    /// <summary>In a summary with a row for each wait, the numbers of quotes won and lost.</summary>
    public (int Ordered, int Lost)? Tallies { get; }

    /// <summary>A column that gives the waits different units, if there is one.</summary>
    public ColumnProfile? MixedUnits => _columns.Find(
        column => column.Kinds is var kinds && kinds.All(TimeUnit.IsMatch) && kinds.Any(unit => !TimeUnits.AreSame(unit, kinds[0])));

    public static bool IsExpectedName(string name) => IsWaitName(name) || (Outcomes.IsOutcomeName(name) && !Outcomes.IsOutcome(name));

    public override string ToString()
    {
        int?[] counts = Tallies is var (ordered, lost) ? [ordered, lost] : [Count];
        return $"Waits in '{_table.LabelOf(Wait)}'" + (Outcome is { } outcome ? $"; outcomes in '{_table.LabelOf(outcome)}'" : "")
            + (counts[0] is null ? "." : $"; numbers of quotes in {Names.Listed(counts.OfType<int>().Select(_table.LabelOf))}.");
    }

    private static bool IsWaitName(string? name) => name is not null && Names.Words(name).Any(WaitWords.Contains) && !IsAge(name);

    /// <summary>How old a quote is, and how long it stands, are counted in days too.</summary>
    private static bool IsAge(string? name) => Names.Key(name ?? "").Contains("valid") || Names.Words(name ?? "").Any(AgeWords.Contains);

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
        column => column.IsNumeric && (column.Name is null || ColumnWords.CouldBeAmount(column.Name))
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
