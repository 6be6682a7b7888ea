using System.Collections;
using System.Management.Automation;
using BacklogPS.Binding;

namespace BacklogPS.Commands;

/// <summary>A cmdlet that takes objects one at a time. Each bad one gets one error that names its place, and the rest go on.</summary>
public abstract class PipelineCmdlet : BacklogCmdlet
{
    /// <summary>Rows take microseconds, so the clock is read only this often.</summary>
    private const int RowsBetweenReports = 256;

    private readonly Action _process;
    private readonly Func<string?> _place;
    private PSObject? _current;

    private protected PipelineCmdlet()
    {
        Reader = new RowReader(WriteWarning);

        // Made once, and not for each row.
        (_process, _place) = (() => Process(_current), () => Place);
    }

    /// <summary>Read as one object, and not bound by property name: binding turns an empty cell into 0, and '1,5' into 15.</summary>
    [Parameter(ValueFromPipeline = true)]
    [AllowNull]
    public virtual PSObject? InputObject { get; set; }

    private protected RowReader Reader { get; }

    /// <summary>How a message names the present object: "Row 14 (Widget)".</summary>
    private protected string? Place => HasRows ? $"Row {Progress.Row}{NameInBrackets}" : null;

    private bool HasRows => _current is not null || MyInvocation.ExpectingInput;

    private string NameInBrackets => RowReader.NameOf(_current) is { } name ? $" ({name})" : "";

    protected sealed override void ProcessRecord()
    {
        if (InputObject?.BaseObject is IEnumerable many and not (string or IDictionary))
        {
            foreach (var one in many)
            {
                Take(one is null ? null : PSObject.AsPSObject(one));
            }
        }
        else
        {
            Take(InputObject);
        }
    }

    private protected abstract void Process(PSObject? input);

    private void Take(PSObject? input)
    {
        if (++Progress.Row % RowsBetweenReports == 0)
        {
            Progress.Report(-1);
        }

        Attempt(_process, _current = input, _place);
    }
}
