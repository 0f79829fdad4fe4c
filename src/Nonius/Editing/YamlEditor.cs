using System.Globalization;
using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Yaml;

namespace Nonius.Editing;

/// <summary>
/// Changes a YAML text in place, so that comments, order and layout stay. Each change is also made to a plain copy of the tree,
/// and is refused unless the new text reads as that copy. A path is keys, or positions in lists.
/// </summary>
internal sealed class YamlEditor
{
    private readonly string name;

    public YamlEditor(string name, string text)
    {
        this.name = name;
        Root = Read(text.Replace("\r\n", "\n", StringComparison.Ordinal));
        if (Root is not Mapping && !Root.IsBlank)
            throw Root.Slipped() ?? new InputException("This text is not a study.", Root.Place, "It needs inputs and results.");
    }

    public Node Root { get; private set; }

    public string Text => Root.Place.Text.Text;

    public Node? Find(params string[] path) => path.Aggregate((Node?)Root, (node, step) => node switch
    {
        Mapping => node.Under(step),
        Sequence list when int.TryParse(step, CultureInfo.InvariantCulture, out int i) => list.Items.ElementAtOrDefault(i),
        _ => null,
    });

    public string? TextAt(params string[] path) => (Find(path) as Scalar)?.Text.Text;

    public IReadOnlyList<(Excerpt Key, Node Value)> Entries(params string[] path) => (Find(path) as Mapping)?.Entries ?? [];

    public static JsonNode Copy(Node node) => node switch
    {
        Mapping mapping =>
            new JsonObject(mapping.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, (JsonNode?)Copy(entry.Value)))),
        Sequence list => new JsonArray([.. list.Items.Select(Copy)]),
        _ => JsonValue.Create(((Scalar)node).Text.Text),
    };

    /// <summary>Replaces a value, or adds its key.</summary>
    public void Set(string[] path, JsonNode value)
    {
        if (Find(path) is not { } node)
        {
            Append(path[..^1], new JsonObject { [path[^1]] = value });
            return;
        }

        var parent = Find(path[..^1])!;
        var (start, end) = parent is Mapping ? YamlLayout.SpanOf(KeyAt(path), node) : (node.Place.Start, YamlLayout.EndOf(node));
        string spelt = (start == end ? " " : "") + YamlLayout.Spell(value, YamlLayout.IsInBrackets(parent));
        Change(start, end, spelt, path, value);
    }

    /// <summary>Adds keys after those that are there.</summary>
    public void Append(string[] path, JsonObject entries)
    {
        var node = Find(path);
        if (node is null || (node.IsBlank && path.Length > 0 && !HasRoomForLines(path, node)))
        {
            Set(path, entries);
            return;
        }

        var all = (node.IsBlank ? new JsonObject() : Copy(node) as JsonObject) ?? throw Unsafe();
        if (!entries.All(entry => all.TryAdd(entry.Key, entry.Value!.DeepClone())))
            throw Unsafe();

        if (node is Mapping { Entries: var present } && YamlLayout.IsInBrackets(node))
        {
            int at = present.Select(entry => YamlLayout.SpanOf(entry.Key, entry.Value).End).Append(node.Place.Start + 1).Max();
            Change(at, at, (present.Count > 0 ? ", " : "") + YamlLayout.OnOneLine(entries), path, all);
        }
        else if (node.IsBlank && path.Length == 0)
        {
            Change(
                Text.TrimEnd().Length, Text.Length, YamlLayout.Lines(entries, 0)[(Text.Trim() == "" ? 1 : 0)..] + "\n", [], all);
        }
        else
        {
            int at = LineEnd(YamlLayout.EndOf(node));
            Change(at, at, YamlLayout.Lines(entries, node.Place.Column + (node.IsBlank ? 1 : -1)), path, all);
        }
    }

    /// <summary>Removes a key and its value, with the comments above and beside them.</summary>
    public void Remove(string[] path)
    {
        if (Find(path) is not { } node)
            return;

        var (key, parent) = (KeyAt(path), (Mapping)Find(path[..^1])!);
        var rest = (JsonObject)Copy(parent);
        int index = rest.IndexOf(key.Text), start = key.Place.Start, end = YamlLayout.SpanOf(key, node).End;
        rest.RemoveAt(index);
        if (!YamlLayout.IsInBrackets(parent))
        {
            (start, end) = YamlLayout.LinesOf(key, node);
            Change(start, end, "", path[..^1], rest.Count > 0 ? rest : JsonValue.Create(""));
            return;
        }

        if (index > 0 && index == rest.Count)
            start = YamlLayout.SpanOf(parent.Entries[index - 1].Key, parent.Entries[index - 1].Value).End;
        else
            end += Text.Length - end - Text.AsSpan(end).TrimStart(", ").Length;
        Change(start, end, "", path[..^1], rest);
    }

    public void Rename(string[] path, string to)
    {
        var (key, parent) = (KeyAt(path), Find(path[..^1])!);
        var renamed = (JsonObject)Copy(parent);
        if (renamed.ContainsKey(to))
            throw Unsafe();

        renamed.SetAt(renamed.IndexOf(key.Text), to, renamed[key.Text]!.DeepClone());
        string spelt = YamlLayout.Spell(to, YamlLayout.IsInBrackets(parent));
        Change(key.Place.Start, key.Place.Start + key.Place.Length, spelt, path[..^1], renamed);
    }

    private static InputException Unsafe() => new(
        "The table cannot make this change without altering something else in the text.",
        hint: "Make it in the text. An anchor (&) or an alias (*) is the usual cause.");

    private Excerpt KeyAt(string[] path) => Entries(path[..^1]).First(entry => entry.Key.Text == path[^1]).Key;

    // Lines can follow "key:", but not "key: ''", nor a key in brackets.
    private bool HasRoomForLines(string[] path, Node blank)
    {
        if (YamlLayout.IsInBrackets(Find(path[..^1])!))
            return false;

        var (start, end) = YamlLayout.SpanOf(KeyAt(path), blank);
        return start == end;
    }

    private int LineEnd(int at) => Text.IndexOf('\n', at) is >= 0 and var found ? found : Text.Length;

    private Node Read(string text)
    {
        var problems = new ProblemList();
        var root = new YamlReader(new SourceText(name, text), problems).Read();
        problems.ThrowIfAny();
        return root;
    }

    private void Change(int start, int end, string replacement, string[] path, JsonNode value)
    {
        var wanted = path.Length == 0 ? value : Copy(Root);
        if (path.Length > 0)
        {
            var parent = path[..^1].Aggregate(wanted, (node, step) => (node is JsonArray ? node[Position(step)] : node[step])!);
            if (parent is JsonArray)
                parent[Position(path[^1])] = value.DeepClone();
            else
                parent[path[^1]] = value.DeepClone();
        }

        var reread = start > end ? null : new ProblemList().Try(() => Read(Text[..start] + replacement + Text[end..]));
        Root = reread is not null && Copy(reread).ToJsonString() == wanted.ToJsonString() ? reread : throw Unsafe();

        static int Position(string step) => int.Parse(step, CultureInfo.InvariantCulture);
    }
}
