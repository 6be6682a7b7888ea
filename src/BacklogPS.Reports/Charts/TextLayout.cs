using System.Globalization;

namespace BacklogPS.Reports.Charts;

/// <summary>Breaks text into lines, since SVG does not. Widths are estimates on the generous side: the reader's font is unknown.</summary>
internal static class TextLayout
{
    public static double Width(string text, double fontSize) => fontSize * text.Sum(sign => sign switch
    {
        ' ' or '.' or ',' or ':' or ';' or '\'' or '|' or '!' or 'i' or 'j' or 'l' or 'I' => 0.32,
        'm' or 'w' or 'M' or 'W' or '@' or '%' => 0.98,
        _ when char.IsSurrogate(sign) => 0.7,
        >= '\u1100' => 1.05,
        _ => char.IsUpper(sign) || sign == '&' || sign > '\u024F' ? 0.76 : 0.59,
    });

    /// <summary>Breaks after spaces, and inside a word only if it is too long for a line. The lines add up to the text.</summary>
    public static List<string> Wrap(string text, double width, double fontSize)
    {
        List<string> lines = [""];
        for (var letters = StringInfo.GetTextElementEnumerator(text); letters.MoveNext();)
        {
            var (line, letter) = (lines[lines.Count - 1], letters.GetTextElement());
            if (letter != " " && line.Length > 0 && Width(line + letter, fontSize) > width)
            {
                var cut = line.LastIndexOf(' ') is > 0 and var space ? space + 1 : line.Length;
                lines[lines.Count - 1] = line.Substring(0, cut);
                lines.Add(line.Substring(cut));
            }

            lines[lines.Count - 1] += letter;
        }

        return lines;
    }
}
