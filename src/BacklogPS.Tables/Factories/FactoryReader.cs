using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads a plan's inputs and joins them by name. An item that does not come together is a problem, and the others go on.</summary>
internal sealed class FactoryReader
{
    /// <summary>The names of a series that say nothing of what was sold.</summary>
    private static readonly HashSet<string> Nameless = Names.Set("sales demand quantity qty units sold orders forecast");

    private readonly FactoryInputs _inputs;
    private readonly InputNotes _notes;
    private readonly SalesBook _sales;
    private readonly PlanFrame _frame;
    private readonly ForecastBook _forecasts;
    private readonly LineBook _lines;
    private readonly RecordBook _items;
    private readonly List<DemandHistory> _sold;
    private readonly ItemDoubts _doubts;
    private readonly Omissions _omissions = new();

    private FactoryReader(FactoryInputs inputs, InputNotes notes)
    {
        (_inputs, _notes, _doubts) = (inputs, notes, new ItemDoubts(notes, inputs.Calendar));
        var itemSheets = ItemSheets(inputs, notes);
        var lineSheets = new SheetFiles(Field.OfLines, RecordBook.LineKeys, inputs.Options, notes).Read(inputs.Lines);
        _lines = new LineBook(lineSheets, inputs.Calendar, notes);
        _sales = new SalesBook(inputs, notes);
        _frame = new PlanFrame(_sales.Period, _sales.Start, inputs.Calendar, inputs.HorizonDays);
        _forecasts = new ForecastBook(inputs, _frame, notes);
        _items = new RecordBook(Field.OfItems, RecordBook.ItemKeys, notes);
        itemSheets.ForEach(sheet => _items.Add(sheet, name => _sales.Find(name) is not null));
        _sold = [.. _sales.Histories.Except(Flags())];
        if (inputs.Items.IsEmpty)
        {
            _sold.ForEach(history => _items.Open(history.Name!));
        }
    }

    private string? LoneSales => LoneAmong(_sold.Select(history => history.Name));

    private string? LoneForecast => LoneAmong(_forecasts.Items);

    public static Factory Read(FactoryInputs inputs, InputNotes notes)
    {
        foreach (var parameter in inputs.Defaults.Entries)
        {
            ItemReader.Check(parameter, inputs.Calendar);
        }

        var resolved = Workbooks.Resolve(inputs, notes);
        return !resolved.Items.IsEmpty || inputs.Defaults.HasAny(Field.UnitProfit)
            ? new FactoryReader(resolved, notes).Assemble()
            : throw ModelErrors.MissingValue.Because(
                "There is no item table. Give the sales and then a table of prices, costs and capacities, or one workbook with sheets "
                + "named Sales and Items. Scenarios, which need no sales, go to -Items.");
    }

    /// <summary>
    /// Tables with no prices, such as this week's stock, come last. They add to a workbook's own sheet of items, and do not replace it.
    /// </summary>
    private static List<Sheet> ItemSheets(FactoryInputs inputs, InputNotes notes)
    {
        static bool IsPrice(string header) => Heading.Read(header, [Field.Price, Field.UnitProfit]).Field is not null;

        var files = new SheetFiles(Field.OfItems, RecordBook.ItemKeys, inputs.Options, notes);
        var byHavingPrices = files.Read(inputs.Items).ToLookup(sheet => sheet.Headers.Any(IsPrice));
        var priced = byHavingPrices.Contains(true) ? byHavingPrices[true] : files.Read(inputs.WorkbookItems);
        return [.. priced, .. byHavingPrices[false]];
    }

    private Factory Assemble()
    {
        var items = _items.Records.Select(TryRead).OfType<PlanItem>().ToList();
        _doubts.OfStock(items);
        _omissions.AddUnlisted(_sold.FindAll(history => _items.Find(history.Name!) is null && history.Name != LoneSales));
        foreach (var name in _forecasts.Items.Where(name => _items.Find(name) is null && name != LoneForecast))
        {
            _notes.Add(name, ProblemKind.NotCosted, "It has a forecast, but no row in the item table, so it has no plan.");
        }

        if (_inputs.Calendar.Closures is { Count: > 0 } closures && closures.All(closure => closure.Last < _frame.Start))
        {
            _notes.Doubt($"Every closure ends before the plan starts, on {Wording.Date(_frame.Start)}, so it counts only in a backtest.");
        }

        return new Factory(_frame, items)
        {
            Lines = _lines.Usable,
            HasDates = _sales.HasDates || _sales.Histories.Count == 0,
            Problems = [.. _omissions.Priced(items), .. _notes.Problems],
        };
    }

    private List<DemandHistory> Flags()
    {
        var flags = FlagSeries.Among(_sales.Histories).FindAll(history => _items.Find(history.Name!) is null);
        if (flags.Count > 0)
        {
            var names = Names.Listed(flags.Select(flag => flag.Name!));
            _notes.LogFor("Sales").Detected($"{names} only mark days of other series, and are no items.");
        }

        return flags;
    }

    /// <summary>A lone series belongs to a lone item, since a file of one series is named by its header, whatever that says.</summary>
    private string? LoneAmong(IEnumerable<string?> series)
    {
        if (_items.Records is not [var item] || series.ToList() is not [{ } only])
        {
            return null;
        }

        if (_items.Find(only) is null && !Nameless.Contains(Names.Key(only)))
        {
            _notes.Unused($"The only series, '{only}', is used for the only item, '{item.Name}'. To confirm that, give them one name.");
        }

        return only;
    }

    private PlanItem? TryRead(Record record)
    {
        var history = _sales.Find(LoneSales ?? record.Name);
        var forecast = _forecasts.For(LoneForecast ?? record.Name);
        var reader = new ItemReader(record, _inputs.Defaults, _inputs.Calendar);
        var hasSales = history is not null && history.Quantity.Any(quantity => quantity != 0);
        var place = record.Places.Count == 0 ? "" : string.Join(" and ", record.Places) + ": ";
        PlanItem? Omit(ProblemKind kind, string message)
        {
            _omissions.Add(record.Name, kind, place + message, history);
            return null;
        }

        if (!hasSales && !reader.HasDemand && forecast.Count == 0)
        {
            return Omit(ProblemKind.NeverSold, "It has no sales and no forecast, so it has no plan. For a new item, give a forecast.");
        }

        if (!reader.IsCosted && record.Fault is null)
        {
            return Omit(ProblemKind.NotCosted, "It has no plan, since it has no Price and UnitCost, or UnitProfit, in an item table.");
        }

        try
        {
            var lineName = LineOf(record.Fault is { } fault ? throw fault : record);
            (ProblemKind Kind, string Message) reason = (default, "");
            var line = lineName is null ? null : _lines.Find(lineName, out reason);
            if (lineName is not null && line is null)
            {
                return Omit(reason.Kind, reason.Message);
            }

            _doubts.OfItem(record, reader, isOnLine: line is not null, hasSales);
            if (line is not null)
            {
                _doubts.OfRunRate(reader[Field.RunRate], _lines[line]);
            }

            var item = reader.Read(line is null ? null : reader.PlaceOn(line));
            return item with { History = hasSales ? history : null, Forecast = forecast, Carried = Carried(record) };
        }
        catch (BacklogException fault)
        {
            return Omit(ProblemKind.BadRow, fault.Message);
        }
    }

    /// <summary>With no lines at all, the Line of an item that has a capacity and no run rate is a product line.</summary>
    private string? LineOf(Record record) =>
        _lines.IsEmpty && record.HasAny(Field.Capacity) && !record.HasAny(Field.RunRate) ? null : record[Field.Line]?.Text;

    /// <summary>Every item gets every column, since Export-Csv takes its header from the first row.</summary>
    private List<(string Name, object? Value)> Carried(Record record) => _items.CarriedHeaders.ConvertAll(
        header => (header, record.Carried.Find(cell => Names.ItemComparer.Equals(cell.Name, header)).Value));
}
