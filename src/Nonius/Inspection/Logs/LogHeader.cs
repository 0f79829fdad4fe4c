using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Inspection.Logs;

/// <summary>What the header of a LAS file says about the hole.</summary>
internal sealed partial class LogHeader(LasFile las)
{
    /// <summary>That of STRT and STOP; null where it is no known length.</summary>
    public LogUnit? DepthUnit => LogUnit.Parse(las.Item("STRT")?.Unit ?? "");

    /// <summary>Null where it is missing, or is the file's null.</summary>
    public double? Stop => Depth("STOP");

    /// <summary>Likewise.</summary>
    public double? Start => Depth("STRT");

    /// <summary>Whether STRT and STOP, in their own unit, are the ends of these depths in metres.</summary>
    public bool Spans(double[] depths)
    {
        double? start = las.Item("STRT")?.Number * DepthUnit?.Metres, stop = Stop * DepthUnit?.Metres;
        return start != stop && IsAnEnd(start, depths) && IsAnEnd(stop, depths);
    }

    /// <summary>Whether a depth is within a step and a half of the first or the last.</summary>
    public static bool IsAnEnd(double? depth, double[] depths)
    {
        double slack = 1.5 * Math.Abs(depths[^1] - depths[0]) / (depths.Length - 1);
        return depth is { } at && Math.Min(Math.Abs(at - depths[0]), Math.Abs(at - depths[^1])) <= slack;
    }

    /// <summary>In metres; null, with a warning, where the header has one that cannot be read.</summary>
    public double? ReadBitSize(List<Problem> warnings)
    {
        var lines = ((string[])["BS", "BIT", "BITSIZE"]).Select(las.Item).OfType<LasLine>()
            .Where(line => line.Value != "" && !(line.Number <= 0)).ToList();
        double? size = lines.Select(Metres).FirstOrDefault(each => each > 0);
        if (size is null && lines is [var line, ..])
        {
            warnings.Add(new(
                $"The header's bit size, {Wording.Quote(line.Value)}, is not one size with a unit, and was not used.",
                hint: "Give --bit-size."));
        }

        return size;
    }

    private double? Depth(string name) => las.Item(name)?.Number is { } depth && depth != las.Item("NULL")?.Number ? depth : null;

    // The unit belongs after the name, but is often typed with the value.
    private static double? Metres(LasLine line)
    {
        if ((LogUnit.InchFraction(line.Value) ?? LogUnit.InchFraction($"{line.Value} {line.Unit}")) is { } fraction)
            return fraction;

        var size = Size().Match(line.Value);
        var unit = LogUnit.Parse(size.Groups[2].Length > 0 ? size.Groups[2].Value : line.Unit);
        return LasFile.TryRead(size.Groups[1].ValueSpan, out double number) ? number * unit?.Metres : null;
    }

    [GeneratedRegex(@"^\+?([0-9.,]+(?:[eE][-+]?[0-9]{1,2})?) *([^0-9]*)$")]
    private static partial Regex Size();
}
