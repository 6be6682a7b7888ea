using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Tables;

namespace BacklogPS.Commands;

[Cmdlet(VerbsData.Import, "DemandHistory", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(DemandHistory))]
public sealed class ImportDemandHistoryCommand : ImportCmdlet
{
    [Parameter]
    [SupportsWildcards]
    public string[] Item { get; set; } = [];

    [Parameter]
    public DemandPeriod? Period { get; set; }

    [Parameter]
    public DateTime? From { get; set; }

    [Parameter]
    public DateTime? To { get; set; }

    [Parameter]
    public string? DateColumn { get; set; }

    [Parameter]
    public string? ItemColumn { get; set; }

    [Parameter]
    public string? QuantityColumn { get; set; }

    [Parameter]
    public SwitchParameter CountLines { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Parameters.RequireNotBoth(this, nameof(QuantityColumn), nameof(CountLines));
    }

    private protected override void Read(string file, Func<Stream> open, TableOptions options, IImportLog log)
    {
        var wanted = new HistoryOptions
        {
            Items = Array.ConvertAll(Item, pattern => (pattern, MatcherFor(Names.Tidy(pattern)))),
            Period = Period,
            From = From,
            To = To,
            DateColumn = DateColumn,
            ItemColumn = ItemColumn,
            QuantityColumn = QuantityColumn,
            CountLines = CountLines,
        };
        WriteObject(
            HistoryImport.Read(open, options, wanted, System.IO.Path.GetFileNameWithoutExtension(file), log), enumerateCollection: true);
    }

    /// <summary>Only * and ? are wildcards, since brackets are common in the names of items.</summary>
    private static Func<string, bool> MatcherFor(string pattern) =>
        new WildcardPattern(
            WildcardPattern.Escape(pattern).Replace("`*", "*").Replace("`?", "?"),
            WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant).IsMatch;
}
