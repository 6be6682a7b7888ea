namespace BacklogPS.Planning.Model;

/// <summary>A material of an operation.</summary>
/// <param name="Name">The item, as <see cref="PlanItem.Name"/> spells it.</param>
/// <param name="Quantity">What is taken for each unit that is started, with its scrap.</param>
internal readonly record struct Component(string Name, double Quantity);

/// <summary>
/// That each good unit of one item takes some quantity of another, with scrap and yield. Both are places in a list of items.
/// </summary>
internal readonly record struct Usage(int Parent, int Component, double PerUnit);

/// <summary>Which of a list of items go into which. Components that are not in the list are left out.</summary>
internal sealed class BillOfMaterials
{
    private readonly ILookup<int, Usage> _byParent, _byComponent;
    private readonly int[] _levels;

    public BillOfMaterials(IReadOnlyList<PlanItem> items)
    {
        var places = Enumerable.Range(0, items.Count).ToDictionary(place => items[place].Name);
        List<Usage> usages =
        [
            .. from parent in Enumerable.Range(0, items.Count)
               let operation = items[parent].Operation
               from component in operation.Components
               where places.ContainsKey(component.Name)
               select new Usage(parent, places[component.Name], component.Quantity / operation.Yield),
        ];
        _byParent = usages.ToLookup(usage => usage.Parent);
        _byComponent = usages.ToLookup(usage => usage.Component);
        _levels = new int[items.Count];

        // Kahn's ordering: an item follows once all of its parents have.
        int[] parentsLeft = [.. Enumerable.Range(0, items.Count).Select(item => ParentsOf(item).Count())];
        var order = Enumerable.Range(0, items.Count).Where(item => parentsLeft[item] == 0).ToList();
        for (var next = 0; next < order.Count; next++)
        {
            foreach (var (parent, component, _) in ComponentsOf(order[next]))
            {
                _levels[component] = Math.Max(_levels[component], _levels[parent] + 1);
                if (--parentsLeft[component] == 0)
                {
                    order.Add(component);
                }
            }
        }

        ParentsFirst = order.Count == items.Count ? order : throw new ArgumentException("The components form a loop.", nameof(items));
    }

    /// <summary>All items, each after everything that it goes into.</summary>
    public IReadOnlyList<int> ParentsFirst { get; }

    public bool IsEmpty => _byParent.Count == 0;

    public IEnumerable<Usage> ComponentsOf(int parent) => _byParent[parent];

    public IEnumerable<Usage> ParentsOf(int component) => _byComponent[component];

    public bool IsComponent(int item) => _byComponent.Contains(item);

    /// <summary>An item, and all that goes into it at any depth.</summary>
    public HashSet<int> AllIn(int item)
    {
        HashSet<int> all = [item];
        foreach (var parent in ParentsFirst.Where(all.Contains))
        {
            all.UnionWith(ComponentsOf(parent).Select(usage => usage.Component));
        }

        return all;
    }

    /// <summary>The low-level code: the most steps from a finished product down to the item.</summary>
    public int LevelOf(int item) => _levels[item];

    /// <summary>
    /// Finds loops until none is left. Each is a path from an item through its components back to itself, and no two share a step.
    /// </summary>
    public static List<List<string>> Loops(IEnumerable<(string Parent, string Component)> steps)
    {
        var untried = steps.Distinct().GroupBy(step => step.Parent).ToDictionary(
            group => group.Key,
            group => new Queue<string>(group.Select(step => step.Component).OrderBy(name => name, StringComparer.Ordinal)));
        var loops = new List<List<string>>();
        foreach (var top in untried.Keys.OrderBy(name => name, StringComparer.Ordinal))
        {
            // A walk in depth that takes each step once. A loop is cut off its path as soon as it closes.
            var path = new List<string> { top };
            var depths = new Dictionary<string, int> { [top] = 0 };
            while (path.Count > 0)
            {
                if (!untried.TryGetValue(path[^1], out var components) || components.Count == 0)
                {
                    CutTo(path.Count - 1);
                }
                else if (components.Dequeue() is var component && depths.TryGetValue(component, out var depth))
                {
                    loops.Add([.. path.Skip(depth), component]);
                    CutTo(depth + 1);
                }
                else
                {
                    depths[component] = path.Count;
                    path.Add(component);
                }
            }

            void CutTo(int length)
            {
                path.GetRange(length, path.Count - length).ForEach(name => depths.Remove(name));
                path.RemoveRange(length, path.Count - length);
            }
        }

        return loops;
    }
}
