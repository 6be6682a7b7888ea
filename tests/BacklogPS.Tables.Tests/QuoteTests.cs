namespace BacklogPS.Tables.Tests;

public class QuoteTests
{
    [Theory]
    [InlineData("Wait,Outcome\n0,Won\n5,LOST\n")]
    [InlineData("Lead time (days),Ordered?\n0,yes\n5,no\n")]
    [InlineData("QuotedWait,Lost\n0,0\n5,1\n")]
    [InlineData("Wait,Order lost\n0,FALSE\n5,TRUE\n")]
    [InlineData("Wait,Not ordered\n0,n\n5,y\n")]
    [InlineData("Lieferzeit;Bestellt\n0,0;ja\n5,0;nein\n")]
    [InlineData("Quote No,Date,Customer,Price,Wait,Won/Lost\n1,2024-01-01,X,9,0,won\n2,2024-01-02,Y,9,5,no order\n")]
    [InlineData("0,served\n5,abandoned\n")]
    public void Outcomes_are_read_as_people_write_them(string file)
    {
        var log = new Log();
        Assert.Equal("0O 5L", log.Quotes(file));
        log.AssertQuiet();
    }

    [Theory]
    [InlineData("Outcome")]
    [InlineData("Order status")]
    [InlineData("Won/Lost")]
    public void Yes_and_no_under_a_neutral_name_need_a_choice(string name) =>
        Assert.Equal(TableErrors.AmbiguousOutcome, Assert.Throws<BacklogException>(() => new Log().Quotes($"Wait,{name}\n0,yes\n5,no\n")).Id);

    [Fact]
    public void A_summary_row_counts_as_many_quotes() => Assert.Equal("0O 0O 5L", new Log().Quotes("Wait,Outcome,Count\n0,won,2\n0,lost,0\n5,lost,1\n"));

    [Fact]
    public void A_lost_value_settles_the_other_only_if_there_is_just_one()
    {
        Assert.Equal("0O 5L", new Log().Quotes("Wait,Code\n0,A\n5,X\n", new() { LostValues = ["x"] }));
        var log = new Log();
        Assert.Equal("5L", log.Quotes("Wait,Code\n0,A\n5,X\n6,P\n", new() { LostValues = ["X"] }));
        Assert.Equal(2, log.Rejections.Count);
    }
}
