using BacklogPS.Model;
using BacklogPS.Planning.Model;

namespace BacklogPS.Tables.Factories;

/// <summary>Collects what is wrong with a plan's inputs, short of a file that cannot be read. These become its problems.</summary>
internal sealed class InputNotes(WorkMonitor monitor, Action<string> verbose, Action<string> warn)
{
    private readonly HashSet<string> _said = [];

    public List<StockPlanProblem> Problems { get; } = [];

    public WorkMonitor Monitor => monitor;

    public void Add(string? name, ProblemKind kind, string message, double? moneyAtStake = null) =>
        Problems.Add(new StockPlanProblem(name, kind, message, moneyAtStake));

    /// <summary>A column that the user may think is in force. That is worth a warning of its own, once.</summary>
    public void Unused(string message)
    {
        if (Doubt(message))
        {
            warn(message);
        }
    }

    /// <summary>Returns whether this is the first time.</summary>
    public bool Doubt(string message)
    {
        var isNew = _said.Add(message);
        if (isNew)
        {
            Add(null, ProblemKind.DoubtfulInput, message);
        }

        return isNew;
    }

    public IImportLog LogFor(string source) => new SourceLog(this, source, verbose);

    private sealed class SourceLog(InputNotes notes, string source, Action<string> verbose) : IImportLog
    {
        public WorkMonitor Monitor => notes.Monitor;

        public void Detected(string message) => verbose($"{source}: {message}");

        public void Warn(string message) => notes.Doubt($"{source}: {message}");

        public void Reject(BacklogException fault) => notes.Add(null, ProblemKind.BadRow, $"{source}: {fault.Message}");

        public void Account(TableAccount account) => Detected(account.ToString());
    }
}
