using System.Text.RegularExpressions;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>The cells that a workbook's formula names. The formula itself is not followed.</summary>
internal static partial class CellReferences
{
    /// <summary>Whether a cell of a sheet is worked out from the sizes of two links or more, as a result is.</summary>
    public static bool Combines(TableCell cell, Sheet sheet, StackLayout layout, IReadOnlyList<TableRow> links)
    {
        if (cell.Formula is not { } formula || formula.Contains("COUNT", StringComparison.OrdinalIgnoreCase))
            return false;

        int[] sizes = [.. ((Role[])[Role.Size, Role.SubtractedSize]).Select(role => layout[role]?.Index).OfType<int>()];
        var ranges = In(formula, sheet, layout.Sheet)
            .Where(range => sizes.Any(column => range.Left <= column && column <= range.Right)).ToList();
        return ranges.Count > 0
            && links.Where(row => ranges.Exists(range => range.Top <= row.Number && row.Number <= range.Bottom)).Skip(1).Any();
    }

    private static IEnumerable<CellRange> In(string formula, Sheet own, Sheet target) =>
        from found in Reference().Matches(formula)
        let sheet = found.Groups["sheet"].Success ? found.Groups["sheet"].Value.Replace("''", "'") : own.Name
        where sheet.Equals(target.Name, StringComparison.OrdinalIgnoreCase)
        select CellRange.Parse(found.Groups["cells"].Value.Replace("$", ""));

    // B2, $B$2:$B$9 or 'Stack 1'!B2, but not the name of a function such as LOG10.
    [GeneratedRegex(
        @"(?<![\w.$])(('(?<sheet>([^']|''){1,31})'|(?<sheet>[\w.]{1,31}))!)?"
        + @"(?<cells>\$?[A-Z]{1,3}\$?[0-9]{1,7}(:\$?[A-Z]{1,3}\$?[0-9]{1,7})?)(?![\w(!])",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Reference();
}
