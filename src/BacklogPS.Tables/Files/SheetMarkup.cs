using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace BacklogPS.Tables.Files;

/// <summary>A block of merged cells. Rows count from 1 and columns from 0.</summary>
internal readonly record struct MergedBlock(int Top, int Left, int Bottom, int Right);

/// <summary>
/// What the markup of an xlsx sheet shows and the workbook library does not: formulas with no stored value, which it reads as
/// empty, and where the contents end, beyond which there is only formatting.
/// </summary>
internal sealed class SheetMarkup
{
    private readonly List<(int Row, int Column)> _zeros = [];
    private bool _hasResults;

    private SheetMarkup()
    {
    }

    public HashSet<(int Row, int Column)> Unstored { get; } = [];

    public List<MergedBlock> Merged { get; } = [];

    public int LastRow { get; private set; }

    public int Width { get; private set; }

    /// <summary>Null for the binary formats, which always store their values.</summary>
    public static SheetMarkup? Of(Stream workbook, string sheetName)
    {
        var isZip = workbook.ReadByte() == 'P';
        workbook.Position = 0;
        using var archive = isZip ? new ZipArchive(workbook) : null;
        if (archive is null || SheetPart(archive, sheetName) is not { } part)
        {
            return null;
        }

        var markup = new SheetMarkup();
        using var xml = XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });
        markup.Read(xml);

        // Some programs store 0 for every formula, and ask Excel to work them all out on opening.
        var asksForValues = Elements(archive, "xl/workbook.xml").Any(element => Attribute(element, "fullCalcOnLoad") is "1" or "true");
        markup.Unstored.UnionWith(asksForValues && !markup._hasResults ? markup._zeros : []);
        return markup;
    }

    private static (int Row, int Column) PlaceOf(string reference)
    {
        var (row, column) = (0, 0);
        foreach (var sign in reference)
        {
            (row, column) = char.IsDigit(sign) ? (10 * row + sign - '0', column) : (row, 26 * column + char.ToUpperInvariant(sign) - '@');
        }

        return (row, column - 1);
    }

    private static string? Attribute(XElement? element, string name) =>
        element?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private static List<XElement> Elements(ZipArchive archive, string part)
    {
        using var stream = archive.GetEntry(part)?.Open();
        return stream is null ? [] : [.. XDocument.Load(stream).Descendants()];
    }

    private static ZipArchiveEntry? SheetPart(ZipArchive archive, string sheetName)
    {
        var id = Attribute(Elements(archive, "xl/workbook.xml").Find(element => Attribute(element, "name") == sheetName), "id");
        var target = Attribute(Elements(archive, "xl/_rels/workbook.xml.rels").Find(element => Attribute(element, "Id") == id), "Target");
        return target is null
            ? null
            : archive.GetEntry(target.StartsWith("/", StringComparison.Ordinal) ? target.Substring(1) : "xl/" + target);
    }

    /// <summary>A row or a cell that does not give its place follows the one before.</summary>
    private void Read(XmlReader xml)
    {
        var (row, column) = (0, -1);
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "row":
                    (row, column) = (xml.GetAttribute("r") is { } number ? PlaceOf(number).Row : row + 1, -1);
                    break;
                case "c":
                    column = xml.GetAttribute("r") is { } place ? PlaceOf(place).Column : column + 1;
                    ReadCell(xml, row, column);
                    break;
                case "mergeCell" when xml.GetAttribute("ref")?.Split(':') is [var from, var to]:
                    Merged.Add(new MergedBlock(PlaceOf(from).Row, PlaceOf(from).Column, PlaceOf(to).Row, PlaceOf(to).Column));
                    break;
            }
        }
    }

    private void ReadCell(XmlReader xml, int row, int column)
    {
        var (depth, isText, isEmpty) = (xml.Depth, xml.GetAttribute("t") == "str", xml.IsEmptyElement);
        string? within = null, value = null;
        var hasFormula = false;
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                within = xml.LocalName;
                hasFormula |= within == "f";

                // A formula may well give an empty text.
                value = within == "v" && isText ? "" : value;
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && within != "f")
            {
                value = xml.Value;
            }
        }

        if (hasFormula || value is not null)
        {
            (LastRow, Width) = (Math.Max(LastRow, row), Math.Max(Width, column + 1));
        }

        if (hasFormula && value is null)
        {
            Unstored.Add((row, column));
        }
        else if (hasFormula && value == "0")
        {
            _zeros.Add((row, column));
        }
        else
        {
            _hasResults |= hasFormula;
        }
    }
}
