using System.IO.Compression;
using System.Security;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Tests;

/// <summary>Writes the smallest workbook that holds some rows. A text that starts with &lt; is a cell's own markup.</summary>
internal static class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>From lines of cells with commas between them.</summary>
    public static byte[] Of(string lines, string merged = "", string settings = "", string moreRows = "") => Of(
        lines.Split('\n').Select(line => line.Split(',').Select(cell => Numbers.TryParse(cell, out var number) ? number : (object)cell)),
        merged, settings, moreRows);

    public static byte[] Of(IEnumerable<IEnumerable<object>> rows, string merged = "", string settings = "", string moreRows = "")
    {
        var cells = rows.Select((row, index) => $"<row r='{index + 1}'>{string.Concat(row.Select(CellOf))}</row>");
        var blocks = merged.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(block => $"<mergeCell ref='{block}'/>");
        var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            void Add(string name, string text)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name, CompressionLevel.NoCompression).Open());
                writer.Write(text);
            }

            Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'>"
                + "<sheets><sheet name='Sales' sheetId='1' r:id='a'/></sheets>"
                + $"{settings}</workbook>");
            Add("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + $"<Relationship Id='a' Type='{Relations}/worksheet' Target='worksheets/sheet1.xml'/>"
                + $"<Relationship Id='b' Type='{Relations}/styles' Target='styles.xml'/></Relationships>");
            Add("xl/styles.xml", $"<styleSheet xmlns='{Main}'><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
            Add("xl/worksheets/sheet1.xml", $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(cells)}{moreRows}</sheetData>"
                + $"<mergeCells>{string.Concat(blocks)}</mergeCells></worksheet>");
        }

        return file.ToArray();
    }

    private static string CellOf(object cell) => cell switch
    {
        null or "" => "<c/>",
        DateTime date => $"<c s='1'><v>{Numbers.Exact(date.ToOADate())}</v></c>",
        string markup when markup[0] == '<' => markup,
        string text => $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        _ => $"<c><v>{Cell.Text(cell)}</v></c>",
    };
}
