using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Yaml;

namespace Nonius.Shop.Balancing;

/// <summary>Reads what a balancing file says of the rotor and its planes.</summary>
internal sealed partial class RotorReader(ProblemList problems)
{
    private const double SteelDensity = 7.85e-3, UsualPoint = 118;

    private static readonly Unit Second = Unit.Named("s");

    public Rotor ReadRotor(Node node)
    {
        var fields = new Fields(node, ["mass", "speed", "grade", "centre", "bearings"], problems);
        if (fields["grade"] is { } grade && (fields["mass"] is null || fields["speed"] is null))
            problems.Add(
                "A grade needs the rotor's mass and service speed.", grade.Place, "Add mass: 10 kg and speed: 3000 rpm.");

        double[] bearings = fields["bearings"] is { } list ? Numbers(list, Unit.Millimetre) : [];
        if (fields["bearings"] is { } given && (bearings.Length != 2 || bearings[0] == bearings[1]))
            problems.Add("Expected two different positions.", given.Place, "Write bearings: [0 mm, 400 mm].");
        return new Rotor(
            Positive(fields, "mass", Unit.Named("kg"), needsUnit: true),
            fields.Read<double?>("speed", Speed),
            fields.Read<double?>(
                "grade", text =>
                    Positive(text.Slice(text.Text.Length - text.Text.TrimStart('G', 'g', ' ').Length), Unit.Millimetre / Second)),
            Length(fields, "centre"),
            bearings,
            node.Place)
        {
            DoubtfulSpeed = fields["speed"] is Scalar speed && ThousandsOfRpm().IsMatch(speed.Text.Text) ? speed.Text : null,
        };
    }

    public RotorPlane ReadPlane(Excerpt name, Node node)
    {
        var fields = new Fields(node, ["radius", "position", "holes", "first-hole", "drill"], problems);
        double first = fields.Read("first-hole", text => ValueParser.ParseAmount(text).In(Unit.Degree));
        int count = fields["holes"] is Sequence ? 0 : fields.Read("holes", Count);
        var drill = fields["drill"] is { } tool ? ReadDrill(tool) : null;
        if (drill is { IsRadial: true } && fields["radius"] is null)
            problems.Add("Radial drilling needs the plane's radius.", name.Place, "Add radius: 100 mm.");
        if (fields["first-hole"] is { } offset && fields["holes"] is not Scalar)
            problems.Add(
                "'first-hole' goes with a number of evenly spaced holes.", offset.Place, "Write holes: 12, or remove it.");
        double? radius = Positive(fields, "radius", Unit.Millimetre);
        return new RotorPlane(name.Text, name.Place)
        {
            Radius = radius,
            IsRadiusBare = radius is not null && fields.Read("radius", text => ValueParser.ParseAmount(text).Unit is null),
            Position = Length(fields, "position"),
            Holes = fields["holes"] is Sequence list
                ? Numbers(list, Unit.Degree)
                : [.. Enumerable.Range(0, count).Select(hole => first + (360.0 * hole / count))],
            Drill = drill,
        };
    }

    // Up to 199.999: hardly a rotor turns faster than that many thousand. In rad/s, three decimals are usual.
    [GeneratedRegex(@"^\s*(1\d\d|[1-9]\d?)\.\d{3}(?!\d|\s*(rad|deg|°)|.*/\s*s)")]
    private static partial Regex ThousandsOfRpm();

    private static double? Length(Fields fields, string key) =>
        fields.Read<double?>(key, text => ValueParser.ParseAmount(text).In(Unit.Millimetre));

    private static double? Positive(Fields fields, string key, Unit unit, bool needsUnit = false) =>
        fields.Read<double?>(key, text => needsUnit && ValueParser.ParseAmount(text).Unit is null
            ? throw text.Refuse($"The {key} needs its unit.", $"Add one, such as {unit}.")
            : Positive(text, unit));

    private static double Positive(Excerpt text, Unit unit) =>
        ValueParser.ParseAmount(text).In(unit) is > 0 and var number ? number : throw text.Refuse("This must be above zero.");

    private static double? Speed(Excerpt text) => ValueParser.ParseAmount(text).Unit is { AnglePower: 1 } or { Symbol: "rpm" }
        ? Positive(text, Unit.Radian / Second)
        : throw text.Refuse("The speed needs a unit of turning.", "Write it like 3000 rpm, 50 rev/s or 314 rad/s.");

    private static int Count(Excerpt text) =>
        NumberReader.Parse(text) is >= 1 and <= 3600 and var count && double.IsInteger(count)
        ? (int)count
        : throw text.Refuse("Expected a whole number of holes, from 1 to 3600.");

    private double[] Numbers(Node list, Unit unit) =>
    [
        .. (problems.Try(() => list.AsList("[0, 90]")) ?? [])
            .Select(item => problems.Try(() => ValueParser.ParseAmount(item.AsText("a number")).In(unit))),
    ];

    private Drill ReadDrill(Node node)
    {
        var fields = new Fields(node, ["diameter", "density", "point", "holes", "radial"], problems);
        double point = fields["point"] is Scalar { Text.Text: "flat" }
            ? 180
            : Positive(fields, "point", Unit.Degree) ?? UsualPoint;
        if (fields["diameter"] is null)
            problems.Add("The drill has no diameter.", node.Place, "Add diameter: 4 mm.");
        if (point > 180)
            problems.Add("A drill's point is at most 180°.", fields["point"]!.Place, "Write point: 118, or point: flat.");
        return new Drill(
            Positive(fields, "diameter", Unit.Millimetre) ?? 0,
            Positive(fields, "density", BalanceJob.Gram / Unit.Millimetre.Pow(3), needsUnit: true) ?? SteelDensity,
            point,
            Math.Max(1, fields.Read("holes", Count)),
            fields.Flag("radial"));
    }
}
