using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Nonius.Diagnostics;
using Nonius.Files;
using Nonius.Reports.Json;
using Nonius.Yaml;

namespace Nonius.Web;

/// <summary>Lists, opens and saves studies. A file's version is the hash of its bytes.</summary>
internal static class FileRoutes
{
    private const int MostFiles = 2000, Deepest = 6;

    private static readonly Lock Saving = new();

    public static void Map(Routes routes)
    {
        routes.Get("/api/files", List);
        routes.Get("/api/file", Open);
        routes.Put("/api/file", Save);
        routes.Post("/api/stamps", Stamps, Lane.Files);
    }

    private static bool IsYaml(string name) => Path.GetExtension(name).ToLowerInvariant() is ".yaml" or ".yml";

    // Other files are not the editor's to show or to replace.
    private static string NameIn(Request request) =>
        request.Text("name") is var name && IsYaml(name) && IsYaml(request.Files.Locate(name))
        ? name
        : throw new InputException($"{Wording.Quote(name)} is not a study's name.", hint: "End it in .yaml.");

    private static string VersionOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private static JsonObject List(Request request)
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = Deepest,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReparsePoint,
        };
        var names = Directory.EnumerateFiles(request.Files.Root, "*", options)
            .TakeWhile(_ => !request.Cancellation.IsCancellationRequested)
            .Where(IsYaml).Take(MostFiles).Select(request.Files.NameOf);
        return new JsonObject { ["files"] = JsonText.List(names.Order(StringComparer.Ordinal), name => name) };
    }

    // The page asks now and then, to learn whether a file that it shows has changed.
    private static JsonObject Stamps(Request request) =>
        JsonText.Map(request.Texts("names").Distinct(), name => name, name => request.Files.StampOf(name));

    private static JsonObject Open(Request request)
    {
        string name = NameIn(request);
        byte[] content = UserFile.ReadBytes(name, YamlFile.MostBytes);
        var (text, assumption) = TextDecoder.Decode(name, content);
        return new JsonObject
        {
            ["name"] = name,
            ["text"] = new string(text),
            ["version"] = VersionOf(content),
            ["warning"] = assumption?.ToString(),
        };
    }

    private static JsonObject Save(Request request)
    {
        var (name, text) = (NameIn(request), request.Text("text"));
        string? known = request.Optional("version");
        lock (Saving)
        {
            byte[]? onDisk = Paths.Exists(name) ? UserFile.ReadBytes(name, YamlFile.MostBytes) : null;
            if (onDisk is not null && VersionOf(onDisk) != known && !request.Flag("force"))
            {
                request.Status = StatusCodes.Status409Conflict;
                return new JsonObject { ["version"] = VersionOf(onDisk) };
            }

            byte[] content = Encoding.UTF8.GetBytes(
                onDisk.AsSpan().Contains((byte)'\r') ? text.ReplaceLineEndings("\r\n") : text);
            UserFile.Write(name, content);
            return new JsonObject { ["version"] = VersionOf(content) };
        }
    }
}
