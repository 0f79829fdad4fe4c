using System.Text.Json.Nodes;
using Nonius.Numerics;
using Nonius.Reports.Analysis;
using Nonius.Reports.Documents;
using Nonius.Studies;
using Nonius.Synthesis;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Synthesis;

internal sealed class AdjustmentReport(Adjustment adjustment)
{
    private readonly Result result = adjustment.Result;

    private bool? Passes => adjustment.KeepsLimits;

    public Outcome Outcome() => new(Report, Json, adjustment.Notes) { Passes = Passes };

    private JsonObject Json() => new()
    {
        ["result"] = result.Name,
        ["unit"] = result.Unit.Symbol,
        ["method"] = adjustment.ZeroAt.Length > 0 ? "zero-at" : "minimax",
        ["values"] = Map(adjustment.Values, one => one.Key, one => Number(one.Value)),
        ["maxError"] = Number(adjustment.MaxError),
        ["before"] = Json(adjustment.Before),
        ["after"] = Json(adjustment.After),
    };

    private JsonObject Json(Adjustment.Trace trace) => new()
    {
        ["maxError"] = Number(Math.Abs(trace.Largest)),
        ["at"] = adjustment.Sweep is null ? null : Number(trace.At),
        ["points"] = List(
            adjustment.Sweep is null ? [] : trace.Points,
            point => new JsonObject { ["at"] = Number(point.X), ["value"] = Number(point.Y) }),
    };

    private Report Report()
    {
        string settings = string.Join(
            ", ", adjustment.Varied.Select(input => $"{input.Name} = {Figures.WithUnit(NewValue(input), input.Size.Unit)}"));
        string reason =
            $"{settings}: largest error {Error(adjustment.MaxError)}, from {Error(Math.Abs(adjustment.Before.Largest))}";
        if (Passes == false)
            reason += ", still outside its limits";
        else if (adjustment.MissWithTolerances is not null)
            reason += ", at nominal sizes only: with its tolerances it can break its limits";
        List<Block> blocks =
        [
            Banner.Of(Passes, result.Name, reason),
            .. Warning.All(adjustment.Notes),
            new Table(
                [new("Input"), Column.OfFigures("Before"), Column.OfFigures("After"), Column.OfFigures("Change"), new("Unit")],
                [.. adjustment.Varied.Select(Row)]),
        ];
        if (adjustment.Sweep is { } sweep)
            blocks.AddRange(Facts(sweep), Plot(sweep));
        blocks.Add(new Paragraph("At nominal sizes. To add the tolerances, analyse the study with these values.", Tone.Quiet));
        return new Report(
            adjustment.Original.Title,
            AnalysisReport.Subtitle("Adjustment", adjustment.Original),
            [new Section("", blocks)]);
    }

    private Cell[] Row(Input input)
    {
        double value = adjustment.Values[input.Name], change = value - input.Size.Nominal;
        return
        [
            input.Name, new(Decimals.Text(input.Size.Nominal), input.Size.Nominal), new(NewValue(input), value),
            Figures.SignificantCell(change), Figures.Symbol(input.Size.Unit),
        ];
    }

    // Errors are small differences of large terms, so a setting needs many digits.
    private string NewValue(Input input) => Figures.Significant(adjustment.Values[input.Name], 8);

    private string Error(double error) => Figures.WithUnit(Figures.Significant(error), result.Unit);

    private Facts Facts(Sweep sweep)
    {
        string aim = adjustment.ZeroAt.Length == 0
            ? "the least largest error over the travel (minimax)"
            : $"zero at {sweep.Name} = {string.Join(", ", adjustment.ZeroAt.Select(Position))}";
        return new Facts([("Aim", aim), ("Before", Largest(adjustment.Before)), ("After", Largest(adjustment.After))]);

        Cell Largest(Adjustment.Trace trace) =>
            new($"{Error(trace.Largest)} at {sweep.Name} = {Position(trace.At)}", trace.Largest);

        string Position(double at) => Figures.WithUnit(Figures.For((sweep.To - sweep.From) / 100).Short(at), sweep.Unit);
    }

    private LinePlot Plot(Sweep sweep) => new(
        $"{result.Name} along the travel, before and after adjustment",
        Figures.Labelled(sweep.Name, sweep.Unit),
        Figures.Labelled(result.Name, result.Unit),
        [new Curve("After", adjustment.After.Points), new Curve("Before", adjustment.Before.Points)])
    {
        Levels =
        [
            .. ((double?[])[result.Limits?.Min, result.Limits?.Max]).OfType<double>()
                .Select(limit => new Level(limit, $"limit {Figures.Significant(limit)}")),
        ],
        Spots =
        [
            .. ((Adjustment.Trace[])[adjustment.Before, adjustment.After])
                .Select(trace => new Spot(trace.At, trace.Largest, Figures.Significant(trace.Largest))),
        ],
    };
}
