using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Inspection.Planning;

/// <summary>Reads a user's own instruments, a row for each instrument and step of sizes.</summary>
internal static class InstrumentList
{
    private const string Headings = "Head the columns name, measures, over_mm, up_to_mm, limit_error_um and error_basis.";

    public static Feature ReadFeature(Excerpt text) => Enum.GetValues<Feature>().Cast<Feature?>()
        .FirstOrDefault(feature => text.Text.Trim().Equals(feature.ToString(), StringComparison.OrdinalIgnoreCase))
        ?? throw text.Refuse($"{Wording.Quote(text.Text)} is not a feature.", "Use outside, inside, depth or runout.");

    public static List<Instrument> Read(TableFile file, TableOptions options, List<Problem> warnings)
    {
        options = options.For("name=A,measures=B,min=C,max=D,error=E", ["name", "measures", "min", "max", "error", "basis"]);
        var table = ColumnTable.Find(file, ["name", "measures", "up_to_mm", "limit_error_um"], options);
        TableColumn name = Needed("name", "instrument", "id"), measures = Needed("measures", "feature");
        var upTo = Needed("up_to_mm", "up to", "range_max_mm", "max");
        var error = Needed("limit_error_um", "limit error", "error");
        var over = table.FirstOf("over_mm", "over", "range_min_mm", "min");
        var basis = table.FirstOf("error_basis", "basis");
        TableColumn? refers = table.FirstOf("size_refers_to"), id = table.FirstOf("id"), status = table.FirstOf("status");
        TableColumn? source = table.FirstOf("source"), note = table.FirstOf("note");
        if (file.Assumption is { } assumption)
            warnings.Add(assumption);
        if (basis is null)
            warnings.Add($"'{file.Path}' has no error_basis column, so its errors are taken as those of the bare instruments.");

        var units = new ColumnUnits(table, (_, unit) => unit.ConvertsTo(Unit.Millimetre));
        var rows = table.Sheet.Rows.Skip(table.FirstRow)
            .Where(row => !row.IsComment && !(row[measures.Index].IsBlank && TableNotes.StatesUnit(row))).ToList();
        warnings.AddRange([.. table.Doubts, .. units.Doubts([upTo, error])]);
        var notes = new RowNotes(table.Sheet);
        rows.ForEach(row => notes.AddLooks(row, [name.Index, upTo.Index, error.Index]));
        warnings.AddRange(notes.Warnings);

        var problems = new ProblemList();
        List<Instrument> read = [.. rows.Select(row => problems.Try(() => ReadRow(row))).OfType<Instrument>()];
        problems.ThrowIfAny();
        return read;

        TableColumn Needed(params string[] names) =>
            table.FirstOf(names) ?? throw table.Refuse($"it has no column '{names[0]}'.", Headings);

        Instrument ReadRow(TableRow row)
        {
            var kinds = row[measures.Index].Value;
            var instrument = new Instrument(
                Text(name) is { Length: > 0 } called
                    ? called
                    : throw row[name.Index].Excerpt.Refuse("This instrument has no name."),
                [.. kinds.Text.Split(';', ',', '/').Select(word => ReadFeature(kinds with { Text = word }))],
                Text(over) == "" ? 0 : Length(row[over!.Index], over, Unit.Millimetre),
                Length(row[upTo.Index], upTo, Unit.Millimetre),
                Length(row[error.Index], error, null))
            {
                Id = Text(id) is { Length: > 0 } key ? key : Text(name),
                IsWhole = Is(basis, "measurement", otherwise: "instrument"),
                IsByTravel = Is(refers, "indicator travel", otherwise: "part size"),
                Source = Text(source),
                Status = Text(status),
                Note = Text(note),
            };
            return instrument.Error <= 0 ? throw row[error.Index].Excerpt.Refuse("A limit of error must be above 0.")
                : instrument.UpTo <= instrument.Over ? throw row[upTo.Index].Excerpt.Refuse("A step must end above its start.")
                : instrument;

            string Text(TableColumn? column) => column is null ? "" : row[column.Index].Text.Trim();

            bool Is(TableColumn? column, string word, string otherwise) => Text(column).ToLowerInvariant() is var typed
                && (typed == word || (typed != "" && typed != otherwise
                    ? throw row[column!.Index].Excerpt.Refuse($"Expected '{word}' or '{otherwise}' here.")
                    : false));
        }

        double Length(TableCell cell, TableColumn column, Unit? otherwise)
        {
            var amount = cell.TryReadPlain(out double number)
                ? new Amount(number, null, cell.Excerpt.Place)
                : ValueParser.ParseAmount(cell.Value, file.CommaIsDecimal);
            var unit = amount.Unit ?? units.Of(column)
                ?? (column.Name.EndsWith("_um", StringComparison.OrdinalIgnoreCase) ? Unit.Named("um") : otherwise)
                ?? throw new InputException(
                    $"The column {Wording.Quote(column.Name)} of '{file.Path}' has no unit.", hint: Headings);
            return (amount with { Unit = unit }).In(Unit.Millimetre);
        }
    }
}
