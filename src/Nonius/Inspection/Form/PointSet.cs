using Nonius.Diagnostics;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Inspection.Form;

/// <summary>What the columns of a file of points were.</summary>
internal enum PointLayout
{
    /// <summary>x, y and perhaps z.</summary>
    Coordinates,

    /// <summary>Angle, radius and perhaps z, which have been turned into x, y and z.</summary>
    Polar,

    /// <summary>An indicator along a travel: X is the position and Y the reading.</summary>
    ReadingsByPosition,

    /// <summary>An indicator on a turning part: X is the angle in radians, Y the reading and Z any height.</summary>
    ReadingsByAngle,
}

/// <summary>Measured points from a table file, all in one unit of length.</summary>
internal sealed record PointSet(string Path, Point3[] Points, PointLayout Layout, Unit Unit, NumberColumns Source)
{
    private static readonly string[] Roles = ["x", "y", "z", "angle", "radius", "position", "reading"];
    private static readonly string[] Angles = ["angle", "theta", "phi", "θ", "φ", "winkel", "кут", "угол"];
    private static readonly string[] Radii = ["radius", "r", "радіус", "радиус"];
    private static readonly string[] Positions = ["position", "travel", "distance", "x", "weg", "положення", "положение"];

    private static readonly string[] Readings =
        ["reading", "indicator", "deviation", "height", "value", "messwert", "abweichung", "відхилення", "отклонение"];

    public IReadOnlyList<Problem> Warnings { get; private init; } = [];

    /// <summary>Whether neither the file nor the user names a unit.</summary>
    public bool IsUnitAssumed { get; private init; }

    /// <summary>Whether the points are heights over places, and a column of those places names no unit.</summary>
    public bool HasBarePlaces => Layout is PointLayout.Coordinates or PointLayout.ReadingsByPosition
        && Source.Columns.SkipLast(1).Any(column => column.Unit is null);

    /// <summary>Reads a file; <paramref name="unit"/> is that of the results, and of the columns that name none.</summary>
    public static PointSet Read(string path, Unit? unit, TableOptions options)
    {
        var table = ColumnTable.Find(TableFile.Read(path), Roles, options.For("x=B,y=C,z=D", Roles));
        var (layout, columns) = Choose(table);
        table.CheckUsed(columns);
        bool hasAngles = layout is PointLayout.Polar or PointLayout.ReadingsByAngle;
        var units = new ColumnUnits(
            table, (column, noted) => hasAngles && column == columns[0] ? noted.IsAngle : noted.ConvertsTo(Unit.Millimetre));
        var numbers = new NumberColumns(table, columns, units);
        var lengths = numbers.Columns.Skip(hasAngles ? 1 : 0).ToList();
        List<Problem> warnings = [.. numbers.Warnings];
        bool isUnitGiven = unit is not null;
        unit ??= lengths[0].Unit is { } first && first.ConvertsTo(Unit.Millimetre) ? first : Unit.Millimetre;
        if (!isUnitGiven && MixedUnits(path, lengths, unit) is { } mixed)
            warnings.Add(mixed);
        if (table.Chosen(Roles) is [])
            warnings.AddRange(UnreadColumns.Doubts(numbers, columns));

        double[][] values = [.. numbers.Columns.Select((column, i) => hasAngles && i == 0
            ? In(column, Unit.Degree, Unit.Radian)
            : In(column, unit, unit))];
        if (hasAngles && numbers.Columns[0] is { Unit: null, Values: var angles } && angles.Max() - angles.Min() < 6.3)
        {
            warnings.Add(Problem.Doubt(
                DoubtKind.Unit,
                $"The angles of '{path}' were read in degrees, but look like radians.",
                "Head the column 'angle (rad)' or 'angle (deg)'."));
        }

        // No radius is zero or less: these are deviations from one.
        if (layout == PointLayout.Polar && values[1].Min() <= 0)
            layout = PointLayout.ReadingsByAngle;
        var points = new Point3[values[0].Length];
        for (int i = 0; i < points.Length; i++)
        {
            var (a, b, z) = (values[0][i], values[1][i], values.Length > 2 ? values[2][i] : 0);
            points[i] = layout == PointLayout.Polar ? new(b * Math.Cos(a), b * Math.Sin(a), z) : new(a, b, z);
        }

        bool isAssumed = !isUnitGiven && lengths.TrueForAll(each => each.Unit is null);
        return new(path, points, layout, unit, numbers) { Warnings = warnings, IsUnitAssumed = isAssumed };

        double[] In(NumberColumn column, Unit assumed, Unit wanted)
        {
            var given = column.Unit ?? assumed;
            if (!given.ConvertsTo(wanted))
            {
                throw table.Sheet.File.Refuse(
                    $"{Wording.Quote(column.Name)} does not convert to {wanted}.", "Check its heading.");
            }

            double factor = given.Scale / wanted.Scale;
            return factor == 1 ? column.Values : Array.ConvertAll(column.Values, value => value * factor);
        }
    }

    /// <summary>The row of the file that holds a point.</summary>
    public int Row(int index) => Source.Row(index).Number;

    /// <summary>Refuses an indicator's readings.</summary>
    public Point3[] InSpace() => Layout != PointLayout.ReadingsByAngle ? Points : throw new InputException(
        $"'{Path}' holds indicator readings, which do not say where the surface is.",
        hint: "Give x, y and z; or angle, radius and z, with the whole radius.");

    /// <summary>Names the file and the flag in a refusal, since a feature and its datum have one each.</summary>
    public Feature Recognise(string flag, Func<Point3[], Feature> recognise)
    {
        var points = InSpace();
        try
        {
            return recognise(points);
        }
        catch (InputException refusal)
        {
            var problem = refusal.Problems[0];
            throw new InputException(
                $"In '{Path}': {problem.Message}", hint: $"{problem.Hint} {flag} says what it holds.".Trim());
        }
    }

    // Bare places in mm beside heights in a unit of their own are usual. Any other mixture may scale the deviation.
    private static Problem? MixedUnits(string path, List<NumberColumn> lengths, Unit unit)
    {
        if (lengths.DistinctBy(each => each.Unit is null).Count() == 1)
            return null;

        string message = $"Only some columns of '{path}' name a unit; the others were read in {unit}.";
        bool isUsual = lengths[0].Unit is null && lengths[^1].Unit?.Symbol is "mm" or "µm" or "um";
        return isUsual ? new(message) : Problem.Doubt(DoubtKind.Unit, message, "Name theirs in their headings, or with --unit.");
    }

    private static (PointLayout, IReadOnlyList<TableColumn>) Choose(ColumnTable table)
    {
        var (x, y, z) = (table.FirstOf("x"), table.FirstOf("y"), table.FirstOf("z"));
        var (angle, radius, reading) = (table.FirstOf(Angles), table.FirstOf(Radii), table.FirstOf(Readings));
        var numeric = table.NumericColumns;

        // What the user chose outranks what the other columns' headings suggest.
        if (table.Chosen("position", "reading") is [_, _] && table.Chosen("angle") is [])
            angle = null;
        if (table.Chosen("reading") is [_] && table.Chosen("radius") is [])
            radius = null;
        if (x is not null && y is not null && table.Chosen("angle", "radius", "position") is [])
            return (PointLayout.Coordinates, Present(x, y, z ?? reading));
        if (angle is not null && (radius ?? reading) is { } outward)
        {
            var layout = radius is null ? PointLayout.ReadingsByAngle : PointLayout.Polar;

            // Beside a y, an x is a coordinate and no height.
            return (layout, Present(angle, outward, z ?? table.FirstOf(y is null ? Positions : ["position"])));
        }

        if (reading is not null && table.FirstOf(Positions) is { } position)
            return (PointLayout.ReadingsByPosition, [position, reading]);
        if (Present(x, y, z) is { Count: 2 } pair)
            return (PointLayout.Coordinates, pair);
        return table.HeadingRow is null && numeric.Count is 2 or 3 && table.Chosen(Roles) is []
            ? (PointLayout.Coordinates, numeric)
            : throw table.Refuse(
                "it is not clear which columns hold the points.",
                "Head them x, y and z; or angle and radius; or angle and reading; or position and reading.");

        static List<TableColumn> Present(params TableColumn?[] columns) => [.. columns.OfType<TableColumn>()];
    }
}
