using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using BacklogPS.Model;

namespace BacklogPS.Reports;

/// <summary>
/// A piece of HTML or SVG. It is made from an interpolated string whose holes are escaped unless they are markup
/// themselves, so a user's text cannot become a tag by oversight.
/// </summary>
internal sealed class Markup
{
    public static readonly Markup Empty = new("");

    private readonly string _text;

    private Markup(string text) => _text = text;

    public static Markup Of(FormattableString template) => new(string.Format(
        CultureInfo.InvariantCulture,
        template.Format,
        Array.ConvertAll<object?, object?>(template.GetArguments(), hole => hole switch
        {
            Markup or int => hole,
            double coordinate => Math.Round(coordinate, 2),
            IEnumerable<Markup> pieces => string.Join("\n", pieces),
            _ => Escape(Convert.ToString(hole, CultureInfo.InvariantCulture) ?? ""),
        })));

    /// <summary>For markup that holds no user's text: the page's own style and script, and the plotting library's output.</summary>
    public static Markup Trusted(string markup) => new(markup);

    public override string ToString() => _text;

    /// <summary>Control characters and half surrogate pairs are not allowed in XML, and become the replacement character.</summary>
    [MethodImpl(Hot.Loop)]
    private static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        for (var index = 0; index < text.Length; index++)
        {
            var sign = text[index];
            _ = char.IsSurrogatePair(text, index) ? escaped.Append(sign).Append(text[++index]) : sign switch
            {
                '&' => escaped.Append("&amp;"),
                '<' => escaped.Append("&lt;"),
                '>' => escaped.Append("&gt;"),
                '"' => escaped.Append("&quot;"),
                _ => escaped.Append(System.Xml.XmlConvert.IsXmlChar(sign) ? sign : '\uFFFD'),
            };
        }

        return escaped.ToString();
    }
}
