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
            _seen[header] = meaning = MeaningOf(header);
        }

        if (meaning.Column is { } known)
        {
            if (Percentages.IsPercent(value) && Columns.IsAmount(known) && _hadPercent.Add(known))
            {
                warn(Percentages.Warning($"'{header}'", value));
            }

            row.Add(known, value, header);
            return;
        }

        row.AddOther(value);
        row.IsFitted |= header == nameof(DemandModel.FittedVariance) && value is not (null or "");
        if (meaning.NearMiss is { } missed)
        {
            (row.NearMisses ??= []).Add((header, missed));
        }
    }

    private (Column? Column, Column? NearMiss) MeaningOf(string header)
    {
        if (Columns.Named(header) is { } column)
        {
            _areResults |= column == Column.HedgingPoint;
            return (column, null);
        }

        if (PlanOnlyColumns.Named(header) is { } planned)
        {
            warn($"The column '{header}' is ignored: a scenario has no place for it. New-StockPlan reads it, as {planned}.");
            return (null, null);
        }

        var meant = Columns.NearMiss(header) ?? (_areResults ? null : Columns.TargetFor(header));
        if (meant is not null)
        {
            warn($"The column '{header}' is ignored. Is it meant to be {meant}?");
        }

        return (null, meant);
    }
}
