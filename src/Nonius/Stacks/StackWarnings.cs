using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>What a guess about a stack could make wrong.</summary>
internal enum Concern
{
    /// <summary>The links themselves, and so every use of the table.</summary>
    Links,

    /// <summary>How the links add up. The guess is borne out where the sheet's own result agrees with ours.</summary>
    Sum,

    /// <summary>The result or its limits.</summary>
    Result,
}

/// <summary>A doubt before it has a place.</summary>
internal sealed record Guess(DoubtKind Kind, string Message, string Settlement, Concern Concern = Concern.Links);

/// <summary>The warnings and doubts of a stack. Rows that share one are named together.</summary>
internal sealed class StackWarnings
{
    private readonly List<(Problem Problem, Concern Concern)> single = [];
    private readonly OrderedDictionary<string, List<TableRow>> warnedRows = [];
    private readonly OrderedDictionary<Guess, List<TableRow>> doubtedRows = [];

    /// <summary>Whether the sheet itself shows that its links add up as they were read.</summary>
    public bool IsSumConfirmed { get; set; }

    public List<Problem> All => [.. Entries.Select(entry => entry.Concern == Concern.Sum && IsSumConfirmed
        ? new Problem(entry.Problem.Message, entry.Problem.Place)
        : entry.Problem)];

    /// <summary>For those who take the links one by one, and never add them.</summary>
    public List<Problem> OfLinks => [.. Entries.Where(entry => entry.Concern == Concern.Links).Select(entry => entry.Problem)];

    // What the sheet's own result says comes first: it is the surest sign of a misreading.
    private IEnumerable<(Problem Problem, Concern Concern)> Entries => single
        .Concat(doubtedRows.Select(each =>
            (Problem.Doubt(each.Key.Kind, About(each.Value, each.Key.Message), each.Key.Settlement), each.Key.Concern)))
        .Concat(warnedRows.Select(each => (new Problem(About(each.Value, each.Key)), Concern.Links)))
        .OrderBy(entry => entry.Item1.Kind != DoubtKind.SheetResult);

    public void Add(Problem problem) => single.Add((problem, Concern.Links));

    public void Warn(TableCell cell, string message) => Add(new Problem(message, cell.Excerpt.Place));

    public void Warn(TableRow row, string message) => Enter(warnedRows, message, row);

    public void Doubt(Guess guess, TableCell? cell = null) =>
        single.Add((Problem.Doubt(guess.Kind, guess.Message, guess.Settlement, cell?.Excerpt.Place), guess.Concern));

    public void Doubt(Guess guess, TableRow row) => Enter(doubtedRows, guess, row);

    private static void Enter<T>(OrderedDictionary<T, List<TableRow>> rowsOf, T key, TableRow row)
        where T : notnull
    {
        if (!rowsOf.TryGetValue(key, out var rows))
            rowsOf[key] = rows = [];
        if (rows is not [.., var last] || last != row)
            rows.Add(row);
    }

    private static string About(List<TableRow> rows, string message) =>
        $"{(rows.Count == 1 ? "Row" : "Rows")} {Wording.List(rows.Select(Named))}: "
        + $"{char.ToLowerInvariant(message[0])}{message[1..]}";

    private static string Named(TableRow row) =>
        row.Cells.FirstOrDefault(cell => !cell.IsNumeric && cell.Text.Any(char.IsLetter)) is { IsBlank: false } name
            ? $"{row.Number} ({Wording.Quote(name.Text)})"
            : $"{row.Number}";
}
