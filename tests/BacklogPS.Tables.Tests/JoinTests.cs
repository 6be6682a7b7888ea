using BacklogPS.Tables.Histories;

namespace BacklogPS.Tables.Tests;

public class JoinTests
{
    [Theory]
    [InlineData("2024-01-02,A,2 2024-01-03,B,3", "2024-01-01,a,1", "A Day 2024-01-01 1|2|0; B Day 2024-01-01 0|0|3", null)]
    [InlineData("2024-01-31,A,1", "2024-02-29,A,2", "A Month 2024-01-01 1|2", null)]
    [InlineData("2024-01-01,A,1 2024-01-08,A,2", "2024-01-09,A,3", "A Day 2024-01-01 1|0|0|0|0|0|0|2|3", null)]
    [InlineData("2024-01-07,A,1 2024-01-14,A,2", "2024-01-21,A,3", "A Week 2024-01-07 1|2|3", null)]
    [InlineData("2024-01,A,1", "2024-01,B,2", "A Month 2024-01-01 1; B Month 2024-01-01 2", null)]
    [InlineData("2024-01,A,1", "2024-02-01,A,2 2024-02-29,A,3", "A Month 2024-01-01 1|5", "by day and some by month")]
    [InlineData("2024-01,A,1", "2024-03,A,3", "A Month 2024-01-01 1|0|3", "Is a file missing?")]
    [InlineData("2024-01,A,1 2024-02,A,2", "2024-02,A,2 2024-03,A,3", "A Month 2024-01-01 1|2|3", "count once")]
    [InlineData("2024-01,A,1 2024-02,A,2", "2024-02,A,5 2024-03,A,3", "A Month 2024-01-01 1|7|3", "count twice")]
    [InlineData("30/06/2026,A,1", "01/07/2026,A,2 02/07/2026,A,3", "A Day 2026-06-30 1|2|3", null)]
    [InlineData("06/30/2026,A,1", "07/01/2026,A,2 07/02/2026,A,3", "A Day 2026-06-30 1|2|3", null)]
    public void Two_exports_become_one_history_for_each_item(string one, string other, string expected, string? warning)
    {
        var log = new Log();
        Assert.Equal(expected, Read(log, new() { IsPart = true }, one, other));
        Assert.Equal(warning is null ? [] : [true], log.Warnings.Select(text => text.Contains(warning ?? "", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("01/01/2026,A,1", "02/01/2026,A,1")]
    [InlineData("30.06.2026,A,1", "01/07/2026,A,1")]
    [InlineData("30/06/2026,A,1", "06/29/2026,A,1", "01/07/2026,A,1")]
    public void Earlier_exports_settle_the_order_of_dates_only_if_they_show_it_in_that_form_and_agree(params string[] exports) =>
        Assert.Contains("-DateFormat", Assert.Throws<BacklogException>(() => Read(new Log(), new() { IsPart = true }, exports)).Message);

    [Fact]
    public void A_week_that_two_exports_share_is_no_overlap()
    {
        var log = new Log();
        var options = new HistoryOptions { IsPart = true, Period = DemandPeriod.Week };
        Assert.Equal("A Week 2024-01-29 10", Read(log, options, "2024-01-29,A,1 2024-01-31,A,4", "2024-02-01,A,4 2024-02-04,A,1"));
        log.AssertQuiet();
    }

    [Fact]
    public void An_export_may_lack_the_wanted_item_or_time()
    {
        var log = new Log();
        var options = new HistoryOptions { IsPart = true, From = "2024-02", Items = [("B", name => name == "B")] };
        Assert.Equal("B Month 2024-02-01 0|3", Read(log, options, "2024-01,B,1", "2024-02,A,2", "2024-03,B,3"));
        log.AssertQuiet();
    }

    [Fact]
    public void Without_a_join_one_warning_names_it()
    {
        var log = new Log();
        Read(log, new(), "2024-01,A,1 2024-01,B,1", "2024-02,A,1 2024-02,B,1", "2024-03,A,1");
        Assert.Matches("'A', 'B' came more than once.*-Join", Assert.Single(log.Warnings));
    }

    [Fact]
    public void Histories_with_no_dates_follow_each_other()
    {
        var log = new Log();
        var join = new HistoryJoin(log);
        join.Add("piped", [new DemandHistory("A", null, null, [1, 2]), new DemandHistory("A", null, null, [3])]);
        Assert.Equal("A 1|2|3", Log.Shown(join.Histories()));
        Assert.Contains("no dates", Assert.Single(log.Warnings));
    }

    private static string Read(Log log, HistoryOptions options, params string[] exports)
    {
        var files = new HistoryFiles(options, log.Warn, log.Detected, log.Reject);
        var passed = exports.SelectMany(
            (rows, place) => files.Read($"{place}.csv", new(() => Open(rows)), new(), log));
        static Stream Open(string rows) => new MemoryStream(Log.Bytes($"Date,Item,Qty {rows}".Replace(' ', '\n')));

        return Log.Shown([.. passed.ToList(), .. files.Finish()]);
    }
}
