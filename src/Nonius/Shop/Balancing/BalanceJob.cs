using System.Numerics;
using Nonius.Diagnostics;
using Nonius.Quantities;

namespace Nonius.Shop.Balancing;

/// <summary>An amplitude at an angle in degrees, each with its plus-or-minus. A reading may have no angle.</summary>
internal sealed record Phasor(double Size, double? Angle, double SizeTolerance = 0, double AngleTolerance = 0)
{
    public Complex Value => Size * Turn(Angle ?? 0);

    public static Complex Turn(double degrees) => new(double.CosPi(degrees / 180), double.SinPi(degrees / 180));

    /// <summary>From 0 up to 360; a rounding error under 0 is 0.</summary>
    public static double Degrees(Complex value) => value == 0 ? 0 : double.RadiansToDegrees(value.Phase) switch
    {
        < -1e-10 and var angle => angle + 360,
        var angle => Math.Max(angle, 0),
    };
}

internal sealed record Trial(int Plane, Phasor Weight, Phasor[] Readings, Place Place);

/// <summary>A correction plane. Lengths are in mm, and the angles of its fixed holes in degrees.</summary>
internal sealed record RotorPlane(string Name, Place Place)
{
    public double? Radius { get; init; }

    /// <summary>Whether the radius named no unit.</summary>
    public bool IsRadiusBare { get; init; }

    public double? Position { get; init; }

    public double[] Holes { get; init; } = [];

    public Drill? Drill { get; init; }
}

/// <summary>In kg, rad/s and mm/s; the centre of mass and the bearings are in mm along the axis.</summary>
internal sealed record Rotor(double? Mass, double? Speed, double? Grade, double? Centre, double[] Bearings, Place Place)
{
    /// <summary>The speed as written, where its point may separate thousands, as in 3.000 rpm.</summary>
    public Excerpt? DoubtfulSpeed { get; init; }
}

/// <summary>A balancing file, as read.</summary>
internal sealed record BalanceJob(
    string Title, string[] Sensors, RotorPlane[] Planes, Phasor[] Initial, Trial[] Trials, Unit WeightUnit, Unit ReadingUnit)
{
    public static Unit Gram { get; } = Unit.Named("g");

    public static Unit GramMillimetre { get; } = Gram * Unit.Millimetre;

    public bool TrialsLeftOn { get; init; }

    /// <summary>Whether phases are counted the other way round from the weights' angles.</summary>
    public bool IsOpposite { get; init; }

    /// <summary>Saved coefficients by plane, then sensor, which stand for the trials.</summary>
    public Complex[][]? Saved { get; init; }

    /// <summary>The readings with the corrections made.</summary>
    public Phasor[]? Final { get; init; }

    public Rotor? Rotor { get; init; }

    public IReadOnlyList<string> Files { get; init; } = [];

    public IReadOnlyList<Problem> Warnings { get; init; } = [];

    public bool HasPhase => Initial[0].Angle is not null;

    /// <summary>Turns a vibration from the phases' sense into the weights', or back.</summary>
    public Complex Sensed(Complex vibration) => IsOpposite ? Complex.Conjugate(vibration) : vibration;

    /// <summary>The g·mm of one unit of weight in a plane, where the file tells.</summary>
    public double? Lever(RotorPlane plane) => WeightUnit.ConvertsTo(GramMillimetre) ? WeightUnit.FactorTo(GramMillimetre)
        : WeightUnit.ConvertsTo(Gram) ? WeightUnit.FactorTo(Gram) * plane.Radius
        : null;
}
