using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;
using static Nonius.Browser.Tests.Parts;

namespace Nonius.Browser.Tests;

public class StudyTabTests
{
    // The worst case is 30 ±0.3.
    private const string Gap = """
        title: Gap
        unit: mm
        inputs:
          housing: 40 ±0.2
          ring: 10 ±0.1
        settings:
          trials: 1000
        results:
          gap: housing - ring
        """;

    private static readonly string Wider = Gap.Replace("40 ±", "57 ±", StringComparison.Ordinal);

    [Fact]
    public async Task AnEdit_ChangesTheReport_AndAnErrorMarksItOutOfDate()
    {
        await using var visit = await OpenGap();
        var page = visit.Page;
        await Expect(Report(page)).ToContainTextAsync("29.7");
        await Retype(page, Wider);
        await Expect(Report(page)).ToContainTextAsync("46.7");

        await Retype(page, Wider.Replace("- ring", "- rnig", StringComparison.Ordinal));
        await Expect(page.Locator(".cm-lintRange-error")).ToHaveTextAsync("rnig");
        await Expect(Report(page)).ToContainTextAsync("Out of date");
        await Expect(Report(page)).ToContainTextAsync("46.7");
        await Expect(Button(page, "Download HTML")).ToBeDisabledAsync();
        await visit.AssertAccessible();

        await Button(page, "Line 9").ClickAsync();
        await page.Keyboard.InsertTextAsync("2 * ring");
        await Expect(Report(page)).ToContainTextAsync("36.6");
        await Expect(Report(page)).Not.ToContainTextAsync("Out of date");
        await Expect(page.Locator(".cm-lintRange-error")).ToHaveCountAsync(0);
        var download = await page.RunAndWaitForDownloadAsync(() => Button(page, "Download HTML").ClickAsync());
        Assert.Equal("gap.html", download.SuggestedFilename);
        Assert.Contains("36.6", await File.ReadAllTextAsync(await download.PathAsync()), StringComparison.Ordinal);
    }

    [Fact]
    public async Task ASavedStudy_KeepsItsLineEnds_AndOpensAgain()
    {
        await using var visit = await OpenGap(Gap.ReplaceLineEndings("\r\n"));
        var page = visit.Page;
        await Retype(page, Wider);
        await page.Keyboard.PressAsync("Control+s");
        await Expect(page.GetByText("Saved gap.yaml.")).ToBeVisibleAsync();
        Assert.Equal(Wider.ReplaceLineEndings("\r\n"), await File.ReadAllTextAsync(PathOfGap(visit)));

        await Button(page, "New").ClickAsync();
        await Expect(Name(page)).ToHaveTextAsync("untitled.yaml");
        await Open(page, "gap.yaml");
        await Expect(Report(page)).ToContainTextAsync("46.7");
    }

    [Fact]
    public async Task AFileOnDisk_IsOverwrittenOnlyWhenAsked()
    {
        await using var visit = await OpenGap();
        var page = visit.Page;
        await Retype(page, Wider);
        await File.WriteAllTextAsync(PathOfGap(visit), "title: Theirs");
        await Button(page, "Save").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("changed on disk");
        await page.Keyboard.PressAsync("Escape");
        await Expect(Name(page)).ToContainTextAsync("unsaved");
        Assert.Equal("title: Theirs", await File.ReadAllTextAsync(PathOfGap(visit)));

        await Button(page, "Save").ClickAsync();
        await Button(page, "Overwrite").ClickAsync();
        await Expect(Name(page)).ToHaveTextAsync("gap.yaml");
        Assert.Equal(Wider, await File.ReadAllTextAsync(PathOfGap(visit)));

        await Button(page, "New").ClickAsync();
        await Button(page, "Save as").ClickAsync();
        await page.GetByLabel("File name").FillAsync("gap");
        await page.Keyboard.PressAsync("Enter");
        await Button(page, "Save under another name").ClickAsync();
        await page.GetByLabel("File name").FillAsync("other");
        await page.Keyboard.PressAsync("Enter");
        await Expect(Name(page)).ToHaveTextAsync("other.yaml");
        Assert.Equal(Wider, await File.ReadAllTextAsync(PathOfGap(visit)));
    }

    [Fact]
    public async Task UnsavedText_SurvivesAReload_AndIsDiscardedOnlyWhenAsked()
    {
        await using var visit = await OpenGap();
        var page = visit.Page;
        await Retype(page, Wider);
        await File.WriteAllTextAsync(PathOfGap(visit), "title: Theirs");
        await page.ReloadAsync();
        await Expect(Name(page)).ToHaveTextAsync("gap.yaml • unsaved");
        await Expect(Report(page)).ToContainTextAsync("46.7");

        // The reload must not have taken the newer file for the one that was edited.
        await Open(page, "gap.yaml");
        await page.GetByRole(AriaRole.Dialog).GetByText("Save", new() { Exact = true }).ClickAsync();
        await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("changed on disk");
        await Button(page, "Cancel").ClickAsync();
        await Expect(Editor(page)).ToContainTextAsync("57 ±0.2");

        await Open(page, "gap.yaml");
        await Button(page, "Discard").ClickAsync();
        await Expect(Editor(page)).ToHaveTextAsync("title: Theirs");
        await Expect(Report(page)).Not.ToContainTextAsync("46.7");
    }

    [Fact]
    public async Task TheKeyboard_CompletesByContext_AndLeavesTheEditor()
    {
        await using var visit = await OpenGap();
        var page = visit.Page;
        (string Text, string First)[] cases =
        [
            ("corr", "correlations"),
            ("inputs:\n  a:\n    dist", "distribution"),
            ("inputs:\n  a: {value: 1, distribution: truncated-n", "truncated-normal"),
            ("results:\n  a:\n    lim", "limits"),
            ("settings:\n  tri", "trials"),
            (Gap + " + sqr", "sqrtfunction"),
            (Gap + " + hous", "housinginput"),
        ];
        foreach (var (text, first) in cases)
        {
            await Retype(page, text);
            await page.Keyboard.PressAsync("Control+Space");
            await Expect(page.Locator(".cm-tooltip-autocomplete [role=option]").First).ToHaveTextAsync(first);
        }

        await page.Locator(".cm-tooltip-autocomplete [role=option]").First.ClickAsync();
        await Expect(Report(page)).ToContainTextAsync("69.5");
        await page.Keyboard.PressAsync("Shift+Tab");
        await Expect(Button(page, "Table")).ToBeFocusedAsync();
        await page.Keyboard.PressAsync("Tab");
        await Expect(Editor(page)).ToBeFocusedAsync();
        await page.Keyboard.PressAsync("Tab");
        await Expect(Editor(page)).Not.ToBeFocusedAsync();
        await visit.AssertAccessible();
    }

    [Fact]
    public async Task AnErrorFarDownALongStudy_IsListedInSight_AndScrolledTo()
    {
        await using var visit = await OpenGap(string.Concat(Enumerable.Repeat("# Ø 40\r\n", 300)) + Gap + " - shim");
        var page = visit.Page;
        await Expect(Report(page)).ToContainTextAsync("No report");
        await Expect(Button(page, "Line 309")).ToBeInViewportAsync();
        await Button(page, "Line 309").PressAsync("Enter");
        await Expect(page.Locator(".cm-lintRange-error")).ToHaveTextAsync("shim");
        await Expect(page.Locator(".cm-lintRange-error")).ToBeInViewportAsync();
    }

    private static Task<Visit> OpenGap(string text = Gap) => Visit.OpenStudy(text);

    private static string PathOfGap(Visit visit) => visit.PathOf("gap.yaml");

    private static ILocator Report(IPage page) => page.GetByRole(AriaRole.Region, new() { Name = "Report", Exact = true });
}
