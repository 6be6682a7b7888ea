using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Histories;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>The user's own forecasts, read like sales, for just the items and dates that they have a figure for.</summary>
internal sealed class ForecastBook
{
    private readonly Dictionary<string, List<KnownDemand>> _byName = new(Names.ItemComparer);
    private readonly PlanFrame _frame;
    private readonly InputNotes _notes;

    public ForecastBook(FactoryInputs inputs, PlanFrame frame, GivenTables tables)
    {
        (_frame, _notes) = (frame, tables.Notes);
        foreach (var file in tables.Workbooks.For(PlanTables.Forecast))
        {
            Add(file.Label, file.Read(() => ForecastFile.Read(file, frame, tables)));
        }

        static SparseHistory AllGiven(DemandHistory history) => new(history, [.. history.Quantity.Select(_ => true)]);
        var given = inputs.Tables[PlanTables.Forecast].Histories;
        tables.Account.AddHistories(PlanTables.Forecast, given.Count);
        Add("Forecast", given.ConvertAll(AllGiven));
    }

    public IReadOnlyCollection<string> Items => _byName.Keys;

    public IReadOnlyList<KnownDemand> For(string name) =>
        _byName.TryGetValue(NameIndex.KeyOf(name), out var known) ? [.. known.OrderBy(one => one.Dates.First)] : [];

    private void Add(string source, List<SparseHistory> forecasts)
    {
        if (forecasts.Exists(forecast => forecast.History is { Start: null } or { Period: null }))
        {
            throw ModelErrors.MissingValue.Because($"{source}: A forecast needs dates, with their years.");
        }

        // Beside weekly or monthly sales, dates that all begin such a period stand for the whole of it.
        var days = forecasts.SelectMany(
            forecast => ForecastFile.GivenIn(forecast).Select(period => forecast.History.StartOf(period)!.Value));
        var standForPeriods = days.All(day => _frame.StartOf(_frame.PeriodOf(day)) == day);
        foreach (var forecast in forecasts)
        {
            var history = forecast.History;
            KnownDemand FigureIn(int period) => new(DatesOf(history, period, standForPeriods), history.Quantity[period]);
            Add(source, history.Name ?? "Forecast", [.. ForecastFile.GivenIn(forecast).Select(FigureIn)]);
        }
    }

    private DateRange DatesOf(DemandHistory history, int period, bool standsForPeriod)
    {
        var first = history.StartOf(period)!.Value;
        return standsForPeriod && history.Period < _frame.Period
            ? _frame.DatesOf(_frame.PeriodOf(first))
            : new DateRange(first, history.StartOf(period + 1)!.Value.AddDays(-1));
    }

    private void Add(string source, string name, List<KnownDemand> figures)
    {
        var ahead = figures.FindAll(figure => figure.Dates.Last >= _frame.Start);
        if (figures.Count > 0 && ahead.Count == 0)
        {
            var start = Wording.Date(_frame.Start);
            _notes.Add(name, ProblemKind.DoubtfulInput, $"{source}: Its forecast ends before the plan starts, on {start}.");
        }

        if (ahead.RemoveAll(figure => figure.Quantity < 0) > 0)
        {
            _notes.Add(name, ProblemKind.BadRow, $"{source}: Its forecast has negative figures, which are left out.");
        }

        var known = _byName.TryGetValue(NameIndex.KeyOf(name), out var earlier) ? earlier : _byName[NameIndex.KeyOf(name)] = [];
        if (known.RemoveAll(old => ahead.Exists(figure => figure.Dates.Overlaps(old.Dates))) > 0)
        {
            _notes.Add(name, ProblemKind.DoubtfulInput, $"{source}: An earlier forecast covers some of the same dates. This one counts.");
        }

        known.AddRange(ahead);
    }
}
