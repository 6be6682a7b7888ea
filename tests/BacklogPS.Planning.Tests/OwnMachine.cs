using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Forecasting;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Policies.DynamicProgramme;
using BacklogPS.Planning.Policies.WholeFactory;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Tests;

/// <summary>Short ways to plan one item on its own machine, and to read the answer.</summary>
internal static class OwnMachine
{
    public static DemandForecast ForecastOf(PlanItem item, PlanFrame frame = null) =>
        Forecaster.ForAll(new Factory(frame ?? Synthetic.Frame(), [item]), WorkMonitor.None)[0];

    public static WorkCentre CentreOf(DemandForecast forecast) => new(Resource.OwnMachine, [forecast]);

    public static ChosenPolicy Choose(DemandForecast forecast) => FactoryPolicy.Choose(CentreOf(forecast), WorkMonitor.None);

    /// <summary>By the dynamic programme, even where the exact solver would do.</summary>
    public static ChosenPolicy Programme(PlanItem item, PlanFrame frame = null) =>
        ChosenPolicy.By(new ProgrammeMethod(CentreOf(ForecastOf(item, frame)), WorkMonitor.None), WorkMonitor.None);

    public static List<StockPlanProblem> ProblemsOf(ChosenPolicy chosen) =>
        [.. new TargetAlerts(chosen, chosen.Method.NewEvaluator(WorkMonitor.None), isLineShort: false).All()];

    public static double LevelIn(this ChosenPolicy chosen, int period) => chosen.Policy.In(period)[0].HedgingPoint;

    public static Performance Proposed(this ChosenPolicy chosen) => chosen.Estimate.Items[0];

    public static Projection Project(this ChosenPolicy chosen) => chosen.Method.NewEvaluator(WorkMonitor.None).Project(chosen.Policy);

    public static ProfitCurve Curve(this ChosenPolicy chosen) =>
        chosen.Method.NewEvaluator(WorkMonitor.None).Curves(chosen.Policy, chosen.Estimate)[0];
}
