namespace Nonius.Inspection.Form;

/// <summary>Counts where a surface was measured. A place that is measured again shows no more of the shape.</summary>
internal static class Places
{
    // Points within this share of the feature's size are at one place.
    private const double Near = 0.01;

    /// <summary>How many places the points are at, counted no further than <paramref name="enough"/>.</summary>
    public static int Count(IEnumerable<Point3> points, double size, int enough)
    {
        List<Point3> places = [];
        foreach (var point in points.TakeWhile(_ => places.Count < enough))
        {
            if (places.TrueForAll(place => (place - point).Length > Near * size))
                places.Add(point);
        }

        return places.Count;
    }

    /// <summary>The same for angles in degrees, of which 0 and 360 are one.</summary>
    public static int CountAngles(IEnumerable<double> angles, int enough) =>
        Count(angles.Select(angle => new Point3(double.CosPi(angle / 180), double.SinPi(angle / 180))), 1, enough);
}
