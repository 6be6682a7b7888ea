using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS;

/// <summary>Demand that switches at random between constant rates: a Markov chain with a rate for each state.</summary>
public sealed class DemandModel
{
    internal const int MaximumStates = 32;

    private readonly Matrix _transitions;
    private string? _text;

    /// <summary>The diagonal of <paramref name="transitions"/> is 0, or minus the sum of the rest of its row.</summary>
    internal DemandModel(
        IReadOnlyList<double> rates, IReadOnlyList<IReadOnlyList<double>> transitions, string? name = null, string? timeUnit = null)
    {
        Require.Count(rates.Count, "The number of demand states", 1, MaximumStates);
        Name = name;
        TimeUnit = timeUnit;
        Rate = new NumberList(rates.Select(rate => Require.NonNegative(rate, "A demand Rate")));
        _transitions = DemandChain.OffDiagonal(transitions, rates.Count);
        TimeShare = new NumberList(TransientChain.Stationary(_transitions));
        MeanDemand = Rate.Zip(TimeShare, (rate, share) => rate * share).Sum();
    }

    public string? Name { get; }

    /// <summary>The text form. It has the name of a scenario's column, so an exported model is part of a scenario.</summary>
    public string Demand => _text ??= States == 1 ? Rate.ToCell() : $"Rate={Rate} TransitionRate={TransitionRate}";

    public string? TimeUnit { get; }

    public int States => Rate.Count;

    public double MeanDemand { get; }

    public double? LowDemand => AsTwoStates()?.Low;

    public double? HighDemand => AsTwoStates()?.High;

    public double? LowToHighRate => AsTwoStates()?.LowToHigh;

    public double? HighToLowRate => AsTwoStates()?.HighToLow;

    public NumberList Rate { get; }

    /// <summary>The switching rates row by row, as <c>0|0.05/0.08|0</c>.</summary>
    public string TransitionRate => string.Join(
        "/", Enumerable.Range(0, States).Select(from => new NumberList(Enumerable.Range(0, States).Select(to => _transitions[from, to]))));

    /// <summary>The long-run share of time in each state.</summary>
    public NumberList TimeShare { get; }

    /// <summary>
    /// The length of the history that the model was fitted to. It and the rest of the fit are null for a model that was not fitted.
    /// </summary>
    public int? Periods => Fit?.Periods;

    /// <summary>The numbers of periods over which demand was summed.</summary>
    public NumberList? Window => Fit?.Windows;

    public NumberList? ObservedVariance => Fit?.Observed;

    public NumberList? FittedVariance => Fit?.Fitted;

    /// <summary>Why a steady model is a poor guide to this history, if it is.</summary>
    public string? Caution => Fit?.Caution;

    internal DemandFit? Fit { get; init; }

    public static DemandModel Parse(string text)
    {
        if (!text.Contains("="))
        {
            return Constant(Numbers.Parse(text, "Constant demand"));
        }

        var given = TextForm.Settings(TextForm.Words(text), 0, ["Rate", "TransitionRate"], ModelErrors.InvalidDemandModel);
        var rates = given[0] is { } list
            ? NumberList.Parse(list, "Rate")
            : throw ModelErrors.InvalidDemandModel.Because(
                "A demand model needs a Rate, as in 'Rate=0.3|1.5 TransitionRate=0|0.05/0.05|0'.");
        return new DemandModel(rates, given[1] is { } matrix ? ParseMatrix(matrix) : []);
    }

    public override string ToString() => Demand;

    internal static DemandModel Constant(double rate) => new([rate], []);

    internal static DemandModel TwoStates(double low, double high, double lowToHigh, double highToLow) =>
        new([low, high], [[0, lowToHigh], [highToLow, 0]]);

    internal static NumberList[] ParseMatrix(string text) => [.. text.Split('/').Select(row => NumberList.Parse(row, "TransitionRate"))];

    internal DemandModel Scaled(double rates, double switching) => new(
        [.. Rate.Select(rate => rate * rates)],
        [.. Rate.Select((_, from) => Rate.Select((_, to) => Transition(from, to) * switching).ToArray())]);

    /// <summary>The paper's four rates, if this is a low state and then a high one.</summary>
    internal TwoStateDemand? AsTwoStates() =>
        States == 2 && Rate[0] <= Rate[1] ? new(Rate[0], Rate[1], Transition(0, 1), Transition(1, 0)) : null;

    /// <summary>The rate of switching between two states, counted from 0. It is 0 from a state to itself.</summary>
    internal double Transition(int from, int to) => _transitions[from, to];
}
