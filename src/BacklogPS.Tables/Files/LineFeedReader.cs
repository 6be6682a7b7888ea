namespace BacklogPS.Tables.Files;

/// <summary>
/// Turns CR LF and a lone CR into LF, so that a file with any line ends, or a mix of them, reads the same. It refuses a line that
/// is too long as soon as it has seen that much of it.
/// </summary>
/// <param name="inner">The text.</param>
/// <param name="foreignDelimiter">A delimiter outside ASCII, which the CSV library cannot split at. It becomes <see cref="StandIn"/>.</param>
internal sealed class LineFeedReader(TextReader inner, char? foreignDelimiter = null) : TextReader
{
    public const char StandIn = '\u001F';

    private bool _afterReturn;
    private int _lineLength;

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

        if (kept > 0)
        {
            Measure(buffer, index, kept);
        }

        for (var place = index; foreignDelimiter is not null && place < index + kept; place++)
        {
            buffer[place] = buffer[place] == foreignDelimiter ? StandIn : buffer[place];
        }

        return kept;
    }

    private void Measure(char[] buffer, int index, int count)
    {
        var first = Array.IndexOf(buffer, '\n', index, count);
        if (_lineLength + (first < 0 ? count : first - index) > Limits.LongestLine)
        {
            throw Limits.LineTooLong();
        }

        _lineLength = first < 0 ? _lineLength + count : index + count - 1 - Array.LastIndexOf(buffer, '\n', index + count - 1, count);
    }
}
