using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Scenarios;

/// <summary>Wherever a curve or a demand model is wanted, its text form will do.</summary>
internal static class TextForms
{
    // The rows of a file often share one curve. Curves are immutable, so threads may share this too.
    private static Tuple<string, DefectionFunction>? _lastCurve;

    public static DefectionFunction Defection(object value, string name = "Defection")
    {
        if (value is DefectionFunction curve)
        {
            return curve;
        }

        var (text, last) = (Cell.Text(value), _lastCurve);
        return (last?.Item1 == text ? last : _lastCurve = Tuple.Create(text, Parse(DefectionFunction.Parse, text, name))).Item2;
    }

    /// <summary>A bare number is constant demand.</summary>
    public static DemandModel Demand(object value, string name = "Demand", Func<double>? asNumber = null) => value switch
    {
        DemandModel model => model,
        string text when !Cell.IsNumber(text) => Parse(DemandModel.Parse, text, name),
        _ => DemandModel.Constant(Require.NonNegative(asNumber?.Invoke() ?? Cell.Number(value, name), name)),
    };

    private static T Parse<T>(Func<string, T> parse, string text, string name)
    {
        try
        {
            return parse(text);
        }
        catch (BacklogException fault)
        {
            throw fault.At($"{name} {Cell.Shown(text)}");
        }
    }
}
