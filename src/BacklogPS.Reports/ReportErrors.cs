using BacklogPS.Model;

namespace BacklogPS.Reports;

internal static class ReportErrors
{
    public static readonly ErrorId NothingToShow = new(nameof(NothingToShow), ErrorKind.InvalidInput);
}
