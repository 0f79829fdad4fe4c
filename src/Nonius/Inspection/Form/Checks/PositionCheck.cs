using Nonius.Diagnostics;
using Nonius.Numerics;

namespace Nonius.Inspection.Form.Checks;

internal enum PositionKind
{
    Parallelism,
    Perpendicularity,
    Coaxiality,
    Symmetry,
}

/// <summary>A feature against its datum, judged.</summary>
internal sealed class PositionCheck
{
    // In degrees. A feature further than this from where it should point is another feature.
    private const double MostAskew = 10;

    private readonly FormQuestion question;
    private readonly PositionKind kind;

    public PositionCheck(FormQuestion question, PositionKind kind, Shape? shape, DatumChoice choice)
    {
        this.question = question;
        this.kind = kind;
        string name = kind.ToString().ToLowerInvariant();
        var set = question.Datum ?? throw new InputException(
            $"The {name} of a feature is taken against a datum, and none is given.",
            hint: "Add --datum FILE, with points measured on it.");
        Datum = new Datum(question, set.Recognise("--datum-shape", points => Take(points, choice.Shape, null)), choice.Fit);
        Feature = question.Set.Recognise("--shape", points => Take(points, shape, Across(points)));
        if (Feature.Shape == Shape.Circle && IsOfDirection)
            throw new InputException($"One circle has no {name}: its centre is a point.", hint: "Measure two sections or more.");

        Found = Against(Datum.Feature);
        double deviation = Found.MinimumZone.Width;
        Verdict = question.Judge(
            deviation,
            Feature.IsDoubtful ? ZoneCautions.RivalAxis(question.Set) : null,
            Datum.Feature.IsDoubtful ? ZoneCautions.RivalAxis(set) : null,
            Askew(areShapesGiven: shape is not null && choice.Shape is not null),
            shape is null ? SectionAsPlane(question.Set, Feature, "--shape") : null,
            choice.Shape is null ? SectionAsPlane(set, Datum.Feature, "--datum-shape") ?? StripAsLine(set) : null,
            OneTrace(shape, deviation),
            Slope(deviation),
            Datum.SideDoubt(deviation, Deviation),
            IsOfDirection ? Datum.RockingDoubt(deviation, Deviation) : null);

        double Deviation(Feature datum) => Against(datum).MinimumZone.Width;
    }

    public Feature Feature { get; }

    public Datum Datum { get; }

    public Position Found { get; }

    public FormVerdict Verdict { get; }

    private bool IsOfDirection => kind is PositionKind.Parallelism or PositionKind.Perpendicularity;

    private bool IsDrawing => question.Set.Points.Concat(question.Datum!.Points).All(point => point.Z == 0);

    // A probe that reads a wall keeps its height and finds the radius; one that reads a face does the opposite.
    private static Problem? SectionAsPlane(PointSet set, Feature feature, string flag)
    {
        if (feature.Shape != Shape.Plane || set.Points.Length < Cylinder.FewestPoints)
            return null;

        var circle = Cylinder.Parallel(feature.Axis, set.Points);
        double depth = set.Points.Max(feature.Axis.Height) - set.Points.Min(feature.Axis.Height);
        bool isRound = circle.Rms < 1e-3 * circle.Radius, showsWall = circle.Rms > depth + (1e-5 * circle.Radius);
        return !(isRound && showsWall) ? null : Problem.Doubt(
            DoubtKind.Datum,
            $"'{set.Path}' was taken for a face, but may be one section of a shaft or a hole.",
            $"Add {flag} plane if it is a face; otherwise measure two sections or more.");
    }

    private Position Against(Feature datum) => kind switch
    {
        PositionKind.Parallelism => Position.Parallelism(Feature, datum),
        PositionKind.Perpendicularity => Position.Perpendicularity(Feature, datum),
        PositionKind.Coaxiality => Position.Coaxiality(Feature, datum),
        _ => Position.Symmetry(Feature, datum),
    };

    private Feature Take(Point3[] points, Shape? given, Point3? across) => given is { } known
        ? Feature.As(known, points, across, question.Cancellation)
        : Feature.Recognise(
            points, kind == PositionKind.Coaxiality, kind == PositionKind.Symmetry, across, question.Cancellation);

    // A keyway's faces look round its datum axis.
    private Point3 Across(Point3[] points)
    {
        var axis = Datum.Feature.Axis;
        return Datum.Feature.IsPlanar || points.Length == 0
            ? axis.Direction
            : axis.Direction.Cross(Point3.Mean(points) - axis.Origin);
    }

    private Problem? Askew(bool areShapesGiven)
    {
        var datum = Datum.Feature;
        if (kind == PositionKind.Symmetry && !Feature.IsPlanar && !datum.IsPlanar)
            return null;

        double cos = Math.Min(1, Math.Abs(Feature.Axis.Direction.Dot(datum.Axis.Direction)));
        double angle = double.RadiansToDegrees(Feature.IsPlanar == datum.IsPlanar ? Math.Acos(cos) : Math.Asin(cos));
        if (Math.Abs(angle - (kind == PositionKind.Perpendicularity ? 90 : 0)) <= MostAskew)
            return null;

        string message = $"The feature is at {Decimals.Text(Decimals.Round(angle, 1))}° to the datum.";
        return areShapesGiven
            ? new Problem(message, hint: "Check the kind.")
            : Problem.Doubt(DoubtKind.Datum, message, "Check the kind, or name the shapes with --shape and --datum-shape.");
    }

    // Two planes that the datum holds also limit the tilt across a trace, and the trace cannot show that.
    private Problem? OneTrace(Shape? given, double deviation)
    {
        if (!IsOfDirection || !Feature.IsMeasured || IsDrawing || given == Shape.Line || question.Passes(deviation) != true)
            return null;

        var spread = PrincipalAxes.Of(question.Set.Points, 2, "a feature").Spread;
        bool isTrace = Feature.Shape == Shape.Line ? !Found.MinimumZone.IsRound : spread.Y < 1e-3 * spread.X;
        return !isTrace ? null : Problem.Doubt(
            DoubtKind.TooFew,
            $"The points of '{question.Set.Path}' lie along one line. If they are from a face, its tilt across them is not seen.",
            "Measure across the face too, or add --shape line if the feature is an edge or an axis.");
    }

    private Problem? Slope(double deviation)
    {
        var datum = Datum.Feature;
        if (kind != PositionKind.Parallelism || !Feature.IsMeasured || !datum.IsMeasured)
            return null;

        return datum.IsPlanar
            ? BarePlaces.OfPlane(question, deviation, datum.Axis.Direction)
            : BarePlaces.OfLine(question, deviation, datum.Axis.Direction);
    }

    // About a line a zone is free to turn, and so may come out narrower than against a plane.
    private Problem? StripAsLine(PointSet set)
    {
        if (Datum.Feature.Shape != Shape.Line || !Feature.IsPlanar)
            return null;

        var (length, width, depth) = PrincipalAxes.Of(set.Points, 2, "a datum").Spread;
        return width < 1e-3 * length || depth > 0.1 * width ? null : Problem.Doubt(
            DoubtKind.Datum, $"'{set.Path}' was taken for a line, but may be a narrow face.", "Add --datum-shape plane or line.");
    }
}
