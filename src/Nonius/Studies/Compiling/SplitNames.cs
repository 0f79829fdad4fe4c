using Nonius.Diagnostics;
using Nonius.Formulas;
using Nonius.Quantities;

namespace Nonius.Studies.Compiling;

/// <summary>Names such as left-bearing, which a formula reads as left − bearing unless they stand in brackets.</summary>
internal sealed class SplitNames(IEnumerable<string> declared)
{
    private readonly List<string> names =
        [.. declared.Where(name => name.AsSpan().ContainsAny("-+*/") && !name.Contains(' '))];

    /// <summary>The problem of an unknown name that is a piece of a declared one; null if it is not.</summary>
    public Problem? Refusal(Formula formula, Name unknown) => Around(formula, unknown) is var (name, place)
        ? new($"A formula takes {Wording.Quote(name)} apart, as it would a sum.", place, WriteInBrackets(name))
        : null;

    /// <summary>Where the pieces are names and numbers too, the formula compiles, and may mean either.</summary>
    public IEnumerable<Problem> Doubts(Formula formula)
    {
        foreach (var (name, place) in formula.Names.Select(piece => Around(formula, piece)).OfType<(string, Place)>())
        {
            yield return Problem.Doubt(
                DoubtKind.Formula,
                $"This is read as arithmetic, although {Wording.Quote(name)} is also a name.",
                $"{WriteInBrackets(name)} For the arithmetic, put spaces round the sign.",
                place);
        }
    }

    private static string WriteInBrackets(string name) =>
        $"Write the name in brackets: {Wording.Clip(FormulaParser.Spell(name))}.";

    private (string Name, Place Place)? Around(Formula formula, Name piece)
    {
        string text = formula.Source.Text;
        if (text[piece.Start] == '[')
            return null;

        foreach (string name in names)
        {
            int offset = name.IndexOf(piece.Text, StringComparison.Ordinal);
            int start = piece.Start - offset, end = start + name.Length;
            if (offset < 0 || start < 0 || !text.AsSpan(start).StartsWith(name, StringComparison.Ordinal))
                continue;

            bool standsAlone = (start == 0 || !Scanner.IsNamePart(text[start - 1]))
                && (end == text.Length || !Scanner.IsNamePart(text[end]));
            if (standsAlone)
                return (name, formula.Source.At(start, name.Length));
        }

        return null;
    }
}
