using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>
/// Gives the columns their roles, one at a time: the time, the measure, the item and the quantity. What the user has chosen
/// stands. After each step, <see cref="Leftovers"/> asks about any other column that could have had that role.
/// </summary>
internal sealed class RoleSearch
{
    private readonly Survey _survey;
    private readonly RoleOptions _options;
    private readonly HistoryLayout _layout;
    private readonly MeasureRole _measures;
    private readonly Leftovers _leftovers;

    private RoleSearch(Survey survey, RoleOptions options)
    {
        (_survey, _options, _measures) = (survey, options, new MeasureRole(survey, options));
        _layout = new HistoryLayout(survey)
        {
            Items = [.. options.ItemColumns.Select(name => survey.Find(name, "ItemColumn")).Distinct()],
            Values = options.QuantityColumn is { } quantity ? [survey.Find(quantity, "QuantityColumn")] : [],
        };
        _leftovers = new Leftovers(_layout, options);
    }

    private bool IsQuantityOpen => _options.QuantityColumn is null && !_options.CountLines;

    /// <summary>The columns that could still be items or quantities.</summary>
    private List<ColumnProfile> Free => [.. _layout.Unused.Except(_layout.Redundant).Where(column => !column.IsDate)];

    public static HistoryLayout Run(Survey survey, RoleOptions options)
    {
        var search = new RoleSearch(survey, options);
        search.FindTime();
        search.FindItemsAndQuantities();
        var layout = search._layout;
        search._measures.RequireOneKind(layout);
        layout.Measures = search._measures.Chosen;
        return layout.Values.Count > 0 || layout.Timeline.Exists ? layout : throw TableErrors.ColumnNotFound.Because(
            $"None of {Survey.Listed(survey.Columns)} holds dates or quantities. Name them with -DateColumn and -QuantityColumn.");
    }

    private void FindTime()
    {
        var time = new TimeRole(_survey, _layout.Unused);
        _layout.Timeline = _options.DateColumn is { } chosen ? time.Chosen(_survey.Find(chosen, "DateColumn")) : time.Stated();
        var isUndirected = _options is { Layout: null, DateColumn: null } && IsQuantityOpen;
        var mayRunAcross = isUndirected || _options.Layout == FileLayout.PeriodColumns;
        if (mayRunAcross)
        {
            var hasItems = _layout.Items.Count > 0 || Free.Any(column => column.IsText || ColumnWords.IsItem(column.Name));
            _layout.Periods = PeriodHeaders.Find(_survey.Table, Free, _layout.Timeline.Exists, hasItems, _measures.Keep);
        }

        _layout.Timeline = _layout.IsInRowOrder ? time.Inferred() : _layout.Timeline;
        _layout.Periods ??= mayRunAcross ? PeriodHeaders.OfYears(Free, _layout.Timeline) : null;
        _leftovers.RequireKnownLanguage();
        if (_options.Layout == FileLayout.PeriodColumns && _layout.Periods is null && Amounts(Free) is { Count: > 0 } amounts)
        {
            _layout.Periods = PeriodHeaders.InOrder(amounts);
        }

        _layout.Values = _layout.Periods?.Columns ?? _layout.Values;
        _layout.Slots = [.. _survey.Rows.Select(_layout.Timeline.TrySlot)];
        int[] times = [.. _layout.Slots.Select(slot => slot ?? -1)];
        _layout.When = _layout.Periods?.Year is { } year ? Survey.Groups(times, year) : times;
        _layout.Redundant = _layout.Periods is null
            ? SideColumns.Redundant(_survey, Free, _layout.Slots, areDates: _layout.Timeline.DateOf is not null)
            : [];
        _leftovers.RequireNoTimeInNumbers(Free);
    }

    private void FindItemsAndQuantities()
    {
        _layout.Measure = _layout.IsInRowOrder && _options.Measures.Count == 0 ? null : _measures.Find(Free, _layout.When);
        List<ColumnProfile> given = _layout.Measure is { } measure ? [.. _layout.Items, measure.Column] : _layout.Items;
        var mayHaveItems = _layout.Items.Count == 0 && _options.Layout != FileLayout.ItemColumns;
        var codes = _layout.Periods is null && _options.Layout != FileLayout.ItemColumns ? CodesAmong(Free, given) : [];
        var amounts = Amounts([.. Free.Except(codes)]);
        var conditions = SideColumns.Conditions(amounts).FindAll(column => !IsAskedFor(column, amounts));
        _layout.Conditions = conditions.Count < amounts.Count ? conditions : [];
        amounts = [.. amounts.Except(_layout.Conditions)];
        if (_layout.Periods is null && _layout.Items.Count == 0 && IsQuantityOpen && IsWide(amounts, codes))
        {
            _layout.HasColumnPerItem = true;
            _layout.Values = [.. Free.Except(_layout.Conditions).Where(CouldBeItemColumn)];
            _leftovers.RequireNoItemAmongValues();
            _leftovers.RequireNoTimeInLabels();
            return;
        }

        if (mayHaveItems)
        {
            FindItem(codes);
        }

        _leftovers.RequireNoTimeInLabels();
        if (_layout.Periods is null && IsQuantityOpen)
        {
            _leftovers.RequireNoSeriesOfPlaces(amounts);
            var role = new QuantityRole(_survey, _layout.When, given.Union(_layout.Items).ToList());
            var others = Free.FindAll(column => column.IsNumeric);
            _layout.Values = role.Among([.. amounts.Except(_layout.Items)], others, codes) is { } quantity ? [quantity] : [];
            _layout.Cautions.AddRange(role.Caution is { } caution ? [caution] : []);
        }

        _leftovers.RequireNoItemLeft(Free);
    }

    private void FindItem(List<ColumnProfile> codes)
    {
        var indexes = codes.FindAll(code => Places.AreDescribedBy(code, _layout));
        if (new ItemRole(_survey, _layout.When, _layout.Periods).Among(Free, [.. codes.Except(indexes)]) is { } item)
        {
            _layout.Items = [item];
            _leftovers.RequireRealItem();
        }
        else if (indexes.Find(index => !index.Numbers.MayHaveDecimals) is { } index)
        {
            _layout.Cautions.Add(
                $"'{index.Label}' seldom changes, as a rate or an index does, and is not used. "
                + $"If it names items, give {_survey.Choice("ItemColumn", index)}.");
        }
    }

    /// <summary>The only numbers of a series are its quantities, whatever they look like.</summary>
    private List<ColumnProfile> CodesAmong(List<ColumnProfile> columns, List<ColumnProfile> given)
    {
        var isOnlyNumber = IsQuantityOpen && columns.Count(column => column.IsNumeric) == 1;
        var labels = given.Concat(columns.Where(column => column.IsText));
        var isSeries = _layout.IsInRowOrder || Survey.Distinct(_layout.When, labels) == _survey.Count;
        return isOnlyNumber && isSeries ? [] : Codes.Among(_survey, columns, _layout.When, given).FindAll(code => !IsAskedFor(code, []));
    }

    private bool IsWide(List<ColumnProfile> amounts, List<ColumnProfile> codes)
    {
        if (_options.Layout is not null)
        {
            return _options.Layout == FileLayout.ItemColumns && amounts.Count > 0;
        }

        var free = Free;
        var namesRoles = free.Any(column => ColumnWords.IsItem(column.Name) || ColumnWords.IsBareQuantity(column.Name));
        var hasRowPerTime = _layout.Timeline.Exists && Survey.Distinct(_layout.When, _layout.Timeline.Columns) == _survey.Count;
        var hasLabels = free.Any(column => column.IsText && ColumnWords.CouldBeItem(column.Name));
        return _survey.Table.HasHeader && amounts.Count > 1 && !namesRoles && codes.Count == 0 && (hasRowPerTime || !hasLabels);
    }

    /// <summary>Under a header, a column with no name is an index. With no header, so is one that counts up.</summary>
    private List<ColumnProfile> Amounts(List<ColumnProfile> columns)
    {
        bool IsAmount(ColumnProfile column)
        {
            var holdsNumbers = !column.IsEmpty && (column.IsNumeric || ColumnWords.IsBareQuantity(column.Name));
            return holdsNumbers && (IsAskedFor(column, []) || (ColumnWords.CouldBeAmount(column.Name) && !IsTotal(column)));
        }

        var hasOthers = columns.Count + _layout.Items.Count > 1;
        bool IsBareAmount(ColumnProfile column) => column.IsNumeric && !(column.Numbers.CountsUp && hasOthers);
        return columns.FindAll(_survey.Table.HasHeader ? IsAmount : IsBareAmount);
    }

    private bool CouldBeItemColumn(ColumnProfile column)
    {
        var hasItemsName = !_survey.Table.HasHeader || (ColumnWords.CouldNameItem(column.Name) && !IsTotal(column));
        var holdsNumbers = column.IsNumeric || (column.IsEmpty && !ColumnWords.IsCondition(column.Name));
        return holdsNumbers && (hasItemsName || IsAskedFor(column, []));
    }

    private bool IsTotal(ColumnProfile column) => Totals.IsLabel(column.Name) && Free.Count(other => other.IsNumeric) > 1;

    /// <summary>By its exact name, or by a pattern that picks it out from <paramref name="others"/>.</summary>
    private bool IsAskedFor(ColumnProfile column, List<ColumnProfile> others) => _options.Items.Any(
        wanted => Names.ItemComparer.Equals(wanted.Pattern, column.Name)
            || (others.Count > 0 && wanted.Matches(column.Label) && !others.TrueForAll(other => wanted.Matches(other.Label))));
}
