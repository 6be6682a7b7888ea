using OxyPlot;

namespace BacklogPS.Reports.Charts;

/// <summary>A series' colour and dashes. Neighbours differ in both, so they can be told apart without colour too.</summary>
internal sealed record Look(string Colour, double[] Dashes)
{
    public const string Ink = "#1f2933";
    public const string Fonts = "Arial, Helvetica, sans-serif";
    public const double LineWidth = 2;

    // Okabe and Ito's palette for colour-blind readers, less its yellow, which is faint on white.
    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000", "#e69f00", "#56b4e9"];

    private static readonly double[][] Patterns = [[], [8, 4], [2.5, 2.5], [10, 3, 2.5, 3]];

    public static int Count => Colours.Length * Patterns.Length;

    public OxyColor Oxy => OxyColor.Parse(Colour);

    public static Look Number(int index) => new(Colours[index % Colours.Length], Patterns[index % Patterns.Length]);
}
