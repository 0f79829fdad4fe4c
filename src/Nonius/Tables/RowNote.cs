using Nonius.Diagnostics;

namespace Nonius.Tables;

/// <summary>What was done with a row that is not plain data.</summary>
/// <param name="What">The end of a sentence that starts "Row 4 was".</param>
/// <param name="Settlement">Where that was a guess, how the user can settle it; otherwise null.</param>
internal sealed record RowNote(string What, string? Settlement = null)
{
    public static RowNote Comment { get; } = new("left out, as a comment");

    public static RowNote NoValue { get; } = new("left out, with no value");

    public static RowNote Limit { get; } = new("left out, as a nominal or a limit");

    public static RowNote Statistic { get; } = new("left out, as a total or statistic");

    public static RowNote Title { get; } = new("left out, above the headings");

    public static RowNote UnderGap { get; } = new("read, though under a blank row");

    public static RowNote Hidden { get; } = new("read, though hidden", "Unhide what belongs to the data, and delete the rest.");

    public static RowNote Struck { get; } =
        new("read, though struck through", "Delete what is withdrawn, and take the line off the rest.");

    public static RowNote DataAbove { get; } = new(
        "left out, above the headings, though much like the data",
        "Move measurements under the headings, and start any other such row with #.");

    public static RowNote LikeSummary { get; } = new(
        "read, though it holds the sum or the mean of the rows above",
        "If it is that, label it 'Total' or 'Mean', or delete it. If not, number the rows in a column to the left.");

    public static RowNote OddLabel { get; } = new(
        "read, though labelled with a word and not a part's number",
        "Start the label with # where it is no measurement, and else give it a number.");

    public static RowNote LikePart { get; } = new(
        "left out for a label that may be a name, though much like the data",
        "Start it with # and a space if it is no measurement, and else write the name in another way.");

    public static RowNote StrayValue { get; } = new(
        "left out, with no value but a stray number in another column",
        "Move the number to its column, or start the row with # and a space.");

    public static RowNote RejectedBlank { get; } = new(
        "left out, with no value but marked as bad", "Fill in the value, or start the row with # and a space.");

    public static RowNote LikeHeadings { get; } = new(
        "read, though its 1, 2, 3 may number the columns", "Delete it if it does, or else put a row of headings above it.");

    public DoubtKind Kind { get; init; } = DoubtKind.UnreadRow;

    public static RowNote Unread(string words) => new(
        $"read without the {Wording.Quote(words)} that the number's format shows", "Format the cell as a plain number.")
    { Kind = DoubtKind.Layout };
}
