using System.Globalization;

namespace BacklogPS.Planning.Model;

/// <summary>Clock time in hours after a day's midnight. A shift that passes the next midnight ends beyond 24.</summary>
internal readonly record struct Shift(double From, double To)
{
    public static readonly Shift AllDay = new(0, TimeSpans.HoursPerDay);

    public double Hours => To - From;

    /// <summary>The same time, counted from the next midnight.</summary>
    public Shift FromNextDay => new(From - TimeSpans.HoursPerDay, To - TimeSpans.HoursPerDay);

    public bool Overlaps(Shift other) => From < other.To && other.From < To;

    /// <summary>The parts before and after another stretch of time.</summary>
    public IEnumerable<Shift> Without(Shift other) =>
        new Shift[] { new(From, Math.Min(To, other.From)), new(Math.Max(From, other.To), To) }.Where(part => part.Hours > 0);

    public override string ToString() => $"{Clock(From)}-{Clock(To)}";

    private static string Clock(double hour) => DateTime.MinValue.AddHours(hour).ToString("HH:mm", CultureInfo.InvariantCulture);
}

/// <summary>A closure that begins or ends within a day.</summary>
internal readonly record struct Stoppage(DateTime From, DateTime To)
{
    public Shift On(DateTime day) => new((From - day).TotalHours, (To - day).TotalHours);
}
