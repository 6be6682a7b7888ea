using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Tests.Simulation;

public class SequencedChangeoverTests
{
    [Fact]
    public void Two_families_of_three_take_two_long_changeovers_and_four_short_ones()
    {
        static Changeover Between(int from, int to) => new(from % 2 == to % 2 ? 0.5 : 3, 10);
        var unsorted = Enumerable.Repeat(new Changeover((2 * 0.5 + 3 * 3) / 5, 10), 6).ToArray();
        var sequenced = SequencedChangeovers.Of(unsorted, Between);
        Assert.Equal(2 * 3 + 4 * 0.5, sequenced.Sum(one => one.Hours), 1e-9);
        Assert.All(sequenced, one => Assert.Equal(10, one.Cost));
    }
}
