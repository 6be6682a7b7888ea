using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Shapes;

/// <summary>Reads a table's numbers. The first that could be read two ways has the whole file searched for what settles it.</summary>
internal sealed class TableNumbers(Table table, char? delimiter)
{
    private const string Remedy = "Give -Culture, such as en-US or de-DE.";

    /// <summary>A file with this many columns of long amounts that are not grouped does not group.</summary>
    private const int UngroupedColumns = 2;

    private readonly Dictionary<int, DecimalMark> _marks = [];
    private Findings[]? _findings;

    /// <summary>The decimal marks that ambiguous numbers have been read with.</summary>
    public DecimalMark MarksUsed => _marks.Values.Aggregate(DecimalMark.Unknown, (marks, mark) => marks | mark);

    /// <summary>Null for an empty cell, and for the dash that accountants write in one.</summary>
    public double? Read(TableRow row, int column) => row[column] switch
    {
        null or "-" or "\u2013" or "\u2014" => null,
        string text when WrittenNumber.TryRead(text, out var number) =>
            number.IsAmbiguous ? Settle(text, number, column) : number.Settle(DecimalMark.Unknown),
        var cell => Cell.Number(cell, table.LabelOf(column)),
    };

    /// <summary>As <see cref="Read"/>, for a number that is added up: NA is empty, and a merged cell counts only once.</summary>
    public double? Amount(TableRow row, int column) => row.Copies?.Contains(column) == true ? 0
        : row[column] is string and [> '9', ..] && Cell.IsMissing(row[column]) ? null
        : Read(row, column);

    public double Required(TableRow row, int column) =>
        Read(row, column) ?? throw ModelErrors.MissingValue.Because($"{table.LabelOf(column)} is empty.");

    /// <summary>What the file says of a column's decimal mark, given an ambiguous number in it.</summary>
    public DecimalMark MarkOf(int column, string text)
    {
        if (!_marks.TryGetValue(column, out var mark))
        {
            _marks[column] = mark = table.Options.Culture is { } culture
                ? culture.NumberFormat.NumberDecimalSeparator == "," ? DecimalMark.Comma : DecimalMark.Point
                : Infer(column, text);
        }

        return mark;
    }

    private double Settle(string text, WrittenNumber number, int column)
    {
        try
        {
            return number.Settle(MarkOf(column, text)) ?? Cell.Number(text, table.LabelOf(column), () => DecimalMark.Both, Remedy);
        }
        catch (BacklogException fault) when (fault.Id == ModelErrors.AmbiguousNumber)
        {
            // Leaving out every such cell would leave a history that looks whole and is not.
            throw fault.EndingFile();
        }
    }

    private DecimalMark Infer(int column, string text)
    {
        _findings ??= Search();
        var asDecimal = text.Contains(",") ? DecimalMark.Comma : DecimalMark.Point;
        var inFile = _findings.Aggregate(DecimalMark.Unknown, (marks, findings) => marks | findings.Marks);
        var proven = _findings[column].Marks != DecimalMark.Unknown ? _findings[column].Marks : inFile != DecimalMark.Unknown ? inFile
            : _findings[column].HasUngroupedThousands ? asDecimal
            : DecimalMark.Unknown;
        if (proven != DecimalMark.Unknown)
        {
            table.Log.Detected(
                $"{table.LabelOf(column)}: other cells show that the decimal mark is {proven.ToString().ToLowerInvariant()}.");
            return proven;
        }

        // Only those who write decimal points split at commas, as a rule. Those who split at semicolons or tabs may write either.
        // So may those who write 31.01.2024.
        var hasDottedDates = table.Sample[0].Cells.OfType<string>()
            .Any(cell => cell.Count(sign => sign == '.') == 2 && WrittenDate.IsPlainly(cell));
        if (delimiter is not (';' or '\t') && !hasDottedDates && asDecimal == DecimalMark.Point)
        {
            return delimiter == ',' ? DecimalMark.Point : DecimalMark.Unknown;
        }

        var ungrouped = table.Columns.Count(
            other => _findings[other].HasUngroupedThousands && ColumnWords.CouldBeAmount(table.NameOf(other)));
        if (ungrouped < UngroupedColumns)
        {
            return DecimalMark.Both;
        }

        if (_marks.Count == 0)
        {
            table.Log.Warn(
                $"{Cell.Shown(text)} and numbers like it were read as having three decimals, since the file's large numbers have no "
                + "grouping. Give -Culture to confirm or change that.");
        }

        return asDecimal;
    }

    private Findings[] Search()
    {
        var findings = new Findings[table.Columns.Count()];
        foreach (var row in table.Rows())
        {
            for (var column = 0; column < findings.Length; column++)
            {
                if (row[column] is string text && WrittenNumber.TryRead(text, out var number))
                {
                    findings[column].Marks |= number.Evidence;
                    findings[column].HasUngroupedThousands |= text.Length > 3 && text.All(char.IsDigit)
                        && !row.IsTotal;
                }
            }
        }

        // 03.2024 is a month and 10.20 may be a code; neither says how amounts are written.
        foreach (var column in table.Columns.Where(IsCode))
        {
            findings[column].Marks = DecimalMark.Unknown;
        }

        return findings;
    }

    private bool IsCode(int column) => ColumnWords.IsLabel(table.NameOf(column)) || ColumnWords.IsItem(table.NameOf(column));

    private record struct Findings(DecimalMark Marks, bool HasUngroupedThousands);
}
