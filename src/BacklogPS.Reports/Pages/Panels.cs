using System.IO.Compression;
using BacklogPS.Model;

namespace BacklogPS.Reports.Pages;

/// <summary>
/// What the rows of an <see cref="ItemTable"/> open to. The panels are packed into the page, and the browser unpacks and draws one
/// only when it is asked for, so that thousands of them make the page neither slow nor large.
/// </summary>
internal static class Panels
{
    /// <summary>Panels are much alike, so they pack well together; this many still unpack in a few milliseconds.</summary>
    private const int PerPack = 25;

    /// <summary><paramref name="panelOf"/> is called on several threads.</summary>
    public static Markup Of(int rows, Func<int, Markup> panelOf, WorkMonitor monitor)
    {
        Markup PackFrom(int first, WorkMonitor _) => Packed(Enumerable.Range(first, Math.Min(PerPack, rows - first)).Select(panelOf));

        var packs = ParallelWork.Map([.. Enumerable.Range(0, rows).Where(row => row % PerPack == 0)], PackFrom, monitor);
        return Markup.Of($"""
            <dialog aria-label="Details" data-per-pack="{PerPack}">
            <div class="tools">
            <button type="button" data-move="-1">‹ Previous</button>
            <button type="button" data-move="1">Next ›</button>
            <button type="button" class="close" autofocus>Close</button>
            </div>
            <article></article>
            </dialog>
            {packs}
            """);
    }

    private static Markup Packed(IEnumerable<Markup> panels)
    {
        using var bytes = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(bytes, CompressionLevel.Optimal)))
        {
            // Markup never holds this character, so it can part one panel from the next.
            writer.Write(string.Join("\0", panels));
        }

        return Markup.Trusted($"<script type=\"application/gzip\">{Convert.ToBase64String(bytes.ToArray())}</script>");
    }
}
