using System.Text.RegularExpressions;
using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Tables.Factories;

/// <summary>One filled cell of a known column, or a parameter, which it reads in the plan's own units: money, units and days.</summary>
internal sealed record Entry(Heading Heading, object Value)
{
    /// <summary>A number as far as its last digit, with any percent or currency sign, and then its unit.</summary>
    private static readonly Regex NumberAndUnit = new(@"^(?<number>.*[0-9]\)?\s*[%\p{Sc}]?)\s*(?<unit>[/\p{L}][^0-9]*)$");

    private static readonly Regex Clock = new("^([0-9]+):([0-5][0-9])(?::([0-5][0-9]))?$");

    public Field Field => Heading.Field!;

    /// <summary>The file and row; null for a parameter.</summary>
    public string? Place { get; init; }

    /// <summary>The unit of time of the row that it stands in, if that has one.</summary>
    public NamedUnit? RowUnit { get; init; }

    /// <summary>Asked for the decimal mark only if the number could be read two ways.</summary>
    public Func<string, DecimalMark>? Mark { get; init; }

    public string Text => Cell.Text(Value).Trim();

    public bool IsPercent => Heading.IsPercent || Text.Contains("%");

    /// <summary>The unit that its cell or its header names, if either does.</summary>
    public NamedUnit? OwnUnit => Split().Unit ?? Heading.Unit;

    /// <summary>A length of time that is given to a parameter, in days.</summary>
    public static double Days(object value, string parameter) =>
        Require.Positive(new Entry(new Heading($"-{parameter}", Field.MedianWait), value).InDays(WorkCalendar.AlwaysOpen), parameter);

    public double Number() => NumberOf(Value);

    public double Share() =>
        Cell.Share(Value, Heading.Text, isBelowOne: Field.ScenarioColumn == Column.ProfitTolerance, MarkFor(Value));

    /// <summary>A rate per day, or a length of time in days.</summary>
    public double InDays(WorkCalendar calendar)
    {
        if (Field.Kind == FieldKind.Duration && AsClockTime() is { } time)
        {
            return Require.NonNegative(time.TotalDays, Heading.Text);
        }

        var amount = Require.NonNegative(NumberOf(Split().Number), Heading.Text);
        var days = (OwnUnit ?? RowUnit ?? Field.UsualUnit ?? throw NoUnit()).DaysUnder(calendar);
        return Field.IsRate ? amount / days : amount * days;
    }

    /// <summary>A carrying rate per day, where 0.22, 22 and 22% are the same, and are for a year unless they say otherwise.</summary>
    public double SharePerDay()
    {
        var number = Split().Number;
        if (Regex.IsMatch(Text, @"\p{Sc}"))
        {
            throw ModelErrors.UnreadableValue.Because(
                $"{Heading.Text} has {Cell.Shown(Value)}, but is a share of the unit cost, such as 22%. "
                + "For money, name the column HoldingCost.");
        }

        var amount = Require.NonNegative(NumberOf(number), Heading.Text);
        var isBarePercent = amount > 1 && !Text.Contains("%");
        return (isBarePercent ? amount / 100 : amount) / (OwnUnit ?? NamedUnit.Year).Days;
    }

    private double NumberOf(object cell) => Cell.Number(cell, Heading.Text, MarkFor(cell));

    private Func<DecimalMark>? MarkFor(object cell) => Mark is null ? null : () => Mark(Cell.Text(cell));

    private TimeSpan? AsClockTime()
    {
        if (Value is not string || Clock.Match(Text) is not { Success: true } match)
        {
            return Value as TimeSpan?;
        }

        // Under a header of minutes, 1:30 would not be an hour and a half.
        int Part(int index) => match.Groups[index].Success ? (int)Numbers.Parse(match.Groups[index].Value, Heading.Text) : 0;
        var isInHours = Heading.Unit is null || Heading.Unit == TimeWords.Label("hour");
        return isInHours ? new TimeSpan(Part(1), Part(2), Part(3)) : null;
    }

    private (object Number, NamedUnit? Unit) Split()
    {
        if (Value is not string || !Field.IsTimed || Cell.IsNumber(Text) || NumberAndUnit.Match(Text) is not { Success: true } match)
        {
            return (Value, null);
        }

        var words = TimeWords.Of(match.Groups["unit"].Value);
        var counted = Field == Field.Hours ? [.. words.SkipWhile(word => TimeWords.Length([word]) == TimeWords.Label("hour"))] : words;
        var unit = Field.IsRate ? TimeWords.Per(counted) : TimeWords.Length(counted);
        return unit is not null || TimeWords.SayNothing(counted)
            ? (match.Groups["number"].Value.Trim(), unit)
            : throw ModelErrors.UnreadableValue.Because(
                $"{Heading.Text} has {Cell.Shown(Value)}, whose unit is not known. Write it like '{Field.Example}', in minutes, hours, "
                + "days, working days, weeks, months or years.");
    }

    private BacklogException NoUnit()
    {
        var unit = Field.Example.Substring(Field.Example.IndexOf(' ') + 1);
        var header = Field.IsRate ? $"{Field.Name} {unit}" : $"{Field.Name} ({unit})";
        var ways = Place is null
            ? $"Write it like '{Text} {unit}'."
            : $"Name it in the cell, as in '{Text} {unit}', or in the header, as in '{header}'.";
        return PlanErrors.MissingUnit.Because($"{Heading.Text} has {Cell.Shown(Value)}, with no unit of time. {ways}");
    }
}
