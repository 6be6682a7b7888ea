using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace BacklogPS.Reports.Workbooks;

/// <summary>
/// Adds to a finished workbook what the library that writes it leaves out: its window, the names of its filters, and the settings that
/// make it fit its paper, with its headings on every page.
/// </summary>
internal static class MissingParts
{
    /// <summary>Nobody prints a longer sheet, and packing it again would double the time that it takes.</summary>
    private const int MostRows = 3000;

    /// <summary>The widths, in digits, that are still legible on upright paper and on paper that lies on its side.</summary>
    private const double UprightWidth = 115, SidewaysWidth = 190;

    private const string FitToPage = """<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>""";

    public static void Add(Stream workbook, IReadOnlyList<Layout> layouts)
    {
        using var package = new ZipArchive(workbook, ZipArchiveMode.Update, leaveOpen: true);
        Rewrite(package, "xl/workbook.xml", xml => WithViewAndNames(xml, layouts));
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

    /// <summary>
    /// Every sheet's view refers to the workbook's first, and a filter is also a hidden name, without which LibreOffice shows no
    /// buttons. ECMA-376 puts the views just before the sheets, and the names after them.
    /// </summary>
    private static string WithViewAndNames(string xml, IReadOnlyList<Layout> layouts)
    {
        var root = XElement.Parse(xml);
        var space = root.Name.Namespace;
        var tables = layouts.Select((layout, index) => (layout.Sheet, Index: index)).Where(own => own.Sheet.IsTable).ToList();
        XElement Name(string name, int sheet, bool isHidden, params string[] ranges) => new(
            space + "definedName",
            new XAttribute("name", name),
            new XAttribute("localSheetId", sheet),
            isHidden ? new XAttribute("hidden", 1) : null,
            string.Join(",", ranges.Select(range => $"'{layouts[sheet].Sheet.Name.Replace("'", "''")}'!{range}")));

        var filters = tables.Select(own =>
            Name("_xlnm._FilterDatabase", own.Index, isHidden: true, $"$A$1:${own.Sheet.LastColumn}${own.Sheet.RowCount + 1}"));
        var titles = tables.Select(own =>
            Name("_xlnm.Print_Titles", own.Index, isHidden: false, own.Sheet.FreezesNames ? ["$A:$A", "$1:$1"] : ["$1:$1"]));
        var sheets = root.Element(space + "sheets");
        sheets.AddBeforeSelf(new XElement(space + "bookViews", new XElement(space + "workbookView")));
        sheets.AddAfterSelf(tables.Count > 0 ? new XElement(space + "definedNames", filters, titles) : null);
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
