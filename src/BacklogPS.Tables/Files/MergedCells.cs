namespace BacklogPS.Tables.Files;

/// <summary>Gives each cell of a merged block the block's value, which a workbook stores in its first cell only.</summary>
internal static class MergedCells
{
    /// <summary>Text is copied down but not across, where it is a title and would pass for a header.</summary>
    public static IEnumerable<TableRow> Fill(IEnumerable<TableRow> rows, IEnumerable<MergedBlock> blocks)
    {
        var starting = blocks.ToLookup(block => block.Top);
        var open = new List<(MergedBlock Block, object Value)>();
        foreach (var row in rows)
        {
            open.RemoveAll(merged => merged.Block.Bottom < row.Number);
            open.AddRange(starting[row.Number].Where(block => row[block.Left] is not null).Select(block => (block, row[block.Left]!)));
            HashSet<int>? copies = null;
            foreach (var (block, value) in open)
            {
                var right = value is double ? Math.Min(block.Right, row.Cells.Length - 1) : block.Left;
                for (var column = block.Left; column <= right; column++)
                {
                    if (row.Number > block.Top || column > block.Left)
                    {
                        row.Cells[column] = value;
                        (copies ??= []).Add(column);
                    }
                }
            }

            yield return row with { Copies = copies };
        }
    }
}
