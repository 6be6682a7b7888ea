using System.Globalization;
using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Reports.Charts;

/// <summary>Breaks text into lines, since SVG does not. Widths are estimates on the generous side: the reader's font is unknown.</summary>
internal static class TextLayout
{
    public static double Width(string text, double fontSize) => fontSize * Ems(text, 0, text.Length);

    /// <summary>Breaks after spaces, and inside a word only if it is too long for a line. The lines add up to the text.</summary>
    public static List<string> Wrap(string text, double width, double fontSize)
    {
        List<string> lines = [];
        int[] letters = [.. StringInfo.ParseCombiningCharacters(text), text.Length];
        var (start, lastSpace, used) = (0, 0, 0.0);
        for (var letter = 0; letter < letters.Length - 1; letter++)
        {
            var place = letters[letter];
            var size = Ems(text, place, letters[letter + 1]);
            if (text[place] == ' ')
            {
                lastSpace = place;
            }
            else if (place > start && fontSize * (used + size) > width)
            {
                var cut = lastSpace > start ? lastSpace + 1 : place;
                lines.Add(text.Substring(start, cut - start));
                (start, used) = (cut, Ems(text, cut, place));
            }

            used += size;
        }

        return [.. lines, text.Substring(start)];
    }

    [MethodImpl(Hot.Loop)]
    private static double Ems(string text, int from, int to)
    {
        var ems = 0.0;
        for (var place = from; place < to; place++)
        {
            ems += text[place] switch
            {
                ' ' or '.' or ',' or ':' or ';' or '\'' or '|' or '!' or 'i' or 'j' or 'l' or 'I' => 0.32,
                'm' or 'w' or 'M' or 'W' or '@' or '%' => 0.98,
                var sign when char.IsSurrogate(sign) => 0.7,
                >= '\u1100' => 1.05,
                var sign => char.IsUpper(sign) || sign == '&' || sign > '\u024F' ? 0.76 : 0.59,
            };
        }

        return ems;
    }
}
