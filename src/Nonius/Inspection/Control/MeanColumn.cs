using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Inspection.Control;

/// <summary>A column of means, which scatter less than their parts; unless each is of several readings of one part.</summary>
internal static class MeanColumn
{
    private const int Sample = 50, FewestRows = 3, MostColumns = 50;

    private static readonly string[] Headings =
        ["mean", "average", "avg", "xbar", "x bar", "x̄", "subgroup mean", "mittelwert", "середнє", "среднее"];

    /// <summary>Null where nothing shows that the one column read holds means, or the user chose it by its place.</summary>
    public static Problem? Doubt(NumberColumns numbers, TableColumn column)
    {
        if (numbers.Table.IsChosen(column.Index))
            return null;

        string name = Wording.Quote(column.Name), asParts = $"If each row is one part, give --columns value={column.Index + 1}.";
        if (Sources(numbers, column) is { } sources)
        {
            string places = string.Join(',', sources.Select(each => each.Index + 1));
            return Problem.Doubt(
                DoubtKind.Layout,
                $"{name} is the mean of {Wording.List(sources.Select(each => Wording.Quote(each.Name)))}, but was read as "
                    + "single parts, which scatter more.",
                $"In place of --column, give --columns value={places}. {asParts}");
        }

        return !Headings.Contains(Heading.Parse(column.Name).Key) ? null : Problem.Doubt(
            DoubtKind.Layout,
            $"{name} seems to hold means, but was read as single parts, which scatter more.",
            $"Give the parts' own values. {asParts}");
    }

    // Neighbouring columns whose mean it is in every row, as far as its decimals show.
    private static List<TableColumn>? Sources(NumberColumns numbers, TableColumn column)
    {
        var rows = Enumerable.Range(0, Math.Min(Sample, numbers.Columns[0].Values.Length)).Select(numbers.Row).ToList();
        double[] means = ValuesOf(column);
        if (means.Length < FewestRows || means.Min() == means.Max())
            return null;

        double step = Math.Pow(10, -rows.Max(row => CellText.DecimalsIn(row[column.Index].Text)));
        double rounding = (step / 2) + (1e-9 * means.Max(Math.Abs));
        var others = numbers.Table.NumericColumns.Where(each => each != column).Take(MostColumns).ToList();
        var values = others.ConvertAll(ValuesOf);
        for (int count = others.Count; count > 1; count--)
        {
            for (int first = 0; first + count <= others.Count; first++)
            {
                if (AreAveraged(values.GetRange(first, count)))
                    return others.GetRange(first, count);
            }
        }

        return null;

        double[] ValuesOf(TableColumn each) =>
            [.. rows.Select(row => row[each.Index].TryReadPlain(out double value) ? value : double.NaN)];

        // Columns that agree to their last digit are each the mean of the others.
        bool AreAveraged(List<double[]> run) =>
            means.Index().All(mean => Math.Abs(run.Average(each => each[mean.Index]) - mean.Item) <= rounding)
            && means.Index().Any(mean => run.Exists(each => Math.Abs(each[mean.Index] - mean.Item) > step + rounding));
    }
}
