using System.Text.RegularExpressions;
using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Fields;

/// <summary>One filled cell of a known column, or a parameter, which it reads in the plan's own units: money, units and days.</summary>
internal sealed record Entry(Heading Heading, object Value)
{
    /// <summary>A number as far as its last digit, with any percent or currency sign, and then its unit.</summary>
    private static readonly Regex NumberAndUnit = new(@"^(?<number>.*[0-9]\)?\s*[%\p{Sc}]?)\s*(?<unit>[/\p{L}][^0-9]*)$");

    private static readonly Regex Clock = new("^([0-9]+):([0-5][0-9])(?::([0-5][0-9]))?$");

    public Field Field => Heading.Field!;

    /// <summary>Null for a parameter.</summary>
    public FieldRow? Row { get; init; }

    public int Column { get; init; }

    /// <summary>The cell of another column, which is added to this one.</summary>
    public Entry? Plus { get; init; }

    /// <summary>The unit of time of the row that it stands in, if that has one.</summary>
    public NamedUnit? RowUnit { get; init; }

    public string Text => Cell.Text(Value).Trim();

    public bool IsPercent => Heading.IsPercent || Text.Contains("%");

    /// <summary>Whether <see cref="Number"/> has an answer.</summary>
    public bool IsNumber => Plus?.IsNumber != false && (Value is double || (WrittenNumber.TryRead(Text, out var own) && IsSettled(own)));

    public bool IsClockTime => Field.Kind == FieldKind.Duration && AsClockTime() is not null;

    /// <summary>The unit that its cell or its header names, if either does.</summary>
    public NamedUnit? OwnUnit => Split().Unit ?? Heading.Unit;

    /// <summary>A length of time that is given to a parameter, in days.</summary>
    public static double Days(object value, string parameter)
    {
        if (value is string text && !text.Any(char.IsDigit))
        {
            throw ModelErrors.UnreadableValue.Because(
                $"-{parameter} has {Cell.Shown(value)}, which is not a length of time. Write one like '1 week' or '3 days'.");
        }

        var heading = new Heading($"-{parameter}", new Field(parameter, FieldKind.Duration));
        return Require.Positive(new Entry(heading, value).InDays(WorkCalendar.AlwaysOpen), parameter);
    }

    public double Number() => NumberOf(Value) + (Plus?.Number() ?? 0);

    /// <summary>A number that is neither negative nor a percentage.</summary>
    public double Amount() => IsPercent
        ? throw ModelErrors.UnreadableValue.Because($"{Heading.Text} has {Cell.Shown(Value)}, but is an amount.")
        : Require.NonNegative(Number(), Heading.Text);

    public double Share() => Cell.Share(Value, Heading.Text, Field.IsBelowOne, MarkFor(Value));

    /// <summary>The days that the cell stands for: one, or a week or a month. Null for a placeholder such as 9999-12-31.</summary>
    public DateRange? Dates() => Row!.Table.DatesIn(Column).Read(Value);

    /// <summary>A rate per day, or a length of time in days.</summary>
    public double InDays(WorkCalendar calendar)
    {
        var others = Plus is null ? 0 : (Plus with { RowUnit = RowUnit }).InDays(calendar);
        if (Field.Kind == FieldKind.Duration && AsClockTime() is { } time)
        {
            return others + Require.NonNegative(time.TotalDays, Heading.Text);
        }

        var amount = Require.NonNegative(NumberOf(Split().Number), Heading.Text);
        var days = (OwnUnit ?? RowUnit ?? Field.UsualUnit ?? throw NoUnit()).DaysUnder(calendar);
        return others + (Field.IsRate ? amount / days : amount * days);
    }

    /// <summary>Whether two cells give one value, however each writes its number.</summary>
    public bool SaysSameAs(Entry other) => Heading.Unit == other.Heading.Unit
        && (Field.IsAmount && IsNumber && other.IsNumber ? Number() == other.Number() : Text == other.Text);

    public BacklogException ConflictWith(Entry other)
    {
        string Without(Entry entry) => entry.Row!.Table.Argument([entry.Column], null);
        var ways = Row is null || other.Row is null ? ""
            : other.Row.Table == Row.Table && other.Column == Column ? $" To leave the column out, give {Without(this)}."
            : $" To use the first, give {Without(other)}. To use the second, give {Without(this)}.";
        return ModelErrors.ConflictingValues.Because(
            $"'{Heading.Text}' has {Cell.Shown(Value)}, but '{other.Heading.Text}' has {Cell.Shown(other.Value)}. "
            + $"Both give its {Field}: keep one.{ways}");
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
        return (isBarePercent ? amount / 100 : amount) / (OwnUnit ?? NamedUnit.Year).Days + (Plus?.SharePerDay() ?? 0);
    }

    private bool IsSettled(WrittenNumber number) => !number.IsAmbiguous || number.Settle(MarkFor(Value)?.Invoke() ?? default) is not null;

    private double NumberOf(object cell) =>
        Cell.Number(cell, Heading.Text, MarkFor(cell), Row is null ? null : "Give -Culture, such as en-US or de-DE.");

    private Func<DecimalMark>? MarkFor(object cell) => Row is null ? null : () => Row.MarkOf(Column, Cell.Text(cell));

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
        var counted = Field.CountsHours ? [.. words.SkipWhile(word => TimeWords.Length([word]) == TimeWords.Label("hour"))] : words;
        var unit = Field.IsRate ? TimeWords.Per(counted) : TimeWords.Length(counted);
        return unit is not null || TimeWords.SayNothing(counted)
            ? (match.Groups["number"].Value.Trim(), unit)
            : throw ModelErrors.UnreadableValue.Because(
                $"{Heading.Text} has {Cell.Shown(Value)}, whose unit is not known. Write it like '{Field.Example}', in minutes, hours, "
                + "days, working days, weeks, months or years.");
    }

    private BacklogException NoUnit()
    {
        var ways = Row is null
            ? $"Write it like '{Text} {Field.ExampleUnit}'."
            : $"Name it in the cell, as in '{Text} {Field.ExampleUnit}', or in the header, as in '{Field.NameWithUnit}'. "
                + $"If that is its unit, {Row.Table.Argument([Column], Field.NameWithUnit)} says so too.";
        return PlanErrors.MissingUnit.Because($"{Heading.Text} has {Cell.Shown(Value)}, with no unit of time. {ways}");
    }
}
