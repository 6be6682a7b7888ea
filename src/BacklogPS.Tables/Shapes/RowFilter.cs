using System.Text.RegularExpressions;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Shapes;

/// <summary>One entry of -Where: a column's name or number, and the values whose rows are kept. Null or no text is an empty cell.</summary>
internal sealed record RowChoice(string Column, IReadOnlyList<object?> Values);

/// <summary>Passes the rows that have one of the chosen values in each chosen column.</summary>
internal sealed class RowFilter(Table table, IEnumerable<RowChoice> choices)
{
    /// <summary>A column of types has few values. One of order numbers would fill the memory.</summary>
    private const int MostRemembered = 10_000;

    private readonly Test[] _tests = [.. choices.Select(choice => new Test(table.Find(choice.Column, "Where"), choice.Values))];

    public IEnumerable<(int Column, IEnumerable<object?> Values)> Choices =>
        _tests.Select(test => (test.Column, test.Values.AsEnumerable()));

    /// <summary>The argument as it would be typed. Of several choices for a column, the last counts.</summary>
    public static string Typed(Table table, IEnumerable<(int Column, IEnumerable<object?> Values)> choices)
    {
        static string Literal(object? value) => value is bool flag ? (flag ? "$true" : "$false")
            : Cell.Text(value) is var text && Regex.IsMatch(text, "^(0|[1-9][0-9]{0,8})$") ? text
            : Names.Quoted(text);

        var entries = choices.GroupBy(choice => choice.Column).OrderBy(same => same.Key)
            .Select(same => $"{table.ArgumentFor(same.Key)} = {string.Join(", ", same.Last().Values.Select(Literal))}");
        return $"-Where @{{ {string.Join("; ", entries)} }}";
    }

    public bool Chooses(int column) => _tests.Any(test => test.Column == column);

    /// <summary>Every test sees every row, so that each knows its column's values.</summary>
    public bool Passes(TableRow row)
    {
        var passes = true;
        foreach (var test in _tests)
        {
            passes &= test.Passes(row[test.Column] ?? "");
        }

        return passes;
    }

    public BacklogException NothingLeft() =>
        TableErrors.NoData.Because($"No row is left by {this}. {string.Join(" ", _tests.Select(Contents))}");

    /// <summary>Once all rows have been seen, names the values that none has, which may be mistyped.</summary>
    public IEnumerable<string> Doubts() =>
        from test in _tests
        where test.Unmet.Count > 0
        select $"-Where has {Names.Listed(test.Unmet.Select(Cell.Text))}, which no row has. {Contents(test)}";

    public override string ToString() => Typed(table, Choices);

    private string Contents(Test test) => $"'{table.LabelOf(test.Column)}' has {Names.Listed(test.Met.Keys.Select(Cell.Text))}.";

    private sealed class Test(int column, IReadOnlyList<object?> values)
    {
        private readonly (object? Value, Func<object, bool> Matches)[] _matchers = [.. values.Select(value => (value, MatcherFor(value)))];

        public int Column => column;

        public IReadOnlyList<object?> Values => values;

        public Dictionary<object, bool> Met { get; } = [];

        public List<object?> Unmet { get; } = [.. values];

        public bool Passes(object cell) => Met.TryGetValue(cell, out var passes) ? passes : Judge(cell);

        /// <summary>Text matches whatever its case, with * and ? as wildcards. A whole number also matches 0601 and 601.0.</summary>
        private static Func<object, bool> MatcherFor(object? value)
        {
            var wanted = Names.Tidy(Cell.Text(value));
            var pattern = Regex.IsMatch(wanted, "^[1-9][0-9]*$")
                ? $"0*{wanted}([.,]0{{1,2}})?"
                : Regex.Escape(wanted).Replace(@"\*", ".*").Replace(@"\?", ".");
            var whole = new Regex($"^{pattern}$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
            return value is bool flag
                ? cell => (cell is "" ? false : Cell.YesOrNo(cell)) == flag
                : cell => whole.IsMatch(Names.Tidy(Cell.Text(cell)));
        }

        private bool Judge(object cell)
        {
            var matching = Array.FindAll(_matchers, matcher => matcher.Matches(cell));
            Array.ForEach(matching, matcher => Unmet.Remove(matcher.Value));
            if (Met.Count < MostRemembered)
            {
                Met[cell] = matching.Length > 0;
            }

            return matching.Length > 0;
        }
    }
}
