using System.Collections;
using System.Text.RegularExpressions;
using BacklogPS.Model;

namespace BacklogPS;

/// <summary>An immutable list of numbers that prints, and so exports, as <c>0|1.709|5.816</c>.</summary>
public sealed class NumberList : IReadOnlyList<double>
{
    private readonly double[] _values;

    internal NumberList(IEnumerable<double> values) => _values = [.. values];

    public int Count => _values.Length;

    public double this[int index] => _values[index];

    public IEnumerator<double> GetEnumerator() => ((IEnumerable<double>)_values).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override string ToString() => string.Join("|", _values.Select(Numbers.Exact));

    /// <summary>
    /// The text for a cell of its own.
    /// In a row of decimal commas a lone 1.125 would be read as 1125, so it gets a zero that rules that out.
    /// </summary>
    internal string ToCell() => ToString() is var text && Regex.IsMatch(text, @"^[1-9][0-9]{0,2}\.[0-9]{3}$") ? text + "0" : text;

    internal static NumberList Parse(string text, string name) =>
        new(text.Split('|').Select(part => Numbers.Parse(part, name)));
}
