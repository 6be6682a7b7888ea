using System.Management.Automation;
using BacklogPS.Binding;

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
        if (Reader.Read(input) is { IsBlank: false } row)
        {
            Process(row);
        }
        else
        {
            WriteVerbose($"{Place} is empty, and is skipped.");
        }
    }

    private protected abstract void Process(InputRow row);
}
