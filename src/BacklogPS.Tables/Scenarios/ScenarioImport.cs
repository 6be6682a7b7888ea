using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Scenarios;

/// <summary>Reads a table with one scenario, and perhaps its policy, in each row.</summary>
internal static class ScenarioImport
{
    private static readonly TableKind Kind = new("Scenarios", Array.ConvertAll(Columns.All, Columns.FieldOf)) { HasBareHeaders = true };

    public static void Read(Func<Stream> open, TableOptions options, IImportLog log, Action<BacklogScenario, Policy?> write)
    {
        var table = new FieldTable(Kind, new TableName(Kind.Name), open, options, new ColumnChoices(), log, isKnown: _ => false);
        var places = table.Columns.ToList();
        var known = places.FindAll(place => table.Headings[place].Field is not null);
        if (known.TrueForAll(place => table.Headings[place].Field!.Kind == FieldKind.Name))
        {
            throw TableErrors.ColumnNotFound.Because(
                "No column is named as a scenario's are, such as LowDemand, Capacity or HoldingCost. "
                + $"The columns are {HeaderHints.Listed(table, table.Table.Columns)}.");
        }

        var headers = new HeaderMap(log.Warn);
        DecimalMark MarkOf(Column column, string text) => table.Table.Numbers.MarkOf(table.ColumnsOf(Columns.FieldOf(column)).Last(), text);
        ScenarioRow RowOf(TableRow cells)
        {
            var row = new ScenarioRow { FileMark = MarkOf };
            places.ForEach(place => headers.Place(row, table.Headings[place].Text, cells[place]));
            return row;
        }

        void Read(FieldRow own)
        {
            if (known.FindAll(place => own.Cells[place] is UnstoredFormula) is [var unstored, ..])
            {
                throw UnstoredFormula.In(table.Headings[unstored].Text);
            }

            var row = RowOf(own.Cells);
            var scenario = row.ToScenario();
            write(scenario, row.ToPolicy(scenario));
        }

        table.ReadEach(Read, cells => RowOf(cells).Label);
    }
}
