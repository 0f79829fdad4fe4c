using System.Text.RegularExpressions;

namespace Nonius.Tables;

/// <summary>The labels of rows that hold no measurement, in English, German, Ukrainian and Russian.</summary>
internal static partial class RowLabels
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string Totals = "(grand |sub-?)?totals?|sum|summe|gesamt|разом|всього|усього|сума|итого|всего|сумма";

    [GeneratedRegex($"^({Totals})[.: ]*$", AnyCase)]
    public static partial Regex Total();

    [GeneratedRegex(
        $"^({Totals}|mean|average|avg|x-? ?bar|x̄|median|st(d|andard)?[. ]*dev(iation)?|std|sd|sigma|range|count|[cp]pk?"
        + "|minimum|maximum|mittelwert|durchschnitt|standardabweichung|середнє|среднее|розмах|размах"
        + @"|variance|spannweite)[.: ]*(\(.*\))?$",
        AnyCase)]
    public static partial Regex Statistic();

    [GeneratedRegex(
        "^(nominal|target|[ul][sc]l|tol(erance)?|(upper|lower) (spec |control )?(limit|spec|tol(erance)?)|soll(wert|ma(ß|ss))"
        + @"|nennma(ß|ss)|toleranz|[ou](sg|gw)|ном[иі]нал|допуск)[.: ]*(\(.*\))?$",
        AnyCase)]
    public static partial Regex Limit();

    [GeneratedRegex("^(min|max|мін|мин|макс)[.: ]*$", AnyCase)]
    public static partial Regex Extreme();

    /// <summary>Whether a row has such a label, up to a column: a remark to the right of the data may say anything.</summary>
    public static bool IsLabelled(this TableRow row, int last, Regex label)
    {
        foreach (var cell in row.Sheet.Store.Cells(row.Index))
        {
            if (cell.Column <= last && row.Sheet.Store.Text(cell) is [>= 'A', ..] text && label.IsMatch(text))
                return true;
        }

        return false;
    }
}
