using System.Globalization;
using System.Text.RegularExpressions;
using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads a line's shifts as a planner would type them: "06:00-14:00, 22:00-06:00".</summary>
internal static class ShiftText
{
    private const string Clock = @"([01]?[0-9]|2[0-4])(?:[:.h]([0-5][0-9]))?\s*(am|pm)?";

    private static readonly Regex Times = new($@"^{Clock}\s*(?:-|\u2013|\.\.|to)\s*{Clock}$", RegexOptions.IgnoreCase);

    /// <summary>In order of their starts. A shift that ends no later than it starts passes midnight.</summary>
    public static List<Shift> Read(string text) =>
        [.. text.Split([',', ';', '/', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(part => One(part.Trim()))
            .OrderBy(one => one.From)];

    /// <summary>The same clock time, with each hour counted once. A night shift ends where the next day's first begins.</summary>
    public static List<Shift> WithoutOverlap(List<Shift> shifts)
    {
        var apart = new List<Shift>();
        foreach (var shift in shifts)
        {
            var from = apart.Count == 0 ? shift.From : Math.Max(shift.From, apart[apart.Count - 1].To);
            var kept = new Shift(from, Math.Min(shift.To, shifts[0].From + TimeSpans.HoursPerDay));
            apart.AddRange(kept.Hours > 0 ? [kept] : []);
        }

        return apart;
    }

    private static Shift One(string text)
    {
        var match = Times.Match(text);
        double Part(int group) => match.Groups[group].Success ? double.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture) : 0;
        double Hour(int first) => Part(first + 1) / 60 + match.Groups[first + 2].Value.ToUpperInvariant() switch
        {
            "AM" => Part(first) % 12,
            "PM" => Part(first) % 12 + 12,
            _ => Part(first),
        };

        // A bare "2-3" is more likely a number of shifts than an hour of the night.
        var (from, to) = (Hour(1), Hour(4));
        if (!match.Success || Math.Max(from, to) > TimeSpans.HoursPerDay || Regex.IsMatch(text, "^[1-3] *- *[2-5]$"))
        {
            throw ModelErrors.UnreadableValue.Because($"Shifts has {Cell.Shown(text)}, which is not two clock times like '06:00-14:00'.");
        }

        from %= TimeSpans.HoursPerDay;
        return new Shift(from, to > from ? to : to + TimeSpans.HoursPerDay);
    }
}
