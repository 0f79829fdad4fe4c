using Nonius.Diagnostics;
using Nonius.Studies.Reading;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>A row that is no link, and why.</summary>
internal sealed record LeftOutRow(int Number, string Text, string Reason);

/// <summary>A table on the stack's sheet that is not the stack.</summary>
internal sealed record OtherTable(TableRow Start, string Title, List<TableRow> Rows);

/// <summary>Tells the links of a sheet from its titles, totals, template rows, limits and other tables.</summary>
internal sealed class RowSorter(StackLayout layout, SizeReader sizes, StackWarnings warnings)
{
    private const int LongestText = 80;

    private readonly int lastDirected = layout.Rows.Where(layout.HasDirection).Select(row => row.Index).LastOrDefault(-1);
    private readonly SizelessRows sizeless = new(layout, warnings);
    private double sum, plainSum;
    private bool isPastLinks, allHaveDirections = true;
    private OtherTable? otherTable;

    public List<TableRow> Links { get; } = [];

    public List<Spec> Specs { get; } = [];

    public List<LeftOutRow> LeftOut { get; } = [];

    /// <summary>Links, limits, and the rows that are unused, switched off or doubted already.</summary>
    public HashSet<TableRow> Settled { get; } = [];

    /// <summary>Rows left out though they hold figures. Each is a result of the sheet's own, or a lost link.</summary>
    public List<(TableRow Row, string Reason)> Unsure { get; } = [];

    public List<OtherTable> OtherTables { get; } = [];

    public void Sort(IReadOnlyList<StackLayout> tables)
    {
        var rows = layout.Sheet.Rows;
        for (int i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            if (i >= layout.Top && i < layout.Body)
            {
                FindSpecsBeside(row, layout.Margin);
                continue;
            }

            if (i == layout.Body)
                otherTable = null;
            else if (i == layout.End || tables.Any(table => table.Top == i))
                StartOtherTable(row);

            string? reason = i < layout.Top || otherTable is not null ? Outside(row) : Inside(row, rows[Math.Max(i - 1, 0)]);
            if (i > 0 && FindSpecsAbove(row, rows[i - 1], isLink: reason is null) && reason is not null)
                reason = "the limits";
            if (reason is null)
                Take(row);
            else
                LeftOut.Add(new(row.Number, Clipped(row), reason));
            FindSpecsBeside(row, reason is null ? layout.Margin : row.Cells[0].Column + 1);
        }

        if (Links.Count == 0)
            throw layout.Figures[0].Cell.Excerpt.Refuse("No row under this heading is a link.", "Fill in the sizes.");
    }

    private static string Clipped(TableRow row) =>
        string.Join(", ", row.Cells.Take(20)) is var text && text.Length > LongestText ? text[..LongestText] + "…" : text;

    private static bool IsClose(double a, double b) => Math.Abs(a - b) <= 1e-9 * (1 + Math.Abs(b));

    private void StartOtherTable(TableRow row)
    {
        string title = row.Index > layout.Body && row.Sheet.Rows[row.Index - 1] is { Cells: [{ IsNumeric: false } cell] }
            ? $"{Wording.Quote(cell.Text)}, "
            : "";
        otherTable = new(row, title + Wording.Quote(Clipped(row)), []);
        OtherTables.Add(otherTable);
    }

    private string Outside(TableRow row)
    {
        var label = Vocabulary.OfLabel(row.Cells[0].Text);
        if (Labels.IsSpec(label) && label.Has(Sense.Spec) && row.ToString().Any(char.IsAsciiDigit))
            return TakeSpec(row, label, isHeaded: false);
        if (otherTable is not null)
        {
            otherTable.Rows.Add(row);
            return $"in another table, from row {otherTable.Start.Number}";
        }

        if (!row.IsComment && layout.Figures.Count(column => row[column.Index].IsNumeric) >= Math.Min(2, layout.Figures.Count))
            return LeaveUnsure(row, "above the headings");
        return row.IsComment ? "a comment" : "above the headings";
    }

    // Such as "LSL" and its number, to the right of a link or of another label.
    private void FindSpecsBeside(TableRow row, int firstColumn)
    {
        foreach (var cell in row.Cells.Where(cell => cell.Column >= firstColumn && !cell.IsNumeric))
        {
            bool isTaken = Specs is [.., var last] && last.Row == row && last.Named.Column + 1 >= cell.Column;
            if (isTaken || !row[cell.Column + 1].Text.Any(char.IsAsciiDigit))
                continue;

            var label = Vocabulary.OfLabel(cell.Text);
            if (Labels.IsSpec(label) && label.Has(Sense.Spec))
                Specs.Add(new(row, cell, label, IsHeaded: false, IsBeside: true));
        }
    }

    // Such as "LSL" and "USL" over one row of numbers. Over several rows, or a part's name, they head a list of parts.
    private bool FindSpecsAbove(TableRow row, TableRow above, bool isLink)
    {
        bool isOfStack = isLink || (above.Index >= layout.Top && above.Index < layout.Body);
        int first = isOfStack ? layout.Margin : 0, count = Specs.Count;
        var numbers = row.Cells.Where(cell => cell.Column >= first && cell.IsNumeric).ToList();
        bool namesAPart = row.Cells.Any(cell => cell.Column >= first && cell.Column < numbers.FirstOrDefault().Column
            && !Labels.IsResult(Vocabulary.OfLabel(cell.Text)));
        if (above.Number + 1 != row.Number || namesAPart || Specs.Exists(spec => spec.Row == row || spec.Row == above))
            return false;

        foreach (var number in numbers.Where(cell => !row.Sheet[row.Number + 1, cell.Column].IsNumeric))
        {
            var label = Vocabulary.OfLabel(above[number.Column].Text);
            if (Labels.IsSpec(label) && label.Has(Sense.Spec) && label.Has(Sense.Lower | Sense.Upper | Sense.Min | Sense.Max))
                Specs.Add(new(row, above[number.Column], label, IsHeaded: false, IsBeside: true) { Below = number });
        }

        return Specs.Count > count;
    }

    // Null for a link.
    private string? Inside(TableRow row, TableRow previous)
    {
        var figures = layout.Figures.Select(column => row[column.Index])
            .Where(cell => !cell.IsBlank && !Vocabulary.IsNothing(cell.Text)).ToList();
        var name = layout.NameOf(row);
        var (label, isNamed) = (Label(row, name), name is { } given && !Cells.IsNumber(given));
        bool hasNumber = figures.Exists(Cells.IsTolerance), followsGap = row.Number > previous.Number + 1;
        bool hasDirection = layout.HasDirection(row);
        if (Labels.IsSpec(label) && row.Cells.Any(cell => cell.Column < layout.Margin && cell.Text.Any(char.IsAsciiDigit)))
        {
            if (!hasDirection || label == Sense.Spec)
                return TakeSpec(row, label, isHeaded: !row.IsComment);

            DoubtLink(row, "It is named like the limits, but has a direction.", "If it is them, name it 'spec' alone.");
        }

        if (row.IsComment)
            return hasNumber ? LeaveUnsure(row, "a comment") : "a comment";
        if (layout.Cell(row, Role.Include) is { } include && Vocabulary.Answer(include.Text) == false)
            return LeaveSettled(row, "switched off");
        if (IsResult(row, label, isNamed, hasDirection) is { } result)
            return result;

        if (figures.TrueForAll(Cells.IsZero) && (layout.Figures.Count > 1 || layout.Cell(row, Role.Sigma) is null))
        {
            if (isNamed && figures.Count == 0 && !isPastLinks && label.Has(Sense.Unknown | Sense.Stack | Sense.Gap))
            {
                bool namesAPart = !followsGap && sizeless.NamesAPart(row, name!.Value);
                return LeaveSizeless(row, label, mayBeLink: hasDirection || namesAPart);
            }

            if (figures.Count > 0 || hasDirection)
                return LeaveSettled(row, "unused");
            return row.Cells.Any(cell => cell.IsNumeric) ? "unused" : "a remark";
        }

        if (!hasNumber && !hasDirection && figures.TrueForAll(cell => cell.Kind == CellKind.Text))
        {
            if (row.Cells.Count > 1 && StackFinder.CouldBeHeadings(row) && Links.Count > 0
                && figures.Count >= Math.Min(2, layout.Figures.Count)
                && (followsGap || previous != Links[^1] || figures.DistinctBy(cell => cell.Text).Count() > 1))
            {
                StartOtherTable(row);
                return Outside(row);
            }

            if (isPastLinks || followsGap || !isNamed)
                return LeaveSizeless(row, label, mayBeLink: isNamed && !isPastLinks && sizeless.IsAboveALink(row));
        }

        return Incomplete(row, isNamed, hasDirection, followsGap);
    }

    private string? Incomplete(TableRow row, bool isNamed, bool hasDirection, bool followsGap)
    {
        var size = layout.Cell(row, Role.Size) ?? layout.Cell(row, Role.SubtractedSize) ?? layout.Cell(row, Role.Max);
        if (size is null && layout[Role.Size] is { } column && row[column.Index].Merged is { IsNumeric: true } above)
            throw above.Excerpt.Refuse("This size is merged over several rows.", "Give each link one row, with both deviations.");

        bool hasTolerance = HasTolerance(row);
        bool isSized = size is not null || !layout.Has(Role.Size);
        if (!isSized && !isNamed && layout.Has(Role.Name) && !hasDirection)
            return LeaveUnsure(row, "it has neither a name nor a size");
        if (!isSized && !isNamed && layout.Has(Role.Name))
            return LeaveUnsure(row, "unused, but for a tolerance");
        if (hasDirection)
            return null;
        if (size is { } worked && CellReferences.Combines(worked, layout.Sheet, layout, Links))
            return LeaveUnsure(row, "it is worked out from the rows above");

        if (!isPastLinks && Links.Count > 1 && sizes.TryNominal(row) is { } nominal and not 0 && IsClose(nominal, sum))
        {
            bool isLikeAResult = !hasTolerance || Labels.NamesAnOutcome(layout.NameOf(row)?.Text ?? "");
            if (followsGap || (row.Index > lastDirected && allHaveDirections) || (isLikeAResult && IsLast(row)))
                return LeaveUnsure(row, "it is the sum of the rows above");
            if (IsLast(row))
                DoubtLink(row, "It is the sum of the rows above.", "Name it 'total' if it is one, or give it a direction.");
        }

        isPastLinks |= followsGap && Links.Count > 0 && !(isSized && hasTolerance);
        if (isPastLinks)
            return LeaveUnsure(row, "it stands below the links");

        bool followsDirected = lastDirected >= 0 && row.Index > lastDirected && allHaveDirections;
        if (followsDirected && !hasTolerance)
            return LeaveUnsure(row, "it has no direction or tolerance");
        return followsDirected && followsGap && !isNamed && layout.Has(Role.Name)
            ? LeaveUnsure(row, "it has no name or direction")
            : null;
    }

    private bool HasTolerance(TableRow row) =>
        Array.Exists([Role.Tolerance, Role.Upper, Role.Lower, Role.Fit], role => layout.Cell(row, role) is not null)
        || (layout.Cell(row, Role.Min) is not null && layout.Cell(row, Role.Max) is not null)
        || ((layout.Cell(row, Role.Size) ?? layout.Cell(row, Role.SubtractedSize)) is { IsNumeric: true } size
            && !Cells.IsNumber(size));

    // Whether no link follows it at once.
    private bool IsLast(TableRow row)
    {
        if (row.Index + 1 == layout.End || layout.Sheet.Rows[row.Index + 1].Number > row.Number + 1)
            return true;

        var below = layout.Sheet.Rows[row.Index + 1];
        return Labels.IsPure(Label(below, layout.NameOf(below))) && !layout.HasDirection(below);
    }

    private string? IsResult(TableRow row, Sense label, bool isNamed, bool hasDirection)
    {
        const string Reason = "a total or result";
        bool isSuspect = label.Has(Sense.Total | Sense.Gap) || Labels.IsPure(label) || (!isNamed && layout.Has(Role.Name));
        if (!isSuspect)
            return null;

        double? nominal = sizes.TryNominal(row);
        bool isSum = Links.Count > 1 && nominal is { } value && (IsClose(value, sum) || IsClose(value, plainSum));

        // "Total length" with a tolerance is a part. "Dimension totals" with none is not.
        bool isBareTotal = Labels.IsPure(label & ~Sense.Size) && Links.Count > 1 && !hasDirection && !HasTolerance(row);
        bool isStated = (Labels.IsPure(label) || isBareTotal) && label.Has(Sense.Total);
        if (hasDirection && !isStated)
        {
            bool isGap = Labels.IsPure(label) && label.Has(Sense.Gap) && isSum && nominal != 0;
            return isGap ? LeaveUnsure(row, Reason) : null;
        }

        bool isDirected = Links.Count > 0 && allHaveDirections;
        if (!isStated && !isSum && !isPastLinks && !(isDirected && label.Has(Sense.Total | Sense.Gap)))
        {
            bool isLikeAResult = Labels.IsPure(label) || (label.Has(Sense.Total | Sense.Gap) && !HasTolerance(row));
            if (!isLikeAResult || Links.Count < 2 || (!IsLast(row) && !label.Has(Sense.Max | Sense.Min | Sense.Nominal)))
                return null;
        }

        if (isSum && nominal == 0 && !isStated && !Labels.IsPure(label))
            return null;

        isPastLinks |= Links.Count > 0 && !row.ToString().Contains("subtotal", StringComparison.OrdinalIgnoreCase);
        return LeaveUnsure(row, Reason);
    }

    // The name, unless another cell marks the row as a total or as the limits: one before the figures, if rows have names.
    private Sense Label(TableRow row, TableCell? name)
    {
        var own = name is { IsNumeric: false } cell ? Vocabulary.OfLabel(cell.Text) : Sense.None;
        foreach (var other in row.Cells.Where(other => !other.IsNumeric && other.Column != name?.Column))
        {
            if (other.Column >= layout.Margin
                || (layout.Has(Role.Name) && other.Column > layout.Figures[own == Sense.None ? ^1 : 0].Index))
            {
                break;
            }

            var label = Vocabulary.OfLabel(other.Text);
            if (Labels.IsPure(label) && (own == Sense.None || label.Has(Sense.Total | Sense.Spec)) && Cells.Sign(other) is null)
                return label | (Labels.IsPure(own) ? own : 0);
        }

        return own;
    }

    private string TakeSpec(TableRow row, Sense label, bool isHeaded)
    {
        Specs.Add(new(row, row.Cells.First(cell => !cell.IsNumeric), label, isHeaded));
        return LeaveSettled(row, "the limits");
    }

    private string LeaveSettled(TableRow row, string reason)
    {
        Settled.Add(row);
        return reason;
    }

    private string LeaveUnsure(TableRow row, string reason)
    {
        Unsure.Add((row, reason));
        return reason;
    }

    private string LeaveSizeless(TableRow row, Sense label, bool mayBeLink)
    {
        const string Reason = SizelessRows.Reason;
        if (mayBeLink)
            sizeless.DoubtLink(row);
        else if (Links.Count > 0)
            sizeless.NoteRemark(row, label);
        return mayBeLink ? LeaveSettled(row, Reason) : Reason;
    }

    private void DoubtLink(TableRow row, string what, string settlement) =>
        warnings.Doubt(new Guess(DoubtKind.UnreadRow, $"{what} It is read as a link.", settlement, Concern.Sum), row);

    private void Take(TableRow row)
    {
        if (Links.Count == StudyReader.MostInputs)
            throw StackReader.TooMany(row);

        Links.Add(row);
        Settled.Add(row);
        allHaveDirections &= layout.HasDirection(row);
        double nominal = sizes.TryNominal(row) ?? 0;
        int? sign = layout.Cell(row, Role.Direction) is { } direction ? Cells.Sign(direction) : null;
        double factor = layout.Cell(row, Role.Sensitivity) is not { } cell ? 1
            : cell.TryReadPlain(out double number) ? number
            : Cells.Sign(cell) ?? 1;
        sum += factor * (sign < 0 ? -Math.Abs(nominal) : nominal);
        plainSum += nominal;
    }
}
