using BacklogPS.Model;
using BacklogPS.Reports.Pages;

namespace BacklogPS.Reports.PlanPages;

/// <summary>A list whose first entries matter most. The others are folded away.</summary>
internal static class RankedList
{
    /// <summary>Nobody reads more on a page. The workbook has them all.</summary>
    private const int MostListed = 300;

    public static Markup Of<T>(IReadOnlyList<T> rows, Func<T, Markup> entryOf, int shownAtFirst = 5)
    {
        Markup List(IEnumerable<T> some) => Markup.Of($"<ul class=\"problems\">{some.Select(entryOf)}</ul>");

        if (rows.Count <= shownAtFirst)
        {
            return List(rows);
        }

        var leftOut = rows.Count > MostListed
            ? Html.Note($"These are the first {MostListed}. The plan's workbook lists all {Numbers.Grouped(rows.Count)}.")
            : Markup.Empty;
        var others = List(rows.Take(MostListed).Skip(shownAtFirst));
        var rest = Html.Folded($"{Numbers.Grouped(rows.Count - shownAtFirst)} more", others, leftOut);
        return Markup.Of($"{List(rows.Take(shownAtFirst))}{rest}");
    }
}
