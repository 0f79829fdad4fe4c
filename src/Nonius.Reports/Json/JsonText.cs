using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Nonius.Reports.Json;

/// <summary>What every command's JSON has in common.</summary>
internal static class JsonText
{
    private static readonly JsonWriterOptions Options = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>JSON has no NaN or infinity; a figure that does not exist is null.</summary>
    public static JsonNode? Number(double? value) =>
        value is { } number && double.IsFinite(number) ? JsonValue.Create(number + 0.0) : null;

    public static JsonObject Range(double? min, double? max) => new() { ["min"] = Number(min), ["max"] = Number(max) };

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => [.. items.Select(convert)];

    public static JsonObject Map<T>(IEnumerable<T> items, Func<T, string> key, Func<T, JsonNode?> convert) =>
        new(items.Select(item => KeyValuePair.Create(key(item), convert(item))));

    /// <summary>An enum's member as JSON spells it.</summary>
    public static JsonNode? Word<T>(T? member)
        where T : struct, Enum => member?.ToString().ToLowerInvariant();

    public static string Write(JsonObject document)
    {
        using var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes, Options))
            document.WriteTo(writer);
        return System.Text.Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length) + "\n";
    }
}
