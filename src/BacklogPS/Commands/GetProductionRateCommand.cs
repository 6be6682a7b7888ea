using System.Management.Automation;
using BacklogPS.Binding;
using BacklogPS.Model;
using BacklogPS.Solving;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Commands;

[Cmdlet(VerbsCommon.Get, "ProductionRate")]
[OutputType(typeof(ProductionAdvice))]
public sealed class GetProductionRateCommand : PolicyCmdlet
{
    [Parameter]
    [NumberArray]
    public double[]? Surplus { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(DemandStateCompleter))]
    public string? DemandState { get; set; }

    private protected override void Process(InputRow row, ExactSolver solver, Policy policy)
    {
        var scenario = row.Scenario;
        var surpluses = Surplus
            ?? [row.Cells.Number(Column.Surplus) ?? throw ScenarioReader.Missing(row.Cells, Column.Surplus, " as a parameter or a column")];

        // With no state named, there is a row for each.
        var named = DemandState ?? (row.Cells[Column.DemandState] is { } cell ? Cell.Text(cell) : null);
        int[] states = named is null ? [.. Enumerable.Range(0, scenario.States)] : [scenario.StateNamed(named)];
        WriteObject(
            surpluses.SelectMany(surplus => states.Select(state => new ProductionAdvice(scenario, policy, surplus, state))),
            enumerateCollection: true);
    }
}
