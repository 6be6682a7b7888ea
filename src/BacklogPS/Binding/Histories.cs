using System.Collections;
using System.Management.Automation;
using BacklogPS.Tables;

namespace BacklogPS.Binding;

/// <summary>Reads demand histories from what a script has, and finds the one that belongs to a scenario.</summary>
internal sealed class Histories(DemandHistory[] all)
{
    private readonly ILookup<string, DemandHistory> _byName = all.ToLookup(history => Names.Tidy(history.Name ?? ""), Names.ItemComparer);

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
        if (Values.Member(bag, nameof(DemandHistory.Quantity)) is not { } quantity || Values.Member(bag, nameof(DemandHistory.Periods)) is null)
        {
            throw ModelErrors.UnexpectedInput.Because($"{Cell.Shown(value)} is not a demand history. Use what Import-DemandHistory writes, or a list of numbers.");
        }

        var start = Values.Member(bag, nameof(DemandHistory.Start));
        return new DemandHistory(
            Values.Member(bag, nameof(DemandHistory.Name)) is { } name ? Cell.Text(name) : null,
            Enum.TryParse<DemandPeriod>(Cell.Text(Values.Member(bag, nameof(DemandHistory.Period))), ignoreCase: true, out var period) ? period : null,
            WrittenDate.Read(start) is { DependsOnOrder: false } date ? date.DayFirst?.Start : DateTime.TryParse(Cell.Text(start), out var local) ? local.Date : null,
            Cell.NumberArray(quantity, nameof(DemandHistory.Quantity)));
    }

    /// <summary>A single history serves every scenario. Of several, each scenario gets the one with its name.</summary>
    public DemandHistory For(BacklogScenario scenario) => all.Length == 1 ? all[0] : _byName[Names.Tidy(scenario.Name ?? "")].ToList() switch
    {
        { Count: 1 } found => found[0],
        { Count: 0 } => throw TableErrors.ItemNotFound.Because(
            $"No history is named '{scenario.Name}'. The histories are {Names.Listed(all.Select(history => history.Name ?? ""))}."),
        var found => throw ModelErrors.ConflictingValues.Because($"{found.Count} histories are named '{scenario.Name}'. Give -History only one of them."),
    };
}
