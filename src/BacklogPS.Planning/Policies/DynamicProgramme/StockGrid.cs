using System.Runtime.CompilerServices;
using BacklogPS.Model;
using static BacklogPS.Planning.Policies.DynamicProgramme.ProgrammeSettings;

namespace BacklogPS.Planning.Policies.DynamicProgramme;

/// <summary>The levels of surplus at which its value is kept. They are closest near 0, where that value bends most.</summary>
internal sealed class StockGrid
{
    private readonly double[] _perWidth, _perSpan;

    public StockGrid(double deepest, double highest, int stockCells)
    {
        var below = Math.Ceiling(stockCells * Math.Pow(deepest / highest, 1 / Crowding));
        Zero = deepest > 0 ? (int)Math.Min(Math.Max(below, LeastBacklogCells), stockCells) : 0;
        double Point(int cell) => cell < 0
            ? -deepest * Math.Pow((double)-cell / Zero, Crowding)
            : highest * Math.Pow((double)cell / stockCells, Crowding);

        Points = [.. Enumerable.Range(-Zero, Zero + stockCells + 1).Select(Point)];
        _perWidth = [.. Points.Skip(1).Select((point, cell) => 1 / (point - Points[cell]))];
        _perSpan = [.. Points.Skip(2).Select((point, cell) => 1 / (point - Points[cell]))];
    }

    public double[] Points { get; }

    /// <summary>The place of a surplus of 0.</summary>
    public int Zero { get; }

    [MethodImpl(Hot.Loop)]
    public double WidthAt(double stock)
    {
        var cell = Zero;
        while (cell < _perWidth.Length - 1 && Points[cell + 1] <= stock)
        {
            cell++;
        }

        return 1 / _perWidth[cell];
    }

    /// <summary>
    /// Each cell's slope, and the bend of a parabola through it. Straight lines would blur like extra noise at every step. The bend is
    /// limited by those at the cell's two ends, so that it does not ring beside a corner.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public void Shape(double[] values, double[] slopes, double[] bends)
    {
        var (perWidth, perSpan, cells, before) = (_perWidth, _perSpan, _perWidth.Length, 0.0);
        var slope = slopes[0] = (values[1] - values[0]) * perWidth[0];
        for (var cell = 0; cell < perSpan.Length; cell++)
        {
            var next = slopes[cell + 1] = (values[cell + 2] - values[cell + 1]) * perWidth[cell + 1];
            var after = (next - slope) * perSpan[cell];
            var product = before * after;
            bends[cell] = cell == 0 ? after : product > 0 ? 2 * product / (before + after) : 0;
            (before, slope) = (after, next);
        }

        bends[cells - 1] = 0;
    }

    /// <summary>The stock at which a value, less a cost per unit, is greatest. Slopes hold at the middles of their cells.</summary>
    [MethodImpl(Hot.Loop)]
    public double Peak(double[] values, double cost)
    {
        var best = Zero;
        for (var point = Zero + 1; point < Points.Length; point++)
        {
            best = values[point] - values[best] > cost * (Points[point] - Points[best]) ? point : best;
        }

        if (best == Points.Length - 1)
        {
            return Points[best];
        }

        var cell = Math.Max(best - 1, Zero);
        var rising = (values[cell + 1] - values[cell]) * _perWidth[cell];
        var falling = (values[cell + 2] - values[cell + 1]) * _perWidth[cell + 1];
        var (from, to) = ((Points[cell] + Points[cell + 1]) / 2, (Points[cell + 1] + Points[cell + 2]) / 2);
        return rising > falling ? Math.Max(from + (to - from) * (rising - cost) / (rising - falling), 0) : 0;
    }
}
