namespace BacklogPS.Planning.Plans;

/// <summary>When something is worth a planner's time. These bounds decide what is named as a problem, and change no level.</summary>
internal static class AlertSettings
{
    /// <summary>Stock is running out below this many days of demand, if that is also less than half its reorder point.</summary>
    public const double ShortCoverDays = 2;

    /// <summary>Stock is far too high above twice the year's highest level, if the excess also lasts this many days.</summary>
    public const double ExcessDays = 30;

    /// <summary>A week is short if it loses this share of its demand beyond what the item's median week loses.</summary>
    public const double ShortWeekShare = 0.2;

    /// <summary>Short weeks are worth a word once they lose this share of a year's demand.</summary>
    public const double ShortfallShare = 0.02;

    /// <summary>
    /// On a line that is short, an item that loses this share of its demand is named. Any line loses a little to surprises.
    /// </summary>
    public const double NotableLoss = 0.05;

    /// <summary>A line is short if it stands idle for less than this share of its hours, and loses a notable share of its work.</summary>
    public const double NoIdleTime = 0.01;

    /// <summary>A smaller doubt about the level of demand is seldom why a target is out of reach.</summary>
    public const double NotableDoubt = 0.1;

    /// <summary>An accident moves a level much if it moves it by this share, and by <see cref="NotableLevelDays"/>.</summary>
    public const double NotableLevelShare = 0.2;

    /// <summary>Less stock than this many days of demand is not worth a planner's time.</summary>
    public const double NotableLevelDays = 2;

    /// <summary>A habit shows after this many periods with sales.</summary>
    public const int LeastSales = 10;

    /// <summary>A period is a spike at this many times the next highest.</summary>
    public const double SpikeFactor = 5;

    /// <summary>Sales have paused after this many days with none, if no earlier gap was half as long.</summary>
    public const int LeastPauseDays = 10;

    /// <summary>A month with this share of its working days has only lost a holiday or two.</summary>
    public const double MostlyOpen = 0.8;
}
