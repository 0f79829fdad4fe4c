using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using Nonius.Cli.Commands;
using Nonius.Web;

namespace Nonius.Browser.Tests;

/// <summary>A workbench on a folder of its own, open in Chromium. A script error on the page fails the test.</summary>
internal sealed class Visit : IAsyncDisposable
{
    private const float Patience = 30_000;

    // One at a time, and in one browser: several would starve each other on a small machine.
    private static readonly SemaphoreSlim Turn = new(1);
    private static IBrowser? browser;

    private readonly Uri address;
    private readonly List<string> errors = [];
    private Workbench? workbench;

    private Visit(string folder, Workbench workbench, IPage page)
    {
        (Folder, this.workbench, Page) = (folder, workbench, page);
        address = new Uri(workbench.Address);
        page.Context.WebError += (_, error) => errors.Add(error.Error);
    }

    public string Folder { get; }

    public IPage Page { get; }

    private static string? Chromium => Environment.GetEnvironmentVariable("NONIUS_CHROMIUM") ?? (
        from name in (string[])["chromium", "chromium-browser", "google-chrome", "chrome.exe"]
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public static async Task<Visit> Open(string tab = "study", params (string Name, string Text)[] files)
    {
        Assert.SkipWhen(
            Chromium is null, "No browser is installed. Run 'apt-get install chromium', or set NONIUS_CHROMIUM to one.");
        string folder = Directory.CreateTempSubdirectory("nonius-browser-").FullName;
        foreach (var (name, text) in files)
            await File.WriteAllTextAsync(Path.Combine(folder, name), text);

        await Turn.WaitAsync();
        try
        {
            browser ??= await (await Playwright.CreateAsync())
                .Chromium.LaunchAsync(new() { ExecutablePath = Chromium, Args = ["--disable-quic"] });
            Assertions.SetDefaultExpectTimeout(Patience);
            var context = await browser.NewContextAsync(new() { ViewportSize = new() { Width = 1280, Height = 800 } });
            var page = await context.NewPageAsync();
            var visit = new Visit(folder, await ServeCommand.Start(folder, port: 0), page);
            await page.GotoAsync($"{visit.address}#{tab}");
            return visit;
        }
        catch
        {
            Turn.Release();
            throw;
        }
    }

    /// <summary>A visit with a study of the folder open in the editor.</summary>
    public static async Task<Visit> OpenStudy(string text, params (string Name, string Text)[] others)
    {
        var visit = await Open("study", [("gap.yaml", text), .. others]);
        try
        {
            await Parts.Open(visit.Page, "gap.yaml");
            await Assertions.Expect(Parts.Name(visit.Page)).ToHaveTextAsync("gap.yaml");
            return visit;
        }
        catch
        {
            await visit.DisposeAsync();
            throw;
        }
    }

    public string PathOf(string name) => Path.Combine(Folder, name);

    public async Task<IPage> NewTab()
    {
        var tab = await Page.Context.NewPageAsync();
        await tab.GotoAsync(address.ToString());
        await Parts.Editor(tab).WaitForAsync();
        return tab;
    }

    public async Task StopServer()
    {
        if (workbench is not null)
            await workbench.DisposeAsync();
        workbench = null;
    }

    /// <summary>Starts another server at the same address.</summary>
    public async Task Serve(string folder)
    {
        await StopServer();
        workbench = await ServeCommand.Start(folder, address.Port);
    }

    public Task AssertAccessible() => InEachLook(async look =>
    {
        // Axe is slow, and these two looks cover both widths and both sets of colours.
        if (look is "400-Dark" or "1280-Light")
            Assert.Empty((await Page.RunAxe()).Violations.Select(one => $"{look}: {one.Id} at {one.Nodes[0].Html}"));
        Assert.False(
            await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"), $"{look}: it scrolls sideways.");
    });

    /// <summary>Writes a picture of each look, to be looked at.</summary>
    public Task Shots(string prefix) => InEachLook(look => Page.ScreenshotAsync(new() { Path = $"{prefix}-{look}.png" }));

    public async ValueTask DisposeAsync()
    {
        try
        {
            await Page.Context.CloseAsync();
            await StopServer();
            Directory.Delete(Folder, recursive: true);
        }
        finally
        {
            Turn.Release();
        }

        Assert.Empty(errors);
    }

    private async Task InEachLook(Func<string, Task> act)
    {
        ColorScheme[] schemes = [ColorScheme.Dark, ColorScheme.Light];
        foreach (var (width, scheme) in ((int[])[400, 1280]).SelectMany(_ => schemes, (width, scheme) => (width, scheme)))
        {
            await Page.SetViewportSizeAsync(width, 800);
            await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await act($"{width}-{scheme}");
        }
    }
}
