using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Scenarios;

/// <summary>The cells of one row by column, wherever the row came from, before they are read as a scenario.</summary>
internal sealed class ScenarioRow
{
    private readonly Entry[] _entries = new Entry[Columns.All.Length];
    private List<string>? _otherCells;
    private string? _clash;

    /// <summary>Asked for the decimal mark when the row itself does not show it.</summary>
    public Func<Column, string, DecimalMark>? FileMark { get; init; }

    /// <summary>A known column's name that is probably misspelt in this row, for the message about its absence.</summary>
    public List<(string Name, Column Meant)>? NearMisses { get; set; }

    public bool IsEmpty => _otherCells is null && _entries.All(entry => entry.Value is null);

    /// <summary>Whether the row's demand was fitted to a history.</summary>
    public bool IsFitted { get; set; }

    /// <summary>The row's name: its Name, or else its Item, Sku or Product.</summary>
    public string? Label =>
        (this[Column.Name] ?? this[Column.Item] ?? this[Column.Sku] ?? this[Column.Product]) is { } name ? Cell.Text(name) : null;

    /// <summary>All that the row calls its product, the <see cref="Label"/> first. An Sku beside a Name is no conflict.</summary>
    public IEnumerable<(Column Column, string Name)> Labels =>
        Columns.Synonyms(Column.Name).Where(column => this[column] is not null).Select(column => (column, Cell.Text(this[column])));

    public object? this[Column column] => _entries[(int)column].Value;

    public static ScenarioRow Of(BacklogScenario scenario)
    {
        var row = new ScenarioRow { IsFitted = scenario.Inputs.IsFitted };
        (Column Column, object? Value)[] cells =
        [
            (Column.Name, scenario.Name),
            (Column.Demand, scenario.Inputs.Demand),
            (Column.Capacity, scenario.Capacity),
            (Column.UnitProfit, scenario.UnitProfit),
            (Column.HoldingCost, scenario.HoldingCost),
            (Column.BacklogCost, scenario.BacklogCost),
            (Column.LostSalePenalty, scenario.LostSalePenalty),
            (Column.Defection, scenario.GetDefection()),
            (Column.FailureRate, scenario.FailureRate),
            (Column.RepairRate, scenario.RepairRate),
            (Column.TimeUnit, scenario.TimeUnit),
            (Column.MinimumFillRate, scenario.MinimumFillRate),
            (Column.MinimumDemandFillRate, scenario.MinimumDemandFillRate),
            (Column.MinimumServiceLevel, scenario.MinimumServiceLevel),
            (Column.MaximumHedgingPoint, scenario.MaximumHedgingPoint),
            (Column.ProfitTolerance, scenario.ProfitTolerance),
            (Column.SingleLevel, scenario.SingleLevel),
        ];
        Array.ForEach(cells, cell => row.Add(cell.Column, cell.Value));
        foreach (var (column, name) in scenario.Inputs.OtherNames)
        {
            row.Add(Columns.Named(column)!.Value, name);
        }

        row.AddRates(scenario.Inputs.TwoStates);
        return row;
    }

    /// <summary>Adds a cell under the name that the user wrote. Blank text is no value.</summary>
    public void Add(Column column, object? value, string? header = null)
    {
        if (value is null or DBNull || (value is string text && string.IsNullOrWhiteSpace(text)))
        {
            return;
        }

        if (this[column] is { } earlier && !Equals(earlier, value))
        {
            _clash = $"{HeaderOf(column)} has {Cell.Shown(earlier)}, but {header} has {Cell.Shown(value)}. "
                + "They are the same column: keep one.";
        }

        _entries[(int)column] = new Entry(value, header, this);
    }

    /// <summary>Notes a cell of an unknown column, which may still show how the row writes its decimals.</summary>
    public void AddOther(object? value)
    {
        if (value is string { Length: > 0 } text)
        {
            (_otherCells ??= []).Add(text);
        }
    }

    /// <summary>A copy in which each of the other row's cells replaces every way of saying the same thing.</summary>
    public ScenarioRow With(ScenarioRow replacements)
    {
        var copy = new ScenarioRow { _clash = _clash ?? replacements._clash, NearMisses = NearMisses ?? replacements.NearMisses };
        _entries.CopyTo(copy._entries, 0);
        copy.IsFitted = replacements[Column.Demand] is null ? IsFitted : replacements.IsFitted;
        if (replacements[Column.Demand] is not null)
        {
            Array.ForEach(Columns.TwoStateRates, copy.Clear);
        }
        else if (this[Column.Demand] is not null && Columns.TwoStateRates.Any(replacements.Has))
        {
            // Changing one rate of a two-state model keeps the other three.
            var demand = TextForms.Demand(this[Column.Demand]!);
            copy.Clear(Column.Demand);
            copy.AddRates(demand.AsTwoStates());
            if (!copy.Has(Column.LowDemand) && !(replacements.Has(Column.LowDemand) && replacements.Has(Column.HighDemand)))
            {
                throw ModelErrors.ConflictingValues.Because(
                    "This row's Demand is not a low and a high state, so it has no such rate to change. Change Demand as a whole.");
            }
        }

        var given = Array.FindAll(Columns.All, column => replacements[column] is not null);
        Array.ForEach(given, copy.Clear);
        Array.ForEach(given, column => copy._entries[(int)column] = replacements._entries[(int)column]);
        return copy;
    }

    public bool Has(Column column)
    {
        foreach (var synonym in Columns.Synonyms(column))
        {
            if (this[synonym] is not null)
            {
                return true;
            }
        }

        return false;
    }

    public void Clear(Column column) => Array.ForEach(Columns.Synonyms(column), synonym => _entries[(int)synonym] = default);

    public string HeaderOf(Column column) => _entries[(int)column].Header ?? Columns.NameOf(column);

    public double? Number(Column column) => this[column] switch
    {
        null => null,
        string text when WrittenNumber.TryRead(text, out var number) && !number.IsAmbiguous => number.Settle(DecimalMark.Unknown),
        var cell => Cell.Number(cell, HeaderOf(column), MarkFor(column)),
    };

    /// <summary>For a cell that may never be needed, and whose fault is reported if it is.</summary>
    public double? NumberIfReadable(Column column)
    {
        try
        {
            return Number(column);
        }
        catch (BacklogException)
        {
            return null;
        }
    }

    public double? Share(Column column, bool isBelowOne = false) =>
        this[column] is { } cell ? Cell.Share(cell, HeaderOf(column), isBelowOne, MarkFor(column)) : null;

    public void RequireOneOfEachColumn()
    {
        if (_clash is not null)
        {
            throw ModelErrors.ConflictingValues.Because(_clash);
        }
    }

    /// <summary>A cell is settled by the row that it was written in, even after it has been copied into another.</summary>
    private Func<DecimalMark> MarkFor(Column column) => () =>
    {
        var source = _entries[(int)column].Source;
        var numbers = Array.ConvertAll(Columns.Numeric, other => source[other]);
        var mark = Cell.Evidence(numbers) is not DecimalMark.Unknown and var own ? own : Cell.Evidence(source._otherCells ?? []);
        return mark is DecimalMark.Point or DecimalMark.Comma ? mark : source.FileMark?.Invoke(column, Cell.Text(this[column])) ?? mark;
    };

    private void AddRates(TwoStateDemand? demand)
    {
        if (demand is var (low, high, lowToHigh, highToLow))
        {
            double[] rates = [low, high, lowToHigh, highToLow];
            for (var index = 0; index < rates.Length; index++)
            {
                _entries[(int)Columns.TwoStateRates[index]] = new Entry(rates[index], null, this);
            }
        }
    }

    private readonly record struct Entry(object? Value, string? Header, ScenarioRow Source);
}
