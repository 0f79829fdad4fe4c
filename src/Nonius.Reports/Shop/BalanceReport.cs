using System.Numerics;
using Nonius.Quantities;
using Nonius.Reports.Documents;
using Nonius.Shop.Balancing;

namespace Nonius.Reports.Shop;

internal sealed class BalanceReport(Balance balance)
{
    private readonly BalanceJob job = balance.Job;

    public Outcome Outcome() => new(Report, () => BalanceJson.Of(balance), balance.Warnings) { Passes = balance.Passes };

    private static string Degrees(Complex value) => $"{new Figures(1).Fixed(Math.Round(Phasor.Degrees(value), 1) % 360)}°";

    private static string Amount(double value, Unit unit) => Figures.WithUnit(Figures.Significant(value), unit);

    private static string At(Complex value, Unit unit) =>
        Amount(value.Magnitude, unit) + (value == 0 ? "" : $" at {Degrees(value)}");

    private Report Report() => new(
        job.Title == "" ? "Rotor balancing" : job.Title,
        "Corrections for the rotor without trial weights, at their radius and with angles counted as theirs",
        [
            .. ((Section[])
            [
                new(
                    "",
                    [
                        .. Headlines(),
                        .. Verdict(),
                        .. Warning.All(balance.Warnings),
                    ]),
                new("Corrections", [Weights(), .. balance.Corrections.Select(Ways), .. Parts()]),
                new("Vibration", [Vibration(), .. Runs()]),
                new("Balance quality", [.. Quality()]),
            ]).Where(section => section.Blocks.Count > 0),
        ]);

    private IEnumerable<Banner> Headlines()
    {
        foreach (var one in balance.Corrections)
            yield return Headline(one.Trim is null ? "ADD" : "ADDED", one.Plane, one.First);
        foreach (var one in balance.Corrections.Where(one => one.Trim is not null))
            yield return Headline("TRIM", one.Plane, one.Trim!);
    }

    private Banner Headline(string word, RotorPlane plane, Placement one) => new(
        Tone.Plain,
        word,
        At(one.Weight, job.WeightUnit),
        $"in plane {plane.Name}" + (one.Uncertainty is not { } by ? ""
            : $", ±{Figures.WithUnit(Figures.Significant(by.Mass, 2), job.WeightUnit)} and "
                + $"±{Figures.Significant(by.Angle, 2)}°"));

    private IEnumerable<Block> Verdict()
    {
        if (balance.Quality is not { } quality)
        {
            if (job.Rotor?.Grade is { } grade)
                yield return Banner.Of(false, $"G {Figures.Significant(grade)}", "these readings cannot show that it is met");
            yield break;
        }

        yield return Banner.Of(
            quality.Passes,
            quality.Name,
            $"{(job.Final is null ? "before correction" : "by the final readings")} the rotor is at "
                + $"G {new Figures(2).Telling(quality.Reached, quality.Grade).Short(quality.Reached)}");
    }

    private VectorPlot Weights() => new(
        Figures.Labelled("The correction weights", job.WeightUnit),
        [.. balance.Corrections.Select(one => (one.Plane.Name, one.First.Weight))]);

    // Once there is a trim, the first correction is on the rotor: its holes would be taken for what is still to do.
    private Facts Ways(Correction one)
    {
        var facts = Ways(one.Plane, one.Trim ?? one.First);
        if (one.Trim is { } trim)
            facts.Insert(0, ("Trim: now add", At(trim.Weight, job.WeightUnit)));
        else if (one.WithTrials is { } rest)
            facts.Insert(0, ("Or keep the trials and add", At(rest, job.WeightUnit)));
        return new Facts(facts) { Caption = $"Plane {one.Plane.Name}" };
    }

    private List<(string, Cell)> Ways(RotorPlane plane, Placement one)
    {
        List<(string, Cell)> facts = [];
        if (one.Split is { } split)
        {
            facts.Add(("In fixed holes", string.Join(" and ", split.Select(
                part => $"{Amount(part.Mass, job.WeightUnit)} in hole {part.Hole} ({Figures.Significant(part.Angle)}°)"))));
        }

        facts.Add(("Or remove", At(-one.Weight, job.WeightUnit)));
        if (one.Depth is { } depth && plane.Drill is { } drill)
        {
            facts.Add(
                (
                    "By drilling",
                    $"{drill.Holes} × Ø{Figures.Significant(drill.Diameter)} {(drill.IsRadial ? "radial" : "axial")}, "
                + $"{Amount(depth, Unit.Millimetre)} deep to the tip ({Figures.Significant(drill.Point)}° point, "
                + $"{Figures.Significant(1000 * drill.Density)} g/cm³)"));
        }

        if (one.Unbalance is { } unbalance)
            facts.Add(("Unbalance", new Cell($"{Figures.Significant(unbalance)} g·mm", unbalance)));
        if (one.Force is { } force)
            facts.Add(("Its force at speed", new Cell($"{Figures.Significant(force)} N", force)));
        return facts;
    }

    private IEnumerable<Block> Parts()
    {
        if (balance.Parts is not { } parts)
            yield break;
        string caption = $"The {(job.Final is null ? "" : "first ")}corrections in two parts";
        var unit = parts.IsUnbalance ? BalanceJob.GramMillimetre : job.WeightUnit;
        yield return new Facts(
        [
            ("Static", $"{At(parts.Static, unit)}, midway between {parts.First} and {parts.Last}"),
            ("Couple", $"{At(parts.Couple, unit)} in {parts.First}, and opposite in {parts.Last}"),
        ])
        { Caption = parts.IsUnbalance ? caption : $"{caption}, if the radii are equal" };
    }

    private Table Vibration()
    {
        return new Table(
            [
                new("Sensor"),
                Column.OfFigures(Figures.Labelled("Initial", job.ReadingUnit)),
                Column.OfFigures("Expected residual"),
                .. job.Planes.Select(plane => Column.OfFigures($"Effect of {Amount(1, job.WeightUnit)} in {plane.Name}")),
            ],
            [
                .. job.Sensors.Select((sensor, i) => (Cell[])
                [
                    sensor,
                    Shown(job.Initial[i].Value),
                    Shown(balance.Residual[i]),
                    .. balance.Coefficients.Select(plane => Shown(plane[i])),
                ]),
            ]);

        Cell Shown(Complex value) => job.HasPhase ? At(value, Unit.One) : Figures.SignificantCell(value.Magnitude);
    }

    private IEnumerable<Block> Runs() => job.Sensors.Where(_ => job.HasPhase).Select((sensor, i) => new VectorPlot(
        Figures.Labelled($"The runs at sensor {sensor}", job.ReadingUnit),
        [
            ("initial", job.Initial[i].Value),
            .. job.Trials.Select(trial => ($"trial {job.Planes[trial.Plane].Name}", trial.Readings[i].Value)),
            .. job.Final?[i..(i + 1)].Select(final => ("final", final.Value)) ?? [],
        ]));

    private IEnumerable<Block> Quality()
    {
        if (balance.Quality is not { } quality)
            yield break;
        yield return new Table(
            [new("Where"), Column.OfFigures("Unbalance (g·mm)"), Column.OfFigures("Permitted (g·mm)"), new("Verdict")],
            [
                .. quality.Shares.Select(share => (Cell[])
                [
                    share.Name, Figures.SignificantCell(share.Unbalance), Figures.SignificantCell(share.Permitted),
                    share.Passes ? new("pass", Tone: Tone.Good) : new("fail", Tone: Tone.Bad),
                ]),
            ]);
        yield return new Paragraph(
            $"ISO 21940-11 permits {Figures.Significant(quality.Permitted)} g·mm in all. The rule for sharing it is recalled, "
                + "not checked against the standard's text.",
            Tone.Quiet);
    }
}
