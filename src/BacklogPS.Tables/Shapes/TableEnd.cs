using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Shapes;

/// <summary>Ends a table where another starts below it: at a new header with numbers under it.</summary>
internal sealed class TableEnd
{
    /// <summary>No title is longer than this, so more rows of words in a run are bad rows of the same table.</summary>
    private const int MostTitleRows = 8;

    private readonly TableRow? _header;
    private readonly TableRow _first;
    private readonly int[] _numbers;

    public TableEnd(TableRow? header, TableRow first)
    {
        (_header, _first) = (header, first);
        _numbers = [.. Enumerable.Range(0, first.Cells.Length).Where(column => Cell.IsNumber(first[column]))];
    }

    /// <summary>The number of the second table's header row, once it has been met.</summary>
    public int? Next { get; private set; }

    /// <summary>The table's own rows. Those of words wait until a row of numbers shows whether they head a new table.</summary>
    public IEnumerable<TableRow> Cut(IEnumerable<TableRow> rows)
    {
        var (waiting, previous) = (new List<TableRow>(), _first.Number - 1);
        foreach (var row in rows)
        {
            if (row.Number < _first.Number)
            {
                continue;
            }

            var isPlain = waiting.Count == 0 && row.Number == previous + 1 && StartsAsNumber(row);
            if (!isPlain && _numbers.Length > 0 && waiting.Count < MostTitleRows && !row.Cells.Any(Cell.IsNumber))
            {
                waiting.Add(row);
                continue;
            }

            if (waiting.Count > 0)
            {
                if (StartsTable(waiting, previous, row))
                {
                    Next = waiting[waiting.Count - 1].Number;
                    yield break;
                }

                foreach (var held in waiting)
                {
                    yield return held;
                }

                waiting.Clear();
            }

            previous = row.Number;
            yield return row;
        }

        foreach (var held in waiting)
        {
            yield return held;
        }
    }

    /// <summary>A quick look, which nearly every row passes.</summary>
    private bool StartsAsNumber(TableRow row) => _numbers.Length == 0 || row[_numbers[0]] is double or string and [>= '0' and <= '9', ..];

    private bool StartsTable(List<TableRow> waiting, int previous, TableRow below)
    {
        var header = waiting[waiting.Count - 1];
        var hasTitle = waiting.Count > 1 && waiting[waiting.Count - 2].Filled == 1;
        var sharesName = _header is not null && Equals(header.FirstFilled, _header.FirstFilled);
        var isSetOff = hasTitle || sharesName || header.Number > previous + waiting.Count;
        static string KeyOf(TableRow row) => Names.Key(string.Concat(row.Cells.Select(Cell.Text)));
        if (_header is not null && KeyOf(_header) == KeyOf(header))
        {
            // A new page repeats the header and goes on. Prices below units start with the same labels again.
            var labels = Enumerable.Range(0, _first.Cells.Length).Except(_numbers);
            return hasTitle && labels.All(column => Equals(_first[column], below[column]));
        }

        var heads = Enumerable.Range(0, below.Cells.Length).Where(column => Cell.IsNumber(below[column])).Select(column => header[column]);
        var sharesDates = Enumerable.Range(0, header.Cells.Length)
            .Any(column => WrittenDate.IsPlainly(header[column]) && WrittenDate.IsPlainly(_first[column]));
        var namesNumbers = heads.Any(cell => cell is string or DateTime && !Cell.IsMissing(cell));
        var sharesLabels = header.Cells.Where((cell, column) => cell is not null && Equals(cell, below[column])).Any();
        return isSetOff && header.Filled > 1 && namesNumbers && !sharesDates && !sharesLabels && HasWordsForAllNumbers(header, below);
    }

    /// <summary>A row that merely has a bad cell leaves the other numbers empty, or filled.</summary>
    private static bool HasWordsForAllNumbers(TableRow header, TableRow below) =>
        Enumerable.Range(1, Math.Max(below.Cells.Length - 1, 0)).All(column => below[column] is null || header[column] is not null);
}
