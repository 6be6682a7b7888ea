using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Tests;

public class BillOfMaterialsTests
{
    [Fact]
    public void An_item_used_at_two_depths_has_the_deeper_level_and_follows_all_its_parents()
    {
        var bill = new BillOfMaterials([Item("Sugar"), Item("Syrup", "Sugar"), Item("Jam", "Sugar", "Syrup", "Unplanned")]);
        Assert.Equal([2, 1, 0], bill.ParentsFirst);
        Assert.Equal([2, 1, 0], Enumerable.Range(0, 3).Select(bill.LevelOf));
    }

    [Fact]
    public void All_that_goes_into_an_item_is_found_without_walking_every_path()
    {
        // Each takes the next two, which makes some 10^12 paths from the first to the last.
        var bill = new BillOfMaterials([.. Enumerable.Range(0, 60).Select(item => Item($"{item}", $"{item + 1}", $"{item + 2}"))]);
        Assert.Equal(Enumerable.Range(3, 57), bill.AllIn(3).Order());
    }

    [Fact]
    public void A_good_unit_also_takes_the_materials_of_those_that_fail()
    {
        var jam = Item("Jam", "Jar");
        var bill = new BillOfMaterials([jam with { Operation = jam.Operation.WithYield(0.8) }, Item("Jar")]);
        Assert.Equal(2.5, bill.ComponentsOf(0).Single().PerUnit, 12);
    }

    [Fact]
    public void A_loop_is_given_with_its_whole_path_and_nothing_above_or_below_it()
    {
        var loops = BillOfMaterials.Loops([("A", "B"), ("B", "C"), ("C", "D"), ("D", "B"), ("D", "E"), ("F", "F")]);
        Assert.Equal(["B C D B", "F F"], loops.Select(loop => string.Join(" ", loop)));
    }

    [Fact]
    public void Without_the_steps_of_its_loops_any_bill_can_be_put_in_order()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            var steps = Enumerable.Range(0, random.Next(20)).Select(_ => ($"{random.Next(8)}", $"{random.Next(8)}")).ToList();
            var looped = BillOfMaterials.Loops(steps).SelectMany(loop => loop.Zip(loop.Skip(1))).ToList();
            Assert.Empty(looped.Except(steps));

            var parts = steps.Except(looped).ToLookup(step => step.Item1, step => step.Item2);
            var bill = new BillOfMaterials([.. Enumerable.Range(0, 8).Select(item => Item($"{item}", [.. parts[$"{item}"]]))]);
            var usages = bill.ParentsFirst.SelectMany(bill.ComponentsOf);
            Assert.All(usages, usage => Assert.True(bill.LevelOf(usage.Parent) < bill.LevelOf(usage.Component)));
        }
    }

    private static PlanItem Item(string name, params string[] components) => Synthetic.Plain with
    {
        Name = name,
        Operation = Synthetic.Plain.Operation with { Components = [.. components.Select(component => new Component(component, 2))] },
    };
}
