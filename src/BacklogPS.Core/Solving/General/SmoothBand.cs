using BacklogPS.Numerics;
using DenseMatrix = MathNet.Numerics.LinearAlgebra.Double.DenseMatrix;

namespace BacklogPS.Solving.General;

/// <summary>
/// A band of backlog along a smooth curve. The density is singular where a state's drift vanishes, but the values that
/// make up a layer are not, so a polynomial for each state (the upwind Galerkin method) converges fast even there.
/// </summary>
internal sealed class SmoothBand : Band
{
    private readonly SmoothMesh _mesh;

    public SmoothBand(SmoothMesh mesh, double lower, double upper)
        : base(lower, upper)
    {
        _mesh = mesh;
        (AtLower, AtUpper) = (mesh.FlowAt(lower), mesh.FlowAt(upper));
        Layer = Build();
    }

    public override Layer Layer { get; }

    public override Flow AtLower { get; }

    public override Flow AtUpper { get; }

    public override bool Rises => Plant.RisesOnAverage(_mesh.FlowAt((Lower + Upper) / 2));

    private PlantStates Plant => _mesh.Ledger.Plant;

    public override Layer Part(double surplus, bool above)
    {
        var edges = above ? _mesh.GradedFrom(surplus, Upper) : _mesh.GradedFrom(surplus, Lower);
        var layers = edges.Zip(edges.Skip(1), (lower, upper) => new SmoothBand(_mesh, lower, upper).Layer);
        return layers.Aggregate((lower, upper) => new Junction(lower, upper).Joined);
    }

    /// <summary>A state that stalls at this very surplus has a flux and a drift of zero, and no density follows from them.</summary>
    public override double[] Densities(double surplus, Crossing fluxes)
    {
        var flow = _mesh.FlowAt(surplus);
        var densities = flow.Moving.Length > 0 ? new BandEquation(_mesh.Ledger, flow).Densities(fluxes) : new double[Plant.Count];
        return Array.ConvertAll(
            Plant.All, state => flow.Drifts[state] == 0 && Plant.Demand[state] > 0 ? double.PositiveInfinity : densities[state]);
    }

    /// <summary>Solves drift·V′ + QV + reward = 0 at the Gauss nodes, pulling V towards the value beyond each exit.</summary>
    private Layer Build()
    {
        var (rule, ledger, width) = (_mesh.Rule, _mesh.Ledger, Upper - Lower);
        var order = rule.Nodes.Length;
        int[] exits = [.. AtUpper.Rising, .. AtLower.Falling];
        double[] atLower = [.. rule.Nodes.Select((_, node) => rule.Basis(node, 0))];
        double[] atUpper = [.. rule.Nodes.Select((_, node) => rule.Basis(node, 1))];
        var system = new DenseMatrix(Plant.Count * order);
        var known = new Matrix(system.RowCount, exits.Length + ledger.Count);
        for (var node = 0; node < order; node++)
        {
            var backlog = -(Upper - width * (1 - rule.Nodes[node]));
            double fraction = _mesh.Curve.Fraction(backlog), staying = _mesh.Curve.Staying(backlog);
            double[] slopes = [.. rule.Nodes.Select((_, basis) => rule.Slope(basis, node) / width)];
            foreach (var state in Plant.All)
            {
                var row = state * order + node;
                foreach (var other in Plant.All)
                {
                    system[row, other * order + node] = other == state ? Plant.Leaving[state] : -Plant.Switching[state, other];
                }

                var exit = Array.IndexOf(exits, state);
                var (end, speed) = exit < AtUpper.Rising.Length ? (atUpper, AtUpper.Drifts[state]) : (atLower, -AtLower.Drifts[state]);
                var pull = exit < 0 ? 0 : known[row, exit] = speed * end[node] / (rule.Weights[node] * width);
                var drift = Plant.Capacity[state] - Plant.Demand[state] * staying;
                for (var basis = 0; basis < order; basis++)
                {
                    system[row, state * order + basis] += pull * end[basis] - drift * slopes[basis];
                }

                ledger.WhileMoving(known, row, exits.Length, state, -backlog, fraction, staying);
            }
        }

        _mesh.Monitor.ThrowIfStopped();
        var values = system.LU().Solve(DenseMatrix.Create(known.Rows, known.Columns, (row, column) => known[row, column]));
        int[] entering = [.. AtLower.Rising, .. AtUpper.Falling];
        var entries = new Matrix(entering.Length, known.Columns);
        for (var row = 0; row < entering.Length; row++)
        {
            var end = row < AtLower.Rising.Length ? atLower : atUpper;
            for (var column = 0; column < known.Columns; column++)
            {
                for (var node = 0; node < order; node++)
                {
                    entries[row, column] += end[node] * values.At(entering[row] * order + node, column);
                }
            }
        }

        return new Layer(entries, AtLower.Rising.Length, AtUpper.Rising.Length, AtLower.Falling.Length);
    }
}
