using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace BacklogPS.Tables.Files;

/// <summary>
/// Finds the cells of an xlsx sheet that show an error such as #N/A. The workbook library reads them as empty, and an empty
/// cost would quietly count as 0.
/// </summary>
internal static class ErrorCells
{
    /// <summary>Each error's text by row number and column index. An xls file gives none.</summary>
    public static Dictionary<(int Row, int Column), string> In(Stream workbook, string sheetName)
    {
        var errors = new Dictionary<(int, int), string>();
        var isZip = workbook.ReadByte() == 'P';
        workbook.Position = 0;
        using var archive = isZip ? new ZipArchive(workbook) : null;
        if (archive is null || SheetPart(archive, sheetName) is not { } part)
        {
            return errors;
        }

        using var xml = XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });
        while (!xml.EOF)
        {
            if (xml.LocalName == "c" && xml.GetAttribute("t") == "e" && xml.GetAttribute("r") is { } place)
            {
                var letters = place.TakeWhile(char.IsLetter).ToList();
                var row = (int)Numbers.Parse(place.Substring(letters.Count), "A cell's place");
                errors[(row, letters.Aggregate(0, (column, letter) => 26 * column + letter - 'A' + 1) - 1)] =
                    ((XElement)XNode.ReadFrom(xml)).Elements().FirstOrDefault(child => child.Name.LocalName == "v")?.Value ?? "#ERROR";
            }
            else
            {
                xml.Read();
            }
        }

        return errors;
    }

    private static ZipArchiveEntry? SheetPart(ZipArchive archive, string sheetName)
    {
        XElement? Find(string part, string attribute, string? value)
        {
            using var stream = archive.GetEntry(part)?.Open();
            return stream is null
                ? null
                : XDocument.Load(stream).Descendants().FirstOrDefault(element => element.Attribute(attribute)?.Value == value);
        }

        var id = Find("xl/workbook.xml", "name", sheetName)?.Attributes()
            .FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
        var target = Find("xl/_rels/workbook.xml.rels", "Id", id)?.Attribute("Target")?.Value;
        return target is null
            ? null
            : archive.GetEntry(target.StartsWith("/", StringComparison.Ordinal) ? target.Substring(1) : "xl/" + target);
    }
}
