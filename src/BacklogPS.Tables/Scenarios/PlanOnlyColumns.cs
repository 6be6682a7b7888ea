using System.Text.RegularExpressions;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Scenarios;

/// <summary>Columns that would change the answer, and that a plan reads but a scenario has no place for.</summary>
internal static class PlanOnlyColumns
{
    private static readonly (string Pattern, string Column)[] Likenesses =
    [
        ("^(batch|lot)(size|qty|quantity)|^moq|^min(imum)?(order|run|batch|lot)", "BatchSize"),
        ("^shelflife|^bestbefore|^expir", "ShelfLife"),
        ("^(changeover|setup)cost", "ChangeoverCost"),
        ("^changeover|^setup(time|hours|min)", "ChangeoverTime"),
        ("^runrate", "RunRate"),
        ("^spaceperunit|^(units|cases)perpallet", "SpacePerUnit"),
        ("^carrying(rate|cost)", "CarryingRate"),
        ("^current(stock)?level", "CurrentLevel"),
    ];

    /// <summary>The plan's name for the column, or null if it is none of these.</summary>
    public static string? Named(string header)
    {
        var key = Names.Key(header);
        return Array.Find(Likenesses, likeness => Regex.IsMatch(key, likeness.Pattern)).Column;
    }
}
