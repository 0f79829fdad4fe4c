using System.CommandLine;
using Nonius.Analysis;
using Nonius.Diagnostics;
using Nonius.Files;
using Nonius.Models;
using Nonius.Stacks;
using Nonius.Studies;
using Nonius.Studies.Reading;

namespace Nonius.Cli.Commands;

/// <summary>The file, overrides and settings of a command that works on a study, or on a stack in a table.</summary>
internal sealed class StudyOptions
{
    private readonly Argument<string> file = new("FILE") { Description = "A study, or a stack in a CSV file or a workbook." };

    private readonly Argument<string[]> overrides = new("name=value")
    {
        Description = "Another value for an input, such as \"ring=5 -0.05\".",
    };

    private readonly Dictionary<Setting, Option> settings = Setting.InStudies.Append(Setting.Threads).ToDictionary(
        setting => setting,
        Option (setting) => setting.Placeholder is null
            ? Flag.Switch($"--{setting.Key}", setting.Help)
            : Flag.Optional($"--{setting.Key}", setting.Placeholder, setting.Help));

    private readonly StackOptions? table;

    /// <param name="command">Gets the arguments and flags.</param>
    /// <param name="insteadOfFile">What names the study, where the command reads no file.</param>
    /// <param name="simulates">If not, the settings are still accepted, so that one set of flags serves each command.</param>
    public StudyOptions(NoniusCommand command, Argument? insteadOfFile = null, bool simulates = true)
    {
        command.Add(insteadOfFile ?? file);
        command.Add(overrides);
        if (insteadOfFile is null)
            table = new StackOptions(command);
        else
            overrides.Description = "The value of an input, such as \"d=1.5 -0.03\".";
        foreach (var flag in settings.Values)
        {
            flag.Hidden = !simulates;
            command.AddFlags(FlagGroup.Settings, flag);
        }
    }

    /// <summary>The study with its overrides and, if the file is a table, how that was read.</summary>
    public (Study Study, StackReading? Stack) Load(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        if (table!.Read(path, parsed) is { } stack)
            return (stack.Study.With(Overrides(parsed)), stack);

        // A file's name that lacks its extension is not taken for the model of that name.
        if (!Paths.Exists(path) && Paths.Exists($"{path}.yaml"))
            throw new InputException($"Cannot read '{path}': there is no such file.", hint: $"Did you mean '{path}.yaml'?");
        return !Paths.Exists(path) && Catalogue.Find(path) is { } model
            ? (Study.Of(ModelFinder.BuiltIn(model), Overrides(parsed)), null)
            : (Study.Load(path, Overrides(parsed)), null);
    }

    /// <summary>The flags given that a study file could hold as settings.</summary>
    public List<(string Key, string Value)> TypedSettings(ParseResult parsed) =>
    [
        .. Setting.InStudies.Where(setting => Typed(parsed, setting) is not null)
            .Select(setting => (setting.Key, Typed(parsed, setting)!.Text)),
    ];

    public string[] Words(ParseResult parsed) => parsed.GetValue(overrides) ?? [];

    public List<(Excerpt Name, Excerpt Value)> Overrides(ParseResult parsed) => Overrides(Words(parsed));

    public static List<(Excerpt Name, Excerpt Value)> Overrides(string[] words)
    {
        List<(Excerpt Name, Excerpt Value)> values = [];
        for (int i = 0; i < words.Length; i++)
        {
            var word = Excerpt.Of(words[i], "command line");
            int equals = word.Text.IndexOf('=', StringComparison.Ordinal);
            if (equals <= 0)
            {
                string whole = i == 0 ? "ring=5 -0.05" : Wording.Clip($"{words[i - 1]} {words[i]}");
                throw word.Refuse(
                    "Expected name=value.",
                    Paths.Exists(word.Text) ? "Give one file at a time." : $"Put quotes round a value with spaces: \"{whole}\".");
            }

            values.Add((word.Slice(0, word.Text[..equals].TrimEnd().Length), word.Slice(equals + 1)));
        }

        return values;
    }

    public AnalysisSettings Settings(ParseResult parsed, AnalysisSettings defaults)
    {
        var problems = new ProblemList();
        foreach (var setting in settings.Keys)
            defaults = Typed(parsed, setting) is { } text
                ? problems.Try(() => setting.Apply(defaults, text)) ?? defaults
                : defaults;
        problems.ThrowIfAny();
        return defaults;
    }

    public StudyAnalysis Analyse(Study study, ParseResult parsed, Shell shell, AnalysisSettings? defaults = null)
    {
        using var progress = new ProgressBar(shell, "Simulating");
        return StudyAnalysis.Of(study, Settings(parsed, defaults ?? study.Settings), progress, shell.Cancellation);
    }

    private Excerpt? Typed(ParseResult parsed, Setting setting) => settings[setting] switch
    {
        Option<string> option => parsed.Text(option),
        Option<bool> on when parsed.GetResult(on) is { Implicit: false } =>
            Excerpt.Of(parsed.GetValue(on) ? "true" : "false", on.Name),
        _ => null,
    };
}
