using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>Doubts what a sheet says about its links by looks and remarks, which a reader heeds but the sum does not.</summary>
internal static partial class Asides
{
    private const int MostCells = 50;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    public static void Check(StackLayout layout, IReadOnlyList<TableRow> links, StackWarnings warnings)
    {
        CheckWidth(layout, warnings);
        CheckDiameters(layout, links, warnings);
        bool marksOnlyLinks = layout.Rows.Select(row => Answer(layout, row)).OfType<bool>().Distinct().ToList() is [true];
        foreach (var row in links)
        {
            var words = row.Cells.Take(MostCells)
                .Where(cell => cell.Column < layout.Margin && layout.At(cell.Column) is not { Chosen: Role.None }).ToList();
            if (Answer(layout, row) is null)
                CheckWithdrawn(layout, row, words, marksOnlyLinks, warnings);
            if (!layout.Has(Role.Quantity) && !layout.Has(Role.Sensitivity))
                CheckCount(layout, row, words, warnings);
            CheckAmended(layout, row, words, warnings);
            CheckFormats(layout, row, warnings);
        }
    }

    private static bool? Answer(StackLayout layout, TableRow row) =>
        layout.Cell(row, Role.Include) is { } cell ? Vocabulary.Answer(cell.Text) : null;

    private static void CheckWidth(StackLayout layout, StackWarnings warnings)
    {
        if (layout[Role.Tolerance] is not { IsWidth: false, Chosen: null } column)
            return;

        var around = layout.Sheet.Rows.Take(layout.Top).TakeLast(TableNotes.MostRows)
            .Concat(layout.Rows.TakeLast(TableNotes.MostRows).Where(row => !row.Cells.Any(cell => cell.IsNumeric)));
        var cells = around.SelectMany(row => row.Cells.Take(MostCells));
        if (cells.FirstOrDefault(cell => WholeWidth().IsMatch(cell.Text)) is not { IsBlank: false } note)
            return;

        string letter = CellRange.ColumnName(column.Index);
        warnings.Doubt(
            new Guess(
                DoubtKind.Layout,
                "A tolerance of 0.1 is read as ±0.1.",
                $"If it is the whole width, add --columns total-tolerance={letter}; if not, --columns tolerance={letter}."),
            note);
    }

    private static void CheckDiameters(StackLayout layout, IReadOnlyList<TableRow> links, StackWarnings warnings)
    {
        if (layout.Has(Role.Sensitivity) || !links.Any(row => Says(row, "radius radial радіус радиус")))
            return;

        var guess = new Guess(
            DoubtKind.Layout,
            "It is a diameter among radii, but is taken whole.",
            "Give it 0.5, or 1 if that is meant, in a column 'sensitivity'.",
            Concern.Sum);
        foreach (var row in links.Where(row => Says(row, "diameter dia ø durchmesser діаметр диаметр")))
            warnings.Doubt(guess, row);

        static bool Says(TableRow row, string words) =>
            row.Cells.Take(MostCells).Any(cell => Vocabulary.Mentions(cell.Text, words));
    }

    private static void CheckWithdrawn(
        StackLayout layout, TableRow row, List<TableCell> cells, bool marksOnlyLinks, StackWarnings warnings)
    {
        if (row.IsHidden)
            Doubt("It is hidden in the workbook");
        if (layout.Roles.Keys.Any(role => role != Role.Description && layout.Cell(row, role) is { IsStruck: true }))
            Doubt("It is struck through in the workbook");
        if (cells.Find(cell => Withdrawn().IsMatch(cell.Text)) is { IsBlank: false } remark)
            Doubt($"It is marked {Wording.Quote(remark.Text)}");
        if (marksOnlyLinks)
            Doubt($"It has no mark in column {layout[Role.Include]!.Label}");

        void Doubt(string how) => warnings.Doubt(
            new Guess(
                DoubtKind.UnreadRow,
                $"{how}, but is read as a link.",
                "If it is none, delete it; or say yes or no for it in a column 'include'."),
            row);
    }

    private static void CheckCount(StackLayout layout, TableRow row, List<TableCell> cells, StackWarnings warnings)
    {
        if (layout.Cell(row, Role.Name) is { } name && Counted().IsMatch(name.Text))
            Doubt("The name holds a count, but the link is taken once.");
        else if (cells.Find(cell => Scaled().IsMatch(cell.Text)) is { IsBlank: false } remark)
            Doubt($"It is marked {Wording.Quote(remark.Text)}, but the link is taken once and whole.");

        void Doubt(string message) => warnings.Doubt(
            new Guess(DoubtKind.Layout, message, "Say how often it counts in a column 'qty' or 'sensitivity'.", Concern.Sum),
            row);
    }

    private static void CheckAmended(StackLayout layout, TableRow row, List<TableCell> cells, StackWarnings warnings)
    {
        bool isEven = layout.Cell(row, Role.Tolerance) is { IsNumeric: true, Text: [not ('+' or '-'), ..] };
        var remarks = cells.FindAll(cell => layout.Roles.Values.All(column => column.Index != cell.Column));
        if (remarks.Find(cell => Amending().IsMatch(cell.Text) || (isEven && OneSided().IsMatch(cell.Text)))
            is not { IsBlank: false } remark)
        {
            return;
        }

        warnings.Doubt(
            new Guess(
                DoubtKind.Layout,
                $"It is marked {Wording.Quote(remark.Text)}, but its figures are read as they stand.",
                $"Once they hold that, add --columns ignore={CellRange.ColumnName(remark.Column)}."),
            row);
    }

    private static void CheckFormats(StackLayout layout, TableRow row, StackWarnings warnings)
    {
        foreach (var (role, column) in layout.Roles.Where(role => role.Key > Role.Description))
        {
            if (layout.Cell(row, role)?.Unread is not { } words)
                continue;

            string message = $"The format of column {column.Label} shows {Wording.Quote(words)}, which is not read.";
            warnings.Doubt(new Guess(DoubtKind.Layout, message, "Format the cell as a plain number."), row);
        }
    }

    [GeneratedRegex(@"\btolerances? (is|are) (the )?(total|full|whole)\b|\b(total|full) (tolerance )?bands?\b", AnyCase)]
    private static partial Regex WholeWidth();

    [GeneratedRegex(
        @"(^|\(|[-–,:] )(obsolete|deleted|removed|superseded|cancell?ed|ignored?|excluded?|optional|alternat(e|ive)"
        + @"|(option|variant) \w|(do )?not (used?|fitted|in (the )?stack)|ref(erence)? only|for (reference|info\w*)( only)?"
        + @"|entfällt|ungültig|gelöscht|видалено|вилучено|удалено|исключено)([.!)]?$|[,;:] | (in|by|since|from|at|per|to) )",
        AnyCase)]
    private static partial Regex Withdrawn();

    // "+0.2 after paint", "changed to ±0.2".
    [GeneratedRegex(
        @"(^|\s)[+±-] ?\d[\d.,]* ?\w{0,4} (after|with|when|for) |\b(changed?|opened|widened) to [+±-]? ?\.?\d", AnyCase)]
    private static partial Regex Amending();

    [GeneratedRegex(@"\b((plus|minus) only|unilateral|one[- ]sided|einseitig)\b", AnyCase)]
    private static partial Regex OneSided();

    // 2x washer, washer x2, washer (2x); but not screw M6 x 8.
    [GeneratedRegex(@"^[2-9] ?[x×] \p{L}|\p{L}{2},? \(?([x×] ?[2-9]|[2-9] ?([x×]|pcs|off|stk|шт)\.?)\)?$", AnyCase)]
    private static partial Regex Counted();

    // A remark that asks for a factor: "x2", "2 off", "used twice", "use half", "divide by 2", "one each end", "TYP 2 PL".
    [GeneratedRegex(
        @"^([x×] ?[2-9]|[2-9] ?([x×]|pcs|off|places|stk|шт)\.?)$"
        + @"|\b((each|per|either) (end|side|face)|both (ends|sides|faces))\b"
        + @"|\b([2-9] ?(pl|plcs?|places)|typ\.? ?[2-9] ?[x×]|[2-9] ?[x×] typ)\b"
        + @"|(^|\(|, )((a|one|1|matched|in|as a) )?pairs?\)?$|\b(beidseitig|(je|pro) seite|з обох боків|с (двух|обеих) сторон)\b"
        + @"|\b(twice|(use|take|count)s? (only )?half|halve|divide by 2)\b", AnyCase)]
    private static partial Regex Scaled();
}
