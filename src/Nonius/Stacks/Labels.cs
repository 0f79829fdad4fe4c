using System.Buffers;

namespace Nonius.Stacks;

/// <summary>What the words beside or over a number say that it is.</summary>
internal static class Labels
{
    private const Sense OfResults = Sense.Total | Sense.Gap | Sense.Spec | Sense.Limit | Sense.Stack | Sense.Filler
        | Sense.Nominal | Sense.Mean | Sense.Sigma | Sense.Capability | Sense.Band | StackColumn.Sides | StackColumn.Tolerances;

    private const Sense OfFigures = OfResults & ~(Sense.Stack | Sense.Filler | Sense.Band | Sense.Upper | Sense.Lower);

    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private const string Money = "cost costs price prices usd eur gbp uah kosten preis ціна вартість цена стоимость грн руб";

    private static readonly SearchValues<char> Currencies = SearchValues.Create("$€£₴₽¥");

    /// <summary>"Worst case gap" has only the words of a result; "gap pad" and "case" name parts.</summary>
    public static bool IsPure(Sense label) => label.Has(OfFigures) && !label.Has(~OfResults);

    /// <summary>Whether it may name the stack's result, or a figure of that.</summary>
    public static bool IsResult(Sense label) => label.Has(Sense.Total | Sense.Gap) || IsPure(label & ~Sense.Size);

    /// <summary>What a stack is often made to find, other than a gap. Each may also be a link of another stack.</summary>
    public static bool NamesAnOutcome(string text) => text.Contains("end float", AnyCase) || Vocabulary.Words(text) is
        [.., "endfloat" or "stroke" or "travel" or "preload" or "squeeze" or "protrusion" or "overlap" or "engagement"];

    /// <summary>Whether it names the limits of the result. A required Cpk is none.</summary>
    public static bool IsSpec(Sense label) => label.Has(Sense.Spec | Sense.Limit)
        && !label.Has(Sense.Total | Sense.Sigma | Sense.Capability) && IsPure(label & ~(Sense.Size | Sense.Name));

    /// <summary>A target is no limit.</summary>
    public static bool NamesATarget(string text) => Vocabulary.Mentions(text, "target goal nominal soll");

    public static bool NamesMoney(string text) => text.AsSpan().ContainsAny(Currencies) || Vocabulary.Mentions(text, Money);

    /// <summary>What a sheet records beside its sizes: money, dates, counts, and ratings of the result.</summary>
    public static bool NamesNoSize(string text) => NamesMoney(text) || text.Contains("P/N", AnyCase) || Vocabulary.Mentions(
        text,
        "rev revision version date year page sheet dwg drawn checked approved project order lot batch serial sku code article "
        + "balloon bubble supplier vendor stock lead days weeks time rank priority weight kg "
        + "samples trials iterations runs seed count "
        + "yield ppm dpmo dppm reject* scrap defect* probability confidence margin slack safety level z score cp cpk pp ppk "
        + "datum jahr blatt seite zeichnung* artikel* sachnummer teilenummer gewicht ausschuss "
        + "дата рік год аркуш лист артикул код маса масса вага вес брак*");

    /// <summary>A square or a share, which follows from the tolerances. The root of a sum of squares is neither.</summary>
    public static bool NamesASquareOrShare(string text) => !Vocabulary.Mentions(text, "root sqrt wurzel корінь корень")
        && (text.AsSpan().ContainsAny("²^%") || Vocabulary.Mentions(
            text,
            "square squares squared sq variance var varianz percent percentage pct share anteil quadrat* квадрат* дисперс*"));

    public static bool NamesWorstCase(string text) =>
        Vocabulary.Mentions(text, "worst wc arithmetic arithmetisch* найгірш* наихудш*");

    public static bool NamesStatistics(string text) =>
        Vocabulary.Mentions(text, "rss root statistic* statistisch* статист* імовірн* ймовірн* вероятн*");

    /// <summary>A figure that no other program would reproduce: simulated, adjusted by a factor, or of some links only.</summary>
    public static bool NamesAnotherFigure(string text) => Vocabulary.Mentions(
        text, "monte mc simulat* adjusted adj modified mrss bender* inflated corrected subtotal zwischensumme");

    /// <summary>A link that has a tolerance and no size.</summary>
    public static bool NamesAFloat(string text) => Vocabulary.Mentions(
        text,
        "float shift play clearance backlash position profile flatness runout parallel* perpendicular* straightness "
        + "concentric* coaxial* bonus tilt error misalign* spiel rundlauf ebenheit биття биение зазор* люфт");
}
