namespace BacklogPS.Numerics;

/// <summary>
/// A small dense matrix. The general solver makes thousands of products of blocks that are 0 to 3 wide, where a
/// general library's cost per call is many times the arithmetic.
/// </summary>
internal sealed class Matrix(int rows, int columns)
{
    private readonly double[] _values = new double[rows * columns];

    public int Rows { get; } = rows;

    public int Columns { get; } = columns;

    public ref double this[int row, int column] => ref _values[row * Columns + column];

    public static Matrix Of(int rows, int columns, Func<int, int, double> entry)
    {
        var matrix = new Matrix(rows, columns);
        for (var index = 0; index < matrix._values.Length; index++)
        {
            matrix._values[index] = entry(index / columns, index % columns);
        }

        return matrix;
    }

    /// <summary>Adds a multiple of part of another matrix's row to a row of this one.</summary>
    public void AddToRow(int row, int column, double factor, Matrix source, int sourceRow, int sourceColumn, int count)
    {
        if (factor == 0)
        {
            return;
        }

        double[] target = _values, added = source._values;
        for (int to = row * Columns + column, from = sourceRow * source.Columns + sourceColumn, end = to + count; to < end; to++, from++)
        {
            target[to] += factor * added[from];
        }
    }

    public void AddToRow(int row, double factor, Matrix source, int sourceRow) => AddToRow(row, 0, factor, source, sourceRow, 0, Columns);

    /// <summary>Adds to a row the product of some entries of <paramref name="left"/>'s row with all of <paramref name="right"/>.</summary>
    public void AddProductToRow(int row, Matrix left, int leftRow, int leftColumn, Matrix right)
    {
        for (var inner = 0; inner < right.Rows; inner++)
        {
            AddToRow(row, left[leftRow, leftColumn + inner], right, inner);
        }
    }

    public void ScaleRow(int row, double factor)
    {
        for (var column = 0; column < Columns; column++)
        {
            this[row, column] *= factor;
        }
    }

    public double SumOfRow(int row, int column, int count)
    {
        var sum = 0.0;
        for (var end = column + count; column < end; column++)
        {
            sum += this[row, column];
        }

        return sum;
    }

    /// <summary>This matrix times a column.</summary>
    public double[] Times(double[] column)
    {
        var product = new double[Rows];
        for (var row = 0; row < Rows; row++)
        {
            for (var inner = 0; inner < column.Length; inner++)
            {
                product[row] += this[row, inner] * column[inner];
            }
        }

        return product;
    }

    /// <summary>A row of weights times the block that starts at the given corner.</summary>
    public double[] WeightedBy(double[] weights, int row, int column, int count)
    {
        var product = new Matrix(1, count);
        for (var inner = 0; inner < weights.Length; inner++)
        {
            product.AddToRow(0, 0, weights[inner], this, row + inner, column, count);
        }

        return product._values;
    }

    public Matrix Copy()
    {
        var copy = new Matrix(Rows, Columns);
        _values.CopyTo(copy._values, 0);
        return copy;
    }
}

internal static class Vectors
{
    public static double[] Plus(this double[] a, double[] b) => [.. a.Select((value, index) => value + b[index])];

    public static double Dot(this double[] a, double[] b) => a.Select((value, index) => value * b[index]).Sum();
}
