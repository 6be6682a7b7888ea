using System.Diagnostics;
using PuppeteerSharp;

namespace BacklogPS.Reports.Tests;

/// <summary>One real browser for all tests: the one that BACKLOGPS_CHROMIUM names, or else one on the PATH.</summary>
public sealed class Chromium : IAsyncLifetime
{
    public static readonly string? Program = Environment.GetEnvironmentVariable("BACKLOGPS_CHROMIUM")
        ?? OnPath("chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe");

    public static readonly string? PdfReader = OnPath("pdftotext", "pdftotext.exe");

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("backlogps-pages");
    private IBrowser? _browser;

    /// <summary>The scripts' errors on the page that was opened last, and whatever it asked for besides itself.</summary>
    public List<string> Faults { get; } = [];

    public string NewFile(string extension) => Path.Combine(_folder.FullName, Guid.NewGuid() + extension);

    public async Task<IPage> Open(string html, int width = 1200)
    {
        var file = NewFile(".html");
        await File.WriteAllTextAsync(file, html);
        var (page, address) = (await _browser.NewPageAsync(), new Uri(file).AbsoluteUri);
        Faults.Clear();
        page.PageError += (_, error) => Faults.Add(error.Message);
        page.Request += (_, asked) => Faults.AddRange(asked.Request.Url == address ? [] : [asked.Request.Url]);
        await page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 800 });
        await page.GoToAsync(address);
        return page;
    }

    /// <summary>The text on paper, with a form feed after each sheet.</summary>
    public async Task<string> Printed(IPage page)
    {
        var file = NewFile(".pdf");
        await page.PdfAsync(file);
        using var reader = Process.Start(new ProcessStartInfo(PdfReader, ["-layout", file, "-"]) { RedirectStandardOutput = true });
        return await reader.StandardOutput.ReadToEndAsync();
    }

    public async Task InitializeAsync()
    {
        // Chromium refuses to start its sandbox as root.
        string[] arguments = Environment.IsPrivilegedProcess && OperatingSystem.IsLinux() ? ["--no-sandbox"] : [];
        _browser = Program is null ? null : await Puppeteer.LaunchAsync(new LaunchOptions { ExecutablePath = Program, Args = arguments });
    }

    public async Task DisposeAsync()
    {
        await (_browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        _folder.Delete(recursive: true);
    }

    private static string? OnPath(params string[] names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class SharedBrowser : ICollectionFixture<Chromium>;

public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute(bool readsPdf = false) => Skip = (Chromium.Program, Chromium.PdfReader) switch
    {
        (null, _) => "No Chromium was found. Put one on the PATH, or name it in BACKLOGPS_CHROMIUM.",
        (_, null) when readsPdf => "The printed pages are read with pdftotext, from Poppler, which is not on the PATH.",
        _ => null,
    };
}
