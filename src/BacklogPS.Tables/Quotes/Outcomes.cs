using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Quotes;

/// <summary>
/// Reads whether a customer was lost. Words such as won and lost speak for themselves; yes and no need the column's name.
/// </summary>
internal sealed class Outcomes
{
    private static readonly HashSet<string> LostWords = Names.Set(
        "lost lose loss abandoned abandon cancelled canceled defected declined rejected refused left balked reneged walked hang hangup "
        + "verloren abgelehnt perdu perdido");

    private static readonly HashSet<string> OrderedWords = Names.Set(
        "won win ordered order accepted converted bought purchased sold sale booked served answered confirmed gewonnen bestellt "
        + "angenommen gagné ganado");

    private static readonly HashSet<string> NeutralWords = Names.Set("outcome result status decision ergebnis");
    private static readonly HashSet<string> Negations = Names.Set("no not non never didn nicht kein");

    private readonly string _label;
    private readonly bool? _yesMeansLost;
    private readonly Dictionary<string, bool> _given = [];

    /// <summary>With only one of the two lists given, the column's one other value, if there is just one, is the opposite.</summary>
    public Outcomes(Table table, int column, IReadOnlyList<string> lostValues, IReadOnlyList<string> orderedValues)
    {
        _label = table.LabelOf(column);
        _yesMeansLost = lostValues.Count + orderedValues.Count == 0 ? Meaning(_label) : null;
        foreach (var (value, isLost) in lostValues.Select(value => (value, true)).Concat(orderedValues.Select(value => (value, false))))
        {
            _given[KeyOf(value)] = _given.TryGetValue(KeyOf(value), out var earlier) && earlier != isLost
                ? throw ModelErrors.ConflictingValues.Because($"'{value}' is in both -LostValue and -OrderedValue. Keep it in one.")
                : isLost;
        }

        if (lostValues.Count == 0 != (orderedValues.Count == 0))
        {
            var present = table.Rows()
                .Where(row => row.Filled > 1 && !row.IsTotal)
                .Select(row => KeyOf(row[column]))
                .Where(key => key.Length > 0).Distinct().ToList();
            var others = present.FindAll(key => !_given.ContainsKey(key));
            if (others.Count == 1 && present.Count > 1)
            {
                _given[others[0]] = lostValues.Count == 0;
            }
        }
    }

    public static bool IsOutcomeName(string? name) =>
        name is not null && !ColumnWords.IsLabel(name)
            && Names.Words(name).Any(word => LostWords.Contains(word) || OrderedWords.Contains(word) || NeutralWords.Contains(word));

    public static bool IsOutcome(object cell) => Cell.YesOrNo(cell) is not null || Meaning(Cell.Text(cell)) is not null;

    public bool IsLost(object? cell)
    {
        var answer = Cell.YesOrNo(cell);
        return cell is null ? throw ModelErrors.MissingValue.Because($"{_label} is empty.")
            : _given.TryGetValue(KeyOf(cell), out var given) ? given
            : answer is not null ? answer == (_yesMeansLost ?? throw TableErrors.AmbiguousOutcome.Because(
                $"{_label} has {Cell.Shown(cell)}, and its name does not say whether that is an order or a loss. "
                + $"Give the value that means lost, such as -LostValue {Names.Quoted(Cell.Text(cell))}, "
                + "or the other with -OrderedValue.").EndingFile())
            : Meaning(Cell.Text(cell)) ?? throw ModelErrors.UnreadableValue.Because(
                $"{_label} has {Cell.Shown(cell)}, which is neither an order nor a loss. If it is one, "
                + "add it to -LostValue or -OrderedValue.");
    }

    private static string KeyOf(object? cell) => Cell.YesOrNo(cell)?.ToString() ?? Names.Tidy(Cell.Text(cell)).ToUpperInvariant();

    /// <summary>
    /// Whether some words mean a loss or an order; null if they mean neither or both. "Order lost" is a loss, "order status" is neither.
    /// </summary>
    public static bool? Meaning(string text)
    {
        var words = Names.Words(text);
        var isLost = words.Any(LostWords.Contains);
        var isOrdered = words.Any(
            word => OrderedWords.Contains(word) && !(word is "order" or "sale" && words.Length > 1 && !words.Any(Negations.Contains)));
        return isLost == isOrdered ? null : isLost != words.Any(Negations.Contains);
    }
}
