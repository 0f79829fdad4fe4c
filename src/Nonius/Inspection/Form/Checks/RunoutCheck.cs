using Nonius.Diagnostics;

namespace Nonius.Inspection.Form.Checks;

/// <summary>The runout of a file's points or readings, judged.</summary>
internal sealed class RunoutCheck
{
    // Three readings a third of a turn apart show no ovality.
    private const int FewestInRing = 4;

    // A part that turns about the z axis is within this angle of it, in degrees, and this share of its radius.
    private const double MostTilt = 5, MostOffset = 0.25;

    private readonly FormQuestion question;

    /// <param name="question">The surface, and any datum.</param>
    /// <param name="angle">The indicator's to the axis, in degrees; null to let the points decide.</param>
    /// <param name="wantsTotal">Whether to judge the total runout.</param>
    /// <param name="choice">What the user says of the datum.</param>
    public RunoutCheck(FormQuestion question, double? angle, bool wantsTotal, DatumChoice choice)
    {
        this.question = question;
        var set = question.Set;
        Datum = ReadDatum(choice);
        if (set.Layout == PointLayout.ReadingsByPosition)
        {
            throw new InputException(
                "Runout needs readings round the part, not along it.", hint: "Head the columns angle and reading.");
        }

        // Two coordinates describe a section, which has no axial runout.
        double? known = angle ?? (set.Source.Columns.Count < 3 ? 90 : null);
        var ownAxis = Datum is null && set.Layout == PointLayout.Coordinates ? OwnAxis(set.Points) : null;
        var axis = Datum?.Feature.Axis ?? ownAxis ?? Axis.Z;
        bool areReadings = set.Layout == PointLayout.ReadingsByAngle && Datum is null;
        Found = areReadings ? new Runout(set.Points, angle) : new Runout(set.InSpace(), axis, known);
        IsAboutOwnAxis = ownAxis is not null;
        IsTotal = wantsTotal || Found.Rings is null;

        int[][] judged = IsTotal ? [[.. Enumerable.Range(0, set.Points.Length)]] : Found.Rings!;
        int[] worst = judged.MaxBy(Found.Of)!;
        Deciding = [worst.MaxBy(i => Found.Readings[i]), worst.MinBy(i => Found.Readings[i])];
        double deviation = Found.Of(worst);
        Verdict = question.Judge(
            deviation,
            IsAboutOwnAxis ? MissingDatum() : null,
            Datum is { Feature.IsDoubtful: true } ? ZoneCautions.RivalAxis(question.Datum!) : null,
            known is null && Found.MayBeEitherWay ? DirectionDoubt(axis, deviation) : null,
            Coverage(judged, deviation),
            IsTotal == wantsTotal ? null : NoRings(deviation),
            Datum?.SideDoubt(deviation, other => Deviation(new Runout(set.Points, other.Axis, Found.Angle))));
    }

    public Runout Found { get; }

    public Datum? Datum { get; }

    /// <summary>Whether no datum is given and the points are not about the z axis, so that their own axis stands in.</summary>
    public bool IsAboutOwnAxis { get; }

    public bool IsTotal { get; }

    /// <summary>The indices of the highest and the lowest reading.</summary>
    public int[] Deciding { get; }

    public FormVerdict Verdict { get; }

    private static Problem MissingDatum() => Problem.Doubt(
        DoubtKind.Datum,
        "No datum is given, and the points do not lie about the z axis. Their own axis stands in, which shows no eccentricity.",
        "Add --datum FILE, with points measured on it.");

    private double Deviation(Runout runout) => IsTotal ? runout.Total : runout.Circular ?? runout.Total;

    private Datum? ReadDatum(DatumChoice choice)
    {
        if (question.Datum is not { } set)
        {
            string? idle = choice.Shape is not null ? "--datum-shape" : choice.Fit is not null ? "--datum-fit" : null;
            return idle is null ? null : throw new InputException(
                $"{idle} describes a datum, and there is none.", hint: "Add --datum FILE.");
        }

        var feature = set.Recognise("--datum-shape", points => choice.Shape is { } shape
            ? Feature.As(shape, points, null, question.Cancellation)
            : Feature.Recognise(points, wantsAxis: true, wantsMiddle: false, null, question.Cancellation));
        return !feature.IsPlanar ? new Datum(question, feature, choice.Fit) : throw new InputException(
            $"Runout needs a datum axis, but '{set.Path}' is a plane.", hint: "Measure a cylinder, a circle or two centres.");
    }

    /// <summary>Null where the points could have been measured on a part that turns about the z axis.</summary>
    private Axis? OwnAxis(Point3[] points)
    {
        bool surroundZ = Axis.Z.Arc(points) > 180;
        bool isWallAboutZ = points.Min(Axis.Z.Radius) > (1 - MostOffset) / (1 + MostOffset) * points.Max(Axis.Z.Radius);
        if (surroundZ && isWallAboutZ)
            return null;

        // A cone or a stepped shaft is no one feature. If it goes round anything but z, that is near its centroid.
        var feature = new ProblemList().Try(
            () => Feature.Recognise(points, wantsAxis: true, wantsMiddle: false, null, question.Cancellation));
        if (feature is null or { Shape: Shape.Line })
            return surroundZ || question.IsPartial ? null : new Axis(Point3.Mean(points), Axis.Z.Direction);
        if (Math.Abs(feature.Axis.Direction.Z) < double.CosPi(MostTilt / 180))
            return feature.Axis;

        var upright = new Axis(feature.Axis.Origin, Axis.Z.Direction);
        bool isCentred = Axis.Z.Radius(upright.Origin) <= MostOffset * points.Max(upright.Radius);
        return isCentred || (feature.IsPlanar && question.IsPartial) ? null : upright;
    }

    private Problem? DirectionDoubt(Axis axis, double deviation)
    {
        // A wall that moves more than its ring's height does was not mistaken for a face.
        bool isRadial = Found.Angle == 90;
        double other = Deviation(new Runout(question.Set.Points, axis, isRadial ? 0 : 90));
        bool isTelling = other > (isRadial ? deviation : 1e-3 * deviation);
        bool differs = question.Tolerance is null ? isRadial : question.Passes(other) != question.Passes(deviation);
        return !(isTelling && differs) ? null : Problem.Doubt(
            DoubtKind.Datum,
            $"The points may lie on a wall or on a face: read {(isRadial ? "axially" : "radially")}, "
                + $"it shows {question.Length(other)}.",
            "Add --direction radial or axial.");
    }

    private Problem? Coverage(int[][] judged, double deviation)
    {
        int fewest = judged.Min(ring => Places.CountAngles(ring.Select(i => Found.Turns[i]), FewestInRing));
        return fewest < FewestInRing
            ? question.TooFew(
                deviation, $"Readings at only {fewest} of a turn's angles can miss its extremes.", "Take 8 or more in each ring.")
            : question.ShortArc(deviation, judged.Min(ring => Axis.Span(ring.Select(i => Found.Turns[i]))));
    }

    private Problem NoRings(double deviation)
    {
        const string Message =
            "The points are not in rings about the axis, so this is the total runout, which is never below the circular.";
        return question.Passes(deviation) == false
            ? Problem.Doubt(DoubtKind.Layout, Message, "Measure in rings, or add --total if that is what the drawing asks.")
            : new Problem(Message);
    }
}
