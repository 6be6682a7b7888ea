using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Model;

namespace BacklogPS.Commands;

/// <summary>A cmdlet that takes the parts of a <see cref="Goal"/>. Each is named as its column, so they can be read as a row.</summary>
public abstract class GoalCmdlet : ScenarioCmdlet
{
    private protected GoalCmdlet()
    {
    }

    [Parameter]
    [Share]
    public double? MinimumFillRate { get; set; }

    [Parameter]
    [Share]
    public double? MinimumDemandFillRate { get; set; }

    [Parameter]
    [Share]
    public double? MinimumServiceLevel { get; set; }

    [Parameter]
    [Number]
    public double? MaximumHedgingPoint { get; set; }

    [Parameter]
    [Share(isBelowOne: true)]
    public double? ProfitTolerance { get; set; }

    [Parameter]
    public SwitchParameter SingleLevel { get; set; }
}
