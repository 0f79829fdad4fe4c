using Nonius.Diagnostics;
using Nonius.Quantities;

namespace Nonius.Tables;

/// <summary>What the user says about a table, so that it need not be guessed.</summary>
/// <param name="Sheet">The sheet of a workbook.</param>
/// <param name="Columns">What its columns hold.</param>
/// <param name="Unit">That of numbers which name none.</param>
internal sealed record TableOptions(Excerpt? Sheet, ColumnChoices Columns, Unit? Unit = null)
{
    /// <summary>The role of a column that names each row's unit.</summary>
    public const string UnitRole = "unit";

    public static TableOptions None { get; } = new(null, ColumnChoices.None);

    /// <summary>The flag by which the columns of this table are chosen.</summary>
    public string Flag { get; init; } = "--columns";

    /// <summary>Likewise for its sheet; null where the sheet is named in a study.</summary>
    public string? SheetFlag { get; init; }

    public string SheetHint => SheetFlag is null ? "Name the sheet." : $"Name the sheet with {SheetFlag}.";

    /// <summary>Choices that would suit the reader; null where the user can make none.</summary>
    public string? Example { get; private init; }

    /// <summary>Refuses roles that a reader does not know, and notes its example for the refusals of a layout.</summary>
    public TableOptions For(string example, IReadOnlyCollection<string> roles, params IReadOnlyCollection<string> repeatable)
    {
        Columns.Check([.. roles, UnitRole], [.. repeatable, UnitRole]);
        return this with { Example = example };
    }

    /// <summary>The sheet that was named, or else those that are visible.</summary>
    public List<Sheet> SheetsOf(TableFile file) =>
        Sheet is null ? [.. file.Sheets.Where(each => !each.IsHidden)] : [file.FindSheet(Sheet)];

    /// <summary>A hint, followed by the way that works for any layout.</summary>
    public string OrChoose(string hint) =>
        Example is null ? hint : $"{hint} Or say what the columns hold, as in {Flag} {Example}.";
}
