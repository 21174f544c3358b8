namespace Kilter.Tests.WhatIf;

public class ReviewTests
{
    [Fact]
    public void A_plan_that_misses_a_demand_is_told_where()
    {
        var review = Examples.T.Review([[2, 2, 0, 0, 0], [0, 0, 3, 2, 0], [0, 0, 0, 2, 3]]);

        Assert.False(review.IsFeasible);
        Assert.Equal(["R3 sends 5, but its supply is 6.", "C5 receives 3, but its demand is 4."], review.Faults);
    }

    [Fact]
    public void A_feasible_plan_gets_its_loop()
    {
        var review = Examples.N.Review([0, 4, 0, 0, 4, 4]);

        Assert.Equal((24, 2, 2, 20), (review.Cost!.Value, review.GainPerUnit, review.Amount, review.Improved!.FeasibleCost));
        Assert.Equal(4, review.Loop.Count);
        Assert.True(Examples.A.Review([0, 2, 3, 1]).IsOptimal);
        Assert.False(Examples.A.Review(("R1", "C1"), ("R2", "C2"), ("R3", "C3"), ("R4", "C4")).IsOptimal);
        Assert.True(Examples.N.Review(("1", "3", 4), ("3", "2", 2), ("2", "5", 2), ("3", "4", 2), ("4", "5", 2)).IsOptimal);
    }

    [Fact]
    public void Following_the_loops_from_the_worst_plan_reaches_the_best()
    {
        var loops = 0;
        for (var seed = 0; seed < 1200; seed++)
        {
            var problem = RandomProblems.Any(seed);
            if (problem.Solve() is not { IsOptimal: true } best || (problem as Network)?.ConvexArcs.Any() == true)
            {
                continue;
            }

            var review = new AnswerReview(best.Problem, (problem.IsMaximizing ? problem.Minimize() : problem.Maximize()).Solve().Plan);
            for (; !review.IsOptimal; review = new(best.Problem, review.Improved.Plan), loops++)
            {
                Assert.True(review.IsFeasible);
                Assert.True(review.GainPerUnit > 0 && review.Amount > 0);
                Assert.Equal(review.GainPerUnit * review.Amount, Number.Abs(review.Improved!.FeasibleCost - review.Cost!.Value));
            }

            Assert.Equal(best.Cost, review.Cost);
        }

        Assert.True(loops > 1000);
    }
}
