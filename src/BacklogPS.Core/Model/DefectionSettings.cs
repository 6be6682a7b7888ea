using System.Text;

namespace BacklogPS.Model;

/// <summary>A curve as the user describes it, not yet checked. <see cref="DefectionFunction"/> checks it.</summary>
internal sealed record DefectionSettings(DefectionShape Shape)
{
    /// <summary>The settings that follow the shape in the text form. A sweep and a chart's axis can name them too.</summary>
    public static readonly string[] Keys =
        ["Median", "Chi", "Epsilon", "Steps", "Threshold", "Fraction", "Utilization", "OrderSize", "Unit"];

    public static readonly string[] ShapeAndKeys = [nameof(Shape), .. Keys];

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
        var settings = new DefectionSettings(
            TextForm.Choice<DefectionShape>(words.Length > 0 ? words[0] : "", "shape", ModelErrors.InvalidDefection));
        var values = TextForm.Settings(words, 1, Keys, ModelErrors.InvalidDefection);
        for (var key = 0; key < Keys.Length; key++)
        {
            if (values[key] is { } value)
            {
                settings = Keys[key] == "Chi" && settings.Median is not null
                    ? throw ModelErrors.InvalidDefection.Because("Median and Chi say the same thing. Keep one.")
                    : settings.With(Keys[key], value);
            }
        }

        return settings;
    }

    /// <summary>The paper's χ is a surplus: minus twice the median.</summary>
    public static double MedianOfChi(double chi) => Require.Finite(chi, "Chi") <= 0
        ? 0 - chi / 2
        : throw ModelErrors.InvalidDefection.Because(
            $"Chi ({Numbers.Exact(chi)}) must be 0 or negative: it is minus twice the median. For a positive backlog or wait, "
            + "use -Median.");

    /// <summary>A table of equal steps up to a maximum, each at the mean of a function at its two ends, and then its last value.</summary>
    public static DefectionSettings Sampled(Func<double, double> function, double maximum, int steps)
    {
        double[] points = [.. Enumerable.Range(0, steps + 1).Select(step => Require.Positive(maximum, "Maximum") * step / steps)];
        var values = Array.ConvertAll(points, point => Require.Share(function(point), $"The fraction at {Numbers.Brief(point)}"));
        for (var step = 1; step <= steps; step++)
        {
            // A function that is flat in theory may wobble in its last bits.
            var (before, value) = (values[step - 1], values[step]);
            values[step] = !Balance.Exceeds(before, value) ? Math.Max(before, value) : throw ModelErrors.InvalidDefection.Because(
                $"Fractions must not fall, but {Numbers.Brief(value)} at {Numbers.Brief(points[step])} follows {Numbers.Brief(before)}.");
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
    public List<(string Key, object Value)> Given()
    {
        var given = new List<(string Key, object Value)>();
        void Add(string key, object? value)
        {
            if (value is not null)
            {
                given.Add((key, value));
            }
        }

        Add(nameof(Median), Median);
        Add(nameof(Epsilon), Epsilon);
        Add(nameof(Steps), Steps);
        Add(nameof(Threshold), Threshold);
        Add(nameof(Fraction), Fraction);
        Add(nameof(Utilization), Utilization);
        Add(nameof(OrderSize), OrderSize);
        Add(nameof(Unit), Unit == DefectionUnit.Backlog ? null : Unit);
        return given;
    }

    public override string ToString()
    {
        var text = new StringBuilder(Shape.ToString());
        foreach (var (key, value) in Given())
        {
            text.Append(' ').Append(key).Append('=').Append(value is double number ? Numbers.Exact(number) : value);
        }

        return text.ToString();
    }
}
