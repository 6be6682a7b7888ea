using System.Globalization;
using System.Text;
using BacklogPS.Model;

namespace BacklogPS.Tables.Files;

/// <summary>What the user says about a file. Whatever is null is detected.</summary>
internal sealed record TableOptions
{
    public string? Worksheet { get; init; }

    public char? Delimiter
    {
        get;
        init => field = value is '"' or '\r' or '\n' || char.IsLetterOrDigit(value ?? ',')
            ? throw ModelErrors.ValueOutOfRange.Because($"Delimiter ('{value}') must be a sign such as a comma, a semicolon or a tab.")
            : value;
    }

    public Encoding? Encoding { get; init; }

    public CultureInfo? Culture { get; init; }

    /// <summary>Whether the workbook's day numbers start in 1904, as those of old Macs do.</summary>
    public bool CountsFrom1904 { get; init; }

    /// <summary>The forms of dates that the files of one command have shown beyond doubt, with their columns' names.</summary>
    public HashSet<(string Column, string Format)>? ShownFormats { get; init; }

    /// <summary>It needs a year, or the present one would be assumed, and a month: mm is minutes, and would make it January.</summary>
    public string? DateFormat
    {
        get;
        init => field = value is null || (value.Contains("yy") && value.Contains("M"))
            ? value
            : throw ModelErrors.ValueOutOfRange.Because(
                $"DateFormat ('{value}') must have a year and a month, as in dd/MM/yyyy. The month is a capital M.");
    }
}
