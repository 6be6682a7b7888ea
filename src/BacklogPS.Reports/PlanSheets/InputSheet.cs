using BacklogPS.Reports.Workbooks;

namespace BacklogPS.Reports.PlanSheets;

/// <summary>What the plan made of each file, sheet and column that it was given.</summary>
internal static class InputSheet
{
    public static Sheet Of(StockPlan plan) => Sheet.Table<StockPlanInput>("Inputs", plan.Inputs,
    [
        new("Table", input => Entry.Of(input.Table)),
        new("File", input => Entry.Of(input.File ?? "(rows from a script)")),
        new("Sheet", input => Entry.Of(input.Sheet)),
        new("Column", input => Entry.Of(input.Column ?? "(all)")),
        new("Read as", input => Entry.Of(input.ReadAs ?? (input.Column is null ? null : "not used"))),
        new("Unit", input => Entry.Of(input.Unit)),
        new("Rows used", input => Entry.Number(input.RowsUsed)),
        new("Rows skipped or empty", input => Entry.Number(input.RowsSkipped)),
        new("Note", input => Entry.Of(input.Note, EntryKind.Prose)),
    ]);
}
