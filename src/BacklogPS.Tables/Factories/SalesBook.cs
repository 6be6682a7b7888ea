using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Histories;

namespace BacklogPS.Tables.Factories;

/// <summary>All the sales, joined into one history for each item. Every history covers the same periods, up to the plan's start.</summary>
internal sealed class SalesBook
{
    private readonly Dictionary<string, DemandHistory> _byName = new(Names.ItemComparer);

    public SalesBook(FactoryInputs inputs, InputNotes notes)
    {
        var joined = Join(inputs, notes);
        HasDates = joined.Exists(history => history.Start is not null);
        Period = PeriodOf(joined, inputs.SalesOptions.Period);
        Start = HasDates ? StartAfter(joined, inputs.Start) : inputs.Start ?? Today();
        var frame = new PlanFrame(Period, Start, inputs.Calendar);
        int FirstOf(DemandHistory history) => history.Start is { } start ? frame.PeriodOf(start) : -history.Periods;

        var first = joined.Select(FirstOf).DefaultIfEmpty().Min();
        foreach (var history in joined)
        {
            var quantities = new double[-first];
            history.Quantity.ToArray().CopyTo(quantities, FirstOf(history) - first);
            var name = history.Name ?? "Sales";
            Histories.Add(_byName[RecordBook.KeyOf(name)] = new DemandHistory(name, Period, frame.StartOf(first), quantities));
        }
    }

    public List<DemandHistory> Histories { get; } = [];

    public DemandPeriod Period { get; }

    public DateTime Start { get; }

    public bool HasDates { get; }

    public DemandHistory? Find(string name) => _byName.TryGetValue(RecordBook.KeyOf(name), out var history) ? history : null;

    private static List<DemandHistory> Join(FactoryInputs inputs, InputNotes notes)
    {
        var (files, log) = (inputs.Sales.Files, notes.LogFor("Sales"));
        var options = inputs.SalesOptions with { IsPart = files.Count > 1 };
        options.RequireSound(inputs.Options);
        var exports = new HistoryFiles(options, log.Warn, log.Detected, log.Reject);
        IEnumerable<DemandHistory> HistoriesIn(InputFile file) => file.Read(() =>
            exports.Read(file.Name, file.Open, inputs.Options with { Worksheet = file.Worksheet }, notes.LogFor(file.Label)).ToList());

        List<DemandHistory> read = [.. files.SelectMany(HistoriesIn), .. exports.Finish()];
        if (inputs.Sales.Histories.Count == 0)
        {
            return read;
        }

        var join = new HistoryJoin(log) { Period = options.Period };
        join.Add("the files", read);
        join.Add("the given histories", inputs.Sales.Histories);
        return [.. join.Histories()];
    }

    private static DemandPeriod PeriodOf(List<DemandHistory> histories, DemandPeriod? chosen)
    {
        var periods = histories.Select(history => history.Period ?? chosen).Distinct().ToList();
        return periods switch
        {
            [] => chosen ?? DemandPeriod.Day,
            [{ } only] => only,
            _ when periods.Contains(null) => throw PlanErrors.MissingUnit.Because(
                "The sales have no dates, so the length of a period is not known. Give -Period Day, Week or Month."),
            _ => throw ModelErrors.ConflictingValues.Because(
                $"Some sales are by {periods[0]} and some by {periods[1]}, and not all have dates to join them by. Give every file dates."),
        };
    }

    private static DateTime StartAfter(List<DemandHistory> histories, DateTime? given)
    {
        var after = histories.Max(history => history.StartOf(history.Periods))!.Value;
        return given is null || given == after ? after : throw ModelErrors.ConflictingValues.Because(
            $"A plan starts on the day after its sales end, which is {Wording.Date(after)}. -Start is for inputs with no dates.");
    }

    private DateTime Today() => Period == DemandPeriod.Month ? DateTime.Today.AddDays(1 - DateTime.Today.Day) : DateTime.Today;
}
