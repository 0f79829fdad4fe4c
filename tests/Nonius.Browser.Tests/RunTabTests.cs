using System.Globalization;
using static Microsoft.Playwright.Assertions;
using static Nonius.Browser.Tests.Parts;

namespace Nonius.Browser.Tests;

/// <summary>The report is of the file that came last, with the limits that were typed.</summary>
public class RunTabTests
{
    private const string GoodSizes = "size\n10.01\n9.99\n10\n10.02\n9.98\n10\n";

    [Fact]
    public async Task EachDroppedPart_IsJudged_ByTheToleranceTyped()
    {
        await using var visit = await Visit.Open("run");
        var page = visit.Page;
        await Drop(page, ("bore.csv", Oval(0.002)));
        await Field(page, "Tolerance").FillAsync("0.01");
        await Expect(Verdict(page)).ToHaveTextAsync("PASS");
        await Expect(page.GetByText("Guessed from names and headings")).ToContainTextAsync("roundness");

        await Drop(page, ("shaft.csv", Oval(0.04)));
        await Expect(Verdict(page)).ToHaveTextAsync("FAIL");
        await Expect(page.Locator(".dropped li").First).ToContainTextAsync("not used");
        await visit.AssertAccessible();

        await Drop(page, ("bore.csv", Oval(0.002)));
        await Expect(Verdict(page)).ToHaveTextAsync("PASS");
        await Drop(page, ("shaft.csv", Oval(0.04)));
        await Expect(Verdict(page)).ToHaveTextAsync("FAIL");
        await Button(page, "Remove bore.csv").ClickAsync();
        await Expect(Field(page, "Tolerance")).ToHaveValueAsync("0.01");
        await Expect(Verdict(page)).ToHaveTextAsync("FAIL");
    }

    [Fact]
    public async Task ABaseplate_IsAPart_AndOnlyADatumJoinsTheOneBefore()
    {
        await using var visit = await Visit.Open("run");
        var page = visit.Page;
        await Drop(page, ("plate.csv", Plate(0.002)));
        await Field(page, "Tolerance").FillAsync("0.01");
        await Expect(Verdict(page)).ToHaveTextAsync("PASS");
        await Drop(page, ("baseplate.csv", Plate(0.05)));
        await Expect(page.Locator(".banner.bad")).ToContainTextAsync("flatness 0.05");

        await Drop(page, ("datum.csv", Plate(0.001)));
        await Expect(Field(page, "Datum")).ToHaveValueAsync("datum.csv");
        await Expect(Field(page, "File")).ToHaveValueAsync("baseplate.csv");
    }

    [Theory]
    [InlineData("section.csv", "x,y,z")]
    [InlineData("plate hole.csv", "x,z,y")]
    [InlineData("top plate.csv", "x,y,z")]
    public async Task ASectionAtOneHeight_IsAskedAbout_EvenAfterAPlate(string name, string headings)
    {
        await using var visit = await Visit.Open("run");
        var page = visit.Page;
        await Drop(page, ("plate.csv", Plate(0.002)));
        await Field(page, "Tolerance").FillAsync("0.01");
        await Expect(Verdict(page)).ToHaveTextAsync("PASS");
        string section = Rows(headings, (angle, radius) => [radius * Math.Cos(angle), radius * Math.Sin(angle), 5], 0.04);
        await Drop(page, (name, section));
        await Expect(page.GetByText("Still needed: Kind.")).ToBeVisibleAsync();
        await Expect(Verdict(page)).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Limits_OutliveAChangeOfCommand()
    {
        await using var visit = await Visit.Open("run");
        var page = visit.Page;
        await Drop(page, ("sizes.csv", GoodSizes));
        await Field(page, "Limits").FillAsync("10 ±0.005");
        await Field(page, "Command").SelectOptionAsync("form");
        await Field(page, "Command").SelectOptionAsync("analyze");
        await Expect(Field(page, "Limits")).ToHaveValueAsync("10 ±0.005");

        await Drop(page, ("stack.csv", "name,nominal,tolerance,direction\na,12,0.1,+\nb,2,0.1,-\n"));
        await Expect(Verdict(page)).ToHaveTextAsync("FAIL");
    }

    [Fact]
    public async Task TablesDroppedInTurn_AreMatchedOnRequest()
    {
        await using var visit = await Visit.Open("run");
        var page = visit.Page;
        await Drop(page, ("shafts.csv", GoodSizes));
        await Expect(Field(page, "File")).ToHaveValueAsync("shafts.csv");
        await Drop(page, ("holes.csv", GoodSizes));
        await Expect(Field(page, "File")).ToHaveValueAsync("holes.csv");
        await Field(page, "Command").SelectOptionAsync("match");
        await Expect(Field(page, "Holes")).ToHaveValueAsync("holes.csv");
        await Expect(Field(page, "Shafts")).ToHaveValueAsync("shafts.csv");
    }

    [Theory]
    [InlineData("stack.ods")]
    [InlineData("stack.xlsb")]
    public async Task AWorkbook_IsTakenForAStack(string name)
    {
        await using var visit = await Visit.Open("run");
        await Drop(visit.Page, (name, "x,y"));
        await Expect(Field(visit.Page, "File")).ToHaveValueAsync(name);
        await Expect(Field(visit.Page, "Command")).ToHaveValueAsync("analyze");
    }

    [Fact]
    public async Task AFileTakenFromTheFolder_IsNamed_UntilItIsDropped()
    {
        (string, string) study = ("end-play.yaml", await File.ReadAllTextAsync(Example("end-play.yaml")));
        await using var visit = await Visit.Open("run", study);
        var page = visit.Page;
        await Drop(page, ("plan.yaml", await File.ReadAllTextAsync(Example("reducer-plan.yaml"))));
        await Expect(page.Locator(".report")).ToContainTextAsync("'end-play.yaml' was not dropped");
        await Drop(page, study);
        await Expect(page.Locator(".report")).Not.ToContainTextAsync("was not dropped");
        await Expect(Field(page, "Command")).ToHaveValueAsync("plan");
    }

    [Fact]
    public async Task NoFigureOfAnExample_IsCutAtTheUsualWidth()
    {
        await using var visit = await Visit.Open("run");
        var page = visit.Page;
        foreach (string name in (string[])["caliper-drive", "clutch", "gauge-block", "milling-fixture", "press-fit", "spindle"])
        {
            await Drop(page, ($"{name}.yaml", await File.ReadAllTextAsync(Example($"{name}.yaml"))));
            await Expect(page.Locator("[aria-busy=false] .report header")).ToContainTextAsync($"{name}.yaml");
            var cut = await page.Locator(".report td.figures").EvaluateAllAsync<bool[]>("""
                cells => cells.map(cell =>
                  cell.getBoundingClientRect().right > cell.closest('.table').getBoundingClientRect().right + 1)
                """);
            Assert.Equal([false], cut.Distinct());
        }
    }

    private static string Example(string name) => Path.Combine(AppContext.BaseDirectory, "examples", name);

    // Its roundness is the difference of its half axes.
    private static string Oval(double roundness) =>
        Rows("angle (deg),radius (mm)", (angle, radius) => [angle * 180 / Math.PI, radius], roundness);

    private static string Rows(string headings, Func<double, double, double[]> point, double roundness)
    {
        var rows = Enumerable.Range(0, 72).Select(step => step * Math.PI / 36)
            .Select(angle => point(angle, 10 + (roundness / 2 * Math.Cos(2 * angle))))
            .Select(row => string.Join(',', row.Select(number => number.ToString("0.00000", CultureInfo.InvariantCulture))));
        return string.Join('\n', rows.Prepend(headings));
    }

    // A square with its middle raised is as far from flat as the middle is high.
    private static string Plate(double flatness) =>
        FormattableString.Invariant($"x,y,z\n0,0,0\n100,0,0\n0,100,0\n100,100,0\n50,50,{flatness}\n");
}
