using BacklogPS.Model;

namespace BacklogPS.Reports;

internal static class ReportErrors
{
    public static readonly ErrorId NothingToShow = new(nameof(NothingToShow), ErrorKind.InvalidInput);
    public static readonly ErrorId NotAStoredPlan = new(nameof(NotAStoredPlan), ErrorKind.CannotRead);
    public static readonly ErrorId DamagedPlan = new(nameof(DamagedPlan), ErrorKind.CannotRead);
    public static readonly ErrorId NewerPlan = new(nameof(NewerPlan), ErrorKind.CannotRead);
}
