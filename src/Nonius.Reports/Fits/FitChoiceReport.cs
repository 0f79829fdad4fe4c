using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Reports.Documents;
using Nonius.Synthesis;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Fits;

/// <summary>The fits that serve; where none does, those that come nearest.</summary>
internal sealed class FitChoiceReport(decimal size, Limits clearance, Func<Fit, bool> isAllowed)
{
    private const int FitsAtAGlance = 10;

    private readonly List<Fit> fits = [.. FitChoice.For(size, clearance).Where(isAllowed)];

    private string Wanted => $"{Figures.Limits(clearance)} mm";

    private Problem[] Warnings => fits.Count > 0 ? [] :
    [
        new(
            $"No fit in grades 4 to 12 keeps {Wanted}.",
            hint: "Check the unit. Else widen the range, or sort the parts: 'nonius assemble' plans selective assembly."),
    ];

    public Outcome Outcome() => new(Report, Json, Warnings) { Passes = fits.Count > 0 };

    private static string Basis(Fit fit) =>
        !FitChoice.IsHoleBasis(fit) ? "shaft" : FitChoice.IsShaftBasis(fit) ? "either" : "hole";

    private static string Clearance(Fit fit) =>
        $"{Decimals.Text((double)fit.MinClearance!)} .. {Decimals.Text((double)fit.MaxClearance!)}";

    private JsonObject Json() => new()
    {
        ["size"] = (double)size,
        ["wanted"] = Range(clearance.Min, clearance.Max),
        ["fits"] = List(fits, fit =>
        {
            var json = FitReport.Json(fit);
            json.Remove("size");
            json.Insert(0, "name", FitChoice.NameOf(fit));
            (json["basis"], json["preferred"]) = (Basis(fit), FitChoice.IsPreferred(fit));
            return json;
        }),
    };

    private Report Report()
    {
        List<Fit> shown = fits.Count > 0 ? fits
            : [.. FitChoice.All(size).Where(isAllowed).OrderBy(fit => FitChoice.Miss(fit, clearance)).Take(FitsAtAGlance / 2)];
        var figures = Figures.For(
            0.1, [.. shown.SelectMany(fit => (double[])[(double)fit.MinClearance!, (double)fit.MaxClearance!])]);
        Column[] columns =
        [
            new("Fit"),
            new("Basis"),
            Column.OfFigures("Min (mm)"),
            Column.OfFigures("Max (mm)"),
            Column.OfFigures("Tolerance (mm)"),
            new("Kind"), new("Preferred"),
        ];
        List<Block> blocks =
        [
            fits is [var best, ..]
                ? Banner.Of(true, best.ToString(), $"clearance {Clearance(best)} mm keeps {Wanted} with the widest tolerances")
                : Banner.Of(false, $"Ø{Decimals.Text((double)size)}", $"no standard fit keeps {Wanted}"),
            .. Warning.All(Warnings),
            new IntervalPlot(
                "The clearance of the first fits, against that wanted",
                "clearance (mm)",
                [.. shown.Take(FitsAtAGlance).Select(Band)],
                null,
                clearance.Min is { } min ? figures.Mark(min) : null,
                clearance.Max is { } max ? figures.Mark(max) : null) { IsDetail = true },
            new Table(columns, [.. shown.Select(Row)])
            {
                Caption = fits.Count > 0 ? "Clearance of the fits that serve" : "Clearance of the nearest fits",
                RowsAtAGlance = FitsAtAGlance,
            },
            new Paragraph("A negative clearance is an interference. The preferred fits are those of ANSI B4.2.", Tone.Quiet),
        ];
        return new Report(
            $"Fits for Ø{Decimals.Text((double)size)}", "Limits and fits to ISO 286-1:2010", [new Section("", blocks)]);

        Band Band(Fit fit) => new(
            FitChoice.NameOf(fit),
            figures.Mark((double)fit.MinClearance!),
            figures.Mark((double)fit.MaxClearance!),
            fits.Count > 0 ? Tone.Good : Tone.Bad);

        Cell[] Row(Fit fit) =>
        [
            FitChoice.NameOf(fit), Basis(fit), End(fit.MinClearance), End(fit.MaxClearance),
            figures.Cell((double)(fit.MaxClearance - fit.MinClearance)!), fit.Kind.ToString()!.ToLowerInvariant(),
            FitChoice.IsPreferred(fit) ? "yes" : "",
        ];

        Cell End(decimal? end) => figures.Cell((double)end!, clearance.Hold((double)end, (double)end) ? Tone.Plain : Tone.Bad);
    }
}
