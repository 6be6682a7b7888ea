namespace BacklogPS.Reports.Pages;

/// <summary>One HTML file that asks nothing of the network.</summary>
internal static class Page
{
    public static string Of(string title, IEnumerable<Markup> body) => Markup.Of($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        <title>{title}</title>
        <style>
        {Asset("page.css")}{Asset("figures.css")}{Asset("print.css")}</style>
        </head>
        <body>
        <main>
        <h1>{title}</h1>
        {body}
        </main>
        <script>
        "use strict";
        {Asset("plots.js")}{Asset("panels.js")}{Asset("items.js")}{Asset("print.js")}</script>
        </body>
        </html>

        """).ToString();

    private static Markup Asset(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(name));
        return Markup.Trusted(reader.ReadToEnd());
    }
}
