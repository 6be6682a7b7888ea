using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace BacklogPS.Tables.Files;

/// <summary>A block of merged cells. Rows count from 1 and columns from 0.</summary>
internal readonly record struct MergedBlock(int Top, int Left, int Bottom, int Right);

/// <summary>
/// What the markup of an xlsx sheet shows and the workbook library does not: formulas with no stored value, which it reads as
/// empty; text that it takes for a date; and where the contents end, beyond which there is only formatting.
/// </summary>
internal sealed class SheetMarkup
{
    private readonly List<(int Row, int Column)> _zeros = [];
    private readonly Func<Stream> _open;
    private readonly string _part;
    private bool _hasResults;

    private SheetMarkup(Func<Stream> open, string part) => (_open, _part) = (open, part);

    public HashSet<(int Row, int Column)> Unstored { get; } = [];

    public List<MergedBlock> Merged { get; } = [];

    public int LastRow { get; private set; }

    public int Width { get; private set; }

    public bool CountsFrom1904 { get; private set; }

    /// <summary>Null for the binary formats, which always store their values.</summary>
    public static SheetMarkup? Of(Func<Stream> open, string sheetName)
    {
        using var workbook = open();
        var isZip = workbook.ReadByte() == 'P';
        workbook.Position = 0;
        using var archive = isZip ? new ZipArchive(workbook) : null;
        if (archive is null || SheetPart(archive, sheetName) is not { } part)
        {
            return null;
        }

        bool IsSet(string setting) => Elements(archive, "xl/workbook.xml").Any(element => Attribute(element, setting) is "1" or "true");
        var markup = new SheetMarkup(open, part.FullName) { CountsFrom1904 = IsSet("date1904") };
        foreach (var cell in markup.Cells(markup.Merged))
        {
            markup.See(cell);
        }

        // Some programs store 0 for every formula, and ask Excel to work them all out on opening.
        markup.Unstored.UnionWith(IsSet("fullCalcOnLoad") && !markup._hasResults ? markup._zeros : []);
        return markup;
    }

    /// <summary>Reads the sheet anew. A row or a cell that does not give its place follows the one before.</summary>
    public IEnumerable<StoredCell> Cells(List<MergedBlock>? merged = null)
    {
        using var archive = new ZipArchive(_open());
        using var xml = XmlReader.Create(archive.GetEntry(_part).Open(), new XmlReaderSettings { CloseInput = true });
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
                    yield return StoredCell.Read(xml, row, column);
                    break;
                case "mergeCell" when xml.GetAttribute("ref")?.Split(':') is [var from, var to]:
                    merged?.Add(new MergedBlock(PlaceOf(from).Row, PlaceOf(from).Column, PlaceOf(to).Row, PlaceOf(to).Column));
                    break;
            }
        }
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

    private void See(StoredCell cell)
    {
        if (cell.HasFormula || cell.Value is not null)
        {
            (LastRow, Width) = (Math.Max(LastRow, cell.Row), Math.Max(Width, cell.Column + 1));
        }

        if (cell is { HasFormula: true, Value: null })
        {
            Unstored.Add((cell.Row, cell.Column));
        }
        else if (cell is { HasFormula: true, Value: "0" })
        {
            _zeros.Add((cell.Row, cell.Column));
        }
        else
        {
            _hasResults |= cell.HasFormula;
        }
    }
}
