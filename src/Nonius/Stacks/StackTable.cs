using Nonius.Diagnostics;
using Nonius.Studies;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>A tolerance stack kept in a CSV or TSV file or an Excel workbook.</summary>
public static class StackTable
{
    /// <summary>Reads it as a study with one result, <c>gap</c>. What to check comes among the analysis's warnings.</summary>
    /// <param name="path">The file.</param>
    /// <param name="sheet">The sheet, where several hold a stack.</param>
    /// <param name="limits">The limits of the result, such as <c>0.1 .. 0.5</c>, in place of the table's.</param>
    /// <param name="unit">The unit of the result, and of the sizes where the table names none.</param>
    /// <param name="lower"><c>signed</c> or <c>magnitude</c>: how to read lower deviations that have no sign.</param>
    /// <exception cref="InputException">The file cannot be read, has problems, or is ambiguous.</exception>
    public static Study Load(
        string path, string? sheet = null, string? limits = null, string? unit = null, string? lower = null) =>
        LoadColumns(path, null, sheet, limits, unit, lower);

    /// <summary>Reads it as <see cref="Load"/> does, with some or all of its columns named.</summary>
    /// <param name="path">The file.</param>
    /// <param name="columns">What the columns hold, such as <c>name=B,nominal=D,ignore=J</c>.</param>
    /// <param name="sheet">The sheet, where several hold a stack.</param>
    /// <param name="limits">The limits of the result, in place of the table's.</param>
    /// <param name="unit">The unit of the result, and of the sizes where the table names none.</param>
    /// <param name="lower"><c>signed</c> or <c>magnitude</c>: how to read lower deviations that have no sign.</param>
    /// <exception cref="InputException">The file cannot be read, has problems, or is ambiguous.</exception>
    public static Study LoadColumns(
        string path, string? columns, string? sheet = null, string? limits = null, string? unit = null, string? lower = null)
    {
        var choices = new StackChoices(
            Of(sheet, nameof(sheet)),
            Of(limits, nameof(limits)),
            Of(unit, nameof(unit)),
            Of(lower, nameof(lower)),
            Of(columns, nameof(columns)));
        return StackReader.Read(TableFile.Read(path), choices).Study;

        static Excerpt? Of(string? text, string name) => text is null ? null : Excerpt.Of(text, name);
    }
}
