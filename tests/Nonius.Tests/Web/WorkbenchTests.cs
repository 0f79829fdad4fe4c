using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using Nonius.Cli.Commands;
using Nonius.Diagnostics;
using Nonius.Web;

namespace Nonius.Tests.Web;

/// <summary>A workbench on the folder "served", beside files that it must not reach.</summary>
public sealed class WorkbenchTests : IAsyncLifetime
{
    private const string Gap = "inputs: {a: 10 ±0.1}\nresults: {y: a}\n";

    private readonly Scratch scratch = new();
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private Workbench workbench = null!;

    public async ValueTask InitializeAsync()
    {
        Directory.CreateDirectory(scratch["served/sub"]);
        scratch.Write("outside.yaml", Gap);
        scratch.Write("outside.csv", "x\n1\n2\n");
        scratch.Write("served/sub/gap.yaml", Gap);
        File.CreateSymbolicLink(scratch["served/link.yaml"], scratch["outside.yaml"]);
        File.CreateSymbolicLink(scratch["served/dangling.yaml"], "../new.yaml");
        Directory.CreateSymbolicLink(scratch["served/up"], "..");
        workbench = await ServeCommand.Start(scratch["served"], port: 0);
        client.BaseAddress = new Uri(workbench.Address);
    }

    public async ValueTask DisposeAsync()
    {
        client.Dispose();
        await workbench.DisposeAsync();
        scratch.Dispose();
    }

    [Fact]
    public async Task Analysis_IsTheCommandLines()
    {
        string text = "import: gap.yaml\nresults: {z: 2 * gap().y}";
        var (_, answer) = await Call("POST", "/api/analyze", new { name = "sub/top.yaml", text });
        var expected = Ran.Nonius("analyze", scratch.Write("served/sub/top.yaml", text), "--json").Json;
        Assert.Equal(expected.ToJsonString(), answer["json"]!.ToJsonString());
        Assert.Equal("127.0.0.1", client.BaseAddress!.Host);
    }

    [Fact]
    public async Task Problem_HasItsPlace()
    {
        var (status, answer) = await Call("POST", "/api/analyze", new { name = "s.yaml", text = "results: {y: oops}" });
        Assert.Equal((422, 13, 4), (status, (int)answer["problems"]![0]!["start"]!, (int)answer["problems"]![0]!["length"]!));
    }

    [Theory]
    [InlineData("Host", "other.example")]
    [InlineData("Host", "localhost:1")]
    [InlineData("Origin", "http://other.example")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    public async Task ForeignHeader_IsRefused(string header, string value)
    {
        Assert.Equal(200, (await Call("GET", "/api/files")).Status);
        client.DefaultRequestHeaders.Add(header, value);
        Assert.Equal(403, (await Call("GET", "/api/files")).Status);
    }

    [Theory]
    [InlineData("text/plain", "{}", HttpStatusCode.Forbidden)]
    [InlineData("application/json", "{", HttpStatusCode.BadRequest)]
    [InlineData("application/json", "{\"name\": 5}", HttpStatusCode.UnprocessableEntity)]
    public async Task MalformedRequest_IsRefused(string type, string body, HttpStatusCode status)
    {
        using var content = new StringContent(body, Encoding.UTF8, type);
        Assert.Equal(status, (await client.PostAsync("/api/analyze", content)).StatusCode);
    }

    [Theory]
    [InlineData("../outside.yaml")]
    [InlineData("sub/../../outside.yaml")]
    [InlineData("link.yaml")]
    [InlineData("dangling.yaml")]
    [InlineData("up/outside.yaml")]
    [InlineData("../served-too/x.yaml")]
    [InlineData(null)]
    public async Task NothingOutsideTheFolder_IsReadOrWritten(string? name)
    {
        name ??= scratch["outside.yaml"];
        string table = name.Replace("outside.yaml", "outside.csv");
        (int Status, JsonNode Answer)[] attempts =
        [
            await Call("GET", $"/api/file?name={Uri.EscapeDataString(name)}"),
            await Call("PUT", "/api/file", new { name, text = "lost", force = true }),
            await Call("POST", "/api/analyze", new { name, text = Gap }),
            await Call("POST", "/api/analyze", new { name = "s.yaml", text = $"import: '{name}'\n{Gap}" }),
            await Call(
                "POST", "/api/analyze", new { name = "s.yaml", text = $"inputs: {{a: {{data: '{table}'}}}}\nresults: {{y: a}}" }),
            await Call("POST", "/api/run", new { arguments = (string[])["analyze", name] }),
        ];
        Assert.All(
            attempts, attempt => Assert.Contains(
                "outside the workbench", (string?)attempt.Answer["problems"]![0]!["message"], StringComparison.Ordinal));
        Assert.Equal((Gap, false), (await File.ReadAllTextAsync(scratch["outside.yaml"]), File.Exists(scratch["new.yaml"])));
        Assert.Equal(["sub/gap.yaml"], (await Call("GET", "/api/files")).Answer["files"]!.AsArray().GetValues<string>());
    }

    [Fact]
    public async Task ACommand_ReadsWhatIsSentAndWritesNothing()
    {
        var files = new[]
        {
            new { name = "g.csv", base64 = Convert.ToBase64String(await File.ReadAllBytesAsync(Scratch.Example("gearbox.csv"))) },
        };
        var (_, answer) = await Call("POST", "/api/run", new { arguments = (string[])["analyze", "g.csv"], files });
        Assert.Equal(0.63, (double)answer["json"]!["results"]!["gap"]!["worstCase"]!["max"]!);
        string[][] refused = [["analyze", "g.csv", "--out", "g.yaml"], ["new", "g.yaml"], ["serve"], ["fit", "--help"], []];
        foreach (string[] arguments in refused)
            Assert.Equal(422, (await Call("POST", "/api/run", new { arguments, files })).Status);
        Assert.Empty(Directory.GetFiles(scratch["served"], "g.*"));
    }

    [Fact]
    public async Task FileChangedOnDisk_IsNotOverwrittenUnasked()
    {
        const string name = "sub/gap.yaml";
        string version = (string)(await Call("GET", $"/api/file?name={name}")).Answer["version"]!,
            path = scratch.Write($"served/{name}", "theirs\r\n");
        Assert.Equal(409, (await Call("PUT", "/api/file", new { name, text = "mine\n", version })).Status);
        var (status, conflict) = await Call("PUT", "/api/file", new { name, text = "mine\n" });
        Assert.Equal((409, "theirs\r\n"), (status, await File.ReadAllTextAsync(path)));
        await Call("PUT", "/api/file", new { name, text = "mine\n", version = (string)conflict["version"]! });
        Assert.Equal("mine\r\n", await File.ReadAllTextAsync(path));
        Assert.Equal(422, (await Call("PUT", "/api/file", new { name = "run.sh", text = "" })).Status);
    }

    [Fact]
    public async Task SizeAndTrials_AreCapped()
    {
        var (_, answer) = await Call("POST", "/api/analyze", new { name = "s.yaml", text = Gap + "settings: {trials: 1e12}" });
        Assert.Equal(
            (10_000_000, 1), ((long)answer["json"]!["settings"]!["trials"]!, answer["json"]!["warnings"]!.AsArray().Count));

        client.DefaultRequestHeaders.ExpectContinue = true;
        using var huge = new ByteArrayContent(new byte[30_000_001]) { Headers = { ContentType = new("application/json") } };
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, (await client.PostAsync("/api/analyze", huge)).StatusCode);
    }

    [Fact]
    public async Task EndlessWork_IsStopped()
    {
        await using var hasty = await ServeCommand.Start(scratch["served"], port: 0, TimeSpan.FromSeconds(0.2));
        var (_, answer) = await Call(
            "POST", $"{hasty.Address}/api/run", new { arguments = (string[])["analyze", "sub/gap.yaml", "--trials", "1e12"] });
        Assert.Contains("limit of 0.2 s", (string?)answer["problems"]![0]!["message"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task EditingAndSaving_DoNotWaitForAnalyses()
    {
        using var finished = new ManualResetEventSlim();
        using var started = new SemaphoreSlim(0);
        var endless = new CommandLine(
            (_, _) =>
            {
                started.Release();
                finished.Wait(CancellationToken.None);
                throw new InputException("Stopped.");
            },
            () => [],
            "");
        await using var busy = await Workbench.Start(scratch["served"], port: 0, endless);
        var analyses = Enumerable.Range(0, 20).Select(_ => Call("POST", $"{busy.Address}/api/run", new { })).ToList();
        try
        {
            for (int running = 0; running < 4; running++)
                await started.WaitAsync();
            var edit = new { name = "s.yaml", text = Gap, action = "add", row = "b", value = "1", sign = 1 };
            Assert.Equal(200, (await Call("POST", $"{busy.Address}/api/table/edit", edit)).Status);
            Assert.Equal(200, (await Call("PUT", $"{busy.Address}/api/file", new { name = "s.yaml", text = Gap })).Status);
            Assert.Equal(200, (await Call("GET", $"{busy.Address}/api/file?name=s.yaml")).Status);
            Assert.DoesNotContain(analyses, analysis => analysis.IsCompleted);
        }
        finally
        {
            finished.Set();
            await Task.WhenAll(analyses);
        }
    }

    [Theory]
    [InlineData("0 .. 0.6", "")]
    [InlineData("'>= 0'", "settings:\n")]
    [InlineData("0.1 .. 0.6", "settings: {coverage: 95%}\n")]
    [InlineData("0 .. 0.6", "settings:\n  max-ppm: 10\n")]
    public async Task AStatisticalAllocation_PassesOnceApplied(string limits, string settings)
    {
        string text = "inputs:\n  a: 10.3 ±0.1\n  b: {value: 10 ±0.1, distribution: uniform}\n"
            + $"results:\n  gap: {{formula: a - b, limits: {limits}}}\n{settings}";
        var (_, proposal) = await Call(
            "POST", "/api/table/allocate", new { name = "s.yaml", text, method = "proportional", basis = "statistical" });
        var (_, applied) = await Call("POST", "/api/analyze", new { name = "s.yaml", text = (string)proposal["text"]! });
        Assert.Equal(("pass", "pass"), ((string?)proposal["json"]!["verdict"], (string?)applied["json"]!["verdict"]));
        Assert.True((double)applied["json"]!["results"]!["gap"]!["worstCase"]!["min"]! < 0.1);
    }

    [Theory]
    [InlineData("sub/gap.yaml", 200)]
    [InlineData("../door/sub/gap.yaml", 200)]
    [InlineData("../outside.yaml", 422)]
    [InlineData("link.yaml", 422)]
    [InlineData("up/outside.yaml", 422)]
    [InlineData("../door-too/gap.yaml", 422)]
    public async Task AFolderServedThroughALink_GivesItsOwnFilesAndNoOthers(string name, int status)
    {
        Directory.CreateSymbolicLink(scratch["door"], "served");
        Directory.CreateDirectory(scratch["door-too"]);
        scratch.Write("door-too/gap.yaml", Gap);
        await using var linked = await ServeCommand.Start(scratch["door"], port: 0);
        foreach (string path in (string[])[name, Path.Combine(scratch["door"], name)])
        {
            var import = new { name = "s.yaml", text = $"import: '{path}'\n{Gap}" };
            Assert.Equal(status, (await Call("POST", $"{linked.Address}/api/analyze", import)).Status);
            var save = new { name = path, text = Gap, force = true };
            Assert.Equal(status, (await Call("PUT", $"{linked.Address}/api/file", save)).Status);
        }
    }

    [Fact]
    public async Task Stamps_AreOnlyOfTheFoldersFiles()
    {
        var (_, stamps) = await Call("POST", "/api/stamps", new { names = (string[])["sub/gap.yaml", "none.yaml"] });
        Assert.NotEqual("", (string?)stamps["sub/gap.yaml"]);
        Assert.Equal("", (string?)stamps["none.yaml"]);
        Assert.Equal(422, (await Call("POST", "/api/stamps", new { names = (string[])["link.yaml"] })).Status);
    }

    [Fact]
    public void BusyPort_IsNamed() => Assert.Contains(
        "is in use",
        Ran.Nonius("serve", scratch["served"], "--port", $"{client.BaseAddress!.Port}").Error,
        StringComparison.Ordinal);

    private async Task<(int Status, JsonNode Answer)> Call(string method, string path, object? body = null)
    {
        using var request = new HttpRequestMessage(new(method), path)
        {
            Content = body is null ? null : JsonContent.Create(body),
        };
        using var response = await client.SendAsync(request);
        return ((int)response.StatusCode, JsonNode.Parse(await response.Content.ReadAsStringAsync())!);
    }
}
