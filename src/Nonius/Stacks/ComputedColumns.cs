using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>Recognises a column that a sheet works out from its links, and that so says nothing new.</summary>
internal sealed class ComputedColumns(IReadOnlyList<Link> links, StackTotals totals)
{
    private const int Sample = 200;
    private const Sense SizeLike = Sense.Nominal | Sense.Size | Sense.Mean | StackColumn.Tolerances | Sense.Shift;

    // A share's column adds up to the whole within this part of it, since each share is rounded.
    private const double ShareRounding = 0.03;

    // The same figure in another unit: inches, millimetres, and the thousandths of either. The last is for per cent.
    private static readonly double[] Scales = [1, 25.4, 1 / 25.4, 1000, 100];

    // For each row, the figures that could be worked out from it, each at the same place in every row.
    private Dictionary<int, double[]> FiguresByRow => field ??= WorkOut();

    public bool Has(StackColumn column, List<TableCell> cells)
    {
        bool isUnknownShare = IsPerCent(column, cells) && column.Has(Sense.Unknown);
        if (Labels.NamesASquareOrShare(column.Text) && !column.Has(Sense.Shift) && !isUnknownShare)
            return true;

        return IsOfFormulas(column, cells) || (!AmendsSomeLinks(column, cells) && Repeats(column, cells));
    }

    /// <summary>Whether its formulas give lengths that the links as read do not, as where they halve or double a link.</summary>
    public bool Departs(StackColumn column)
    {
        var cells = links.DistinctBy(link => link.Row).Take(Sample).Select(link => link.Source[column.Index])
            .Where(cell => cell.IsNumeric).ToList();
        bool isNoLength = Labels.NamesNoSize(column.Text) || Labels.NamesASquareOrShare(column.Text)
            || column.Unit is { NamesALength: false } || IsPerCent(column, cells);
        if (column.Chosen is not null || isNoLength || !IsOfFormulas(column, cells))
            return false;

        return !AreShares(cells, whole: 1) && !Repeats(column, cells);
    }

    private static bool IsPerCent(StackColumn column, List<TableCell> cells) =>
        column.Unit is { IsShare: true } || cells.TrueForAll(cell => cell.Text.EndsWith('%'));

    private static bool IsOfFormulas(StackColumn column, List<TableCell> cells) =>
        !column.Has(SizeLike) && cells.TrueForAll(cell => cell.Formula is not null);

    // "New tol" in a row or two. What is worked out stands in every row, or in all those of one direction.
    private bool AmendsSomeLinks(StackColumn column, List<TableCell> cells) =>
        column.Has(SizeLike) && column.Has(Sense.Unknown | StackColumn.Tolerances)
        && !column.Has(StackColumn.Sides | Sense.Total | Sense.Gap | Sense.Stack)
        && Vocabulary.Words(column.Text).All(word => Vocabulary.Direction(word) is null)
        && cells.Count < links.Where(link => link.Half > 0).DistinctBy(link => link.Row).Count();

    // Whether each row's number is the same figure of its link, or of the sum.
    private bool Repeats(StackColumn column, List<TableCell> cells)
    {
        var numbers = cells.Where(cell => FiguresByRow.ContainsKey(cell.Row) && !Cells.IsZero(cell)).Select(Read).ToList();
        var (isSizeLike, isPerCent) = (column.Has(SizeLike), IsPerCent(column, cells));
        if (Labels.NamesAFloat(column.Text) || numbers.Exists(each => double.IsNaN(each.Shown.Value)) || MayBeSecondTolerance())
            return false;
        if (column.Text == "" && numbers is [var only] && only.Shown.Shows(Math.Abs(totals.Nominal), mostIfShort: 0))
            return true;

        // Under a heading that does not say so, numbers that are all alike may match by chance.
        bool isHeadedSo = column.IsComputed || column.Claim.Role != Role.None || !column.Has(Sense.Unknown) && column.Text != "";
        if (!isHeadedSo && !isPerCent && numbers.DistinctBy(each => Math.Abs(each.Shown.Value)).Count() < 2)
            return false;

        bool areShares = (column.IsComputed || isPerCent) && !isSizeLike && AreShares(cells, whole: 100);
        double mostIfShort = isHeadedSo || isPerCent ? double.PositiveInfinity : 0;
        return areShares || Enumerable.Range(0, FiguresByRow.Values.First().Length).Any(figure => Scales.Any(scale =>
            numbers.TrueForAll(each => each.Shown.Shows(scale * Math.Abs(FiguresByRow[each.Row][figure]), mostIfShort))));

        // Nobody works out a copy of the tolerances.
        bool MayBeSecondTolerance() => column.Has(Sense.Unknown) && !column.IsComputed && numbers.TrueForAll(each =>
            each.Shown.Shows(links.First(link => link.Row == each.Row).Size.Tolerance / 2, mostIfShort: 0));
    }

    // Sizes too may add up to 100, as do those of a housing of 50 and the parts in it.
    private bool AreShares(List<TableCell> cells, double whole)
    {
        var numbers = cells.ConvertAll(Read);
        var nominals = links.DistinctBy(link => link.Row).ToDictionary(link => link.Row, link => link.Size.Nominal);
        int sizes = numbers.Count(each => each.Shown.Value != 0 && each.Shown.Shows(nominals[each.Row], mostIfShort: 0));
        return Math.Abs((numbers.Sum(each => each.Shown.Value) / whole) - 1) < ShareRounding && 2 * sizes < numbers.Count
            && !cells.Exists(cell => Cells.IsSigned(cell) && cell.Text[0] != '+');
    }

    private (int Row, ShownNumber Shown) Read(TableCell cell)
    {
        var text = Cells.AfterPlusMinus(cell.Excerpt) ?? cell.Excerpt;
        bool commaIsDecimal = links[0].Source.Sheet.File.CommaIsDecimal;
        double number = Cells.TryReadBare(cell, out double bare) ? bare
            : new ProblemList().Try(() => ValueParser.ParseAmount(text, commaIsDecimal))?.Number ?? double.NaN;
        return (cell.Row, ShownNumber.In(cell, Math.Abs(number)));
    }

    private Dictionary<int, double[]> WorkOut()
    {
        Dictionary<int, double[]> figures = [];
        double nominal = 0, middle = 0, worst = 0, squares = 0;
        foreach (var row in links.GroupBy(link => link.Row).Take(Sample))
        {
            var (link, slope) = (row.First(), row.Sum(each => each.Slope));
            double sd = link.Input.Resolve(0, link.Size.Unit, classHasUnit: true).Sd;
            double half = row.Sum(each => each.Half), square = row.Sum(each => each.Half * each.Half);
            (nominal, middle) = (nominal + (slope * link.Size.Nominal), middle + (slope * link.Size.Middle));
            (worst, squares) = (worst + half, squares + square);
            figures[row.Key] =
            [
                .. OfSize(link, 1, sd), .. OfSize(link, slope, sd), link.Factor,
                half / totals.Half, square / (totals.Rss * totals.Rss), Math.Pow(link.Slope * sd / totals.Sd, 2),
                nominal, middle, middle - worst, middle + worst, worst, squares, Math.Sqrt(squares),
                totals.Nominal, totals.Middle, totals.Min, totals.Max, totals.Half, totals.Rss,
            ];
        }

        return figures;
    }

    private static double[] OfSize(Link link, double slope, double sd)
    {
        var size = link.Size;
        var (towardsMin, towardsMax) = link.Slope < 0 ? (size.Max, size.Min) : (size.Min, size.Max);
        double[] spreads = [size.Tolerance / 2, size.Tolerance, size.Tolerance / 6, sd, 3 * sd, 6 * sd];
        double[] linear =
        [
            size.Nominal, size.Middle, size.Min, size.Max, size.Upper, size.Lower, size.Middle - size.Nominal,
            towardsMin, towardsMax, towardsMin - size.Nominal, towardsMax - size.Nominal, .. spreads,
        ];
        return [.. linear.Select(figure => slope * figure), .. spreads.Select(spread => Math.Pow(slope * spread, 2))];
    }
}
