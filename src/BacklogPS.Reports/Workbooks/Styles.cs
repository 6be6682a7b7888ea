using System.Drawing;
using BacklogPS.Reports.Plans;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace BacklogPS.Reports.Workbooks;

/// <summary>The look of each kind of entry, added to a workbook when it is first needed.</summary>
internal sealed class Styles(Spreadsheet workbook)
{
    /// <summary>The size of a title, as a multiple of other text.</summary>
    public const double TitleScale = 1.5;

    private const int FontSize = 11;
    private const int Precisions = Amounts.MostDecimals + 1;

    private static readonly Color HeadingColour = Color.FromArgb(0x1f, 0x4e, 0x6e);

    private readonly StyleId?[] _known = new StyleId?[Enum.GetValues(typeof(EntryKind)).Length * Precisions];

    public StyleId Of(Entry entry) => _known[(int)entry.Kind * Precisions + entry.Decimals] ??= workbook.AddStyle(Describe(entry));

    private static Style Describe(Entry entry)
    {
        var style = new Style { Format = FormatOf(entry) is { } format ? NumberFormat.Custom(format) : null };
        style.Alignment.Vertical = VerticalAlignment.Top;
        switch (entry.Kind)
        {
            case EntryKind.Title:
                (style.Font.Bold, style.Font.Size, style.Font.Color) = (true, TitleScale * FontSize, HeadingColour);
                style.Alignment.WrapText = true;
                break;
            case EntryKind.Heading or EntryKind.NumberHeading:
                (style.Font.Bold, style.Font.Color, style.Fill.Color) = (true, Color.White, HeadingColour);
                style.Alignment.WrapText = true;
                break;
            case EntryKind.Prose or EntryKind.Note:
                style.Alignment.WrapText = true;
                break;
        }

        // The indent keeps text apart from a number to its left.
        if (entry.IsNumeric || entry.Kind == EntryKind.NumberHeading)
        {
            style.Alignment.Horizontal = HorizontalAlignment.Right;
        }
        else
        {
            (style.Alignment.Horizontal, style.Alignment.Indent) = (HorizontalAlignment.Left, 1);
        }

        return style;
    }

    private static string? FormatOf(Entry entry)
    {
        var number = entry.Decimals > 0 ? "#,##0." + new string('0', entry.Decimals) : "#,##0";
        return entry.Kind switch
        {
            EntryKind.Number => number,
            EntryKind.Change => $"+{number};-{number};{number}",
            EntryKind.Share => "0.0%",
            EntryKind.Date => "yyyy-mm-dd",
            EntryKind.Day => "ddd yyyy-mm-dd",
            EntryKind.Moment => "ddd yyyy-mm-dd hh:mm",
            EntryKind.Hours => "[h]:mm",

            // With this format, text stays text even after it is edited.
            EntryKind.Text => "@",
            _ => null,
        };
    }
}
