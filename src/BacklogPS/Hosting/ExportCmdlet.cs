using System.Management.Automation;
using System.Text;
using BacklogPS.Binding;
using BacklogPS.Hosting;

namespace BacklogPS.Commands;

/// <summary>A cmdlet that collects its input and writes one file. The file appears whole or not at all.</summary>
public abstract class ExportCmdlet : PipelineCmdlet
{
    private string _file = "";

    private protected ExportCmdlet()
    {
    }

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public override PSObject? InputObject { get; set; }

    /// <summary>Always literal: a file that does not exist yet cannot match a wildcard.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter]
    public string? Title { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected abstract string Format { get; }

    /// <summary>Checks the path before any work is done on the input.</summary>
    private protected override void Begin()
    {
        _file = FilePaths.Literal(this, Path);
        OutputFiles.Check([_file], Force);
        if (System.IO.Path.GetExtension(_file).ToUpperInvariant() is ".PDF" or ".PNG" or ".JPG" or ".JPEG" or ".XLSX" or ".DOCX" or ".CSV")
        {
            WriteWarning($"The file will hold {Format}, whatever its name says.");
        }
    }

    private protected sealed override void End()
    {
        if (ShouldProcess(_file))
        {
            var bytes = Encoding.UTF8.GetBytes(Render());
            OutputFiles.Write([(_file, stream => stream.Write(bytes, 0, bytes.Length))], Force);
            if (PassThru)
            {
                WriteObject(SessionState.InvokeProvider.Item.Get([_file], force: true, literalPath: true), enumerateCollection: true);
            }
        }
    }

    private protected abstract string Render();
}
