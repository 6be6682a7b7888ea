using System.Globalization;
using BacklogPS.Model;
using BacklogPS.Reports.Plans;
using BacklogPS.Reports.PlanSheets;
using BacklogPS.Reports.Workbooks;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Xml = DocumentFormat.OpenXml.Spreadsheet;

namespace BacklogPS.Reports.Tests;

/// <summary>Reads the workbook back with Microsoft's own library.</summary>
public class WorkbookTests
{
    private static readonly Lazy<SpreadsheetDocument> Full = new(() => Written(Factories.WithEverything));

    private static StockPlan Plan => Factories.WithEverything.Plan;

    [Fact]
    public void A_full_workbook_is_valid_and_has_every_sheet()
    {
        Assert.Empty(new OpenXmlValidator().Validate(Full.Value).Select(fault => $"{fault.Path?.XPath}: {fault.Description}"));
        Assert.Equal(
            "Summary Items Orders Problems Lines Shift Runs by day Line rules Backtest Schedule", string.Join(" ", Names(Full.Value)));
    }

    [Fact]
    public void A_plan_with_nothing_optional_keeps_its_sheets_and_has_no_empty_column()
    {
        using var workbook = Written(Factories.Report(Factories.Bare("Bare")));
        Assert.Empty(new OpenXmlValidator().Validate(workbook));
        Assert.Equal("Summary Items Orders Problems Schedule", string.Join(" ", Names(workbook)));
        Assert.Empty(Table(workbook, "Orders"));
        var row = Assert.Single(Table(workbook, "Items"));
        Assert.DoesNotContain("Today's level (units)", row.Keys);
        Assert.All(row.Values, Assert.NotNull);
    }

    [Fact]
    public void Numbers_are_the_plans_own_and_text_stays_text()
    {
        var items = Table(Full.Value, "Items");
        Assert.Equal(Plan.Items.Select(item => item.Name), items.Select(row => row["Item"]));
        Assert.Equal(Plan.Items.Select(item => (object)item.HedgingPoint), items.Select(row => row["Proposed level (units)"]));
        Assert.Equal(Plan.Items.Select(item => (object)item.GainPerYear), items.Select(row => row["Gain (money per year)"]));
        Assert.Equal(4006381333931.0, items[0]["Code"]);
        Assert.Equal(45351.0, items[1][Factories.Markup]);
        Assert.Empty(SheetOf(Full.Value, "Items").Descendants<Xml.CellFormula>());
    }

    [Fact]
    public void The_schedule_has_every_row_of_the_plan()
    {
        var rows = Table(Full.Value, "Schedule");
        Assert.Equal(Plan.Schedule.Count, rows.Count);
        Assert.All(Plan.Schedule.Zip(rows), pair =>
        {
            Assert.Equal((pair.First.Name, pair.First.Date.ToOADate()), (pair.Second["Item"], pair.Second["Date"]));
            Assert.Equal(pair.First.HedgingPoint, (double)pair.Second["Level (units)"], 0.001);
            Assert.Equal(pair.First.Production, (double)pair.Second["Expected production (units per day)"], 0.001);
        });
    }

    [Fact]
    public void A_schedule_too_long_for_a_sheet_goes_on_in_others_with_whole_items()
    {
        var sheets = ScheduleSheets.Of(Factories.WithEverything, mostRows: 800).ToList();
        (string, int)[] expected = [("Schedule", 730), ("Schedule 2", 730), ("Schedule 3", 365)];
        Assert.Equal(expected, sheets.Select(sheet => (sheet.Name, sheet.Rows.Count())));
        Assert.Equal(Plan.Schedule.Select(row => row.Name), sheets.SelectMany(sheet => sheet.Rows).Select(row => row[0].Text));
    }

    [Fact]
    public void Every_table_has_frozen_headings_a_filter_and_print_titles()
    {
        var titles = Full.Value.WorkbookPart.Workbook.DefinedNames.Select(name => name.InnerText).ToList();
        Assert.All(Names(Full.Value).Skip(1), name =>
        {
            var sheet = SheetOf(Full.Value, name);
            Assert.Equal(1, sheet.Descendants<Xml.Pane>().Single().VerticalSplit.Value);
            Assert.Matches($"^A1:[A-Z]+{Table(Full.Value, name).Count + 1}$", sheet.GetFirstChild<Xml.AutoFilter>().Reference.Value);
            Assert.Contains(titles, title => title.EndsWith($"'{name}'!$1:$1", StringComparison.Ordinal));
        });
    }

    [Fact]
    public void The_shift_gets_each_run_in_batches()
    {
        var runs = Plan.Orders.Where(order => order.Line is not null).ToList();
        Assert.NotEmpty(runs);
        Assert.Equal(runs.Select(run => (object)(run.Quantity / 10)), Table(Full.Value, "Shift").Select(row => row["Batches"]));
    }

    [Fact]
    public void The_days_of_each_run_add_up_to_it()
    {
        var runs = Table(Full.Value, "Runs by day").GroupBy(row => row["Run"])
            .Select(days => days.Sum(row => (double)row["That day (units)"]));
        Assert.Equal(Plan.Orders.Where(order => order.Line is not null).Select(order => order.Quantity), runs);
    }

    [Fact]
    public void Each_view_has_its_window_and_each_filter_its_hidden_name()
    {
        var workbook = Full.Value.WorkbookPart.Workbook;
        var filters = workbook.DefinedNames.Elements<Xml.DefinedName>().Where(name => name.Name == "_xlnm._FilterDatabase" && name.Hidden);
        var expected = Names(Full.Value)
            .Select((name, index) => (index, name, Filter: SheetOf(Full.Value, name).GetFirstChild<Xml.AutoFilter>()))
            .Where(sheet => sheet.Filter is not null).Select(sheet => $"{sheet.index} '{sheet.name}'!{sheet.Filter.Reference}");
        Assert.NotEmpty(expected);
        Assert.Equal(expected, filters.Select(name => $"{name.LocalSheetId} {name.Text.Replace("$", "")}"));
        Assert.Single(workbook.BookViews);
    }

    [Fact]
    public void A_sheet_beyond_the_limits_of_the_format_is_refused()
    {
        Sheet sheet = new("Long", ["Row"], [], Sheet.MostRows + 1);
        var fault = Assert.Throws<BacklogException>(() => WorkbookWriter.Write(new MemoryStream(), "", [sheet], WorkMonitor.None));
        Assert.Equal(ModelErrors.LimitExceeded, fault.Id);
    }

    [Fact]
    public void Text_that_excel_cannot_hold_is_mended()
    {
        string[] texts = ["a\u0001b\uD800", new('x', 40_000), " two\nlines 😀 ", "_x0041_"];
        var stream = new MemoryStream();
        var sheet = Sheet.Table<string>("Texts", texts, [new("Text", text => Entry.Of(text))]);
        WorkbookWriter.Write(stream, "\u0002", [sheet], WorkMonitor.None);
        using var workbook = SpreadsheetDocument.Open(stream, isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(workbook));
        object[] expected = ["a\uFFFDb\uFFFD", new string('x', 32_766) + "…", " two\nlines 😀 ", "_x005F_x0041_"];
        Assert.Equal(expected, Table(workbook, "Texts").Select(row => row["Text"]));
    }

    [Fact]
    public void Writing_stops_when_asked()
    {
        using var stop = new CancellationTokenSource();
        var rows = Enumerable.Range(0, Sheet.MostRows).Select(row =>
        {
            Assert.InRange(row, 0, 10);
            if (row == 10)
            {
                stop.Cancel();
            }

            return new[] { Entry.Number(row) };
        });
        Sheet sheet = new("Long", ["Row"], rows, Sheet.MostRows) { WidestRows = [] };
        Assert.ThrowsAny<OperationCanceledException>(() => WorkbookWriter.Write(new MemoryStream(), "", [sheet], new(null, stop.Token)));
    }

    private static SpreadsheetDocument Written(PlanReport report)
    {
        var stream = new MemoryStream();
        PlanWorkbook.Write(stream, report, WorkMonitor.None);
        return SpreadsheetDocument.Open(stream, isEditable: false);
    }

    private static IEnumerable<string> Names(SpreadsheetDocument workbook) =>
        workbook.WorkbookPart.Workbook.Descendants<Xml.Sheet>().Select(sheet => sheet.Name.Value);

    private static Xml.Worksheet SheetOf(SpreadsheetDocument workbook, string name)
    {
        var sheet = workbook.WorkbookPart.Workbook.Descendants<Xml.Sheet>().Single(one => one.Name == name);
        return ((WorksheetPart)workbook.WorkbookPart.GetPartById(sheet.Id)).Worksheet;
    }

    /// <summary>Each row by its headings. A cell is a string, a double or null.</summary>
    private static List<Dictionary<string, object>> Table(SpreadsheetDocument workbook, string name)
    {
        static object ValueOf(Xml.Cell cell) =>
            cell.CellValue is { } number ? double.Parse(number.Text, CultureInfo.InvariantCulture) : cell.InlineString?.InnerText;

        var rows = SheetOf(workbook, name).Descendants<Xml.Row>().Select(row => row.Elements<Xml.Cell>().Select(ValueOf).ToList()).ToList();
        return [.. rows.Skip(1).Select(row => rows[0].Cast<string>().Zip(row).ToDictionary())];
    }
}
