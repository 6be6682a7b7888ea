using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads tables of items or lines through the one table reader.</summary>
internal sealed class SheetFiles(Field[] fields, string[] nameKeys, TableOptions options, InputNotes notes)
{
    /// <summary>A sheet with no table of this kind, such as one of notes, is passed over if its workbook has another that has.</summary>
    public List<Sheet> Read(Input input)
    {
        var sheets = new List<Sheet>();
        foreach (var workbook in input.Files.GroupBy(file => file.Open))
        {
            var tries = workbook.Select(file => (File: file, Result: TryRead(file))).ToList();
            var found = tries.Select(one => one.Result.Sheet).OfType<Sheet>().ToList();
            var areEmptySheets = tries.TrueForAll(one => one.File.Worksheet is not null && IsEmpty(one.Result.Fault));
            var hasNoLines = areEmptySheets && fields == Field.OfLines;
            sheets.AddRange(found.Count > 0 || hasNoLines ? found : throw tries[0].Result.Fault!);
            foreach (var (file, _) in tries.Where(one => one.Result.Sheet is null))
            {
                notes.LogFor(file.Label).Detected("It holds no table that the plan can use, and is passed over.");
            }
        }

        return [.. sheets, .. input.Sheets];
    }

    private static bool IsEmpty(BacklogException? fault) => fault?.Id == TableErrors.NoData;

    private (Sheet? Sheet, BacklogException? Fault) TryRead(InputFile file)
    {
        try
        {
            return (file.Read(() => Read(file)), null);
        }
        catch (BacklogException fault) when (IsEmpty(fault) || fault.Id == TableErrors.ColumnNotFound)
        {
            return (null, fault);
        }
    }

    private bool IsKnown(string header) => Heading.Read(header, fields).Field is not null;

    private Sheet Read(InputFile file)
    {
        var log = notes.LogFor(file.Label);
        var table = new Table(
            file.Open, options with { Worksheet = file.Worksheet }, header => IsKnown(header) || nameKeys.Contains(Names.Key(header)), log);
        var places = table.Columns.Where(column => table.NameOf(column) is not null).ToList();
        var headers = places.ConvertAll(table.LabelOf);
        var known = places.FindAll(place => IsKnown(table.LabelOf(place)));
        var isDescriptive = file.Worksheet is null && headers.Exists(header => nameKeys.Contains(Names.Key(header)));
        if (known.Count == 0 && !isDescriptive && !Workbooks.IsOfItems(file))
        {
            throw TableErrors.ColumnNotFound.Because(
                $"No column has a name that a plan reads, such as {string.Join(", ", fields.Take(3))}. "
                + $"The columns are {Names.Listed(table.Columns.Select(table.LabelOf))}.");
        }

        var sheet = new Sheet(file.Label, headers, []) { MarkOf = (column, text) => table.Numbers.MarkOf(places[column], text) };
        table.ReadEach(row =>
        {
            // The table passes over a refused row that is a note or repeats the header, and reports any other.
            var isHeader = places.TrueForAll(place => Names.Tidy(Cell.Text(row[place])) == table.LabelOf(place));
            var isNote = row.Filled == 1 && headers.Count > 1 && row.FirstFilled is string text && text.Split(' ').Length > 3;
            sheet.Rows.Add(isHeader || isNote
                ? throw ModelErrors.MissingValue.Because($"{Cell.Shown(row.FirstFilled)} has no values.")
                : (row.Number, [.. places.Select(place => row[place])]));
        });
        log.Detected($"Columns read: {string.Join(", ", known.Select(place => Heading.Read(table.LabelOf(place), fields).Field))}.");
        return sheet;
    }
}
