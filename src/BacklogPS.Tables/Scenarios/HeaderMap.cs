namespace BacklogPS.Tables.Scenarios;

/// <summary>Sorts named values into a row. It remembers each name, and warns once about a column that looks like a slip.</summary>
internal sealed class HeaderMap(Action<string> warn)
{
    private readonly Dictionary<string, (Column? Column, Column? NearMiss)> _seen = [];
    private readonly HashSet<Column> _hadPercent = [];
    private bool _areResults;

    public void Place(ScenarioRow row, string header, object? value)
    {
        if (!_seen.TryGetValue(header, out var meaning))
        {
            var column = Columns.Named(header);
            _areResults |= column == Column.HedgingPoint;
            var near = column is null ? Columns.NearMiss(header) ?? (_areResults ? null : Columns.TargetFor(header)) : null;
            _seen[header] = meaning = (column, near);
            if (meaning.NearMiss is { } meant)
            {
                warn($"The column '{header}' is ignored. Is it meant to be {meant}?");
            }
        }

        if (meaning.Column is { } known)
        {
            if (value is string { Length: > 0 } text && text[text.Length - 1] == '%' && Columns.IsAmount(known) && _hadPercent.Add(known))
            {
                warn($"'{header}' has {Cell.Shown(text)}, but is an amount and not a share of anything: 20% is read as 0.2. "
                    + "Write it in units, money or time.");
            }

            row.Add(known, value, header);
            return;
        }

        row.AddOther(value);
        if (meaning.NearMiss is { } missed)
        {
            (row.NearMisses ??= []).Add((header, missed));
        }
    }
}
