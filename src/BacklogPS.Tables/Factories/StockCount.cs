using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Factories;

/// <summary>Where some stock lies, and what it is. A part that the table does not give is empty.</summary>
/// <param name="Location">The cells of all columns of places, such as "North / A-01".</param>
/// <param name="Lot">The same for lots, serial numbers and pallets.</param>
/// <param name="Status">Such as "Blocked".</param>
/// <param name="Expiry">The last day on which it can be used.</param>
internal sealed record StockPlace(string Location, string Lot, string Status, DateTime? Expiry)
{
    public bool IsBlank => Location.Length + Lot.Length + Status.Length == 0 && Expiry is null;

    /// <summary>The separate cells of <see cref="Location"/> or <see cref="Lot"/>, in no particular order of columns.</summary>
    public static string[] Parts(string labels) =>
        [.. labels.ToUpperInvariant().Split([" / "], StringSplitOptions.RemoveEmptyEntries)
            .Select(part => part.All(char.IsDigit) ? part.TrimStart('0') : part).OrderBy(part => part, StringComparer.Ordinal)];

    /// <summary>Whatever the case of their letters.</summary>
    public bool Equals(StockPlace? other) => other is not null && Expiry == other.Expiry && Names.ItemComparer.Equals(Lot, other.Lot)
        && Names.ItemComparer.Equals(Location, other.Location) && Names.ItemComparer.Equals(Status, other.Status);

    public override int GetHashCode() =>
        (Names.ItemComparer.GetHashCode(Location), Names.ItemComparer.GetHashCode(Lot), Expiry).GetHashCode();
}

/// <summary>One cell of one of <see cref="StockFields.Amounts"/>.</summary>
internal sealed record StockCount(Field Field, double Quantity, StockPlace Place, FieldTable Table, int Row)
{
    public DateTime? CountedOn { get; init; }

    /// <summary>What a unit of it cost, if its table values each lot.</summary>
    public double? Cost { get; init; }

    /// <summary>Counts its row as skipped, unless that gives the item's prices too.</summary>
    public void Skip(string reason) =>
        Table.Table.Skipped.Add(reason, Field == StockFields.OnHand && !ItemBook.HasPrices(Table) ? 1 : 0);
}
