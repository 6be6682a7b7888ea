namespace BacklogPS.Reports;

/// <summary>Amounts with their units, in words.</summary>
internal static class Units
{
    private static readonly string[] Countable = ["second", "minute", "hour", "shift", "day", "week", "month", "quarter", "year"];

    public static string Per(BacklogScenario scenario) => $"per {scenario.TimeUnit ?? "unit of time"}";

    public static string Stock(double amount) => $"{Readable.Number(amount)} {(amount == 1 ? "unit" : "units")}";

    /// <summary>Only labels that are known to be English nouns get a plural.</summary>
    public static string Time(double amount, BacklogScenario scenario) => Readable.Number(amount) + " " + scenario.TimeUnit switch
    {
        null => amount == 1 ? "unit of time" : "units of time",
        var label => amount != 1 && Countable.Contains(label.ToLowerInvariant()) ? label + "s" : label,
    };
}
