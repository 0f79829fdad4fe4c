using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>What the cells of a stack hold.</summary>
internal static partial class Cells
{
    private static readonly string[] PlusMinusSigns = ["±", "+/-", "+-", "+/−"];

    public static bool IsNumber(TableCell cell) => TryReadBare(cell, out _) || Number().IsMatch(cell.Text);

    /// <summary>A plain number, or a workbook's number apart from the unit that its format shows.</summary>
    public static bool TryReadBare(TableCell cell, out double number) =>
        cell.TryReadPlain(out number) || (cell.TryReadShown(out number, out string suffix) && !suffix.Any(char.IsAsciiDigit));

    public static bool IsZero(TableCell cell) => cell.IsNumeric && !cell.Text.AsSpan().ContainsAnyInRange('1', '9');

    public static bool IsSigned(TableCell cell) => cell.Text is ['+' or '-' or '−' or '–', ..];

    /// <summary>Whether it holds ± and nothing else.</summary>
    public static bool IsPlusMinus(TableCell cell) => PlusMinusSigns.Contains(cell.Text);

    /// <summary>What follows a leading ±, however that is typed; null if there is none.</summary>
    public static Excerpt? AfterPlusMinus(Excerpt text) =>
        Array.Find(PlusMinusSigns, sign => text.Text.StartsWith(sign, StringComparison.Ordinal)) is { } found
            ? text.Slice(found.Length)
            : null;

    /// <summary>Whether it holds the letters of an ISO class without its grade, such as P or js.</summary>
    public static bool IsClassLetter(TableCell cell) => cell.Text.Length is 1 or 2 && cell.Text.All(char.IsAsciiLetter);

    /// <summary>The unit that stands alone in the next cell, if any.</summary>
    public static Unit? UnitAfter(TableRow row, TableCell cell) =>
        row[cell.Column + 1] is { IsBlank: false, IsNumeric: false, Text: "%" or [_, _, ..] } next
            ? Heading.UnitNamed(next.Text)
            : null;

    public static bool IsClass(TableCell cell) => Class().IsMatch(cell.Text);

    public static bool IsTolerance(TableCell cell) => cell.IsNumeric || IsClass(cell);

    /// <summary>Whether it reads as a size or a tolerance, and does not only start like one, as "12 basic" does.</summary>
    public static bool IsValue(TableCell cell) => cell.IsNumeric
        && new ProblemList().Try(() => ValueParser.Parse(AfterPlusMinus(cell.Excerpt) ?? cell.Excerpt, true)) is not null;

    /// <summary>1 or −1, as a sign, a word or a number; otherwise null.</summary>
    public static int? Sign(TableCell cell) => One().Match(cell.Text) is { Success: true } one
        ? one.Groups[1].Value is "" or "+" ? 1 : -1
        : cell.Kind != CellKind.Text ? null : Vocabulary.Direction(cell.Text);

    /// <summary>One number, with its unit if the cell names one.</summary>
    public static Amount ReadAmount(TableCell cell, bool commaIsDecimal) => cell.TryReadPlain(out double number)
        ? new(number, null, cell.Excerpt.Place)
        : ValueParser.ParseAmount(cell.Value, commaIsDecimal);

    public static Unit ReadUnit(Excerpt text) =>
        Heading.Parse($"[{text.Text.Trim('(', ')', '[', ']')}]").Unit ?? UnitParser.Parse(text);

    [GeneratedRegex(@"^[-−–+]?[\d\s]*[.,]?\d+$")]
    private static partial Regex Number();

    [GeneratedRegex(@"^([-−–+]?) ?1([.,]0+)?([eE]\+?0+)?$")]
    private static partial Regex One();

    [GeneratedRegex(@"^(\p{L}{1,2} ?\d\d?\b|(DIN )?ISO ?2768)")]
    private static partial Regex Class();
}
