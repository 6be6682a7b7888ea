using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Histories;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>All the sales, joined into one history for each item. Every history covers the same periods, up to the plan's start.</summary>
internal sealed class SalesBook
{
    private readonly NameIndex<string> _names = new();
    private readonly OrderDays? _orderDays;
    private string? _openStatus;

    public SalesBook(FactoryInputs inputs, GivenTables tables)
    {
        _orderDays = inputs.AsOf is null ? null : new OrderDays(inputs.AsOf.Value);
        var joined = Join(inputs, tables).ConvertAll(history => history.Name is null ? Named(history, "Sales") : history);
        joined.ForEach(history => _names.Add(history.Name!, history.Name!));
        HasDates = joined.Exists(history => history.Start is not null);
        if (inputs is { AsOf: { } asOf, Start: { } start } && asOf != start)
        {
            throw ModelErrors.ConflictingValues.Because(
                $"-AsOf ({Wording.Date(asOf)}) and -Start ({Wording.Date(start)}) both give the plan's first day. Leave out -Start.");
        }

        Period = PeriodOf(joined, inputs.SalesOptions.Period, isChoiceApplied: inputs.AsOf is null);
        Start = PlanFrame.CheckedStart(inputs.AsOf ?? (HasDates ? StartAfter(joined, inputs.Start) : inputs.Start ?? Today()));
        var frame = new PlanFrame(Period, Start, inputs.Calendar);
        if (_orderDays is not null && HasDates)
        {
            Cut = new SalesCut(joined, _orderDays, frame, tables.Notes);
            joined = Cut.Histories;
        }

        int FirstOf(DemandHistory history) => history.Start is { } own ? frame.PeriodOf(own) : -history.Periods;
        var first = joined.Select(FirstOf).DefaultIfEmpty().Min();
        foreach (var history in joined)
        {
            var quantities = new double[-first];
            history.Quantity.ToArray().CopyTo(quantities, FirstOf(history) - first);
            Histories.Add(new DemandHistory(history.Name, Period, frame.StartOf(first), quantities));
        }

        if (inputs.AsOf is null && HasDates && (OpenOrders.In(Histories) ?? _openStatus) is { } doubt)
        {
            tables.Notes.Unused(doubt, ProblemKind.OpenOrders);
        }
    }

    public List<DemandHistory> Histories { get; } = [];

    public DemandPeriod Period { get; }

    public DateTime Start { get; }

    public bool HasDates { get; }

    /// <summary>What -AsOf has made of the sales around the plan's first day, if it was given.</summary>
    public SalesCut? Cut { get; }

    public bool IsSold(string name) => _names.Find(name) is not null;

    /// <summary>Whether it is sold under just this name, with the same zeros in front.</summary>
    public bool IsSoldAs(string name) => _names.Exactly(name) is not null;

    private static DemandHistory Named(DemandHistory history, string name) => new(name, history.Period, history.Start, history.Quantity);

    private static List<InputFile> Files(FactoryInputs inputs, Workbooks workbooks) => inputs.Options.Worksheet is { } chosen
        ? inputs.Tables[PlanTables.Sales].Files.ConvertAll(file => file.Open is null ? file : file with { Worksheet = chosen })
        : workbooks.For(PlanTables.Sales, file => workbooks.IsFactory(file) && workbooks.HasOnlyNamedSheets(file) ? [] : [file]);

    /// <summary>With -AsOf, days are added up into longer periods only once they have been cut at that day.</summary>
    private List<DemandHistory> Join(FactoryInputs inputs, GivenTables tables)
    {
        var (files, log) = (Files(inputs, tables.Workbooks), tables.Notes.LogFor("Sales"));
        var options = inputs.SalesOptions with
        {
            IsPart = files.Count > 1,
            Period = inputs.AsOf is null ? inputs.SalesOptions.Period : null,
            Orders = _orderDays,
        };
        options.RequireSound(inputs.Options);
        var exports = new HistoryFiles(options, log.Warn, log.Detected, log.Reject);
        IEnumerable<DemandHistory> HistoriesIn(InputFile file) => file.Read(() =>
        {
            var columns = new DemandColumns(PlanTables.Sales, file, tables);
            var histories = exports.Read(file.Name, file.Source, tables.OptionsFor(file), columns.Log, columns.Apply).ToList();
            _openStatus ??= columns.OpenStatus is { } header ? OpenOrders.Under(header, file.Label) : null;
            return histories;
        });

        List<DemandHistory> read = [.. files.SelectMany(HistoriesIn), .. exports.Finish()];
        var given = inputs.Tables[PlanTables.Sales].Histories;
        tables.Account.AddHistories(PlanTables.Sales, given.Count);
        if (given.Count == 0)
        {
            return read;
        }

        var join = new HistoryJoin(log) { Period = options.Period };
        join.Add("the files", read);
        join.Add("the given histories", given);
        return [.. join.Histories()];
    }

    private static DemandPeriod PeriodOf(List<DemandHistory> histories, DemandPeriod? chosen, bool isChoiceApplied)
    {
        if (!isChoiceApplied && histories.Find(history => history.Start is not null && history.Period > chosen) is { } longer)
        {
            throw ModelErrors.ConflictingValues.Because(
                $"The sales are by {longer.Period}, and cannot be split. Leave out -Period {chosen}.");
        }

        var periods = histories.Select(history => isChoiceApplied ? history.Period ?? chosen : chosen ?? history.Period).Distinct()
            .ToList();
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
            $"A plan starts on the day after its sales end, which is {Wording.Date(after)}. -Start is for inputs with no dates. "
            + $"To start on another day, give -AsOf {Wording.Date(given.Value)} in its place.");
    }

    private DateTime Today() => Period == DemandPeriod.Month ? DateTime.Today.AddDays(1 - DateTime.Today.Day) : DateTime.Today;
}
