using System.Globalization;
using System.Text.RegularExpressions;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Histories;
using BacklogPS.Tables.Roles;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Tests;

/// <summary>Reads the arguments of Import-DemandHistory as a user would type them, so that a test can follow a message's advice.</summary>
internal static class TypedArguments
{
    private const string Value = @"(?:'(?:[^']|'')*'|""`t""|\w[\w./-]*\w|\w)";
    private const string Argument =
        $@"-(?:CountLines|(?<name>Where) @\{{(?<where>[^}}]*)\}}|(?<name>[A-Z]\w+) (?<value>{Value})(?:, (?<value>(?=['\d]){Value}))*)";

    /// <summary>The choices that a message offers, in its order. Arguments that stand side by side are one choice.</summary>
    public static List<string> Offers(string message) =>
        [.. Regex.Matches(message, $@"(?<=\s){Argument}(?: {Argument})*").Select(offer => offer.Value)];

    public static (TableOptions Table, HistoryOptions History) Parse(string arguments)
    {
        var (table, history) = (new TableOptions(), new HistoryOptions());
        foreach (Match match in Regex.Matches(arguments, Argument))
        {
            var values = match.Groups["value"].Captures.Select(value => Unquoted(value.Value)).ToList();
            var first = values.FirstOrDefault();
            (table, history) = match.Groups["name"].Value switch
            {
                "Worksheet" => (table with { Worksheet = first }, history),
                "Delimiter" => (table with { Delimiter = first[0] }, history),
                "Encoding" => (table with { Encoding = Encodings.Named(first) }, history),
                "Culture" => (table with { Culture = CultureInfo.GetCultureInfo(first) }, history),
                "DateFormat" => (table with { DateFormat = first }, history),
                "Layout" => (table, history with { Layout = Enum.Parse<FileLayout>(first) }),
                "DateColumn" => (table, history with { DateColumn = first }),
                "ItemColumn" => (table, history with { ItemColumns = values }),
                "QuantityColumn" => (table, history with { QuantityColumn = first }),
                "Measure" => (table, history with { Measures = values }),
                "Item" => (table, history with { Items = values.ConvertAll(pattern => (pattern, MatcherFor(pattern))) }),
                "Where" => (table, history with { Where = [.. match.Groups["where"].Value.Split(';').Select(ChoiceIn)] }),
                "Period" => (table, history with { Period = Enum.Parse<DemandPeriod>(first) }),
                "From" => (table, history with { From = first }),
                "To" => (table, history with { To = first }),
                "" => (table, history with { CountLines = true }),
                var other => throw new ArgumentException($"There is no parameter -{other}."),
            };
        }

        return (table, history);
    }

    private static RowChoice ChoiceIn(string entry)
    {
        var parts = Regex.Matches(entry, Value).Select(part => Unquoted(part.Value)).ToList();
        return new RowChoice(parts[0], parts[1..]);
    }

    private static Func<string, bool> MatcherFor(string pattern) => new Regex($"^{Regex.Escape(pattern).Replace(@"\*", ".*")}$").IsMatch;

    private static string Unquoted(string value) => value[0] == '"' ? "\t" : value[0] == '\'' ? value[1..^1].Replace("''", "'") : value;
}
