using System.Globalization;
using System.Text;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Files;

/// <summary>Finds out how a text file is encoded.</summary>
internal static class Encodings
{
    private const int Western = 1252;
    private const int BlockSize = 1 << 16;

    /// <summary>
    /// Western text hardly ever has this many accented letters in a row. Cyrillic, Greek and East Asian text nearly always does.
    /// </summary>
    private const int ForeignRun = 4;

    /// <summary>
    /// Stands for bytes that are not UTF-8. It is a private-use character, so unlike U+FFFD it is not in the file already.
    /// </summary>
    private const char Invalid = '\uF8F0';

    /// <summary>Unused in Windows-1252, or nearly so. Shift JIS and the DOS pages are full of them, and have no long runs.</summary>
    private static readonly byte[] ForeignBytes = [0x81, 0x83, 0x8D, 0x8F, 0x90, 0x9D];

    private static readonly Lazy<bool> CodePages = new(() =>
    {
        // .NET has the old code pages but does not switch them on. The type is absent from netstandard2.0, and needless
        // on .NET Framework.
        var type = Type.GetType("System.Text.CodePagesEncodingProvider, System.Text.Encoding.CodePages");
        var provider = type?.GetProperty("Instance")?.GetValue(null);
        if (provider is EncodingProvider pages)
        {
            Encoding.RegisterProvider(pages);
        }

        return provider is not null;
    });

    public static void EnableCodePages() => _ = CodePages.Value;

    /// <summary>Takes PowerShell's names, .NET's names, and the numbers of code pages.</summary>
    public static Encoding Named(string name)
    {
        EnableCodePages();
        try
        {
            return Names.Key(name) switch
            {
                "utf8" or "utf8bom" or "utf8nobom" => Encoding.UTF8,
                "unicode" or "utf16" => Encoding.Unicode,
                "bigendianunicode" => Encoding.BigEndianUnicode,
                "utf32" => Encoding.UTF32,
                "ansi" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
                "oem" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
                var key => int.TryParse(key, out var page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(name),
            };
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            throw ModelErrors.UnreadableValue.Because(
                $"'{name}' is not an encoding. Use a name such as utf8, unicode or windows-1251, or a code page's number.");
        }
    }

    /// <summary>For a file with no byte-order mark. A mark overrides the answer when the file is read.</summary>
    public static Encoding Detect(Stream stream, IImportLog log)
    {
        var bytes = new byte[BlockSize];
        var count = stream.Read(bytes, 0, bytes.Length);
        int ZerosAt(int parity) => Enumerable.Range(0, count / 2).Count(pair => bytes[2 * pair + parity] == 0);
        if (count >= 2 && ((bytes[0] == 0xFF && bytes[1] == 0xFE) || (bytes[0] == 0xFE && bytes[1] == 0xFF)))
        {
            return Encoding.UTF8;
        }

        if (Array.IndexOf(bytes, (byte)0, 0, count) >= 0 && Math.Max(ZerosAt(0), ZerosAt(1)) > count / 8)
        {
            return ZerosAt(1) >= ZerosAt(0) ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        // The whole file counts: its only accent may be in the last line.
        var decoder = Encoding.GetEncoding(
            "utf-8", EncoderFallback.ReplacementFallback, new DecoderReplacementFallback(Invalid.ToString())).GetDecoder();
        var chars = new char[BlockSize + 4];
        long valid = 0, invalid = 0, run = 0, longestRun = 0;
        var hasForeignBytes = false;
        for (; count > 0; count = stream.Read(bytes, 0, bytes.Length))
        {
            log.Monitor.ThrowIfStopped();
            var end = decoder.GetChars(bytes, 0, count, chars, 0);
            var isAscii = end == count && Array.IndexOf(chars, Invalid, 0, end) < 0;
            hasForeignBytes |= !isAscii && ForeignBytes.Any(foreign => Array.IndexOf(bytes, foreign, 0, count) >= 0);
            for (var index = 0; index < end && !isAscii; index++)
            {
                run = chars[index] < 0x80 ? 0 : run + 1;
                if (run > 0)
                {
                    (valid, invalid) = chars[index] == Invalid ? (valid, invalid + 1) : (valid + 1, invalid);
                    longestRun = Math.Max(longestRun, run);
                }
            }
        }

        if (invalid > 0 && (valid > invalid || longestRun >= ForeignRun || hasForeignBytes))
        {
            log.Warn(valid > invalid
                ? "The file is mostly UTF-8, but some characters are damaged. If it has another encoding, give -Encoding."
                : "The file is not UTF-8 and was read as Windows-1252, which may have garbled its names. Give -Encoding, "
                    + "such as windows-1251 or shift_jis.");
        }

        EnableCodePages();
        return invalid == 0 || valid > invalid ? Encoding.UTF8 : Encoding.GetEncoding(Western);
    }
}
