using System.Text;
using System.Text.Json.Nodes;
using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Reports.Plans;
using BacklogPS.Reports.Storage;

namespace BacklogPS.Reports.Tests;

public class StoredPlanTests
{
    private static readonly Lazy<string> Small = new(() => Written(Factories.Report(Factories.Bare("Bare")).Plan));

    [Fact]
    public void A_plan_comes_back_with_the_same_file_and_the_same_page()
    {
        var plan = Factories.WithEverything.Plan;
        var back = Read(Written(plan));
        Assert.Equal(Written(plan), Written(back));
        Assert.Equal(Browsing.Html(new PlanReport(plan, null, null)), Browsing.Html(new PlanReport(back, null, null)));
        Assert.Same(back.Factory.Items[0].History, back.Items[0].Details.Item.History);
    }

    [Fact]
    public void A_users_cells_keep_their_kind_and_numbers_every_digit()
    {
        object[] cells = ["2024-02-29", new DateTime(2024, 2, 29, 6, 30, 0), 5, 5.0, 0.1 + 0.2, 1e300, true, null, "a\n\"é😀", "\uD800"];
        var item = Factories.Bare("Bare") with { Carried = [.. cells.Select(cell => ("Cell", cell))], Operation = Operation.Bought(3) };
        var back = Read(Written(new StockPlan { Factory = Factories.Of([item], WorkCalendar.AlwaysOpen) })).Factory.Items[0];
        Assert.Equal(cells[..^1].Append("\uFFFD"), back.Carried.Select(column => column.Value));
        Assert.Equal((double.PositiveInfinity, 3), (back.Operation.UnitsPerDay, back.Operation.LeadDays));
    }

    [Fact]
    public void Other_indents_line_endings_and_encodings_do_no_harm()
    {
        Assert.Equal(Small.Value, Written(Read(JsonNode.Parse(Small.Value).ToJsonString())));
        byte[] wide = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Small.Value.Replace("\n", "\r\n"))];
        Assert.Equal(Small.Value, Written(PlanReader.Read(new MemoryStream(wide), WorkMonitor.None)));
    }

    [Fact]
    public void A_member_that_an_earlier_release_did_not_store_has_its_default()
    {
        var older = Read(Changed(file => Assert.True(file["Plan"]["Factory"].AsObject().Remove("OrderDays"))));
        Assert.Equal(7, older.Factory.OrderDays);
    }

    [Theory]
    [InlineData("")]
    [InlineData("Name,Price\nBolt,3")]
    [InlineData("[1, 2]")]
    [InlineData("{\"Start\": \"2026-01-05\", \"Items\": []}")]
    [InlineData("{\"Format\": \"Something else\"}")]
    public void Another_file_is_not_a_stored_plan(string text) => Assert.Equal("NotAStoredPlan", FaultOf(text));

    [Fact]
    public void A_later_format_or_a_later_member_asks_for_an_update()
    {
        Assert.Equal("NewerPlan", FaultOf(Changed(file => file["FormatVersion"] = 2)));
        Assert.Equal("NewerPlan", FaultOf(Changed(file => (file["WrittenBy"], file["Plan"]["Routings"]) = ("99.0.0", 1))));
        Assert.NotNull(Read(Changed(file => file["WrittenBy"] = "99.0.0")));
    }

    [Fact]
    public void A_file_cannot_ask_for_a_type()
    {
        JsonObject Asking() => new() { ["$type"] = "System.Text.StringBuilder, System.Runtime" };
        Assert.Equal("DamagedPlan", FaultOf(Changed(file => file["Plan"]["Factory"] = Asking())));
        Assert.Equal("DamagedPlan", FaultOf(Changed(file => file["Plan"]["Start"] = Asking())));
        var cell = new JsonObject { ["Item1"] = "Cell", ["Item2"] = Asking() };
        Assert.Equal("DamagedPlan", FaultOf(Changed(file => file["Plan"]["Factory"]["Items"] = new JsonArray(
            new JsonObject { ["Carried"] = new JsonArray(cell) }))));
    }

    [Fact]
    public void A_file_that_is_cut_or_changed_anywhere_is_damaged_or_still_the_same_plan()
    {
        const string Signs = "07-.e\"x{}[],: ";
        var (text, random) = (Small.Value, new Random(1));
        var first = text.IndexOf("\"Plan\"", StringComparison.Ordinal);
        for (var trial = 0; trial < 400; trial++)
        {
            var place = random.Next(first, text.Length);
            Assert.Equal("DamagedPlan", FaultOf(text[..place]));
            var changed = text[..place] + Signs[random.Next(Signs.Length)] + text[(place + 1)..];
            Assert.Equal(FaultOf(changed) is null ? text : "DamagedPlan", FaultOf(changed) ?? Written(Read(changed)));
        }
    }

    private static string Written(StockPlan plan)
    {
        var stream = new MemoryStream();
        PlanWriter.Write(stream, plan, WorkMonitor.None);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static StockPlan Read(string text) => PlanReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), WorkMonitor.None);

    private static string? FaultOf(string text) =>
        Record.Exception(() => Read(text)) is { } fault ? Assert.IsType<BacklogException>(fault).Id.Name : null;

    /// <summary>The small plan as another release might have written it, with a checksum that fits.</summary>
    private static string Changed(Action<JsonNode> change)
    {
        var file = JsonNode.Parse(Small.Value);
        change(file);
        using var reader = new SummingReader(new StringReader(file["Plan"].ToJsonString()));
        reader.Next();
        reader.Skip();
        file["Checksum"] = reader.Checksum.ToString();
        return file.ToJsonString();
    }
}
