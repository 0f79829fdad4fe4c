namespace Nonius.Tables;

/// <summary>Where the numbers of a column lie, to tell whether another number could be one of them.</summary>
internal sealed record ValueBand(double Min, double Max)
{
    // Even a bad part lies within this share of the others' size.
    private const double Near = 0.1;

    /// <summary>Null where there are no numbers.</summary>
    public static ValueBand? Of(IEnumerable<double?> numbers) =>
        numbers.OfType<double>().ToList() is [_, ..] all ? new(all.Min(), all.Max()) : null;

    public bool Holds(double value) => value >= Min && value <= Max;

    public bool IsNear(double value)
    {
        double margin = Math.Max(Max - Min, Near * Math.Max(Math.Abs(Min), Math.Abs(Max)));
        return value >= Min - margin && value <= Max + margin;
    }
}
