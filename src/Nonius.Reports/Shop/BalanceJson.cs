using System.Numerics;
using System.Text.Json.Nodes;
using Nonius.Shop.Balancing;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Shop;

internal static class BalanceJson
{
    public static JsonObject Of(Balance balance) => new()
    {
        ["unit"] = balance.Job.WeightUnit.Symbol,
        ["readingUnit"] = balance.Job.ReadingUnit.Symbol,
        ["corrections"] = List(balance.Corrections, Of),
        ["residual"] = Vibrations(balance.Job, balance.Residual),
        ["initial"] = Vibrations(balance.Job, balance.Job.Initial.Select(reading => reading.Value)),
        ["coefficients"] = Map(
            balance.Job.Planes.Zip(balance.Coefficients), one => one.First.Name, one => Vibrations(balance.Job, one.Second)),
        ["parts"] = balance.Parts is not { } parts ? null : new JsonObject
        {
            ["unit"] = (parts.IsUnbalance ? BalanceJob.GramMillimetre : balance.Job.WeightUnit).Symbol,
            ["static"] = Weight(parts.Static),
            ["couple"] = Weight(parts.Couple),
        },
        ["quality"] = balance.Quality is not { } quality ? null : new JsonObject
        {
            ["grade"] = Number(quality.Grade),
            ["reached"] = Number(quality.Reached),
            ["permitted"] = Number(quality.Permitted),
            ["shares"] = List(quality.Shares, share => new JsonObject
            {
                ["name"] = share.Name,
                ["unbalance"] = Number(share.Unbalance),
                ["permitted"] = Number(share.Permitted),
            }),
        },
    };

    private static JsonObject Of(Correction one)
    {
        var json = Of(one.First);
        json.Insert(0, "plane", one.Plane.Name);
        json["withTrials"] = Weight(one.WithTrials);
        json["trim"] = one.Trim is null ? null : Of(one.Trim);
        return json;
    }

    private static JsonObject Of(Placement one) => new()
    {
        ["mass"] = Number(one.Weight.Magnitude),
        ["angle"] = Number(Phasor.Degrees(one.Weight)),
        ["tolerance"] = one.Uncertainty is { } by
            ? new JsonObject { ["mass"] = Number(by.Mass), ["angle"] = Number(by.Angle) }
            : null,
        ["unbalance"] = Number(one.Unbalance),
        ["force"] = Number(one.Force),
        ["split"] = one.Split is null ? null : List(one.Split, part => new JsonObject
        {
            ["hole"] = part.Hole,
            ["mass"] = Number(part.Mass),
            ["angle"] = Number(part.Angle),
        }),
        ["drill"] = one.Depth is null ? null : new JsonObject
        {
            ["depth"] = Number(one.Depth),
            ["angle"] = Number(Phasor.Degrees(-one.Weight)),
        },
    };

    private static JsonObject? Weight(Complex? weight) =>
        weight is { } value ? new() { ["mass"] = Number(value.Magnitude), ["angle"] = Number(Phasor.Degrees(value)) } : null;

    private static JsonArray Vibrations(BalanceJob job, IEnumerable<Complex> values) =>
        List(job.Sensors.Zip(values), one => new JsonObject
        {
            ["sensor"] = one.First,
            ["amplitude"] = Number(one.Second.Magnitude),
            ["phase"] = Number(job.HasPhase ? Phasor.Degrees(one.Second) : null),
        });
}
