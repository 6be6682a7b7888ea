using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Tables.Cells;

/// <summary>Reads a cell or a parameter, which is text or a value that a spreadsheet or a script has already typed.</summary>
internal static class Cell
{
    private const int LongestShown = 60;

    public static string Text(object? cell) => cell switch
    {
        null => "",
        string text => text,
        double number => Numbers.Exact(number),
        DateTime date => date.ToString(
            date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        IList list => string.Join(",", list.Cast<object?>().Select(Text)),
        _ => AsDate(cell) is { } date ? Text(date) : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>Any of .NET's typed dates, as its own clock shows it. DateOnly is newer than this library's target.</summary>
    public static DateTime? AsDate(object? cell) => cell switch
    {
        DateTime date => date,
        DateTimeOffset moment => moment.DateTime,
        IFormattable day when day.GetType().FullName == "System.DateOnly" =>
            DateTime.Parse(day.ToString("O", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
        _ => null,
    };

    /// <summary>In quotes and cut to length, for a message.</summary>
    public static string Shown(object? cell) =>
        Text(cell) is { Length: > LongestShown } text ? $"'{text.Substring(0, LongestShown)}...'" : $"'{Text(cell)}'";

    public static bool IsNumber(object? cell) => cell is double || (cell is string text && WrittenNumber.TryRead(text, out _));

    /// <summary>Empty, the dash that accountants write for that, or the word that R, pandas or a database writes.</summary>
    [MethodImpl(Hot.Loop)]
    public static bool IsMissing(object? cell) =>
        cell is null or "-" or "\u2013" or "\u2014" or "NA" or "N/A" or "n/a" or "NaN" or "nan" or "NULL" or "null";

    /// <summary>A finite number. <paramref name="others"/> is asked for the decimal mark only if the text is ambiguous.</summary>
    public static double Number(object cell, string name, Func<DecimalMark>? others = null, string? remedy = null)
    {
        if (cell is string text && WrittenNumber.TryRead(text, out var written))
        {
            return written.Settle(written.IsAmbiguous ? others?.Invoke() ?? DecimalMark.Unknown : DecimalMark.Unknown)
                ?? throw ModelErrors.AmbiguousNumber.Because(
                    $"{name} has {Shown(cell)}, which could be {written.Readings()}, "
                    + "and no other value shows which sign marks the decimals. "
                    + (remedy ?? "Write it without grouping, or with one more decimal."));
        }

        return cell switch
        {
            double number => Require.Finite(number, name),

            // Through text, so that the single-precision 0.1 stays 0.1.
            float => Require.Finite(Numbers.TryParse(Text(cell), out var value) ? value : double.NaN, name),
            int or long or decimal or short or byte or uint or ulong or ushort or sbyte =>
                Convert.ToDouble(cell, CultureInfo.InvariantCulture),
            UnstoredFormula => throw UnstoredFormula.In(name),
            IList => throw ModelErrors.UnreadableValue.Because(
                $"{name} has the list {Shown(cell)}, but takes one number. For a decimal comma, put it in quotes or write a point."),
            _ => throw ModelErrors.UnreadableValue.Because(
                $"{name} has {Shown(cell)}, which is not a number. Write one like 1250.5 or 1250,5."),
        };
    }

    /// <summary>A share, where 0.95, 95% and 95 are the same. A bare 1 is 100%, unless the share must be below that.</summary>
    public static double Share(object cell, string name, bool isBelowOne, Func<DecimalMark>? others = null)
    {
        var value = Number(cell, name, others);
        var isBarePercent = (value > 1 || (value == 1 && isBelowOne)) && !(cell is string text && text.Contains("%"));
        var share = isBarePercent && value <= 100 ? (double)((decimal)value / 100) : value;
        return share >= 0 && (isBelowOne ? share < 1 : share <= 1) ? share : throw ModelErrors.ValueOutOfRange.Because(
            $"{name} has {Shown(cell)}, "
            + $"but must be a share from 0 to {(isBelowOne ? "below 1, such as 0.01 or 1%" : "1, such as 0.95, 95 or 95%")}.");
    }

    /// <summary>Numbers from a list, from the text form <c>0|1.5|4</c>, or from a single value.</summary>
    public static double[] NumberArray(object cell, string name)
    {
        object?[] parts = cell switch
        {
            string text => text.Split('|'),
            IEnumerable list => [.. list.Cast<object?>()],
            _ => [cell],
        };

        // The text form always has decimal points, whoever reads it.
        return Array.ConvertAll(parts, part => cell is string && parts.Length > 1 && Numbers.TryParse((string)part!, out var plain)
            ? plain
            : Number(part ?? "", name, () => Evidence(parts)));
    }

    /// <summary>Yes or no, as people and spreadsheets write it; null for anything else.</summary>
    public static bool? YesOrNo(object? cell) => Text(cell).Trim().ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "Y" or "T" or "1" or "1.0" or "1,0" or "JA" or "J" or "WAHR" or "OUI" or "VRAI" or "SI" or "SÍ" => true,
        "FALSE" or "NO" or "N" or "F" or "0" or "0.0" or "0,0" or "NEIN" or "FALSCH" or "NON" or "FAUX" or "NEE" => false,
        _ => null,
    };

    /// <summary>The decimal marks that some cells prove.</summary>
    public static DecimalMark Evidence(IEnumerable<object?> cells) => cells.Aggregate(
        DecimalMark.Unknown, (marks, cell) =>
            cell is string text && WrittenNumber.TryRead(text, out var number) ? marks | number.Evidence : marks);
}
