using System.Globalization;
using System.Numerics;
using Newtonsoft.Json;

namespace BacklogPS.Reports.Storage;

/// <summary>JSON's tokens, each of which goes into the checksum as it is read. Text stays text, even if it looks like a date.</summary>
internal sealed class SummingReader : JsonTextReader
{
    public SummingReader(TextReader text)
        : base(text) => DateParseHandling = DateParseHandling.None;

    public Checksum Checksum { get; set; } = new();

    /// <summary>The value as a number. An infinity is text in the file.</summary>
    public double Number => Value switch
    {
        double number => number,
        long whole => whole,
        string or BigInteger => double.Parse(Value.ToString(), CultureInfo.InvariantCulture),
        _ => throw new FormatException(),
    };

    /// <summary>A plan never ends before its last bracket.</summary>
    public JsonToken Next() => Read() ? TokenType : throw new FormatException();

    public override bool Read()
    {
        var hasMore = base.Read();
        switch (TokenType)
        {
            case JsonToken.Integer or JsonToken.Float:
                Checksum.Add(Number);
                break;
            case JsonToken.PropertyName or JsonToken.String or JsonToken.Boolean:
                Checksum.Add(Value!.ToString());
                break;
            case JsonToken.Null:
                Checksum.Add(nameof(JsonToken.Null));
                break;
        }

        return hasMore;
    }
}
