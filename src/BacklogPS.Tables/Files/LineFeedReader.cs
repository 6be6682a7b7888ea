namespace BacklogPS.Tables;

/// <summary>Turns CR LF and a lone CR into LF, so that a file with any line ends, or a mix of them, reads the same.</summary>
internal sealed class LineFeedReader(TextReader inner) : TextReader
{
    private bool _afterReturn;

    public override int Read(char[] buffer, int index, int count)
    {
        var kept = 0;
        for (int read; kept < count && (read = inner.Read(buffer, index + kept, count - kept)) > 0;)
        {
            for (int from = index + kept, end = from + read; from < end; from++)
            {
                var sign = buffer[from];
                if (sign != '\n' || !_afterReturn)
                {
                    buffer[index + kept++] = sign == '\r' ? '\n' : sign;
                }

                _afterReturn = sign == '\r';
            }
        }

        return kept;
    }
}
