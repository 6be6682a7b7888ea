using System.Text.RegularExpressions;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Fields;

internal enum FieldKind
{
    /// <summary>What a row is about, such as its item. Of several columns that could be it, the one with known names is.</summary>
    Name,
    Text,

    /// <summary>Text that any number of columns give together, as a warehouse and a bin give a place.</summary>
    Labels,
    Date,
    Quantity,
    Money,
    Share,
    QuantityPerTime,
    MoneyPerTime,
    Duration,
}

/// <summary>
/// A column that a table may have. Headers are compared by their keys: letters and digits only, in lower case. Patterns are regular
/// expressions for such keys.
/// </summary>
/// <param name="name">What the manual and -Columns call it.</param>
/// <param name="kind">What its cells hold, which says what units its header may name.</param>
/// <param name="otherKeys">The other headers that certainly mean it, with spaces between them.</param>
internal sealed class Field(string name, FieldKind kind, string otherKeys = "")
{
    private Regex? _also;

    public string Name { get; } = name;

    public FieldKind Kind => kind;

    public string[] Keys { get; } = [.. otherKeys.Split([' '], StringSplitOptions.RemoveEmptyEntries), Names.Key(name)];

    /// <summary>
    /// Patterns for whole headers that mean it as a rule, with spaces between them and the surest first. Such a column is
    /// <see cref="Heading.IsTentative"/>, and gives way to one with a surer header.
    /// </summary>
    public string Also { get; init; } = "";

    /// <summary>A pattern for headers that may mean it. They are not read, and get a hint.</summary>
    public string? Likeness { get; init; }

    /// <summary>A pattern for those among its likenesses that mean something else, so that no hint may offer them.</summary>
    public string? Unlike { get; init; }

    /// <summary>Whether a table is of no use without it.</summary>
    public bool IsRequired { get; init; }

    /// <summary>Whether users' tables may have had such a column before a plan read it, which makes it tentative.</summary>
    public bool IsNew { get; init; }

    /// <summary>Whether several columns that look like it are likely to be its parts, as with one for each site.</summary>
    public bool ComesInParts { get; init; }

    /// <summary>Whether a cell may be a percentage, though the field is no share.</summary>
    public bool MayBePercent { get; init; }

    /// <summary>Whether it is a rate that counts hours, so that a cell may say "80 hours per week".</summary>
    public bool CountsHours { get; init; }

    /// <summary>Whether it is a share that cannot be 100%, so that a bare 1 is 1%.</summary>
    public bool IsBelowOne { get; init; }

    /// <summary>The property that it goes into, if that has another name.</summary>
    public string ReadAs { get; init; } = name;

    /// <summary>What its cells count, for the plan's account of its inputs. A timed field's cells say so themselves.</summary>
    public string? Unit { get; init; } = kind switch
    {
        FieldKind.Quantity => "units",
        FieldKind.Money => "money",
        FieldKind.Share => "share",
        _ => null,
    };

    /// <summary>The unit of time that goes without saying, if there is one.</summary>
    public NamedUnit? UsualUnit { get; init; }

    /// <summary>A cell with its unit, for a message.</summary>
    public string Example { get; init; } = kind == FieldKind.Duration ? "2 days" : "60 per week";

    /// <summary>The unit of <see cref="Example"/>, such as "per week".</summary>
    public string ExampleUnit => Example.Substring(Example.IndexOf(' ') + 1);

    /// <summary>A header for it that names the unit of <see cref="Example"/>.</summary>
    public string NameWithUnit => IsRate ? $"{Name} {ExampleUnit}" : $"{Name} ({ExampleUnit})";

    public bool IsRate => Kind is FieldKind.QuantityPerTime or FieldKind.MoneyPerTime;

    public bool IsTimed => IsRate || Kind == FieldKind.Duration;

    public bool IsMoney => Kind is FieldKind.Money or FieldKind.MoneyPerTime;

    public bool IsAmount => IsTimed || Kind is FieldKind.Quantity or FieldKind.Money;

    /// <summary>How surely a key means it: 0 is certain, and higher is less sure. Null if it does not.</summary>
    public int? RankOf(string key)
    {
        if (Keys.Contains(key) || Also.Length == 0)
        {
            return Keys.Contains(key) ? 0 : null;
        }

        _also ??= new Regex(
            $"^(?:{string.Join("|", Also.Split(' ').Select((pattern, rank) => $"(?<{rank + 1}>{pattern})"))})$",
            RegexOptions.ExplicitCapture);
        var match = _also.Match(key);
        return match.Success ? Enumerable.Range(1, match.Groups.Count - 1).First(rank => match.Groups[rank].Success) : null;
    }

    public override string ToString() => Name;
}
