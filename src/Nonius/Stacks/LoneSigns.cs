using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>Says what the sign of a tolerance such as -0.05 means: one side, unless its heading says ±.</summary>
internal sealed class LoneSigns(StackLayout layout, StackWarnings warnings)
{
    private readonly bool isPlusMinus = layout[Role.Tolerance]?.SaysPlusMinus == true;

    // The links whose tolerance repeats their direction, where all the subtracted links do so.
    private HashSet<TableRow> directed = [];

    // As where the column's format puts a plus before each number.
    private bool areAllPlus;

    public void Survey(IReadOnlyList<TableRow> links)
    {
        var toleranced = links.Where(row => layout.Cell(row, Role.Tolerance) is { } cell && !Cells.IsZero(cell)).ToList();
        areAllPlus = toleranced.TrueForAll(row => Sign(row) > 0);
        if (toleranced.TrueForAll(row => Sign(row) < 0 == IsSubtracted(row)))
            directed = [.. toleranced.Where(IsSubtracted)];

        int Sign(TableRow row) => LoneSign(layout.Cell(row, Role.Tolerance)!.Value);
    }

    /// <summary>Whether the cell has a sign that is no part of its tolerance.</summary>
    public bool IsDropped(TableRow row, TableCell cell)
    {
        const string AsHeaded = "A tolerance with one sign is read as ±, as its heading says.";
        int sign = LoneSign(cell);
        if (sign == 0)
            return false;

        if (!isPlusMinus)
            warnings.Warn(row, "A tolerance with one sign is read as one-sided: the other deviation is 0.");
        else if ((areAllPlus && sign > 0) || directed.Contains(row))
            warnings.Warn(row, AsHeaded);
        else
            warnings.Doubt(new Guess(DoubtKind.Layout, AsHeaded, "Drop the sign, or write both deviations, as in 0/-0.1."), row);
        return isPlusMinus;
    }

    // Of one number, with or without its unit; otherwise 0.
    private static int LoneSign(TableCell cell)
    {
        bool isLone = Cells.IsSigned(cell) && !Cells.IsZero(cell)
            && (Cells.IsNumber(cell) || new ProblemList().Try(() => Cells.ReadAmount(cell, true)) is not null);
        return !isLone ? 0 : cell.Text[0] == '+' ? 1 : -1;
    }

    private bool IsSubtracted(TableRow row) => layout.Cell(row, Role.SubtractedSize) is not null
        || Array.Exists([Role.Direction, Role.Sensitivity, Role.Size], role => layout.Cell(row, role) is { } cell
            && (Cells.Sign(cell) < 0 || (Cells.IsSigned(cell) && cell.Text[0] != '+')));
}
