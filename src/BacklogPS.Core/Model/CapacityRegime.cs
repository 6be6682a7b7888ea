namespace BacklogPS.Model;

/// <summary>How capacity compares with demand.</summary>
internal enum CapacityRegime
{
    /// <summary>Production can always keep up, so stock never falls.</summary>
    Ample,

    /// <summary>Above mean demand.</summary>
    Sufficient,

    /// <summary>At or below mean demand, but stock can be built in some state.</summary>
    Overloaded,

    /// <summary>At or below the lowest demand: always at full rate.</summary>
    Saturated,
}
