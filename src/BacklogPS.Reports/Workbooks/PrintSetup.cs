using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace BacklogPS.Reports.Workbooks;

/// <summary>
/// Makes a finished workbook fit its paper, with its headings on every page. The library that writes it has no such settings.
/// </summary>
internal static class PrintSetup
{
    /// <summary>Nobody prints a longer sheet, and packing it again would double the time that it takes.</summary>
    private const int MostRows = 3000;

    /// <summary>The widths, in digits, that are still legible on upright paper and on paper that lies on its side.</summary>
    private const double UprightWidth = 115, SidewaysWidth = 190;

    private const string FitToPage = """<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>""";

    public static void Add(Stream workbook, IReadOnlyList<Layout> layouts)
    {
        using var package = new ZipArchive(workbook, ZipArchiveMode.Update, leaveOpen: true);
        Rewrite(package, "xl/workbook.xml", xml => WithPrintTitles(xml, [.. layouts.Select(layout => layout.Sheet)]));
        foreach (var index in Enumerable.Range(0, layouts.Count).Where(index => layouts[index].Sheet.RowCount <= MostRows))
        {
            Rewrite(package, $"xl/worksheets/sheet{index + 1}.xml", xml => WithPaper(xml, layouts[index]));
        }
    }

    /// <summary>Only a sheet whose names are repeated may go across several pages. The footer has its name and the page's number.</summary>
    private static string WithPaper(string xml, Layout layout)
    {
        var width = layout.Widths.Sum();
        var pagesWide = layout.Sheet.FreezesNames ? (int)Math.Ceiling(width / SidewaysWidth) : 1;
        var paper = $"""
            <printOptions gridLines="{(layout.Sheet.IsTable ? 1 : 0)}"/>
            <pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>
            <pageSetup orientation="{(width > UprightWidth ? "landscape" : "portrait")}" fitToWidth="{pagesWide}" fitToHeight="0"/>
            <headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P</oddFooter></headerFooter>
            """;
        return xml.Replace("<sheetViews>", FitToPage + "<sheetViews>").Replace("</worksheet>", paper + "</worksheet>");
    }

    private static string WithPrintTitles(string xml, IReadOnlyList<Sheet> sheets)
    {
        var root = XElement.Parse(xml);
        var space = root.Name.Namespace;
        if (root.Element(space + "definedNames") is not { } names)
        {
            root.Element(space + "sheets").AddAfterSelf(names = new XElement(space + "definedNames"));
        }

        foreach (var (sheet, index) in sheets.Select((sheet, index) => (sheet, index)).Where(pair => pair.sheet.IsTable))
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
