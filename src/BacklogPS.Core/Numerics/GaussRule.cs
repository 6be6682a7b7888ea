using MathNet.Numerics.Integration;

namespace BacklogPS.Numerics;

/// <summary>Gauss–Legendre nodes on [0, 1], and the calculus of the polynomial through values at them.</summary>
internal sealed class GaussRule
{
    public GaussRule(int order)
    {
        var rule = new GaussLegendreRule(0, 1, order);
        Nodes = rule.Abscissas;
        Weights = rule.Weights;
    }

    public double[] Nodes { get; }

    public double[] Weights { get; }

    /// <summary>The polynomial that is 1 at one node and 0 at the others.</summary>
    public double Basis(int node, double at)
    {
        var product = 1.0;
        for (var other = 0; other < Nodes.Length; other++)
        {
            product *= other == node ? 1 : (at - Nodes[other]) / (Nodes[node] - Nodes[other]);
        }

        return product;
    }

    /// <summary>Entry [i][j] is the integral of basis polynomial j from 0 to node i.</summary>
    public double[][] RunningIntegrals()
    {
        var integrals = new double[Nodes.Length][];
        for (var end = 0; end < Nodes.Length; end++)
        {
            integrals[end] = new double[Nodes.Length];
            for (var basis = 0; basis < Nodes.Length; basis++)
            {
                for (var node = 0; node < Nodes.Length; node++)
                {
                    integrals[end][basis] += Nodes[end] * Weights[node] * Basis(basis, Nodes[end] * Nodes[node]);
                }
            }
        }

        return integrals;
    }

    /// <summary>The slope of one node's basis polynomial at a node.</summary>
    public double Slope(int basis, int node)
    {
        var others = Enumerable.Range(0, Nodes.Length).Where(other => other != basis && other != node);
        return basis == node
            ? others.Sum(other => 1 / (Nodes[node] - Nodes[other]))
            : others.Aggregate(
                1 / (Nodes[basis] - Nodes[node]),
                (product, other) => product * (Nodes[node] - Nodes[other]) / (Nodes[basis] - Nodes[other]));
    }
}
