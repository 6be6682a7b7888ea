using System.Management.Automation;
using BacklogPS.Tables;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Quotes;

namespace BacklogPS.Commands;

[Cmdlet(VerbsData.Import, "QuoteLog", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Quote))]
public sealed class ImportQuoteLogCommand : ImportCmdlet
{
    [Parameter]
    public string? WaitColumn { get; set; }

    [Parameter]
    public string? OutcomeColumn { get; set; }

    [Parameter]
    public string[] LostValue { get; set; } = [];

    [Parameter]
    public string[] OrderedValue { get; set; } = [];

    private protected override void Read(string file, Func<Stream> open, TableOptions options, IImportLog log)
    {
        var chosen = new QuoteOptions
        {
            WaitColumn = WaitColumn,
            OutcomeColumn = OutcomeColumn,
            LostValues = LostValue,
            OrderedValues = OrderedValue,
        };
        WriteObject(QuoteImport.Read(open, options, chosen, log), enumerateCollection: true);
    }
}
