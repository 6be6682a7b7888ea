using System.Globalization;

namespace BacklogPS.Reports.Storage;

/// <summary>
/// Notices a stored plan that was changed by accident. It is Fowler, Noll and Vo's hash (FNV-1a, 64 bits) of the names and values and
/// not of the bytes, so other line endings, indents or encodings do no harm. It is no defence against intent.
/// </summary>
internal sealed class Checksum
{
    private const ulong Basis = 14695981039346656037, Prime = 1099511628211;

    private ulong _hash = Basis;

    public void Add(string text)
    {
        Mix((ulong)text.Length);
        foreach (var sign in text)
        {
            Mix(sign);
        }
    }

    /// <summary>Both zeros count alike, since not every tool keeps the sign.</summary>
    public void Add(double number)
    {
        var bits = (ulong)BitConverter.DoubleToInt64Bits(number == 0 ? 0 : number);
        for (var shift = 0; shift < 64; shift += 8)
        {
            Mix((bits >> shift) & 0xFF);
        }
    }

    public override string ToString() => _hash.ToString("x16", CultureInfo.InvariantCulture);

    private void Mix(ulong part) => _hash = unchecked((_hash ^ part) * Prime);
}
