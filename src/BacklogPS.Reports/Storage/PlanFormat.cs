using BacklogPS.Planning.Model;

namespace BacklogPS.Reports.Storage;

/// <summary>
/// What a stored plan's writer and reader agree on. The names in the file are those of the plan's members, and what one release wrote
/// must open in every later one: tests/Stored/format.txt lists them all.
/// </summary>
internal static class PlanFormat
{
    public const string Name = "BacklogPS stock plan";

    /// <summary>It rises only when a stored member comes to mean something else. A new member needs no new version.</summary>
    public const int Version = 1;

    public const string DateFormat = "yyyy-MM-dd", TimeFormat = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF";

    /// <summary>Members that earlier releases stored, as Type.Member, with the name that each has now. Null for one that is gone.</summary>
    public static readonly IReadOnlyDictionary<string, string?> FormerMembers = new Dictionary<string, string?>();

    /// <summary>Types that are stored as their text form, which is a promise already.</summary>
    public static readonly IReadOnlyDictionary<Type, Func<string, object>> Parsers = new Dictionary<Type, Func<string, object>>
    {
        [typeof(DemandModel)] = DemandModel.Parse,
        [typeof(DefectionFunction)] = DefectionFunction.Parse,
    };

    /// <summary>What several parts of a plan hold is stored whole where it first occurs, and then as its number.</summary>
    public static bool IsShared(Type type) => type == typeof(PlanItem) || type == typeof(DemandHistory);

    public static System.Version Release { get; } = System.Version.Parse(typeof(PlanFormat).Assembly.GetName().Version.ToString(3));
}

/// <summary>A date in one of the user's own columns, where bare text would stay text.</summary>
internal sealed record DateCell(DateTime Date);
