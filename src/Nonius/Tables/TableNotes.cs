using Nonius.Diagnostics;
using Nonius.Quantities;

namespace Nonius.Tables;

/// <summary>Where a table lies on its sheet, as far as its notes need to know.</summary>
/// <param name="Titles">The rows above the headings.</param>
/// <param name="Top">Where in the sheet's rows the headings start.</param>
/// <param name="Body">Where the rows under them start.</param>
/// <param name="End">Where these end, with any notes at their foot.</param>
/// <param name="Numbers">The headings of its columns of numbers, by their index.</param>
/// <param name="Words">Its columns of names and remarks.</param>
/// <param name="Others">Its other columns, such as those of units.</param>
internal sealed record TableArea(
    IEnumerable<TableRow> Titles, int Top, int Body, int End, Dictionary<int, Heading> Numbers, HashSet<int> Words,
    HashSet<int> Others)
{
    public bool Has(int column) => Numbers.ContainsKey(column) || Words.Contains(column) || Others.Contains(column);
}

/// <summary>The units that are named above, beside and under a table. Each is used, or named in a warning.</summary>
internal sealed class TableNotes
{
    /// <summary>How many titles are searched, and how many rows at each end of the table.</summary>
    public const int MostRows = 200;

    private const int MostRemarks = 10;
    private const string Hint = "A unit in a column's heading, as in 'size (mm)', settles it.";

    private readonly List<UnitNote> notes = [];
    private readonly TableArea area;

    public TableNotes(Sheet sheet, TableArea area)
    {
        this.area = area;
        foreach (var row in area.Titles.TakeLast(MostRows).Reverse())
            notes.AddRange(OfColumns(row) ?? In(row.Cells));

        int middle = Math.Min(area.Top + MostRows, area.End), foot = Math.Max(middle, area.End - MostRows);
        ReadBody([.. Enumerable.Range(area.Top, middle - area.Top).Concat(Enumerable.Range(foot, area.End - foot))
            .Select(index => sheet.Rows[index])]);

        foreach (var (text, where, isOfCell) in sheet.Store.Captions.Take(MostRows))
        {
            var found = UnitNote.In([Excerpt.Of(text, $"{sheet.File.Path}, {where} of {sheet.Name}")]);
            notes.AddRange(found.Select(note => isOfCell || note.Topic == Topic.Title ? Unsure(note) : note));
        }

        notes.AddRange(UnitNote.In([Excerpt.Of(sheet.Name, $"{sheet.File.Path}, the sheet's name")])
            .Select(note => note.Topic == Topic.Everything ? note with { Topic = Topic.Title } : note));
    }

    /// <summary>Whether the row is words that name a unit.</summary>
    public static bool StatesUnit(TableRow row) =>
        !row.Cells.Any(cell => cell.IsNumeric) && In(row.Cells) is [var first, ..] all
        && (row.Cells.Count == 1 || all.Count > 1 || first.Topic is not (Topic.None or Topic.Title));

    /// <summary>The note for a column: one that names it, else one on the first of the topics that has any.</summary>
    public UnitNote? For(int column, Func<Unit, bool> fits, params Topic[] topics)
    {
        var fitting = notes.FindAll(note => fits(note.Unit));

        // A note that names columns is for those alone, unless its word is one for all sizes or all tolerances.
        var general = fitting.Where(note => note.Column is null)
            .Where(note => (note.Topic & (Topic.Sizes | Topic.Tolerances)) != 0 || !NamesAColumn(note))
            .OrderBy(note => !note.Unit.NamesALength).ToList();
        return notes.Find(note => note.Column == column) ?? fitting.Find(note => Names(note, column))
            ?? topics.SelectMany(topic => general.Where(note => note.Topic.HasFlag(topic))).FirstOrDefault();
    }

    /// <summary>Drops the notes in some cells, for a reader that judges these itself.</summary>
    public void Dismiss(IEnumerable<TableCell> cells)
    {
        var places = cells.Select(cell => cell.Excerpt.Place.Source).ToHashSet();
        notes.RemoveAll(note => places.Contains(note.Source.Place.Source));
    }

    /// <summary>Doubts about a unit that was taken from a mere title, and of the lengths that were named but not used.</summary>
    /// <param name="used">The notes that gave a unit.</param>
    /// <param name="units">The units in which numbers were read.</param>
    /// <param name="areAllStated">Whether every number has a unit of its own, or from its heading.</param>
    /// <param name="given">The unit that the user gave for numbers which name none.</param>
    public IEnumerable<Problem> Doubts(
        IReadOnlyCollection<UnitNote> used, IReadOnlyCollection<Unit> units, bool areAllStated, Unit? given = null)
    {
        const string NotUsed = " is not used.";

        // Numbers with no unit are mostly taken for millimetres anyway.
        double usual = Unit.Millimetre.Scale;
        var scales = units.Select(unit => unit.Scale).DefaultIfEmpty(given?.Scale ?? usual).ToHashSet();
        foreach (var note in used.Distinct().Where(note => note.Topic == Topic.Title && note.Unit.Scale != usual))
        {
            if (!NamesAColumn(note) && note.Unit.Scale != given?.Scale)
                yield return Doubt(note, $"is taken to mean that the numbers are in {Name(note.Unit)}.");
        }

        if (units.Count > 0 && !units.Any(unit => unit.ConvertsTo(Unit.Millimetre)))
            yield break;

        // A note on a column that was not read says nothing of those that were.
        var unused = notes.Where(note => note.Unit.ConvertsTo(Unit.Millimetre) && !used.Contains(note) && note.Column is null
            && (note.IsStep || !scales.Contains(note.Unit.Scale)) && !NamesAColumn(note)
            && (!areAllStated || (note.Topic & (Topic.Sizes | Topic.Everything)) != 0 && !note.IsStep));
        foreach (var note in unused.DistinctBy(note => (note.Unit.Scale, note.IsStep)))
        {
            string words = (note.IsStep ? "may scale the numbers, but" : $"names {Name(note.Unit)}, which") + NotUsed;
            if (areAllStated)
                yield return new(Quoted(note, words), note.Source.Place, "The table's own units hold.");
            else if (given is not null && units.Count == 0)
                yield return new(Quoted(note, words), note.Source.Place);
            else
                yield return Doubt(note, words);
        }

        static string Name(Unit unit) => unit.Symbol == "in" ? "inches" : unit.Symbol;

        static string Quoted(UnitNote note, string words) => $"{Wording.Quote(note.Source.Text)} {words}";

        static Problem Doubt(UnitNote note, string words) =>
            Problem.Doubt(DoubtKind.Unit, Quoted(note, words), Hint, note.Source.Place);
    }

    private static List<UnitNote> In(IEnumerable<TableCell> cells) => UnitNote.In(cells.Select(cell => cell.Excerpt));

    private static UnitNote Unsure(UnitNote note) => note with { Topic = Topic.None, Words = [], Column = null };

    // A heading may have its unit amid its words, as in "Bore, inches, after honing".
    private static List<UnitNote> OfHeading(TableCell cell) =>
        In([cell]) is [{ IsStep: false, Unit: { NamesALength: true, Scale: < 0.1 } } note] && !CellText.StartsComment(cell.Text)
            ? [note with { Topic = Topic.Title, Words = [], Column = cell.Column }]
            : [];

    private void ReadBody(List<TableRow> rows)
    {
        var data = rows.Where(row => row.Index >= area.Body && !row.IsComment
            && row.Cells.Any(cell => area.Numbers.ContainsKey(cell.Column) && cell.IsNumeric)).Select(row => row.Index).ToList();
        var (first, last) = data is [] ? (0, 0) : (data[0], data[^1]);
        foreach (var row in rows)
        {
            bool isData = data.Contains(row.Index);
            if (!isData && row.Index >= area.Body)
            {
                // A note among the rows may be for those under it alone.
                bool isAmong = row.Index > first && row.Index < last;
                var own = OfColumns(row) ?? In(row.Cells);
                notes.AddRange(own.Select(note => isAmong || note.Topic == Topic.Title ? Unsure(note) : note));
                continue;
            }

            if (row.Index < area.Body)
                notes.AddRange(row.Cells.Where(cell => area.Numbers.ContainsKey(cell.Column)).SelectMany(OfHeading));

            // One beside the first row, or set apart from the headings, is for the table. Any other may be for its row or column.
            var beside = In(row.Cells.Where(cell => !area.Has(cell.Column) && !(row.IsComment && row.Width == 1)));
            bool isForAll = row.Index <= first && (isData || row.Cells.Count < row.Width - row.Cells[0].Column);
            notes.AddRange(beside.Select(note => isForAll && note.Topic != Topic.Title ? note : Unsure(note)));
            bool isWhole = isData && row.Cells.Count(cell => cell.IsNumeric) >= Math.Min(2, area.Numbers.Count);
            var remarks = row.Cells.Where(cell => isWhole && area.Words.Contains(cell.Column))
                .Take(MostRemarks).SelectMany(cell => In([cell]));
            notes.AddRange(remarks.Where(note => note.Unit.Scale < 0.1).Select(Unsure));
        }
    }

    // "Units, mm, in" has a unit for each column, but "Units, mm" one for all.
    private List<UnitNote>? OfColumns(TableRow row)
    {
        List<UnitNote> units = [];
        foreach (var cell in row.Cells)
        {
            if (Heading.UnitNamed(cell.Text) is { } unit && area.Numbers.ContainsKey(cell.Column))
                units.Add(new(cell.Excerpt, unit, Topic.None, []) { Column = cell.Column });
            else if (cell.Column > 0 && cell.Text.Any(char.IsLetterOrDigit))
                return null;
        }

        bool isAlone = units is [{ Column: > 0 } only] && row.Cells.Count == 1
            && (row.Index > area.Top || only.Unit.Scale < 1e-3);
        return (units.Count > 1 || isAlone) && units.Exists(note => note.Unit.NamesALength) ? units : null;
    }

    private bool NamesAColumn(UnitNote note) => note.Words.Count > 0 && area.Numbers.Keys.Any(column => Names(note, column));

    private bool Names(UnitNote note, int column) => area.Numbers.TryGetValue(column, out var heading)
        && heading.Words.Any(word => note.Words.Any(named => named == word || named == word + "s"));
}
