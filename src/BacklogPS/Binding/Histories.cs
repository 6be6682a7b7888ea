using System.Collections;
using System.Management.Automation;
using BacklogPS.Model;
using BacklogPS.Tables;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Binding;

/// <summary>Reads demand histories from what a script has, and finds the one that belongs to a scenario.</summary>
internal sealed class Histories(DemandHistory[] all, Action<string> warn)
{
    private readonly ILookup<string, DemandHistory> _byName = all.ToLookup(history => Names.Tidy(history.Name ?? ""), Names.ItemComparer);
    private bool _hasWarned;

    public static bool IsQuantity(object? value) => value is string or ValueType;

    /// <summary>A history, a list of quantities, or a history that has been through CSV, JSON, Clixml or a job.</summary>
    public static DemandHistory Of(object? value)
    {
        if (value is DemandHistory history)
        {
            return history;
        }

        if (value is object?[] or NumberList)
        {
            return new DemandHistory(null, null, null, Cell.NumberArray(value, "Quantity"));
        }

        var bag = value is PSObject or IDictionary ? PSObject.AsPSObject(value) : null;
        if (Values.Member(bag, nameof(DemandHistory.Quantity)) is not { } quantity
            || Values.Member(bag, nameof(DemandHistory.Periods)) is null)
        {
            throw ModelErrors.UnexpectedInput.Because(
                $"{Cell.Shown(value)} is not a demand history. Use what Import-DemandHistory writes, or a list of numbers.");
        }

        var name = Values.Member(bag, nameof(DemandHistory.Name));
        var periodName = Cell.Text(Values.Member(bag, nameof(DemandHistory.Period)));
        return new DemandHistory(
            name is null ? null : Cell.Text(name),
            Enum.TryParse<DemandPeriod>(periodName, ignoreCase: true, out var period) ? period : null,
            StoredDate(Values.Member(bag, nameof(DemandHistory.Start))),
            Cell.NumberArray(quantity, nameof(DemandHistory.Quantity)));
    }

    /// <summary>
    /// A single history serves every scenario. Of several, each scenario gets the one with its name, or with its sweep's.
    /// </summary>
    public DemandHistory For(BacklogScenario scenario)
    {
        var name = Names.Tidy(scenario.Name ?? "");
        var product = SweepNames.ProductOf(name);
        string[] names = [name, product, .. scenario.Inputs.OtherNames.Select(known => Names.Tidy(known.Name))];
        var found = _byName[Array.Find(names, _byName.Contains) ?? name].ToList();
        var isStandIn = all.Length == 1 && found.Count == 0 && product.Length > 0;
        if (isStandIn && !_hasWarned && all[0].Name is { } other && !ColumnWords.IsBareQuantity(other))
        {
            _hasWarned = true;
            warn($"The history of '{other}' is used for '{name}', and for every other row.");
        }

        return all.Length == 1 ? all[0] : found.Count switch
        {
            1 => found[0],
            0 => throw TableErrors.ItemNotFound.Because(
                $"No history is named '{name}'. The histories are {Names.Listed(all.Select(history => history.Name ?? ""))}."),
            _ => throw ModelErrors.ConflictingValues.Because(
                $"{found.Count} histories are named '{name}'. Give -History only one of them."),
        };
    }

    /// <summary>Export-Csv writes a date in the user's culture, which alone can say whether its day or its month comes first.</summary>
    private static DateTime? StoredDate(object? cell)
    {
        if (WrittenDate.Read(cell) is { DependsOnOrder: false } date)
        {
            return date.DayFirst?.Start;
        }

        return DateTime.TryParse(Cell.Text(cell), out var local) ? local.Date : null;
    }
}
