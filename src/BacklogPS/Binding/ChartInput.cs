using System.Management.Automation;
using BacklogPS.Model;
using BacklogPS.Reports.Charts;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Binding;

/// <summary>Any piped object as a row of a chart. A scenario is solved, and a curve's text is read as the curve.</summary>
internal sealed class ChartInput(PSObject input, Func<HedgingResult> solve) : IChartRow
{
    private readonly Lazy<DecimalMark> _mark = new(() => Cell.Evidence(Values.Members(input).Select(member => member.Value)));

    public HedgingResult Result => solve();

    public DefectionFunction? Curve =>
        Values.Member(input, nameof(BacklogScenario.Defection)) is { } text ? TextForms.Defection(text) : null;

    public DemandHistory? History =>
        Has(nameof(DemandHistory.Periods)) && Has(nameof(DemandHistory.Quantity)) ? Histories.Of(Values.Plain(input)) : null;

    public IEnumerable<string> Columns => Values.Members(input).Select(member => member.Name);

    private PSObject Input => input;

    /// <summary>Null for the total of a list of products.</summary>
    public static ChartInput? Of(PSObject? input, RowReader reader, WorkMonitor monitor)
    {
        if (input?.BaseObject is null or ValueType)
        {
            throw ModelErrors.UnexpectedInput.Because(
                $"{Cell.Shown(input?.BaseObject)} cannot be charted. Pipe in results, curves, or other rows.");
        }

        var row = new Lazy<InputRow>(() => reader.Read(input));
        HedgingResult Solve() => row.Value.ToResult(monitor);
        bool Gives(string column) => Values.Member(input, column) is not null;

        var isPlant = Gives(nameof(BacklogScenario.Capacity)) && Gives(nameof(BacklogScenario.HoldingCost));
        if (isPlant && !Gives(nameof(HedgingResult.Profit)))
        {
            return row.Value.IsBlank ? null : new ChartInput(PSObject.AsPSObject(Solve()), Solve);
        }

        return new ChartInput(input.BaseObject is string text ? PSObject.AsPSObject(TextForms.Defection(text)) : input, Solve);
    }

    /// <summary>A column or a curve's parameter, a script block, or Select-Object's <c>@{ Name = …; Expression = … }</c>.</summary>
    public static Field FieldOf(object argument)
    {
        var value = Values.Plain(argument);
        if (value is System.Collections.IDictionary)
        {
            var table = PSObject.AsPSObject(value);
            object? Entry(params string[] keys) => keys.Select(key => Values.Member(table, key)).FirstOrDefault(entry => entry is not null);
            var field = FieldOf(
                Entry("Expression", "e") ?? throw ModelErrors.MissingValue.Because("A calculated column needs an Expression."));
            return Entry("Name", "Label", "n", "l") is { } label ? field with { Label = Cell.Text(label) } : field;
        }

        return value is ScriptBlock block
            ? new Field(
                block.ToString().Trim(),
                row => ((ChartInput)row).Typed(Values.Call(block, ((ChartInput)row).Input), "The script block's result"))
            : Field.Named(Cell.Text(value));
    }

    public bool Has(string column) => input.Properties[column] is not null || Columns.Any(name => Names.Key(name) == Names.Key(column));

    public object? Value(string column)
    {
        var value = Values.Member(input, column);
        var isName = Tables.Scenarios.Columns.Named(column) <= Column.Product;
        return isName ? value?.ToString() : Typed(value, column);
    }

    private object? Typed(object? value, string name) => value switch
    {
        null or DateTime => value,
        bool or Enum or not (ValueType or string) => Cell.Text(value),
        string text when !Cell.IsNumber(text) => text,
        _ => Cell.Number(value, name, () => _mark.Value),
    };
}
