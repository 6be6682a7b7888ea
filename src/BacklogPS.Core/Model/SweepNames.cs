using System.Text.RegularExpressions;

namespace BacklogPS.Model;

/// <summary>The names of a sweep's scenarios: the product's, followed by the values, as in "Widget Capacity=800".</summary>
internal static class SweepNames
{
    public static string Of(string? product, IEnumerable<(string Input, string Value)> values) =>
        string.Join(" ", new[] { product }.OfType<string>().Concat(values.Select(pair => $"{pair.Input}={pair.Value}")));

    /// <summary>The name without a sweep's values.</summary>
    public static string ProductOf(string name) => Regex.Replace(name, "(^| )[A-Z][A-Za-z]+=.*", "");
}
