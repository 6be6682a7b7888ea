namespace BacklogPS.Planning.Scheduling;

internal static class Knob
{
    public static double Get(string name, double value) => Environment.GetEnvironmentVariable(name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : value;
    public static readonly double Skew = Get("Skew", 1);
}

internal static class SchedulingSettings
{
    public const double LeastBacklogCost = 0.1, SafetyStockCost = 0.1, CeilingCost = 2, LateHourInDays = 1e-4, OverrunCost = 0.02;
    public const double PaceDays = 28, ShortestCycleDays = 0.5, LongestCycleDays = 180, CycleRatio = 1.25, TargetRaise = 1.3;
    public const int MostTargetRaises = 60, UsualWeeks = 8, ChangeoversSampled = 50;
    public static readonly double UsableSpareHours = Knob.Get("Usable", 0.9), QueueShare = Knob.Get("Queue", 0.1), NearerShare = Knob.Get("Nearer", 0.33);
    public static readonly double Hot = Knob.Get("Hot", 0.1), Cold = Knob.Get("Cold", 0.001), MovesPerRun = Knob.Get("Moves", 1000), ClearGain = Knob.Get("Clear", 0.1);
    public static readonly double LeastMoves = Knob.Get("Least", 20000), MostMoves = Knob.Get("Most", 400000), OrderMoves = Knob.Get("OrderMoves", 20000), OrderHot = Knob.Get("OrderHot", 0.5), OrderCold = Knob.Get("OrderCold", 0.03);
    public const int Stages = 40, ItemsPerMove = 8, Reach = 8;
    public const long Seed = 1983;
}
