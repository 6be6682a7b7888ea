using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using BacklogPS.Model;
using Newtonsoft.Json;

namespace BacklogPS.Reports.Storage;

/// <summary>Writes a plan as JSON, with every digit, so that <see cref="PlanReader"/> gives the same plan back.</summary>
internal sealed class PlanWriter
{
    private readonly JsonTextWriter _json;
    private readonly WorkMonitor _monitor;
    private readonly Checksum _checksum = new();
    private readonly ConditionalWeakTable<object, object> _numbers = new();
    private int _shared;

    private PlanWriter(JsonTextWriter json, WorkMonitor monitor) => (_json, _monitor) = (json, monitor);

    public static void Write(Stream stream, StockPlan plan, WorkMonitor monitor)
    {
        var text = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { NewLine = "\n" };
        using var json = new JsonTextWriter(text)
        {
            Formatting = Formatting.Indented,
            Indentation = 1,

            // ASCII survives whatever a mail or an editor takes the encoding to be.
            StringEscapeHandling = StringEscapeHandling.EscapeNonAscii,
        };
        void Entry(string name, object value)
        {
            json.WritePropertyName(name);
            json.WriteValue(value);
        }

        var writer = new PlanWriter(json, monitor);
        json.WriteStartObject();
        Entry("Format", PlanFormat.Name);
        Entry("FormatVersion", PlanFormat.Version);
        Entry("WrittenBy", PlanFormat.Release.ToString());
        json.WritePropertyName("Plan");
        writer.Value(plan, typeof(StockPlan));
        Entry("Checksum", writer._checksum.ToString());
        json.WriteEndObject();
    }

    private static string TextOf(DateTime date) =>
        date.ToString(date == date.Date ? PlanFormat.DateFormat : PlanFormat.TimeFormat, CultureInfo.InvariantCulture);

    private void Value(object? value, Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        switch (value)
        {
            case null:
                _checksum.Add(nameof(JsonToken.Null));
                _json.WriteNull();
                break;
            case bool truth:
                _checksum.Add(truth.ToString());
                _json.WriteValue(truth);
                break;
            case int whole:
                _checksum.Add(whole);
                _json.WriteValue(whole);
                break;
            case double or float or long or decimal:
                Number(Convert.ToDouble(value, CultureInfo.InvariantCulture), isCell: type == typeof(object));
                break;
            case DateTime date when type == typeof(object):
                Record(new DateCell(date), typeof(DateCell));
                break;
            case DateTime date:
                Text(TextOf(date));
                break;
            case var _ when value is string or Enum || type == typeof(object) || PlanFormat.Parsers.ContainsKey(type):
                Text(Convert.ToString(value, CultureInfo.InvariantCulture));
                break;
            case IEnumerable list when StoredType.ElementOf(type) is { } element:
                List(list, element);
                break;
            case var _ when _numbers.TryGetValue(value, out var number):
                Value(number, typeof(int));
                break;
            default:
                Record(value, type);
                break;
        }
    }

    /// <summary>Half a surrogate pair becomes the replacement character, as it would when it is read.</summary>
    private void Text(string given)
    {
        var text = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(given));
        _checksum.Add(text);
        _json.WriteValue(text);
    }

    /// <summary>JSON has no infinity, so that is text. In a user's cell, a point tells a whole double from an integer.</summary>
    private void Number(double number, bool isCell = false)
    {
        if (!Numbers.IsFinite(number))
        {
            Text(number.ToString(CultureInfo.InvariantCulture));
            return;
        }

        _checksum.Add(number);
        var text = Numbers.Exact(number);
        _json.WriteRawValue(isCell && text.All(sign => sign is '-' or (>= '0' and <= '9')) ? text + ".0" : text);
    }

    /// <summary>A list of numbers takes one line.</summary>
    private void List(IEnumerable list, Type element)
    {
        _json.WriteStartArray();
        if (list is IEnumerable<double> numbers)
        {
            _json.Formatting = Formatting.None;
            foreach (var number in numbers)
            {
                Number(number);
            }
        }
        else
        {
            foreach (var entry in list)
            {
                Value(entry, element);
            }
        }

        _json.WriteEndArray();
        _json.Formatting = Formatting.Indented;
    }

    private void Record(object record, Type type)
    {
        _monitor.ThrowIfStopped();
        _json.WriteStartObject();
        foreach (var member in StoredType.Of(type).Members)
        {
            _checksum.Add(member.Name);
            _json.WritePropertyName(member.Name);
            Value(member.ValueIn(record), member.Type);
        }

        _json.WriteEndObject();
        if (PlanFormat.IsShared(type))
        {
            _numbers.Add(record, _shared++);
        }
    }
}
