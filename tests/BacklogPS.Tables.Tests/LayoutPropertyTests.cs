namespace BacklogPS.Tables.Tests;

/// <summary>Whatever its layout, a history is read rightly or refused. It is never read wrongly.</summary>
public class LayoutPropertyTests
{
    private const int Sheets = 250;

    /// <summary>A file may leave open its dates' order, its time, its item, its quantity and its measure.</summary>
    private const int MostQuestions = 5;

    [Fact]
    public void A_history_in_a_random_layout_is_right_or_refused_with_a_way_through()
    {
        var (read, readAfterFirstOffers, faults) = (0, 0, new List<string>());
        foreach (var seed in Enumerable.Range(0, Sheets))
        {
            var sheet = new RandomSheet(seed);
            var outcome = Try(sheet, "");
            var fault = outcome switch
            {
                { Refusal: { } refusal } => Follow(sheet, "", MostQuestions, int.MaxValue) ? null : $"no way through: {refusal}",
                { IsRight: false } => $"misread with {outcome.Log.PlainArguments}",
                _ when outcome.Log.Rejections is [var rejection, ..] => $"rejected a row: {rejection.Message}",
                _ => Try(sheet, outcome.Log.PlainArguments).IsRight ? null : $"not read again by {outcome.Log.PlainArguments}",
            };
            faults.AddRange(fault is null ? [] : [$"Seed {seed}: {fault}\n{sheet.Text}"]);
            read += outcome.IsRight ? 1 : 0;
            readAfterFirstOffers += outcome.IsRight || Follow(sheet, "", MostQuestions, 1) ? 1 : 0;
        }

        Assert.True(faults.Count == 0, $"{faults.Count} of {Sheets} sheets failed. {faults.FirstOrDefault()}");
        Assert.InRange(read, 0.8 * Sheets, Sheets);
        Assert.InRange(readAfterFirstOffers, 0.95 * Sheets, Sheets);
    }

    /// <summary>Whether some path through the first few choices of each message ends in the right history.</summary>
    private static bool Follow(RandomSheet sheet, string arguments, int questions, int choices) => Try(sheet, arguments) switch
    {
        { Refusal: { } refusal } => questions > 0
            && TypedArguments.Offers(refusal).Take(choices).Any(offer => Follow(sheet, $"{arguments} {offer}", questions - 1, choices)),
        var outcome => outcome.IsRight,
    };

    private static Outcome Try(RandomSheet sheet, string arguments)
    {
        var log = new Log();
        try
        {
            return new Outcome(sheet.IsReadBy(log.Read(sheet.File, arguments)), null, log);
        }
        catch (BacklogException refusal)
        {
            return new Outcome(false, refusal.Message, log);
        }
    }

    private sealed record Outcome(bool IsRight, string Refusal, Log Log);
}
