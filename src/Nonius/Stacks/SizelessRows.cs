using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>Rows of words with no figures: a link that awaits its size, the title of a second stack, or only a remark.</summary>
internal sealed class SizelessRows(StackLayout layout, StackWarnings warnings)
{
    public const string Reason = "it has no size";

    private const int MostWordsInAName = 3;
    private const string OfSections = "side section parts links group increasing decreasing positive negative note notes";

    private readonly int lastLink = layout.Rows
        .Where(row => layout.Figures.Any(column => row[column.Index].IsNumeric))
        .Where(row => layout.NameOf(row) is { } name && !Labels.IsResult(Vocabulary.OfLabel(name.Text)))
        .Select(row => row.Index).LastOrDefault(-1);

    public bool IsAboveALink(TableRow row) => row.Index < lastLink;

    /// <summary>Whether it is a short name among the links, and not the heading of a section, a result or a note.</summary>
    public bool NamesAPart(TableRow row, TableCell name)
    {
        bool isHeading = name.MergedRange is not null || name.Text.AsSpan().ContainsAny(":=")
            || Vocabulary.Mentions(name.Text, OfSections);
        bool isResult = Labels.NamesNoSize(name.Text) || Vocabulary.OfLabel(name.Text).Has(Sense.Stack | Sense.Gap | Sense.Total);
        bool isNote = Vocabulary.Words(name.Text).Length > MostWordsInAName || TableNotes.StatesUnit(row);
        return row.Index <= lastLink + 1 && !isHeading && !isResult && !isNote;
    }

    public void DoubtLink(TableRow row) =>
        warnings.Doubt(new Guess(DoubtKind.UnreadRow, $"Left out ({Reason}).", "Fill in its size, or delete it."), row);

    /// <summary>For a row that is no link, but has one above it.</summary>
    public void NoteRemark(TableRow row, Sense label)
    {
        if (!IsAboveALink(row))
            return;

        const string AsTitle = "It may be the title of another stack, but the rows above and below it are read as one.";
        if (label.Has(Sense.Stack | Sense.Gap))
            warnings.Doubt(new Guess(DoubtKind.UnreadRow, AsTitle, "Give each stack a sheet, or delete it.", Concern.Sum), row);
        else
            warnings.Warn(row, $"Left out ({Reason}).");
    }
}
