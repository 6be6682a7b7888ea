using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace BacklogPS.Reports.Workbooks;

/// <summary>
/// Makes a finished workbook print one page wide, with its headings on every page. The library that writes it has no such settings.
/// </summary>
internal static class PrintSetup
{
    /// <summary>Nobody prints a longer sheet, and packing it again would double the time that it takes.</summary>
    private const int MostRows = 3000;

    private const string FitToPage = """<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>""";

    private const string OnePageWide = """
        <pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>
        <pageSetup orientation="landscape" fitToWidth="1" fitToHeight="0"/>
        <headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>
        """;

    public static void Add(Stream workbook, IReadOnlyList<Sheet> sheets)
    {
        using var package = new ZipArchive(workbook, ZipArchiveMode.Update, leaveOpen: true);
        Rewrite(package, "xl/workbook.xml", xml => WithPrintTitles(xml, sheets));
        foreach (var index in Enumerable.Range(0, sheets.Count).Where(index => sheets[index].RowCount <= MostRows))
        {
            // A sheet so wide that its names are frozen would be too small to read on one page.
            var scaling = sheets[index].FreezesNames ? "" : FitToPage;
            Rewrite(package, $"xl/worksheets/sheet{index + 1}.xml", xml => xml
                .Replace("<sheetViews>", scaling + "<sheetViews>")
                .Replace("</worksheet>", OnePageWide + "</worksheet>"));
        }
    }

    private static string WithPrintTitles(string xml, IReadOnlyList<Sheet> sheets)
    {
        var root = XElement.Parse(xml);
        var space = root.Name.Namespace;
        if (root.Element(space + "definedNames") is not { } names)
        {
            root.Element(space + "sheets").AddAfterSelf(names = new XElement(space + "definedNames"));
        }

        foreach (var (sheet, index) in sheets.Select((sheet, index) => (sheet, index)).Where(pair => pair.sheet.Headings.Count > 0))
        {
            var titles = (sheet.FreezesNames ? $"'{sheet.Name}'!$A:$A," : "") + $"'{sheet.Name}'!$1:$1";
            names.Add(new XElement(
                space + "definedName", new XAttribute("name", "_xlnm.Print_Titles"), new XAttribute("localSheetId", index), titles));
        }

        return root.ToString(SaveOptions.DisableFormatting);
    }

    private static void Rewrite(ZipArchive package, string part, Func<string, string> change)
    {
        using var stream = package.GetEntry(part).Open();
        var bytes = Encoding.UTF8.GetBytes(change(new StreamReader(stream).ReadToEnd()));
        stream.SetLength(0);
        stream.Write(bytes, 0, bytes.Length);
    }
}
