namespace BacklogPS.Fitting;

/// <summary>Sorts a history's periods into classes of like demand, and counts how they follow each other.</summary>
internal sealed class DemandClasses
{
    private const int MostPasses = 100;

    public DemandClasses(IReadOnlyList<double> quantities, int count)
    {
        double[] distinct = [.. quantities.Distinct().OrderBy(quantity => quantity)];
        if (distinct.Length < count)
        {
            throw FitErrors.CannotFit.Because(
                $"The history has only {distinct.Length} different quantities, too few for {count} states. Use -States {distinct.Length}.");
        }

        // Lloyd's k-means, from evenly spaced ranks. A pass that would empty a class is not taken.
        int[] classOf = [.. quantities.Select(quantity => Array.BinarySearch(distinct, quantity) * count / distinct.Length)];
        double[] Centres()
        {
            var classified = quantities.Zip(classOf, (quantity, own) => (quantity, own));
            var classes = classified.GroupBy(pair => pair.own, pair => pair.quantity).OrderBy(group => group.Key);
            return [.. classes.Select(group => group.Average())];
        }

        var centres = Centres();
        for (var pass = 0; pass < MostPasses; pass++)
        {
            double[] borders = [.. centres.Skip(1).Zip(centres, (upper, lower) => (upper + lower) / 2)];
            int[] nearest = [.. quantities.Select(quantity => borders.Count(border => quantity > border))];
            if (nearest.SequenceEqual(classOf) || nearest.Distinct().Count() < count)
            {
                break;
            }

            classOf = nearest;
            centres = Centres();
        }

        // The last period leads back to the first, and each switch counts in both directions, so the chain keeps the observed shares.
        var periods = quantities.Count;
        Shares = [.. centres.Select((_, own) => (double)classOf.Count(other => other == own) / periods)];
        Switching = Array.ConvertAll(centres, _ => new double[count]);
        var moves = classOf.Select((own, period) => (From: own, To: classOf[(period + 1) % periods]));
        foreach (var (from, to) in moves.Where(move => move.From != move.To))
        {
            Switching[from][to] += 0.5 / (periods * Shares[from]);
            Switching[to][from] += 0.5 / (periods * Shares[to]);
        }

        var mean = centres.Zip(Shares, (centre, share) => centre * share).Sum();
        var deviation = Math.Sqrt(centres.Zip(Shares, (centre, share) => Math.Pow(centre - mean, 2) * share).Sum());
        Scores = Array.ConvertAll(centres, centre => (centre - mean) / deviation);
    }

    /// <summary>The share of periods in each class, from the lowest demand up.</summary>
    public double[] Shares { get; }

    /// <summary>Each class's demand in standard deviations from the mean.</summary>
    public double[] Scores { get; }

    /// <summary>Switches per period from one class to another.</summary>
    public double[][] Switching { get; }
}
