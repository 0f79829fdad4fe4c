using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Inspection.Form;

/// <summary>What was guessed in choosing the columns of a file of points.</summary>
internal static partial class UnreadColumns
{
    private const int Sample = 200, FewestToCount = 4;

    public static IEnumerable<Problem> Doubts(NumberColumns numbers, IReadOnlyList<TableColumn> read)
    {
        var table = numbers.Table;
        int sampled = Math.Min(Sample, numbers.Columns[0].Values.Length);
        string path = table.Sheet.File.Path, flag = table.Options.Flag;
        if (table.HeadingRow is null && read.Count == 3 && Counts(read[0]))
        {
            yield return Problem.Doubt(
                DoubtKind.Layout,
                $"The first column of '{path}' was read as x, but may only number the points.",
                $"Head the columns, or choose them with {flag}.");
        }

        var unread = table.NumericColumns.Except(read)
            .Where(column => !Beside().IsMatch(column.Name) && !Counts(column) && Varies(column)).ToList();
        if (unread.Count > 0)
        {
            yield return Problem.Doubt(
                DoubtKind.UnreadColumn,
                $"Of '{path}', only {Names(read)} were read, though {Names(unread)} may hold measurements too.",
                $"Choose the columns, as in {flag} {table.Options.Example}; or pass one over with ignore={unread[0].Index + 1}.");
        }

        List<TableCell> Cells(TableColumn column) =>
            [.. Enumerable.Range(0, sampled).Select(i => numbers.Row(i)[column.Index])];

        bool Varies(TableColumn column) => Cells(column).DistinctBy(cell => cell.Text).Count() > 1;

        bool Counts(TableColumn column)
        {
            var values = Cells(column).ConvertAll(cell => cell.TryReadPlain(out double value) ? value : double.NaN);
            return values.Count >= FewestToCount && values.Index().All(each => each.Item == each.Index + Math.Floor(values[0]));
        }
    }

    private static string Names(IEnumerable<TableColumn> columns) =>
        Wording.List(columns.Select(column => Wording.Quote(column.Name)));

    // What measuring machines write beside a point: its name, its normal, its polar form, and the conditions.
    [GeneratedRegex(
        @"^(#|№|n|no|nr|id|index|point|pt|punkt|точка|section|ring|row|probe|[ijkuvw]|n[xyz]|angle|radius|r|time|date|zeit"
        + @"|temp(erature?)?)(?![\p{L}\d])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Beside();
}
