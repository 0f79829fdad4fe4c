using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.PowerSupply;
using Nonius.Reports.Documents;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.PowerSupply;

internal sealed class SupplyReport(Run run)
{
    private const int LinesAtAGlance = 40, MostPoints = 2000;

    private readonly Design design = run.Scenario.Design;
    private readonly int missed = run.Checks.Count(check => !check.IsMet);

    private Problem[] Warnings =>
    [
        .. run.Scenario.Warnings,
        .. run.Log.Where(entry => entry.Text.Contains("out of reach", StringComparison.Ordinal)).DistinctBy(entry => entry.Text)
            .Select(entry => new Problem($"At {Clock(entry.Time)}: {entry.Text}")),
    ];

    public Outcome Outcome() => new(Report, Json, Warnings) { Passes = run.Checks.Count > 0 ? missed == 0 : null };

    private static string Clock(TimeSpan time) =>
        FormattableString.Invariant(
            $"{(long)time.TotalHours}:{time.Minutes:00}:{time.Ticks % TimeSpan.TicksPerMinute / 1e7:00.000####}");

    private JsonObject Json() => new()
    {
        ["title"] = run.Scenario.Title,
        ["duration"] = run.Scenario.Duration.TotalSeconds,
        ["expectations"] = List(run.Checks, check => new JsonObject
        {
            ["time"] = check.At.TotalSeconds,
            ["subject"] = check.Expectation.Subject,
            ["wanted"] = check.Expectation.Wanted,
            ["found"] = check.Found,
            ["verdict"] = check.IsMet ? "pass" : "fail",
        }),
        ["events"] = List(run.Log, SupplyData.Json),
        ["final"] = SupplyData.Json(run.Telemetry[^1]),
        ["availability"] = run.Scenario.Reliability is { } rates
            ? Map(design.Modes, mode => mode.Name, mode => Number(rates.Availability(design, mode)))
            : null,
    };

    private Report Report()
    {
        var end = run.Telemetry[^1];
        string output = $"gives {Figures.Significant(end.Voltage)} V at {Figures.Significant(end.Current)} A";
        string state = $"after {Clock(end.Time)} it {(end.Voltage > 0 ? output : "is off")}";
        var banner = run.Checks.Count == 0
            ? Banner.Of(null, "supply", state)
            : Banner.Of(missed == 0, "expectations", $"{run.Checks.Count - missed} of {run.Checks.Count} met; {state}");
        var checks = new Table(
            [Column.OfFigures("Time"), new("Of"), new("Expected"), new("Found"), new("")],
            [
                .. run.Checks.Select(check => (Cell[])
                [
                    Time(check.At), check.Expectation.Subject, check.Expectation.Wanted, check.Found,
                    check.IsMet ? new Cell("met", Tone: Tone.Good) : new Cell("missed", Tone: Tone.Bad),
                ]),
            ]);
        var log = new Table(
            [Column.OfFigures("Time"), new("Event")],
            [
                .. run.Log.Select(
                    entry => (Cell[])[Time(entry.Time), new(entry.Text, Tone: entry.IsAlarm ? Tone.Warning : Tone.Plain)]),
            ])
        {
            RowsAtAGlance = LinesAtAGlance,
        };
        return new Report(
            run.Scenario.Title,
            "Simulation of a modular power supply",
            [
                new Section("", [banner, .. Warning.All(Warnings)]),
                new Section("Telemetry", Plots()),
                new Section("Expectations", run.Checks.Count == 0 ? [] : [checks]),
                new Section("Event log", run.Log.Count == 0 ? [] : [log]),
                new Section("Modes", [Modes()]),
                new Section("Modules at the end", [Modules(end)]),
            ]);

        static Cell Time(TimeSpan time) => new(Clock(time), time.TotalSeconds);
    }

    private Block[] Plots()
    {
        var (unit, seconds) = run.Scenario.Duration.TotalSeconds switch
        {
            > 7200 => ("h", 3600),
            > 300 => ("min", 60),
            _ => ("s", 1),
        };
        var hottest = new Curve("The hottest module", Points(now => now.Modules.Max(module => module.Temperature), holds: false));
        return
        [
            Plot("voltage (V)", new Curve("", Points(now => now.Voltage))),
            Plot(
                "current (A)",
                new Curve("Output", Points(now => now.Current)),
                new Curve("Rated", Points(now => now.Limit / design.OverloadRatio))),
            Plot("temperature (°C)", hottest) with
            {
                Levels = [new Level(design.Overheat, $"overheated at {Figures.Significant(design.Overheat)} °C")],
            },
        ];

        LinePlot Plot(string quantity, params Curve[] curves) =>
            new($"The {quantity} through the run", $"time ({unit})", quantity, curves);

        // A reading holds until the next. Of many, each stretch of time keeps its first, its extremes and its last.
        List<(double, double)> Points(Func<Telemetry, double> read, bool holds = true)
        {
            var kept = run.Telemetry.GroupBy(now => (int)(MostPoints / 4 * (now.Time / run.Scenario.Duration)))
                .SelectMany(
                    near => ((Telemetry[])[near.First(), near.MinBy(read)!, near.MaxBy(read)!, near.Last()])
                        .DistinctBy(now => now.Time).OrderBy(now => now.Time)).ToList();
            return
            [
                .. kept.SelectMany(
                    (now, i) => (holds && i > 0 ? (Telemetry[])[kept[i - 1], now] : [now])
                        .Select(held => (now.Time.TotalSeconds / seconds, read(held)))).Distinct(),
            ];
        }
    }

    private Table Modes()
    {
        var rates = run.Scenario.Reliability;
        Column[] columns =
        [
            new("Mode"), Column.OfFigures("V"), Column.OfFigures("A"), new("Set points (V)"), Column.OfFigures("Limit (A)"),
        ];
        return new Table(
            rates is null ? columns : [.. columns, Column.OfFigures($"Available after {Figures.Count(rates.Mission)} h")],
            [.. design.Modes.Select(mode => Row(mode)[..(columns.Length + (rates is null ? 0 : 1))])]);

        Cell[] Row(Mode mode) =>
        [
            mode.Name, Figures.SignificantCell(mode.Voltage), Figures.SignificantCell(mode.Current),
            design.SetPointsFor(mode, design.Carries(design.Converters, mode) ? design.Modules : 0) is { } points
                ? string.Join(" + ", points.Select(point => Figures.Significant(point)))
                : new Cell("out of reach", Tone: Tone.Bad),
            Figures.SignificantCell(design.LimitFor(mode) ?? double.NaN),
            Figures.SignificantCell(rates?.Availability(design, mode) ?? double.NaN, 7),
        ];
    }

    private Table Modules(Telemetry end) => new(
        [
            new("Module"),
            new("State"),
            .. ((string[])["V", "Converters", "°C", "Clock phase (°)"]).Select(Column.OfFigures),
            new("Bypass"),
        ],
        [
            .. end.Modules.Select(one => (Cell[])
            [
                Figures.SignificantCell(one.Number),
                one.State.ToString().ToLowerInvariant() + (one.Cause is null ? "" : $": {one.Cause}"),
                Figures.SignificantCell(one.Voltage), Figures.SignificantCell(one.Fuses.Count(isWhole => isWhole)),
                new Figures(1).Cell(one.Temperature),
                new Figures(1).Cell(360 * (one.Number * design.ClockShift.TotalSeconds * design.Clock % 1)),
                one.IsBypassed ? "closed" : "open",
            ]),
        ]);
}
