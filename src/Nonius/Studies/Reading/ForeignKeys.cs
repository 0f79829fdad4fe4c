namespace Nonius.Studies.Reading;

/// <summary>Keys of the trade that a study does not have. The nearest in spelling would mean something else.</summary>
internal static class ForeignKeys
{
    public static string? OfInput(string key) => key.ToLowerInvariant() switch
    {
        "cpk" or "ppk" or "pp" or "cmk" or "cm" =>
            "Give the process's own scatter as 'sd', and with 'asymmetry' how far its mean lies off the middle.",
        "mean" or "shift" => "Give it as 'asymmetry': the mean lies at the middle + asymmetry·T/2.",
        "sigma" or "std" or "stdev" => "For the standard deviation write 'sd'. A tolerance at ±6σ is 'cp: 2'.",
        "tol" or "tolerance" or "nominal" or "min" or "max" or "limits" =>
            "The tolerance goes with the value, as in 'value: 20 ±0.03' or 'value: 19.9 .. 20.1'.",
        _ => null,
    };

    public static string? OfResult(string key) => key.ToLowerInvariant() switch
    {
        "min" or "max" or "lsl" or "usl" or "spec" or "range" or "tolerance" =>
            "Write 'limits', as in 4.3 .. 4.9, or \">= 0\".",
        _ => null,
    };
}
