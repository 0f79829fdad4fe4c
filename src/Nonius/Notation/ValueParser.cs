using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;

namespace Nonius.Notation;

/// <summary>Reads values as on a drawing: <c>20 ±0.03</c>, <c>5.5 -0.075</c>, <c>9.9 .. 10.1</c>, <c>40 H7</c>.</summary>
internal sealed class ValueParser
{
    private const string Examples = AmountReader.Examples;

    private readonly Scanner text;
    private readonly AmountReader amounts;

    private ValueParser(Excerpt source, bool commaIsDecimal)
    {
        text = new Scanner(source);
        amounts = new AmountReader(text, commaIsDecimal || NumberReader.ShowsDecimalComma(source.Text));
    }

    /// <summary>Reads a value, or refuses it.</summary>
    /// <param name="source">The whole text.</param>
    /// <param name="commaIsDecimal">Whether the rest of the file shows that 1,234 is a decimal.</param>
    public static DrawnValue Parse(Excerpt source, bool commaIsDecimal = false)
    {
        var parser = new ValueParser(source, commaIsDecimal);
        var value = parser.ReadValue();
        parser.ExpectEnd();
        return value;
    }

    /// <summary>A number with perhaps a unit, and no tolerance.</summary>
    public static Amount ParseAmount(Excerpt source, bool commaIsDecimal = false) =>
        Parse(source, commaIsDecimal) is ExactValue exact
            ? exact.Nominal
            : throw source.Refuse("Expected one number here, with no tolerance.", "Write it like 0.01 or 10 um.");

    /// <summary>Refuses an input such as 40e7, which may be a shaft or a number.</summary>
    public static void RefuseIfShaftOrNumber(Excerpt source)
    {
        string typed = source.Text.Trim();
        string number = typed.EndsWith("mm", StringComparison.Ordinal) ? typed[..^2].TrimEnd() : typed;
        if (number.Length <= 30
            && number.Split('e', 'E') is [[_, ..] size, ("5" or "6" or "7" or "8" or "9" or "10") and var grade]
            && size.All(char.IsAsciiDigit))
        {
            char letter = typed[size.Length];
            throw source.Refuse(
                $"{Wording.Quote(typed)} is ambiguous: it may be a {(letter == 'e' ? "shaft" : "hole")} or a number.",
                $"Write '{size} {letter}{grade}' for the tolerance class, "
                    + $"or '{size}e+{grade}' or '{size}.0e{grade}' for the number.");
        }
    }

    private void ExpectEnd()
    {
        text.SkipSpaces();
        if (text.AtEnd)
            return;

        if (text.Current is '/' or '*' or '·' && char.IsLetter(text.Peek(1)))
            text.Position++;
        throw char.IsLetter(text.Current) ? UnitParser.Unknown(text) : text.Expected("the end of the value", Examples);
    }

    private DrawnValue ReadValue()
    {
        bool isDiameter = StandardNotes.TakeDiameterSign(text);
        _ = isDiameter || text.Take("R");
        text.SkipSpaces();
        int start = text.Position;
        if (TakePlusMinus())
        {
            // With no nominal to be a share of, the % of "±1%" is the unit.
            var half = ReadHalfWidth(hasUnit: true);
            return new DeviatedValue(
                new Amount(0, half.Unit, text.From(start)), half with { Unit = null }, new(-half.Number, null, half.Place));
        }

        var nominal = amounts.ReadNominal(isDiameter);
        if (text.Take("...", "..", "…", "÷", "to "))
        {
            var high = amounts.Read();
            return new RangeValue(nominal with { Unit = nominal.Unit ?? high.Unit }, high, text.From(start));
        }

        if (StandardNotes.TryRead(text, nominal, isDiameter) is { } standard)
            return ReadAfterStandard(standard);

        return ReadTolerance(nominal) is { } deviated ? deviated : new ExactValue(nominal);
    }

    // Drawings often repeat a class's deviations in brackets; they must be the class's own.
    private StandardValue ReadAfterStandard(StandardValue value)
    {
        text.SkipSpaces();
        int start = text.Position;
        if (text.Current == '(' && ReadTolerance(value.Nominal with { Unit = value.Unit }) is { } repeated)
        {
            Size right = value.ToSize(value.Unit), typed = repeated.ToSize(value.Unit);
            if (right.Min != typed.Min || right.Max != typed.Max)
                throw new InputException($"These are not the deviations of {value.Note}.", text.From(start), $"It is {right}.");
        }

        return value.Nominal.Unit is null && UnitParser.TryRead(text) is { } unit
            ? value with { Nominal = value.Nominal with { Unit = unit } }
            : value;
    }

    private DeviatedValue? ReadTolerance(Amount nominal)
    {
        bool isBracketed = text.Take("(");
        var value = TakePlusMinus() ? ReadSymmetric(nominal) : ReadDeviations(nominal);
        if (isBracketed && (value is null || !text.Take(")")))
            throw text.Expected(value is null ? "a tolerance" : "')'", Examples);

        // A last unit after a bracket or a percentage serves the numbers that have none.
        return value is { Nominal.Unit: null } && UnitParser.TryRead(text) is { } unit
            ? value with { Nominal = value.Nominal with { Unit = unit } }
            : value;
    }

    private bool TakePlusMinus() => text.Take("±", "+/-", "+-", "-/+", "∓", "+ / -", "+/ -");

    private DeviatedValue ReadSymmetric(Amount nominal)
    {
        var half = ReadHalfWidth(nominal.Unit is not null);
        return WithLastUnit(nominal, half, half with { Number = -half.Number });
    }

    private Amount ReadHalfWidth(bool hasUnit)
    {
        text.SkipSpaces();
        return text.Current is '-' or '+'
            ? throw text.Expected("a number with no sign after ±", "For unequal deviations write 10 +0.1/-0.05.")
            : amounts.ReadDeviation(hasUnit);
    }

    private DeviatedValue? ReadDeviations(Amount nominal)
    {
        int before = text.Position;
        bool isSpacedBefore = text.SkipSpaces(), isSpacedAfter = text.Peek(1) == ' ';
        if (text.Current is not ('+' or '-') && !NumberReader.StartsAt(text))
        {
            text.Position = before;
            return null;
        }

        bool isSigned = text.Current is '+' or '-';
        var first = ReadSignedDeviation(nominal);
        bool hasSlash = !NumberReader.StartsAt(text) && text.Take("/", ";", ",");
        text.SkipSpaces();
        if (hasSlash || text.Current is '+' or '-' || NumberReader.StartsAt(text))
            return WithLastUnit(nominal, first, ReadSignedDeviation(nominal));

        if (!isSigned)
            throw new InputException("A lone deviation needs a sign.", first.Place, Examples);

        if (isSpacedBefore == isSpacedAfter)
            RefuseIfRange(nominal, first);
        return WithLastUnit(nominal, first, first with { Number = 0 });
    }

    // "9.9-10.1" and "0 - 0.2" are how many write a range, and as a deviation either would be silently wrong.
    private void RefuseIfRange(Amount nominal, Amount deviation)
    {
        double scale = nominal.Unit is null || deviation.Unit is null || deviation.IsRelative
            ? 1
            : deviation.Unit.Scale / nominal.Unit.Scale;
        if (deviation.Number < 0 && -deviation.Number * scale > nominal.Number / 2)
        {
            string a = Decimals.Text(nominal.Number), b = Decimals.Text(-deviation.Number);
            throw text.Source.Refuse(
                "This is ambiguous: the dash may mark a range or a deviation.",
                $"Write '{a} .. {b}' for limits, or '{a} 0/-{b}'.");
        }
    }

    private Amount ReadSignedDeviation(Amount nominal)
    {
        text.SkipSpaces();
        bool isSigned = text.Current is '+' or '-';
        var deviation = amounts.ReadDeviation(nominal.Unit is not null);
        return isSigned || deviation.Number == 0
            ? deviation
            : throw new InputException("A deviation needs a sign, unless it is 0.", deviation.Place, Examples);
    }

    private static DeviatedValue WithLastUnit(Amount nominal, Amount first, Amount second)
    {
        var last = new[] { second, first }.FirstOrDefault(amount => amount.Unit is not null && !amount.IsRelative)?.Unit;
        return new DeviatedValue(
            nominal with { Unit = nominal.Unit ?? last },
            first with { Unit = first.Unit ?? (second.IsRelative ? second.Unit : last) },
            second with { Unit = second.Unit ?? last })
        {
            TakesLastUnit = nominal.Unit is null && last is not null,
        };
    }
}
