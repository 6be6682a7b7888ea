using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Factories;

/// <summary>Joins tables by name into one <see cref="Record"/> for each item, or for each line.</summary>
internal sealed class RecordBook
{
    private readonly NameIndex<Record> _byName = new();

    /// <summary>In the order of their first rows.</summary>
    public List<Record> Records { get; } = [];

    /// <summary>The headers of the other columns, each once.</summary>
    public List<string> CarriedHeaders { get; } = [];

    public Record? Find(string name) => _byName.Find(name);

    public Record? Exactly(string name) => _byName.Exactly(name);

    /// <summary>Whether only later tables with no prices have it, as with the stock of things that are not planned.</summary>
    public bool IsStray(Record record) => record.Rows.Count > 0
        && record.Rows.TrueForAll(rows => rows.First.Table != Records[0].Rows[0].First.Table && !ItemBook.HasPrices(rows.First.Table));

    public Record Open(string name)
    {
        if (Exactly(name) is not { } record)
        {
            Records.Add(record = _byName.Add(name, new Record(Names.Tidy(name))));
        }

        return record;
    }

    /// <summary>
    /// Adds one table's records to those of the tables before it, and returns which went where. <paramref name="isOwnName"/> tells
    /// a code that must not be taken for the same code with other zeros in front.
    /// </summary>
    public List<(Record Whole, Record Part)> Add(TableRecords table, Func<string, bool> isOwnName)
    {
        CarriedHeaders.AddRange([.. table.CarriedHeaders.Except(CarriedHeaders, Names.ItemComparer)]);
        var earlier = table.Records.ConvertAll(part => isOwnName(part.Name) ? Exactly(part.Name) : Find(part.Name));
        var pairs = table.Records.Select((part, index) => (Whole: earlier[index] ?? Open(part.Name), Part: part)).ToList();
        foreach (var (whole, part) in pairs)
        {
            whole.Rows.AddRange(part.Rows);
            whole.Carried.AddRange(part.Carried);
            try
            {
                (part.Fault is { } fault ? throw fault : part).Entries.ToList().ForEach(whole.Add);
            }
            catch (BacklogException fault)
            {
                whole.Spoil(fault);
            }
        }

        return pairs;
    }
}
