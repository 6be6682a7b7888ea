using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using BacklogPS.Model;

namespace BacklogPS.Tables.Cells;

/// <summary>Which sign separates the decimals. <see cref="Both"/> means that cells disagree.</summary>
[Flags]
internal enum DecimalMark
{
    Unknown = 0,
    Point = 1,
    Comma = 2,
    Both = Point | Comma,
}

/// <summary>
/// A number as people write it: with a decimal point or comma, grouping, a currency or percent sign, or
/// brackets for a negative. <c>1,500</c> has two readings, so this keeps both until other cells settle it.
/// </summary>
internal readonly struct WrittenNumber
{
    /// <summary>A double holds every whole number of this many digits.</summary>
    private const int ExactDigits = 15;

    private static readonly string[] CurrencyWords =
        "US$ R$ A$ C$ USD EUR GBP CHF JPY CNY INR CAD AUD SEK NOK DKK PLN kr. kr zł Fr.".Split(' ');

    // Each is NaN if the text is no number under that mark.
    private readonly double _withPoint;
    private readonly double _withComma;

    private WrittenNumber(double withPoint, double withComma)
    {
        _withPoint = withPoint;
        _withComma = withComma;
    }

    public bool IsAmbiguous => Evidence == DecimalMark.Unknown && _withPoint != _withComma;

    /// <summary>The mark that this text proves its writer to use, if any.</summary>
    public DecimalMark Evidence =>
        double.IsNaN(_withComma) ? DecimalMark.Point : double.IsNaN(_withPoint) ? DecimalMark.Comma : DecimalMark.Unknown;

    [MethodImpl(Hot.Loop)]
    public static bool TryRead(string text, out WrittenNumber number)
    {
        if (TryReadPlain(text, out number))
        {
            return true;
        }

        var body = Undress(Names.Narrow(text), out var isNegative, out var isPercent);
        var withPoint = Read(body, '.', ',', isPercent);
        var withComma = body.IndexOf('.') < 0 && body.IndexOf(',') < 0 ? withPoint : Read(body, ',', '.', isPercent);
        number = isNegative ? new(0 - withPoint, 0 - withComma) : new(withPoint, withComma);
        return !double.IsNaN(withPoint) || !double.IsNaN(withComma);
    }

    /// <summary>
    /// The value, given what the other cells prove; null if it stays ambiguous. With no evidence at all,
    /// <c>1.500</c> is one and a half, as in PowerShell itself, unless the user's culture writes decimal commas.
    /// </summary>
    public double? Settle(DecimalMark others) => (IsAmbiguous ? others : Evidence) switch
    {
        DecimalMark.Point => _withPoint,
        DecimalMark.Comma => _withComma,
        _ when !IsAmbiguous => _withPoint,
        DecimalMark.Unknown when Math.Abs(_withPoint) < Math.Abs(_withComma)
            && CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator != "," => _withPoint,
        _ => null,
    };

    /// <summary>The two readings of an ambiguous number, for a message: "1.5 or 1500".</summary>
    public string Readings() => Math.Abs(_withPoint) < Math.Abs(_withComma)
        ? $"{Numbers.Exact(_withPoint)} or {Numbers.Exact(_withComma)}"
        : $"{Numbers.Exact(_withComma)} or {Numbers.Exact(_withPoint)}";

    /// <summary>Nearly every cell is digits with at most a point, and cannot be grouped. This reads those in one pass.</summary>
    [MethodImpl(Hot.Loop)]
    private static bool TryReadPlain(string text, out WrittenNumber number)
    {
        number = default;
        var (point, whole) = (-1, 0.0);
        for (var index = 0; index < text.Length; index++)
        {
            if (IsDigit(text[index]))
            {
                whole = 10 * whole + (text[index] - '0');
            }
            else if (text[index] == '.' && point < 0)
            {
                point = index;
            }
            else
            {
                return false;
            }
        }

        if (point < 0 && text.Length is > 0 and <= ExactDigits)
        {
            number = new WrittenNumber(whole, whole);
            return true;
        }

        var couldBeGrouped = point is >= 1 and <= 3 && text.Length == point + 4 && text[0] != '0';
        if (couldBeGrouped || !Numbers.TryParse(text, out var value))
        {
            return false;
        }

        number = new WrittenNumber(value, point < 0 ? value : double.NaN);
        return true;
    }

    /// <summary>Takes off what may stand around the digits, each kind at most once.</summary>
    private static string Undress(string text, out bool isNegative, out bool isPercent)
    {
        isNegative = isPercent = false;
        bool hasSign = false, hasUnit = false;
        for (text = text.Trim(); text.Length > 1; text = text.Trim())
        {
            char first = text[0], last = text[text.Length - 1];
            if (IsDigit(first) && IsDigit(last))
            {
                break;
            }

            var (before, after) = (0, 0);
            if (!hasSign && (IsMinus(first) || first == '+' || IsMinus(last) || (first == '(' && last == ')')))
            {
                (before, after) = first == '(' && last == ')' ? (1, 1) : IsMinus(first) || first == '+' ? (1, 0) : (0, 1);
                (hasSign, isNegative) = (true, first != '+');
            }
            else if (!hasUnit)
            {
                isPercent = last == '%';
                (before, after) = isPercent ? (0, 1) : CurrencyAround(text);
                hasUnit = true;
            }

            if (before + after == 0)
            {
                break;
            }

            text = text.Substring(before, text.Length - before - after);
        }

        return text;
    }

    private static (int Before, int After) CurrencyAround(string text)
    {
        foreach (var word in CurrencyWords)
        {
            if (text.StartsWith(word, StringComparison.OrdinalIgnoreCase))
            {
                return (word.Length, 0);
            }

            if (text.EndsWith(word, StringComparison.OrdinalIgnoreCase))
            {
                return (0, word.Length);
            }
        }

        return IsCurrencySign(text[0]) ? (1, 0) : IsCurrencySign(text[text.Length - 1]) ? (0, 1) : (0, 0);
    }

    /// <summary>The value under one choice of marks, or NaN.</summary>
    private static double Read(string body, char decimalMark, char groupMark, bool isPercent)
    {
        var end = 0;
        var isGrouped = false;
        for (; end < body.Length && (IsDigit(body[end]) || IsGroupMark(body[end], groupMark)); end++)
        {
            isGrouped |= !IsDigit(body[end]);
        }

        if ((end == 0 && !body.StartsWith(decimalMark.ToString(), StringComparison.Ordinal))
            || (isGrouped && !IsWellGrouped(body, end))
            || body.IndexOf(groupMark, end) >= 0)
        {
            return double.NaN;
        }

        var plain = isGrouped ? WithoutGrouping(body, end) : body;
        plain = plain.Replace(decimalMark, '.');

        // Shifting the exponent keeps 95.1% equal to 0.951, which dividing by 100 would not.
        return isPercent && Numbers.TryParse(plain + "e-2", out var share) ? share
            : Numbers.TryParse(plain, out var value) ? (isPercent ? value / 100 : value)
            : double.NaN;
    }

    /// <summary>One kind of mark, no leading zero, and groups of three; or of two before the last, as in India.</summary>
    private static bool IsWellGrouped(string body, int end)
    {
        var mark = body.First(sign => !IsDigit(sign));
        var groups = body.Substring(0, end).Split(mark);
        var inner = groups.Length > 2 ? groups[1].Length : 3;
        return body[0] != '0'
            && groups.All(group => group.All(IsDigit))
            && groups[0].Length >= 1 && groups[0].Length <= inner
            && groups[groups.Length - 1].Length == 3
            && (inner == 3 || (inner == 2 && mark == ','))
            && groups.Skip(1).Take(groups.Length - 2).All(group => group.Length == inner);
    }

    private static string WithoutGrouping(string body, int end) =>
        new StringBuilder().Append([.. body.Take(end).Where(IsDigit)]).Append(body, end, body.Length - end).ToString();

    private static bool IsDigit(char sign) => sign is >= '0' and <= '9';

    private static bool IsMinus(char sign) => sign is '-' or '\u2212' or '\u2013';

    private static bool IsGroupMark(char sign, char groupMark) =>
        sign == groupMark || sign is ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '\u2019';

    private static bool IsCurrencySign(char sign) => char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol;
}
