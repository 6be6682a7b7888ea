using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>The factory's lines, and why some cannot be used.</summary>
internal sealed class LineBook
{
    private readonly RecordBook _book = new();
    private readonly FactoryInputs _inputs;
    private readonly InputNotes _notes;
    private readonly Dictionary<Record, Resource> _usable = [];

    public LineBook(GivenTables tables, FactoryInputs inputs)
    {
        (_inputs, _notes) = (inputs, tables.Notes);
        foreach (var table in tables.Open(PlanTables.Lines, tables.Workbooks.For(PlanTables.Lines)))
        {
            _book.Add(new TableRecords(table, tables), isOwnName: _ => false);
        }

        _book.Records.ForEach(Read);
        foreach (var name in inputs.Closures.Select(closure => closure.Line).OfType<string>().Distinct()
            .Where(name => NameOf(name) is null))
        {
            _notes.Add(null, ProblemKind.UnknownLine, $"-Closed names the line '{name}', but there is none. That closure is left out.");
        }
    }

    public bool IsEmpty => _book.Records.Count == 0;

    public IReadOnlyList<Resource> Usable => [.. _usable.Values];

    public Resource this[Record line] => _usable[line];

    /// <summary>As the table of lines spells it. Null if it has no such line.</summary>
    public string? NameOf(string name) => _book.Find(name)?.Name;

    public Entry? SetUpOf(Resource line) => _book.Find(line.Name!)![LineFields.SetUpFor];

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
            var own = line.Fault is { } fault ? throw fault : OwnCalendarOf(line, place);
            var calendar = own ?? _inputs.Calendar;
            var hours = line[LineFields.Hours]?.InDays(calendar) * TimeSpans.Week ?? (own?.Shifts.Count > 0 ? own.ClockHoursPerWeek : 0);
            if (hours == 0)
            {
                Unusable(line.Name, ProblemKind.LineHasNoHours,
                    $"{place}: The line has no hours. Give it some, under 'Hours per week' or as Shifts.");
                return;
            }

            new ItemDoubts(_notes, calendar).OfCapacity(line[LineFields.Hours]);
            _usable[line] = new Resource(line.Name, WithinWorkingTime(line.Name, hours, calendar, place))
            {
                OwnCalendar = own,
                ReplanEveryDays = Tentative(line[LineFields.ReplanEvery], entry => (double?)ReplanDays(entry, calendar)),
            };
        }
        catch (BacklogException fault)
        {
            Unusable(line.Name, ProblemKind.BadRow, $"{place}: {fault.Message}");
        }
    }

    private static double ReplanDays(Entry entry, WorkCalendar calendar) =>
        OrderLimits.WithinLimit(Require.Positive(entry.InDays(calendar), entry.Heading.Text), entry.Heading.Text);

    /// <summary>Null if the line keeps the plant's calendar.</summary>
    private WorkCalendar? OwnCalendarOf(Record line, string place)
    {
        var days = Tentative(
            line[LineFields.WorkingDays], entry => CalendarText.WorkingDays([entry.Value], _inputs.Options.Culture).ToList());
        var given = Tentative(line[LineFields.Shifts], entry => ShiftText.Read(entry.Text)) ?? [];
        var shifts = ShiftText.WithoutOverlap(given);
        if (!shifts.SequenceEqual(given))
        {
            var message = $"{place}: Its shifts overlap. The time counts once, as {string.Join(", ", shifts)}.";
            _notes.Add(line.Name, ProblemKind.ShiftsOverlap, message);
        }

        var closures = _inputs.Closures.Where(closure => closure.Line is null || _book.Find(closure.Line) == line).ToList();
        var isOwn = days is not null || shifts.Count > 0 || closures.Exists(closure => closure.Line is not null);
        return isOwn ? Closure.Calendar(days ?? _inputs.Calendar.WorkingDays, closures, shifts) : null;
    }

    /// <summary>A table may have had such a column for another purpose, as Shifts for their number. Then the cell only warns.</summary>
    private T? Tentative<T>(Entry? entry, Func<Entry, T?> read)
    {
        try
        {
            return entry is null ? default : read(entry);
        }
        catch (BacklogException fault) when (entry!.Heading.IsTentative)
        {
            _notes.Unused(HeaderHints.OfMisfit(entry, fault));
            return default;
        }
    }

    private double WithinWorkingTime(string name, double hours, WorkCalendar calendar, string place)
    {
        var (most, hasShifts) = (calendar.ClockHoursPerWeek, calendar.Shifts.Count > 0);
        var (given, open) = (Wording.Amount(hours), Wording.Amount(most));
        if (Balance.Exceeds(hours, most))
        {
            var room = hasShifts ? "its shifts" : $"{calendar.WorkingDays.Count} working days";
            _notes.Add(name, ProblemKind.DoubtfulInput, $"{place}: {given} hours a week do not fit into {room}, so {open} are used.");
        }
        else if (hasShifts && Balance.Exceeds(most, hours))
        {
            var message = $"{place}: Its shifts have {open} hours a week. It runs for {given}, which are spread evenly over them.";
            _notes.Add(name, ProblemKind.DoubtfulInput, message);
        }

        return Math.Min(hours, most);
    }

    private void Unusable(string line, ProblemKind kind, string message) =>
        _notes.Problems.Add(new StockPlanProblem(line, kind, message) { IsOfUnusableLine = true });
}
