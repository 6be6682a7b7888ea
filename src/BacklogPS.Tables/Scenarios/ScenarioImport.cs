using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Scenarios;

/// <summary>Reads a table with one scenario, and perhaps its policy, in each row.</summary>
internal static class ScenarioImport
{
    public static void Read(Func<Stream> open, TableOptions options, IImportLog log, Action<BacklogScenario, Policy?> write)
    {
        var table = new Table(open, options, name => Columns.Named(name) is not null, log);
        var places = table.Columns.Where(column => table.NameOf(column) is not null).ToList();
        var known = places.Where(place => Columns.Named(table.LabelOf(place)) is not null)
            .ToLookup(place => Columns.Named(table.LabelOf(place))!.Value);
        if (!known.Any(group => group.Key > Column.Product))
        {
            throw TableErrors.ColumnNotFound.Because(
                "No column is named as a scenario's are, such as LowDemand, Capacity or HoldingCost. "
                + $"The columns are {Names.Listed(table.Columns.Select(table.LabelOf))}.");
        }

        log.Detected($"Columns read: {string.Join(", ", known.Select(group => group.Key))}.");
        var headers = new HeaderMap(log.Warn);
        ScenarioRow RowOf(TableRow cells)
        {
            var row = new ScenarioRow { FileMark = (column, text) => table.Numbers.MarkOf(known[column].Last(), text) };
            places.ForEach(place => headers.Place(row, table.LabelOf(place), cells[place]));
            return row;
        }

        void Read(TableRow cells)
        {
            // A product may have a supplier named Total, so only the row's own name or its first cell counts.
            if (Totals.IsLabel(cells.FirstFilled) || known[Column.Name].Any(place => Totals.IsLabel(cells[place])))
            {
                cells.RequireNoTotal();
            }

            if (known.SelectMany(group => group).Where(place => cells[place] is UnstoredFormula).ToList() is [var unstored, ..])
            {
                throw UnstoredFormula.In(table.LabelOf(unstored));
            }

            var row = RowOf(cells);
            var scenario = row.ToScenario();
            write(scenario, row.ToPolicy(scenario));
        }

        table.ReadEach(Read, cells => RowOf(cells).Label);
    }
}
