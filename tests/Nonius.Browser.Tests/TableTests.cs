using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;
using static Nonius.Browser.Tests.Parts;

namespace Nonius.Browser.Tests;

public class TableTests
{
    private const string Seat = """
        unit: mm
        inputs:
          housing: 40 +0.16 # bored
          bearing: 39 -0.12
        results:
          play: {formula: housing - bearing, limits: 1 .. 1.14}
        settings: {trials: 1e4}

        """;

    private static async Task<IPage> ShowTable(Visit bench)
    {
        await Button(bench.Page, "Table").ClickAsync();
        await bench.Page.EvaluateAsync("text => import('/store.js').then(({ store }) => store.set({ text }, 'test'))", Seat);
        await Expect(Field(bench.Page, "Formula of play")).ToHaveValueAsync("housing - bearing");
        return bench.Page;
    }

    [Fact]
    public async Task A_link_is_added_corrected_renamed_and_slid()
    {
        await using var bench = await Visit.Open();
        var page = await ShowTable(bench);
        await Field(page, "Name of the new link").FillAsync("bore");
        await Type(page, "Size of the new link", "40 H7");
        await Expect(page.Locator(".grid-limits").Last).ToHaveTextAsync("40 to 40.025 mm");

        await Type(page, "Size of bore", "40 H77");
        await Expect(Field(page, "Size of bore")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(page.Locator(".grid-problems li")).ToHaveCountAsync(1);
        await Type(page, "Size of bore", "40 H7");
        await Type(page, "Name of bore", "seat");
        await Expect(Field(page, "Formula of play")).ToHaveValueAsync("housing - bearing + seat");

        await Field(page, "Tolerance of seat").PressAsync("ArrowRight");
        await page.Keyboard.PressAsync("ArrowRight");
        await Expect(Field(page, "Size of seat")).ToHaveValueAsync("40 +0.04/0");
        await Expect(page.Locator(".report").First).ToContainTextAsync("41.32");
        await page.Keyboard.PressAsync("ArrowLeft");
        await page.Keyboard.PressAsync("ArrowLeft");
        await Expect(Field(page, "Size of seat")).ToHaveValueAsync("40 H7");

        await Button(page, "Remove seat").ClickAsync();
        await Expect(Field(page, "Formula of play")).ToHaveValueAsync("housing - bearing");
        Assert.Equal(Seat, await Text(page));
    }

    [Fact]
    public async Task Rows_pasted_from_a_spreadsheet_join_the_study()
    {
        await using var bench = await Visit.Open();
        var page = await ShowTable(bench);
        await page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await page.EvaluateAsync(
            "text => navigator.clipboard.writeText(text)",
            "Name\tNominal\tTol\tDir\r\n<b>cap\t12,5\t0,05\t-\r\nshim\t13\t0,1\t+\r\nTotal\t0,5\t0,15\t\r\n");
        await Field(page, "Name of the new link").PressAsync("ControlOrMeta+v");
        await Button(page, "Add to the study").ClickAsync();
        await Expect(Field(page, "Size of <b>cap")).ToHaveValueAsync("12.5 ±0.05");
        await Expect(Field(page, "Formula of play")).ToHaveValueAsync("housing - bearing - [<b>cap] + shim");
        await Expect(page.Locator(".grid-notes")).ToContainTextAsync("Row 4 was left out");
        await Expect(page.Locator(".report").First).ToContainTextAsync("shim");
        await bench.AssertAccessible();

        await Button(page, "Undo").ClickAsync();
        await Expect(Field(page, "Size of shim")).ToHaveCountAsync(0);
        Assert.Equal(Seat, await Text(page));
    }

    [Fact]
    public async Task An_allocation_is_shown_before_it_is_applied()
    {
        await using var bench = await Visit.Open();
        var page = await ShowTable(bench);
        await Button(page, "Allocate").ClickAsync();
        await page.GetByLabel("Method").SelectOptionAsync("equal-tolerance");
        await Expect(Field(page, "Proposed tolerances")).ToContainTextAsync("0.07");
        Assert.Equal(Seat, await Text(page));
        await bench.AssertAccessible();

        await Button(page, "Apply").ClickAsync();
        await Expect(Field(page, "Size of bearing")).ToHaveValueAsync("39 0/-0.07");
        Assert.Contains("housing: 40 +0.07/0 # bored", await Text(page), StringComparison.Ordinal);
    }
}
