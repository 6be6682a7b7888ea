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
        var folder = System.IO.Path.GetDirectoryName(_file);
        if (Directory.Exists(_file) || !Directory.Exists(folder))
        {
            throw FileErrors.UnwritableFile.Because(
                Directory.Exists(_file) ? $"'{_file}' is a folder. Give a file's name." : $"The folder '{folder}' does not exist.");
        }

        if (System.IO.Path.GetExtension(_file).ToUpperInvariant() is ".PDF" or ".PNG" or ".JPG" or ".JPEG" or ".XLSX" or ".DOCX" or ".CSV")
        {
            WriteWarning($"The file will hold {Format}, whatever its name says.");
        }

        if (File.Exists(_file) && !Force)
        {
            throw FileErrors.FileExists.Because($"'{_file}' already exists. Use -Force to replace it.");
        }
    }

    private protected sealed override void End()
    {
        if (ShouldProcess(_file))
        {
            Save(Render());
            if (PassThru)
            {
                WriteObject(SessionState.InvokeProvider.Item.Get([_file], force: true, literalPath: true), enumerateCollection: true);
            }
        }
    }

    private protected abstract string Render();

    private void Save(string text)
    {
        var temporary = System.IO.Path.Combine(System.IO.Path.GetDirectoryName(_file), $".{Guid.NewGuid():N}.tmp");
        try
        {
            File.WriteAllText(temporary, text, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
            if (Force && File.Exists(_file))
            {
                File.Replace(temporary, _file, null);
            }
            else
            {
                File.Move(temporary, _file);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw FileErrors.UnwritableFile.Because($"'{_file}' could not be written: {fault.Message}", fault);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }
}
