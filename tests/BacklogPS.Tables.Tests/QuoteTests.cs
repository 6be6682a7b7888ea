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
    [InlineData("Days Open,Promised days,Outcome\n30,0,won\n2,5,lost\n")]
    [InlineData("Wait since order,Weight,Outcome\n0,30,won\n5,2,lost\n")]
    [InlineData("Weeks until open slot,Weight,Outcome\n0,30,won\n5,2,lost\n")]
    [InlineData("Customer,Size,Wait,Outcome\nShell,M,0,won\nTotal,H,5,lost\nTotal,,5,\n")]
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

    [Theory]
    [InlineData("Wait,Outcome,Count\n0,won,2\n0,lost,0\n5,lost,3\n")]
    [InlineData("Wait,Outcome,Count of Quote ID\n0,won,2\n5,lost,3\n")]
    [InlineData("Wait,Won,Lost\n0,2,\n5,0,3\nTotal,2,3\n")]
    public void A_summary_row_counts_as_many_quotes(string file) => Assert.Equal("0O 0O 5L 5L 5L", new Log().Quotes(file));

    [Theory]
    [InlineData("Lead Time,Unit,Outcome\n3,days,won\n2,weeks,lost\n", "3O 2L", "'days', 'weeks'")]
    [InlineData("Lead Time,Unit,Outcome\n3,d,won\n2,w,lost\n", "3O 2L", "'d', 'w'")]
    [InlineData("Days Open,Outcome\n3,won\n2,lost\n", "3O 2L", "age of the quote")]
    [InlineData("Wait,Outcome,Count of items\n3,won,2\n3,won,4\n", "3O 3O", "name it Count")]
    [InlineData("Wait,Ordered,Lost\n3,2,0\n3,0,2\n", "3O 3O 3L 3L", "If they are quantities")]
    public void A_doubtful_reading_gets_a_warning(string file, string expected, string warning)
    {
        var log = new Log();
        Assert.Equal(expected, log.Quotes(file));
        Assert.Contains(warning, Assert.Single(log.Warnings));
    }

    [Fact]
    public void The_age_of_a_quote_does_not_hand_the_wait_to_any_other_number() => Assert.Contains(
        "-WaitColumn 'Days Open' or -WaitColumn 'Weight'",
        Assert.Throws<BacklogException>(() => new Log().Quotes("Days Open,Weight,Outcome\n30,0,won\n2,5,lost\n")).Message);

    [Fact]
    public void A_lost_value_settles_the_other_only_if_there_is_just_one()
    {
        Assert.Equal("0O 5L", new Log().Quotes("Wait,Code\n0,A\n5,X\n", new() { LostValues = ["x"] }));
        var log = new Log();
        Assert.Equal("5L", log.Quotes("Wait,Code\n0,A\n5,X\n6,P\n", new() { LostValues = ["X"] }));
        Assert.Equal(2, log.Rejections.Count);
    }
}
