using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Nonius.Diagnostics;
using Nonius.Files;
using Nonius.Reports;
using Nonius.Reports.Html;

namespace Nonius.Web;

/// <summary>
/// What the command line lends the workbench: a way to run its commands, their descriptions, and a study to start from.
/// </summary>
internal sealed record CommandLine(Func<string[], CancellationToken, Outcome> Run, Func<JsonArray> Describe, string Template);

/// <summary>The local server: the page's files, and its routes.</summary>
internal sealed class Workbench : IAsyncDisposable
{
    private const long MostRequestBytes = 30_000_000;

    private readonly string folder;
    private readonly WebApplication server;
    private readonly Routes routes;

    private Workbench(string folder, int port, CommandLine commands, TimeSpan patience)
    {
        this.folder = folder;
        routes = new Routes(folder, patience);
        StudyRoutes.Map(routes, commands.Template);
        FileRoutes.Map(routes);
        CommandRoutes.Map(routes, commands);
        TableRoutes.Map(routes);
        AllocationRoutes.Map(routes);
        SupplyRoutes.Map(routes);

        // An empty builder reads no settings, so nothing in the folder or the environment can change where it listens.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            (kestrel.Limits.MaxRequestBodySize, kestrel.AddServerHeader) = (MostRequestBytes, false);
        });
        server = builder.Build();
        server.Run(Answer);
    }

    /// <summary>Such as http://127.0.0.1:5286.</summary>
    public string Address => server.Urls.Single();

    /// <param name="folder">The only one that it reads and writes.</param>
    /// <param name="port">0 for any that is free.</param>
    /// <param name="commands">What it can run.</param>
    /// <param name="patience">The longest that one request may take; by default 30 s.</param>
    public static async Task<Workbench> Start(string folder, int port, CommandLine commands, TimeSpan? patience = null)
    {
        var workbench = new Workbench(folder, port, commands, patience ?? TimeSpan.FromSeconds(30));
        try
        {
            await workbench.server.StartAsync();
            return workbench;
        }
        catch (Exception failure) when (failure is IOException or System.Net.Sockets.SocketException)
        {
            await workbench.DisposeAsync();
            throw new InputException(
                $"The port {port} is in use, or not allowed.", hint: "Choose another with --port, or leave it out.");
        }
    }

    /// <summary>Until it is told to stop, by the caller or by the system.</summary>
    public Task Wait(CancellationToken cancellation) =>
        Microsoft.Extensions.Hosting.HostingAbstractionsHostExtensions.WaitForShutdownAsync(server, cancellation);

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        routes.Dispose();
    }

    private static Stream? Embedded(string path) => typeof(Workbench).Assembly.GetManifestResourceStream(path);

    private string Index()
    {
        using var page = new StreamReader(Embedded("/index.html")!);
        return PageFolder.WriteInto(page.ReadToEnd(), Sandbox.RealPath(folder));
    }

    private async Task SendFile(HttpContext http)
    {
        string path = http.Request.Path == "/" ? "/index.html" : http.Request.Path.Value!;
        using var file = path switch
        {
            "/index.html" => new MemoryStream(Encoding.UTF8.GetBytes(Index())),
            "/report.css" => new MemoryStream(Encoding.UTF8.GetBytes(HtmlRenderer.Css)),
            _ => Embedded(path),
        };
        http.Response.StatusCode = file is null ? StatusCodes.Status404NotFound : StatusCodes.Status200OK;
        http.Response.ContentType = Path.GetExtension(path) switch
        {
            ".html" => "text/html",
            ".js" => "text/javascript",
            ".css" => "text/css",
            ".svg" => "image/svg+xml",
            _ => "text/plain",
        } + "; charset=utf-8";
        await (file ?? Stream.Null).CopyToAsync(http.Response.Body, http.RequestAborted);
    }

    private Task Answer(HttpContext http)
    {
        Guard.Protect(http.Response);
        return Guard.Objection(http) is { } objection
            ? Routes.Refuse(http, StatusCodes.Status403Forbidden, new Problem(objection))
            : http.Request.Path.StartsWithSegments("/api", StringComparison.Ordinal) ? routes.Answer(http)
            : SendFile(http);
    }
}
