using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Inspection.Form.Checks;

/// <summary>Linearity as it was asked for; each is null where it is not given.</summary>
/// <param name="Tolerance">The largest error from the ideal line, or a percentage of its span.</param>
/// <param name="Ideal">What the ends of the travel should read, as first .. last.</param>
/// <param name="AreSectors">Whether each reading is one sector's own, and not the total up to there.</param>
internal sealed record LinearityQuestion(Excerpt? Tolerance, Excerpt? Ideal, bool? AreSectors);

/// <summary>The linearity of a file's readings, judged.</summary>
internal sealed partial class LinearityCheck
{
    private readonly List<Problem> warnings = [];
    private readonly (double First, double Last)? ideal;

    public LinearityCheck(TableFile file, TableOptions options, LinearityQuestion question)
    {
        var (travel, numbers) = Read(file, options);
        Reading = numbers.Columns[^1];
        warnings.AddRange(numbers.Warnings);
        ideal = question.Ideal is null ? null : Ends(question.Ideal);
        Travel = travel ?? new("step", Unit.One, [.. Reading.Values.Select((_, step) => (double)step)]);
        Found = new Linearity(Travel.Values, Reading.Values, ideal);
        AreSectors = question.AreSectors ?? GuessSectors(hasTravel: travel is not null);
        if (AreSectors)
            Found = Summed(hasTravel: travel is not null);

        Tolerance = question.Tolerance is null ? null : ReadTolerance(question.Tolerance);
        bool? passes = Tolerance is null ? null : !(Found.Ideal.MaxError > Tolerance);
        if (passes == true && Found.Travel.Distinct().Count() < 3)
            warnings.Add(Problem.Doubt(DoubtKind.TooFew, "Two positions always lie on a line.", "Read between them too."));
        Verdict = new(Found.Ideal.MaxError, passes, warnings);
    }

    public NumberColumn Travel { get; }

    public NumberColumn Reading { get; }

    public Unit Unit => Reading.Unit ?? Unit.One;

    public bool HasIdeal => ideal is not null;

    /// <summary>Whether the readings were each one sector's own, and have been added up.</summary>
    public bool AreSectors { get; }

    public Linearity Found { get; }

    public double? Tolerance { get; }

    public FormVerdict Verdict { get; }

    [GeneratedRegex("sector|segment|section|sektor|abschnitt|сектор|секці|секци|ділянк|участ", RegexOptions.IgnoreCase)]
    private static partial Regex SectorHeading();

    private static bool IsEven(double[] values)
    {
        double step = (values[^1] - values[0]) / (values.Length - 1);
        return step != 0
            && values.Index().All(each => Math.Abs(each.Item - values[0] - (each.Index * step)) <= 1e-6 * Math.Abs(step));
    }

    /// <summary>The columns travel and reading, or else the table's two columns of numbers. One alone has no travel.</summary>
    private (NumberColumn? Travel, NumberColumns Numbers) Read(TableFile file, TableOptions options)
    {
        string[] roles = ["travel", "reading"];
        var table = ColumnTable.Find(file, roles, options.For("travel=A,reading=B", roles));
        var columns = table.Has("travel") && table.Has("reading") ? table.Columns(Excerpt.Of("travel"), Excerpt.Of("reading"))
            : table.NumericColumns is { Count: <= 2 } few ? [.. few.OrderBy(Order)]
            : throw table.Refuse("it has more than two columns of numbers.", "Head two of them 'travel' and 'reading'.");
        table.CheckUsed(columns);
        var numbers = new NumberColumns(table, columns);
        if (numbers.Columns is not [var travel, var reading])
            return (null, numbers);

        if (table.Chosen(roles) is [])
            warnings.AddRange(UnreadColumns.Doubts(numbers, columns));
        if (!Array.Exists(roles, table.Has) && IsEven(reading.Values) && !IsEven(travel.Values))
        {
            warnings.Add(Problem.Doubt(
                DoubtKind.Layout,
                $"{Wording.Quote(travel.Name)} was taken for the travel, "
                    + $"though it is {Wording.Quote(reading.Name)} that goes in even steps.",
                $"Say which is which, as in {options.Flag} travel={columns[1].Index + 1},reading={columns[0].Index + 1}."));
        }

        return (travel, numbers);

        // Where only one of the two is named, the other has the other role.
        int Order(TableColumn column) => column == table.FirstOf("travel") ? -1 : column == table.FirstOf("reading") ? 1 : 0;
    }

    // The readings may fall, so the ends are in no order. A last unit serves both.
    private (double, double) Ends(Excerpt text)
    {
        int dots = text.Text.IndexOf("..", StringComparison.Ordinal);
        if (dots < 0)
            throw text.Refuse("The ideal line needs the readings at both ends of the travel.", "Write it like 0 .. 1000.");

        var (first, last) = (ValueParser.ParseAmount(text.Slice(0, dots)), ValueParser.ParseAmount(text.Slice(dots + 2)));
        return ((first with { Unit = first.Unit ?? last.Unit }).In(Unit), last.In(Unit));
    }

    private double ReadTolerance(Excerpt text)
    {
        var amount = ValueParser.ParseAmount(text);
        if (amount.Number < 0)
            throw text.Refuse("A tolerance cannot be negative.", "Leave out the sign.");
        return amount.IsRelative && !Unit.IsShare ? amount.AsDeviation(Found.Span, Unit) : amount.In(Unit);
    }

    // Equal sectors read nearly alike, where a total would rise; and they add up to about the ideal span.
    private bool GuessSectors(bool hasTravel)
    {
        double[] readings = Found.Readings;
        double range = readings.Max() - readings.Min(), sum = readings.Sum();
        var steps = readings.Zip(readings.Skip(1), (reading, next) => next - reading);
        bool isNamed = SectorHeading().IsMatch($"{Travel.Name} {Reading.Name}");
        bool runsOneWay = range > 0 && (steps.All(step => step >= 0) || steps.All(step => step <= 0));
        bool areAlike = readings.Min() > 0 && range < readings.Average();
        bool fitSectors = HasIdeal
            ? range < Found.Span / 2 && Math.Abs(sum - Found.Span) < Found.Span / 2
            : !runsOneWay && Found.LeastSquares.Deviation > range / 4;
        if (!areAlike || !fitSectors || !IsEven(Found.Travel))
            return false;

        // With nothing else to go by, a reading at a travel of 0 is of a point, not of a sector.
        bool areSectors = isNamed || HasIdeal || !hasTravel || Found.Travel[0] != 0;
        string message = areSectors
            ? "The readings do not rise, so each was taken as one sector's own, and they were added up."
            : "The readings do not rise. They were taken as they stand, but each may be one sector's own.";
        warnings.Add(isNamed ? new(message) : Problem.Doubt(DoubtKind.Layout, message, "Add --readings sector or cumulative."));
        return areSectors;
    }

    /// <summary>
    /// The totals at the sectors' ends, after the start of the first. Unequal sectors are counted from a travel of 0.
    /// </summary>
    private Linearity Summed(bool hasTravel)
    {
        double[] ends = hasTravel ? Found.Travel : [.. Found.Travel.Select(step => step + 1)];
        double start = IsEven(ends) ? Decimals.Sum(2 * ends[0], -ends[1]) : 0;
        if (start >= ends[0])
            throw new InputException("Unequal sectors must end after a travel of 0.", hint: "Give where each ends.");

        double sense = ideal?.Last < ideal?.First && Found.Readings.Sum() > 0 ? -1 : 1;
        List<double> totals = [ideal?.First ?? 0];
        foreach (double reading in Found.Readings)
            totals.Add(Decimals.Sum(totals[^1], sense * reading));
        return new Linearity([start, .. ends], [.. totals], ideal);
    }
}
