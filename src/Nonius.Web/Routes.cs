using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Nonius.Diagnostics;
using Nonius.Files;
using Nonius.Numerics;
using Nonius.Reports.Json;

namespace Nonius.Web;

/// <summary>The calls that the page can make. Each runs confined to the folder, and for a limited time.</summary>
internal sealed class Routes(string folder, TimeSpan patience) : IDisposable
{
    private const int MostAtOnceInALane = 4;

    private readonly Dictionary<(string Method, string Path), (Lane Lane, Func<Request, JsonNode> Handle)> handlers = [];

    private readonly Dictionary<Lane, SemaphoreSlim> lanes =
        Enum.GetValues<Lane>().ToDictionary(lane => lane, _ => new SemaphoreSlim(MostAtOnceInALane));

    public void Get(string path, Func<Request, JsonNode> handle) => handlers.Add(("GET", path), (Lane.Files, handle));

    public void Post(string path, Func<Request, JsonNode> handle, Lane lane = Lane.Analysis) =>
        handlers.Add(("POST", path), (lane, handle));

    /// <summary>Only these may write.</summary>
    public void Put(string path, Func<Request, JsonNode> handle) => handlers.Add(("PUT", path), (Lane.Files, handle));

    public void Dispose()
    {
        foreach (var turns in lanes.Values)
            turns.Dispose();
    }

    public async Task Answer(HttpContext http)
    {
        if (!handlers.TryGetValue((http.Request.Method, http.Request.Path.Value!), out var route))
        {
            await Refuse(http, StatusCodes.Status404NotFound, new Problem("There is no such route."));
            return;
        }

        using var limit = CancellationTokenSource.CreateLinkedTokenSource(http.RequestAborted);
        limit.CancelAfter(patience);
        try
        {
            var files = new Sandbox(folder, mayWrite: http.Request.Method == "PUT");
            if (PageFolder.Objection(http.Request, files.Root) is { } objection)
            {
                await Refuse(http, StatusCodes.Status412PreconditionFailed, objection);
                return;
            }

            var request = new Request(await Read(http.Request, limit.Token), files, limit.Token);
            var answer = await Work(lanes[route.Lane], () => files.Run(() => route.Handle(request)), limit.Token);
            var (content, type) = request.Download ?? (Encoding.UTF8.GetBytes(answer.ToJsonString()), "application/json");
            (http.Response.StatusCode, http.Response.ContentType) = (request.Status, type);
            await http.Response.Body.WriteAsync(content, http.RequestAborted);
        }
        catch (Exception failure) when (!http.RequestAborted.IsCancellationRequested)
        {
            var (status, problems) = Explain(failure);
            await Refuse(http, status, problems);
        }
    }

    public static Task Refuse(HttpContext http, int status, params IReadOnlyList<Problem> problems)
    {
        (http.Response.StatusCode, http.Response.ContentType) = (status, "application/json");
        return http.Response.WriteAsync(new JsonObject { ["problems"] = JsonText.List(problems, Json) }.ToJsonString());
    }

    public static JsonObject Json(Problem problem) => new()
    {
        ["message"] = problem.Message,
        ["hint"] = problem.Hint,
        ["code"] = problem.Code,
        ["source"] = problem.Place?.Source,
        ["line"] = problem.Place is { Text.IsFile: true } ? problem.Place.Line : null,
        ["column"] = problem.Place is { Text.IsFile: true } ? problem.Place.Column : null,
        ["start"] = problem.Place?.Start,
        ["length"] = problem.Place?.Length,
    };

    private static async Task<JsonObject> Read(HttpRequest request, CancellationToken cancellation) => request.Method == "GET"
        ? JsonText.Map(request.Query, pair => pair.Key, pair => pair.Value.ToString())
        : await JsonNode.ParseAsync(
            request.Body,
            documentOptions: new() { AllowDuplicateProperties = false },
            cancellationToken: cancellation) as JsonObject
            ?? throw new JsonException();

    private static (int, IReadOnlyList<Problem>) Saying(int status, string message, string? hint = null) =>
        (status, [new(message, hint: hint)]);

    private (int Status, IReadOnlyList<Problem> Problems) Explain(Exception failure) => failure switch
    {
        InputException refusal => (StatusCodes.Status422UnprocessableEntity, refusal.Problems),
        OperationCanceledException => Saying(
            StatusCodes.Status422UnprocessableEntity,
            $"This takes over the workbench's limit of {Decimals.Text(patience.TotalSeconds)} s.",
            "Run it in a terminal, which has no limit."),
        BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => Saying(
            StatusCodes.Status413PayloadTooLarge,
            "This is over the workbench's limit of 30 MB for a request.",
            "Run it in a terminal."),
        JsonException or FormatException or BadHttpRequestException =>
            Saying(StatusCodes.Status400BadRequest, "The request is not well formed."),
        _ => Saying(
            StatusCodes.Status500InternalServerError,
            $"Nonius has a fault: {failure.Message}",
            "Your text is unchanged. Please report it."),
    };

    // Work that is slow to notice its cancellation keeps its turn, but the page is answered on time.
    private static async Task<JsonNode> Work(SemaphoreSlim turns, Func<JsonNode> work, CancellationToken cancellation)
    {
        await turns.WaitAsync(cancellation);
        return await Task.Factory.StartNew(Finish, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            .WaitAsync(cancellation);

        JsonNode Finish()
        {
            try
            {
                return work();
            }
            finally
            {
                turns.Release();
            }
        }
    }
}
