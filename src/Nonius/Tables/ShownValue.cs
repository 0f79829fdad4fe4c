using System.Globalization;
using Nonius.Numerics;

namespace Nonius.Tables;

/// <summary>A workbook's cell as text.</summary>
/// <param name="Text">With the sign and unit that its format shows.</param>
/// <param name="Kind">What it holds.</param>
/// <param name="Unread">Words that its format shows, but that the text leaves out.</param>
/// <param name="IsStruck">Whether any of it is struck through.</param>
internal readonly record struct ShownValue(string Text, CellKind Kind, string? Unread = null, bool IsStruck = false)
{
    /// <summary>The formula that gave it, without its =. Empty where the workbook only points to a neighbour's.</summary>
    public string? Formula { get; init; }

    public static ShownValue Blank { get; } = new("", CellKind.Blank);

    public static ShownValue NoDate { get; } = new("########", CellKind.Date);

    public static ShownValue Uncalculated(string formula) => new("=" + formula.Replace('"', '\''), CellKind.Uncalculated);

    public static ShownValue Of(bool truth) => new(truth ? "TRUE" : "FALSE", CellKind.Text);

    /// <summary>A date written as in ISO 8601.</summary>
    public static ShownValue OfDate(string text) =>
        DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var date) ? Of(date) : NoDate;

    // With the month's name, so that no parser can take it for a size: 2024-05-01 is also 2024 with two deviations.
    public static ShownValue Of(DateTime date) =>
        new(date.ToString("d MMM yyyy" + (date == date.Date ? "" : " HH:mm:ss"), CultureInfo.InvariantCulture), CellKind.Date);

    /// <summary>Excel shows 15 digits, so its 0.1 + 0.2 is 0.3.</summary>
    public static string Digits(double number)
    {
        string text = (number + 0.0).ToString("G15", CultureInfo.InvariantCulture);
        return text.Contains('E') ? Decimals.Text(double.Parse(text, CultureInfo.InvariantCulture)) : text;
    }
}
