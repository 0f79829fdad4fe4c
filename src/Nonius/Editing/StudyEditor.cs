using System.Globalization;
using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Formulas;
using Nonius.Stacks;
using Nonius.Studies;
using Nonius.Studies.Definitions;
using Nonius.Studies.Reading;
using Nonius.Yaml;

namespace Nonius.Editing;

/// <summary>The changes that a table makes to a study's text. After a refusal, start again from the old text.</summary>
/// <param name="name">The name that problems give as their source.</param>
/// <param name="text">The study, which may have problems so long as it is YAML.</param>
/// <param name="folder">Where the files that it names are sought.</param>
internal sealed class StudyEditor(string name, string text, string folder = "")
{
    public const string Inputs = "inputs", Results = "results";

    public YamlEditor Yaml { get; } = new(name, text);

    /// <summary>What the user should know about the changes made.</summary>
    public List<Problem> Notes { get; } = [];

    /// <summary>The result that new links join, where several are chains. By default, the first.</summary>
    public string? ChosenChain { get; init; }

    public PlainChain? Chain => Chains() is var all ? all.Find(one => one.Result == ChosenChain) ?? all.FirstOrDefault() : null;

    public HashSet<string> Names => [.. ((string[])[Inputs, Results, "unknowns", "sweep"]).SelectMany(KeysOf)];

    public List<PlainChain> Chains()
    {
        HashSet<string> inputs = [.. KeysOf(Inputs)];
        return [.. KeysOf(Results).Select(result => PlainChain.Read(result, FormulaOf(result), inputs)).OfType<PlainChain>()];
    }

    public string FormulaOf(string result) => Yaml.TextAt(Results, result) ?? Yaml.TextAt(Results, result, "formula") ?? "";

    /// <summary>The parts that can be read; what is wrong with the others is noted.</summary>
    public StudyDefinition Define(ProblemList problems) =>
        StudyReader.Read(Yaml.Root.Place.Text, new StudyFiles(folder), problems);

    public Study Compile()
    {
        var problems = new ProblemList();
        return Study.Of(Define(problems), [], problems);
    }

    /// <summary>Sets one key of an input or a result. Null takes the key away.</summary>
    public void Set(string section, string row, string key, string? value)
    {
        string first = section == Inputs ? "value" : "formula";
        if (Row(section, row) is not Scalar alone)
        {
            if (value is null)
                Yaml.Remove([section, row, key]);
            else
                Yaml.Set([section, row, key], value);
        }
        else if (value is not null)
        {
            Yaml.Set(
                [section, row], key == first ? (JsonNode)value : new JsonObject { [first] = alone.Text.Text, [key] = value });
        }
    }

    /// <summary>Makes a link add to the chain (1), subtract from it (−1) or leave it (0). It keeps any factor.</summary>
    /// <param name="link">An input's name.</param>
    /// <param name="sign">1, −1 or 0.</param>
    /// <param name="factor">For a link that is not in the chain now.</param>
    public void Direct(string link, int sign, double factor = 1)
    {
        _ = Row(Inputs, link);
        var chain = Chain ?? throw new InputException("No result is a plain chain.", hint: "Change the formula instead.");
        if (sign == 0)
            chain.Factors.Remove(link);
        else
            chain.Factors[link] = Math.Sign(sign) * Math.Abs(chain.Factors.GetValueOrDefault(link, factor));
        Set(Results, chain.Result, "formula", chain.Formula);
    }

    public void Add(string link, string size, int sign)
    {
        CheckIsFree(link);
        Join(new JsonObject { [link] = size }, (sign < 0 ? "-" : "") + FormulaParser.Spell(link));
    }

    /// <summary>Adds inputs, and their sum to the chain. Gives the result that they joined, if any.</summary>
    public string? Join(JsonObject inputs, string sum)
    {
        var chain = Chain;
        Yaml.Append([Inputs], inputs);
        if (chain is not null)
        {
            string joined = chain.Factors.Count == 0 ? sum
                : $"{FormulaOf(chain.Result).Trim()} {(sum[0] == '-' ? "- " + sum[1..] : "+ " + sum)}";
            Set(Results, chain.Result, "formula", joined);
            return chain.Result;
        }

        if (Yaml.Entries(Results).Count > 0)
        {
            Notes.Add(new("No result is a plain chain, so what you added is in no formula yet.", hint: $"Use it as {sum}."));
            return null;
        }

        string result = Unused(StackReader.ResultName, Names);
        Yaml.Append([Results], new JsonObject { [result] = sum });
        return result;
    }

    public static string Unused(string wanted, HashSet<string> taken) => Enumerable.Range(1, taken.Count + 1)
        .Select(n => n == 1 ? wanted : string.Create(CultureInfo.InvariantCulture, $"{wanted}_{n}"))
        .First(one => !taken.Contains(one));

    public void Remove(string link) => KeepingItSound("removed", () =>
    {
        _ = Row(Inputs, link);
        foreach (var chain in Chains().Where(chain => chain.Factors.Remove(link)))
            Set(Results, chain.Result, "formula", chain.Formula);
        if (Uses(link) is [var (path, _), ..])
        {
            throw new InputException(
                $"{Wording.Quote(link)} is still used in {Wording.Quote(path[0] == Results ? path[1] : path[0])}.",
                hint: "Take it out of that formula first.");
        }

        Yaml.Remove([Inputs, link]);
    }, mayEmptyChain: true);

    public void Rename(string section, string from, string to) => KeepingItSound("renamed", () =>
    {
        _ = Row(section, from);
        if (from == to)
            return;

        CheckIsFree(to);
        foreach (var (path, formula) in Uses(from))
        {
            string renamed = formula.Names.Where(use => use.Text == from).OrderByDescending(use => use.Start).Aggregate(
                formula.Source.Text, (before, use) => before[..use.Start] + FormulaParser.Spell(to) + before[use.End..]);
            Yaml.Set(path, renamed.Trim());
        }

        foreach (string[] path in ScalarsUnder("correlations").Concat(ScalarsUnder("plots")).ToList())
        {
            if (Yaml.TextAt(path) == from && path is not ["correlations", _, "2"])
                Yaml.Set(path, to);
        }

        foreach (string holder in ((string[])[section, "sweep"]).Where(holder => Yaml.Find(holder, from) is not null))
            Yaml.Rename([holder, from], to);
    }, mayEmptyChain: false);

    /// <summary>Whether an input of this name would take the place of a constant that a formula uses, such as pi.</summary>
    public bool WouldHideConstant(string wanted) => FormulaCompiler.IsConstant(wanted) && Uses(wanted).Count > 0;

    private IEnumerable<string> KeysOf(string section) => Yaml.Entries(section).Select(entry => entry.Key.Text);

    private Node Row(string section, string row) =>
        Yaml.Find(section, row) ?? throw new InputException($"The study's {section} have no {Wording.Quote(row)}.");

    private void CheckIsFree(string wanted)
    {
        if (wanted.Length == 0)
            throw new InputException("A name is needed.", hint: "Any will do, such as housing.");
        if (Names.Contains(wanted) || WouldHideConstant(wanted))
            throw new InputException($"The name {Wording.Quote(wanted)} is in use.", hint: "Choose another.");
    }

    // A name may also stand where the table does not follow it, as in an example.
    private void KeepingItSound(string done, Action change, bool mayEmptyChain)
    {
        bool wasSound = new ProblemList().Try(Compile) is not null;
        change();
        try
        {
            if (wasSound && !(mayEmptyChain && Chains().Exists(chain => chain.Factors.Count == 0)))
                Compile();
        }
        catch (InputException refusal)
        {
            throw new InputException(
                $"It cannot be {done} here, as the study would break: {refusal.Problems[0].Message}", hint: "Do it in the text.");
        }
    }

    private List<(string[] Path, Formula Formula)> Uses(string used)
    {
        var names = Names;
        var paths = ScalarsUnder(Results).Where(path => path is [_, _] or [_, _, "formula"])
            .Concat(ScalarsUnder(Inputs).Where(path => path is [_, _, "default"]))
            .Concat(ScalarsUnder("unknowns")).Concat(ScalarsUnder("equations"));
        List<(string[], Formula)> uses = [];
        foreach (string[] path in paths)
        {
            var source = Excerpt.Of(Yaml.TextAt(path)!);
            var formula = new ProblemList().Try(() => path[0] == "equations"
                ? FormulaParser.ParseEquation(source, names.Contains)
                : FormulaParser.Parse(source, names.Contains));
            if (formula is null && path[0] != "unknowns" && source.Text.Contains(used, StringComparison.Ordinal))
                throw new InputException($"The formula {Wording.Quote(source.Text)} cannot be read.", hint: "Correct it first.");
            if (formula is not null && formula.Names.Any(use => use.Text == used))
                uses.Add((path, formula));
        }

        return uses;
    }

    private IEnumerable<string[]> ScalarsUnder(string section) => Scalars([section], Yaml.Find(section));

    private static IEnumerable<string[]> Scalars(string[] path, Node? node) => node switch
    {
        Mapping mapping => mapping.Entries.SelectMany(entry => Scalars([.. path, entry.Key.Text], entry.Value)),
        Sequence list => list.Items.SelectMany((item, i) => Scalars([.. path, i.ToString(CultureInfo.InvariantCulture)], item)),
        Scalar => [path],
        _ => [],
    };
}
