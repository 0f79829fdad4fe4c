using System.Text.RegularExpressions;

namespace Nonius.Tables;

/// <summary>The labels of rows that hold no measurement, in English, German, Ukrainian and Russian.</summary>
internal static partial class RowLabels
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string Totals = "(grand |sub-?)?totals?|sum|summe|gesamt|разом|всього|усього|сума|итого|всего|сумма";
    private const string Tolerance = "(tol(erance|eranz)?|допуск)";
    private const string Sign = @"[. ]*([-+−±]|\+/?-|plus|minus) *";

    [GeneratedRegex($"^({Totals})[.: ]*$", AnyCase)]
    public static partial Regex Total();

    [GeneratedRegex(
        $"^({Totals}|mean|average|avg|x-? ?bar|x̄|median|st(d|andard)?[. ]*dev(iation)?|std|sd|sigma|range|count|[cp]pk?"
        + "|minimum|maximum|mittelwert|durchschnitt|standardabweichung|середнє|среднее|розмах|размах"
        + @"|variance|spannweite|st(andard|d)?[-. ]*abw|anzahl|(min|max)(imum)?[. ]+value)[.: ]*(\(.*\))?$",
        AnyCase)]
    public static partial Regex Statistic();

    [GeneratedRegex(
        $"^(nominal( size| value)?|target|[ul][sct]l|({Sign})?{Tolerance}({Sign})?|soll(wert|ma(ß|ss))?|nennma(ß|ss)"
        + $"|(upper|lower|max|min|high|low)[. _]*(spec |control |{Tolerance} )?(limit|spec|{Tolerance})"
        + "|(upper|lower) dev(iation)?|(obere|untere)[rs]? (toleranz(grenze)?|grenze|grenzwert|abma(ß|ss))"
        + "|(höchst|mindest)ma(ß|ss)"
        + @"|[ou](sg|gw|tg|eg)|(верхн|нижн)\w+ (допуск|межа|предел|граница)|ном[иі]нал)[.: ]*(\(.*\))?$",
        AnyCase)]
    public static partial Regex Limit();

    /// <summary>These are also names, of people or of features.</summary>
    [GeneratedRegex("^(min|max|tir|мін|мин|макс)[.: ]*$", AnyCase)]
    public static partial Regex Extreme();

    /// <summary>These count parts, but may also be said of one.</summary>
    [GeneratedRegex("^(n|sample size|out of (tol(erance)?|spec)|rejects|au(ß|ss)er toleranz)[.:= ]*$", AnyCase)]
    public static partial Regex Count();

    /// <summary>Labels that could as well be initials or a name.</summary>
    [GeneratedRegex(@"^(\p{L}{1,2}|min|max|tir|макс)$", AnyCase)]
    public static partial Regex Name();

    /// <summary>What an inspector writes beside a bad part.</summary>
    [GeneratedRegex(
        @"\b(nok|ng|not ok|n\.? ?i\.? ?o|no-? ?go|fail(ed)?|reject(ed)?|scrap(ped)?|rework|bad|defect(ive)?|(over|under)sized?"
        + @"|too (big|large|small)|oot|out of (tol(erance)?|spec|range)|ausschuss|nacharbeit|брак)\b",
        AnyCase)]
    public static partial Regex Rejected();

    /// <summary>Whether a row has such a label, up to a column: a remark to the right of the data may say anything.</summary>
    public static bool IsLabelled(this TableRow row, int last, Regex label) => row.FindLabel(last, label) is not null;

    /// <summary>The cell that has it, but not in a column that the table ignores.</summary>
    public static TableCell? FindLabel(this TableRow row, int last, Regex label, ColumnTable? table = null)
    {
        foreach (var cell in row.Sheet.Store.Cells(row.Index))
        {
            var text = row.Sheet.Store.Text(cell);
            bool isWord = text is [>= 'A', ..] or ['+' or '-', .., > '9' or '.' or ')'];
            if (cell.Column <= last && isWord && label.IsMatch(text) && table?.Ignores(cell.Column) != true)
                return row[cell.Column];
        }

        return null;
    }
}
