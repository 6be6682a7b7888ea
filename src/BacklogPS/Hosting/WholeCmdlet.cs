namespace BacklogPS.Commands;

/// <summary>A cmdlet whose result is of no use in part. Any fault ends the command, so that a scheduled script fails.</summary>
public abstract class WholeCmdlet : BacklogCmdlet
{
    private protected WholeCmdlet()
    {
    }

    private protected void OrFail(Action work) => Attempt(
        () =>
        {
            try
            {
                work();
            }
            catch (BacklogException fault)
            {
                ThrowTerminatingError(Hosting.ErrorRecords.Of(fault, null));
            }
        },
        null,
        null);
}
