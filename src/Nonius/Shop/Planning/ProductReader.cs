using Nonius.Diagnostics;
using Nonius.Tables;
using Nonius.Yaml;

namespace Nonius.Shop.Planning;

/// <summary>Reads a product file. The file itself is the topmost unit.</summary>
internal sealed class ProductReader(Requirements requirements, ProblemList problems)
{
    private const int MostBytes = 20_000_000;

    private static readonly string[]
        ProductKeys = ["title", "number", "takt", "base", "parts", "joins", "manufacturability"],
        PartKeys = ["quantity", "number", "kind", "unified", "fastener", "base", "parts", "joins"],
        CheckKeys = ["name", "time", "tools", "steps", "limits", "study", "result"],
        JoinKeys = ["fits", "after", "group", "defects", "check", .. CheckKeys[1..], .. Requirements.CompensationKeys];

    /// <summary>Reads YAML, or an indented parts list. What is wrong with its parts is noted.</summary>
    public static Product Read(string path, TableOptions table, ProblemList problems, CancellationToken cancellation)
    {
        if (TableFile.IsTable(path))
            return new PartsListReader(TableFile.Read(path), table, problems).Read();
        if (table.Sheet is not null || !table.Columns.IsEmpty)
            throw new InputException($"'{path}' is no table, so it has no sheets or columns.", hint: "Leave out that flag.");

        var (root, assumption) = YamlFile.Read(path, "plan", problems, MostBytes);
        var requirements = new Requirements(Path.GetDirectoryName(path) ?? "", problems, cancellation);
        var fields = new Fields(root, ProductKeys, problems);
        string title = fields.Text("title") is { Length: > 0 } given ? given : Path.GetFileNameWithoutExtension(path);
        var product = new Item(new Excerpt(title, fields["title"]?.Place ?? root.Place)) { Number = fields.Text("number") };
        new ProductReader(requirements, problems).Fill(product, fields);
        if (fields["parts"] is null)
            problems.Add("The product has no parts.", product.Place, "List them under 'parts'; 'nonius new plan' shows how.");

        return new Product(path, product, [.. assumption is null ? [] : (Problem[])[assumption], .. requirements.Warnings])
        {
            Takt = fields.Read<double?>("takt", text => ProductValues.Takt(text)),
            Rating = fields["manufacturability"] is { } rating ? Rating.Read(rating, problems) : null,
            Files = requirements.Files,
        };
    }

    private void Fill(Item unit, Fields fields)
    {
        unit.Members.AddRange(Entries(fields["parts"], "Housing: {number: R-101}").Select(part => Part(part.Key, part.Value)));
        unit.Joins.AddRange(Entries(fields["joins"], "Press in: {fits: Bearing}").Select(join => Join(join.Key, join.Value)));
        unit.Base = fields.Read("base", text => text);
        if (!unit.IsUnit && (fields["parts"] ?? fields["joins"] ?? fields["base"]) is not null)
            problems.Add($"The unit {Wording.Quote(unit.Name)} has no parts.", unit.Place, "List them by name under 'parts'.");
    }

    private Item Part(Excerpt name, Node node)
    {
        var fields = FieldsOf(node, PartKeys);
        var kind = fields.Read("kind", text => ProductValues.Word<PartKind>(text, "kind"));
        var (quantity, measure) = fields.Read<(double, string)?>("quantity", text => ProductValues.Quantity(text, kind))
            ?? (1, "");
        var item = new Item(name)
        {
            Number = fields.Text("number"),
            Quantity = quantity,
            Measure = measure,
            Kind = kind,
            IsUnified = fields.Flag("unified"),
            IsFastener = fields.Flag("fastener"),
        };
        Fill(item, fields);
        return item;
    }

    private Join Join(Excerpt name, Node node)
    {
        var fields = FieldsOf(node, JoinKeys);
        var group = fields.Read("group", text => ProductValues.Word<WorkGroup>(text, "group"));
        return Work(name, group, fields) with
        {
            Fits = fields["fits"] is Mapping counted
                ? [.. counted.Entries.Select(entry => (entry.Key, Count(entry.Value)))]
                : [.. Texts(fields["fits"]).Select(part => (part, (double?)null))],
            After = Texts(fields["after"]),
            Defects = fields.Read("defects", text => ProductValues.Share(text)),
            Check = fields["check"] is { } check ? Check(name, FieldsOf(check, CheckKeys)) : null,
        };
    }

    private double? Count(Node node) =>
        node.IsBlank ? null : problems.Try<double?>(() => ProductValues.Positive(node.AsText("a count")));

    private Join Check(Excerpt join, Fields fields) => Work(
        new Excerpt(fields.Text("name") is { Length: > 0 } name ? name : $"Check: {join.Text}", fields.Place),
        WorkGroup.Checking,
        fields);

    private Join Work(Excerpt name, WorkGroup group, Fields fields) => new(name, group)
    {
        Minutes = fields.Read<double?>("time", text => ProductValues.Minutes(text)),
        Tools = [.. Texts(fields["tools"]).Select(tool => tool.Text)],
        Steps = [.. Texts(fields["steps"]).Select(step => step.Text)],
        Requirement = problems.Try(() => requirements.Read(fields, group)),
    };

    private Fields FieldsOf(Node node, string[] keys) => new(node.IsBlank ? new Mapping(node.Place, []) : node, keys, problems);

    private IReadOnlyList<(Excerpt Key, Node Value)> Entries(Node? node, string example) =>
        problems.Try(() => node?.AsEntries(example)) ?? [];

    // One text stands for a list of one.
    private List<Excerpt> Texts(Node? node) => node is null ? [] :
    [
        .. (node is Sequence list ? list.Items : [node]).Where(item => !item.IsBlank)
            .Select(item => item is Scalar scalar ? scalar.Text : problems.Try(() => item.AsText("text"))).OfType<Excerpt>(),
    ];
}
