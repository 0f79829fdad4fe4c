using System.Text;
using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Tests.Tables;

public class ColumnChoicesTests
{
    private static readonly Sheet Table =
        TableFile.Read("t.csv", Encoding.UTF8.GetBytes("Part;D;Size, mm;Tol (in);e;Note;Note\na;1;2;3;4;x;y\n")).Sheets[0];

    [Theory]
    [InlineData("name=A,nominal=3,ignore=G", "name 0, nominal 2, ignore 6")]
    [InlineData(" Name = part , nominal = \"Size, mm\"", "name 0, nominal 2")]
    [InlineData("nominal=size,name=tol", "nominal 2, name 3")]
    [InlineData("ignore=F,G,ignore=b,ignore=F,ignore=Z", "ignore 5, ignore 6, ignore 1, ignore 25")]
    [InlineData("nominal='D',name=e", "nominal 1, name 4")]
    public void AColumn_IsALetterANumberOrAHeading(string typed, string expected) =>
        Assert.Equal(expected, string.Join(", ", Resolve(typed).Select(each => $"{each.Choice.Role} {each.Index}")));

    [Theory]
    [InlineData("B", "Expected what the column holds")]
    [InlineData("name=", "Expected a column")]
    [InlineData("name=\"Part", "not closed")]
    [InlineData("nominl=B", "Did you mean 'nominal'?")]
    [InlineData("name=A,name=B", "'name' is given two columns")]
    [InlineData("name=A,nominal=1", "Column A is chosen for both")]
    [InlineData("name=Q", "has no column 'Q'. It has A 'Part', B 'D'")]
    [InlineData("name=0", "has no column '0'")]
    [InlineData("name=Note", "Name one by its letter: F or G.")]
    [InlineData("nominal=D", "Write 4 for the one, or 2 for the other.")]
    public void AChoiceThatIsNotClear_IsRefused(string typed, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Resolve(typed)).Problems[0].ToString());

    private static List<(ColumnChoice Choice, int Index)> Resolve(string typed)
    {
        var choices = ColumnChoices.Parse(Excerpt.Of(typed, "--columns"));
        choices.Check(["name", "nominal"]);
        return choices.Resolve(Table, Table.Rows[0]);
    }
}
