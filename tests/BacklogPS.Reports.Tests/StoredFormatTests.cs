using System.Reflection;
using System.Runtime.CompilerServices;
using BacklogPS.Reports.Storage;

namespace BacklogPS.Reports.Tests;

/// <summary>The stored format follows the plan's types. These keep it whole, and keep it a promise.</summary>
public class StoredFormatTests
{
    private static readonly Dictionary<Type, string> Plain = new()
    {
        [typeof(double)] = "number",
        [typeof(int)] = "integer",
        [typeof(bool)] = "true or false",
        [typeof(string)] = "text",
        [typeof(DateTime)] = "date",
        [typeof(object)] = "cell",
    };

    /// <summary>Fields that are worked out from stored members, by a constructor or when they are first asked for.</summary>
    private static readonly string[] Derived =
        ["StockPlan.Schedule", "DemandHistory.Total", "WorkCalendar._isWorked", "ChangeoverTable._rules"];

    [Fact]
    public void Every_field_of_a_plan_and_its_factory_is_stored_or_known_to_follow_from_what_is()
    {
        const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
        static IEnumerable<FieldInfo> FieldsOf(Type type) => type is null ? [] : type.GetFields(Own).Concat(FieldsOf(type.BaseType));

        var unstored =
            from type in Walk("Plan", typeof(StockPlan)).Select(place => place.Type).Distinct().Where(StoredType.IsRecord)
            from field in FieldsOf(type)
            let name = field.Name.TrimStart('<').Split('>')[0]
            where !StoredType.Of(type).ByName.ContainsKey(name)
            select $"{type.Name}.{name}";
        Assert.Equal(Derived.Order(), unstored.Order());
    }

    [Fact]
    public void Every_stored_member_is_on_record()
    {
        var lines = Walk("Plan", typeof(StockPlan)).SelectMany(place => KindsOf(place.Type).Select(kind => $"{place.Path}: {kind}"));
        var missing = lines.Except(File.ReadLines(Record())).ToList();
        Assert.True(missing.Count == 0, $"Add to tests/Stored/format.txt:\n{string.Join("\n", missing)}");
    }

    [Fact]
    public void Every_member_on_record_is_still_read_as_what_it_was() => Assert.All(File.ReadLines(Record()), line =>
    {
        var type = typeof(StockPlan);
        foreach (var step in line.Split(": ")[0].Replace("[]", ".[]").Split('.').Skip(1))
        {
            var name = PlanFormat.FormerMembers.GetValueOrDefault($"{type.Name}.{step}", step);
            if (name is null)
            {
                return;
            }

            var isKnown = step == "[]" || StoredType.Of(type).ByName.ContainsKey(name);
            Assert.True(isKnown, $"Put {type.Name}.{step} in PlanFormat.FormerMembers.");
            type = Bare(step == "[]" ? StoredType.ElementOf(type) : StoredType.Of(type).ByName[name].Type);
        }

        Assert.Contains(line.Split(": ")[1], KindsOf(type));
    });

    private static string Record([CallerFilePath] string thisFile = "") =>
        Path.Combine(Path.GetDirectoryName(thisFile), "../Stored/format.txt");

    private static Type Bare(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    /// <summary>An enum has a line for each of its names, and a record or a list has only those of its parts.</summary>
    private static string[] KindsOf(Type type) => type switch
    {
        { IsEnum: true } => Array.ConvertAll(Enum.GetNames(type), name => $"'{name}'"),
        _ when Plain.TryGetValue(type, out var kind) => [kind],
        _ when PlanFormat.Parsers.ContainsKey(type) => ["text form"],
        _ when StoredType.ElementOf(type) is not null || StoredType.IsRecord(type) => [],
        _ => throw new NotSupportedException($"A plan holds a {type}, which cannot be stored."),
    };

    private static IEnumerable<(string Path, Type Type)> Walk(string path, Type type)
    {
        Assert.True(path.Length < 200, $"A plan's types hold each other in a cycle: {path}");
        var parts = StoredType.ElementOf(type) is { } element ? Walk($"{path}[]", Bare(element))
            : StoredType.IsRecord(type) ? StoredType.Of(type).Members.SelectMany(member => Walk($"{path}.{member.Name}", Bare(member.Type)))
            : [];
        return parts.Prepend((path, type));
    }
}
