using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Fitting;

namespace BacklogPS.Commands;

/// <summary>A cmdlet that takes scenarios, results, or any rows with their columns.</summary>
public abstract class ScenarioCmdlet : PipelineCmdlet
{
    private protected ScenarioCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("Scenario")]
    [AllowNull]
    public override PSObject? InputObject { get; set; }

    private protected sealed override void Process(PSObject? input)
    {
        // Spreadsheets leave rows of bare delimiters below their data.
        if (Read(input) is { IsBlank: false } row)
        {
            Process(row);
        }
        else
        {
            WriteVerbose($"{Place} is empty or a total, and is skipped.");
        }
    }

    private protected virtual InputRow Read(PSObject? input) => Reader.Read(input);

    private protected abstract void Process(InputRow row);

    /// <summary>For a cmdlet that makes scenarios, where a fitted model first meets a curve.</summary>
    private protected BacklogScenario Cautioned(BacklogScenario scenario)
    {
        if (ShortPatience.Describe(scenario) is { } caution)
        {
            WarnOnce(caution);
        }

        return scenario;
    }
}
