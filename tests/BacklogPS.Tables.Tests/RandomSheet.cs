using System.Globalization;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Tests;

/// <summary>A known history, written in a random layout with random headers, order and decoration.</summary>
internal sealed class RandomSheet
{
    private const int KnownVocabularies = 3;

    private static readonly string[][] Vocabularies =
    [
        ["Date", "Item", "Quantity", "Price", "Store", "Year", "Month", "Units sold", "Total"],
        ["Datum", "Artikel", "Menge", "Preis", "Filiale", "Jahr", "Monat", "Verkaufsmenge", "Summe"],
        ["ORDERDATE", "PRODUCTCODE", "QUANTITYORDERED", "PRICEEACH", "STOREID", "YEAR_ID", "MONTH_ID", "UNITSSOLD", "TOTAL"],
        ["Päivä", "Nimike", "Määrä", "Yksikköarvo", "Myymälä", "Vuosi", "Kuukausi", "Myyty", "Yhteensä"],
        ["kx", "zub", "orf", "wem", "lir", "pof", "nax", "gub", "Total"],
    ];

    private static readonly string[][] ItemNames =
    [
        ["Bolt", "Nut", "Hex key", "Größe M", "Rain jacket"], ["A-1", "B-22", "C-3", "D-40", "E-5"], ["1", "2", "3", "4", "5"],
        ["20417731", "20988104", "31550276", "47110815", "18273645"], ["0412", "0733", "0051", "0908", "0360"],
    ];

    private readonly Random _random;
    private readonly string[] _words;
    private readonly bool _isWorkbook;
    private readonly string _dateFormat;

    public RandomSheet(int seed)
    {
        _random = new Random(seed);
        (_words, _isWorkbook) = (Pick(Vocabularies), Chance(0.25));
        _dateFormat = Pick("yyyy-MM-dd", "dd.MM.yyyy", "M/d/yyyy", "d MMM yyyy", "yyyy-MM-dd 00:00");
        Period = Pick(Enum.GetValues<DemandPeriod>());
        Start = new DateTime(2019, 1, 1).AddDays(_random.Next(1500));
        Start = Period == DemandPeriod.Month ? Start.AddDays(1 - Start.Day) : Start;

        // Under headers that say nothing, one item's code and price could not be told from two more items by anyone.
        Items = Pick(ItemNames)[.._random.Next(Array.IndexOf(Vocabularies, _words) < KnownVocabularies ? 1 : 2, 6)];
        var (periods, most) = (_random.Next(14, 40), Pick(10, 60, 900, 9000));
        Quantities = [.. Items.Select(_ => Enumerable.Range(0, periods).Select(_ => (double)_random.Next(1, most)).ToArray())];
        Func<List<List<object>>>[] layouts = Period == DemandPeriod.Month
            ? [Long, ItemColumns, PeriodColumns, YearsAboveMonths, YearsBesideMonths]
            : [Long, Long, ItemColumns, PeriodColumns];
        var rows = Pick(layouts)();
        Decorate(rows);
        var delimiter = Pick(",", ";", "\t");
        Text = string.Join("\n", rows.Select(row => string.Join(delimiter, row.Select(cell => Written(cell, delimiter)))));
        File = _isWorkbook ? Xlsx.Of(rows) : Log.Bytes(Text);
    }

    public DemandPeriod Period { get; }

    public DateTime Start { get; }

    public string[] Items { get; }

    public double[][] Quantities { get; }

    public string Text { get; }

    public byte[] File { get; }

    private int Periods => Quantities[0].Length;

    /// <summary>A single series may have any name.</summary>
    public bool IsReadBy(List<DemandHistory> histories) => histories.Count == Items.Length && Items.Zip(Quantities).All(
        item => histories.Find(history => Items.Length == 1 || history.Name == item.First) is { } own
            && (own.Period, own.Start) == (Period, Start) && own.Quantity.SequenceEqual(item.Second));

    private bool Chance(double share) => _random.NextDouble() < share;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private double Price() => _random.Next(100, 9000) / 100.0;

    private DateTime DateOf(int period) =>
        Period == DemandPeriod.Month ? Start.AddMonths(period) : Start.AddDays(Period == DemandPeriod.Week ? 7 * period : period);

    private object ItemCell(int item) => Items[item][0] != '0' && Numbers.TryParse(Items[item], out var code) ? code : Items[item];

    private string Written(object cell, string delimiter) => cell switch
    {
        DateTime date => date.ToString(_dateFormat, CultureInfo.InvariantCulture),
        double number when delimiter == ";" => Cell.Text(number).Replace('.', ','),
        _ => Cell.Text(cell),
    };

    private List<List<object>> Long() => Lines([_words[0]], date => [date]);

    private List<List<object>> YearsBesideMonths()
    {
        var hasNames = Chance(0.4);
        object MonthOf(DateTime date) => hasNames ? date.ToString("MMMM", CultureInfo.InvariantCulture) : date.Month;
        return Lines([_words[5], _words[6]], date => [date.Year, MonthOf(date)]);
    }

    /// <summary>A row for each item and period, or several order lines, or one for each of two stores.</summary>
    private List<List<object>> Lines(string[] timeNames, Func<DateTime, object[]> timeOf)
    {
        var (hasPrice, areOrders) = (Chance(0.4), Chance(0.25));
        var hasStore = !areOrders && Chance(0.2);
        var lines = new List<(int Period, int Item, List<object> Cells)>();
        foreach (var (period, item) in Enumerable.Range(0, Periods).SelectMany(period => Items.Select((_, item) => (period, item))))
        {
            var whole = Quantities[item][period];
            var first = hasStore || (areOrders && Chance(0.6)) ? _random.Next((int)whole) : whole;
            double[] parts = hasStore || first < whole ? [first, whole - first] : [whole];
            lines.AddRange(parts.Select((part, store) => (period, item, (List<object>)
            [
                .. timeOf(DateOf(period)), ItemCell(item), part, .. When(hasPrice, Price()),
                .. When(hasStore, store == 0 ? "North" : "South"),
            ])));
        }

        var order = _random.Next(3);
        var rows = lines.OrderBy(line => order == 0 ? line.Period : order == 1 ? line.Item : _random.Next())
            .Select(line => line.Cells).ToList();
        List<object> header = [.. timeNames, _words[1], _words[2], .. When(hasPrice, _words[3]), .. When(hasStore, _words[4])];
        if (order == 0 && Items.Length > 1 && timeNames.Length == 1 && Chance(0.2))
        {
            return [header, .. rows.Select((row, place) => place > 0 && row[0].Equals(rows[place - 1][0]) ? [null, .. row.Skip(1)] : row)];
        }

        int[] columns = [.. Enumerable.Range(0, header.Count).OrderBy(_ => _random.Next())];
        var hasNoHeader = Items.Length > 1 && Chance(0.15);
        return [.. rows.Prepend(header).Skip(hasNoHeader ? 1 : 0).Select(row => columns.Select(column => row[column]).ToList())];
    }

    private static object[] When(bool isPresent, object cell) => isPresent ? [cell] : [];

    private List<List<object>> ItemColumns()
    {
        var (hasWeather, hasTotal, hasIndex, hasYear) = (Chance(0.3), Items.Length > 1 && Chance(0.3), Chance(0.2), Chance(0.2));
        List<object> Row(int period) =>
        [
            .. When(hasIndex, period + 1), DateOf(period), .. Quantities.Select(own => (object)own[period]),
            .. When(hasTotal, Quantities.Sum(own => own[period])), .. When(hasWeather, Price()), .. When(hasYear, DateOf(period).Year),
        ];
        List<object> header =
        [
            .. When(hasIndex, "lfd"), _words[0], .. Items, .. When(hasTotal, _words[8]),
            .. When(hasWeather, Pick("mean_temp", "Temperatur")),
            .. When(hasYear, _words[5]),
        ];
        return [header, .. Enumerable.Range(0, Periods).Select(Row)];
    }

    private List<List<object>> PeriodColumns() => Across([[.. Enumerable.Range(0, Periods).Select(period => (object)DateOf(period))]]);

    private List<List<object>> YearsAboveMonths()
    {
        var (dates, isRepeated, format) = (Enumerable.Range(0, Periods).Select(DateOf).ToList(), Chance(0.3), Pick("MMM", "MMMM", "%M"));
        return Across(
        [
            dates.ConvertAll(date => isRepeated || date == Start || date.Month == 1 ? (object)date.Year : null),
            dates.ConvertAll(date => (object)date.ToString(format, CultureInfo.InvariantCulture)),
        ]);
    }

    /// <summary>A row for each item, or one for its prices and one for its units.</summary>
    private List<List<object>> Across(List<List<object>> headers)
    {
        var (hasMeasures, isLabelledOnce, hasTotal) = (Chance(0.4), Chance(0.5), Chance(0.3));
        List<List<object>> rows =
        [
            .. headers.Select(header => (List<object>)
                [header == headers[^1] ? _words[1] : null, .. When(hasMeasures, null), .. header]),
        ];
        for (var item = 0; item < Items.Length; item++)
        {
            rows.AddRange(hasMeasures ? [[ItemCell(item), _words[3], .. Quantities[item].Select(_ => (object)Price())]] : []);
            var label = hasMeasures && isLabelledOnce ? null : ItemCell(item);
            rows.Add([label, .. When(hasMeasures, _words[7]), .. Quantities[item].Cast<object>()]);
        }

        var totals = Enumerable.Range(0, Periods).Select(period => (object)Quantities.Sum(own => own[period]));
        return hasTotal && !hasMeasures ? [.. rows, [_words[8], .. totals]] : rows;
    }

    private void Decorate(List<List<object>> rows)
    {
        rows.InsertRange(0, Chance(0.3) ? [["Sales report"], []] : []);
        List<object>[] secondTable = [[], ["By region"], ["Area", "Share"], ["East", 40], ["West", 60]];
        rows.AddRange(Pick([], [], [[], ["Source: our own books"]], secondTable));
    }
}
