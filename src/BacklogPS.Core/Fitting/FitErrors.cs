using BacklogPS.Model;

namespace BacklogPS.Fitting;

internal static class FitErrors
{
    public static readonly ErrorId CannotFit = new(nameof(CannotFit), ErrorKind.NoAnswer);
}
