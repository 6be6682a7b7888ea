namespace BacklogPS.Tables;

/// <summary>Sorts named values into a row. It remembers each name, and warns once about one that looks misspelt.</summary>
internal sealed class HeaderMap(Action<string> warn)
{
    private readonly Dictionary<string, (Column? Column, Column? NearMiss)> _seen = [];

    public void Place(ScenarioRow row, string header, object? value)
    {
        if (!_seen.TryGetValue(header, out var meaning))
        {
            var column = Columns.Named(header);
            _seen[header] = meaning = (column, column is null ? Columns.NearMiss(header) : null);
            if (meaning.NearMiss is { } meant)
            {
                warn($"The column '{header}' is ignored. Is it meant to be {meant}?");
            }
        }

        if (meaning.Column is { } known)
        {
            row.Add(known, value, header);
            return;
        }

        row.AddOther(value);
        if (meaning.NearMiss is { } near)
        {
            (row.NearMisses ??= []).Add((header, near));
        }
    }
}
