using System.Globalization;
using System.Xml;

namespace BacklogPS.Tables.Files;

/// <summary>A cell as the markup of an xlsx sheet has it. Rows count from 1 and columns from 0.</summary>
internal readonly record struct StoredCell(int Row, int Column, string? Type, bool HasFormula, string? Value)
{
    /// <summary>The cell's own text, or its date if that is stored in ISO 8601 form. Null for anything else.</summary>
    public object? TextOrDate => Type switch
    {
        "str" or "inlineStr" => Value,
        "d" when DateTimeOffset.TryParse(Value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var moment) =>
            Value!.IndexOf('-') == 4 ? moment.DateTime : moment.TimeOfDay,
        _ => null,
    };

    /// <summary>Reads on from the start of a cell's element to its end.</summary>
    public static StoredCell Read(XmlReader xml, int row, int column)
    {
        var (depth, type, isEmpty) = (xml.Depth, xml.GetAttribute("t"), xml.IsEmptyElement);
        string? within = null, value = null;
        var hasFormula = false;
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                within = xml.LocalName;
                hasFormula |= within == "f";

                // A formula may well give an empty text.
                value = within == "v" && type == "str" ? "" : value;
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && within != "f")
            {
                value += xml.Value;
            }
        }

        return new StoredCell(row, column, type, hasFormula, value);
    }
}
