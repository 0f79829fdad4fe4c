using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>Where the unit of a stack's bare sizes comes from.</summary>
internal enum UnitOrigin
{
    None,

    /// <summary>A heading or a note.</summary>
    Table,
    User,
    OtherSizes,
    Tolerances,
    Limits,
}

/// <summary>The unit of a number: its cell's, else its column's or row's, else a note's, else the stack's.</summary>
internal sealed class StackUnits
{
    private static readonly Role[] ToleranceRoles = [Role.Tolerance, Role.Upper, Role.Lower];

    private readonly StackLayout layout;
    private readonly TableNotes notes;
    private readonly Unit? given;
    private readonly UnitNote? ofSizes;
    private readonly Dictionary<Role, UnitNote?> ofTolerances = [];
    private readonly Dictionary<string, Unit> spelt = [];

    private StackUnits(StackLayout layout, TableNotes notes, Unit? given, Unit? ofLimits)
    {
        (this.layout, this.notes, this.given) = (layout, notes, given);
        var sizes = layout[Role.Size] ?? layout[Role.Max];
        var headed = sizes?.Unit ?? layout[Role.Min]?.Unit;
        ofSizes = headed is not null ? null
            : notes.For((sizes ?? layout.Figures[0]).Index, unit => !unit.IsShare, Topic.Sizes, Topic.Everything, Topic.Title);
        foreach (var (role, column) in layout.Roles.Where(each => each.Key is >= Role.Tolerance and <= Role.Min or Role.Sigma))
        {
            if (column.Unit is null)
                ofTolerances[role] = notes.For(column.Index, unit => unit.IsShare || unit.NamesALength, Topic.Tolerances);
        }

        (Default, Origin) = (headed ?? ofSizes?.Unit) is { } stated ? (stated, UnitOrigin.Table)
            : given is not null ? (given, UnitOrigin.User)
            : Guessed() ?? (ofLimits is null ? (Unit.One, UnitOrigin.None) : (ofLimits, UnitOrigin.Limits));
        Result = given ?? Default;
    }

    /// <summary>Of sizes that name none.</summary>
    public Unit Default { get; }

    public Unit Result { get; }

    public UnitOrigin Origin { get; }

    /// <summary>That which a heading or a note gives to all the tolerances, if any.</summary>
    public Unit? OfTolerances => ToleranceRoles.Select(role => layout[role]?.Unit ?? ofTolerances.GetValueOrDefault(role)?.Unit)
        .FirstOrDefault(unit => unit is { IsShare: false });

    /// <param name="found">The stack, among the tables of its sheet.</param>
    /// <param name="given">The unit that the user gave the result.</param>
    /// <param name="limits">The limits that the user gave it.</param>
    public static StackUnits Of(StackSheet found, Unit? given, DrawnLimits? limits) =>
        new(found.Stack, Notes(found.Stack, found.Tables), given, limits?.Value.Nominal.Unit);

    /// <summary>The unit of sizes that goes with one of tolerances: nobody gives the sizes of parts in µm or thou.</summary>
    public static Unit Coarse(Unit fine) => !fine.NamesALength || fine.Scale >= 1e-3 ? fine
        : fine.Scale is > 2.5e-5 and < 2.6e-5 or > 2.5e-8 and < 2.6e-8 ? Unit.Named("in")
        : Unit.Millimetre;

    public static string Spoken(Unit unit) => unit.Symbol == "in" ? "inches" : unit.Symbol;

    // The notes around a table, without the headings and titles of the sheet's other tables.
    private static TableNotes Notes(StackLayout layout, IReadOnlyList<StackLayout> tables)
    {
        var rows = layout.Sheet.Rows;
        int end = layout.End;
        while (layout.End < rows.Count && end > layout.Body && !rows[end - 1].Cells.Any(cell => cell.IsNumeric))
            end--;

        // The title of the next table stands after a gap.
        while (end < layout.End && rows[end].Number == rows[end - 1].Number + 1 && rows[layout.End].Number > rows[end].Number + 1)
            end++;

        var titles = rows.Take(layout.Top).Where(row => !tables.Any(other => row.Index >= other.Top && row.Index < other.Body));
        var headings = layout.Figures.Concat(layout[Role.Sigma] is { } sigma ? [sigma] : [])
            .ToDictionary(column => column.Index, column => Heading.Parse(column.Text));
        var others = layout.Roles.Where(role => role.Key > Role.Description).Select(role => role.Value.Index).ToHashSet();
        var words = layout.Remarks.Select(column => column.Index).ToHashSet();
        return new(layout.Sheet, new(titles, layout.Top, layout.Body, end, headings, words, others));
    }

    /// <summary>What the user should check about the units that notes name, other than the links' own remarks.</summary>
    public IEnumerable<Problem> NoteWarnings(IReadOnlyList<Link> links)
    {
        notes.Dismiss(links.SelectMany(link => layout.Remarks.Select(column => link.Source[column.Index])));
        List<UnitNote> used = [.. ofTolerances.Values.Append(ofSizes).OfType<UnitNote>()];
        var units = layout.Figures.Select(column => column.Unit).Concat(used.Select(note => note.Unit)).Append(Default)
            .Concat(links.Select(link => link.Size.Unit)).OfType<Unit>().Where(unit => !unit.IsOne).Distinct();
        bool areAllStated = layout.Figures.All(column => column.Unit is not null)
            || links.All(link => OfSize(link.Source) is not null);

        // The unit in "Min gap (µm)" is that of one result.
        return notes.Doubts(used, [.. units], areAllStated, given)
            .Where(problem => used.Exists(note => note.Source.Place == problem.Place) || !LabelsAResult(problem.Place));

        static bool LabelsAResult(Place? place)
        {
            var label = Vocabulary.OfLabel(place?.Text.Text ?? "");
            return Labels.IsPure(label) && label.Has(Sense.Total | Sense.Gap | Sense.Spec);
        }
    }

    public Unit Of(TableRow row, Role role) => OfRow(row) ?? layout[role]?.Unit ?? Default;

    /// <summary>That of a row's cell in the column of units; null if it has none.</summary>
    public Unit? InRow(TableRow row) => row.Sheet == layout.Sheet ? new ProblemList().Try(() => OfRow(row)) : null;

    /// <summary>That which a row names for its own size; null if it names none.</summary>
    public Unit? OfSize(TableRow row) =>
        InRow(row) ?? InCell(row, Role.Size) ?? InCell(row, Role.SubtractedSize) ?? InCell(row, Role.Max);

    /// <summary>That which a row, a heading or a note names for the row's tolerance; null if none does.</summary>
    public Unit? NamedForTolerance(TableRow row) =>
        ToleranceRoles.Select(role => InCell(row, role)).FirstOrDefault(unit => unit is not null)
        ?? new ProblemList().Try(() => OfRow(row, Role.ToleranceUnit)) ?? OfTolerances;

    /// <summary>Whether the result took the unit of the first link, though another link has another.</summary>
    public bool IsMixed(IEnumerable<Link> links) => Origin == UnitOrigin.OtherSizes
        && links.Any(link => link.Size.Unit.ConvertsTo(Result) && link.Size.Unit.Scale != Result.Scale);

    /// <summary>Whether a note or a column gives tolerances a unit of their own.</summary>
    public bool IsNoted(Role role) => layout.Has(Role.ToleranceUnit) || ofTolerances.GetValueOrDefault(role) is not null;

    /// <summary>Null where it is that of the row's size. A note on tolerances does not hold for limits.</summary>
    public Unit? OfTolerance(TableRow row, Role role, bool isLimit = false)
    {
        var partner = role switch { Role.Upper => Role.Lower, Role.Lower => Role.Upper, _ => role };
        if (!isLimit && OfRow(row, Role.ToleranceUnit) is { } beside)
            return beside;

        var headed = layout[role]?.Unit ?? layout[partner]?.Unit
            ?? (isLimit ? null : (ofTolerances.GetValueOrDefault(role) ?? ofTolerances.GetValueOrDefault(partner))?.Unit);
        return headed is not null && OfRow(row) is { } own && !headed.IsShare && !own.ConvertsTo(headed) ? null : headed;
    }

    private Unit? OfRow(TableRow row, Role role = Role.Unit) => layout.Cell(row, role) is not { } cell ? null
        : spelt.TryGetValue(cell.Text, out var unit) ? unit
        : spelt[cell.Text] = Cells.ReadUnit(cell.Value);

    private (Unit Unit, UnitOrigin Origin)? Guessed()
    {
        var rows = layout.Rows.Where(row => layout.Figures.Any(column => row[column.Index].IsNumeric)).ToList();
        var named = rows.Select(OfSize).OfType<Unit>().ToList();
        if (named.Count > 0)
            return (named.Find(unit => unit.NamesALength) ?? named[0], UnitOrigin.OtherSizes);

        var fine = OfTolerances ?? rows.Select(NamedForTolerance).FirstOrDefault(unit => unit is { IsShare: false });
        return fine is null ? null : (Coarse(fine), UnitOrigin.Tolerances);
    }

    private Unit? InCell(TableRow row, Role role) =>
        layout.Cell(row, role) is { IsNumeric: true } cell && !cell.TryReadPlain(out _)
        && new ProblemList().Try(() => ValueParser.Parse(cell.Value, commaIsDecimal: true))
            is { Nominal.Unit: { IsShare: false } unit }
            ? unit
            : null;
}
