namespace BacklogPS.Tables.Files;

/// <summary>
/// Turns CR LF and a lone CR into LF, so that a file with any line ends, or a mix of them, reads the same. It refuses a line that
/// is too long or has too many cells as soon as it has seen that much of it. A delimiter outside ASCII, which the CSV library cannot
/// split at, becomes <see cref="StandIn"/>.
/// </summary>
internal sealed class LineFeedReader(TextReader inner, char delimiter) : TextReader
{
    public const char StandIn = '\u001F';

    /// <summary>A line within a block of this size is within the limits, so only the blocks' ends need a look.</summary>
    private const int Block = 1 << 16;

    private bool _afterReturn;
    private int _lineLength;
    private int _delimiters;

    /// <summary>Until it has, no cell can hold a line break.</summary>
    public bool HasMetQuote { get; private set; }

    public static bool IsForeign(char sign) => sign > '\u007F';

    public override int Read(char[] buffer, int index, int count)
    {
        var kept = 0;
        for (int read; kept < count && (read = inner.Read(buffer, index + kept, count - kept)) > 0;)
        {
            // Moves whole lines at a time, and nothing at all in a file with no CR.
            for (int from = index + kept, end = from + read; from < end;)
            {
                from += _afterReturn && buffer[from] == '\n' ? 1 : 0;
                var found = Array.IndexOf(buffer, '\r', from, end - from);
                var length = (found < 0 ? end : found + 1) - from;
                Array.Copy(buffer, from, buffer, index + kept, length);
                (from, kept, _afterReturn) = (from + length, kept + length, found >= 0);
                if (_afterReturn)
                {
                    buffer[index + kept - 1] = '\n';
                }
            }
        }

        HasMetQuote = HasMetQuote || Array.IndexOf(buffer, '"', index, kept) >= 0;
        for (var start = index; start < index + kept; start += Block)
        {
            Measure(buffer, start, Math.Min(Block, index + kept - start));
        }

        for (var place = index; IsForeign(delimiter) && place < index + kept; place++)
        {
            buffer[place] = buffer[place] == delimiter ? StandIn : buffer[place];
        }

        return kept;
    }

    private void Measure(char[] buffer, int start, int count)
    {
        var (end, first) = (start + count, Array.IndexOf(buffer, '\n', start, count));
        Extend(buffer, start, first < 0 ? end : first);
        if (first >= 0)
        {
            (_lineLength, _delimiters) = (0, 0);
            Extend(buffer, Array.LastIndexOf(buffer, '\n', end - 1, count) + 1, end);
        }
    }

    private void Extend(char[] buffer, int start, int end)
    {
        _lineLength += end - start;
        for (var place = start; place < end; place++)
        {
            _delimiters += buffer[place] == delimiter ? 1 : 0;
        }

        if (_lineLength > Limits.LongestLine || _delimiters >= Limits.MostColumns)
        {
            throw _lineLength > Limits.LongestLine ? Limits.LineTooLong() : Limits.TooManyColumns();
        }
    }
}
