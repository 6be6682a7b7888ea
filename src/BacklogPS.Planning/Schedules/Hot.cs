using System.Runtime.CompilerServices;

namespace BacklogPS.Planning.Schedules;

internal static class Hot
{
    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 has no name for and .NET Framework ignores. A whole plan is over before the runtime
    /// would get round to optimizing its inner loops.
    /// </summary>
    public const MethodImplOptions Loop = (MethodImplOptions)512;
}
