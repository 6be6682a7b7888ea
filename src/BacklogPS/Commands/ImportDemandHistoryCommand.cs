using System.Collections;
using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Model;
using BacklogPS.Tables;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Histories;
using BacklogPS.Tables.Roles;

namespace BacklogPS.Commands;

[Cmdlet(VerbsData.Import, "DemandHistory", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(DemandHistory))]
public sealed class ImportDemandHistoryCommand : ImportCmdlet
{
    private HistoryFiles _files = null!;

    [Parameter]
    [SupportsWildcards]
    public string[] Item { get; set; } = [];

    [Parameter]
    public DemandPeriod? Period { get; set; }

    /// <summary>Not a DateTime, since PowerShell would read the text in the session's culture, and a number as ticks.</summary>
    [Parameter]
    public object? From { get; set; }

    [Parameter]
    public object? To { get; set; }

    [Parameter]
    public SwitchParameter Join { get; set; }

    [Parameter]
    [ValidateSet(nameof(FileLayout.Long), nameof(FileLayout.ItemColumns), nameof(FileLayout.PeriodColumns))]
    public string? Layout { get; set; }

    [Parameter]
    public string? DateColumn { get; set; }

    [Parameter]
    public string[]? ItemColumn { get; set; }

    [Parameter]
    public string? QuantityColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] Measure { get; set; } = [];

    [Parameter]
    public IDictionary? Where { get; set; }

    [Parameter]
    public SwitchParameter CountLines { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Parameters.RequireNotBoth(this, nameof(QuantityColumn), nameof(CountLines));
        var wanted = new HistoryOptions
        {
            Items = Array.ConvertAll(Item, pattern => (pattern, MatcherFor(Names.Tidy(pattern)))),
            Period = Period,
            From = Values.Plain(From),
            To = Values.Plain(To),
            Layout = Layout is null ? null : TextForm.Choice<FileLayout>(Layout, "layout", ModelErrors.UnreadableValue),
            DateColumn = DateColumn,
            ItemColumns = ItemColumn ?? [],
            QuantityColumn = QuantityColumn,
            Measures = Measure,
            Where = RowChoices.Of(Where),
            CountLines = CountLines,
            IsPart = Join,
        };
        wanted.RequireSound(Options);
        _files = new HistoryFiles(wanted, WriteWarning, WriteVerbose, fault => Reject(fault, null, null));
    }

    private protected override void Read(string file, Func<Stream> open, TableOptions options, IImportLog log) =>
        Write(_files.Read(file, open, options, log));

    private protected override void End() => Write(_files.Finish());

    /// <summary>Only * and ? are wildcards, since brackets are common in the names of items.</summary>
    private static Func<string, bool> MatcherFor(string pattern) =>
        new WildcardPattern(
            WildcardPattern.Escape(pattern).Replace("`*", "*").Replace("`?", "?"),
            WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant).IsMatch;

    /// <summary>One at a time, since WriteObject would collect a whole sequence before it passed on the first.</summary>
    private void Write(IEnumerable<DemandHistory> histories)
    {
        foreach (var history in histories)
        {
            WriteObject(history);
        }
    }
}
