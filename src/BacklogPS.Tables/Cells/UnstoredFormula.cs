using BacklogPS.Model;

namespace BacklogPS.Tables.Cells;

/// <summary>A cell whose formula has never been worked out, as in a workbook that a program wrote. It is not an empty cell.</summary>
internal sealed class UnstoredFormula
{
    public static readonly UnstoredFormula Cell = new();

    private UnstoredFormula()
    {
    }

    public static BacklogException In(string place) => ModelErrors.UnreadableValue.Because(
        $"{place} has a formula with no stored value. Open the file in Excel and save it, which stores the values.");

    public override string ToString() => "a formula with no stored value";
}
