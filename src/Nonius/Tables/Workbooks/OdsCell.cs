using System.Globalization;
using System.Xml;

namespace Nonius.Tables.Workbooks;

/// <summary>A cell of an .ods workbook as stored. <c>Text</c> is what it shows: null where it has no paragraph.</summary>
internal readonly record struct OdsCell(string? Type, string? Value, RichText? Text, string? Formula)
{
    public bool IsBlank => string.IsNullOrEmpty(Value) && Text is null or { Length: 0 } && !IsUncalculated;

    // Spreadsheet programs store what a formula shows. Libraries leave that out, with no value or a 0.
    private bool IsUncalculated => Formula is not null && Text is null && Value is null or "0";

    public ShownValue Show(NumberFormat format) => ShowValue(format) with { Formula = Formula };

    private ShownValue ShowValue(NumberFormat format)
    {
        if (IsUncalculated)
            return ShownValue.Uncalculated(Formula!);

        // An error may be stored as the number 0, and then only its text tells.
        string shown = Text?.ToString() ?? "";
        if (Formula is not null && shown != "" && CellText.KindOf(shown) == CellKind.Error)
            return new(shown, CellKind.Error);
        if (string.IsNullOrEmpty(Value))
            return format.Show(shown) with { IsStruck = Text!.IsStruck };

        return Type switch
        {
            "string" => format.Show(Value),
            "boolean" => ShownValue.Of(XmlWalk.IsSet(Value)),
            "date" => ShownValue.OfDate(Value),
            "time" => NumberFormat.Date.Show(XmlConvert.ToTimeSpan(Value).TotalDays),
            "percentage" when format == NumberFormat.General => NumberFormat.Percent.Show(Number),
            _ => format.Show(Number),
        };
    }

    private double Number => double.Parse(Value!, NumberStyles.Float, CultureInfo.InvariantCulture);
}
