using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Planning.Demand.Series;

/// <summary>The sales that a forecast learns from. They end with period −1, and none is negative.</summary>
/// <param name="Sales">By period. It is 0 in those that are unknown.</param>
/// <param name="IsKnown">False where the sales say nothing of demand, as in a stockout.</param>
internal sealed record SalesSeries(double[] Sales, bool[] IsKnown)
{
    public int Length => Sales.Length;

    /// <summary>The places of the known periods, in order.</summary>
    [MethodImpl(Hot.Loop)]
    public int[] KnownPlaces()
    {
        var places = new List<int>(Length);
        for (var index = 0; index < Length; index++)
        {
            if (IsKnown[index])
            {
                places.Add(index);
            }
        }

        return [.. places];
    }

    /// <summary>The series from some place on.</summary>
    public SalesSeries From(int first) => first <= 0 ? this : new([.. Sales.Skip(first)], [.. IsKnown.Skip(first)]);

    /// <summary>The same with some more places unknown.</summary>
    [MethodImpl(Hot.Loop)]
    public SalesSeries Without(Func<int, bool> isUnknown)
    {
        var rest = new SalesSeries((double[])Sales.Clone(), (bool[])IsKnown.Clone());
        for (var index = 0; index < Length; index++)
        {
            if (isUnknown(index))
            {
                rest.Sales[index] = 0;
                rest.IsKnown[index] = false;
            }
        }

        return rest;
    }

    /// <summary>What each period would sell at a baseline of 1: its calendar factor if it is known, and else 0.</summary>
    /// <param name="factorIn">By period of the plan, so the last one here is −1. Null if all are 1.</param>
    [MethodImpl(Hot.Loop)]
    public double[] Exposure(Func<int, double>? factorIn = null)
    {
        var exposure = new double[Length];
        for (var index = 0; index < Length; index++)
        {
            exposure[index] = IsKnown[index] ? factorIn?.Invoke(index - Length) ?? 1 : 0;
        }

        return exposure;
    }
}
