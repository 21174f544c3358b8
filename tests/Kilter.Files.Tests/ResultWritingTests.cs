namespace Kilter.Files.Tests;

public sealed class ResultWritingTests
{
    private static readonly AssignmentProblem Jobs = new([[1.125, 4], [3, 2]], ["=1+1", "St. Ives"], ["Cut", "Sew"]);

    [Fact]
    public void A_decimal_comma_brings_semicolons_and_leaves_names_alone() => Assert.Equal(
        "from;to;amount;unit cost;total cost\n'=1+1;Cut;1;1,125;1,125\n\"St. Ives\";Sew;1;2;2\n",
        Jobs.Solve().ToCsv(new() { DecimalMark = ',' }));

    [Fact]
    public void A_ranking_has_a_row_for_each_pair() => Assert.Equal(
        "rank,total,from,to,cost\n1,3.125,'=1+1,Cut,1.125\n1,3.125,\"St. Ives\",Sew,2\n2,7,'=1+1,Sew,4\n2,7,\"St. Ives\",Cut,3\n",
        Jobs.Rank(2).ToCsv());

    [Fact]
    public void A_sensitivity_report_has_its_ranges_and_then_its_prices()
    {
        using var folder = new ScratchFolder();
        var path = Path.Combine(folder.Root, "report.csv");

        Jobs.Solve().Sensitivity().SaveCsv(path);

        var lines = File.ReadAllLines(path);
        Assert.Equal("'=1+1,Cut,1,0,1.125,3.875,inf", lines[1]);
        Assert.Equal(["", "name,kind,amount,used,shadow price"], lines[5..7]);
        Assert.Equal(11, lines.Length);
    }
}
