using System.Globalization;
using System.Reflection;
using BacklogPS.Model;
using Newtonsoft.Json;

namespace BacklogPS.Reports.Storage;

/// <summary>
/// Opens a stored plan. The plan's own members say which type each value has, from the top down: the file holds names and values only,
/// and has no way to ask for a type.
/// </summary>
internal sealed class PlanReader
{
    private static readonly string[] DateFormats = [PlanFormat.DateFormat, PlanFormat.TimeFormat];

    private readonly SummingReader _json;
    private readonly WorkMonitor _monitor;
    private readonly List<object> _shared = [];
    private Version _writtenBy = PlanFormat.Release;

    private PlanReader(SummingReader json, WorkMonitor monitor) => (_json, _monitor) = (json, monitor);

    public static StockPlan Read(Stream stream, WorkMonitor monitor)
    {
        using var json = new SummingReader(new StreamReader(stream));
        var reader = new PlanReader(json, monitor);
        if (!reader.StartsAsPlan())
        {
            throw ReportErrors.NotAStoredPlan.Because(
                "It is not a stored plan. Only a .json file from Export-StockPlan opens again: a workbook, a page or the output of "
                + "ConvertTo-Json does not.");
        }

        try
        {
            return reader.Whole();
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            throw Damaged($"It cannot be read from line {json.LineNumber} on", fault);
        }
    }

    /// <summary>What the parser, a conversion or a constructor raises for a value that no plan has.</summary>
    private static bool IsDamage(Exception fault) => fault is JsonException or FormatException or InvalidCastException or OverflowException
        or ArgumentException or TargetInvocationException;

    private static BacklogException Damaged(string sign, Exception? cause = null) => ReportErrors.DamagedPlan.Because(
        $"{sign}, so it was cut short or changed after it was written. Use an earlier copy, or make the plan again.", cause);

    private bool StartsAsPlan()
    {
        try
        {
            return _json.Next() == JsonToken.StartObject && PlanFormat.Name.Equals(Entry("Format"));
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            return false;
        }
    }

    private StockPlan Whole()
    {
        var version = Convert.ToInt32(Entry("FormatVersion"), CultureInfo.InvariantCulture);
        if (version > PlanFormat.Version)
        {
            throw Newer($"It has format version {version}, and this release reads up to {PlanFormat.Version}.");
        }

        _writtenBy = version > 0 ? Version.Parse((string?)Entry("WrittenBy")) : throw new FormatException();
        Entry("Plan");
        _json.Checksum = new Checksum();
        var plan = (StockPlan)Record(typeof(StockPlan));
        var checksum = _json.Checksum.ToString();
        return checksum.Equals(Entry("Checksum")) && _json.Next() == JsonToken.EndObject && !_json.Read()
            ? plan
            : throw Damaged("Its contents do not match their checksum");
    }

    private static BacklogException Newer(string sign) =>
        ReportErrors.NewerPlan.Because($"{sign} Update BacklogPS, which is {PlanFormat.Release} here, or make the plan again.");

    /// <summary>Moves on to the value of the next entry, which must have this name.</summary>
    private object? Entry(string name)
    {
        var isThere = _json.Next() == JsonToken.PropertyName && name.Equals(_json.Value);
        _json.Next();
        return isThere ? _json.Value : throw new FormatException();
    }

    /// <summary>The value at which the reader stands.</summary>
    private object? Value(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return (_json.TokenType, _json.Value) switch
        {
            (JsonToken.Null, _) => null,
            (JsonToken.StartArray, _) => List(StoredType.ElementOf(type) ?? throw new FormatException()),
            (JsonToken.StartObject, _) => type == typeof(object) ? ((DateCell)Record(typeof(DateCell))).Date : Record(type),
            (_, long whole) when type == typeof(object) => checked((int)whole),
            (_, var cell) when type == typeof(object) => cell,
            (_, long number) when PlanFormat.IsShared(type) => _shared[checked((int)number)],
            (_, string text) when PlanFormat.Parsers.TryGetValue(type, out var parse) => Parsed(parse, text),
            (_, string text) when type.IsEnum => Enum.IsDefined(type, text) ? Enum.Parse(type, text) : throw Unknown(text),
            (_, string text) when type == typeof(DateTime) =>
                DateTime.ParseExact(text, DateFormats, CultureInfo.InvariantCulture, DateTimeStyles.None),
            _ when type == typeof(double) => _json.Number,
            var (_, plain) => Convert.ChangeType(plain, type, CultureInfo.InvariantCulture),
        };
    }

    private static object Parsed(Func<string, object> parse, string text)
    {
        try
        {
            return parse(text);
        }
        catch (BacklogException fault)
        {
            throw new FormatException(fault.Message, fault);
        }
    }

    private Array List(Type element)
    {
        List<object?> entries = [];
        while (_json.Next() != JsonToken.EndArray)
        {
            entries.Add(element == typeof(double) ? _json.Number : Value(element));
        }

        var list = Array.CreateInstance(element, entries.Count);
        Array.Copy(entries.ToArray(), list, entries.Count);
        return list;
    }

    private object Record(Type type)
    {
        _monitor.ThrowIfStopped();
        var isRecord = _json.TokenType == JsonToken.StartObject && StoredType.IsRecord(type);
        var stored = isRecord ? StoredType.Of(type) : throw new FormatException();
        List<(StoredMember, object?)> values = [];
        while (_json.Next() != JsonToken.EndObject)
        {
            var given = (string)_json.Value!;
            var name = PlanFormat.FormerMembers.TryGetValue($"{type.Name}.{given}", out var current) ? current : given;
            _json.Next();
            if (name is null)
            {
                _json.Skip();
                continue;
            }

            var member = stored.ByName.TryGetValue(name, out var known) ? known : throw Unknown(name);
            values.Add((member, Value(member.Type)));
        }

        var record = stored.Build(values);
        _shared.AddRange(PlanFormat.IsShared(type) ? [record] : []);
        return record;
    }

    /// <summary>To pass over what a later release added would give another plan than was stored.</summary>
    private Exception Unknown(string name) => _writtenBy > PlanFormat.Release
        ? Newer($"BacklogPS {_writtenBy} wrote it, and it holds '{name}', which this release does not know.")
        : new FormatException();
}
