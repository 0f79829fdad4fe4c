using Microsoft.Playwright;

namespace Nonius.Browser.Tests;

/// <summary>The parts of the page, and what a user does with them.</summary>
internal static class Parts
{
    public static ILocator Button(IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public static ILocator Field(IPage page, string label) => page.GetByLabel(label, new() { Exact = true });

    public static ILocator Editor(IPage page) => page.GetByRole(AriaRole.Textbox, new() { Name = "Study text" });

    public static ILocator Name(IPage page) => page.Locator(".study-name");

    /// <summary>The first verdict in sight.</summary>
    public static ILocator Verdict(IPage page) => page.Locator(".report .banner .word:visible").First;

    public static Task<string> Text(IPage page) =>
        page.EvaluateAsync<string>("import('/store.js').then(({ store }) => store.text)");

    public static async Task Open(IPage page, string name)
    {
        await Button(page, "Open").PressAsync("Enter");
        await Button(page, name).PressAsync("Enter");
    }

    public static async Task Retype(IPage page, string text)
    {
        await Editor(page).PressAsync("Control+a");
        await page.Keyboard.InsertTextAsync(text);
    }

    public static async Task Type(IPage page, string label, string text)
    {
        await Field(page, label).FillAsync(text);
        await page.Keyboard.PressAsync("Enter");
    }

    public static Task Drop(IPage page, params (string Name, string Text)[] files) =>
        Field(page, "Drop files here, or choose them").SetInputFilesAsync(files.Select(file => new FilePayload
        {
            Name = file.Name,
            MimeType = "text/plain",
            Buffer = System.Text.Encoding.UTF8.GetBytes(file.Text),
        }));
}
