using System.Collections;
using System.Collections.Concurrent;
using BacklogPS.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Scheduling;

namespace BacklogPS.Planning.Materials;

/// <summary>
/// A factory that is scheduled again, with a few runs made firm, asks most of its work centres what it asked them before. Remembering
/// the answers saves time, and changes no result.
/// </summary>
internal sealed class KnownSchedules
{
    /// <summary>Each centre is scheduled by one thread at a time.</summary>
    private readonly ConcurrentDictionary<PolicyMethod, List<(object?[] Inputs, CentreSchedule Schedule)>> _known = [];

    public CentreSchedule Of(ChosenPolicy chosen, FactoryOrders given, WorkMonitor monitor)
    {
        object?[] inputs =
        [
            .. from model in chosen.Centre.Items
               let needs = given.NeedsOf(model.Item)
               select new object?[]
               {
                   given.Released[model.Item.Name].ToArray(), given.MostStartedBy(model.Item), given.ScarceIn(model.Item).ToArray(),
                   needs?.DaysOfRuns, needs?.ByDay, needs?.Wanted,
               },
        ];
        var known = _known.GetOrAdd(chosen.Method, _ => []);
        if (known.Find(one => StructuralComparisons.StructuralEqualityComparer.Equals(one.Inputs, inputs)).Schedule is not { } schedule)
        {
            known.Add((inputs, schedule = CentreSchedule.Of(chosen, given, monitor)));
        }

        return schedule;
    }
}
