using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace BacklogPS.Binding;

/// <summary>Offers the choices that start with what has been typed, in quotes where they need them.</summary>
internal abstract class ChoiceCompleter(params (string Text, string Meaning)[] choices) : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        var typed = wordToComplete.Trim('\'', '"');
        foreach (var (text, meaning) in choices.Where(choice => choice.Text.StartsWith(typed, StringComparison.OrdinalIgnoreCase)))
        {
            yield return new CompletionResult(text.Contains(" ") ? $"'{text}'" : text, text, CompletionResultType.ParameterValue, meaning);
        }
    }
}

internal sealed class DemandStateCompleter() : ChoiceCompleter(
    ("Low", "The state with the lowest demand"), ("High", "The state with the highest demand"));

internal sealed class TimeUnitCompleter() : ChoiceCompleter(
    ("hour", "Rates and costs are per hour"), ("day", "Rates and costs are per day"),
    ("week", "Rates and costs are per week"), ("month", "Rates and costs are per month"));

internal sealed class EncodingCompleter() : ChoiceCompleter(
    ("utf8", "UTF-8"), ("unicode", "UTF-16"), ("windows-1250", "Central European"), ("windows-1251", "Cyrillic"),
    ("windows-1252", "Western European"), ("shift_jis", "Japanese"), ("gb18030", "Chinese"));

internal sealed class CurveCompleter() : ChoiceCompleter(
    ("Sigmoid Median=5", "Few leave at first, and half at a backlog of 5"),
    ("Sigmoid Median=5 Unit=LeadTime", "Few leave at first, and half at a wait of 5"),
    ("Exponential Median=5", "Half of those who are left go with every 5 units of backlog"),
    ("Linear Median=5", "Half leave at a backlog of 5, and all at 10"),
    ("Table Threshold=0|2|4 Fraction=0.1|0.45|1", "Each fraction leaves from its threshold on"),
    ("Limit Threshold=3", "All wait up to a backlog of 3, and none beyond"),
    ("LostSales", "Nobody waits"),
    ("Patient", "Everybody waits"),
    ("ShortestQueue Utilization=0.8 OrderSize=1", "Customers go to a rival whose queue is shorter"));
