using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>The factory's lines, and why some cannot be used.</summary>
internal sealed class LineBook
{
    private readonly RecordBook _book = new();
    private readonly WorkCalendar _calendar;
    private readonly InputNotes _notes;
    private readonly Dictionary<Record, Resource> _usable = [];

    public LineBook(GivenTables tables, WorkCalendar calendar)
    {
        (_calendar, _notes) = (calendar, tables.Notes);
        foreach (var table in tables.Open(PlanTables.Lines, tables.Workbooks.For(PlanTables.Lines)))
        {
            _book.Add(new TableRecords(table, tables), isOwnName: _ => false);
        }

        _book.Records.ForEach(Read);
    }

    public bool IsEmpty => _book.Records.Count == 0;

    public IReadOnlyList<Resource> Usable => [.. _usable.Values];

    public Resource this[Record line] => _usable[line];

    /// <summary>Null, with the reason, if no line of that name can make anything.</summary>
    public Record? Find(string name, out (ProblemKind Kind, string Message) reason)
    {
        var line = _book.Find(name);
        var others = IsEmpty
            ? "Give the lines and their hours with -Lines."
            : $"The lines are {Names.Listed(_book.Records.Select(one => one.Name))}.";
        reason = line is null
            ? (ProblemKind.UnknownLine, $"It has no plan, since there is no line '{name}'. {others}")
            : (ProblemKind.LineHasNoHours, $"It has no plan, since its line, '{line.Name}', has no hours that can be used.");
        return line is not null && _usable.ContainsKey(line) ? line : null;
    }

    private void Read(Record line)
    {
        var place = string.Join(" and ", line.Places);
        try
        {
            var hours = line.Fault is { } fault ? throw fault : line[LineFields.Hours]?.InDays(_calendar) * TimeSpans.Week ?? 0;
            if (hours == 0)
            {
                Unusable(line.Name, ProblemKind.LineHasNoHours, $"{place}: The line has no hours. Give it some, under 'Hours per week'.");
                return;
            }

            new ItemDoubts(_notes, _calendar).OfCapacity(line[LineFields.Hours]);
            _usable[line] = new Resource(line.Name, WithinWorkingDays(line.Name, hours, place));
        }
        catch (BacklogException fault)
        {
            Unusable(line.Name, ProblemKind.BadRow, $"{place}: {fault.Message}");
        }
    }

    private double WithinWorkingDays(string name, double hours, string place)
    {
        var most = TimeSpans.HoursPerDay * _calendar.WorkingDays.Count;
        if (Balance.Exceeds(hours, most))
        {
            _notes.Add(
                name,
                ProblemKind.DoubtfulInput,
                $"{place}: {Wording.Amount(hours)} hours a week do not fit into {_calendar.WorkingDays.Count} working days, "
                + $"so {most} are used.");
        }

        return Math.Min(hours, most);
    }

    private void Unusable(string line, ProblemKind kind, string message) =>
        _notes.Problems.Add(new StockPlanProblem(line, kind, message) { IsOfUnusableLine = true });
}
