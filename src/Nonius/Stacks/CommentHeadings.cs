using System.Text.RegularExpressions;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>Headings that a comment lists, as in <c># Columns: name, nominal, dir (+1 opens, -1 closes)</c>.</summary>
internal static partial class CommentHeadings
{
    private const int Longest = 2000;

    /// <summary>None where over a third of the words head nothing that a stack has.</summary>
    public static List<StackColumn> In(TableRow row)
    {
        var (comment, text) = (row.Cells[0], row.ToString());
        string list = Bracketed().Replace(text[..Math.Min(text.Length, Longest)], KeptIfUnit).TrimStart('#');
        list = Remark().Replace(list[(list.IndexOf(':', StringComparison.Ordinal) + 1)..].Trim(), "");
        char[] separators = list.AsSpan().ContainsAny(",;|\t") ? [',', ';', '|', '\t'] : [' '];
        var words = list.Split(separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        List<StackColumn> listed = [.. words.Select((word, i) => StackColumn.Of(i, comment, word))];
        return 3 * listed.Count(column => column.Claim.Role == Role.None) <= listed.Count ? listed : [];
    }

    /// <summary>The remarks that are no part of the list.</summary>
    public static IEnumerable<string> RemarksIn(string text) =>
        Bracketed().Matches(text).Where(aside => KeptIfUnit(aside) == "").Concat(Remark().Matches(text))
            .Select(found => found.Value);

    // One word in brackets, such as a unit or a sign, belongs to the heading before it. More are a remark.
    private static string KeptIfUnit(Match aside) =>
        aside.Groups[1].Value.AsSpan().ContainsAny(" ,;:") && Heading.UnitNamed(aside.Groups[1].Value) is null
            ? ""
            : aside.Value.TrimStart();

    [GeneratedRegex(@" *[(\[]([^()\[\]]*)[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"(?<=[\w)\]]) +(--?|–|—|#|//|<-+) +(?=[\w+±-]).*")]
    private static partial Regex Remark();
}
