using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>One table of a sheet, with the role of each column settled by its heading and by what it holds.</summary>
internal sealed class StackLayout
{
    private const int Sample = 200;

    private readonly Dictionary<Role, StackColumn> roles = [];
    private readonly List<StackColumn> columns;
    private readonly List<TableRow> sample;

    public StackLayout(Sheet sheet, int top, int body, int end, List<StackColumn> headed)
    {
        (Sheet, Top, Body, End) = (sheet, top, body, end);
        sample = [.. Rows.Where(row => !row.IsComment && row.Cells.Any(cell => cell.IsNumeric)).Take(Sample)];
        if (sample is [var first, ..] && !IsLabelledResult(first))
            sample.RemoveAll(row => row.Cells.Count < first.Cells.Count && IsLabelledResult(row));
        Margin = SideBlock.Start(sheet.Rows.Take(body).Skip(top), sample, headed) ?? int.MaxValue;
        var unheaded = sample.Take(2).SelectMany(row => row.Cells.Take(Sample)).DistinctBy(cell => cell.Column)
            .Where(cell => !headed.Exists(column => column.Index == cell.Column)).Select(StackColumn.Unheaded);
        columns = [.. headed.Concat(unheaded).Where(IsOfTable).OrderBy(column => column.Index)];
        MoveHeadingsPastSigns();

        var claims = columns.Select(column => (Column: column, Claim: Settled(column))).OrderBy(one => one.Claim.Rank).ToList();
        foreach (var (column, (role, _)) in claims.Where(one => one.Claim.Role != Role.None))
            _ = roles.TryAdd(role, column) || (role == Role.Name && IsWords(column) && roles.TryAdd(Role.Description, column));
        Rearrange();
        SizedRows = sample.Count(row => Figures.Any(column => row[column.Index].IsNumeric));

        bool IsOfTable(StackColumn column) => column.Index < Margin || column.Chosen is not null;
    }

    public Sheet Sheet { get; }

    /// <summary>Where in the sheet's rows the headings start, the links start, and the table ends.</summary>
    public int Top { get; }

    public int Body { get; }

    public int End { get; }

    /// <summary>The first column of the results that stand beside the links; beyond all if there are none.</summary>
    public int Margin { get; }

    /// <summary>Whether it has every column that the user chose.</summary>
    public bool FitsChoices { get; init; } = true;

    public IEnumerable<TableRow> Rows => Enumerable.Range(Body, End - Body).Select(index => Sheet.Rows[index]);

    /// <summary>How many of its first rows hold a size or a tolerance.</summary>
    public int SizedRows { get; }

    /// <summary>How much it looks like a stack, as against a list of parts or a block of results.</summary>
    public int Likeness =>
        !HasTolerances ? 0
        : SizedRows < 2 ? 1
        : !(Has(Role.Size) || Has(Role.Min)) ? 2
        : Has(Role.Direction) || Has(Role.Sensitivity) || (Has(Role.Name) && !ListsResults) ? 4
        : 3;

    public bool HasTolerances => Has(Role.Tolerance) || Has(Role.Upper) || Has(Role.Lower) || Has(Role.Min) || Has(Role.Max)
        || Has(Role.Sigma) || (this[Role.Size] is { } size && Filled(size).Any(cell => cell.IsNumeric && !Cells.IsNumber(cell)));

    public IReadOnlyDictionary<Role, StackColumn> Roles => roles;

    /// <summary>The columns of sizes and tolerances.</summary>
    public IReadOnlyList<StackColumn> Figures => field ??=
        [.. roles.Where(role => role.Key is >= Role.Size and <= Role.Min).Select(role => role.Value).OrderBy(c => c.Index)];

    public IEnumerable<StackColumn> Unread => columns.Where(column => !roles.ContainsValue(column) && Filled(column).Any());

    /// <summary>The columns of names, and the headed ones that are not read.</summary>
    public IReadOnlyList<StackColumn> Remarks => field ??=
    [
        .. Unread.Append(this[Role.Description]).Where(column => column is { Text: not "" })
            .Append(this[Role.Name]).Append(this[Role.Material]).OfType<StackColumn>().Distinct(),
    ];

    public bool ListsResults =>
        this[Role.Name] is { } names && Filled(names).All(cell => Vocabulary.OfLabel(cell.Text).Has(Sense.Total | Sense.Gap));

    public StackColumn? this[Role role] => roles.GetValueOrDefault(role);

    public bool Has(Role role) => roles.ContainsKey(role);

    public StackColumn? At(int index) => columns.Find(column => column.Index == index);

    public Role RoleOf(StackColumn column) => roles.FirstOrDefault(role => role.Value == column).Key;

    public TableCell? NameOf(TableRow row) => Cell(row, Role.Name) ?? Cell(row, Role.Description);

    /// <summary>Whether it has a sign, or a factor for its size. A result may stand in the same column.</summary>
    public bool HasDirection(TableRow row) => (Cell(row, Role.Direction) ?? Cell(row, Role.Sensitivity)) is { } direction
        && (Cells.Sign(direction) is not null || (direction.IsNumeric && Figures.Any(column => !row[column.Index].IsBlank)));

    public bool HasNumbers(StackColumn column) => Filled(column).Any(cell => cell.IsNumeric);

    /// <summary>The cell of a role; null where there is no such column, or nothing in it.</summary>
    public TableCell? Cell(TableRow row, Role role)
    {
        if (this[role] is not { } column)
            return null;

        var cell = row[column.Index];
        if (cell.IsBlank && role is not (Role.Size or Role.SubtractedSize) && cell.Merged.Column == column.Index)
            cell = cell.Merged;
        bool isSign = role is Role.Direction or Role.Sensitivity or Role.ToleranceSign
            && Vocabulary.Direction(cell.Text) is not null;
        return cell.IsBlank || (cell.Kind == CellKind.Text && !isSign && Vocabulary.IsNothing(cell.Text)) ? null : cell;
    }

    // Results under the links heed no headings, and so say nothing of what the columns hold.
    private static bool IsLabelledResult(TableRow row) => row.Cells[0] is { IsNumeric: false, Text: var label }
        && (Labels.IsPure(Vocabulary.OfLabel(label)) || Labels.NamesNoSize(label));

    // "Tolerance" over a cell with ± and the next with 0.1 heads the numbers. So does "Nominal" over a sign and a size.
    private void MoveHeadingsPastSigns()
    {
        for (int i = 0; i + 1 < columns.Count; i++)
        {
            var (column, next) = (columns[i], columns[i + 1]);
            bool isOfTolerance = column.Claim.Role == Role.Tolerance && column.Has(Sense.Tolerance | Sense.Deviation);
            bool isSpanned = next.Index == column.Index + 1 && (next.Text == "" || next.Text == column.Text);
            if (!isSpanned || !HoldsSigns(column) || !Mostly(next, Cells.IsNumber) || (column.Chosen ?? next.Chosen) is not null
                || !(isOfTolerance || column.Claim.Role == Role.Size || Filled(column).Any(Cells.IsPlusMinus)))
            {
                continue;
            }

            bool isOfSize = column.Claim.Role == Role.Size;
            columns[i + 1] = column with { Index = next.Index, Senses = column.Senses | (isOfSize ? 0 : Sense.Tolerance) };
            columns[i] = isOfSize
                ? StackColumn.Unheaded(Filled(column).First())
                : column with { Chosen = Role.ToleranceSign, Senses = Sense.PlusMinus };
        }
    }

    private bool HoldsSigns(StackColumn column) =>
        Mostly(column, cell => Cells.IsPlusMinus(cell) || cell.Text is "+" or "-" or "−" or "–");

    private (Role Role, int Rank) Settled(StackColumn column)
    {
        var (role, rank) = column.Claim;
        if (column.Chosen is not null)
            return (role, rank);
        if (!Filled(column).Any())
            return role is >= Role.Size and <= Role.Min ? (role, rank + 100) : (Role.None, 0);

        bool isNumeric = HasNumbers(column);
        bool isSigns = Mostly(column, cell => Cells.Sign(cell) is not null);
        bool isSignWords = isSigns && Mostly(column, cell => Vocabulary.Direction(cell.Text) is not null);
        bool hasMinus = isSigns && Filled(column).Any(cell => Cells.Sign(cell) < 0);
        bool isShapes = Mostly(column, cell => cell.Text.Length > 2 && Vocabulary.Shape(cell.Text) is not null);
        bool isUnits = !isNumeric
            && Mostly(column, cell => cell.Text.Length > 1 && Heading.UnitNamed(cell.Text) is { NamesALength: true });
        return role switch
        {
            _ when HoldsSigns(column) && Filled(column).Any(Cells.IsPlusMinus)
                && At(column.Index + 1)?.Claim.Role == Role.Tolerance => (Role.ToleranceSign, 0),
            Role.Direction when IsCounter(column) => (Role.None, 0),
            Role.Direction when !isSigns => (role, rank + 5),
            Role.Tolerance when column.Has(Sense.Remark) && !Mostly(column, Cells.IsValue) => (Role.None, 0),
            Role.Tolerance when isUnits || (column.Has(Sense.Unit) && !isNumeric) => (Role.ToleranceUnit, 0),
            Role.None or Role.Size when isUnits && !column.Has(Sense.Remark) => (Role.Unit, 0),
            Role.Tolerance when !column.Has(Sense.Tolerance | Sense.Deviation) && (isSignWords || hasMinus) =>
                (Role.Direction, 1),
            Role.Tolerance when column.Has(Sense.Class) && !Mostly(column, Cells.IsTolerance) && !HasGradesFor(column) =>
                (Role.None, 0),
            Role.None or Role.Name when isSigns && (hasMinus || isSignWords) && (role == Role.None || column.Has(Sense.Remark))
                && !column.IsComputed => (Role.Direction, 10),
            Role.None when isShapes => (Role.Distribution, 10),
            Role.None when IsWords(column) && !column.Has(Sense.Remark) && !column.IsComputed => (Role.Name, 12),
            Role.Grade when !columns.Exists(HasGradesFor) => (Role.None, 0),
            Role.Size when isSignWords => (Role.Direction, 10),
            Role.Size when IsWords(column) && column.Has(Sense.Size) && !column.Has(Sense.Nominal) && !Mostly(column, IsUnfit) =>
                (Role.Name, 4),
            Role.Size when !isNumeric && rank >= 8 => (Role.None, 0),
            Role.Size when IsCounter(column) => (role, rank + 15),
            Role.Tolerance when column.Has(Sense.Size) && !columns.Exists(other => IsOtherSize(other, column)) => (Role.Size, 3),
            Role.Name when !IsWords(column) => (role, rank + 30),
            Role.Distribution when isNumeric && !isShapes && !Mostly(column, cell => !cell.IsNumeric) => (Role.Size, 6),
            Role.Quantity when Vocabulary.Mentions(column.Text, "off") && !Filled(column).All(IsCount) => (Role.None, 0),
            Role.Include when !Mostly(column, cell => Vocabulary.Answer(cell.Text) is not null) => (Role.None, 0),
            Role.Tolerance when column.IsWidth && !column.Has(Sense.Computed) => (role, 10),
            not (Role.Name or Role.Size or Role.Tolerance) when column.IsComputed => (Role.None, 0),
            Role.Tolerance when column.IsComputed && columns.Exists(other => other.Has(StackColumn.Sides)) => (Role.None, 0),
            Role.Sensitivity when column.Has(Sense.Unknown) && columns.Exists(other => other.Claim.Role == Role.Direction) =>
                (Role.None, 0),
            Role.Sensitivity when column.Unit is { NamesALength: false, IsAngle: false, IsOne: false } => (Role.None, 0),
            _ => (role, rank),
        };

        // A parts list may also say "AR", for as required.
        static bool IsCount(TableCell cell) => cell.Text.All(char.IsAsciiDigit);

        static bool IsUnfit(TableCell cell) => cell.Kind != CellKind.Text;
    }

    private bool IsOtherSize(StackColumn other, StackColumn column) => other != column && !IsWords(other)
        && (other.Claim.Role is Role.Size or Role.Min || (other.Has(Sense.Size) && !other.Has(StackColumn.Tolerances)));

    private bool HasGradesFor(StackColumn letters) => letters.Claim.Role == Role.Tolerance && Mostly(letters, Cells.IsClassLetter)
        && columns.Exists(column => column.Claim.Role == Role.Grade);

    // Roles that only the whole set of columns settles.
    private void Rearrange()
    {
        // Layers are often named by their materials alone.
        bool hasNames = this[Role.Name] is { } names && (names.Chosen is not null || IsWords(names));
        if (this[Role.Material] is { } material && !hasNames)
            roles[Role.Name] = material;

        // The tolerance that the user chose is not overruled by one that a heading offers.
        if (this[Role.Tolerance]?.Chosen is not null && this[Role.Lower]?.Index != roles[Role.Tolerance].Index + 1)
            DropUnchosen(Role.Upper, Role.Lower);
        if ((this[Role.Max]?.Chosen ?? this[Role.Min]?.Chosen) is not null && Has(Role.Max) == Has(Role.Min))
            DropUnchosen(Role.Upper, Role.Lower, Role.Tolerance);

        if (!Has(Role.Size) && Has(Role.Tolerance) && this[Role.Upper]?.Has(Sense.Plus) == true
            && this[Role.Lower]?.Has(Sense.Minus) == true && !roles[Role.Upper].Has(StackColumn.Tolerances))
        {
            Move(Role.Upper, Role.Size);
            Move(Role.Lower, Role.SubtractedSize);
            foreach (var column in Unread.ToList().Where(column => column.Claim.Role is Role.Upper or Role.Lower))
                roles.TryAdd(column.Claim.Role, column);
        }

        if (Has(Role.Upper) != Has(Role.Lower) && Has(Role.Max) != Has(Role.Min))
            Move(Has(Role.Max) ? Role.Max : Role.Min, Has(Role.Max) ? Role.Upper : Role.Lower);
        if (!Has(Role.Upper) && this[Role.Lower] is { } lower && this[Role.Tolerance]?.Index == lower.Index - 1)
            Move(Role.Tolerance, Role.Upper);

        if (this[Role.Tolerance] is { Chosen: null } first && !Has(Role.Upper)
            && Unread.FirstOrDefault(next => next.Index == first.Index + 1 && next.Chosen is null
                && (next.Text == first.Text || next.Text == "") && Mostly(next, Cells.IsNumber)) is { } second)
        {
            Move(Role.Tolerance, Role.Upper);
            roles[Role.Lower] = second with { Unit = first.Unit };
            columns[columns.IndexOf(second)] = roles[Role.Lower];
        }

        // Nominal, unit, tolerance, unit.
        if (this[Role.Unit] is { } unit && (this[Role.Tolerance] ?? this[Role.Lower])?.Index is { } at && at > unit.Index
            && Unread.FirstOrDefault(next => next.Index == at + 1 && Settled(next).Role == Role.Unit) is { } own)
        {
            roles.TryAdd(Role.ToleranceUnit, own);
        }

        if (Unread.FirstOrDefault(HoldsMissingClasses) is { } fits)
            roles.TryAdd(Role.Fit, fits);

        // With no sizes to deviate from, upper and lower are limits.
        if (!Has(Role.Size) && !Has(Role.Max) && this[Role.Upper]?.Has(StackColumn.Tolerances | Sense.Plus) == false)
        {
            Move(Role.Upper, Role.Max);
            Move(Role.Lower, Role.Min);
        }

        if (Has(Role.Max) != Has(Role.Min))
            DropUnchosen(Role.Max, Role.Min);
    }

    private bool HoldsMissingClasses(StackColumn column) => column.Chosen is null && column.Has(Sense.Class)
        && Filled(column).All(cell => Cells.IsClass(cell) || Vocabulary.IsNothing(cell.Text))
        && sample.Exists(row => Cells.IsClass(row[column.Index])
            && Array.TrueForAll([Role.Tolerance, Role.Upper, Role.Lower, Role.Max], role => Cell(row, role) is null));

    private void DropUnchosen(params Role[] dropped)
    {
        foreach (var role in dropped.Where(role => this[role] is { Chosen: null }))
            roles.Remove(role);
    }

    private void Move(Role from, Role to)
    {
        if (roles.Remove(from, out var column))
            roles[to] = column;
    }

    private IEnumerable<TableCell> Filled(StackColumn column) =>
        sample.Select(row => row[column.Index]).Where(cell => !cell.IsBlank);

    private bool Mostly(StackColumn column, Func<TableCell, bool> holds) => Filled(column).Sum(cell => holds(cell) ? 1 : -1) > 0;

    private bool IsWords(StackColumn column) => Mostly(column, cell => !cell.IsNumeric);

    // 1, 2, 3.
    private bool IsCounter(StackColumn column) => Filled(column).Take(4)
        .Select((cell, i) => cell.TryReadPlain(out double number) && number == i + 1).ToList() is [true, true, ..] and var steps
        && steps.TrueForAll(step => step);
}
