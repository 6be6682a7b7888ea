namespace BacklogPS.Tables.Files;

/// <summary>Turns CR LF and a lone CR into LF, so that a file with any line ends, or a mix of them, reads the same.</summary>
internal sealed class LineFeedReader(TextReader inner) : TextReader
{
    private bool _afterReturn;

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

        return kept;
    }
}
