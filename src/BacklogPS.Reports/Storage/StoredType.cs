using System.Collections.Concurrent;
using System.Reflection;

namespace BacklogPS.Reports.Storage;

/// <summary>A member as it is stored. It is given back to a constructor's parameter, or else set.</summary>
internal sealed record StoredMember(string Name, Type Type, Func<object, object?> ValueIn)
{
    public ParameterInfo? Parameter { get; init; }

    public Action<object, object?>? Set { get; init; }
}

/// <summary>
/// What is stored of a record or a class: its constructor's parameters, and every property that can be set. All else follows from those.
/// So a member that is added to a plan is stored with no more work, and has its default when an older file is opened.
/// </summary>
internal sealed class StoredType
{
    private const BindingFlags OfInstances = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly ConcurrentDictionary<Type, StoredType> Known = new();

    private readonly Type _type;
    private readonly ConstructorInfo? _constructor;
    private readonly ParameterInfo[] _parameters;

    private StoredType(Type type)
    {
        bool IsCopy(ConstructorInfo constructor) => constructor.GetParameters() is [var only] && only.ParameterType == type;

        _type = type;
        _constructor = type.GetConstructors(OfInstances).Where(one => !IsCopy(one))
            .OrderBy(one => one.GetParameters().Length).LastOrDefault();
        _parameters = _constructor?.GetParameters() ?? [];
        var given = Array.ConvertAll(_parameters, MemberFor);
        var settable = type.GetProperties(OfInstances).Where(property => property.CanWrite && given.All(one => one.Name != property.Name));
        Members =
        [
            .. given,
            .. settable.OrderBy(property => property.MetadataToken)
                .Select(property => new StoredMember(property.Name, property.PropertyType, property.GetValue) { Set = property.SetValue }),
        ];
        ByName = Members.ToDictionary(member => member.Name);
    }

    public IReadOnlyList<StoredMember> Members { get; }

    public IReadOnlyDictionary<string, StoredMember> ByName { get; }

    public static StoredType Of(Type type) => Known.GetOrAdd(type, _ => new StoredType(type));

    /// <summary>Only the module's own types, and tuples, are stored member by member.</summary>
    public static bool IsRecord(Type type)
    {
        var isOurs = type.Namespace.Split('.')[0] == nameof(BacklogPS) && !PlanFormat.Parsers.ContainsKey(type);
        var isTuple = type.Name.StartsWith(nameof(ValueTuple), StringComparison.Ordinal);
        return (isOurs || isTuple) && type is { IsEnum: false, IsAbstract: false, IsArray: false };
    }

    /// <summary>The type of a list's elements. Null for what is not stored as a list.</summary>
    public static Type? ElementOf(Type type)
    {
        var element = type.IsArray ? type.GetElementType() : type.IsGenericType ? type.GetGenericArguments()[0] : null;
        return element is not null && type.IsAssignableFrom(element.MakeArrayType()) ? element : null;
    }

    public object Build(List<(StoredMember Member, object? Value)> values)
    {
        var arguments = Array.ConvertAll(_parameters, parameter => parameter.HasDefaultValue ? parameter.DefaultValue : null);
        foreach (var (member, value) in values.Where(one => one.Member.Parameter is not null))
        {
            arguments[member.Parameter!.Position] = value;
        }

        var built = _constructor is null ? Activator.CreateInstance(_type) : _constructor.Invoke(arguments);
        values.ForEach(one => one.Member.Set?.Invoke(built, one.Value));
        return built;
    }

    /// <summary>A tuple has fields where other types have properties.</summary>
    private StoredMember MemberFor(ParameterInfo parameter)
    {
        var (name, type) = (parameter.Name, parameter.ParameterType);
        var member = _type.GetProperty(name, OfInstances | BindingFlags.IgnoreCase) is { } property
            ? new StoredMember(property.Name, type, property.GetValue)
            : _type.GetField(name, OfInstances | BindingFlags.IgnoreCase) is { } field
                ? new StoredMember(field.Name, type, field.GetValue)
                : throw new NotSupportedException($"{_type.Name} cannot be stored: no property gives back its parameter '{name}'.");
        return member with { Parameter = parameter };
    }
}
