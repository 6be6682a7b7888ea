namespace BacklogPS.Tables.Cells;

/// <summary>The labels that spreadsheets give to sums.</summary>
internal static class Totals
{
    private static readonly HashSet<string> Labels = new(
        ("total|totals|grand total|subtotal|sub total|sub-total|overall total|overall result|result|sum|average|"
            + "summe|zwischensumme|gesamt|gesamtsumme|insgesamt|ergebnis|gesamtergebnis|totale|totale complessivo|totaal|eindtotaal|"
            + "total général|sous-total|total general|total geral|totalt|totalsumma|razem|suma końcowa|celkem|összesen|yhteensä|toplam|"
            + "genel toplam|итого|итог|общий итог|всего|разом|合計|総計|小計|合计|总计|합계").Split('|'),
        StringComparer.OrdinalIgnoreCase);

    public static bool IsLabel(object? cell) => cell is string text and not [>= '0' and <= '9', ..] && Labels.Contains(text.TrimEnd(':'));

    /// <summary>What a subtotal's label sums: North for "North Total" and for "Total North". Null for any other text.</summary>
    public static string? GroupOf(string label)
    {
        var (first, last) = (label.IndexOf(' '), label.LastIndexOf(' '));
        return first <= 0 ? null
            : IsLabel(label.Substring(last + 1)) ? label.Substring(0, last)
            : IsLabel(label.Substring(0, first)) ? label.Substring(first + 1)
            : null;
    }
}
