using System.Globalization;
using System.Text.RegularExpressions;
using Nonius.Numerics;
using Nonius.Quantities;

namespace Nonius.Inspection.Logs;

/// <summary>What a log counts a length in: a unit, or a step of one. <c>.1IN</c> is a tenth of an inch.</summary>
internal sealed partial record LogUnit(Unit Unit, double Step = 1)
{
    public double Metres => Step * Unit.FactorTo(CaliperLog.Metre);

    /// <summary>Null where it is no known length. Logs spell units their own way: F is a foot.</summary>
    public static LogUnit? Parse(string spelling)
    {
        var step = Stepped().Match(spelling);
        var unit = spelling[step.Length..].Trim('.', '(', ')', '[', ']', ' ').ToUpperInvariant() switch
        {
            "M" or "METER" or "METERS" or "METRE" or "METRES" or "М" => CaliperLog.Metre,
            "F" or "FT" or "FEET" or "FOOT" => Unit.Named("ft"),
            "IN" or "INS" or "INCH" or "INCHES" or "\"" => Unit.Named("in"),
            "MM" or "ММ" => Unit.Millimetre,
            "CM" or "СМ" => Unit.Named("cm"),
            _ => null,
        };
        return unit is null ? null : new(unit, step.Success ? double.Parse(step.Value, CultureInfo.InvariantCulture) : 1);
    }

    /// <summary>In metres, a size as casings and bits are named: 9 5/8 in, or 12-1/4". Null for any other text.</summary>
    public static double? InchFraction(string text)
    {
        var match = Fraction().Match(text.Trim());
        return match.Success && Part(2) > 0 && Part(2) < Part(3) ? (Part(1) + (Part(2) / Part(3))) * 0.0254 : null;

        double Part(int group) => double.Parse($"0{match.Groups[group].Value}", CultureInfo.InvariantCulture);
    }

    public override string ToString() => Step == 1 ? Unit.ToString() : $"{Decimals.Text(Step)} {Unit}";

    [GeneratedRegex(@"^0?\.0{0,5}[1-9]")]
    private static partial Regex Stepped();

    [GeneratedRegex("^(?:([0-9]{1,3})[ -])?([0-9]{1,2})/(2|4|8|16|32|64) ?(?:in|IN|inch|\")$")]
    private static partial Regex Fraction();
}
