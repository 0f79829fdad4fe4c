using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>Doubts the numbers of a stack that name no unit, where the table allows two.</summary>
internal sealed class UnitDoubts(StackLayout layout, StackUnits units, StackWarnings warnings)
{
    private const string NameIt = "Name their unit in the heading, as in 'Nominal (mm)', or with --unit.";

    public void Check(IReadOnlyList<Link> links, DrawnLimits? typedLimits)
    {
        foreach (var problem in units.NoteWarnings(links))
            warnings.Add(problem);

        CheckBareSizes(links);
        CheckRemarks();
        new RowUnits(layout, units, warnings).Check(links);
        foreach (var link in links)
        {
            CheckClass(link);
            CheckTolerance(link);
        }

        if (typedLimits is { Value.Unit: null } && units.IsMixed(links))
        {
            const string Settlement = "Give the limits their unit, or name it with --unit.";
            warnings.Doubt(new Guess(DoubtKind.Unit, OfBareLimits(units.Result), Settlement, Concern.Result));
        }
    }

    public static string OfBareLimits(Unit unit) =>
        $"The links are in several units, and the limits are taken to be in {StackUnits.Spoken(unit)}.";

    private static bool IsMillimetre(Unit unit) => unit.ConvertsTo(Unit.Millimetre) && unit.Scale == Unit.Millimetre.Scale;

    private void CheckBareSizes(IReadOnlyList<Link> links)
    {
        var bare = links.Select(link => link.Source).Where(row => units.OfSize(row) is null).ToList();
        string unit = StackUnits.Spoken(units.Default);
        string taken = $"Sizes with no unit are taken to be in {unit}.";
        string likeLimits = $"The table is taken to be in {unit}, like the limits.";
        switch (units.Origin)
        {
            case UnitOrigin.Table when units.Result.Scale != units.Default.Scale:
                warnings.Add(new($"The table says that its sizes are in {unit}; the result is converted to {units.Result}."));
                break;
            case UnitOrigin.Limits when IsMillimetre(units.Default):
                warnings.Add(new(likeLimits, hint: "--unit names another."));
                break;
            case UnitOrigin.Limits:
                warnings.Doubt(new Guess(DoubtKind.Unit, likeLimits, NameIt));
                break;
            case UnitOrigin.OtherSizes when bare.Count > 0:
            case UnitOrigin.Tolerances when bare.Exists(row => !ToleranceAllows(row)):
                warnings.Doubt(new Guess(DoubtKind.Unit, taken, NameIt));
                break;
            case UnitOrigin.Tolerances when units.OfTolerances?.Scale != units.Default.Scale:
                warnings.Add(new(taken, hint: "--unit names another."));
                break;
        }
    }

    private void CheckRemarks()
    {
        if (layout.Top == layout.Body || layout.Sheet.Rows[layout.Top] is not { IsComment: true } headings)
            return;

        var remarks = CommentHeadings.RemarksIn(headings.ToString()).Select(remark => Excerpt.Of(remark));
        double scale = (units.Default.IsOne ? Unit.Millimetre : units.Default).Scale;
        var unused = UnitNote.In(remarks).Find(note => note.Unit.NamesALength && note.Unit.Scale != scale
            && note.Unit.Scale != units.OfTolerances?.Scale);
        if (unused is not null)
        {
            string message = $"The remark after the headings names {StackUnits.Spoken(unused.Unit)}, which is not used.";
            warnings.Doubt(new Guess(DoubtKind.Unit, message, "Name it in the headings, as in 'tol_um'."), headings.Cells[0]);
        }
    }

    // A size goes with its own tolerance's unit. One whose tolerance has none is mostly in millimetres.
    private bool ToleranceAllows(TableRow row) => units.NamedForTolerance(row) is { } fine
        ? StackUnits.Coarse(fine).Scale == units.Default.Scale
        : IsMillimetre(units.Default);

    // Classes are tabulated in millimetres, so 25 H7 in a table of inches may well be a metric part.
    private void CheckClass(Link link)
    {
        if (link.Input.Value is not StandardValue || link.Size.Unit.IsOne || IsMillimetre(link.Size.Unit)
            || units.OfSize(link.Source) is not null)
        {
            return;
        }

        warnings.Doubt(
            new Guess(
                DoubtKind.Unit,
                $"It has an ISO class, and its size is taken to be in {StackUnits.Spoken(link.Size.Unit)}, not in mm.",
                $"Write the size with its unit, mm or {link.Size.Unit}."),
            link.Source);
    }

    // A row in inches, in a table whose two headings both say mm: does the row's unit hold for its tolerance too?
    private void CheckTolerance(Link link)
    {
        var role = layout.Cell(link.Source, Role.Upper) is null ? Role.Tolerance : Role.Upper;
        bool isBare = layout.Cell(link.Source, role) is { } cell && cell.IsNumeric && !cell.Text.Any(char.IsLetter);
        if (!isBare || link.Size.Tolerance == 0 || layout.Cell(link.Source, Role.ToleranceUnit) is not null
            || units.OfTolerance(link.Source, role) is not { IsShare: false } headed
            || headed.Scale != units.Default.Scale || headed.Scale == link.Size.Unit.Scale || units.Origin != UnitOrigin.Table)
        {
            return;
        }

        warnings.Doubt(
            new Guess(
                DoubtKind.Unit,
                $"The size is in {StackUnits.Spoken(link.Size.Unit)}, but its tolerance is taken to be in "
                    + $"{StackUnits.Spoken(headed)}, as its heading says.",
                "Write the tolerance with its unit."),
            link.Source);
    }
}
