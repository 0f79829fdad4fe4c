using Nonius.Diagnostics;

namespace Nonius.Quantities;

/// <summary>Reads units such as <c>N/mm^2</c>, <c>N·m</c>, <c>1/K</c> and <c>W/(m K)</c>.</summary>
internal sealed class UnitParser(Scanner text, Func<string, bool> isName)
{
    public const int HighestPower = 100;

    private const int MostFactors = 20;
    private const int LongestSpelling = 60;

    private readonly List<UnitFactor> factors = [];

    /// <summary>A unit and nothing else. "1" is a pure number.</summary>
    public static Unit Parse(Excerpt source)
    {
        if (source.Text.Trim() is "1" or "" or "-")
            return Unit.One;

        var text = new Scanner(source);
        var unit = TryRead(text) ?? throw Unknown(text);
        text.SkipSpaces();
        if (text.AtEnd)
            return unit;

        _ = text.Take("/", "*", "·");
        throw Unknown(text);
    }

    /// <summary>Reads as much as is a unit, and leaves the rest. Null, without moving, where none comes next.</summary>
    /// <param name="text">Just after a number.</param>
    /// <param name="isName">In a formula, the names that hide a unit; there a unit cannot start with "/".</param>
    public static Unit? TryRead(Scanner text, Func<string, bool>? isName = null) =>
        new UnitParser(text, isName ?? (_ => false)).Read(inFormula: isName is not null);

    /// <summary>The refusal of the word that comes next as a unit.</summary>
    public static InputException Unknown(Scanner text)
    {
        text.SkipSpaces();
        int start = text.Position;
        string word = TakeWord(text);
        return word.Length == 0 || UnitTable.Find(word) is not null
            ? new Scanner(text.Source) { Position = start }.Expected("a unit", "Write it like mm, N/mm^2 or W/(m·K).")
            : new InputException(
                $"Unknown unit {Wording.Quote(word)}.",
                text.From(start),
                HintFor(word));
    }

    // Short symbols lie so close together that the nearest is as likely wrong as right: mn is one letter from mm, mN and min.
    private static string HintFor(string word)
    {
        const int ShortestSpeltOut = 4;
        const string Examples = "Write it like mm, N/mm^2 or W/(m·K).";
        if (word.ToUpperInvariant() is "MAX" or "MIN")
            return "Give an input both its limits, as in 0 .. 0.5. A result's limit may be one side, as in \"<= 0.5\".";
        if (word.Length >= ShortestSpeltOut)
            return Wording.DidYouMean(word, UnitTable.Spellings) ?? Examples;
        if (word.All(letter => letter is 'm' or 'M'))
            return Wording.DidYouMean(word, ["mm"]) ?? Examples;

        bool mayBeMillimetres = word is ['m' or 'M', _] or [_, 'm'];
        var inAnotherCase = UnitTable.Spellings.Where(known => known.Equals(word, StringComparison.OrdinalIgnoreCase));
        return (mayBeMillimetres ? null : Wording.DidYouMean(word, inAnotherCase)) ?? Examples;
    }

    private static string TakeWord(Scanner text)
    {
        int start = text.Position;
        if (text.Current is '%' or '′' or '″' or '\'' or '’' or '℃' or '℉')
            text.Position++;
        else if (text.Current is '°' or 'º')
            text.Position += text.Peek(1) is 'C' or 'F' or 'С' ? 2 : 1;
        else
            text.TakeWhile(char.IsLetter);
        return text.Source.Text[start..text.Position];
    }

    private Unit? Read(bool inFormula)
    {
        int before = text.Position;
        text.SkipSpaces();
        int start = text.Position;
        bool isReciprocal = !inFormula && text.Take("1/", "/");
        if (!(isReciprocal ? ReadDivisor(inFormula) : ReadFactor(1, inFormula, isSpaced: false)))
        {
            text.Position = before;
            return null;
        }

        ReadRest(1, inFormula, isReciprocal);
        string spelling = text.Source.Text[start..text.Position];
        var unit = new Unit(factors, spelling.Length > LongestSpelling ? null : spelling[0] == '/' ? "1" + spelling : spelling);
        return unit.Scale is > 1e-100 and < 1e100
            ? unit
            : throw new InputException("This power is too high for a unit.", text.From(start), "Check the exponents.");
    }

    private void ReadRest(int sign, bool inFormula, bool hasDivided)
    {
        while (factors.Count < MostFactors)
        {
            int before = text.Position;
            bool isSpaced = text.Current == ' ' || text.Peek(1) == ' ';
            bool divides = sign > 0 && text.Take("/");
            bool multiplies = !divides && (text.Take("·", "⋅", "*", "×") || (text.SkipSpaces() && !inFormula));
            if (!(divides ? ReadDivisor(inFormula, isSpaced) : multiplies && ReadFactor(sign, inFormula, isSpaced)))
            {
                text.Position = before;
                return;
            }

            if (multiplies && hasDivided)
            {
                throw new InputException(
                    "This unit is ambiguous: the factor may be above or below the line.",
                    text.From(before),
                    "Bracket what divides, as in W/(m·K), or put what multiplies first, as in Ω·mm^2/m.");
            }

            hasDivided |= divides;
        }
    }

    private bool ReadDivisor(bool inFormula, bool isSpaced = false)
    {
        if (!text.Take("("))
            return ReadFactor(-1, inFormula, isSpaced);

        int count = factors.Count;
        if (ReadFactor(-1, inFormula, isSpaced: true))
        {
            ReadRest(-1, inFormula, hasDivided: false);
            if (text.Take(")"))
                return true;
        }

        factors.RemoveRange(count, factors.Count - count);
        return false;
    }

    private bool ReadFactor(int sign, bool inFormula, bool isSpaced)
    {
        text.SkipSpaces();
        int start = text.Position;
        string word = TakeWord(text);
        bool isLongerName = inFormula && (Scanner.IsNamePart(text.Current) || text.Current == '(');
        if (UnitTable.Find(word) is not { } unit || isLongerName || (isSpaced && isName(word)))
            return false;

        if (isName(word))
        {
            throw new InputException(
                $"{Wording.Quote(word)} is ambiguous here: it is a unit, and also a name in this study.",
                text.From(start),
                "For the name, put an operator with spaces before it, as in 2 * m. For the unit, rename the input, or make "
                    + "this quantity an input of its own.");
        }

        double? power = ReadPower(word, inFormula);
        if (Math.Abs(power ?? 1) > HighestPower)
            throw new InputException("This power is too high for a unit.", text.From(start), $"The highest is {HighestPower}.");
        if (power is null)
            return false;

        factors.Add(new(unit, sign * power.Value));
        return true;
    }

    // Null where digits follow that are no power: "N7" is a tolerance class.
    private double? ReadPower(string word, bool inFormula)
    {
        if (text.TakeSuperscript() is { } superscript)
            return superscript;

        if (!inFormula && char.IsAsciiDigit(text.Current) && char.IsLetter(word[0]) && word != "º")
        {
            bool isPower = text.Current is >= '2' and <= '4' && !char.IsAsciiDigit(text.Peek(1));
            return isPower ? text.Source.Text[text.Position++] - '0' : null;
        }

        int before = text.Position;
        if (text.Take("^", "**") && ReadExponent() is { } power)
            return power;

        text.Position = before;
        return 1;
    }

    // 2, -1, (-1) or (1/2).
    private double? ReadExponent()
    {
        bool isBracketed = text.Take("(");
        double? power = ReadSigned();
        if (isBracketed && text.Take("/"))
            power /= ReadSigned();
        return (!isBracketed || text.Take(")")) && power is not double.NaN ? power : null;

        double? ReadSigned()
        {
            int sign = NumberReader.TakeSign(text);
            return char.IsAsciiDigit(text.Current) ? sign * NumberReader.ReadPlain(text) : null;
        }
    }
}
