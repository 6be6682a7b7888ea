using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Factories;

/// <summary>Joins tables by name into one <see cref="Record"/> for each item, or for each line.</summary>
/// <param name="fields">The columns that are read.</param>
/// <param name="nameKeys">The headers of a column of names, the likeliest first.</param>
/// <param name="notes">Where faults and doubts go.</param>
internal sealed class RecordBook(Field[] fields, string[] nameKeys, InputNotes notes)
{
    public static readonly string[] ItemKeys = ("sku item name product itemcode itemno itemnumber itemid productcode productid article "
        + "articleno material partno partnumber code id itemname productname").Split(' ');

    public static readonly string[] LineKeys = ["line", "productionline", "name"];

    private static readonly HashSet<string> ResultColumns =
        [.. typeof(HedgingResult).GetProperties().Concat(typeof(StockPlanItem).GetProperties()).Select(property => property.Name)];

    private readonly Dictionary<string, Record> _byName = new(Names.ItemComparer);

    /// <summary>In the order of their first rows.</summary>
    public List<Record> Records { get; } = [];

    /// <summary>The headers of the other columns, each once.</summary>
    public List<string> CarriedHeaders { get; } = [];

    /// <summary>A name as the sales reader would match it.</summary>
    public static string KeyOf(string name) => Names.Narrow(Names.Tidy(name));

    public Record? Find(string name) => _byName.TryGetValue(KeyOf(name), out var record) ? record : null;

    public Record Open(string name)
    {
        if (Find(name) is not { } record)
        {
            Records.Add(_byName[KeyOf(name)] = record = new Record(Names.Tidy(name)));
        }

        return record;
    }

    /// <summary><paramref name="isKnown"/> tells the names that occur elsewhere, which shows the column to join by.</summary>
    public void Add(Sheet sheet, Func<string, bool> isKnown)
    {
        var headings = sheet.Headers.Select(header => Heading.Read(header, fields)).ToList();
        var key = NameColumn(sheet, headings, name => isKnown(name) || Find(name) is not null);
        var carried = Enumerable.Range(0, headings.Count).Where(column => column != key && headings[column].Field is null).ToList();
        var areResults = sheet.Headers.Contains(nameof(HedgingResult.HedgingPoint)) && sheet.Headers.Contains(nameof(Measures.Profit));
        carried.ForEach(column => Carry(headings[column], sheet.Source, areResults));

        var hasAmounts = carried.Exists(column => sheet.Rows.Exists(row => Cell.IsNumber(Cell.Text(row.Cells[column]))));
        if (hasAmounts && headings.TrueForAll(heading => heading.Field is null && heading.Resembles(fields) is null))
        {
            var listed = Names.Listed(carried.Select(column => sheet.Headers[column]));
            notes.Unused($"{sheet.Source}: The plan uses none of {listed}. If one is today's stock, head it 'On hand'.");
        }

        var firstRows = new Dictionary<Record, int>();
        foreach (var (number, cells) in sheet.Rows)
        {
            var place = $"{sheet.Source}, row {number}";
            if (IsBlank(cells[key]) || (Totals.IsLabel(cells[key]) && !isKnown(Cell.Text(cells[key]))))
            {
                RejectIfFilled(cells, key, headings, place);
                continue;
            }

            var record = Open(Cell.Text(cells[key]));
            if (firstRows.TryGetValue(record, out var first))
            {
                record.Spoil(ModelErrors.ConflictingValues.Because($"Rows {first} and {number} both have this name. Keep one."));
            }

            firstRows[record] = number;
            record.Places.Add(place);
            EntriesOf(sheet, headings, cells, place, record).ForEach(entry => Enter(record, entry, sheet.Source));
            var filled = carried.Where(column => !IsBlank(cells[column]));
            record.Carried.AddRange(filled.Select(column => (headings[column].Text, cells[column])));
        }
    }

    private static bool IsBlank(object? cell) => cell is null or DBNull || Cell.Text(cell).Trim() is "" or "-";

    private static List<Entry> EntriesOf(Sheet sheet, List<Heading> headings, object?[] cells, string place, Record record)
    {
        DecimalMark MarkOf(int column, string text) => Cell.Evidence(cells.Where((_, other) => headings[other].Field is not null)) switch
        {
            (DecimalMark.Point or DecimalMark.Comma) and var own => own,
            var unsettled => sheet.MarkOf?.Invoke(column, text) ?? unsettled,
        };

        var entries = Enumerable.Range(0, headings.Count)
            .Where(column => headings[column].Field is not null && !IsBlank(cells[column]))
            .Select(column => new Entry(headings[column], cells[column]!) { Place = place, Mark = text => MarkOf(column, text) })
            .ToList();
        try
        {
            if (entries.Find(entry => entry.Value is UnstoredFormula) is { } unstored)
            {
                throw UnstoredFormula.In(unstored.Heading.Text);
            }

            var unit = UnitOfRow(entries);
            return entries.ConvertAll(entry => entry with { RowUnit = unit });
        }
        catch (BacklogException fault)
        {
            record.Spoil(fault);
            return entries;
        }
    }

    /// <summary>
    /// A row's TimeUnit. A scenario's row that names no unit anywhere is all in one unit, which is that of its demand: days.
    /// </summary>
    private static NamedUnit? UnitOfRow(List<Entry> entries)
    {
        if (entries.Find(entry => entry.Field == Field.TimeUnit) is { } label)
        {
            return TimeWords.Label(label.Text) ?? throw ModelErrors.UnreadableValue.Because(
                $"{label.Heading.Text} has {Cell.Shown(label.Value)}, which a plan cannot convert. Use hour, day, week, month or year.");
        }

        var isScenario = entries.Exists(entry => Field.DemandFields.Contains(entry.Field));
        return isScenario && entries.TrueForAll(entry => entry.OwnUnit is null) ? NamedUnit.Day : null;
    }

    /// <summary>Stock is counted anew every week, while the table of costs may keep an old count.</summary>
    private void Enter(Record record, Entry entry, string source)
    {
        var earlierCount = entry.Field == Field.OnHand ? record[Field.OnHand] : null;
        var isRecount = earlierCount is not null && earlierCount.Place != entry.Place && earlierCount.Text != entry.Text;
        if (isRecount)
        {
            notes.Doubt($"{source}: Its '{entry.Heading.Text}' counts in place of the stock in another table.");
        }

        record.Add(entry, replaces: isRecount);
    }

    private void RejectIfFilled(object?[] cells, int key, List<Heading> headings, string place)
    {
        var hasValues = cells.Where((cell, column) => headings[column].Field is not null && !IsBlank(cell)).Any();
        if (hasValues && IsBlank(cells[key]) && !cells.Any(Totals.IsLabel))
        {
            notes.Add(null, ProblemKind.BadRow, $"{place}: {headings[key].Text} is empty, so the row is left out.");
        }
    }

    /// <summary>Of a result's own columns, only its level may have been meant as an input.</summary>
    private void Carry(Heading heading, string source, bool areResults)
    {
        if (!CarriedHeaders.Contains(heading.Text, Names.ItemComparer))
        {
            CarriedHeaders.Add(heading.Text);
            var isOutput = areResults && heading.Text != nameof(HedgingResult.HedgingPoint) && ResultColumns.Contains(heading.Text);
            if (!isOutput && heading.Resembles(fields) is { } meant)
            {
                notes.Unused($"{source}: The column '{heading.Text}' is not used by the plan. Is it meant to be {meant}?");
            }
        }
    }

    /// <summary>The column with most known names, and by preference one that is headed as names.</summary>
    private int NameColumn(Sheet sheet, List<Heading> headings, Func<string, bool> isKnown)
    {
        var free = Enumerable.Range(0, headings.Count).Where(column => headings[column].Field is null).ToList();
        int Rank(int column) => Array.IndexOf(nameKeys, Names.Key(headings[column].Text));
        int Matches(int column) => sheet.Rows.Select(row => Cell.Text(row.Cells[column])).Distinct().Count(isKnown);

        var named = free.Where(column => Rank(column) >= 0).OrderByDescending(Matches).ThenBy(Rank).ToList();
        var matching = free.Where(column => Matches(column) > 0).OrderByDescending(Matches);
        var candidates = named.Count > 0 && Matches(named[0]) > 0 ? named : matching.Concat(named);
        return candidates.Cast<int?>().FirstOrDefault() ?? throw TableErrors.ColumnNotFound.Because(
            $"{sheet.Source}: No column holds the names. Head one '{(fields == Field.OfLines ? "Line" : "Name")}'. "
            + $"The columns are {Names.Listed(sheet.Headers)}.");
    }
}
