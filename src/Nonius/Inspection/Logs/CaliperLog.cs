using System.Globalization;
using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Inspection.Logs;

/// <summary>What the user says about a log, over what its file says.</summary>
internal sealed record CaliperOptions(
    IReadOnlyList<Excerpt> Curves, Excerpt? Depth = null, Excerpt? Unit = null, Excerpt? DepthUnit = null)
{
    public TableOptions Table { get; init; } = TableOptions.None;
}

/// <summary>Curves that may be diameters after all.</summary>
/// <param name="Curves">In the order named.</param>
/// <param name="Least">Their smallest reading, in metres.</param>
internal sealed record AssumedRadii(IReadOnlyList<LogCurve> Curves, double Least);

/// <summary>A hole as a log file gives it: picks the caliper curves, and settles their units and nulls.</summary>
internal sealed partial class CaliperLog
{
    private static readonly double[] UsualNulls = [999.25, 999.99, 9999, 9999.25, 9999.99];

    private readonly List<Problem> warnings = [];
    private readonly string path;
    private readonly TableOptions table;

    public CaliperLog(string path, byte[] content, CaliperOptions options)
    {
        this.path = path;
        table = options.Table.For("depth=A,caliper=C", [LogSource.DepthRole, .. LogSource.CurveRoles], LogSource.CurveRoles);
        var source = LogSource.Open(path, content, options with { Table = table }, warnings);
        List<LogCurve> named = [.. options.Curves.Select(source.Find), .. source.Chosen.Select(each => each.Curve)];
        var curves = named.Count > 0 ? named : Candidates(source);
        if (curves.Append(source.Depth).CountBy(curve => curve.Index).Any(each => each.Value > 1))
            throw Refuse("one curve is named twice.", "Name each curve once, and not the depth.");
        if (curves.Find(IsDifferential) is { } differential)
            throw Refuse($"{Wording.Quote(differential.Name)} is a difference from the bit size.", "Name a curve of diameters.");

        double[][] columns = source.Read(curves);
        if (columns[0].Length == 0)
            throw Refuse("it has no data.", "Check that the file is whole.");
        var chosen = Choose([.. curves.Select((curve, i) => (curve, columns[i + 1]))], isNamed: named.Count > 0);
        Curves = [.. chosen.Select(each => each.Curve.Name)];
        var depthUnit = UnitOf(source.Depth, options.DepthUnit, "--depth-unit", "m, ft or \"0.1 in\"");
        LogUnit[] units = [.. chosen.Select(each => UnitOf(each.Curve, options.Unit, "--unit", "in or mm"))];
        Unit = units[0].Unit;
        IsUnitGiven = options.Unit is not null;
        double[][] sizes = [.. chosen.Select((each, i) => Times(each.Values, units[i].Metres))];
        sizes = Diameters(sizes, [.. chosen.Select(each => (source.RoleOf(each.Curve), each.Curve))]);
        double[] depths = Times(columns[0], depthUnit.Metres);
        Hole = HoleProfile.Of(depths, sizes[0], sizes[^1]);

        // No one reads a depth in tenths of an inch.
        DepthUnit = depthUnit is { Step: < 1, Unit.Symbol: "in" } ? Unit.Named("ft") : depthUnit.Unit;
        if (source.Las is not { } las)
            return;

        var header = new LogHeader(las);
        if (source.Depth.Index == 0)
            StatedEnds = CheckEnds(header, depths, depthUnit, isUnitGiven: options.DepthUnit is not null);
        BitSize = header.ReadBitSize(warnings);
    }

    public static Unit Metre { get; } = Unit.Named("m");

    public HoleProfile Hole { get; }

    /// <summary>The names of the one, two or four curves used.</summary>
    public IReadOnlyList<string> Curves { get; }

    /// <summary>That of the diameters in the file.</summary>
    public Unit Unit { get; }

    /// <summary>Whether that is the user's word, and not the file's.</summary>
    public bool IsUnitGiven { get; }

    public Unit DepthUnit { get; }

    /// <summary>The header's STRT and STOP in metres, where the data do not start or end there.</summary>
    public IReadOnlyList<double> StatedEnds { get; } = [];

    /// <summary>Four curves that were taken as radii for their number alone; otherwise null.</summary>
    public AssumedRadii? AssumedRadii { get; private set; }

    /// <summary>From the header, in metres.</summary>
    public double? BitSize { get; }

    public IReadOnlyList<Problem> Warnings => warnings;

    [GeneratedRegex(@"^([a-z]?cal(i\w?|[a-z]?\d*)|c(1|2|13|24)|(r|rad|arm) ?[1-4]|d[12]?)(\b|_)"
        + "|cal+iper|kaliber|diamet|каверн|д[иі]аметр",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Caliper();

    [GeneratedRegex(@"\bradi(us|i)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Radius();

    [GeneratedRegex(
        @"^(r|rad|arm)[ _]?[0-9]|(?<!\p{L})(radi(us|i)|рад[иі]ус)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Arm();

    private static bool IsDifferential(LogCurve curve) =>
        curve.Description.Contains("differential", StringComparison.OrdinalIgnoreCase);

    private static double[] Times(double[] values, double factor) => Array.ConvertAll(values, value => value * factor);

    private static bool IsReading(double value) => value is > 0 and < 99_999 && Array.IndexOf(UsualNulls, value) < 0;

    private static string Names(IEnumerable<LogCurve> curves) =>
        Wording.List(curves.Take(40).Select(curve => Wording.Quote(curve.Name)));

    private List<LogCurve> Candidates(LogSource source) =>
        source.Curves.Where(curve => Caliper().IsMatch($"{curve.Name} {curve.Description}") && !IsDifferential(curve)
            && !curve.Name.StartsWith("DCAL", StringComparison.OrdinalIgnoreCase)
            && !curve.Description.Contains("bit", StringComparison.OrdinalIgnoreCase)).ToList() is { Count: > 0 } found
            ? found
            : throw Refuse(
                "it has no caliper curve.",
                source.Curves.Count == 0
                    ? "It holds only depths."
                    : table.OrChoose($"If one of {Names(source.Curves)} is, name it with --curve."));

    private List<(LogCurve Curve, double[] Values)> Choose(List<(LogCurve Curve, double[] Values)> curves, bool isNamed)
    {
        var empty = curves.Where(each => !each.Values.Any(IsReading)).Select(each => each.Curve).ToList();
        string onlyNulls = $"{Names(empty)} {(empty.Count == 1 ? "holds" : "hold")} only nulls";
        if (empty.Count == curves.Count || (isNamed && empty.Count > 0))
            throw Refuse($"{onlyNulls}: no value can be a size.", "Name another curve with --curve.");
        if (empty.Count > 0)
            warnings.Add(new($"{onlyNulls}, and was not used."));

        curves = curves.FindAll(each => !empty.Contains(each.Curve));
        if (isNamed ? curves.Count is not (1 or 2 or 4) : curves.Count > 1)
        {
            throw Refuse(
                $"there are {curves.Count} caliper curves, {Names(curves.Select(each => each.Curve))}.",
                "Name with --curve one diameter, two at right angles, or four arm radii in order round the tool.");
        }

        foreach (var (curve, values) in curves)
        {
            double[] odd = Array.FindAll(values, value => !double.IsNaN(value) && !IsReading(value));
            if (odd.Length > 0)
            {
                string first = odd[0].ToString(CultureInfo.InvariantCulture);
                warnings.Add(
                    new($"{Names([curve])} has values that cannot be sizes, such as {first}: {odd.Length} taken as null."));
            }
        }

        return curves.ConvertAll(
            each => (each.Curve, Array.ConvertAll(each.Values, value => IsReading(value) ? value : double.NaN)));
    }

    private double[][] Diameters(double[][] sizes, List<(string? Role, LogCurve Curve)> curves)
    {
        // Four quarter ellipses have the area of one ellipse whose axes are the sums of opposite arms.
        if (sizes is [var a, var b, var c, var d])
        {
            bool areSaid = curves.Exists(
                each => each.Role == LogSource.RadiusRole || Arm().IsMatch($"{each.Curve.Name} {each.Curve.Description}"));
            if (!areSaid)
                AssumedRadii = new([.. curves.Select(each => each.Curve)], sizes.Min(arm => arm.Where(double.IsFinite).Min()));
            return curves.Exists(each => each.Role == LogSource.DiameterRole)
                ? throw Refuse("four curves can only be the radii of arms.", "Name one diameter, or two at right angles.")
                : [[.. a.Zip(c, (x, y) => x + y)], [.. b.Zip(d, (x, y) => x + y)]];
        }

        foreach (var (role, curve) in curves)
        {
            bool isSaid = role is LogSource.DiameterRole or LogSource.RadiusRole;
            if (!isSaid && Radius().IsMatch($"{curve.Name} {curve.Description}"))
            {
                warnings.Add(Problem.Doubt(
                    DoubtKind.Layout,
                    $"{Wording.Quote(curve.Name)} is described as a radius, but was read as a diameter.",
                    $"In place of --curve, give --columns radius={curve.Index + 1}, or --columns diameter={curve.Index + 1}."));
            }
        }

        return [.. sizes.Zip(curves, (values, curve) => curve.Role == LogSource.RadiusRole ? Times(values, 2) : values)];
    }

    private LogUnit UnitOf(LogCurve curve, Excerpt? given, string flag, string choices)
    {
        var (own, name) = (LogUnit.Parse(curve.Unit), Wording.Quote(curve.Name));
        if (given is null)
        {
            return own ?? throw Refuse(
                curve.Unit == ""
                    ? $"{name} has no unit."
                    : $"{name} is in {Wording.Quote(curve.Unit)}, which is no known length.",
                $"Say with {flag} what its numbers count, such as {choices}.");
        }

        var unit = LogUnit.Parse(given.Text)
            ?? throw given.Refuse("This is not a unit of a log.", "Use m, cm, mm, ft or in, or a step such as \"0.1 in\".");
        if (own is not null && own.Metres != unit.Metres)
            warnings.Add(new($"The file has {name} in {own}, but it was read in {unit}, as asked."));
        return unit;
    }

    // Gives the header's STRT and STOP in metres, where the data start or end elsewhere.
    private List<double> CheckEnds(LogHeader header, double[] depths, LogUnit unit, bool isUnitGiven)
    {
        if (header.Spans(depths))
            return [];

        // Beside a curve that counts steps, STRT and STOP are in a whole unit of their own.
        var ofHeader = unit.Step < 1 ? header.DepthUnit ?? unit : unit;
        if (!isUnitGiven && header.DepthUnit is { } other && other.Metres != ofHeader.Metres)
            throw Refuse($"its depth curve is in {unit}, but STRT is in {other}.", "Say which is right with --depth-unit.");

        List<double> missed = [];
        Check("STRT", header.Start, "start", depths[0]);
        Check("STOP", header.Stop, "end", depths[^1]);
        return missed;

        void Check(string name, double? stated, string verb, double found)
        {
            if (stated is not { } depth || LogHeader.IsAnEnd(depth * ofHeader.Metres, depths))
                return;

            string at = Decimals.Text(Decimals.Round(found / ofHeader.Metres, 6));
            warnings.Add(new(
                $"The data {verb} at {at} {ofHeader}, but the header's {name} is {Decimals.Text(depth)}.",
                hint: "Check that the file is whole."));
            missed.Add(depth * ofHeader.Metres);
        }
    }

    private InputException Refuse(string reason, string hint) => new($"Cannot use '{path}': {reason}", hint: hint);
}
