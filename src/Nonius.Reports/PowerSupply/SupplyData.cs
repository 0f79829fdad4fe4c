using System.Text;
using System.Text.Json.Nodes;
using Nonius.Numerics;
using Nonius.PowerSupply;
using Nonius.Reports.Layout;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.PowerSupply;

/// <summary>A supply's readings for other programs. Times are in seconds.</summary>
internal static class SupplyData
{
    public static JsonObject Json(SupplyEvent entry) =>
        new() { ["time"] = entry.Time.TotalSeconds, ["text"] = entry.Text, ["alarm"] = entry.IsAlarm };

    public static JsonObject Json(Telemetry now) => new()
    {
        ["time"] = now.Time.TotalSeconds,
        ["mode"] = now.Mode,
        ["voltage"] = Number(now.Voltage),
        ["current"] = Number(now.Current),
        ["inputCurrent"] = Number(now.InputCurrent),
        ["limit"] = now.Limit,
        ["load"] = Number(now.Load),
        ["controller"] = now.Controller,
        ["bus"] = now.Bus,
        ["modules"] = List(now.Modules, module => new JsonObject
        {
            ["number"] = module.Number,
            ["state"] = Word<ModuleState>(module.State),
            ["voltage"] = Number(module.Voltage),
            ["setPoint"] = module.SetPoint,
            ["fuses"] = List(module.Fuses, isWhole => isWhole),
            ["bypassed"] = module.IsBypassed,
            ["temperature"] = Number(module.Temperature),
            ["cause"] = module.Cause,
        }),
    };

    public static string Csv(IReadOnlyList<Telemetry> telemetry)
    {
        var text = new StringBuilder("time_s,mode,voltage_V,current_A,input_A,limit_A,load_ohm");
        text.AppendJoin(
            "", telemetry[0]
                .Modules.Select(one => $",state_{one.Number},voltage_{one.Number}_V,temperature_{one.Number}_degC")).Append('\n');
        foreach (var now in telemetry)
        {
            text.AppendJoin(
                ',',
                [
                    Decimals.Text(now.Time.TotalSeconds),
                    Quoted(PlainText.Clean(now.Mode ?? "off")),
                    .. ((double[])[now.Voltage, now.Current, now.InputCurrent, now.Limit, now.Load]).Select(Figure),
                ]);
            text.AppendJoin("", now.Modules.Select(Cells)).Append('\n');
        }

        return text.ToString();

        static string Figure(double value) => double.IsFinite(value) ? Decimals.Text(Decimals.Significant(value, 9)) : "";

        static string Cells(ModuleReading one) =>
            $",{one.State.ToString().ToLowerInvariant()},{Figure(one.Voltage)},{Figure(one.Temperature)}";
    }

    // A spreadsheet would run a name such as =cmd() as a formula.
    private static string Quoted(string name)
    {
        string safe = name is [var first, ..] && char.IsLetterOrDigit(first) ? name : $"'{name}";
        return safe.All(c => char.IsLetterOrDigit(c) || c == '-') ? safe : $"\"{safe.Replace("\"", "\"\"")}\"";
    }
}
