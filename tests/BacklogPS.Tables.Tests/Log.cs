using System.Globalization;
using System.Text;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Histories;
using BacklogPS.Tables.Quotes;

namespace BacklogPS.Tables.Tests;

/// <summary>Reads files that are held in memory, and keeps what the reader says about them.</summary>
internal sealed class Log : IImportLog
{
    public Log() => CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

    public List<string> Warnings { get; } = [];

    public List<BacklogException> Rejections { get; } = [];

    public WorkMonitor Monitor { get; init; } = WorkMonitor.None;

    /// <summary>The arguments that read the last file with no guessing.</summary>
    public string PlainArguments { get; private set; }

    public TableAccount LastAccount { get; private set; }

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    public void Detected(string message) => Assert.NotEmpty(message);

    public void Warn(string message) => Warnings.Add(message);

    public void Reject(BacklogException fault) => Rejections.Add(fault);

    public void Account(TableAccount account) => LastAccount = account;

    /// <summary>Each history as "name period start quantities".</summary>
    public static string Shown(IEnumerable<DemandHistory> histories) => string.Join("; ", histories.Select(one => string.Join(
        " ", new[] { one.Name, $"{one.Period}", Cell.Text(one.Start), $"{one.Quantity}" }.Where(part => part is { Length: > 0 }))));

    /// <summary>Reads a file with arguments as they would be typed.</summary>
    public List<DemandHistory> Read(byte[] file, string arguments = "")
    {
        var (table, history) = TypedArguments.Parse(arguments);
        var import = new HistoryImport(new(() => new MemoryStream(file)), table, history, "file", this);
        List<DemandHistory> histories = [.. import.Histories()];
        PlainArguments = import.Arguments;
        return histories;
    }

    public string Histories(byte[] file, HistoryOptions history = null, TableOptions options = null) =>
        Shown(HistoryImport.Read(new(() => new MemoryStream(file)), options ?? new(), history ?? new(), "file", this));

    public string Histories(string text, HistoryOptions history = null, TableOptions options = null) =>
        Histories(Bytes(text), history, options);

    public string Quotes(string text, QuoteOptions options = null) =>
        string.Join(" ", QuoteImport.Read(() => new MemoryStream(Bytes(text)), new(), options ?? new(), this)
            .Select(quote => $"{quote.Wait}{(quote.Lost ? "L" : "O")}"));

    public void AssertQuiet() => Assert.Empty(Warnings.Concat(Rejections.Select(fault => fault.Message)));
}
