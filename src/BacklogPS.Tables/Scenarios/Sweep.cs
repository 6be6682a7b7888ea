using System.Collections;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Scenarios;

/// <summary>Every combination of some values for some inputs, made one at a time.</summary>
internal sealed class Sweep
{
    private const string Shape = nameof(Shape);

    private readonly List<Axis> _axes;

    /// <summary>The last axis varies fastest. Axes with no order of their own take that of the columns, so that runs are alike.</summary>
    public Sweep(IEnumerable<(string Name, object? Values)> axes, bool isOrdered)
    {
        _axes = [.. axes.Select(axis => AxisOf(axis.Name, axis.Values))];
        if (!isOrdered)
        {
            var byColumn = _axes.OrderBy(axis => axis.Column ?? Column.Defection).ThenBy(axis => axis.Column is null);
            _axes = [.. byColumn.ThenBy(axis => axis.Name, StringComparer.Ordinal)];
        }

        if (_axes.Count == 0)
        {
            throw ModelErrors.MissingValue.Because("Vary is empty. Name an input and its values, as in @{ Capacity = 0.6, 0.8 }.");
        }

        if (_axes.GroupBy(axis => axis.Input).FirstOrDefault(group => group.Count() > 1) is { } twice)
        {
            throw ModelErrors.ConflictingValues.Because(
                $"Vary has {string.Join(" and ", twice.Select(axis => axis.Name))}, which set the same input. Keep one.");
        }
    }

    public double Count => _axes.Aggregate(1.0, (count, axis) => count * axis.Values.Length);

    /// <summary>A warning for each amount that is varied by percentages, which look like shares of the row's value.</summary>
    public IEnumerable<string> Cautions()
    {
        foreach (var axis in _axes.Where(axis => !Percentages.IsShare(axis.Name)))
        {
            if (Array.Find(axis.Values, Percentages.IsPercent) is { } percent)
            {
                yield return Percentages.Warning($"{axis.Name} in -Vary", percent);
            }
        }
    }

    /// <summary>
    /// Each combination's name, and a function that makes its scenario, so that one bad combination does not end the rest.
    /// </summary>
    public IEnumerable<(string Name, Func<BacklogScenario> Make)> Combinations(ScenarioRow row)
    {
        var prefix = ScenarioReader.ReadName(row);
        var indexes = new int[_axes.Count];
        for (var moved = 0; moved >= 0;)
        {
            var values = _axes.Select((axis, place) => (Axis: axis, Value: axis.Values[indexes[place]])).ToList();
            var name = SweepNames.Of(prefix, values.Select(pair => (pair.Axis.Name, Cell.Text(pair.Value))));
            yield return (name, () => Make(row, name, values));
            for (moved = indexes.Length - 1; moved >= 0 && ++indexes[moved] == _axes[moved].Values.Length; moved--)
            {
                indexes[moved] = 0;
            }
        }
    }

    private static BacklogScenario Make(ScenarioRow row, string name, List<(Axis Axis, object Value)> values)
    {
        var changes = new ScenarioRow();
        changes.Add(Column.Name, name);
        foreach (var (axis, value) in values.Where(pair => pair.Axis.Column is not null))
        {
            changes.Add(axis.Column!.Value, value);
        }

        var scenario = row.With(changes).ToScenario();
        var curveValues = values.Where(pair => pair.Axis.Column is null).OrderBy(pair => pair.Axis.Name != Shape).ToList();
        return curveValues.Count == 0 ? scenario : new BacklogScenario(scenario.Inputs with
        {
            Defection = new DefectionFunction(
                curveValues.Aggregate(scenario.GetDefection().Settings, (curve, pair) => Change(curve, pair.Axis.Name, pair.Value))),
        });
    }

    private static DefectionSettings Change(DefectionSettings curve, string key, object value) => key switch
    {
        Shape when TextForm.Choice<DefectionShape>(Cell.Text(value), "shape", ModelErrors.InvalidDefection) is var shape =>
            curve with { Shape = shape, Epsilon = shape == DefectionShape.Sigmoid ? curve.Epsilon : null },
        "Unit" => curve.With(key, Cell.Text(value)),
        _ => curve.With(key, new NumberList(Cell.NumberArray(value, key)).ToString()),
    };

    private static Axis AxisOf(string name, object? values)
    {
        var column = Columns.Named(name) is > Column.Product and < Column.HedgingPoint and var input ? input : (Column?)null;
        var known = column?.ToString() ?? Array.Find(DefectionSettings.ShapeAndKeys, key => Names.Key(key) == Names.Key(name));
        if (known is null)
        {
            throw TableErrors.ColumnNotFound.Because($"'{name}' cannot be varied. {AdviceOn(name)}");
        }

        object?[] list = values is IEnumerable many and not (string or NumberList) ? [.. many.Cast<object?>()] : [values];
        return list.Length > 0 && list.All(value => Cell.Text(value).Trim().Length > 0)
            ? new Axis(known, column, list!)
            : throw ModelErrors.MissingValue.Because($"Vary has no values, or an empty one, for {known}.");
    }

    private static string AdviceOn(string name) => Columns.Named(name) switch
    {
        Column.HedgingPoint => "To try several levels, use Measure-HedgingPoint -HedgingPoint.",
        null when Columns.NearMiss(name) is { } meant => $"Is it meant to be {meant}?",
        _ => $"Use an input column, such as Capacity, or one of the curve's {string.Join(", ", DefectionSettings.ShapeAndKeys)}.",
    };

    /// <summary>An input column, or with no column a setting of the curve.</summary>
    private sealed record Axis(string Name, Column? Column, object[] Values)
    {
        /// <summary>What it sets, under its main name.</summary>
        public string Input => Column is { } column ? Columns.Synonyms(column)[0].ToString() : Name == "Chi" ? "Median" : Name;
    }
}
