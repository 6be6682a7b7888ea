using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Tables.Factories;

/// <summary>The work and purchases that stand: the table of released rows, and the OnOrder of items that have none there.</summary>
internal sealed class ReleasedBook(GivenTables tables, PlannedItems planned, LineBook lines, Factory factory)
{
    private readonly List<SupplyOrder> _orders = [];

    private DateTime Start => factory.Frame.Start;

    public Factory Added()
    {
        var files = tables.Workbooks.For(PlanTables.Released, OrdersIn);
        tables.Open(PlanTables.Released, files, planned.IsKnown).ForEach(table => tables.Read(table, Read));
        OrderLimits.RequireFewRows(_orders.Count, PlanTables.Released.Name);
        var listed = _orders.ToLookup(order => order.Name, order => order.Quantity);
        foreach (var item in factory.Items.Where(item => item.OnOrder is not null))
        {
            var (onOrder, inRows) = (item.OnOrder!.Value, listed[item.Name].Sum() / item.Operation.Yield);
            if (!listed.Contains(item.Name) && onOrder > 0)
            {
                _orders.Add(OrderOf(item, Start, onOrder) with { Due = Start.AddDays(item.Operation.LeadDays ?? 0) });
            }
            else if (OrderLimits.Disagree(onOrder, inRows))
            {
                var message = $"Its OnOrder is {Amount(onOrder)}, but its released rows add up to {Amount(inRows)}. The rows are used.";
                tables.Notes.Add(item.Name, ProblemKind.TotalsDisagree, message, Math.Abs(onOrder - inRows) * item.UnitProfit);
            }
        }

        return factory with { Released = _orders };
    }

    private static SupplyOrder OrderOf(PlanItem item, DateTime date, double started) =>
        new(item.Name, date, started * item.Operation.Yield) { IsReleased = true };

    /// <summary>An earlier plan's workbook has them on its sheets of orders and purchases.</summary>
    private List<InputFile> OrdersIn(InputFile file) =>
        tables.Workbooks.Sheets(file, sheet => sheet is "Orders" or "Purchases") is { Count: > 0 } sheets ? sheets : [file];

    private void Read(FieldRow row)
    {
        var (name, quantity) = (row.Required(OrderFields.Name).Text, row.Required(OrderFields.Quantity).Amount());
        var (due, date) = (row[OrderFields.Arrival]?.Dates()?.First, (row[OrderFields.Date] ?? row[OrderFields.Start])?.Dates()?.First);
        if (planned.Find(name) is not { } item)
        {
            var why = planned.IsKnown(name) ? "it has no plan" : "no item table has it";
            LeaveOut(row, name, ProblemKind.UnknownItem, $"{Amount(quantity)} are released, but {why}.");
        }
        else if (quantity == 0)
        {
            row.Skip("nothing remains");
        }
        else if (due is not null)
        {
            _orders.Add(OrderOf(item, date ?? due.Value, quantity) with { Due = due });
        }
        else if (date is null)
        {
            throw ModelErrors.MissingValue.Because("It has neither a Due nor a Date, so the row is left out.");
        }
        else if (item.Operation.LeadDays is { } lead)
        {
            _orders.Add(OrderOf(item, date.Value, quantity) with { Due = date.Value.AddDays(lead) });
        }
        else if (IsOnItsLine(row, item))
        {
            OrderLimits.WithinLimit((date.Value - Start).Days, "The time until its Date");
            var hour = HourOf(row, item, date.Value);
            _orders.Add(OrderOf(item, date.Value, quantity) with
            {
                Line = item.Operation.Line,
                Hour = hour ?? 0,
                IsHourOpen = hour is null,
            });
        }
    }

    private bool IsOnItsLine(FieldRow row, PlanItem item)
    {
        if (row[OrderFields.Line]?.Text is not { } given || (lines.NameOf(given) is { } line && line == item.Operation.Line))
        {
            return true;
        }

        var fault = lines.NameOf(given) is null
            ? "there is no such line"
            : $"it is made on {item.Operation.Line ?? "a machine of its own"}";
        LeaveOut(row, item.Name, ProblemKind.UnknownLine, $"It has a released run on '{given}', but {fault}.");
        return false;
    }

    /// <summary>By its Hour, or else by a clock time in its Start or its Date.</summary>
    private double? HourOf(FieldRow row, PlanItem item, DateTime date)
    {
        var line = factory.Lines.FirstOrDefault(one => one.Name == item.Operation.Line) ?? Resource.OwnMachine;
        var time = CalendarText.TimeIn(row[OrderFields.Start]?.Value ?? "") ?? CalendarText.TimeIn(row[OrderFields.Date]?.Value ?? "");
        if (row[OrderFields.Hour]?.Amount() is { } hour)
        {
            return hour;
        }

        // A day with no hours at all is reported as the run is placed.
        var open = line.CalendarIn(factory.Frame).OpenTimes(date);
        if (time is { TotalHours: var clock } && date >= Start && open.Count > 0 && !open.Any(one => one.From <= clock && clock < one.To))
        {
            tables.Notes.Add(item.Name, ProblemKind.ReleasedInClosedTime, $"{row.Place}: The released run on {Date(date)} starts at "
                + $"{time.Value:hh\\:mm}, when its line is closed. It is moved to the next open hour.");
        }

        return time is null ? null : line.HoursBefore(date + time.Value, factory.Frame);
    }

    private void LeaveOut(FieldRow row, string name, ProblemKind kind, string message)
    {
        row.Skip(kind == ProblemKind.UnknownItem ? "unknown item" : "wrong line");
        tables.Notes.Add(name, kind, $"{row.Place}: {message} The row is left out.");
    }
}
