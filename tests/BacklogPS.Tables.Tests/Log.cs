using System.Globalization;
using System.Text;

namespace BacklogPS.Tables.Tests;

/// <summary>Reads files that are held in memory, and keeps what the reader says about them.</summary>
internal sealed class Log : IImportLog
{
    public Log() => CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

    public List<string> Warnings { get; } = [];

    public List<BacklogException> Rejections { get; } = [];

    public WorkMonitor Monitor => WorkMonitor.None;

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    public void Detected(string message) => Assert.NotEmpty(message);

    public void Warn(string message) => Warnings.Add(message);

    public void Reject(BacklogException fault) => Rejections.Add(fault);

    /// <summary>Each history as "name period start quantities".</summary>
    public string Histories(byte[] file, HistoryOptions history = null, TableOptions options = null) => string.Join("; ", HistoryImport
        .Read(() => new MemoryStream(file), options ?? new(), history ?? new(), "file", this)
        .Select(one => string.Join(" ", new[] { one.Name, one.Period?.ToString(), one.Start?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), one.Quantity.ToString() }.OfType<string>())));

    public string Histories(string text, HistoryOptions history = null, TableOptions options = null) => Histories(Bytes(text), history, options);

    public string Quotes(string text, QuoteOptions options = null) =>
        string.Join(" ", QuoteImport.Read(() => new MemoryStream(Bytes(text)), new(), options ?? new(), this).Select(quote => $"{quote.Wait}{(quote.Lost ? "L" : "O")}"));

    public void AssertQuiet() => Assert.Empty(Warnings.Concat(Rejections.Select(fault => fault.Message)));
}
