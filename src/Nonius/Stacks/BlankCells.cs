using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>
/// Says what is made of a link's empty cells. A dash says that there is nothing; a blank may have been forgotten, or may stand
/// for the drawing's general tolerance.
/// </summary>
internal sealed class BlankCells(StackLayout layout, StackWarnings warnings)
{
    private const string FillIn = "Fill it in; write 0 if it has none.";

    /// <summary>For a row with no tolerance of any kind.</summary>
    public void OfTolerance(TableRow row)
    {
        const string Message = "No tolerance is given, so the size is exact.";
        if (Array.Exists([Role.Tolerance, Role.Upper, Role.Lower], role => layout.Has(role) && !IsBlank(row, role)))
            warnings.Warn(row, Message);
        else
            warnings.Doubt(new Guess(DoubtKind.Layout, Message, FillIn), row);
    }

    /// <summary>For a row with one or both of a pair of deviations.</summary>
    public void OfDeviations(TableRow row, Role upper, Role lower)
    {
        if (IsBlank(row, upper) || IsBlank(row, lower))
            warnings.Doubt(new Guess(DoubtKind.Layout, "One of its two deviations is blank, and is read as 0.", FillIn), row);
    }

    /// <summary>For a row with a symmetric tolerance and no size.</summary>
    public void OfSize(TableRow row)
    {
        const string Message = "No size is given, so the nominal is 0.";
        if (!layout.Has(Role.Size) || layout.Has(Role.SubtractedSize) || row.Cells.Any(cell => Labels.NamesAFloat(cell.Text)))
            warnings.Warn(row, Message);
        else
            warnings.Doubt(new Guess(DoubtKind.Layout, Message, FillIn, Concern.Sum), row);
    }

    private bool IsBlank(TableRow row, Role role) => layout[role] is { } column && row[column.Index].Merged.IsBlank;
}
