using System.Globalization;
using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>Doubts a link whose name or remark speaks of another unit than that in which it is read.</summary>
internal sealed partial class RowUnits(StackLayout layout, StackUnits units, StackWarnings warnings)
{
    private const int MostRemarks = 10;

    // Metres and feet are words of prose more often than units of a part. In metres.
    private const double LargestUnit = 0.1;

    public void Check(IReadOnlyList<Link> links)
    {
        foreach (var link in links.DistinctBy(link => link.Row))
        {
            var cells = layout.Remarks.Where(column => column.Chosen != Role.None).Select(column => link.Source[column.Index]);
            foreach (var cell in cells.Where(cell => cell.Kind == CellKind.Text).Take(MostRemarks))
            {
                foreach (var note in UnitNote.In([cell.Excerpt]).Concat(SizesIn(cell, link.Size.Nominal)))
                    Check(link, note);
            }
        }
    }

    // The link's own size with a unit, as in Shim .010" or Plate 1/4 in.
    private static IEnumerable<UnitNote> SizesIn(TableCell cell, double nominal) =>
        from found in SizeWithUnit().Matches(cell.Text)
        let number = Number(found.Groups["number"]) / (found.Groups["under"] is { Success: true } under ? Number(under) : 1)
        where number == nominal
        let symbol = Array.Find(["mm", "um", "thou"], name => found.Groups[name].Success) ?? "in"
        select new UnitNote(cell.Excerpt, Unit.Named(symbol), Topic.Sizes, []);

    private static double Number(Group digits) => double.Parse(digits.Value.Replace(',', '.'), CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"(?<![0-9.,/])(?<number>[0-9]{0,9}[.,]?[0-9]{1,9})(/(?<under>[0-9]{1,2}))?[ -]?"
        + @"([""”″]|''|(inch(es)?|zoll|(?<mm>mm|мм)|(?<um>[uµμ]m|мкм)|(?<thou>thou|mils?))\b|in\b(?! \p{L}))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex SizeWithUnit();

    private void Check(Link link, UnitNote note)
    {
        // Numbers with no unit are mostly millimetres.
        var (row, read) = (link.Source, link.Size.Unit.IsOne ? Unit.Millimetre : link.Size.Unit);
        if (!note.Unit.ConvertsTo(read) || !note.Unit.NamesALength || note.Unit.Scale >= LargestUnit)
            return;

        var ofTolerance = units.NamedForTolerance(row);
        bool isOfTolerance = note.Topic != Topic.Sizes && note.Unit.Scale == ofTolerance?.Scale;
        if (!note.IsStep && (note.Unit.Scale == read.Scale || isOfTolerance))
            return;

        // "Converted from inches" may speak of something else, and so yields to the headings.
        bool isStated = note.Topic == Topic.Tolerances ? ofTolerance is not null
            : units.OfSize(row) is not null || (note.Topic == Topic.None && layout.Figures.All(each => each.Unit is not null));
        string message = $"Its text names {StackUnits.Spoken(note.Unit)}, which is not used.";
        const string Settlement = "Write this row's size and tolerance with their unit, as in '0.01 in' or '0.25 mm'.";
        if (isStated)
            warnings.Warn(row, message);
        else
            warnings.Doubt(new Guess(DoubtKind.Unit, message, Settlement), row);
    }
}
