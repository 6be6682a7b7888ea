namespace BacklogPS.Model;

/// <summary>The faults of describing and solving a plant.</summary>
internal static class ModelErrors
{
    public static readonly ErrorId MissingValue = new(nameof(MissingValue), ErrorKind.InvalidInput);
    public static readonly ErrorId UnreadableValue = new(nameof(UnreadableValue), ErrorKind.InvalidInput);
    public static readonly ErrorId AmbiguousNumber = new(nameof(AmbiguousNumber), ErrorKind.InvalidInput);
    public static readonly ErrorId ValueOutOfRange = new(nameof(ValueOutOfRange), ErrorKind.InvalidInput);
    public static readonly ErrorId ConflictingValues = new(nameof(ConflictingValues), ErrorKind.InvalidInput);
    public static readonly ErrorId InvalidDefection = new(nameof(InvalidDefection), ErrorKind.InvalidInput);
    public static readonly ErrorId InvalidDemandModel = new(nameof(InvalidDemandModel), ErrorKind.InvalidInput);
    public static readonly ErrorId UnexpectedInput = new(nameof(UnexpectedInput), ErrorKind.InvalidInput);
    public static readonly ErrorId LimitExceeded = new(nameof(LimitExceeded), ErrorKind.LimitExceeded);
    public static readonly ErrorId NoSteadyState = new(nameof(NoSteadyState), ErrorKind.NoAnswer);
    public static readonly ErrorId NoFiniteOptimum = new(nameof(NoFiniteOptimum), ErrorKind.NoAnswer);
    public static readonly ErrorId TargetUnreachable = new(nameof(TargetUnreachable), ErrorKind.NoAnswer);
    public static readonly ErrorId NumericalFailure = new(nameof(NumericalFailure), ErrorKind.NoAnswer);

    public static BacklogException OutOfScale() => NumericalFailure.Because(
        "The inputs are too large, or too far apart in size, to compute with. Check them for a slip of units.");
}
