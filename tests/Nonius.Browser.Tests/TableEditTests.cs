using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;
using static Nonius.Browser.Tests.Parts;

namespace Nonius.Browser.Tests;

/// <summary>An edit in the table means what it shows, and is not lost.</summary>
public class TableEditTests
{
    // The worst case of the gap is 0.1 .. 0.5.
    private const string Gap = """
        unit: mm
        inputs:
          housing: 25.3 ±0.1
          # bought from the usual supplier
          ring: 25 ±0.1
        results:
          gap: {formula: housing - ring, limits: 0 .. 0.5}
        settings: {trials: 1e4}

        """;

    private const string TwoChains = """
        unit: mm
        inputs: {a: 10 ±0.1, b: 4 ±0.1}
        results:
          first: a - b
          second: a - 0.5 * b
        settings: {trials: 1e4}

        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task AFirstLinkInInches_LeavesTheLimitsInMillimetres(bool isEmptiedFirst)
    {
        await using var visit = await Visit.OpenStudy(Gap);
        var page = await ShowTable(visit);
        await Expect(Verdict(page)).ToHaveTextAsync("PASS");
        if (isEmptiedFirst)
        {
            await Type(page, "Size of housing", "");
            await Expect(Field(page, "Size of housing")).ToHaveAttributeAsync("aria-invalid", "true");
        }

        // 1.02 in is 25.908 mm, so the gap reaches 25.908 + 0.0254 − 24.9.
        await Type(page, "Size of housing", "1.02 ±0.001 in");
        await Expect(Verdict(page)).ToHaveTextAsync("FAIL");
        await Expect(page.Locator(".banner")).ToContainTextAsync("1.033");
        await Expect(page.Locator(".grid-result .grid-unit")).ToHaveTextAsync("mm");
    }

    [Fact]
    public async Task ADoubt_StandsWithEveryVerdict_UntilItIsSettled()
    {
        string twoReadings = Gap.Replace("25.3 ±0.1", "0.996 ±0.001 in", StringComparison.Ordinal);
        await using var visit = await Visit.OpenStudy(twoReadings);
        var page = await ShowTable(visit);
        await Expect(Verdict(page)).ToHaveTextAsync("UNPROVEN");
        await Expect(page.Locator(".banner")).ToContainTextAsync("In doubt");
        await Expect(page.Locator(".grid-result .grid-unit")).ToHaveTextAsync("in");

        await Button(page, "Allocate").ClickAsync();
        await Expect(Field(page, "Proposed tolerances").Locator(".word")).ToHaveTextAsync("UNPROVEN");
        await Button(page, "Cancel").ClickAsync();
        await Type(page, "Limits of gap", "0 .. 0.5 mm");
        await Expect(Verdict(page)).ToHaveTextAsync("PASS");

        await page.GetByRole(AriaRole.Tab, new() { Name = "Run a file" }).ClickAsync();
        await Drop(page, ("dropped.yaml", twoReadings));
        await Expect(Verdict(page)).ToHaveTextAsync("UNPROVEN");
    }

    [Fact]
    public async Task InchRows_PastedInPlaceOfTheLinks_AreMarked_AndJudgedInMillimetres()
    {
        await using var visit = await Visit.OpenStudy(Gap);
        var page = await ShowTable(visit);
        await Remove(page, "ring");
        await Remove(page, "housing");
        await Paste(page, "Name\tNominal (in)\tTol\tDir\nbore\t1.2\t0.01\t+\npin\t1\t0.01\t-\n");
        await Button(page, "Add to the study").ClickAsync();

        // 0.22 in is 5.588 mm.
        await Expect(page.Locator(".banner")).ToContainTextAsync("5.588");
        await Expect(Verdict(page)).ToHaveTextAsync("FAIL");
        await Expect(page.Locator("div.grid-link .grid-unit")).ToHaveTextAsync(["in", "in"]);
        await Expect(page.Locator(".study-table")).Not.ToContainTextAsync("Size (mm)");
    }

    [Theory]
    [InlineData("s")]
    [InlineData("ы")]
    public async Task Saving_TakesTheCellThatIsBeingTypedIn(string key)
    {
        await using var visit = await Visit.OpenStudy(Gap);
        var page = await ShowTable(visit);
        await Expect(Verdict(page)).ToHaveTextAsync("PASS");
        await Field(page, "Size of ring").FillAsync("24 ±0.1");
        await Expect(Verdict(page)).ToHaveCountAsync(0);
        await Field(page, "Size of ring").DispatchEventAsync("keydown", new { key, code = "KeyS", ctrlKey = true });
        await Expect(page.GetByText("Saved gap.yaml.")).ToBeVisibleAsync();
        Assert.Contains("ring: 24 ±0.1", await File.ReadAllTextAsync(visit.PathOf("gap.yaml")), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Saving_SaysSo_IfAnEditWasRefused()
    {
        await using var visit = await Visit.OpenStudy(Gap);
        var page = await ShowTable(visit);
        await Field(page, "Name of ring").FillAsync("housing");
        await page.Keyboard.PressAsync("Control+s");
        await Expect(page.Locator(".study-notice")).ToContainTextAsync("without an edit");
    }

    [Fact]
    public async Task AnEdit_WaitsForTheServer_AndIsSaved()
    {
        await using var visit = await Visit.OpenStudy(Gap);
        var page = await ShowTable(visit);
        await Expect(Verdict(page)).ToHaveTextAsync("PASS");
        await visit.StopServer();
        await Type(page, "Size of ring", "24 ±0.1");
        await Field(page, "Distribution of housing").SelectOptionAsync("uniform");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("does not answer");
        await Expect(Verdict(page)).ToHaveCountAsync(0);
        await Button(page, "Save").ClickAsync();
        await Expect(page.Locator(".study-notice")).ToContainTextAsync("Not saved");

        await visit.Serve(visit.Folder);
        await Button(page, "Save").ClickAsync();
        await Expect(page.GetByText("Saved gap.yaml.")).ToBeVisibleAsync();
        string saved = await File.ReadAllTextAsync(visit.PathOf("gap.yaml"));
        Assert.Contains("ring: 24 ±0.1", saved, StringComparison.Ordinal);
        Assert.Contains("distribution: uniform", saved, StringComparison.Ordinal);
        await Expect(Verdict(page)).ToHaveTextAsync("FAIL");
    }

    [Theory]
    [InlineData("Size of ring", "25 ±0.1")]
    [InlineData("Formula of gap", "housing - ring")]
    public async Task AnEmptiedCell_TakesAValueAgain(string cell, string value)
    {
        await using var visit = await Visit.OpenStudy(Gap);
        var page = await ShowTable(visit);
        await Type(page, cell, "");
        await Expect(Field(page, cell)).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(Verdict(page)).ToHaveCountAsync(0);
        await Type(page, cell, value);
        await Expect(Verdict(page)).ToHaveTextAsync("PASS");
        Assert.Equal(Gap, await Text(page));
    }

    [Fact]
    public async Task TheKeys_UndoAndRedoTheLastChange_WhateverItWas()
    {
        await using var visit = await Visit.OpenStudy(Gap);
        var page = await ShowTable(visit);
        await Type(page, "Size of housing", "25.3 ±0.05");
        await Remove(page, "ring");
        Assert.DoesNotContain("supplier", await Text(page), StringComparison.Ordinal);

        await page.Keyboard.PressAsync("Control+z");
        await Expect(Field(page, "Size of ring")).ToHaveValueAsync("25 ±0.1");
        Assert.Equal(Gap.Replace("25.3 ±0.1", "25.3 ±0.05", StringComparison.Ordinal), await Text(page));
        await page.Keyboard.PressAsync("Control+Shift+z");
        await Expect(Field(page, "Size of ring")).ToHaveCountAsync(0);
        await page.Keyboard.PressAsync("Control+z");

        await Field(page, "Tolerance of ring").PressAsync("ArrowRight");
        await page.Keyboard.PressAsync("ArrowRight");
        await Expect(Field(page, "Size of ring")).ToHaveValueAsync("25 ±0.1575");
        await page.Keyboard.PressAsync("Control+z");
        await Expect(Field(page, "Size of ring")).ToHaveValueAsync("25 ±0.1");
        await Button(page, "Redo").ClickAsync();
        await Expect(Field(page, "Size of ring")).ToHaveValueAsync("25 ±0.1575");
    }

    [Fact]
    public async Task TheChosenResult_AndALinksFactor_OutliveOtherEdits()
    {
        await using var visit = await Visit.OpenStudy(TwoChains);
        var page = await ShowTable(visit);
        await page.GetByLabel("Directions in").SelectOptionAsync("second");
        await Field(page, "Direction of b").SelectOptionAsync("0");
        await Expect(Field(page, "Formula of second")).ToHaveValueAsync("a");
        await Type(page, "Name of second", "lever");
        await Type(page, "Name of b", "arm");
        await Field(page, "Direction of arm").SelectOptionAsync("-1");
        await Expect(Field(page, "Formula of lever")).ToHaveValueAsync("a - 0.5 * arm");

        await Type(page, "Formula of lever", "");
        await Type(page, "Formula of lever", "a");
        await Field(page, "Name of the new link").FillAsync("c");
        await Type(page, "Size of the new link", "1 ±0.1");
        await Expect(Field(page, "Formula of lever")).ToHaveValueAsync("a + c");
        await Expect(Field(page, "Formula of first")).ToHaveValueAsync("a - arm");
    }

    [Fact]
    public async Task AStatisticalAllocation_PassesOnceApplied()
    {
        await using var visit = await Visit.OpenStudy(Gap);
        var page = await ShowTable(visit);
        await Button(page, "Allocate").ClickAsync();
        await page.GetByLabel("Basis").SelectOptionAsync("statistical");
        await Expect(Field(page, "Proposed tolerances")).ToContainTextAsync("max-ppm: 2700");
        await Expect(Field(page, "Proposed tolerances").Locator(".word")).ToHaveTextAsync("PASS");
        await Button(page, "Apply").ClickAsync();
        await Expect(page.Locator(".study-report .banner")).ToContainTextAsync("ppm");
        await Expect(Verdict(page)).ToHaveTextAsync("PASS");
    }

    [Fact]
    public async Task PastedRows_AreShownWithTheirDoubts_BeforeTheyAreTaken()
    {
        await using var visit = await Visit.OpenStudy(Gap);
        var page = await ShowTable(visit);
        var preview = Field(page, "How the rows are read");
        await Paste(page, "a\t10\t-1\nb\t20\t-1");
        await Expect(preview).ToContainTextAsync("not clear");

        await Field(page, "Rows from a spreadsheet").FillAsync("-\tcap\t1\t0.01\tin\trectangular\n+\tpin\t20\t0.1\tmm\tGauss");
        await Expect(preview.Locator("td")).ToHaveTextAsync(
            ["−", "cap", "0.99 to 1.01 in", "uniform", "+", "pin", "19.9 to 20.1 mm", "normal"]);
        await Expect(preview).ToContainTextAsync("In doubt: With no headings");
        await visit.AssertAccessible();

        // Alone, these rows have no unit, which must be seen first.
        await Field(page, "Rows from a spreadsheet").FillAsync("name\tnominal\ttolerance\ncap\t3\t0.1\npin\t2\t0.1");
        await Expect(preview).ToContainTextAsync("every link is added");
        await Button(page, "Replace the study").ClickAsync();
        await Expect(preview.Locator("td").Nth(2)).ToHaveTextAsync("2.9 to 3.1");
        Assert.Equal(Gap, await Text(page));
        await Button(page, "Replace the study").ClickAsync();
        await Expect(Field(page, "Formula of gap")).ToHaveValueAsync("cap + pin");
    }

    private static async Task<IPage> ShowTable(Visit visit)
    {
        await Button(visit.Page, "Table").ClickAsync();
        await Button(visit.Page, "Paste rows").WaitForAsync();
        return visit.Page;
    }

    private static async Task Remove(IPage page, string link)
    {
        await Button(page, $"Remove {link}").ClickAsync();
        await Expect(Field(page, $"Size of {link}")).ToHaveCountAsync(0);
    }

    private static async Task Paste(IPage page, string rows)
    {
        await Button(page, "Paste rows").ClickAsync();
        await Field(page, "Rows from a spreadsheet").FillAsync(rows);
    }
}
