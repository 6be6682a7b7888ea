using BacklogPS.Model;
using BacklogPS.Planning.Model;

namespace BacklogPS.Tables.Inputs;

/// <summary>Collects what is wrong with a plan's inputs, short of a file that cannot be read. These become its problems.</summary>
internal sealed class InputNotes(WorkMonitor monitor, Action<string> verbose, Action<string> warn)
{
    private readonly HashSet<string> _said = [];

    public List<StockPlanProblem> Problems { get; } = [];

    public WorkMonitor Monitor => monitor;

    public void Add(string? name, ProblemKind kind, string message, double? moneyAtStake = null) =>
        Problems.Add(new StockPlanProblem(name, kind, message, moneyAtStake));

    /// <summary>An input that the user may think is in force. That is worth a warning of its own, once.</summary>
    public void Unused(string message, ProblemKind kind = ProblemKind.DoubtfulInput)
    {
        if (Doubt(message, kind))
        {
            warn(message);
        }
    }

    /// <summary>Returns whether this is the first time.</summary>
    public bool Doubt(string message, ProblemKind kind = ProblemKind.DoubtfulInput)
    {
        var isNew = _said.Add(message);
        if (isNew)
        {
            Add(null, kind, message);
        }

        return isNew;
    }

    public IImportLog LogFor(string source, Action<TableAccount>? account = null) => new SourceLog(this, source, verbose, account);

    private sealed class SourceLog(InputNotes notes, string source, Action<string> verbose, Action<TableAccount>? keep) : IImportLog
    {
        public WorkMonitor Monitor => notes.Monitor;

        public void Detected(string message) => verbose($"{source}: {message}");

        public void Warn(string message) => notes.Doubt($"{source}: {message}");

        public void Reject(BacklogException fault) => notes.Doubt($"{source}: {fault.Message}", ProblemKind.BadRow);

        public void Account(TableAccount account)
        {
            Detected(account.ToString());
            keep?.Invoke(account);
        }
    }
}
