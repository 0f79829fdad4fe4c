using Nonius.Diagnostics;

namespace Nonius.Stacks;

/// <summary>The last row that was read as a link may be the stack's result or its limits, and would then spoil it.</summary>
internal static class LastLink
{
    private const string Hint = "Name the rows in a column 'name': 'spec' for the limits, and anything else for a link.";

    public static void Check(StackLayout layout, RowSorter rows, List<Link> links, StackWarnings warnings)
    {
        if (rows.Links.Count < 2)
            return;

        var last = links[^1];
        if (layout.NameOf(last.Source) is { } name)
            CheckNamed(layout, links, name.Text, warnings);
        else if (rows.Links.Count > 2 && !layout.HasDirection(last.Source))
            CheckUnnamed(layout, rows, links, warnings);
    }

    // A clearance of 0 ±0.05 is a usual link, and "gap pad" with a direction is a part.
    private static void CheckNamed(StackLayout layout, List<Link> links, string name, StackWarnings warnings)
    {
        var (last, label) = (links[^1], Vocabulary.OfLabel(name));
        bool mayBeResult = label.Has(Sense.Total | Sense.Gap) || Labels.NamesAnOutcome(name);
        bool isSuspect = Labels.IsPure(label) || (mayBeResult && !layout.HasDirection(last.Source));
        if (!isSuspect || last.Size.Nominal == 0 || (last.Factor < 0 && !Labels.IsPure(label)))
            return;

        warnings.Doubt(
            new Guess(
                DoubtKind.UnreadRow,
                "It is named like a result, but is read as a link.",
                "If it is the result, name it 'total'; if it is a link, give it a direction and a part's name.",
                Concern.Sum),
            last.Source);
    }

    // Refuses the row if it both stands apart and holds the gap of the others; doubts it for either.
    private static void CheckUnnamed(StackLayout layout, RowSorter rows, List<Link> links, StackWarnings warnings)
    {
        var (last, earlier) = (links[^1], rows.Links[..^1]);
        bool isApart = last.Row > earlier[^1].Number + 1 || earlier.TrueForAll(layout.HasDirection);
        double gap = links.Where(link => link.Row != last.Row).Sum(link => link.Slope * link.Size.Middle);
        var (min, max) = (last.Slope * last.Size.Min, last.Slope * last.Size.Max);

        // A float about zero lies round any small gap, and is a usual last link.
        bool mayBeLimits = rows.Specs.TrueForAll(spec => spec.IsBeside) && last.Factor == 1;
        bool holdsGap = mayBeLimits && min < max && min != -max && min <= gap && gap <= max;
        if (isApart && holdsGap)
        {
            throw last.Source.Cells[0].Excerpt.Refuse(
                $"Row {last.Row} is ambiguous: it stands apart and holds the gap of the rows above, so it may be their limits.",
                Hint);
        }

        if ((isApart && mayBeLimits) || holdsGap || earlier.TrueForAll(row => layout.NameOf(row) is not null))
        {
            const string Message = "It has no name and may be the limits or the result, but is read as a link.";
            warnings.Doubt(new Guess(DoubtKind.UnreadRow, Message, Hint, Concern.Sum), last.Source);
        }
    }
}
