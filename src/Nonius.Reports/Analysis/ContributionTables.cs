using Nonius.Analysis;
using Nonius.Reports.Documents;
using Nonius.Studies;

namespace Nonius.Reports.Analysis;

/// <summary>Who is to blame for one result: the contributions, the Sobol indices and the uncertainty budget.</summary>
internal sealed class ContributionTables(ResultFigures shown, bool isSobolAsked)
{
    private const int RowsAtAGlance = 10;

    private readonly ResultAnalysis result = shown.Result;

    public IEnumerable<Block> Build()
    {
        yield return Contributions();
        if (result.HasGlobalShares)
        {
            yield return new Paragraph(
                "Slopes at the means mislead here, so these shares are of the true range and the simulated variance.",
                Tone.Quiet);
        }

        if (result.AtMeans.IsCorrelated)
        {
            yield return new Paragraph(
                "Each covariance is shared equally between its two inputs. A negative share offsets the others' scatter.",
                Tone.Quiet);
        }

        if (result.Contributions.Any(one => one.Sobol is not null))
            yield return Sobol() with { IsDetail = !isSobolAsked };

        // A study that states uncertainties is read for its budget; a stack's reader finds it in the page.
        bool isDetail = result.Contributions.All(one => one.Source.Definition.Scatter is { Sd: null, Dof: null });
        if (double.IsFinite(result.Statistical.Mean + result.Statistical.Sd))
        {
            yield return Budget() with { IsDetail = isDetail };
            yield return Combined() with { IsDetail = isDetail };
        }
    }

    private static Cell SizeCell(Input input, double? size, double resolution) =>
        size is { } at ? new Cell(Figures.For(input.Size.Tolerance * resolution, at).Short(at), at) : Figures.Missing;

    private static Cell DofCell(double? dof) => Figures.SignificantCell(dof ?? double.PositiveInfinity, 3);

    private Table Contributions() => TableOf(
        "Contributions",
        [
            new("Input"), Column.OfFigures("Sensitivity"), new("per", IsDetail: true),
            new("Influence", IsFigures: true, IsDetail: true), Column.OfFigures("Worst case"), Column.OfFigures("Variance"),
            Column.OfFigures("At min"), Column.OfFigures("At max"),
        ],
        result.Contributions,
        one =>
        [
            one.Input,
            Figures.SignificantCell(one.Sensitivity),
            Figures.Symbol(one.Source.Size.Unit),
            Figures.SignificantCell(one.Influence, 3),
            Figures.ShareCell(one.WorstCase) with { Bar = null },
            Figures.ShareCell(one.Variance),
            SizeCell(one.Source, result.WorstCase.MinAt?[one.Key], 0.1),
            SizeCell(one.Source, result.WorstCase.MaxAt?[one.Key], 0.1),
        ]);

    private Table Sobol() => TableOf(
        "Sobol indices: shares of the true variance, with their standard errors",
        [new("Input"), .. ((string[])["Alone", "±", "With interactions", "±"]).Select(Column.OfFigures)],
        result.Contributions.Where(one => one.Sobol is not null).OrderByDescending(one => one.Sobol!.Total),
        one =>
        [
            one.Input,
            Figures.ShareCell(one.Sobol!.First),
            new Cell(Figures.Percent(one.Sobol.FirstError, 2), one.Sobol.FirstError),
            Figures.ShareCell(one.Sobol.Total),
            new Cell(Figures.Percent(one.Sobol.TotalError, 2), one.Sobol.TotalError),
        ]);

    private Table Budget() => TableOf(
        result.Contributions.Any(one => one.Source.IsMeasured) ? "Budget of the scatter of single parts" : "Uncertainty budget",
        [
            new("Input"), Column.OfFigures("Estimate"), Column.OfFigures("u"), new("Unit"), new("Distribution"),
            Column.OfFigures("ν"), Column.OfFigures("Sensitivity"), Column.OfFigures(Figures.Labelled("|s|·u", shown.Unit)),
        ],
        result.Contributions,
        one =>
        [
            one.Input,
            SizeCell(one.Source, one.Mean, 1),
            Figures.SignificantCell(one.Sd, 3),
            Figures.Symbol(one.Source.Size.Unit),
            one.Source.Definition.Scatter.Shape,
            DofCell(one.Source.Definition.Scatter.Dof),
            Figures.SignificantCell(one.Sensitivity),
            Figures.SignificantCell(Math.Abs(one.Sensitivity) * one.Sd, 3),
        ]);

    private Facts Combined()
    {
        var statistical = result.Statistical;
        double expanded = statistical.K * statistical.Sd;
        return new Facts(
        [
            ("Estimate", new Cell(shown.Value(statistical.Mean), statistical.Mean)),
            (result.AtMeans.IsCorrelated ? "Combined u, with covariances" : "Combined u", Uncertainty(statistical.Sd)),
            ("Effective ν", DofCell(statistical.Dof)),
            ($"Expanded U, k = {Figures.Significant(statistical.K, 3)}", Uncertainty(expanded)),
        ]);

        Cell Uncertainty(double value) => new(Figures.WithUnit(Figures.Significant(value, 3), shown.Unit), value);
    }

    private static Table TableOf(
        string caption, Column[] columns, IEnumerable<Contribution> rows, Func<Contribution, Cell[]> row) =>
        new(columns, new LazyRows<Contribution>([.. rows], row)) { Caption = caption, RowsAtAGlance = RowsAtAGlance };
}
