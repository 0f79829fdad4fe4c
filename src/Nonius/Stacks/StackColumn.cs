using Nonius.Diagnostics;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>What a column of a stack holds.</summary>
internal enum Role
{
    None,
    Name,
    Material,
    Description,
    Size,

    /// <summary>Sizes that are subtracted, where these have a column of their own.</summary>
    SubtractedSize,
    Tolerance,
    Upper,
    Lower,
    Max,
    Min,
    Direction,
    Sensitivity,
    Distribution,
    Capability,
    Sigma,

    /// <summary>How far a part's mean lies above the middle of its tolerance.</summary>
    Shift,
    Unit,

    /// <summary>The unit of a row's tolerance, where that of its size has another column.</summary>
    ToleranceUnit,

    /// <summary>The ±, + or − of a tolerance, in a cell of its own.</summary>
    ToleranceSign,

    /// <summary>The grade of an ISO class whose letter stands for the tolerance.</summary>
    Grade,

    /// <summary>The ISO classes of the rows whose tolerance is blank.</summary>
    Fit,
    Quantity,
    Include,
}

/// <summary>A column under its heading, which may stand over several rows.</summary>
internal sealed record StackColumn(int Index, TableCell Cell, string Text, Sense Senses, Unit? Unit)
{
    public const Sense Sides = Sense.Plus | Sense.Minus | Sense.Upper | Sense.Lower | Sense.Max | Sense.Min;
    public const Sense Tolerances = Sense.Tolerance | Sense.Deviation | Sense.PlusMinus;

    /// <summary>The role that the user gave it, which is none if it is to be ignored; null if the user said nothing.</summary>
    public Role? Chosen { get; init; }

    /// <summary>"C ('Tol')".</summary>
    public string Label => Text == "" ? CellRange.ColumnName(Index) : $"{CellRange.ColumnName(Index)} ({Wording.Quote(Text)})";

    public bool IsComputed => Has(Sense.Computed | Sense.Total) || (Unit is { IsShare: true } && !Has(Tolerances | Sides));

    /// <summary>Whether it gives a tolerance's whole width, not half of it.</summary>
    public bool IsWidth => Has(Sense.Tolerance) && Has(Sense.Total | Sense.Band) && !Has(Sense.PlusMinus);

    /// <summary>Whether its heading says ±, whatever role the user gave it.</summary>
    public bool SaysPlusMinus => Of(Index, Cell, Text) is var headed
        && (headed.Has(Sense.PlusMinus) || (headed.Has(Sense.Plus) && headed.Has(Sense.Minus)));

    public bool HasUnknownAside => Has(Sense.Unknown) && Text.AsSpan().ContainsAny("([,");

    /// <summary>"Tol (0.001 in)".</summary>
    public bool IsScaled => Array.Exists([".001", ",001", "1000", "10^", "10⁻"], Text.Contains);

    /// <summary>What the heading alone suggests. Of several columns in one role, the lowest rank is read.</summary>
    public (Role Role, int Rank) Claim
    {
        get
        {
            if (Chosen is { } chosen)
                return (chosen, -1);

            var (role, rank) = Suggested();
            bool isDoubtful = IsComputed || Unit is { IsShare: true };
            return (role, (2 * rank) + (Has(Sense.Unknown | Sense.Gap | Sense.Spec) ? 1 : 0) + (isDoubtful ? 20 : 0));
        }
    }

    public static StackColumn Unheaded(TableCell cell) => new(cell.Column, cell, "", Sense.None, null);

    public static StackColumn Of(int index, TableCell cell, string text)
    {
        var heading = Heading.Parse(Vocabulary.ScriptsApart(text));
        var senses = Vocabulary.Of(heading.Words) | (text.Contains('^', StringComparison.Ordinal) ? Sense.Computed : 0);

        // "Pos" is short for position, unless a tolerance goes with it.
        if (heading.Words.Contains("pos") && senses.Has(Tolerances))
            senses |= Sense.Plus;

        // "No. off" is how a parts list heads its quantities.
        if (heading.Words is ["no" or "nr" or "number", "off"])
            senses = Sense.Quantity;
        return new(index, cell, text, text == "#" ? Sense.Index : senses, heading.Unit);
    }

    public bool Has(Sense any) => Senses.Has(any);

    public StackColumn Under(StackColumn above) =>
        this with { Text = $"{above.Text} {Text}", Senses = Senses | above.Senses, Unit = Unit ?? above.Unit };

    private (Role, int) Suggested()
    {
        bool isHigh = Has(Sense.Plus | Sense.Upper | Sense.Max), isLow = Has(Sense.Minus | Sense.Lower | Sense.Min);
        bool isOfLimits = !Has(Tolerances | Sense.Plus | Sense.Minus) && Has(Sense.Max | Sense.Min | Sense.Limit | Sense.Size);
        const Sense OfMaterials = Sense.Material | Sense.Filler | Sense.Part | Sense.Name | Sense.Remark | Sense.Grade;
        bool isMeanShift = Has(Sense.Mean) && !Has(~(Sense.Mean | Sense.Shift | Sense.Filler)) && Unit is not { IsShare: true };
        return 0 switch
        {
            _ when Labels.NamesMoney(Text) => (Role.None, 0),
            _ when Has(Sense.Shift) && !Has(Tolerances) => (isMeanShift ? Role.Shift : Role.None, 0),
            _ when Has(Sense.Material) && !Has(~OfMaterials) => (Role.Material, 0),
            _ when Senses == Sense.Grade => (Role.Grade, 0),
            _ when Has(Sense.Capability) => (Role.Capability, 0),
            _ when Has(Sense.Direction) && !Has(Tolerances & ~Sense.PlusMinus) && (isHigh == isLow || !Has(Sense.Size)) =>
                (Role.Direction, Has(Sense.Size | Sense.Nominal) ? 2 : 0),
            _ when Has(Sense.Sigma) && !Has(Sense.Tolerance) => (Role.Sigma, 0),
            _ when Has(Sense.Distribution) && !Has(Sense.Nominal) => (Role.Distribution, 0),
            _ when Has(Sense.Sensitivity) && !Has(Tolerances & ~Sense.PlusMinus) => (Role.Sensitivity, 0),
            _ when Has(Sense.Remark) && !Has(Sense.Name | Sense.Nominal | Sense.Size) => (Role.None, 0),
            _ when Has(Sense.Remark) && Has(Sense.Size) && Has(Tolerances) => (Role.Tolerance, 8),
            _ when isHigh != isLow && isOfLimits => (isHigh ? Role.Max : Role.Min, 0),
            _ when isHigh != isLow => (isHigh ? Role.Upper : Role.Lower, Has(Tolerances) ? 0 : 1),
            _ when Has(Sense.Nominal) => (Role.Size, 0),
            _ when Has(Sense.Size) && Has(Tolerances) => (Role.Tolerance, 1),
            _ when Has(Tolerances) || isHigh => (Role.Tolerance, Has(Sense.Tolerance) ? 0 : 1),
            _ when Has(Sense.Class) => (Role.Tolerance, 2),
            _ when Has(Sense.Name) => (Role.Name, 0),
            _ when Has(Sense.Index) => (Role.Name, 4),
            _ when Has(Sense.Description) => (Role.Name, 3),
            _ when Has(Sense.Mean) => (Role.Size, 3),
            _ when Has(Sense.Size) => (Role.Size, 1),
            _ when Has(Sense.Unit) => (Role.Unit, 0),
            _ when Has(Sense.Quantity) => (Role.Quantity, 0),
            _ when Has(Sense.Part) => (Role.Name, 1),
            _ when Has(Sense.Include) => (Role.Include, 0),
            _ when Has(Sense.Spec | Sense.Band) && !Has(Sense.Limit) => (Role.Size, 4),
            _ when Senses == Sense.None && Unit is { IsShare: false } => (Role.Size, 5),
            _ => (Role.None, 0),
        };
    }
}
