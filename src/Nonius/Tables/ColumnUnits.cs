using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;

namespace Nonius.Tables;

/// <summary>The unit of a measurement: that of its format or its row, else of its heading, else of a note.</summary>
internal sealed partial class ColumnUnits
{
    private const int Sample = 200;

    private readonly ColumnTable table;
    private readonly Func<TableColumn, Unit, bool> fits;
    private readonly IReadOnlyList<TableColumn> numeric;
    private readonly List<TableRow> sample;
    private readonly TableNotes notes;
    private readonly Dictionary<int, (Unit? Unit, UnitNote? Note, int? Beside)> settled = [];
    private readonly Dictionary<string, Unit?> spelt = [];
    private readonly HashSet<int> unitColumns;

    /// <param name="table">The table.</param>
    /// <param name="fits">Whether a unit that a note or a row names can be a column's; by default its heading tells.</param>
    public ColumnUnits(ColumnTable table, Func<TableColumn, Unit, bool>? fits = null)
    {
        (this.table, this.fits, numeric) = (table, fits ?? FitsHeading, table.NumericColumns);
        var rows = table.Sheet.Rows;
        sample = [.. rows.Skip(table.FirstRow).Take(Sample).Where(row => numeric.Any(column => row[column.Index].IsNumeric))];
        HashSet<int> headed = [.. table.HeadingRow?.Cells.Select(cell => cell.Column) ?? []];
        unitColumns =
        [
            .. (table.HeadingRow?.Cells ?? []).Where(cell => UnitHeading().IsMatch(cell.Text)).Select(cell => cell.Column),
            .. sample.Take(1).SelectMany(row => row.Cells)
                .Where(cell => !headed.Contains(cell.Column) && cell.Text.Length > 1)
                .Where(cell => Spelt(cell.Text) is { NamesALength: true }).Select(cell => cell.Column),
        ];
        unitColumns.RemoveWhere(table.IsChosen);
        unitColumns.UnionWith(table.Chosen(TableOptions.UnitRole).Select(column => column.Index));

        // A heading with nothing under it is a remark beside the table.
        headed.IntersectWith(sample.SelectMany(row => row.Cells).Select(cell => cell.Column));
        headed.ExceptWith([.. unitColumns, .. numeric.Select(column => column.Index)]);
        int top = table.HeadingRow?.Index ?? 0;
        var headings = numeric.ToDictionary(column => column.Index, column => Heading.Parse(column.Name));
        notes = new(table.Sheet, new(rows.Take(top), top, table.FirstRow, rows.Count, headings, headed, unitColumns));
    }

    /// <summary>Null where the file names none.</summary>
    public Unit? Of(TableColumn column) => Settled(column).Unit;

    /// <summary>Whether each row names its own unit for the column.</summary>
    public bool IsByRow(TableColumn column) => Settled(column).Beside is not null;

    /// <summary>A row's number in a column, in that column's unit.</summary>
    public double Read(TableRow row, TableColumn column)
    {
        var (cell, (unit, _, beside)) = (row[column.Index], Settled(column));
        if (beside is null && cell.TryReadPlain(out double plain))
            return plain;

        var (number, own) = Measured(row, cell, beside);
        return own is null || own == unit ? number
            : unit is null ? throw cell.Excerpt.Refuse($"This is in {own}, but its column has no unit.", "Head it with one.")
            : own.FactorTo(unit, cell.Excerpt.Place) is not 1 and var factor ? Decimals.Tidy(number * factor)
            : number;
    }

    /// <summary>What was guessed about the units of the columns that were read.</summary>
    public IEnumerable<Problem> Doubts(IReadOnlyList<TableColumn> columns)
    {
        var all = columns.Select(Settled).ToList();
        return columns.Select(DoubtAbout).OfType<Problem>().Concat(notes.Doubts(
            [.. all.Select(each => each.Note).OfType<UnitNote>()],
            [.. all.Select(each => each.Unit).OfType<Unit>()],
            all.TrueForAll(each => each is { Unit: not null, Note: null }),
            table.Options.Unit));
    }

    private static bool FitsHeading(TableColumn column, Unit unit) =>
        unit.IsAngle ? AngleHeading().IsMatch(column.Name) : !unit.ConvertsTo(Unit.Millimetre)
            || !(AngleHeading().IsMatch(column.Name) || OtherHeading().IsMatch(column.Name));

    // z (0.001 mm), z [1/100], z ×10^-3, and a workshop's words for small units.
    [GeneratedRegex(
        @"([(\[×*]|\b(x|in)) *(0?[.,]0*1|1/10+|10\^|10⁻|1e-|1000)(?![\d.,])|[(\[] *([µμu]|my|mic|мк|tenths|thousandths) *[)\]]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Scaled();

    // What is left of (µm) in a code page that has no µ, or has it elsewhere; and its spellings in ASCII.
    [GeneratedRegex(@"[(\[] *([^\x00-\x7F]{1,2}|\?|my|mu|mk|mic)m *[)\]]")]
    private static partial Regex Garbled();

    [GeneratedRegex(@"^(units?|uom|einheit|(од|ед)(\.|иниц).*)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitHeading();

    [GeneratedRegex(@"angle|winkel|\b(theta|phi|tilt|θ|φ|кут|угол)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AngleHeading();

    [GeneratedRegex(
        @"(?<!\p{L})(time|temp|force|load|torque|pressure|weight|hardness|volt|current|resistance|speed|count|zeit|kraft|gewicht"
        + "|час|врем|темп|сила|маса|масса|вага|вес|тиск|давлен|момент)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherHeading();

    private Problem? DoubtAbout(TableColumn column)
    {
        var (unit, note, beside) = Settled(column);
        var place = table.HeadingRow?[column.Index].Excerpt.Place;
        bool isUnitGiven = unit is null && table.Options.Unit is not null;
        if (!isUnitGiven && (Scaled().IsMatch(column.Name) || (column.Unit is null && Garbled().IsMatch(column.Name))))
        {
            return Problem.Doubt(
                DoubtKind.Unit,
                $"The heading {Wording.Quote(column.Name)} seems to scale its column, but the numbers are read as they stand.",
                "Name a unit instead, such as (µm) or (thou).",
                place);
        }

        if (unit is null || column.Unit is not null || note is not null)
            return null;

        // Bare numbers among millimetres are no guess: they would be taken for millimetres anyway.
        var own = OwnUnits(column, beside);
        bool isGuess = own.Contains(null) && own.Exists(each => each is not null && each.Scale != Unit.Millimetre.Scale);
        return !isGuess ? null : Problem.Doubt(
            DoubtKind.Unit,
            $"Only some values of {Wording.Quote(column.Name)} name a unit; the others were read in {unit}.",
            "Name their unit in the heading, as in 'size (mm)'.",
            place);
    }

    // Null for a number that names none.
    private List<Unit?> OwnUnits(TableColumn column, int? beside) =>
    [
        .. sample.Where(row => row[column.Index].IsNumeric)
            .Select(row => new ProblemList().Try(() => Measured(row, row[column.Index], beside).Unit)),
    ];

    private (Unit? Unit, UnitNote? Note, int? Beside) Settled(TableColumn column)
    {
        if (settled.TryGetValue(column.Index, out var known))
            return known;

        // A column of units serves the numbers to its left, or else all.
        int? beside = unitColumns.OrderBy(index => (index < column.Index, index))
            .Where(index => table.IsChosen(index) || (column.Unit is null && HoldsUnits(index)))
            .Where(index => sample.Exists(row => Spelt(row[index].Text) is { } unit && fits(column, unit)))
            .Cast<int?>().FirstOrDefault();
        var own = OwnUnits(column, beside);
        bool isOfTolerances = UnitNote.In([Excerpt.Of($"{column.Name} in mm")]) is [.., { Topic: Topic.Tolerances }];
        var note = column.Unit is not null || own.TrueForAll(unit => unit is not null) ? null : notes.For(
            column.Index,
            unit => fits(column, unit) || (unit.IsAngle && numeric.Count == 1),
            isOfTolerances ? Topic.Tolerances : Topic.Sizes, Topic.Everything, Topic.Sizes, Topic.Title);
        return settled[column.Index] = (column.Unit ?? note?.Unit ?? own.Find(unit => unit is not null), note, beside);
    }

    // Under "unit" may also stand the names of machines, such as A and B.
    private bool HoldsUnits(int index) =>
        sample.Select(row => row[index].Text).Where(text => text != "").Distinct().ToList() is var texts
        && (texts is ["m" or "N" or "V" or "g" or "%" or "°" or "\""]
            || texts.Exists(text => text.Length > 1 && Spelt(text) is not null));

    private (double Number, Unit? Unit) Measured(TableRow row, TableCell cell, int? beside)
    {
        if (cell.TryReadShown(out double number, out string suffix) && Spelt(suffix) is { } shown)
            return (number, shown);

        var (typed, own) = cell.TryReadPlain(out double plain) ? (plain, null) : Typed(cell);
        if (own is not null)
            return (typed, own);
        if (beside is not { } index || row[index].Merged is not { IsBlank: false } named || named.Text == "-")
            return (typed, null);
        return (typed, Spelt(named.Text) ?? UnitParser.Parse(named.Excerpt));
    }

    // 20.004 mm, or Ø20.004. Whatever else the cell holds, reading it as a number alone words the refusal.
    private (double Number, Unit? Unit) Typed(TableCell cell)
    {
        var text = new Scanner(cell.Value);
        _ = text.Take("Ø", "ø", "⌀", "∅");
        int sign = NumberReader.TakeSign(text);
        if (!NumberReader.StartsAt(text))
            return (cell.ReadNumber(), null);

        double number = sign * NumberReader.Read(text, table.Sheet.File.CommaIsDecimal);
        string rest = text.Source.Text[text.Position..].Trim();
        if (rest == "")
            return (number, null);

        // In 20 m2 or 20 H4, the digit makes a tolerance class.
        return !rest.Any(char.IsAsciiDigit) && Spelt(rest) is { } unit ? (number, unit) : (cell.ReadNumber(), null);
    }

    private Unit? Spelt(string text) => spelt.TryGetValue(text, out var unit) ? unit : spelt[text] = Heading.UnitNamed(text);
}
