using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Reports.Documents;
using Nonius.Synthesis;
using Nonius.Tables;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Synthesis;

internal sealed class MatchingReport(MatchingStock stock, Limits clearance, Matching matching)
{
    private const int RowsAtAGlance = 20, Bins = 20;

    private readonly PartList holes = stock.Holes, shafts = stock.Shafts;
    private readonly Unit unit = stock.Unit;
    private readonly IReadOnlyList<MatchedPair> pairs = matching.Pairs;
    private readonly int[] spareHoles = [.. matching.UnmatchedHoles], spareShafts = [.. matching.UnmatchedShafts];
    private readonly Figures measured = Measured([.. stock.Holes.Sizes, .. stock.Shafts.Sizes]);

    private string Wanted => Figures.WithUnit(Figures.Limits(clearance), unit);

    private Problem[] Warnings =>
    [
        .. stock.Warnings,
        .. pairs.Count > 0 ? [] : (Problem[])[new(NoPairs())],
    ];

    private bool UsesUpOneKind => spareHoles.Length == 0 || spareShafts.Length == 0;

    public Outcome Outcome() => new(Report, Json, Warnings) { Passes = UsesUpOneKind };

    // As many places as any size was measured to, so that the columns line up.
    private static Figures Measured(double[] sizes) => new(Enumerable.Range(0, 9).FirstOrDefault(
        places => Array.TrueForAll(sizes, size => Decimals.Round(size, places) == size), 9));

    private Cell Exact(double size) => measured.Cell(size);

    private string NoPairs()
    {
        var reachable = new Limits(holes.Sizes.Min() - shafts.Sizes.Max(), holes.Sizes.Max() - shafts.Sizes.Min());
        return $"No pair keeps {Wanted}: their clearances lie in {Figures.WithUnit(Figures.Limits(reachable), unit)}. "
            + "Check the units, and that the holes come first.";
    }

    private JsonObject Json() => new()
    {
        ["unit"] = unit.Symbol,
        ["pairs"] = List(pairs, pair => new JsonObject
        {
            ["hole"] = holes.Ids[pair.Hole],
            ["shaft"] = shafts.Ids[pair.Shaft],
            ["clearance"] = Number(pair.Clearance),
        }),
        ["unmatched"] = new JsonObject
        {
            ["holes"] = List(spareHoles, i => holes.Ids[i]),
            ["shafts"] = List(spareShafts, i => shafts.Ids[i]),
        },
    };

    private Report Report()
    {
        var paired = Banner.Of(null, Figures.Count(pairs.Count, "pair"), $"within {Wanted}");
        var left = Banner.Of(
            UsesUpOneKind,
            "left over",
            $"{Figures.Count(spareHoles.Length)} of {Figures.Count(holes.Ids.Length, "hole")}, "
                + $"{Figures.Count(spareShafts.Length)} of {Figures.Count(shafts.Ids.Length, "shaft")}");
        return new Report(
            "Matched holes and shafts",
            "The most pairs, and then the closest to the middle of the clearance",
            [
                new Section("", [paired, left, .. Warning.All(Warnings)]),
                new Section("Pairs", pairs.Count == 0 ? [] : [Histogram(), Pairs()]),
                new Section("Left over", spareHoles.Length + spareShafts.Length == 0 ? [] : [Spares()]),
            ]);
    }

    private Table Pairs()
    {
        var size = Column.OfFigures(Figures.Labelled("Size", unit));
        return new Table(
            [new("Hole"), size, new("Shaft"), size, Column.OfFigures(Figures.Labelled("Clearance", unit))],
            [
                .. pairs.Select(pair => (Cell[])
                [
                    holes.Ids[pair.Hole], Exact(holes.Sizes[pair.Hole]), shafts.Ids[pair.Shaft], Exact(shafts.Sizes[pair.Shaft]),
                    Exact(pair.Clearance),
                ]),
            ])
        { RowsAtAGlance = RowsAtAGlance };
    }

    private Table Spares() => new(
        [new("Part"), new("Id"), Column.OfFigures(Figures.Labelled("Size", unit))],
        [
            .. spareHoles.Select(i => (Cell[])["hole", holes.Ids[i], Exact(holes.Sizes[i])]),
            .. spareShafts.Select(i => (Cell[])["shaft", shafts.Ids[i], Exact(shafts.Sizes[i])]),
        ])
    { RowsAtAGlance = RowsAtAGlance };

    private HistogramPlot Histogram()
    {
        double[] shares = new double[Bins];
        foreach (var pair in pairs)
        {
            double along = (pair.Clearance - clearance.Low) / (clearance.High - clearance.Low);
            shares[Math.Clamp((int)(Bins * along), 0, Bins - 1)] += 1.0 / pairs.Count;
        }

        var figures = Figures.For(clearance.High - clearance.Low);
        return new HistogramPlot(
            "The clearances of the pairs", Figures.Labelled("clearance", unit), clearance.Low, clearance.High, shares,
            figures.Mark(clearance.Low), figures.Mark(clearance.High))
        { Counted = "pairs" };
    }
}
