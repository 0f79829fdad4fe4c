using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Inspection.Logs;

/// <summary>A curve of a log, with its unit as the file spells it.</summary>
internal sealed record LogCurve(int Index, string Name, string Unit, string Description);

/// <summary>The curves of a LAS file or a table, alike.</summary>
/// <param name="Depth">The curve of depths.</param>
/// <param name="Curves">The others.</param>
/// <param name="Find">The curve that the user names.</param>
/// <param name="Read">The depths and then the given curves, with NaN for a null.</param>
internal sealed record LogSource(
    LogCurve Depth, IReadOnlyList<LogCurve> Curves, Func<Excerpt, LogCurve> Find, Func<IEnumerable<LogCurve>, double[][]> Read)
{
    public const string DepthRole = "depth", DiameterRole = "diameter", RadiusRole = "radius";

    /// <summary>The roles of caliper curves. The first leaves it to their count whether they are diameters or radii.</summary>
    public static readonly string[] CurveRoles = ["caliper", DiameterRole, RadiusRole];

    private static readonly string[] DepthHeadings =
        ["depth", "dept", "md", "measured depth", "tiefe", "teufe", "глибина", "глубина"];

    private static readonly string[] NullWords = ["", "-", "nan", "na", "n/a", "#n/a", "null", "none"];

    private static readonly RowNote NoDepth =
        new("left out, with a reading but no depth", "Fill in the depth, or delete the row.");

    /// <summary>Null for a table.</summary>
    public LasFile? Las { get; private init; }

    /// <summary>The curves that the user gave a role with <c>--columns</c>, other than the depth and those to ignore.</summary>
    public IReadOnlyList<(string Role, LogCurve Curve)> Chosen { get; private init; } = [];

    public static LogSource Open(string path, byte[] content, CaliperOptions options, List<Problem> warnings) =>
        LasFile.Is(path, content)
            ? Of(new LasFile(path, content), options, warnings)
            : Of(TableFile.Read(path, content), options, warnings);

    /// <summary>Null where the user gave it none.</summary>
    public string? RoleOf(LogCurve curve) => Chosen.FirstOrDefault(each => each.Curve.Index == curve.Index).Role;

    // A table exported from a log keeps the log's spellings, such as (M), (F) and (0.1 in), which no other heading has.
    private static string? UnitInBrackets(TableColumn column)
    {
        int open = column.Name.LastIndexOfAny(['(', '[']);
        string inside = open < 0 ? "" : column.Name[(open + 1)..].TrimEnd(')', ']');
        return column.Unit is null && LogUnit.Parse(inside) is not null ? inside : null;
    }

    private static LogSource Of(LasFile las, CaliperOptions options, List<Problem> warnings)
    {
        if (las.Assumption is { } assumption)
            warnings.Add(assumption);

        // A repeated name is told apart as CALI:1 and CALI:2.
        var byName = Enumerable.Range(0, las.Curves.Count).ToLookup(i => las.Curves[i].Name, StringComparer.OrdinalIgnoreCase);
        var all = byName.SelectMany(same => same.Select((index, i) => new LogCurve(
            index, same.Count() > 1 ? $"{same.Key}:{i + 1}" : same.Key, las.Curves[index].Unit, las.Curves[index].Description)))
            .OrderBy(curve => curve.Index).ToList();
        var chosen = options.Table.Columns.All.Select(choice => (choice.Role, Curve: Resolve(choice))).ToList();
        var depth = chosen.Find(each => each.Role == DepthRole).Curve ?? (options.Depth is { } named ? Find(named) : all[0]);
        if (depth is { Unit: "", Index: 0 })
            depth = depth with { Unit = las.Item("STRT")?.Unit ?? "" };
        var free = all.FindAll(curve => curve.Index != depth.Index && !chosen.Exists(each => each.Curve == curve));
        return new(depth, free, Find, Read) { Las = las, Chosen = chosen.FindAll(each => CurveRoles.Contains(each.Role)) };

        LogCurve Resolve(ColumnChoice choice) =>
            choice.Position is { } index && index < all.Count && Named(choice.Column) is null ? all[index] : Find(choice.Column);

        LogCurve? Named(Excerpt name) => all.Find(curve => curve.Name.Equals(name.Text, StringComparison.OrdinalIgnoreCase));

        double[][] Read(IEnumerable<LogCurve> curves) => las.Read([depth.Index, .. curves.Select(curve => curve.Index)]);

        LogCurve Find(Excerpt name) =>
            Named(name) ?? throw name.RefuseUnknown("The log has no curve", [.. all.Select(curve => curve.Name)]);
    }

    private static LogSource Of(TableFile file, CaliperOptions options, List<Problem> warnings)
    {
        string[] sought = options.Depth is { } given ? [given.Text] : DepthHeadings;
        var table = ColumnTable.Find(file, [.. sought, .. options.Curves.Select(curve => curve.Text)], options.Table);
        var depth = (options.Depth is null ? table.FirstOf(DepthHeadings) : table.Column(options.Depth)) ?? throw table.Refuse(
            "it has no column of depths.", "Head it 'depth (m)' or 'depth (ft)', or name it with --depth.");

        // Of the units that a note names, metres and feet are the depth's, and the smaller ones the diameters'.
        var units = new ColumnUnits(table, (column, unit) => unit.NamesALength && (column == depth) == (unit.Scale > 0.1));
        var numbers = new NumberColumns(table, [depth], units);

        // Units are doubted below, once the curves are known.
        warnings.AddRange(numbers.Warnings.Where(warning => warning.Kind != DoubtKind.Unit));
        double[] depths = numbers.Columns[0].Values;
        var columns = table.HeadingRow is null ? table.NumericColumns : table.FreeColumns;
        return new(
            Curve(depth),
            [.. columns.Where(column => column.Index != depth.Index).Select(Curve)],
            name => Curve(table.Column(name)),
            curves => Read([.. curves.Select(curve => table.At(curve.Index))]))
        {
            Chosen = [.. CurveRoles.SelectMany(role => table.Chosen(role).Select(column => (role, Curve(column))))],
        };

        double[][] Read(List<TableColumn> chosen)
        {
            // A unit that the user gives is no guess, whatever the notes say.
            var byFile = chosen.Prepend(depth)
                .Where(column => (column == depth ? options.DepthUnit : options.Unit) is null)
                .Where(column => UnitInBrackets(column) is null).ToList();
            if (byFile.Count > 0)
                warnings.AddRange(units.Doubts(byFile));

            var notes = new RowNotes(table.Sheet);
            int[] indices = [.. chosen.Select(column => column.Index)];
            for (int i = 0; i < depths.Length; i++)
                notes.AddCellLooks(numbers.Row(i), indices);
            foreach (var row in table.Sheet.Rows.Skip(table.FirstRow).Where(row => LacksDepth(row, indices)))
                notes.Add(NoDepth, row);
            warnings.AddRange(notes.Warnings);
            return [depths, .. chosen.Select(Values)];
        }

        bool LacksDepth(TableRow row, int[] curves) => row[depth.Index].IsBlank && !row.IsComment
            && !row.IsLabelled(curves.Max(), RowLabels.Statistic()) && Array.Exists(curves, curve => row[curve].IsNumeric);

        double[] Values(TableColumn column) => [.. Enumerable.Range(0, depths.Length).Select(i => Value(numbers.Row(i), column))];

        LogCurve Curve(TableColumn column) => new(column.Index, column.Name, UnitOf(column), "");

        string UnitOf(TableColumn column) => UnitInBrackets(column) ?? units.Of(column)?.Symbol ?? "";

        double Value(TableRow row, TableColumn column) => row[column.Index] is var cell && !cell.TryReadPlain(out _)
            && cell.Kind != CellKind.Uncalculated && NullWords.Contains(cell.Text, StringComparer.OrdinalIgnoreCase)
            ? double.NaN
            : units.Read(row, column);
    }
}
