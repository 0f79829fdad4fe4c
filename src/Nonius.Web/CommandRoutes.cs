using System.Text.Json.Nodes;

namespace Nonius.Web;

/// <summary>Runs any command that gives a report, on files of the folder or on files sent with it.</summary>
internal static class CommandRoutes
{
    public static void Map(Routes routes, CommandLine commands)
    {
        routes.Get("/api/commands", _ => commands.Describe());
        routes.Post("/api/run", request => Run(request, commands));
    }

    private static JsonObject Run(Request request, CommandLine commands)
    {
        List<JsonObject> sent = [.. (request.Body["files"] as JsonArray ?? []).OfType<JsonObject>()];
        foreach (var file in sent)
        {
            request.Files.Hold(
                Request.TextOf(file["name"], "name"), Convert.FromBase64String(Request.TextOf(file["base64"], "base64")));
        }

        var outcome = commands.Run(request.Texts("arguments"), request.Cancellation);
        if (sent.Count > 0)
        {
            foreach (var (name, _) in request.Files.FilesRead.Where(file => file.Value is not null))
                request.Warn($"'{name}' was not dropped, so the file of that name in '{request.Files.Root}' was used.");
        }

        return request.Answer(outcome);
    }
}
