using System.Globalization;
using BacklogPS.Fitting;
using BacklogPS.Model;

namespace BacklogPS.Core.Tests;

public class NumberTextTests
{
    [Fact]
    public void Exact_text_is_the_shortest_that_parses_back()
    {
        var random = new Random(1);
        var anyBits = Enumerable.Range(0, 2000).Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64()));
        foreach (var value in anyBits.Concat([0.1, -0.0, 1e23, double.Epsilon, double.MaxValue, double.NegativeInfinity]))
        {
            Assert.Equal(value.ToString("R", CultureInfo.InvariantCulture), Numbers.Exact(value));
        }
    }

    /// <summary>The short text is what 64-bit .NET Framework writes for this number.</summary>
    [Fact]
    public void Text_that_parses_to_a_neighbour_gets_all_its_digits() =>
        Assert.Equal("0.84551240822557006", Numbers.RoundTripping("0.84551240822557", 0.84551240822557006));

    [Fact]
    public void A_shift_from_nothing_is_told_without_rounding_noise()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            var launch = Enumerable.Range(0, 33).Select(month => month < 19 ? 0 : Math.Round(20000 + 9000 * random.NextDouble(), 1));
            var model = DemandFitter.Fit(new DemandHistory(null, null, null, launch), 2);
            Assert.Contains("from about 0 to 2", model.Caution);
            Assert.True(model.LowDemand is 0 or > 1e-3, $"The low rate is {model.LowDemand}.");
        }
    }

    [Fact]
    public void Returns_that_cancel_sales_add_up_to_plain_zero()
    {
        var history = new DemandHistory(null, null, null, [0.1, 0.2, -0.3, 0]);
        Assert.StartsWith("Demand adds up to 0:", Assert.Throws<BacklogException>(() => DemandFitter.Fit(history, 2)).Message);
    }
}
