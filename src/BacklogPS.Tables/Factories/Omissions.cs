using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Factories;

/// <summary>The items that get no plan. What is at stake for each is put at its sales times the usual margin.</summary>
internal sealed class Omissions
{
    private readonly List<(string Name, ProblemKind Kind, string Message, double? SoldPerYear)> _all = [];

    public void Add(string name, ProblemKind kind, string message, DemandHistory? history) =>
        _all.Add((name, kind, message, Sales.PerYear(history) is > 0 and var sold ? sold : null));

    /// <summary>Series that no item table has.</summary>
    public void AddUnlisted(List<DemandHistory> histories)
    {
        var sold = histories.FindAll(history => history.Quantity.Any(quantity => quantity != 0));
        var unsold = _all.Where(one => one.Kind == ProblemKind.NeverSold).ToLookup(one => LooseKey(one.Name), one => one.Name);
        foreach (var history in sold)
        {
            var hint = unsold[LooseKey(history.Name!)].Select(name => $" Is it the same as {Names.Quoted(name)}?").FirstOrDefault();
            var message = $"It is in the sales, but has no row in the item table, so it has no plan.{hint}";
            Add(history.Name!, ProblemKind.NotCosted, message, history);
        }
    }

    /// <summary>An item whose successor has taken over needs no price.</summary>
    public void Excuse(string name) => _all.RemoveAll(one => one.Name == name && one.Kind == ProblemKind.NotCosted);

    public IEnumerable<StockPlanProblem> Priced(List<PlanItem> planned)
    {
        var margins = planned.Select(item => item.UnitProfit).OrderBy(margin => margin).ToList();
        var usual = margins.Count > 0 ? margins[margins.Count / 2] : (double?)null;
        return _all.Select(one => new StockPlanProblem(
            one.Name,
            one.Kind,
            one.Message + (one.SoldPerYear is { } sold && usual is not null ? $" It sells about {Wording.Amount(sold)} units a year." : ""),
            one.SoldPerYear * usual));
    }

    /// <summary>Excel drops the zeros in front of a code that it takes for a number.</summary>
    private static string LooseKey(string name) => Names.Key(name).TrimStart('0');
}
