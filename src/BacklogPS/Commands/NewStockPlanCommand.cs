using System.Collections;
using System.Globalization;
using System.Management.Automation;
using System.Text;
using BacklogPS.Binding;
using BacklogPS.Hosting;
using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using BacklogPS.Tables.Factories;
using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Histories;
using BacklogPS.Tables.Inputs;
using BacklogPS.Tables.Roles;

namespace BacklogPS.Commands;

[Cmdlet(VerbsCommon.New, "StockPlan")]
[OutputType(typeof(StockPlan))]
public sealed class NewStockPlanCommand : WholeCmdlet
{
    private const int MostHorizonYears = 30;

    private readonly List<object?> _sales = [];

    [Parameter(Position = 0, ValueFromPipeline = true)]
    [SupportsWildcards]
    [ValidateNotNull]
    public object[]? Sales { get; set; }

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public object[]? Items { get; set; }

    [Parameter]
    public object[]? Lines { get; set; }

    [Parameter]
    public object[]? Forecast { get; set; }

    // It hides the session's event manager, which no cmdlet here uses. PowerShell binds to the most derived member.
    [Parameter]
    public new object[]? Events { get; set; }

    [Parameter]
    public object[]? CustomerOrders { get; set; }

    [Parameter]
    public object[]? Released { get; set; }

    [Parameter]
    public object[]? Changeovers { get; set; }

    [Parameter]
    public object? OrderHorizon { get; set; }

    [Parameter]
    public object? ReplanEvery { get; set; }

    [Parameter]
    [NotAPath]
    public StockPlan? Previous { get; set; }

    [Parameter]
    public object[]? Materials { get; set; }

    [Parameter]
    public object[]? WorkingDays { get; set; }

    [Parameter]
    public object[]? Closed { get; set; }

    [Parameter]
    public object? Horizon { get; set; }

    [Parameter]
    public object? Start { get; set; }

    [Parameter]
    public object? AsOf { get; set; }

    [Parameter]
    public IDictionary? Columns { get; set; }

    [Parameter]
    [Number]
    public double? MaximumSpace { get; set; }

    [Parameter]
    [Number]
    public double? MaximumStockValue { get; set; }

    // Defaults for empty cells. Each is named as its column, and read as a cell is.
    [Parameter]
    public object? MedianWait { get; set; }

    [Parameter]
    [Curve]
    [ArgumentCompleter(typeof(CurveCompleter))]
    public DefectionFunction? Defection { get; set; }

    [Parameter]
    public object? CarryingRate { get; set; }

    [Parameter]
    public object? HoldingCost { get; set; }

    [Parameter]
    public object? UnitProfit { get; set; }

    [Parameter]
    public object? Capacity { get; set; }

    [Parameter]
    public object? LeadTime { get; set; }

    [Parameter]
    public object? OrderCost { get; set; }

    [Parameter]
    public object? ShelfLife { get; set; }

    [Parameter]
    public object? BacklogCost { get; set; }

    [Parameter]
    public object? LostSalePenalty { get; set; }

    [Parameter]
    public object? MinimumDemandFillRate { get; set; }

    [Parameter]
    public object? MinimumFillRate { get; set; }

    [Parameter]
    public object? MinimumServiceLevel { get; set; }

    // What a message about a file may ask for, as in Import-DemandHistory.
    [Parameter]
    public CultureInfo? Culture { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DateFormat { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    public string? Worksheet { get; set; }

    [Parameter]
    public DemandPeriod? Period { get; set; }

    [Parameter]
    public string? DateColumn { get; set; }

    [Parameter]
    public string[]? ItemColumn { get; set; }

    [Parameter]
    public string? QuantityColumn { get; set; }

    [Parameter]
    [ValidateSet(nameof(FileLayout.Long), nameof(FileLayout.ItemColumns), nameof(FileLayout.PeriodColumns))]
    public string? Layout { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] Measure { get; set; } = [];

    [Parameter]
    public IDictionary? Where { get; set; }

    [Parameter]
    public SwitchParameter CountLines { get; set; }

    protected override void ProcessRecord() => _sales.AddRange(Sales ?? []);

    private protected override void Begin()
    {
        _ = Rehearsal.Start();
        Parameters.RequireNotBoth(this, nameof(MedianWait), nameof(Defection));
        Parameters.RequireNotBoth(this, nameof(HoldingCost), nameof(CarryingRate));
        Parameters.RequireNotBoth(this, nameof(QuantityColumn), nameof(CountLines));
        Require.NonNegative(MaximumSpace ?? 0, nameof(MaximumSpace));
        Require.NonNegative(MaximumStockValue ?? 0, nameof(MaximumStockValue));
    }

    private protected override void End() => OrFail(() =>
    {
        var given = new PlanInputs(this);
        var (orderDays, replanDays) = (OrderDays(OrderHorizon, nameof(OrderHorizon)), OrderDays(ReplanEvery, nameof(ReplanEvery)));
        var factory = FactoryReader.Read(Inputs(given), new InputNotes(Monitor, WriteVerbose, WriteWarning)) with
        {
            MaximumSpace = MaximumSpace,
            MaximumStockValue = MaximumStockValue,
            Sources = given.Paths,
            OrderDays = Math.Max((int)Math.Round(orderDays ?? TimeSpans.Week), 1),
            ReplanEveryDays = replanDays,
        };
        var plan = Previous is null ? PlanMaker.Make(factory, Monitor) : PreviousPlan.Follow(factory, Previous, Monitor);
        foreach (var item in plan.Items)
        {
            CarriedColumns.AddTo(item);
        }

        if (plan.Problems.Count > 0)
        {
            WriteWarning($"The plan has {ProblemSummary.Of(plan.Problems)}. They are in its Problems, its workbook and its page.");
        }

        WriteObject(plan);
    });

    private static double? OrderDays(object? value, string parameter) =>
        Values.Plain(value) is { } plain ? OrderLimits.Days(plain, parameter) : null;

    private FactoryInputs Inputs(PlanInputs given)
    {
        if (_sales.Count == 0 && (Items is null || MyInvocation.ExpectingInput))
        {
            throw ModelErrors.MissingValue.Because("There are no sales to plan from. Give sales files and an item table, or one workbook.");
        }

        var closures = PlanCalendar.Closures(Closed, Culture);
        return new FactoryInputs(given.Tables(_sales))
        {
            Columns = PlanInputs.Choices(Columns),
            AsOf = Values.Plain(AsOf) is { } asOf ? CalendarText.Day(asOf, nameof(AsOf), Culture) : null,
            Defaults = given.Defaults(),
            Calendar = PlanCalendar.Of(WorkingDays, closures, Culture),
            Closures = closures,
            HorizonDays = HorizonDays(),
            Start = Values.Plain(Start) is { } start ? CalendarText.Day(start, nameof(Start), Culture) : null,
            Options = new TableOptions { Worksheet = Worksheet, Encoding = Encoding, Culture = Culture, DateFormat = DateFormat },
            SalesOptions = new HistoryOptions
            {
                Period = Period,
                DateColumn = DateColumn,
                ItemColumns = ItemColumn ?? [],
                Layout = Layout is null ? null : TextForm.Choice<FileLayout>(Layout, "layout", ModelErrors.UnreadableValue),
                Measures = Measure,
                Where = RowChoices.Of(Where),
                QuantityColumn = QuantityColumn,
                CountLines = CountLines,
            },
        };
    }

    private double HorizonDays()
    {
        var days = Values.Plain(Horizon) is { } horizon ? Entry.Days(horizon, nameof(Horizon)) : TimeSpans.Year;
        return days <= MostHorizonYears * TimeSpans.Year
            ? days
            : throw ModelErrors.LimitExceeded.Because($"Horizon is above the limit of {MostHorizonYears} years.");
    }
}
