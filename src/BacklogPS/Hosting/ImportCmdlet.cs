using System.Globalization;
using System.Management.Automation;
using System.Text;
using BacklogPS.Binding;
using BacklogPS.Model;
using BacklogPS.Tables;
using BacklogPS.Tables.Files;

namespace BacklogPS.Commands;

/// <summary>A cmdlet that reads tables from files. A file that cannot be read gets one error, and the other files go on.</summary>
public abstract class ImportCmdlet : BacklogCmdlet
{
    private protected ImportCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path), ValueFromPipeline = true)]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath), ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    public string? Worksheet { get; set; }

    [Parameter]
    public char? Delimiter { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    public CultureInfo? Culture { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DateFormat { get; set; }

    private protected TableOptions Options { get; private set; } = new();

    protected sealed override void ProcessRecord()
    {
        var isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (var given in isLiteral ? LiteralPath : Path)
        {
            string[] files = [];
            Attempt(() => files = FilePaths.Existing(this, given, isLiteral), given, null);
            foreach (var file in files)
            {
                var log = new FileLog(this, file);
                Attempt(() => ReadFile(file, log), file, () => log.Name);
            }
        }
    }

    private protected override void Begin() => Options = new TableOptions
    {
        Worksheet = Worksheet,
        Delimiter = Delimiter,
        Encoding = Encoding,
        Culture = Culture,
        DateFormat = DateFormat,
    };

    private protected abstract void Read(string file, Func<Stream> open, TableOptions options, IImportLog log);

    private void ReadFile(string file, FileLog log)
    {
        try
        {
            Read(file, () => FilePaths.OpenShared(file), Options, log);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw TableErrors.UnreadableFile.Because(fault.Message, fault);
        }
    }

    private sealed class FileLog(ImportCmdlet cmdlet, string file) : IImportLog
    {
        public string Name { get; } = System.IO.Path.GetFileName(file);

        public WorkMonitor Monitor => cmdlet.Monitor;

        public void Detected(string message) => cmdlet.WriteVerbose($"{Name}: {message}");

        public void Warn(string message) => cmdlet.WriteWarning($"{Name}: {message}");

        public void Reject(BacklogException fault) => cmdlet.Reject(fault, file, Name);

        public void Account(TableAccount account) => Detected(account.ToString());
    }
}
