using System.Text;
using System.Text.RegularExpressions;

namespace Nonius.Stacks;

/// <summary>What a word of a heading or of a row's label may say.</summary>
[Flags]
internal enum Sense : long
{
    None = 0,
    Unknown = 1L << 0,
    Filler = 1L << 1,
    Name = 1L << 2,
    Part = 1L << 3,
    Description = 1L << 4,
    Index = 1L << 5,
    Size = 1L << 6,
    Nominal = 1L << 7,
    Mean = 1L << 8,
    Tolerance = 1L << 9,
    Deviation = 1L << 10,
    PlusMinus = 1L << 11,
    Class = 1L << 12,
    Plus = 1L << 13,
    Minus = 1L << 14,
    Upper = 1L << 15,
    Lower = 1L << 16,
    Max = 1L << 17,
    Min = 1L << 18,
    Limit = 1L << 19,
    Direction = 1L << 20,
    Sensitivity = 1L << 21,
    Distribution = 1L << 22,
    Capability = 1L << 23,
    Sigma = 1L << 24,
    Unit = 1L << 25,
    Quantity = 1L << 26,
    Include = 1L << 27,
    Computed = 1L << 28,
    Total = 1L << 29,
    Gap = 1L << 30,
    Spec = 1L << 31,
    Stack = 1L << 32,
    Band = 1L << 33,
    Remark = 1L << 34,
    Closing = 1L << 35,
    Shift = 1L << 36,
    Material = 1L << 37,
    Grade = 1L << 38,
}

/// <summary>The words of stack spreadsheets, in English, German, Ukrainian and Russian.</summary>
internal static partial class Vocabulary
{
    private const int LongestStem = 14;

    // A word that ends in * is a stem.
    private static readonly (Sense Sense, string Words)[] Table =
    [
        (Sense.Filler, "of the in per and or for to mm um µm inch inches мм мкм der des im von по на "
            + "design case fall случай випадок as drawn"),
        (Sense.Name, "name names label bezeichnung benennung назва название наименование найменування имя 名称"),
        (Sense.Part, "part parts component* feature* link links contributor* element parameter variable bauteil* teil "
            + "einzelteil komponente glied massglied merkmal детал* ланк* звен* компонент* елемент* элемент* параметр* 零件"),
        (Sense.Description, "description desc descr beschreibung опис описание"),
        (Sense.Index, "id item no nr num number № index pos position ref symbol tag step pn lfd "
            + "номер поз позиц* позначення обозначение"),
        (Sense.Size, "size sizes value values val dimension dimensions dim dims length distance thickness mass masse wert "
            + "länge abmessung розмір* размер* значен* величина довжина длина 尺寸"),
        (Sense.Nominal, "nominal nominals nom basic nennmass nennwert nenn sollmass sollwert soll номінал* номинал* ном "
            + "基本尺寸 公称尺寸 名义尺寸 名义值 公称值"),
        (Sense.Mean, "mean average avg mid middle midpoint center centre mittelwert mittenmass середн* средн*"),
        (Sense.Tolerance, "tol tols tolerance tolerances tolerancia toleranz toleranzen допуск* 公差"),
        (Sense.Deviation, "deviation deviations dev abmass abmasse grenzabmass* abweichung* відхил* отклон* откл відх"),
        (Sense.PlusMinus, "± plusminus pm bilateral symmetric symmetrical"),
        (Sense.Class, "fit class passung toleranzklasse toleranzfeld посадка поле"),
        (Sense.Plus, "plus positive плюс"),
        (Sense.Minus, "minus negative neg мінус минус"),
        (Sense.Plus | Sense.Tolerance, "plustol tolplus ptol tolp"),
        (Sense.Minus | Sense.Tolerance, "minustol tolminus mtol tolm"),
        (Sense.Upper, "upper up high hi ober* oben верх*"),
        (Sense.Lower, "lower low lo down unter untere unteres unterer unten ниж*"),
        (Sense.Upper | Sense.Tolerance, "ut utol uppertol otol"),
        (Sense.Lower | Sense.Tolerance, "lt ltol lowertol"),
        (Sense.Upper | Sense.Deviation, "es ао ao во вв 上偏差"),
        (Sense.Lower | Sense.Deviation, "ei еі au но нв 下偏差"),
        (Sense.Max, "max maximum maximal* höchstmass grösstmass макс* найбільш* наибольш*"),
        (Sense.Min, "min minimum minimal* mindestmass kleinstmass мін мин мінім* миним* найменш* наименьш*"),
        (Sense.Limit, "limit limits bound bounds grenze grenzen grenzmass* grenzwert* меж* предел* границ* гранич*"),
        (Sense.Upper | Sense.Limit | Sense.Spec, "usl utl osg otg ogw obergrenze"),
        (Sense.Lower | Sense.Limit | Sense.Spec, "lsl ltl usg utg ugw untergrenze"),
        (Sense.Direction, "direction dir sign sense vector polarity orientation richtung vorzeichen напрям* направлен* знак 方向"),
        (Sense.Sensitivity, "sensitivity sens coefficient coeff coef factor multiplier weight ratio faktor koeffizient "
            + "empfindlichkeit sensitivität коеф* коэф* передат* передав* чутлив* чувствит* ξ"),
        (Sense.Distribution, "distribution dist distr distrib verteilung* розподіл* распредел* закон 分布"),
        (Sense.Capability, "cpk cp ppk capability"),
        (Sense.Sigma, "sigma sigmas σ sd std stdev stddev standard standardabw* сигма скв ско"),
        (Sense.Unit, "unit units uom einheit од ед одиниц* единиц* 单位"),
        (Sense.Quantity, "qty quantity count anzahl menge stück кількість количество кол"),
        (Sense.Include, "include included enabled active use used aktiv"),
        (Sense.Computed, "contribution contrib percent pct % share squared square sq ² variance var cumulative running signed "
            + "effective weighted adjusted equivalent equal half actual measured anteil beitrag quadrat istmass "
            + "внесок вклад квадрат* середина"),
        (Sense.Shift, "shift shifts"),
        (Sense.Material, "material materials matl werkstoff матеріал* материал* 材料"),
        (Sense.Grade, "grade it toleranzgrad квалітет* квалитет*"),
        (Sense.Total, "total totals subtotal sum sums result results summary rss worst wc statistical monte "
            + "carlo summe gesamt* ergebnis* schliessmass schlussmass разом всього усього підсум* сума сумма итог* "
            + "всего результат* 合计"),
        (Sense.Total | Sense.Closing, "closing resultant resulting замика* замыка*"),
        (Sense.Gap, "gap clearance play endplay interference spiel spalt зазор* натяг люфт"),
        (Sense.Spec, "spec specs specification* requirement* required req target allowed allowable acceptable goal vorgabe* "
            + "anforderung* spezifikation zulässig* вимог* требован* допустим* специфікац* спецификац*"),
        (Sense.Stack, "stack stackup chain loop assembly masskette ланцюг цепь"),
        (Sense.Band, "range band width zone span"),
        (Sense.Remark, "note notes comment* remark* source type drawing bemerkung* kommentar "
            + "приміт* примеч* коммент* комент* тип"),
    ];

    private static readonly Dictionary<string, Sense> Senses = Table
        .SelectMany(entry => entry.Words.Split(' ').Select(word => (word, entry.Sense)))
        .ToDictionary(entry => entry.word, entry => entry.Sense);

    public static bool Has(this Sense senses, Sense any) => (senses & any) != 0;

    public static Sense Of(IEnumerable<string> words) => words.Aggregate(Sense.None, (senses, word) => senses | OfWord(word));

    /// <summary>Of a row's label. Numbers in it say nothing.</summary>
    public static Sense OfLabel(string text)
    {
        string[] words = Words(text);
        if (words is ["schliessmass" or "schlussmass" or "spiel" or "spalt", "soll"]
            or ["soll", "schliessmass" or "schlussmass" or "spiel" or "spalt"])
        {
            // What the gap shall be.
            return Sense.Gap | Sense.Limit;
        }

        // The "closing link" of a chain is its result.
        var senses = text == "Σ" ? Sense.Total : Of(words);
        return senses.Has(Sense.Closing) ? senses & ~(Sense.Closing | Sense.Part | Sense.Size) : senses;
    }

    /// <summary>The runs of letters, in lower case.</summary>
    public static string[] Words(string text)
    {
        var letters = new StringBuilder();
        foreach (char c in ScriptsApart(text[..Math.Min(text.Length, 200)]))
            letters.Append(char.IsLetter(c) ? char.ToLowerInvariant(c) : ' ');
        return letters.Replace("ß", "ss").Replace('ё', 'е').ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>With a space where two languages are run together, as in 上偏差Upper.</summary>
    public static string ScriptsApart(string text) => Ascii.IsValid(text) ? text : ScriptChange().Replace(text, " ");

    /// <summary>Whether a text has any word of a list, in which a word that ends in * is a stem.</summary>
    public static bool Mentions(string text, string list) => Words(text).Any(word => Matches(word, list));

    /// <summary>1 or −1 for a sign or a word of direction; otherwise null.</summary>
    public static int? Direction(string text)
    {
        string bare = text.Trim('(', ')', ' ').Replace('−', '-').Replace('–', '-').Replace('—', '-').ToLowerInvariant();
        if (bare is "+" or "+ve" or "→" or "↑" or "->" or "-->")
            return 1;
        if (bare is "-" or "-ve" or "←" or "↓" or "<-" or "<--")
            return -1;

        if (bare is ['+' or '-', 'x' or 'y' or 'z'])
            return bare[0] == '+' ? 1 : -1;

        // "Opens gap" is a direction, but "left wall" is a name, and 18 P9 a size.
        string[] words = Words(bare);
        if (words is [[_]] && bare.Any(char.IsAsciiDigit))
            return null;

        int[] signs = [.. words.Select(SignOf).Where(sign => sign != 0).Distinct()];
        return signs is [var only] && !Of(words.Where(word => SignOf(word) == 0)).Has(Sense.Unknown) ? only : null;

        static int SignOf(string word) =>
            Matches(word, "p pos positiv* plus inc incr increas* add adds adding additive right up forward fwd open opens "
                + "vergrösser* zunehm* rechts збільш* зб увел* ув плюс додат* полож* 增环 增 正") ? 1
            : Matches(word, "n neg negativ* minus dec decr decreas* sub subtract* left down back backward reverse close closes "
                + "verkleiner* abnehm* links зменш* зм умен* ум мінус минус від отриц* 减环 减 负") ? -1
            : 0;
    }

    /// <summary>The study's name for a distribution in any of the languages; otherwise null.</summary>
    public static string? Shape(string text) => Words(text) switch
    {
        var words when words.Any(word => Matches(word, "trunc* gestutzt* усеч* усіч* зрізан*")) => "truncated-normal",
        [[_]] when text.Any(char.IsAsciiDigit) => null,
        ["u", "shaped" or "shape"] => "arcsine",
        ["log" or "half" or "non" or "not" or "skew" or "folded", ..] => null,
        var words when words.Any(word => word is "skew" or "skewed") => null,
        [var word, ..] =>
            Matches(word, "n norm normal* gaus* норм* гаус*") ? "normal"
            : Matches(word, "u uni unif* rect* flat gleich* rechteck* рівном* равном* равновер* рівноймов*") ? "uniform"
            : Matches(word, "tri triang* dreieck* simpson трикут* треуг* сімпсон* симпсон*") ? "triangular"
            : Matches(word, "rayleigh* реле* рэле*") ? "rayleigh"
            : Matches(word, "arcsin* арксин*") ? "arcsine"
            : null,
        _ => null,
    };

    /// <summary>Yes or no; otherwise null.</summary>
    public static bool? Answer(string text) => text.ToLowerInvariant() switch
    {
        "1" or "y" or "yes" or "true" or "x" or "✓" or "on" or "ja" or "wahr" or "так" or "да" => true,
        "0" or "n" or "no" or "false" or "off" or "nein" or "falsch" or "ні" or "нет" => false,
        _ => null,
    };

    /// <summary>What people type in a cell that does not apply.</summary>
    public static bool IsNothing(string text) =>
        text.ToLowerInvariant() is "" or "-" or "--" or "–" or "—" or "−" or "n/a" or "na" or "none";

    private static Sense OfWord(string word)
    {
        if (Senses.TryGetValue(word, out var sense))
            return sense;
        if (word.EndsWith('²'))
            return Sense.Computed;

        for (int length = Math.Min(word.Length, LongestStem); length >= 3; length--)
        {
            if (Senses.TryGetValue(word[..length] + "*", out sense))
                return sense;
        }

        return Sense.Unknown;
    }

    // Beside a script that has no capitals, or between whole words in Cyrillic and Latin: one odd letter is a slip of the hand.
    [GeneratedRegex(@"(?<=\p{Lo})(?=[\p{Lu}\p{Ll}])|(?<=[\p{Lu}\p{Ll}])(?=\p{Lo})"
        + @"|(?<=\p{IsCyrillic}{3})(?=[A-Za-z]{3})|(?<=[A-Za-z]{3})(?=\p{IsCyrillic}{3})")]
    private static partial Regex ScriptChange();

    private static bool Matches(string word, string list)
    {
        foreach (var range in list.AsSpan().Split(' '))
        {
            var known = list.AsSpan(range);
            if (known is [.. var stem, '*'] ? word.AsSpan().StartsWith(stem) : known.SequenceEqual(word))
                return true;
        }

        return false;
    }
}
