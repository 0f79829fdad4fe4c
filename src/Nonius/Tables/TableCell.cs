using System.Globalization;
using Nonius.Diagnostics;
using Nonius.Quantities;

namespace Nonius.Tables;

internal enum CellKind : byte
{
    Blank,

    /// <summary>Text, which may spell a number. The numbers of a text file are of this kind.</summary>
    Text,

    /// <summary>A workbook's number.</summary>
    Number,
    Date,

    /// <summary>Such as #REF!.</summary>
    Error,

    /// <summary>A formula whose value the workbook does not hold.</summary>
    Uncalculated,

    /// <summary>A number that its format shows as another, such as 1230 as 12°30'.</summary>
    Disguised,
}

/// <summary>One cell. Read numbers and sizes from <see cref="Value"/>, which refuses what only looks like one.</summary>
internal readonly struct TableCell(Sheet sheet, int row, int column, StoredCell stored = default, bool isInSplitRow = false)
{
    /// <summary>Counted from 0.</summary>
    public int Column => column;

    /// <summary>Trimmed. A workbook's number has at most 15 digits and a point, and the sign and unit that it shows.</summary>
    public string Text => Span.ToString();

    public bool IsBlank => stored.Kind == CellKind.Blank;

    /// <summary>How far a workbook's text is set in, by its format or by typing, in spaces; 0 in a text file.</summary>
    public int Indent => stored.Indent;

    /// <summary>Whether a workbook shows any of it struck through.</summary>
    public bool IsStruck => sheet.Store.Look(row, column).IsStruck;

    /// <summary>Words that a workbook's format shows with the number, but that <see cref="Text"/> leaves out.</summary>
    public string? Unread => sheet.Store.Look(row, column).Unread;

    /// <summary>As in <see cref="ShownValue.Formula"/>; null for a typed value, or where the file's reader keeps none.</summary>
    public string? Formula => sheet.Store.Formula(row, column);

    /// <summary>Its row's number, from 1.</summary>
    public int Row => row;

    public CellKind Kind => stored.Kind == CellKind.Text ? CellText.KindOf(Span) : stored.Kind;

    /// <summary>Whether it could be a number or a toleranced size, rather than a name or a remark.</summary>
    public bool IsNumeric => Kind is CellKind.Number or CellKind.Text && CellText.IsNumeric(Span);

    /// <summary>"B4".</summary>
    public string Address => sheet.AddressOf(row, column);

    /// <summary>The text, placed at "stack.xlsx, Stack!B4" or "stack.csv, cell B4". For names and messages.</summary>
    public Excerpt Excerpt => Excerpt.Of(Text, $"{sheet.File.Path}, {(sheet.Name == "" ? "cell " : sheet.Name + "!")}{Address}");

    /// <summary>The excerpt to parse as a number or size.</summary>
    /// <exception cref="InputException">It has a <see cref="Fault"/>.</exception>
    public Excerpt Value => Fault is { } fault ? throw new InputException([fault]) : Excerpt;

    /// <summary>The merged range that it is part of, if any.</summary>
    public CellRange? MergedRange => sheet.MergedAt(row, column);

    /// <summary>The cell whose text the user sees here: the first of its merged range, or else itself.</summary>
    public TableCell Merged => MergedRange is { } range ? sheet[range.Top, range.Left] : this;

    /// <summary>Why its text cannot be trusted as a value; null where it can.</summary>
    public Problem? Fault => Kind switch
    {
        _ when isInSplitRow => At(
            "This row has more cells than its headings: a decimal comma may have split a number in two.",
            "Write decimals with a point, or separate the cells with semicolons. If the cells are right, head every column."),
        CellKind.Error => At($"This cell holds the error {Wording.Quote(Text)}.", "Correct it in the spreadsheet."),
        CellKind.Date => At(
            $"This cell holds a date or time, {Wording.Quote(Text)}, not a number.",
            "A spreadsheet may turn 1.5 into 1 May. Format the cell as a number, and type it again."),
        CellKind.Uncalculated => At(
            "This cell holds a formula that has not been calculated.",
            "Open the workbook in a spreadsheet program, recalculate it and save it."),
        CellKind.Disguised => At(
            $"This cell holds {Text}, but its format shows another number.",
            "Format the cell as a plain number, and type the value that is meant."),
        CellKind.Text when sheet.File.Marks.HasFlag(DecimalMarks.Comma) && CellText.HasDoubtfulPoint(Span) => At(
            $"{Wording.Quote(Text)} is ambiguous: this file has decimal commas, so its point may mark decimals or thousands.",
            "Use one decimal mark throughout the file, and no thousands separators."),
        _ => null,
    };

    private ReadOnlySpan<char> Span => sheet.Store.Text(stored);

    /// <summary>A number and nothing else.</summary>
    /// <exception cref="InputException">It is anything else.</exception>
    public double ReadNumber() =>
        TryReadPlain(out double number) ? number : NumberReader.Parse(Value, sheet.File.CommaIsDecimal);

    /// <summary>Reads an ordinary number without allocating. False leaves the verdict to the full parser.</summary>
    public bool TryReadPlain(out double number)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        number = 0;
        var marks = stored.Kind == CellKind.Number ? DecimalMarks.Point : sheet.File.Marks;
        return !isInSplitRow && stored.Kind is CellKind.Text or CellKind.Number
            && marks != (DecimalMarks.Point | DecimalMarks.Comma)
            && double.TryParse(Span, Plain, marks == DecimalMarks.Comma ? WithComma : NumberFormatInfo.InvariantInfo, out number)
            && (Math.Abs(number) is >= 1e-100 and <= 1e100 || (number == 0 && !Span.ContainsAnyInRange('1', '9')));
    }

    /// <summary>Reads a workbook's number apart from the unit or tolerance that its format shows after it.</summary>
    public bool TryReadShown(out double number, out string suffix)
    {
        int end = stored.Kind == CellKind.Number ? Span.IndexOfAny(' ', '%') : -1;
        (number, suffix) = (0, end < 0 ? "" : Span[end..].Trim().ToString());
        return end > 0 && double.TryParse(Span[..end], NumberStyles.Float, NumberFormatInfo.InvariantInfo, out number)
            && Math.Abs(number) is 0 or (>= 1e-100 and <= 1e100);
    }

    public override string ToString() => Text;

    private static NumberFormatInfo WithComma { get; } = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    private Problem At(string message, string hint) => new(message, Excerpt.Place, hint);
}
