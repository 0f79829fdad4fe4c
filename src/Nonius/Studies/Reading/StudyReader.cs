using Nonius.Diagnostics;
using Nonius.Formulas;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Studies.Definitions;
using Nonius.Yaml;

namespace Nonius.Studies.Reading;

/// <summary>Reads a study's tree into its definition. A part that is refused is noted and left out.</summary>
internal sealed class StudyReader(ProblemList problems, StudyFiles files)
{
    public const int MostInputs = 10_000;

    private const string NameHint = "Rename one of them: each input, result and unknown needs a name of its own.";

    private readonly HashSet<string> names = [];
    private readonly List<Problem> warnings = [];
    private readonly List<OpenInput> openInputs = [];
    private readonly Dictionary<string, Demands> demands = [];
    private readonly Dictionary<string, Naming> namings = [];
    private readonly OperationCount operations = new();
    private bool commaIsDecimal;
    private Unit? studyUnit;

    private static readonly string[] PlainInputKeys =
        ["value", "unit", "description", .. Scatter.Keys, "data", "absolute", .. Process.Keys];

    private static readonly string[] PlainResultKeys = ["formula", "unit", "description", "limits"];

    public static IReadOnlyList<string> StudyKeys { get; } =
    [
        "title", "description", "unit", "inputs", "results", "correlations", "settings", "sweep", "unknowns", "equations",
        "import", "source", "example", "plots", "doubts",
    ];

    public static IReadOnlyList<string> InputKeys { get; } =
        [.. PlainInputKeys, "optional", "default", .. Demands.Keys, .. Naming.Keys];

    public static IReadOnlyList<string> ResultKeys { get; } = [.. PlainResultKeys, "hidden", .. Demands.Keys];

    /// <summary>Reads a study's text. What is wrong with its parts is noted.</summary>
    public static StudyDefinition Read(SourceText source, StudyFiles files, ProblemList problems) =>
        new StudyReader(problems, files).Read(
            new YamlReader(source, problems) { OnSectionEntry = RefuseTooManyInputs }.Read(), source.Name);

    /// <summary>Reads a study's text, or refuses it.</summary>
    public static StudyDefinition ReadWhole(SourceText source, StudyFiles files)
    {
        var problems = new ProblemList();
        var definition = Read(source, files, problems);
        problems.ThrowIfAny();
        return definition;
    }

    private static void RefuseTooManyInputs(string section, Excerpt name, int count)
    {
        if (section == "inputs" && count > MostInputs)
            throw name.Refuse("This study is over the limit of 10,000 inputs.", "Split it, or merge links that repeat.");
    }

    private static List<Problem> ReadDoubts(Node? list) =>
    [
        .. (list?.AsList("- The sign of the spacer is a guess.") ?? []).Select(line => line.AsText("a doubt")).Select(text =>
            Problem.Doubt(
                DoubtKind.Recorded, text.Text, "Settle it in this study, then delete its line under 'doubts'.", text.Place)),
    ];

    private StudyDefinition Read(Node root, string source)
    {
        if (root is not Mapping)
        {
            throw root.Slipped() ?? new InputException(
                root.IsBlank ? "This file is empty." : "This file is not a study.",
                root.Place,
                "A study has 'inputs:' and 'results:'; 'nonius new study.yaml' writes one to start from.");
        }

        var fields = new Fields(root, StudyKeys, problems);
        warnings.AddRange(problems.Try(() => ReadDoubts(fields["doubts"])) ?? []);
        var misplaced = new MisplacedKeys([fields["results"], fields["equations"]], problems);
        var inputs = Declare(fields["inputs"], "housing: 40 +0.16");
        var results = Declare(fields["results"], "play: housing - bearing");
        var unknowns = Declare(fields["unknowns"], MechanismReader.UnknownExample);
        var sweep = DeclareSweep(fields["sweep"], inputs);
        if (inputs.Count > MostInputs)
            RefuseTooManyInputs("inputs", inputs[MostInputs].Name, inputs.Count);

        var firstResult = results.FirstOrDefault().Name;
        inputs.RemoveAll(input => misplaced.Notes(input.Name, "input", PlainInputKeys));
        results.RemoveAll(result => result.Name != firstResult && misplaced.Notes(result.Name, "result", PlainResultKeys));

        if (results.Count == 0 && problems.Count == 0)
        {
            var place = fields["results"]?.Place ?? root.Place;
            problems.Add("This study has no results.", place, "Add 'results:' with a line such as 'gap: a - b'.");
        }

        commaIsDecimal = inputs.Concat(results).SelectMany(entry => TypedNumbers(entry.Node)).Any(NumberReader.ShowsDecimalComma);
        studyUnit = fields["unit"] is null ? Unit.One : fields.Read("unit", UnitParser.Parse);
        HashSet<string> inputNames = [.. inputs.Select(input => input.Name.Text)];
        var mechanism = new MechanismReader(names, studyUnit ?? Unit.One, commaIsDecimal, operations, problems);
        var definition = new StudyDefinition(source, ReadEach(inputs, ReadInput), ReadEach(results, ReadResult))
        {
            Title = fields.Text("title"),
            Description = fields.Text("description"),
            Settings = ReadSettings(fields["settings"]),
            Correlations = CorrelationDefinition.ReadAll(fields["correlations"], inputNames, names, problems),
            OpenInputs = openInputs,
            Demands = demands,
            Namings = namings,
            Plots = PlotDefinition.ReadAll(fields["plots"], mechanism, inputNames, names, problems),
            Sweep = sweep is var (name, range) ? problems.Try(() => mechanism.ReadSweep(name, range)) : null,
            Unknowns = ReadEach(unknowns, (name, guess) => problems.Try(() => mechanism.ReadUnknown(name, guess))),
            Equations = mechanism.ReadEquations(fields["equations"], unknowns),
            Reference = fields.Text("source"),
            Example = fields["example"] is { } example ? Example.Read(example, problems) : null,
            Names = names,
            Warnings = warnings,
        };

        // Without the study's unit, every other check would only add noise.
        if (studyUnit is null)
            problems.ThrowIfAny();
        return ModelFinder.Link(definition with { Unit = studyUnit! }, fields["import"], files, problems);
    }

    private static IEnumerable<string> TypedNumbers(Node node) => node switch
    {
        Scalar scalar when !scalar.Text.Text.Contains('(', StringComparison.Ordinal) => [scalar.Text.Text],
        Mapping mapping =>
            mapping.Entries.Where(e => e.Key.Text is not ("formula" or "description" or "data" or "default"))
                .SelectMany(e => TypedNumbers(e.Value)),
        _ => [],
    };

    private List<(Excerpt Name, Node Node)> Declare(Node? section, string example)
    {
        List<(Excerpt, Node)> declared = [];
        foreach (var (name, node) in problems.Try(() => section?.AsEntries(example)) ?? [])
        {
            if (name.Text.Length == 0)
                problems.Add("This line has no name before its colon.", name.Place, $"Write it like '{example}'.");
            else if (names.Add(name.Text))
                declared.Add((name, node));
            else
                problems.Add($"{Wording.Quote(name.Text)} names two things.", name.Place, NameHint);
        }

        return declared;
    }

    // The variable may be an input too, whose tolerance then travels with it.
    private (Excerpt Name, Node Range)? DeclareSweep(Node? section, List<(Excerpt Name, Node Node)> inputs)
    {
        if (problems.Try(() => section?.AsEntries(MechanismReader.SweepExample)) is not [var (name, range), ..] entries)
            return null;

        names.UnionWith(entries.Skip(1).Select(other => other.Key.Text));
        foreach (var (other, _) in entries.Skip(1))
            problems.Add("Only one variable can travel.", other.Place, "Make this one an input, or a formula of the first.");
        if (!names.Add(name.Text) && !inputs.Exists(input => input.Name.Text == name.Text))
            problems.Add($"{Wording.Quote(name.Text)} names two things.", name.Place, NameHint);
        return (name, range);
    }

    private List<T> ReadEach<T>(List<(Excerpt Name, Node Node)> entries, Func<Excerpt, Node, T?> read)
    {
        List<T> sound = [];
        foreach (var (name, node) in entries)
        {
            int before = problems.Count;
            if (read(name, node) is { } definition && problems.Count == before)
                sound.Add(definition);
            if (operations.IsOver)
                problems.ThrowIfAny();
        }

        return sound;
    }

    private InputDefinition? ReadInput(Excerpt name, Node node)
    {
        int before = problems.Count;
        var fields = new Fields(node, InputKeys, problems, ForeignKeys.OfInput);
        var unit = fields.Read("unit", UnitParser.Parse);
        var scatter = Scatter.Read(fields, commaIsDecimal, problems);
        var (description, isAbsolute) = (fields.Text("description"), fields.Flag("absolute"));
        var process = Process.Read(fields, commaIsDecimal, problems);
        NoteDemands(name, fields);
        var naming = Naming.Read(fields, problems);
        if (naming is not null)
            namings[name.Text] = naming;
        if (fields["value"] is null && fields["data"] is null)
        {
            var open = new OpenInput(name, unit, scatter)
            {
                Description = description,
                IsAbsolute = isAbsolute,
                Process = process,
                IsOptional = fields.Flag("optional"),
                Default = fields.Read("default", ReadFormula),
            };
            if (problems.Count == before)
                openInputs.Add(open);
            return null;
        }

        if ((fields["optional"] ?? fields["default"]) is { } needless)
            problems.Add("This input has a value, which is its default.", needless.Place, "Remove this key, or the value.");
        var data = fields.Read("data", text => Measurements.Read(text, files, warnings), "Write it like parts.csv#bore.");
        var input = fields.Read(
            "value",
            text => new InputDefinition(name, text, InputDefinition.ParseValue(Spelt(text), unit, commaIsDecimal), unit, scatter),
            "Write it like 20 ±0.03, or limits like 9.9 .. 10.1.");
        if (fields["value"] is null && data is not null)
        {
            bool takesStudyUnit = !isAbsolute && studyUnit is { IsOne: false } && data.Unit?.ConvertsTo(studyUnit) == true;
            input = new InputDefinition(name, data.Source, data.Mean, unit ?? (takesStudyUnit ? studyUnit : null), scatter);
        }

        return input is null
            ? null
            : input with { Description = description, IsAbsolute = isAbsolute, Data = data, Process = process };

        Excerpt Spelt(Excerpt text) => (naming ?? Lookup.Infer(name, text))?.Spell(text, warnings) ?? text;
    }

    private ResultDefinition? ReadResult(Excerpt name, Node node)
    {
        int before = problems.Count;
        var fields = new Fields(node, ResultKeys, problems, ForeignKeys.OfResult);
        if (fields["formula"] is null && problems.Count == before)
        {
            problems.Add(
                $"The result {Wording.Quote(name.Text)} has no formula.", name.Place, "Add a line such as 'formula: a - b'.");
        }

        var formula = fields.Read("formula", ReadFormula);
        var unit = fields.Read("unit", UnitParser.Parse);
        var limits = fields.Read(
            "limits", text => DrawnLimits.Parse(text, commaIsDecimal), "Write them like 4.3 .. 4.9, or \">= 0\".");
        if (limits is { IsStrict: true })
            warnings.Add(new("Limits include their ends, so a result on this one passes.", limits.Place, "Write >= or <=."));
        NoteDemands(name, fields);
        return formula is null
            ? null
            : new ResultDefinition(name, formula, unit, limits, fields.Text("description")) { IsHidden = fields.Flag("hidden") };
    }

    private Formula ReadFormula(Excerpt text) => FormulaParser.Parse(text, names.Contains, operations);

    private void NoteDemands(Excerpt name, Fields fields)
    {
        if (Demands.Read(fields, commaIsDecimal) is { } read)
            demands[name.Text] = read;
    }

    private AnalysisSettings ReadSettings(Node? node)
    {
        var settings = new AnalysisSettings();
        if (problems.Try(() => node?.AsEntries("trials: 1e7")) is not [_, ..])
            return settings;

        var fields = new Fields(node!, [.. Setting.InStudies.Select(setting => setting.Key)], problems);
        foreach (var setting in Setting.InStudies)
            settings = fields.Read(setting.Key, text => setting.Apply(settings, text)) ?? settings;
        return settings;
    }
}
