using BacklogPS.Numerics;

namespace BacklogPS.Solving.General;

/// <summary>
/// The equation drift·V′ + QV + reward = 0 under constant drifts, as V′ = Slopes·[V; prices]. States with no drift are
/// censored: a stay among them becomes a jump between moving states, and its rewards go to the state that began it.
/// </summary>
internal sealed class BandEquation
{
    /// <summary>The series of a layer stops at terms below this, relative to its first.</summary>
    private const double NegligibleTerm = 1e-18;

    private readonly PlantStates _plant;
    private readonly TransientChain _stay;

    // For each still state: the moving state in which its stay ends, and the rewards until then.
    private readonly Matrix _afterStill;

    public BandEquation(Ledger ledger, Flow flow)
    {
        (_plant, Flow) = (ledger.Plant, flow);
        var (moving, still) = (flow.Moving, flow.Still);
        double Rate(int state, int column) => (column - moving.Length) switch
        {
            < 0 => _plant.Switching[state, moving[column]],
            >= UniformBand.FirstRate and var reward => ledger.BandRates[state, reward - UniformBand.FirstRate],
            UniformBand.Time => 1,
            _ => 0,
        };

        var columns = moving.Length + UniformBand.FirstRate + ledger.BandRates.Columns;
        _afterStill = Matrix.Of(still.Length, columns, (row, column) => Rate(still[row], column));
        _stay = new TransientChain(
            Matrix.Of(still.Length, still.Length, (from, to) => _plant.Switching[still[from], still[to]]),
            [.. still.Select((_, row) => _afterStill.SumOfRow(row, 0, moving.Length))]);
        _stay.Accumulate(_afterStill);

        Slopes = Matrix.Of(moving.Length, columns, (row, column) => Rate(moving[row], column));
        for (var row = 0; row < moving.Length; row++)
        {
            for (var index = 0; index < still.Length; index++)
            {
                Slopes.AddToRow(row, _plant.Switching[moving[row], still[index]], _afterStill, index);
            }

            Slopes[row, row] = 0;
            Slopes[row, row] = -Slopes.SumOfRow(row, 0, moving.Length);
            Slopes.ScaleRow(row, -1 / flow.Drifts[moving[row]]);
            Norm = Math.Max(Norm, 2 * Math.Abs(Slopes[row, row]));
        }
    }

    public Flow Flow { get; }

    /// <summary>The greatest rate of change per unit of surplus.</summary>
    public double Norm { get; }

    private Matrix Slopes { get; }

    /// <summary>The layer of a band that is thin against 1/<see cref="Norm"/>, from the series of its matrix exponential.</summary>
    /// <param name="width">The band's thickness.</param>
    /// <param name="fromTop">Whether distance is counted down from its top, and not up from its bottom.</param>
    public Layer ThinLayer(double width, bool fromTop)
    {
        var transfer = Transfer(width, fromTop);
        int rising = Flow.Rising.Length, moving = Flow.Moving.Length;

        // V(top) = transfer·V(bottom). Solving its rising rows for V(bottom) puts every known value on the right.
        var fromBelow = Matrix.Of(
            rising, transfer.Columns, (row, column) => column < rising ? (row == column ? 1 : 0) : -transfer[row, column]);
        var rowSums = new double[rising];
        for (var row = 0; row < rising; row++)
        {
            rowSums[row] = transfer.SumOfRow(row, 0, rising);
        }

        new TransientChain(Matrix.Of(rising, rising, (row, column) => -transfer[row, column]), rowSums).Accumulate(fromBelow);
        var entries = new Matrix(moving, transfer.Columns);
        for (var row = 0; row < moving; row++)
        {
            if (row < rising)
            {
                entries.AddToRow(row, 1, fromBelow, row);
            }
            else
            {
                entries.AddToRow(row, rising, 1, transfer, row, rising, transfer.Columns - rising);
                entries.AddProductToRow(row, transfer, row, 0, fromBelow);
            }
        }

        return new Layer(entries, rising, rising, moving - rising);
    }

    /// <summary>
    /// V′ of the moving states, from their V and the cost per time. It works on differences, since V itself can be large.
    /// </summary>
    public double[] Derivative(double[] values, double costRate)
    {
        var slopes = new double[values.Length];
        for (var row = 0; row < values.Length; row++)
        {
            slopes[row] = Slopes[row, values.Length + UniformBand.Time] * costRate;
            for (var column = 0; column < values.Length; column++)
            {
                slopes[row] += Slopes[row, column] * (values[column] - values[row]);
            }
        }

        return slopes;
    }

    /// <summary>The values of all states, from those of the moving ones and the cost per time.</summary>
    public double[] WithStill(double[] values, double costRate) => Merge(values, _afterStill.Times([.. values, costRate]));

    public double[] Densities(Crossing fluxes)
    {
        double[] moving = [.. fluxes.Moving.Select((flux, index) => flux / Math.Abs(Flow.Drifts[Flow.Moving[index]]))];
        var arrivals = Array.ConvertAll(
            Flow.Still, to => Flow.Moving.Select((from, index) => moving[index] * _plant.Switching[from, to]).Sum());
        return Merge(moving, _stay.Visits(arrivals));
    }

    private double[] Merge(double[] moving, double[] still)
    {
        var all = new double[_plant.Count];
        for (var index = 0; index < moving.Length; index++)
        {
            all[Flow.Moving[index]] = moving[index];
        }

        for (var index = 0; index < still.Length; index++)
        {
            all[Flow.Still[index]] = still[index];
        }

        return all;
    }

    private Matrix Transfer(double width, bool fromTop)
    {
        int moving = Slopes.Rows, time = moving + UniformBand.Time, distance = moving + UniformBand.Distance;
        var sum = new Matrix(moving, Slopes.Columns);
        var term = new Matrix(moving, Slopes.Columns);
        for (var row = 0; row < moving; row++)
        {
            sum[row, row] = 1;
            term.AddToRow(row, width, Slopes, row);
        }

        var size = 1.0;
        for (var order = 1; size > NegligibleTerm; size *= Norm * width / ++order)
        {
            var next = new Matrix(moving, Slopes.Columns);
            for (var row = 0; row < moving; row++)
            {
                // Distance is a reward that grows along the band, so its series is that of time, integrated once more.
                sum.AddToRow(row, 1, term, row);
                sum[row, distance] += term[row, time] * width * (fromTop ? order : 1) / (order + 1);
                next.AddProductToRow(row, Slopes, row, 0, term);
                next.ScaleRow(row, width / (order + 1));
            }

            term = next;
        }

        return sum;
    }
}
