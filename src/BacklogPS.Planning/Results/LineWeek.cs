namespace BacklogPS.Planning.Results;

/// <summary>A line's expected hours in the seven days from a date.</summary>
internal sealed record LineWeek(DateTime Start, double Available, double Running, double ChangingOver);
