using System.CommandLine;
using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Files;
using Nonius.Reports;
using Nonius.Reports.Documents;

namespace Nonius.Cli.Commands;

internal sealed class NewCommand : ReportingCommand
{
    private const string Folder = "templates/", Default = "stack", PlansStudy = "end-play";

    // The templates that are no studies: the file behind each, and how it is run.
    private static readonly Dictionary<string, (string File, string Command)> Others = new()
    {
        ["balance"] = ("balance", "balance"),
        ["plan"] = ("reducer-plan", "plan"),
        ["solder"] = ("wave-soldering", "solder"),
        ["solder-rules"] = ("solder-rules", "solder FILE --rules"),
        ["supply"] = ("anode-supply", "supply"),
    };

    private readonly Argument<string[]> words = new("[TEMPLATE] FILE")
    {
        Description =
            $"The file to write. The template is {Default}, or one of: {string.Join(", ", Templates.Except([Default]))}.",
        Arity = new ArgumentArity(1, 2),
    };

    private readonly Option<bool> force = Flag.Switch("--force", "Replace the file if it exists.");

    public NewCommand(Shell shell)
        : base(shell, "new", "Write a commented study, or another file, to start from.", "study.yaml")
    {
        Add(words);
        AddFlags(force);

        // Every command takes these, but here they are of no use.
        foreach (var flag in Options.Where(flag => flag.Name is "--report" or "--check" or "--strict"))
            flag.Hidden = true;
    }

    public static IReadOnlyList<string> Templates =>
        [
            .. typeof(NewCommand).Assembly.GetManifestResourceNames()
                .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
                .Select(name => NameOf(name[Folder.Length..]))
                .Order(StringComparer.Ordinal),
        ];

    public static string CommandFor(string template) => Others.GetValueOrDefault(template).Command ?? "analyze";

    protected override IEnumerable<string> Inputs(ParseResult parsed) => [];

    protected override Outcome Run(ParseResult parsed)
    {
        string[] given = parsed.GetRequiredValue(words);
        var (template, file) = (given.Length == 2 ? given[0] : Default, given[^1]);
        template = NameOf(template);
        if (!Templates.Contains(template))
        {
            throw new InputException(
                $"There is no template {Wording.Quote(template)}.",
                hint: Templates.Contains(file) ? $"The template comes first: nonius new {file} {template}"
                    : Wording.DidYouMean(template, Templates) ?? $"Use one of: {string.Join(", ", Templates)}.");
        }

        if (given.Length == 1 && Templates.Contains(file))
            throw new InputException(
                $"'{file}' is a template; the file's name is missing.", hint: $"Write: nonius new {file} {file}.yaml");

        var target = Excerpt.Of(file, "FILE");
        OutputFile.CheckFormat(target, ".yaml");
        OutputFile.CheckNew(target, parsed.GetValue(force));
        Write(target, TextOf(Others.GetValueOrDefault(template).File ?? template));

        // The plan's check points at a study.
        string study = Path.Combine(Path.GetDirectoryName(file) ?? "", $"{PlansStudy}.yaml");
        bool addsStudy = template == "plan" && !Paths.Exists(study);
        if (addsStudy)
            Write(Excerpt.Of(study), TextOf(PlansStudy));

        var next = new Paragraph($"Edit it, then run: nonius {CommandFor(template)} {file}");
        return new Outcome(
            () => new Report(addsStudy ? $"Wrote {file} and {study}" : $"Wrote {file}", "", [new Section("", [next])]),
            () => new JsonObject { ["file"] = file, ["template"] = template },
            []);
    }

    public static string TextOf(string template = Default)
    {
        using var text = new StreamReader(typeof(NewCommand).Assembly.GetManifestResourceStream(Folder + template)!);
        return text.ReadToEnd();
    }

    private static string NameOf(string file) => Others.FirstOrDefault(other => other.Value.File == file).Key ?? file;
}
