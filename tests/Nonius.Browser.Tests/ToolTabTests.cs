using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;
using static Nonius.Browser.Tests.Parts;

namespace Nonius.Browser.Tests;

public class ToolTabTests
{
    [Fact]
    public async Task A_models_form_uses_only_what_it_holds()
    {
        await using var bench = await Visit.Open("catalogue");
        var page = bench.Page;
        await Field(page, "Search the models").FillAsync("spring");
        await bench.AssertAccessible();
        await page.GetByRole(AriaRole.Button, new() { Name = "Helical spring" }).PressAsync("Enter");

        // The rate is G·d⁴/(8·D³·n) = 80000·625/(8·8000·38).
        await Button(page, "Fill in the example").ClickAsync();
        await Expect(Report(page)).ToContainTextAsync("20.5");
        await Field(page, "n").FillAsync("");
        await Expect(page.GetByText("Still needed: n.")).ToBeVisibleAsync();
        await Field(page, "n").FillAsync("25");
        await Expect(Report(page)).ToContainTextAsync("31.25");
        await bench.AssertAccessible();

        await Field(page, "material").SelectOptionAsync("steel-c45");
        await Expect(Field(page, "G, MPa")).ToBeEmptyAsync();
        await Expect(page.GetByText("Still needed")).ToHaveCountAsync(0);
        await Expect(Report(page)).ToContainTextAsync("solid_length");
        await Expect(Report(page)).Not.ToContainTextAsync("31.25");
    }

    [Fact]
    public async Task A_fit_is_drawn_chosen_and_downloaded()
    {
        await using var bench = await Visit.Open("fits");
        var page = bench.Page;

        // ISO 286: at 25 mm, H7 is +21/0 µm and p6 is +35/+22 µm.
        await Field(page, "Fit").FillAsync("25 H7/p6");
        await Expect(Report(page)).ToContainTextAsync("25.035");
        await Expect(Report(page).Locator("svg:visible").First).ToBeVisibleAsync();
        await bench.AssertAccessible();
        Assert.Contains("25.035", await Download(page), StringComparison.Ordinal);

        await Field(page, "Find").SelectOptionAsync("choice");
        await Field(page, "Size, mm").FillAsync("25");
        await Field(page, "Clearance, mm").FillAsync("-0.035 .. -0.001");
        await Expect(Report(page)).ToContainTextAsync("P7/h6");
        await Field(page, "Size, mm").FillAsync("wide");
        await Expect(page.Locator(".problems:visible")).ToBeVisibleAsync();
        await Expect(Button(page, "Download report")).ToBeDisabledAsync();
    }

    [Fact]
    public async Task A_dropped_file_is_run_with_the_command_that_suits_it()
    {
        await using var bench = await Visit.Open("run");
        var page = bench.Page;

        // A square with its middle raised is as far from flat as the middle is high.
        var dropped = await page.EvaluateHandleAsync(
            "text => { const data = new DataTransfer(); data.items.add(new File([text], 'plate.csv')); return data; }",
            "x,y,z\n0,0,0\n100,0,0\n0,100,0\n100,100,0\n50,50,0.0123\n");
        await page.Locator(".drop").DispatchEventAsync("drop", new Dictionary<string, object> { ["dataTransfer"] = dropped });
        await Expect(Field(page, "Kind")).ToHaveValueAsync("flatness");
        await Field(page, "Tolerance").FillAsync("0.01");
        await Expect(Report(page).Locator(".banner.bad")).ToContainTextAsync("flatness 0.0123 mm");
        await bench.AssertAccessible();
    }

    [Fact]
    public async Task Two_chosen_tables_are_matched()
    {
        await using var bench = await Visit.Open(
            "run", ("shafts.csv", "id,size\nS7,19.98\n"), ("holes.csv", "id,size\nH4,20.01\n"));
        var page = bench.Page;
        await Field(page, "Drop files here, or choose them")
            .SetInputFilesAsync([Path.Combine(bench.Folder, "shafts.csv"), Path.Combine(bench.Folder, "holes.csv")]);
        await Expect(Field(page, "Holes")).ToHaveValueAsync("holes.csv");
        await Field(page, "Clearance").FillAsync("0.02 .. 0.04");
        await Expect(Report(page).GetByRole(AriaRole.Row).Filter(new() { HasText = "H4" })).ToContainTextAsync("S7");
    }

    [Fact]
    public async Task A_study_stays_chosen_when_its_data_is_added()
    {
        await using var bench = await Visit.Open("run");
        var page = bench.Page;
        await Drop(page, ("seat.yaml", "inputs:\n  bore: {value: 20 H7, data: bores.csv}\nresults:\n  r: bore / 2\n"));
        await Expect(page.Locator(".problems:visible")).ToContainTextAsync("bores.csv");
        await Drop(page, ("bores.csv", "bore\n20.008\n20.012\n20.010\n20.009\n20.011\n"));
        await Expect(Report(page)).ToBeVisibleAsync();
        await Expect(Field(page, "File")).ToHaveValueAsync("seat.yaml");
    }

    [Fact]
    public async Task Cruise_on_18_ohms_folds_back_and_trips()
    {
        await using var bench = await Visit.Open("supply");
        var page = bench.Page;
        await Button(page, "cruise").ClickAsync();
        await Expect(page.Locator(".readings")).ToContainTextAsync("300.0 V");
        await Expect(Field(page, "Steady load").Locator("[label=Overloads] option"))
            .ToHaveTextAsync(["10 Ω", "12 Ω", "15 Ω", "18 Ω"]);
        await Field(page, "Steady load").SelectOptionAsync("18");
        await Button(page, "Connect").ClickAsync();

        // It holds its rated 15 A, which is 270 V on 18 Ω.
        await Expect(page.GetByRole(AriaRole.Log)).ToContainTextAsync("falls to 270 V");
        await Field(page, "Speed").SelectOptionAsync("10");
        await Expect(Part(page, "Module 1: tripped: overload")).ToBeVisibleAsync();

        await Field(page, "Frame, in hex").FillAsync("A5 10");
        await Button(page, "Send").ClickAsync();
        await Expect(page.GetByText("The answer is 4.")).ToBeVisibleAsync();
        foreach (string part in (string[])["converter 3.2", "module 6", "main controller"])
        {
            await Field(page, "Part").SelectOptionAsync(part);
            await Button(page, "Fail").ClickAsync();
        }

        await Expect(Part(page, "fuse 2 open").First).ToBeVisibleAsync();
        await Expect(Part(page, "Spare controller: in charge")).ToBeVisibleAsync();
        await Field(page, "Module").SelectOptionAsync("4");
        await Button(page, "Set module").ClickAsync();
        await Expect(Part(page, "Module 4: running")).ToBeVisibleAsync();
        await Button(page, "Pause").ClickAsync();
        await bench.AssertAccessible();
        Assert.Contains("Module 1 trips: overload.", await Download(page), StringComparison.Ordinal);

        await Button(page, "Reset trips").ClickAsync();
        await Expect(Part(page, "Module 1: off")).ToBeVisibleAsync();
    }

    private static ILocator Part(IPage page, string name) => page.GetByRole(AriaRole.Img, new() { Name = name });

    private static ILocator Report(IPage page) => page.Locator(".live-report [aria-busy=false] .report");

    private static async Task<string> Download(IPage page)
    {
        var file = await page.RunAndWaitForDownloadAsync(() => Button(page, "Download report").ClickAsync());
        return await File.ReadAllTextAsync(await file.PathAsync());
    }
}
