using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>
/// Accounts for the columns that have no role. If one of them could be the time or the item, the file is refused with the choices,
/// the likeliest first. -Layout says that the user has looked, and ends the questions.
/// </summary>
internal sealed class Leftovers(HistoryLayout layout, RoleOptions options)
{
    /// <summary>It takes this many rows to see a pattern in them.</summary>
    private const int LeastRows = 8;

    private const int LeastMonths = 3;

    /// <summary>A column with more different values than this is not searched for the names of months.</summary>
    private const int MostNames = 400;

    /// <summary>Codes come again and again. Numbers with more different values than this share of the rows are amounts.</summary>
    private const double MostKinds = 0.7;

    private const double Mostly = 0.6;

    private readonly Survey _survey = layout.Survey;

    private bool MayAskForTime => layout.IsInRowOrder && options.Layout is null;

    private bool MayAskForItem => layout.Timeline.Exists && options.Layout is null;

    /// <summary>Months in a language that nobody has named would pass for items.</summary>
    public void RequireKnownLanguage()
    {
        var unused = layout.Unused;
        var hasStrays = layout.Periods is { Dates: null } periods && unused.Except(periods.Columns).Any(periods.SeemsToInclude);
        if (_survey.Table.Options.Culture is not null || !(MayAskForTime || hasStrays))
        {
            return;
        }

        var texts = unused.Where(column => column.IsText && !ColumnWords.IsItem(column.Name)).Select(column => column.Kinds);
        foreach (var names in texts.Append([.. unused.Where(column => column.IsNumeric).Select(column => column.Label).Distinct()]))
        {
            var unknown = names.FindAll(name => MonthNames.In(name, null) is null && WrittenDate.Read(name) is null);
            var least = Math.Max(hasStrays ? 1 : LeastMonths, Math.Min(12, (int)(Mostly * unknown.Count)));
            if (names.Count <= MostNames && MonthNames.CultureOf([.. unknown, .. unknown.SelectMany(Names.Words)], least) is { } culture)
            {
                throw TableErrors.AmbiguousDate.Because(
                    $"{Names.Listed(unknown.Take(LeastMonths))} look like months in {culture.Parent.EnglishName}. "
                    + $"Give -Culture {culture.Name}, or that of their language.");
            }
        }
    }

    /// <summary>Numbers that could be the months of a year, or count periods, would otherwise be added up or ignored.</summary>
    public void RequireNoTimeInNumbers(List<ColumnProfile> free)
    {
        if (!MayAskForTime)
        {
            return;
        }

        var parts = new PartValues(_survey, free).Readings().Select(reading => reading.Columns[reading.Columns.Length - 1]);
        var hasQuantityLeft = free.Count(column => column.IsNumeric) + layout.Values.Count > 1;
        bool IsInTurn(ColumnProfile column) => !column.HasRepeats && column.Numbers.CountsUp;
        var mayHaveCounter = hasQuantityLeft && _survey.Count >= LeastRows;
        var counters = free.Where(column => mayHaveCounter && TimeRole.CouldCount(column) && !IsInTurn(column));
        if (parts.Union(counters.OrderByDescending(column => column.Kinds.Count)).ToList() is { Count: > 0 } candidates)
        {
            throw AskForTime(candidates);
        }
    }

    /// <summary>Labels that differ from the order of the rows could name the periods.</summary>
    public void RequireNoTimeInLabels()
    {
        var items = _survey.Groups(layout.Items);
        bool FollowsRows(ColumnProfile column) => column.Ids.Zip(items, (label, item) => (label, item)).GroupBy(row => row.item)
            .All(rows => rows.Select((row, place) => row.label == place % column.Kinds.Count).All(follows => follows));
        bool CouldBeTime(ColumnProfile column)
        {
            var isUntold = layout.Items.Count > 0 && ColumnWords.CouldBeItem(column.Name);
            return column.IsText && (isUntold || ColumnWords.IsDate(column.Name)) && column.HasRepeats && Survey.Splits(items, column);
        }

        var candidates = layout.Unused.Except(layout.Redundant)
            .Where(column => MayAskForTime && CouldBeTime(column) && !FollowsRows(column));
        if (candidates.OrderByDescending(column => ColumnWords.IsDate(column.Name)).ToList() is { Count: > 0 } found)
        {
            throw AskForTime(found);
        }
    }

    /// <summary>A column that was guessed to be the item may rather name the periods, or say something of each.</summary>
    public void RequireRealItem()
    {
        var item = layout.Items[0];
        if (ColumnWords.IsItem(item.Name) || item.Kinds.Count == 1)
        {
            return;
        }

        if (MayAskForTime && !item.HasRepeats && _survey.Count >= LeastMonths)
        {
            var isAcross = options.QuantityColumn is null && layout.Unused.Count(column => column.IsNumeric) > 1;
            throw TableErrors.AmbiguousColumn.Because(
                $"'{item.Label}' could name the periods or the items. Choose with {_survey.Choice("DateColumn", item)} or "
                + $"{_survey.Choice("ItemColumn", item)}{(isAcross ? " -Layout PeriodColumns" : "")}.");
        }

        if (!MayAskForItem || layout.Periods is not null || item.IsNumeric || !IsOneSeries())
        {
            return;
        }

        if (options.QuantityColumn is null)
        {
            throw TableErrors.AmbiguousColumn.Because(
                $"Each period has one row, so '{item.Label}' may not name items. "
                + $"Read one series with -Layout ItemColumns, or several with {_survey.Choice("ItemColumn", item)}.");
        }

        layout.Items = [];
        layout.Cautions.Add(
            $"Each period has one row, so this is one series. If '{item.Label}' names items, give {_survey.Choice("ItemColumn", item)}.");
    }

    /// <summary>Dates that repeat for no reason, unevenly or beside money, are those of order lines: one "item" is their code.</summary>
    public void RequireNoItemAmongValues()
    {
        var rows = Survey.Groups(layout.When, layout.Unused.Except(layout.Conditions).Concat(layout.Timeline.Columns))
            .GroupBy(id => id).Select(same => same.Count()).ToList();
        var isEven = rows.GroupBy(count => count).Max(same => same.Count()) >= rows.Count - 2 && rows.Count > 3;
        var mixesMoney = layout.Values.Exists(column => column.Numbers.HasCents && ColumnWords.CouldBeMoney(column.Name));
        if (MayAskForItem && (!isEven || mixesMoney) && rows.Count <= MostKinds * _survey.Count)
        {
            AskForItem(layout.Values, "a column for each item with -Layout ItemColumns");
        }
    }

    /// <summary>Sales with weather or promotions recorded for each store are a study of stores, and not one product's orders.</summary>
    public void RequireNoSeriesOfPlaces(List<ColumnProfile> amounts)
    {
        var countsGoods = amounts.Exists(column => ColumnWords.IsQuantity(column.Name) && !column.Key.Contains("sales"));
        var isStudy = layout is { Items.Count: 0, Conditions.Count: > 0 } && amounts.Count > 0 && !countsGoods;
        if (MayAskForItem && isStudy && Places.In(layout) is { } places)
        {
            var sum = $"-Layout ItemColumns {_survey.Choice("QuantityColumn", amounts[0])}";
            throw _survey.Ambiguous([places], "the item", "ItemColumn", $", or add them all up with {sum}");
        }
    }

    /// <summary>Rows that are added up, and differ in a number that comes again on other days, may be of different items.</summary>
    public void RequireNoItemLeft(List<ColumnProfile> free)
    {
        if (MayAskForItem && layout is { Items.Count: 0, Periods: null })
        {
            var quantity = layout.Values.Count > 0 ? _survey.Choice("QuantityColumn", layout.Values) : "-CountLines";
            AskForItem(free.Except(layout.Conditions).Where(layout.Splits), $"one series with -Layout ItemColumns {quantity}");
        }
    }

    private void AskForItem(IEnumerable<ColumnProfile> columns, string otherwise)
    {
        bool CouldBeCode(ColumnProfile column) => column.Numbers.IsWhole && column.Kinds.Count <= MostKinds * _survey.Count
            && ColumnWords.CouldBeItemCode(column.Name) && !ColumnWords.IsQuantity(column.Name) && Codes.Recurs(column, layout.When)
            && !Places.AreDescribedBy(column, layout);

        if (columns.Where(CouldBeCode).OrderByDescending(column => column.Numbers.Min).ToList() is { Count: > 0 } candidates)
        {
            throw _survey.Ambiguous(candidates, "the item", "ItemColumn", $", or read {otherwise}");
        }
    }

    private BacklogException AskForTime(List<ColumnProfile> candidates) => _survey.Ambiguous(
        candidates, "the time", "DateColumn",
        $", or take each row as the next period with -Layout {(HasItems ? FileLayout.Long : FileLayout.ItemColumns)}");

    private bool HasItems => layout.Items.Count > 0
        || _survey.Columns.Exists(column => ColumnWords.IsItem(column.Name) || (column.IsText && ColumnWords.CouldBeItem(column.Name)));

    /// <summary>Whether there is exactly one row for each of a run of evenly spaced periods.</summary>
    private bool IsOneSeries()
    {
        var slots = layout.Slots.OfType<int>().OrderBy(slot => slot).ToList();
        var gaps = slots.Zip(slots.Skip(1), (slot, next) => next - slot is >= 28 and <= 31 ? 30 : next - slot).ToList();
        var shortest = gaps.DefaultIfEmpty().Min();
        return slots.Count >= LeastRows && shortest > 0 && gaps.Count(gap => gap == shortest) >= Mostly * gaps.Count;
    }
}
