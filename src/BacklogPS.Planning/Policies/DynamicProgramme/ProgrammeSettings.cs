using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Policies.DynamicProgramme;

/// <summary>
/// How a moving hedging point is found: by Bellman's backward induction on a grid of surplus. Service targets and limits enter as
/// Lagrange multipliers, which are a charge for late units and a dearer holding cost.
/// </summary>
internal static class ProgrammeSettings
{
    /// <summary>The value of stock needs a quarter of a year to forget that it started from nothing.</summary>
    public const double LeastLookaheadDays = 91;

    /// <summary>One year ahead is enough, except where a costly backlog has no bound and may take years to clear.</summary>
    public const int YearsOfEndlessBacklog = 4;

    /// <summary>Stock that costs nothing would be wanted without end, so a unit's worth is taken to last no longer than this.</summary>
    public const double LongestHoldDays = 100 * TimeSpans.Year;

    /// <summary>The work of a year's programme. An item with few states or few steps spends it on a finer grid.</summary>
    public const int CellsPerYear = 65_000, LeastCells = 32, MostCells = 96, LeastBacklogCells = 5;

    /// <summary>The grid's points follow this power, so that they are closest near 0, where the value of stock bends most.</summary>
    public const double Crowding = 1.6;

    /// <summary>A threshold above this share of the grid feels its edge. The grid is then doubled, up to six times.</summary>
    public const double UsableGrid = 0.9, MostEnlargements = 6;

    /// <summary>A corner in the value is felt over about this many cells.</summary>
    public const double BlurredCells = 3;

    /// <summary>
    /// Where nothing is random, the extra unit as a share of the largest stock of any use. It is also a threshold's error.
    /// </summary>
    public const double Sliver = 1e-10;

    /// <summary>
    /// A late unit is charged at most this many days of holding, or this many lost sales. A target that needs more is out of reach.
    /// </summary>
    public const double MostChargeDays = 2048, MostChargeSales = 4;

    /// <summary>The programme is solved for so many charges, each this multiple of the one before. Levels in between are blends.</summary>
    public const int Charges = 4, ChargeRatio = 4;

    /// <summary>Likewise for the prices that a limit puts on a level.</summary>
    public const int Prices = 8, PriceRatio = 3;

    /// <summary>The first prices of an item whose stock is nearly free are those of one that is worth holding for this long.</summary>
    public const double LongestPricedHoldDays = 4 * TimeSpans.Year;
}
