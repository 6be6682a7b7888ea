using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Tables.Tests;

/// <summary>The files in Cases, each of which has the shape of a real file that is easy to misread.</summary>
public class CaseTests
{
    private static readonly Dictionary<string, Dictionary<string, string>> Expected = ReadExpected();

    public static TheoryData<string> Readable => [.. Expected.Keys.Where(name => Expected[name]["Total"] != "")];

    public static TheoryData<string> Faulty => [.. Expected.Keys.Where(name => Expected[name]["Says"] != "")];

    [Theory]
    [MemberData(nameof(Readable))]
    public void A_case_gives_its_history_and_so_does_the_command_with_no_guessing(string name)
    {
        var (expected, log) = (Expected[name], new Log());
        var histories = log.Read(Bytes(name), expected["Arguments"]);
        var own = histories.Single(history => expected["Item"] == "" || history.Name == expected["Item"]);
        var found = new Dictionary<string, object>
        {
            ["Items"] = histories.Count,
            ["Period"] = own.Period,
            ["Start"] = own.Start,
            ["Periods"] = own.Periods,
        };
        Assert.All(found.Where(pair => expected[pair.Key] != ""), pair => Assert.Equal(expected[pair.Key], Cell.Text(pair.Value)));
        Assert.Equal(Numbers.Parse(expected["Total"], "Total"), own.Total, 1e-6);
        Assert.Equal(expected["Says"] == "" ? 0 : 1, log.Rejections.Count);
        Assert.Equal(Log.Shown(histories), Log.Shown(new Log().Read(Bytes(name), log.PlainArguments)));
    }

    [Theory]
    [InlineData("group-code-as-quantity.csv")]
    [InlineData("month-names-no-year.csv")]
    [InlineData("subtotals-with-zero-labels.xlsx")]
    [InlineData("no-header-year-month.csv")]
    [InlineData("two-row-header-russian.xlsx")]
    [InlineData("stacked-tables.xlsx")]
    [InlineData("index-as-item.csv")]
    public void Without_its_arguments_a_case_is_right_or_offers_the_way(string name)
    {
        var right = Log.Shown(new Log().Read(Bytes(name), Expected[name]["Arguments"]));
        bool Leads(string arguments)
        {
            try
            {
                return Log.Shown(new Log().Read(Bytes(name), arguments)) == right;
            }
            catch (BacklogException refusal)
            {
                return TypedArguments.Offers(refusal.Message).Any(offer => !arguments.Contains(offer) && Leads($"{arguments} {offer}"));
            }
        }

        Assert.True(Leads(""));
    }

    [Theory]
    [MemberData(nameof(Faulty))]
    public void A_fault_is_named(string name)
    {
        var log = new Log();
        var refusal = Record.Exception(() => log.Read(Bytes(name)));
        Assert.Contains(Expected[name]["Says"], (log.Rejections.FirstOrDefault() ?? refusal).Message);
    }

    [Fact]
    public void A_merged_cost_holds_for_each_of_its_rows() =>
        Assert.Equal([0.5, 0.5, 0.5], Scenarios("merged-cost.xlsx", new Log()).Select(scenario => scenario.BacklogCost));

    [Fact]
    public void A_formula_with_no_stored_value_costs_its_row()
    {
        var log = new Log();
        Assert.Equal(["A", "C"], Scenarios("formula-cost.xlsx", log).Select(scenario => scenario.Name));
        Assert.Matches(@"^Row 3 \(B\): BacklogCost has a formula.*Excel", Assert.Single(log.Rejections).Message);
    }

    [Fact]
    public void A_total_row_is_no_product()
    {
        var log = new Log();
        Assert.Equal(["Widget", "Gasket"], Scenarios("products-with-total.csv", log).Select(scenario => scenario.Name));
        log.AssertQuiet();
    }

    private static byte[] Bytes(string name) => File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Cases", name));

    private static List<BacklogScenario> Scenarios(string name, Log log)
    {
        var scenarios = new List<BacklogScenario>();
        ScenarioImport.Read(() => new MemoryStream(Bytes(name)), new(), log, (scenario, _) => scenarios.Add(scenario));
        return scenarios;
    }

    private static Dictionary<string, Dictionary<string, string>> ReadExpected()
    {
        var lines = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Cases", "expected.csv"))
            .Select(line => line.Split(',')).ToList();
        return lines.Skip(1).ToDictionary(cells => cells[0], cells => lines[0].Zip(cells).ToDictionary());
    }
}
