namespace BacklogPS;

/// <summary>A curve as the user describes it, not yet checked. <see cref="DefectionFunction"/> checks it.</summary>
internal sealed record DefectionSettings(DefectionShape Shape)
{
    /// <summary>The settings that the text form, a sweep and a chart's axis can name.</summary>
    public static readonly string[] Keys = ["Median", "Chi", "Epsilon", "Steps", "Threshold", "Fraction", "Utilization", "OrderSize", "Unit"];

    public double? Median { get; init; }

    public double? Epsilon { get; init; }

    public double? Steps { get; init; }

    public NumberList? Threshold { get; init; }

    public NumberList? Fraction { get; init; }

    public double? Utilization { get; init; }

    public double? OrderSize { get; init; }

    public DefectionUnit Unit { get; init; }

    public static DefectionSettings Parse(string text)
    {
        var words = TextForm.Words(text);
        var shape = TextForm.Choice<DefectionShape>(words.FirstOrDefault() ?? "", "shape", ModelErrors.InvalidDefection);
        var given = TextForm.Settings(words.Skip(1), Keys, ModelErrors.InvalidDefection);
        if (given.ContainsKey("Median") && given.ContainsKey("Chi"))
        {
            throw ModelErrors.InvalidDefection.Because("Median and Chi say the same thing. Keep one.");
        }

        return given.Aggregate(new DefectionSettings(shape), (settings, pair) => settings.With(pair.Key, pair.Value));
    }

    /// <summary>The paper's χ is a surplus: minus twice the median.</summary>
    public static double MedianOfChi(double chi) => Require.Finite(chi, "Chi") <= 0
        ? 0 - chi / 2
        : throw ModelErrors.InvalidDefection.Because(
            $"Chi ({Numbers.Exact(chi)}) must be 0 or negative: it is minus twice the median. For a positive backlog or wait, use -Median.");

    /// <summary>A table of equal steps up to a maximum, each at the mean of a function at its two ends, and then its last value.</summary>
    public static DefectionSettings Sampled(Func<double, double> function, double maximum, int steps)
    {
        double[] points = [.. Enumerable.Range(0, steps + 1).Select(step => Require.Positive(maximum, "Maximum") * step / steps)];
        var values = Array.ConvertAll(points, point => Require.Share(function(point), $"The fraction at {Numbers.Brief(point)}"));
        for (var step = 1; step <= steps; step++)
        {
            // A function that is flat in theory may wobble in its last bits.
            values[step] = !Balance.Exceeds(values[step - 1], values[step]) ? Math.Max(values[step], values[step - 1]) : throw ModelErrors.InvalidDefection.Because(
                $"Fractions must not fall, but {Numbers.Brief(values[step])} at {Numbers.Brief(points[step])} follows {Numbers.Brief(values[step - 1])}.");
        }

        return new DefectionSettings(DefectionShape.Table)
        {
            Threshold = new NumberList(points),
            Fraction = new NumberList(values.Select((value, step) => (value + values[Math.Min(step + 1, steps)]) / 2)),
        };
    }

    /// <summary>Sets one of <see cref="Keys"/> from its text form.</summary>
    public DefectionSettings With(string key, string text) => key switch
    {
        "Median" => this with { Median = Numbers.Parse(text, key) },
        "Chi" => this with { Median = MedianOfChi(Numbers.Parse(text, key)) },
        "Epsilon" => this with { Epsilon = Numbers.Parse(text, key) },
        "Steps" => this with { Steps = Numbers.Parse(text, key) },
        "Threshold" => this with { Threshold = NumberList.Parse(text, key) },
        "Fraction" => this with { Fraction = NumberList.Parse(text, key) },
        "Utilization" => this with { Utilization = Numbers.Parse(text, key) },
        "OrderSize" => this with { OrderSize = Numbers.Parse(text, key) },
        "Unit" => this with { Unit = TextForm.Choice<DefectionUnit>(text, "unit", ModelErrors.InvalidDefection) },
        _ => throw new ArgumentOutOfRangeException(nameof(key), key, null),
    };

    /// <summary>The same shape, with customers who accept this many times the backlog or wait.</summary>
    public DefectionSettings Stretched(double factor) => this with
    {
        Median = Median * factor,
        Threshold = Threshold is null ? null : new NumberList(Threshold.Select(threshold => threshold * factor)),
        OrderSize = OrderSize * factor,
    };

    /// <summary>The settings that have a value, in the order of the text form.</summary>
    public IEnumerable<(string Key, object Value)> Given()
    {
        (string Key, object? Value)[] all =
        [
            ("Median", Median), ("Epsilon", Epsilon), ("Steps", Steps), ("Threshold", Threshold), ("Fraction", Fraction),
            ("Utilization", Utilization), ("OrderSize", OrderSize), ("Unit", Unit == DefectionUnit.Backlog ? null : Unit),
        ];
        return all.Where(setting => setting.Value is not null)!;
    }

    public override string ToString() => Shape + string.Concat(
        Given().Select(setting => $" {setting.Key}={(setting.Value is double number ? Numbers.Exact(number) : setting.Value)}"));
}
