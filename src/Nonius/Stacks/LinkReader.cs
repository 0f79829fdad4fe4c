using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Studies.Definitions;
using Nonius.Studies.Reading;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>A row as understood: an input, and the factor with which it enters the result.</summary>
/// <param name="Source">Its row.</param>
/// <param name="Input">As a study would hold it.</param>
/// <param name="Size">As on the drawing, in its own unit.</param>
/// <param name="Factor">Its direction times its sensitivity.</param>
/// <param name="Slope">The factor, times that from the size's unit to the result's.</param>
internal sealed record Link(TableRow Source, InputDefinition Input, Size Size, double Factor, double Slope)
{
    public int Row => Source.Number;

    /// <summary>What it adds to each side of the worst case.</summary>
    public double Half => Math.Abs(Slope) * Size.Tolerance / 2;
}

/// <summary>Reads the rows that are links: their names and directions.</summary>
internal sealed class LinkReader(StackLayout layout, SizeReader sizes, StackUnits units, StackWarnings warnings)
{
    // A YAML key has at most 1024 characters, escapes included.
    private const int LongestName = 150;

    private const string OneSign = "Write the size without a sign, and give the link one direction.";

    private readonly ScatterReader scatters = new(layout, units, warnings);
    private readonly HashSet<string> names = [StackReader.ResultName];
    private bool signsRepeat, marksAdded;

    public List<Link> Read(IReadOnlyList<TableRow> rows)
    {
        sizes.Survey(rows);
        var directed = rows
            .Select(row => (Row: row, Sign: layout.Cell(row, Role.Direction) is { } cell ? Cells.Sign(cell) : null)).ToList();
        marksAdded = directed.Exists(one => one.Sign > 0);
        signsRepeat = directed.Where(one => one.Sign < 0).All(one =>
            !(sizes.TryNominal(one.Row) > 0) || new ProblemList().Try(() => Factor(one.Row, Role.Sensitivity)) < 0);

        var problems = new ProblemList();
        List<Link> links = [];
        foreach (var row in rows)
            links.AddRange(problems.Try(() => Read(row, StudyReader.MostInputs - links.Count)) ?? []);
        problems.ThrowIfAny();
        return links;
    }

    private static string OneLine(TableCell? cell) =>
        string.Join(' ', (cell?.Text ?? "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private List<Link> Read(TableRow row, int room)
    {
        var size = sizes.Read(row);
        double factor = Factor(row, size), count = layout.Cell(row, Role.Quantity)?.ReadNumber() ?? 1;
        string source = (layout.Cell(row, Role.Size) ?? row.Cells[0]).Excerpt.Place.Source;
        if (!double.IsInteger(count) || count < 0)
            throw Refuse(row, Role.Quantity, "A quantity is a whole number.", "A factor goes under 'sensitivity'.");
        if (Math.Max(count, 1) > room)
            throw StackReader.TooMany(row);
        if (count > 1)
            warnings.Warn(row, "A quantity above 1 is read as that many parts in the chain, which vary independently.");
        if (factor == 0 || count == 0)
            warnings.Warn(row, "It counts 0 times, so it has no effect.");

        var (unit, scatter) = (size.Size.Unit, scatters.Read(row, size.Size));
        if (!unit.ConvertsTo(units.Result) && layout.Cell(row, Role.Sensitivity) is null)
            _ = unit.FactorTo(units.Result, Excerpt.Of(size.Text, source).Place);
        else if (!unit.ConvertsTo(units.Result))
            warnings.Warn(row, $"The sensitivity is read as {units.Result} per {unit}.");

        factor = count == 0 ? 0 : factor;
        double slope = unit.ConvertsTo(units.Result) ? factor * unit.FactorTo(units.Result) : factor;
        bool isOwn = unit.Symbol != units.Result.Symbol;
        var text = Excerpt.Of(size.Text, source);
        var (value, description) = (InputDefinition.ParseValue(text, unit), OneLine(layout.Cell(row, Role.Description)));
        string name = OneLine(layout.Cell(row, Role.Name)) is [_, ..] own ? own
            : description is "" ? $"row {row.Number}"
            : description;
        return
        [
            .. Enumerable.Range(0, Math.Max((int)count, 1)).Select(_ => new Link(
                row,
                new(Excerpt.Of(Unique(name, row), source), text, value, isOwn ? unit : null, scatter)
                {
                    Description = description == name ? "" : description,
                },
                size.Size,
                factor,
                slope)),
        ];
    }

    private string Unique(string name, TableRow row)
    {
        name = string.Concat(name.EnumerateRunes().Take(LongestName)).TrimEnd();
        string unique = names.Contains(name) ? $"{name} (row {row.Number})" : name;
        for (int link = names.Count; !names.Add(unique); link++)
            unique = $"{name} (link {link})";
        return unique;
    }

    private double Factor(TableRow row, RowSize size)
    {
        double? direction = Factor(row, Role.Direction), sensitivity = Factor(row, Role.Sensitivity);
        bool isExpected = marksAdded || (layout.Has(Role.Sensitivity) && !layout.Has(Role.Direction));
        bool isUnsigned = direction is null && (sensitivity is null || (sensitivity > 0 && marksAdded));
        if (isUnsigned && !size.IsNegative && isExpected && size.Size.Middle != 0)
            DoubtSign(row, "No direction is given, so the link is added.", "Write + or - for it.");
        if (size.IsNegative && size.Upper != -size.Lower && !layout.Has(Role.SubtractedSize))
            warnings.Warn(row, "The minus sign is read as the direction, and the deviations as those of the size without it.");
        if (size.IsNegative && direction > 0)
            DoubtSign(row, "The size is negative and the direction positive, so the link is subtracted.", OneSign);

        double product = Decimals.Tidy((direction ?? 1) * (sensitivity ?? 1) * (size.IsNegative ? -1 : 1));
        if ((direction < 0 ? 1 : 0) + (sensitivity < 0 ? 1 : 0) + (size.IsNegative ? 1 : 0) < 2)
            return product;

        if (direction < 0 && signsRepeat)
        {
            warnings.Warn(row, "The minus sign is given twice, and is read as one: the link is subtracted.");
            return -Math.Abs(product);
        }

        DoubtSign(row, "Several minus signs are given, and are multiplied.", OneSign);
        return product;
    }

    private double? Factor(TableRow row, Role role)
    {
        if (layout.Cell(row, role) is not { } cell)
            return null;
        if (cell.Fault is null && Cells.Sign(cell) is { } sign)
            return sign;
        if (cell.Fault is null && !cell.IsNumeric)
            throw Refuse(row, role, $"{Wording.Quote(cell.Text)} is not a direction.", "Write + or -, or a factor such as 0.5.");

        double factor = cell.ReadNumber();
        if (role == Role.Direction && Math.Abs(factor) != 1)
        {
            DoubtSign(
                row,
                "The direction is neither 1 nor -1, and is read as a factor.",
                $"If it is one, add {ChosenColumns.Flag(Role.Sensitivity, layout[role]!)}.");
        }

        return factor;
    }

    private void DoubtSign(TableRow row, string message, string settlement) =>
        warnings.Doubt(new Guess(DoubtKind.Layout, message, settlement, Concern.Sum), row);

    private InputException Refuse(TableRow row, Role role, string message, string hint) =>
        layout.Cell(row, role)!.Value.Excerpt.Refuse(message, hint);
}
