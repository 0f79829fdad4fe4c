using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>Doubts the columns whose roles were guessed, and those that were not read but could change the answer.</summary>
internal sealed partial class ColumnDoubts(
    StackLayout layout, IReadOnlyList<Link> links, ComputedColumns computed, StackWarnings warnings)
{
    private const int MostColumns = 200;

    // A whole number this many times the largest size is a part's number.
    private const double FarBeyond = 10;

    // A chain seldom holds one part more often than this.
    private const int MostCount = 20;

    private readonly List<TableRow> rows = [.. links.Select(link => link.Source).Distinct()];

    public void Check()
    {
        foreach (var (role, column) in layout.Roles.Where(each => each.Key > Role.Description && each.Value.Chosen is null))
            CheckRead(role, column);

        var filled = rows.SelectMany(row => row.Cells.Take(MostColumns)).Where(cell => cell.Column < layout.Margin)
            .DistinctBy(cell => cell.Column).OrderBy(cell => cell.Column);
        foreach (var column in filled.Select(cell => layout.At(cell.Column) ?? StackColumn.Unheaded(cell)))
        {
            if (column.Chosen is not null)
                continue;

            CheckStackNames(column);
            var role = layout.RoleOf(column);
            if (role is Role.None || (role is Role.Description && column.Claim.Role is Role.None))
                CheckUnread(column);
        }
    }

    private static string Ignoring(StackColumn column) => ChosenColumns.Flag(Role.None, column);

    // 300-14, 0042 or 12.345.678.
    [GeneratedRegex(@"^(\d+([-/]\d+)+|0\d+|\d+(\.\d+){2,})\w*$|^\d+-?\p{Lu}+\d*$")]
    private static partial Regex Code();

    private List<TableCell> Filled(StackColumn column) =>
        [.. rows.Select(row => row[column.Index]).Where(cell => !cell.IsBlank)];

    private void CheckRead(Role role, StackColumn column)
    {
        var cells = Filled(column);
        string confirming = $"If that is right, add {ChosenColumns.Flag(role, column)}; if not, {Ignoring(column)}.";
        if (layout.Sheet.HidesColumn(column.Index))
            Doubt(DoubtKind.Layout, "is hidden in the workbook, but is read.", confirming);

        // A unit that is not known would otherwise scale a column unseen.
        if (layout.Figures.Contains(column) && column.Unit is null && column.HasUnknownAside)
        {
            Doubt(
                DoubtKind.Unit,
                "names no unit that is known.",
                $"Head it with one, as in 'size (mm)', or add {ChosenColumns.Flag(role, column)} if it names none.");
        }

        bool isHeadedSo = column.Has(Sense.Direction | Sense.PlusMinus | Sense.Plus | Sense.Remark);
        bool isVague = column.Has(Sense.Unknown) || Labels.NamesNoSize(column.Text);
        bool scales = cells.Exists(cell => cell.IsNumeric && Cells.Sign(cell) is null);
        switch (role)
        {
            case Role.Direction when !isHeadedSo && cells.TrueForAll(cell => cell.Text.Any(char.IsLetter)):
                warnings.Warn(column.Cell, $"Column {column.Label} holds signs, so it is read as the direction.");
                break;
            case Role.Direction when !isHeadedSo:
                Doubt(DoubtKind.Layout, "holds signs, so it is read as the direction.", confirming, Concern.Sum);
                break;
            case Role.Sensitivity or Role.Quantity when isVague && scales:
                Doubt(DoubtKind.Layout, "is read as the number of times that each link counts.", confirming, Concern.Sum);
                break;
            case Role.Lower when column.Text == "" && !cells.Exists(Cells.IsSigned):
                Doubt(DoubtKind.Layout, "has no heading, and is read as the lower deviation.", confirming);
                break;
            case Role.Shift when !cells.Exists(Cells.IsSigned) && !cells.TrueForAll(Cells.IsZero):
                Doubt(DoubtKind.Layout, "has no signs, so each part's mean is put that far above its middle.", confirming);
                break;
            case Role.Size when column.Text == "" || column.Has(Sense.Computed | Sense.Total):
                Doubt(DoubtKind.Layout, "is read as the sizes on the drawing.", confirming, Concern.Sum);
                break;
        }

        void Doubt(DoubtKind kind, string what, string settlement, Concern concern = Concern.Links) =>
            warnings.Doubt(new Guess(kind, $"Column {column.Label} {what}", settlement, concern), column.Cell);
    }

    private void CheckUnread(StackColumn column)
    {
        var (cells, role) = (Filled(column), column.Claim.Role);
        if (CouldBeCounts(column, cells))
        {
            string counting = ChosenColumns.Flag(Role.Quantity, column);
            DoubtUnread(column, "is not read.", $"If it counts the parts, add {counting}; if not, {Ignoring(column)}.");
        }
        else if (column.IsComputed && !HasTotal(column) && computed.Departs(column))
        {
            var guess = new Guess(
                DoubtKind.UnreadColumn,
                $"Column {column.Label} has formulas whose figures are not those of the links as read.",
                $"Give the links the 'sensitivity' or 'qty' that it uses, or add {Ignoring(column)}.",
                Concern.Sum);
            warnings.Doubt(guess, column.Cell);
        }
        else if (CouldBeSizes(column, cells) || HoldsOtherSigns(column, cells) || IsRival(column, cells))
        {
            string otherwise = role >= Role.Size
                ? $"If it is the one to read, add {ChosenColumns.Flag(role, column)}."
                : "If it adds to the sizes, give it rows of its own.";
            DoubtUnread(column, "is not read.", $"If it does not matter, add {Ignoring(column)}. {otherwise}");
        }
    }

    // A column "Loop" that holds X, X, Y, Y.
    private void CheckStackNames(StackColumn column)
    {
        var cells = Filled(column);
        int names = cells.DistinctBy(cell => cell.Text).Count();
        if (column.Has(Sense.Stack | Sense.Gap) && !column.Has(~(Sense.Stack | Sense.Gap | Sense.Name | Sense.Index))
            && names > 1 && names < rows.Count)
        {
            DoubtUnread(
                column,
                "may name several stacks, but all rows are read as one.",
                $"Give each stack a sheet, or add {Ignoring(column)} if there is only one.");
        }
    }

    private void DoubtUnread(StackColumn column, string what, string settlement) =>
        warnings.Doubt(new Guess(DoubtKind.UnreadColumn, $"Column {column.Label} {what}", settlement), column.Cell);

    // Such a total is held against ours, as the sheet's own result.
    private bool HasTotal(StackColumn column) => layout.Rows.Any(row => row.Index > rows[^1].Index && row[column.Index].IsNumeric
        && Vocabulary.OfLabel(layout.NameOf(row)?.Text ?? "").Has(Sense.Total | Sense.Gap));

    // "No." over 1, 1, 2 is no index. Only the first such column before the sizes may number a part that has several links.
    private bool CouldBeCounts(StackColumn column, List<TableCell> cells)
    {
        var numbers = cells.ConvertAll(cell => cell.TryReadPlain(out double number) ? number : double.NaN);
        bool saysNumber = column.Text is "#" or "№" || Vocabulary.Mentions(column.Text, "no nr num number номер");
        bool areSmall = numbers.TrueForAll(number => double.IsInteger(number) && number is >= 0 and <= MostCount);
        if (column.Senses != Sense.Index || !saysNumber || !areSmall || layout.Has(Role.Quantity))
            return false;

        bool runs = numbers.Count == rows.Count && Rise(numbers);
        bool followsIndex = Enumerable.Range(0, column.Index).Any(index => layout.At(index)?.Senses == Sense.Index);
        return !runs && numbers.Exists(number => number != 1) && (followsIndex || column.Index > layout.Figures[0].Index);
    }

    private static bool Rise(List<double> numbers) => numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second);

    // "Supplier" holds no sizes, but "Supplier tol" does.
    private static bool IsHeadedAsNoSize(StackColumn column, List<TableCell> numbers)
    {
        var lastWord = Vocabulary.Of(Heading.Parse(column.Text).Words.TakeLast(1));
        bool endsInFigure = lastWord.Has(StackColumn.Tolerances | Sense.Nominal);
        bool hasDecimals = numbers.Exists(cell => !cell.TryReadPlain(out double number) || !double.IsInteger(number));
        bool isRating = Vocabulary.Mentions(column.Text, "margin slack weight score z");
        bool isOfFigures = column.Claim.Role is >= Role.Size and <= Role.Min && (endsInFigure || (hasDecimals && !isRating));
        return Labels.NamesNoSize(column.Text) && !isOfFigures;
    }

    private bool CouldBeSizes(StackColumn column, List<TableCell> cells)
    {
        var numbers = cells.FindAll(cell => cell.IsNumeric && !Code().IsMatch(cell.Text));
        bool isOfWords = 2 * numbers.Count < cells.Count(cell => !Vocabulary.IsNothing(cell.Text));
        if (isOfWords || numbers.TrueForAll(Cells.IsZero) || IsCounter(cells))
            return false;

        bool isOfOtherUnit = column.Unit is { NamesALength: false, IsAngle: false, IsShare: false }
            || numbers.TrueForAll(cell => Labels.NamesMoney(cell.Text));
        bool citesSource = column.Has(Sense.Remark) && column.Claim.Role == Role.Tolerance;
        return !isOfOtherUnit && !citesSource && !IsHeadedAsNoSize(column, numbers) && !AreIdentifiers(column, numbers)
            && !computed.Has(column, numbers);
    }

    // The numbers of items, parts or drawings, as their heading, their place or their size shows.
    private bool AreIdentifiers(StackColumn column, List<TableCell> cells)
    {
        var numbers = cells.ConvertAll(cell => cell.TryReadPlain(out double number) ? number : double.NaN);
        bool isHeadedSo = column.Claim.Role is Role.Name or Role.Material || column.Has(Sense.Index | Sense.Grade | Sense.Remark);
        if (!numbers.TrueForAll(double.IsInteger))
        {
            // 1.1, 1.2, 2.1.
            bool rise = numbers[0] >= 1 && Rise(numbers);
            return isHeadedSo && (rise || (column.Has(Sense.Remark) && numbers.Exists(double.IsNaN)));
        }

        double farBeyond = FarBeyond * links.Max(link => Math.Abs(link.Size.Max));
        bool leadsNames = column.Index < layout[Role.Name]?.Index && column.Index < layout.Figures[0].Index
            && numbers.Distinct().Count() == numbers.Count;
        return isHeadedSo || (column is { Unit: null, Claim.Role: Role.None } && (leadsNames || numbers.Min() > farBeyond));
    }

    // Signs that are not the links' directions may be those of their tolerances.
    private bool HoldsOtherSigns(StackColumn column, List<TableCell> cells) =>
        cells.Exists(cell => cell.Text == "+") && !column.Has(Sense.Remark | Sense.Description)
        && links.Any(link => Cells.Sign(link.Source[column.Index]) * link.Factor < 0 || IsBeforeTolerance(column));

    private bool IsBeforeTolerance(StackColumn column) => column.Text == "" && layout[Role.Tolerance]?.Index == column.Index + 1;

    // A second column of words that is headed for a role, and says something else than the first.
    private bool IsRival(StackColumn column, List<TableCell> cells) => column.Claim.Role switch
    {
        Role.Direction => links.Any(link => Cells.Sign(link.Source[column.Index]) is { } sign ? sign * link.Factor < 0
            : !layout.Has(Role.Direction) && !link.Source[column.Index].IsNumeric && !link.Source[column.Index].IsBlank),
        Role.Tolerance => cells.Exists(Cells.IsClass) && !layout.Has(Role.Upper) && !layout.Has(Role.Max),
        Role.Distribution or Role.Unit or Role.Include => cells.Exists(cell => !cell.IsNumeric)
            && layout[column.Claim.Role] is { } read && rows.Exists(row => row[column.Index].Text != row[read.Index].Text),
        _ => false,
    };

    // 1, 2, 3 or 10, 20, 30; or a longer run of whole numbers from any start.
    private static bool IsCounter(List<TableCell> cells)
    {
        var numbers = cells.ConvertAll(cell => cell.TryReadPlain(out double number) ? number : double.NaN);
        if (numbers is not [var first, var second, ..] || !double.IsInteger(first))
            return false;

        double step = second - first;
        bool startsWell = (step is 1 or 5 or 10 or 100 && first == step) || (step == 1 && (first == 0 || numbers.Count > 2));
        return startsWell && numbers.Select((number, i) => number == first + (i * step)).All(isNext => isNext);
    }
}
