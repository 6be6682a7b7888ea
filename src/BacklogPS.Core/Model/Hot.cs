using System.Runtime.CompilerServices;

namespace BacklogPS.Model;

internal static class Hot
{
    /// <summary>
    /// Optimizes an inner loop's method at its first call. A command is often over before the runtime would get round to it.
    /// netstandard2.0 has no name for this flag, AggressiveOptimization, and .NET Framework, which always optimizes, ignores it.
    /// </summary>
    public const MethodImplOptions Loop = (MethodImplOptions)512;
}
