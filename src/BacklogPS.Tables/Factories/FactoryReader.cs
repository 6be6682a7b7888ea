using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads a plan's inputs and joins them by name. An item that does not come together is a problem, and the others go on.</summary>
internal sealed class FactoryReader
{
    private readonly FactoryInputs _inputs;
    private readonly GivenTables _tables;
    private readonly InputNotes _notes;
    private readonly SalesBook _sales;
    private readonly PlanFrame _frame;
    private readonly LineBook _lines;
    private readonly RecordBook _items;
    private readonly ItemDemand _demand;
    private readonly CustomerOrderBook _orders;
    private readonly ItemDoubts _doubts;
    private readonly SuccessorBook _successors;
    private readonly MaterialBook _materials;
    private readonly Omissions _omissions = new();

    private FactoryReader(FactoryInputs inputs, GivenTables tables)
    {
        (_inputs, _tables, _notes) = (inputs, tables, tables.Notes);
        _doubts = new ItemDoubts(_notes, inputs.Calendar);
        _sales = new SalesBook(inputs, tables);
        _frame = new PlanFrame(_sales.Period, _sales.Start, inputs.Calendar, inputs.HorizonDays);
        _items = ItemBook.Read(tables, inputs.Tables[PlanTables.Items], _sales);
        _lines = new LineBook(tables, inputs);
        _demand = new ItemDemand(
            _items, _sales, new ForecastBook(inputs, _frame, tables), _notes, opensItems: !HasItemTable(inputs, tables));
        _successors = new SuccessorBook(_items, _demand, _frame, _notes);
        _orders = new CustomerOrderBook(tables, _items);
        _materials = new MaterialBook(tables, _items);
    }

    public static Factory Read(FactoryInputs inputs, InputNotes notes)
    {
        foreach (var parameter in inputs.Defaults.Entries)
        {
            ItemReader.Check(parameter, inputs.Calendar);
        }

        IdleChoices.RequireKnownTargets(inputs.Columns, PlanTables.All);
        var tables =
            new GivenTables(new Workbooks(inputs.Tables, PlanTables.Sales, PlanTables.Items), inputs.Options, inputs.Columns, notes);
        return HasItemTable(inputs, tables) || inputs.Defaults.HasAny(ItemFields.UnitProfit)
            ? new FactoryReader(inputs, tables).Assemble()
            : throw ModelErrors.MissingValue.Because(
                "There is no item table. Give the sales and then a table of prices, costs and capacities, or one workbook with sheets "
                + "named Sales and Items. Scenarios, which need no sales, go to -Items.");
    }

    private static bool HasItemTable(FactoryInputs inputs, GivenTables tables) =>
        ItemBook.Files(tables.Workbooks, inputs.Tables[PlanTables.Items]).Count > 0;

    private Factory Assemble()
    {
        var planned = new PlannedItems(_items, _items.Records.Select(record => (record, TryRead(record))));
        _demand.ReportUnlisted(_omissions);
        _materials.ReportUnplanned(planned);
        if (_inputs.Closures.Count > 0 && _inputs.Closures.All(closure => closure.Days.Last < _frame.Start))
        {
            _notes.Doubt($"Every closure ends before the plan starts, on {Wording.Date(_frame.Start)}, so it counts only in a backtest.");
        }

        var factory = new Factory(_frame, planned.Items)
        {
            Lines = new ChangeoverBook(_tables, planned, _lines).Lines(),
            HasDates = _sales.HasDates || _sales.Histories.Count == 0,
            Events = _sales.Cut?.Unknown is { } unknown ? [new DemandEvent(EventKind.NoData, unknown)] : [],
        };

        // Tables that refer to the items and lines are read here, each adding to the factory.
        factory = factory with { Predecessors = _successors.Unplanned(planned, _omissions) };
        factory = EventBook.AddTo(factory, _tables, _inputs.SalesOptions, name => planned.IsKnown(name) || _sales.IsSold(name));
        factory = _orders.AddTo(_demand.AddOrdersTo(factory, planned), planned);
        factory = new ReleasedBook(_tables, planned, _lines, factory).Added();

        var inputs = _tables.Finish();
        _doubts.OfStock(planned.Items, factory.Items);
        return factory with { Inputs = inputs, Problems = [.. _omissions.Priced(planned.Items), .. _notes.Problems] };
    }

    private PlanItem? TryRead(Record record)
    {
        var (history, forecast) = (_demand.HistoryOf(record), _demand.ForecastOf(record));
        var hasSales = history is not null && history.Quantity.Any(quantity => quantity != 0);
        PlanItem? Omit(ProblemKind kind, string message)
        {
            _omissions.Add(
                record.Name, kind, (record.Rows.Count == 0 ? "" : string.Join(" and ", record.Places) + ": ") + message, history);
            return null;
        }

        var isOrdered = _orders.HasOrdersFor(record) || _demand.HasOrdersFor(record) || record[StockFields.Committed]?.Number() > 0;

        // An order for a material that has no price must not cost that material its plan.
        var hasPrice = record.HasAny(ItemFields.Price, ItemFields.UnitProfit) || _inputs.Defaults[ItemFields.UnitProfit] is not null;
        isOrdered &= hasPrice || !_materials.IsComponent(record);
        var isSold = hasSales || isOrdered || forecast.Count > 0 || record.HasAny([ItemFields.Replaces, .. ItemFields.DemandFields]);
        var isWanted = isSold || _materials.IsComponent(record);
        var reader = new ItemReader(record, _inputs.Defaults, _inputs.Calendar) { IsSold = isSold };
        if (!isWanted && _items.IsStray(record))
        {
            record.Rows.ForEach(rows => rows.First.Table.AddUnjoined(record.Name, rows.Count));
            return null;
        }

        new UsableStock(_frame.Start, _notes).Report(record);
        if (!isWanted && record.Fault is null)
        {
            return Omit(ProblemKind.NeverSold, "It has no sales and no forecast, so it has no plan. For a new item, give a forecast.");
        }

        if (isSold && !reader.IsCosted && record.Fault is null)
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
                _doubts.OfRunRate(reader[ItemFields.RunRate], _lines[line]);
            }

            var item = reader.Read(line is not null ? reader.PlaceOn(line) : reader.IsBought ? reader.Purchase() : null);
            item = item with { Operation = item.Operation with { Components = _materials.ComponentsOf(record) } };
            return _successors.Dated(
                item with { History = hasSales ? history : null, Forecast = forecast, Carried = Carried(record) }, record);
        }
        catch (BacklogException fault)
        {
            return Omit(ProblemKind.BadRow, fault.Message);
        }
    }

    /// <summary>With no lines at all, the Line of an item that has a capacity or a lead time, and no run rate, is a product line.</summary>
    private string? LineOf(Record record) =>
        _lines.IsEmpty && record.HasAny(ItemFields.Capacity, PurchaseFields.LeadTime) && !record.HasAny(ItemFields.RunRate)
        ? null
        : record[ItemFields.Line]?.Text;

    /// <summary>Every item gets every column, since Export-Csv takes its header from the first row.</summary>
    private List<(string Name, object? Value)> Carried(Record record) => _items.CarriedHeaders.ConvertAll(
        header => (header, record.Carried.Find(cell => Names.ItemComparer.Equals(cell.Name, header)).Value));
}
