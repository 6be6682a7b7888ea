using BacklogPS.Model;
using BacklogPS.Planning.Lines.Floor;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Lines;

/// <summary>What is expected from today's stock on: each item's course and the line's weeks, as means over possible futures.</summary>
internal sealed class Prospects
{
    private const int UncertainPaths = 24;

    public Prospects(LineModel model, LinePolicy policy, double[] onHand, WorkMonitor monitor)
    {
        var (frame, paths) = (model.Frame, model.IsCertain ? 1 : UncertainPaths);
        var weeks = (model.FirstDayOf(frame.ShownPeriods) + TimeSpans.Week - 1) / TimeSpans.Week;
        var days = Math.Max(model.FirstDayOf(frame.Periods), weeks * TimeSpans.Week);
        var expected = DemandPaths.Expected(model, days);
        var hours = Enumerable.Range(0, days).Select(model.HoursOn).ToArray();
        var periods = Enumerable.Range(0, days + 1).Select(model.PeriodOf).ToArray();
        var (running, changing) = (new double[days], new double[days]);
        Courses = Array.ConvertAll(model.Items, _ => new Course(new double[frame.Periods], new double[frame.Periods]));
        for (var path = 0; path < paths; path++)
        {
            var (floor, demand) = (new ShopFloor(model.Items, onHand), DemandPaths.Draw(model, expected, path));
            var madeBefore = new double[onHand.Length];
            for (var day = 0; day < days; day++)
            {
                monitor.ThrowIfStopped();
                var before = (floor.HoursRunning, floor.HoursChangingOver);
                floor.PlayDay(hours[day], demand[day], policy.In(Math.Min(periods[day], frame.Periods - 1)));
                running[day] += (floor.HoursRunning - before.HoursRunning) / paths;
                changing[day] += (floor.HoursChangingOver - before.HoursChangingOver) / paths;
                if (periods[day + 1] > periods[day] && periods[day] < frame.Periods)
                {
                    EndPeriod(periods[day], floor, madeBefore, paths);
                }
            }
        }

        static double Sum(double[] byDay, int week) => new ArraySegment<double>(byDay, week * TimeSpans.Week, TimeSpans.Week).Sum();
        Weeks = [.. Enumerable.Range(0, weeks).Select(
            week => new LineWeek(frame.Start.AddDays(week * TimeSpans.Week), Sum(hours, week), Sum(running, week), Sum(changing, week)))];
    }

    public Course[] Courses { get; }

    public LineWeek[] Weeks { get; }

    private void EndPeriod(int period, ShopFloor floor, double[] madeBefore, int paths)
    {
        for (var item = 0; item < Courses.Length; item++)
        {
            var stock = floor.Stocks[item];
            Courses[item].Production[period] += (stock.Made - madeBefore[item]) / paths;
            Courses[item].Stock[period] += stock.Surplus / paths;
            madeBefore[item] = stock.Made;
        }
    }
}
