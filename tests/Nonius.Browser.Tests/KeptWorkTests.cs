using static Microsoft.Playwright.Assertions;
using static Nonius.Browser.Tests.Parts;

namespace Nonius.Browser.Tests;

/// <summary>Typed text stays as typed, and with its own folder. A verdict is of the text and the files as they are now.</summary>
public class KeptWorkTests
{
    private const string Passing = """
        inputs: {a: 10 ±0.1}
        settings: {trials: 1000}
        results:
          y: {formula: a, limits: 9 .. 11}
        """;

    private static readonly string Failing = Passing.Replace("±0.1", "±2", StringComparison.Ordinal);

    [Theory]
    [InlineData("c: d * pi")]
    [InlineData("c: d + 0.005 in")]
    public async Task Enter_StartsALine_WhateverWordsAreOffered(string line)
    {
        const string Start = "inputs: {d: 5 mm, pitch: 2 mm}\nresults:\n  ";
        await using var visit = await Visit.OpenStudy(Passing);
        var page = visit.Page;
        await Retype(page, Start);
        await page.Keyboard.TypeAsync(line);
        await Expect(page.Locator(".cm-tooltip-autocomplete")).ToBeVisibleAsync();

        // The list ignores keys for its first 75 ms.
        await page.WaitForTimeoutAsync(200);
        await page.Keyboard.PressAsync("Enter");
        Assert.StartsWith($"{Start}{line}\n", await Text(page), StringComparison.Ordinal);
    }

    [Fact]
    public async Task TheTextOfAClosedTab_IsOfferedInAnother_OrComesBackInANewOne()
    {
        await using var visit = await Visit.OpenStudy(Passing);
        var (second, third) = (await visit.NewTab(), await visit.NewTab());
        await Retype(second, "title: Second");
        await Retype(third, "title: Third");
        await second.CloseAsync();
        await third.CloseAsync();
        await Retype(visit.Page, "title: First");
        await Expect(Button(visit.Page, "Restore them")).ToHaveCountAsync(2);
        await visit.AssertAccessible();

        var fourth = await visit.NewTab();
        await Expect(Editor(fourth)).ToHaveTextAsync("title: Third");
        await Expect(Button(visit.Page, "Restore them")).ToHaveCountAsync(1);
        await visit.Page.ReloadAsync();
        await Expect(Editor(visit.Page)).ToHaveTextAsync("title: First");
        await Button(visit.Page, "Restore them").ClickAsync();
        await Button(visit.Page, "Discard").ClickAsync();
        await Expect(Editor(visit.Page)).ToHaveTextAsync("title: Second");
        await Expect(Button(visit.Page, "Restore them")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task ADraft_StaysWithItsFolder()
    {
        await using var visit = await Visit.OpenStudy(Passing);
        var page = visit.Page;
        string other = Directory.CreateDirectory(visit.PathOf("інша <b>")).FullName;
        await Expect(page.Locator(".folder")).ToContainTextAsync(Path.GetFileName(visit.Folder));
        await Retype(page, Failing);

        await visit.Serve(other);
        await Button(page, "Save").ClickAsync();
        await Expect(page.Locator(".study-notice")).ToContainTextAsync("Not saved: This page belongs to");
        await page.ReloadAsync();
        await Expect(page.Locator(".folder")).ToContainTextAsync("інша <b>");
        await Expect(Name(page)).ToHaveTextAsync("untitled.yaml");
        Assert.Empty(Directory.GetFiles(other));

        await visit.Serve(visit.Folder);
        await page.ReloadAsync();
        await Expect(Name(page)).ToHaveTextAsync("gap.yaml • unsaved");
        Assert.Equal(Failing, await Text(page));
    }

    [Fact]
    public async Task ADraftOfTheFirstRelease_IsOffered_AndSavedOnlyUnderANameThatIsAsked()
    {
        await using var visit = await Visit.OpenStudy(Passing);
        var page = visit.Page;
        await page.EvaluateAsync(
            "localStorage['nonius.study'] = JSON.stringify({ name: 'old.yaml', text: 'title: Old', saved: '', version: 'ab' })");
        await page.ReloadAsync();
        await Expect(Name(page)).ToHaveTextAsync("gap.yaml");
        await Button(page, "Restore them").ClickAsync();
        await Expect(Editor(page)).ToHaveTextAsync("title: Old");
        await Button(page, "Save").ClickAsync();
        await Expect(Field(page, "File name")).ToHaveValueAsync("old.yaml");
    }

    [Fact]
    public async Task AFileChangedOnDisk_IsOpenedAgain_UnlessThatWouldLoseText()
    {
        await using var visit = await Visit.OpenStudy(Passing);
        var page = visit.Page;
        await Expect(Verdict(page)).ToHaveTextAsync("PASS");
        await File.WriteAllTextAsync(visit.PathOf("gap.yaml"), Failing);
        await Expect(Verdict(page)).ToHaveTextAsync("FAIL");
        Assert.Equal(Failing, await Text(page));

        await Retype(page, "title: Mine");
        await File.WriteAllTextAsync(visit.PathOf("gap.yaml"), Passing);
        await Expect(page.GetByText("gap.yaml has changed on disk")).ToBeVisibleAsync();
        File.Delete(visit.PathOf("gap.yaml"));
        await Expect(page.GetByText("can no longer be read")).ToBeVisibleAsync();
        Assert.Equal("title: Mine", await Text(page));
    }

    [Fact]
    public async Task AnImportChangedOnDisk_ChangesTheVerdict()
    {
        await using var visit = await Visit.OpenStudy(
            "import: part.yaml\nsettings: {trials: 1000}\nresults:\n  z: {formula: part().y, limits: 9 .. 11}",
            ("part.yaml", Passing));
        await Expect(Verdict(visit.Page)).ToHaveTextAsync("PASS");
        await File.WriteAllTextAsync(visit.PathOf("part.yaml"), Failing);
        await Expect(Verdict(visit.Page)).ToHaveTextAsync("FAIL");
    }

    [Fact]
    public async Task WhileANewTextIsAnalysed_TheOldVerdictIsNotShown()
    {
        await using var visit = await Visit.OpenStudy(Passing);
        var page = visit.Page;
        await Expect(Verdict(page)).ToHaveTextAsync("PASS");
        await page.RouteAsync("**/api/analyze", _ => { });
        await Retype(page, Failing);
        await Expect(Verdict(page)).ToHaveCountAsync(0);
    }
}
