using System.Globalization;
using BacklogPS.Model;
using BacklogPS.Reports.Plans;

namespace BacklogPS.Reports.Workbooks;

/// <summary>What a cell is, which settles its format.</summary>
internal enum EntryKind
{
    Empty,
    Text,

    /// <summary>Text that wraps in a wide column.</summary>
    Prose,

    Number,

    /// <summary>A number that shows its sign.</summary>
    Change,

    /// <summary>A user's own number, which may be a code, and so gets no grouping and no rounding.</summary>
    AsGiven,

    Share,
    Date,

    /// <summary>A date with its weekday.</summary>
    Day,

    /// <summary>A day with its clock time.</summary>
    Moment,

    /// <summary>Hours, as hours and minutes.</summary>
    Hours,

    Title,
    Heading,
    NumberHeading,

    /// <summary>A sentence across all columns of its sheet.</summary>
    Note,
}

/// <summary>One cell. A number is stored whole, and only shown with its <see cref="Decimals"/>.</summary>
internal readonly record struct Entry(EntryKind Kind, string? Text = null, double Value = 0, int Decimals = 0)
{
    private const int DateWidth = 11, DayWidth = 15, MomentWidth = 21, ShareWidth = 7;

    /// <summary>Excel counts days wrongly before March 1900, and shows no earlier year.</summary>
    private static readonly DateTime FirstDate = new(1900, 3, 1);

    public bool IsEmpty => Kind == EntryKind.Empty;

    public bool IsNumeric => Text is null && Kind is not (EntryKind.Empty or EntryKind.Date or EntryKind.Day or EntryKind.Moment);

    /// <summary>Roughly the characters that it shows.</summary>
    public double Width => Kind switch
    {
        EntryKind.Empty or EntryKind.Title or EntryKind.Note => 0,
        EntryKind.Date => DateWidth,
        EntryKind.Day => DayWidth,
        EntryKind.Moment => MomentWidth,
        EntryKind.Share or EntryKind.Hours => ShareWidth,
        EntryKind.AsGiven => Value.ToString("G11", CultureInfo.InvariantCulture).Length,
        EntryKind.Number or EntryKind.Change => Amounts.Signed(Value, Decimals).Length,
        _ => Layout.WidthOf(Text!),
    };

    public static Entry Of(string? text, EntryKind kind = EntryKind.Text) => string.IsNullOrEmpty(text) ? default : new(kind, text);

    public static Entry Number(double? value, int decimals = 0) => Numeric(EntryKind.Number, value, decimals);

    /// <summary>With the decimals that its own size calls for.</summary>
    public static Entry Brief(double? value) => Number(value, value is { } size && size % 1 != 0 ? Amounts.DecimalsFor(size) : 0);

    /// <summary>With one decimal, so that a column lines up, and more only where that would show nothing.</summary>
    public static Entry Fine(double? value) => Number(value, Math.Abs(value ?? 0) < 0.1 ? Math.Max(Amounts.DecimalsFor(value ?? 0), 1) : 1);

    /// <summary>A change that rounds to nothing shows no sign.</summary>
    public static Entry Change(double? value, int decimals = 0) =>
        Numeric(Math.Round(value ?? 0, decimals) == 0 ? EntryKind.Number : EntryKind.Change, value, decimals);

    public static Entry Share(double? value) => Numeric(EntryKind.Share, value, 0);

    public static Entry Hours(double? value) => Numeric(EntryKind.Hours, value / 24, 0);

    public static Entry Date(DateTime date, EntryKind kind = EntryKind.Date) =>
        date < FirstDate ? Of(Amounts.Date(date, "yyyy-MM-dd")) : new(kind, Value: date.ToOADate());

    /// <summary>A value from one of the user's own columns.</summary>
    public static Entry AsGiven(object? value) => value switch
    {
        DateTime date => Date(date),
        double or float or int or long or decimal => Numeric(EntryKind.AsGiven, Convert.ToDouble(value, CultureInfo.InvariantCulture), 0),
        _ => Of(Convert.ToString(value, CultureInfo.InvariantCulture)),
    };

    private static Entry Numeric(EntryKind kind, double? value, int decimals) =>
        value is { } number && Numbers.IsFinite(number) ? new(kind, null, number + 0.0, decimals) : default;
}
