namespace BacklogPS.Simulation;

/// <summary>
/// Steele, Lea and Flood's SplitMix64 generator. A seed must give the same draws in every release and on every
/// runtime, which <see cref="Random"/> does not promise.
/// </summary>
internal sealed class RandomStream
{
    private ulong _state;

    /// <summary>Each replication has a stream of its own, so results do not depend on which thread runs it.</summary>
    public RandomStream(long seed, int replication) => _state = Mix(Mix(unchecked((ulong)seed)) + (ulong)replication);

    /// <summary>Strictly between 0 and 1.</summary>
    public double Uniform() => ((Mix(_state += 0x9E3779B97F4A7C15) >> 12) + 0.5) / (1L << 52);

    /// <summary>The time until an event with this rate; infinite for a rate of 0.</summary>
    public double Wait(double rate) => -Math.Log(Uniform()) / rate;

    /// <summary>An index, with chances in proportion to the weights.</summary>
    public int Choose(double[] weights, double total)
    {
        var rest = Uniform() * total;
        var chosen = 0;
        for (var index = 0; index < weights.Length && rest > 0; index++)
        {
            (chosen, rest) = (weights[index] > 0 ? index : chosen, rest - weights[index]);
        }

        return chosen;
    }

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
