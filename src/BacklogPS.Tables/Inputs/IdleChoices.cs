using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Inputs;

/// <summary>Finds the entries of -Columns that do nothing.</summary>
internal static class IdleChoices
{
    /// <summary>Refuses a target that no table has a place for.</summary>
    public static void RequireKnownTargets(ColumnChoices choices, IEnumerable<TableKind> kinds)
    {
        Field[] fields = [.. kinds.SelectMany(kind => kind.Fields)];
        foreach (var choice in choices.Targets.Where(one => one.Value is { } target && Heading.Read(target, fields).Field is null))
        {
            var (key, target) = (choice.Key, choice.Value!);
            var advice = Heading.Read(key, fields).Field is { } swapped
                ? $"The file's header comes first, as in {choices.Argument([(target, swapped.Name)], without: key)}."
                : Likeness.Of(target, fields) is { MayBeSame: true } meant
                    ? $"If it is {meant.Field}, give {choices.Argument([(key, meant.Field.Name)])}."
                    : "Give a name from the manual, such as OnHand or 'Capacity per week', or $null to leave the column out.";
            throw TableErrors.ColumnNotFound.Because($"-Columns has {Cell.Shown(target)}, which is no column of a plan. {advice}");
        }
    }

    /// <summary>A message for each key that no table has followed.</summary>
    public static IEnumerable<string> Of(ColumnChoices choices)
    {
        foreach (var key in choices.Idle)
        {
            var target = choices.Targets[key];
            var holders = choices.Seen.Where(seen => ColumnChoices.KeysOf(seen.Table, seen.Header).Contains(key, Names.ItemComparer))
                .ToList();
            var bare = Names.Key(key.Substring(key.LastIndexOf(':') + 1));
            var near = choices.Seen.Where(seen => Likeness.SlipsFrom(Names.Key(seen.Header), bare) is not null).ToList();
            var advice = near is [var (table, header), ..]
                ? $"If it is {Names.Quoted(header)}, give {choices.Argument([(choices.KeyFor(table, header), target)], without: key)}."
                : $"The headers are {Names.Listed(choices.Seen.Select(seen => seen.Header).Distinct())}.";
            yield return holders.Count > 0
                ? $"-Columns has {Names.Quoted(key)}, a header of {holders[0].Table}. It does nothing, since a table of "
                    + $"{holders[0].Table.Parameter} has no {target}."
                : $"-Columns has {Names.Quoted(key)}, which is no header of any table. {advice}";
        }
    }
}
