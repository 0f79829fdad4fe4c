using System.Globalization;
using System.Security;
using System.Text;
using Nonius.Tables;
using Nonius.Tests.Tables;

namespace Nonius.Tests.Stacks;

/// <summary>What a sheet leaves unsaid, or says where a reader of its columns does not look.</summary>
public enum Flaw
{
    None,
    BlankTolerance,
    BlankSize,
    BlankDirection,
    BlankUnit,
    NoDirections,

    /// <summary>One link counts half, which only the sheet's result shows.</summary>
    FactorInTheResult,

    /// <summary>A column with an unknown heading adds to the sizes.</summary>
    AllowanceColumn,
    LinkInASecondTable,
    WithdrawnRow,
}

/// <summary>A random stack as a designer might keep it, with the range that its author means.</summary>
internal sealed class RandomSheet
{
    private const decimal Inch = 25.4m;

    private static readonly string[] Names = ["Housing", "Bearing", "Spacer", "Gear hub", "Cover", "Shim", "Circlip"];

    private readonly Random random;
    private readonly Flaw flaw;
    private readonly Units units;
    private readonly List<Part> parts;
    private readonly Part flawed;
    private readonly List<(string Heading, string? Role, Func<Part, object?> Cell)> columns = [];
    private readonly List<List<object?>> rows = [];
    private readonly bool signsSizes;
    private readonly int sizeColumn;

    public RandomSheet(Random random, Flaw flaw)
    {
        (this.random, this.flaw) = (random, flaw);
        units = flaw == Flaw.BlankUnit ? Pick(Units.InAColumn, Units.InCells) : Pick(Enum.GetValues<Units>());
        parts = [.. Enumerable.Range(0, random.Next(3, Names.Length + 1)).Select(RandomPart)];

        // A last link that equals the sum of the others cannot be told from their total.
        if (parts[^1].Sign * parts[^1].Nominal == parts.SkipLast(1).Sum(part => part.Sign * part.Nominal))
            parts[^1] = parts[^1] with { Nominal = parts[^1].Nominal + 1 };

        int index = random.Next(parts.Count);
        flawed = parts[index] = flaw switch
        {
            Flaw.FactorInTheResult => parts[index] with { Factor = 0.5m * parts[index].Sign },
            Flaw.WithdrawnRow => parts[index] with { Factor = 0 },
            Flaw.AllowanceColumn => parts[index] with { Allowance = 0.001m * random.Next(11, 99) },
            _ => parts[index],
        };

        signsSizes = flaw is not (Flaw.NoDirections or Flaw.BlankDirection) && random.Next(5) == 0;
        AddColumns();
        sizeColumn = columns.FindIndex(column => column.Role is "nominal" or "min");
        WriteTable();
        if (flaw == Flaw.FactorInTheResult || random.Next(4) > 0)
            WriteResults();
        Content = random.Next(3) == 0 ? AsWorkbook() : AsText();
    }

    private enum Units
    {
        Unnamed,
        InHeadings,
        Inches,
        FineTolerances,
        InAColumn,
        InCells,
    }

    public byte[] Content { get; }

    public string Flags { get; private set; } = "";

    /// <summary>In mm, or in no unit if the sheet names none.</summary>
    public decimal Min => Middle - Half;

    public decimal Max => Middle + Half;

    private decimal Nominal => parts.Sum(part => part.Slope * (part.Nominal + part.Allowance));

    private decimal Middle => Nominal + parts.Sum(part => part.Slope * (part.Upper + part.Lower) / 2);

    private decimal Half => parts.Sum(part => Math.Abs(part.Slope) * part.Half);

    private bool IsMixed => units is Units.InAColumn or Units.InCells;

    public override string ToString() =>
        $"{Flags}\n" + string.Join('\n', rows.Select(row => string.Join(" | ", row.Select(cell => Text(cell, '.')))));

    private static string Text(object? cell, char mark) => cell switch
    {
        decimal number => number.ToString("0.##########", CultureInfo.InvariantCulture).Replace('.', mark),
        Worked worked => Text(worked.Value, mark),
        FormattableString text => string.Format(
            CultureInfo.InvariantCulture, text.Format, [.. text.GetArguments().Select(argument => Text(argument, mark))]),
        _ => (string?)cell ?? "",
    };

    private static FormattableString Joined(FormattableString text) => text;

    private static FormattableString Deviations(decimal upper, decimal lower) =>
        upper == -lower ? Joined($"±{upper}") : Joined($"+{upper}/-{-lower}");

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    // Round sizes and tolerances, as on drawings, among which chance agreements are most likely.
    private Part RandomPart(int index)
    {
        bool isInch = units == Units.Inches || (IsMixed && random.Next(2) == 0);
        decimal step = isInch ? 0.001m : 0.01m, upper = step * Pick(2, 5, 10, 15, 20);
        decimal nominal = isInch ? 0.125m * random.Next(2, 24) : Pick(1, 0.1m, 0.05m) * random.Next(40, 90);
        int sign = index == 0 ? 1 : index == 1 ? -1 : Pick(1, -1);
        return new(index, nominal, upper, Pick(-upper, -upper, 0, -3 * step), sign, isInch) { Factor = sign };
    }

    private void AddColumns()
    {
        if (random.Next(3) == 0)
            columns.Add((Pick("#", "No.", "Item", "Vector #"), null, part => part.Index + 1m));
        columns.Add((Pick("Name", "Part", "Component", "Деталь", "Bezeichnung"), "name", part => Names[part.Index]));
        AddSizes();
        if (units == Units.InAColumn)
            columns.Add(("Unit", "unit", part => Unless(Flaw.BlankUnit, part, part.Unit)));
        if (!signsSizes && flaw != Flaw.NoDirections)
        {
            var (plus, minus) = Pick<(object, object)>(("+", "-"), (1m, -1m), ("Positive", "Negative"), ("add", "subtract"));
            columns.Insert(
                Pick(columns.Count, columns.FindIndex(column => column.Role == "name") + 1),
                (Pick("Direction", "Dir", "Sign", "+/-", "Richtung"), "direction",
                    part => Unless(Flaw.BlankDirection, part, part.Sign > 0 ? plus : minus)));
        }

        AddExtras();
    }

    private void AddSizes()
    {
        string ofSizes = units switch { Units.InHeadings or Units.FineTolerances => " (mm)", Units.Inches => " [in]", _ => "" };
        string ofTolerances = units == Units.FineTolerances ? " (µm)" : Pick(ofSizes, "");
        decimal fine = units == Units.FineTolerances ? 1000 : 1;
        string nominal = Pick("Nominal", "Size", "Dimension", "Nennmaß", "NOMINAL") + ofSizes;
        int form = random.Next(units is Units.InCells or Units.FineTolerances ? 3 : 5);
        if (form < 3)
            columns.Add((nominal, "nominal", part => Unless(Flaw.BlankSize, part, Size(part))));

        switch (form)
        {
            case 0:
                Add("Tolerance", "tolerance", part => part.Upper == -part.Lower ? fine * part.Upper
                    : Deviations(fine * part.Upper, fine * part.Lower));
                break;
            case 1:
                Add("Upper", "upper", part => fine * part.Upper);
                Add("Lower", "lower", part => fine * part.Lower);
                break;
            case 2:
                Add(Pick("+Tol", "Plus"), "plus", part => fine * part.Upper);
                Add(Pick("-Tol", "Minus"), "minus", part => -fine * part.Lower);
                break;
            case 3:
                columns.Add((nominal, "nominal", part => Unless(
                    Flaw.BlankSize, part, Unless(Flaw.BlankTolerance, part, Whole(part)) ?? Size(part))));
                break;
            default:
                columns.Add(("Min" + ofSizes, "min", part => Unless(Flaw.BlankSize, part, Limit(part, -1))));
                columns.Add(("Max" + ofSizes, "max", part => Unless(Flaw.BlankTolerance, part, Limit(part, 1))));
                break;
        }

        void Add(string heading, string role, Func<Part, object> cell)
        {
            bool staysFilled = role != "tolerance" && random.Next(3) == 0;
            columns.Add((heading + ofTolerances, role,
                part => staysFilled ? cell(part) : Unless(Flaw.BlankTolerance, part, cell(part))));
        }

        FormattableString Whole(Part part) => $"{Size(part)} {Deviations(part.Upper, part.Lower)}";
    }

    private object Size(Part part)
    {
        decimal size = signsSizes ? part.Sign * part.Nominal : part.Nominal;
        return units == Units.InCells && Unless(Flaw.BlankUnit, part, part.Unit) is { } unit ? Joined($"{size} {unit}") : size;
    }

    private decimal Limit(Part part, int side)
    {
        int sign = signsSizes ? part.Sign : 1;
        return sign * (part.Nominal + (sign * side > 0 ? part.Upper : part.Lower));
    }

    private object? Unless(Flaw blank, Part part, object cell) => flaw == blank && part == flawed ? null : cell;

    private void AddExtras()
    {
        decimal squares = parts.Sum(part => part.Scale * part.Scale * part.Half * part.Half);
        (string, Func<Part, object?>)[] extras =
        [
            ("Part no.", part => 104_211m + (37 * part.Index)),
            ("Cost", part => 0.35m + part.Nominal),
            ("Notes", part => part.Index % 2 == 0 ? "per drawing" : null),
            ("Material", part => "steel"),
            ("Signed nominal", part => part.Sign * part.Nominal),
            ("Tol²", part => part.Half * part.Half),
            ("% Contribution", part => Math.Round(100 * part.Scale * part.Scale * part.Half * part.Half / squares, 1)),
        ];
        bool hasNominals = columns.Exists(column => column.Role == "nominal");
        foreach (var (heading, cell) in extras.Where(extra => random.Next(4) == 0 && (hasNominals || extra.Item1[0] != 'S')))
            columns.Add((heading, null, cell));

        if (flaw == Flaw.AllowanceColumn)
        {
            string heading = Pick("Coating", "Wear", "Offset", "Growth (mm)", "");
            columns.Add((heading, null, part => part == flawed ? part.Allowance : Pick<object?>(null, 0m)));
        }

        if (flaw == Flaw.WithdrawnRow)
            columns.Add(("Status", null, part => part == flawed ? Pick("obsolete", "deleted", "not used", "ref only") : null));
    }

    private void WriteTable()
    {
        if (random.Next(3) == 0)
            rows.AddRange([["Gearbox end play"], ["Drawn by", "AB", "Rev", 3m], []]);

        // The user's word takes the place of headings that are unknown, or missing.
        bool mayBeChosen = units is Units.Unnamed or Units.InAColumn or Units.InCells;
        int headings = mayBeChosen ? random.Next(6) : 2;
        if (headings < 2)
        {
            var pairs = columns.Select((column, i) => (Role: column.Role ?? (headings == 0 ? "ignore" : null), Index: i))
                .Where(pair => pair.Role is not null)
                .SkipLast(headings == 0 && flaw is Flaw.AllowanceColumn or Flaw.WithdrawnRow ? 1 : 0);
            Flags = "--columns " + string.Join(',', pairs.Select(pair => $"{pair.Role}={CellRange.ColumnName(pair.Index)}"));
        }

        List<object?> heading =
            [.. columns.Select(column => headings == 1 && column.Role is not null ? "Feld" : column.Heading)];
        if (headings > 0)
            rows.Add(heading);
        rows.AddRange(parts.Where(part => flaw != Flaw.LinkInASecondTable || part != flawed).Select(Row));
        if (flaw == Flaw.LinkInASecondTable)
            rows.AddRange([[], ["Bought parts"], heading, Row(flawed)]);

        List<object?> Row(Part part) => [.. columns.Select(column => column.Cell(part))];
    }

    private void WriteResults()
    {
        // A sheet of limits knows no nominals but their middles.
        decimal centre = columns[sizeColumn].Role == "min" ? Middle : Nominal;
        decimal rss = (decimal)Math.Sqrt((double)parts.Sum(part => part.Slope * part.Slope * part.Half * part.Half));
        int places = Pick(3, 4, 10), first = rows.Count - parts.Count;
        string unit = IsMixed ? " (mm)" : "";
        switch (random.Next(IsMixed ? 2 : 0, 8))
        {
            case 0 or 1:
                List<object?> total =
                    [.. columns.Select(column => column.Role == "name" ? Pick("TOTAL", "Gap", "Result", null) : null)];
                total[sizeColumn] = Figure(columns[sizeColumn].Role == "min" ? Min : centre);
                rows.AddRange(total.Exists(cell => cell is string) && random.Next(2) == 0 ? [total] : [[], total]);
                break;
            case 2:
                rows.AddRange([[], ["Nominal gap" + unit, Figure(centre)], ["Worst case min" + unit, Figure(Min)]]);
                rows.AddRange([["Worst case max" + unit, Figure(Max)], ["RSS tolerance" + unit, Figure(rss)], ["Cpk", 1.33m]]);
                break;
            case 3:
                rows.AddRange([[], ["Method", "Mean" + unit, "Min" + unit, "Max" + unit]]);
                rows.Add(["Worst case", Figure(Middle), Figure(Min), Figure(Max)]);
                rows.Add(["RSS", Figure(Middle), Figure(Middle - rss), Figure(Middle + rss)]);
                break;
            case 4:
                rows.InsertRange(0, [["Clearance" + unit, Figure(centre)], []]);
                break;
            case 5:
                rows[first].AddRange([null, "Min gap" + unit, Figure(Min)]);
                rows[first + 1].AddRange([null, "Max gap" + unit, Figure(Max)]);
                break;
            case 6:
                rows.AddRange([[], [Joined($"Result: {Figure(Min)} .. {Figure(Max)}{(IsMixed ? " mm" : "")}")]]);
                break;
            default:
                rows.AddRange([[], ["Total" + unit, Figure(centre)]]);
                break;
        }

        Worked Figure(decimal value) => new(Math.Round(units == Units.Inches ? value / Inch : value, places));
    }

    private byte[] AsText()
    {
        var (separator, mark) = Pick((',', '.'), (';', ','), (';', '.'), ('\t', '.'));
        int width = rows.Max(row => row.Count);
        var lines = rows.Select(row =>
            string.Join(separator, Enumerable.Range(0, width).Select(i => Text(row.ElementAtOrDefault(i), mark))));
        return Samples.Encode(string.Join(Pick("\n", "\r\n"), lines), Pick("utf-8", "utf-8 BOM", "utf-16 BOM"));
    }

    private byte[] AsWorkbook()
    {
        string letter = CellRange.ColumnName(sizeColumn);
        var xml = new StringBuilder();
        foreach (var row in rows)
        {
            xml.Append("<row>").AppendJoin("", row.Select(cell => cell switch
            {
                null => "<c/>",
                decimal => $"<c><v>{Text(cell, '.')}</v></c>",
                Worked => $"<c><f>ROUND(SUMPRODUCT({letter}1:{letter}20,Signs),4)</f><v>{Text(cell, '.')}</v></c>",
                _ => $"<c t='inlineStr'><is><t>{SecurityElement.Escape(Text(cell, '.'))}</t></is></c>",
            })).Append("</row>");
        }

        return Samples.Xlsx(("Stack", $"<sheetData>{xml}</sheetData>"));
    }

    /// <summary>A size in its own unit. Its factor and its allowance are what the author means, not what the row shows.</summary>
    private sealed record Part(int Index, decimal Nominal, decimal Upper, decimal Lower, int Sign, bool IsInch)
    {
        public decimal Factor { get; init; }

        public decimal Allowance { get; init; }

        public string Unit => IsInch ? "in" : "mm";

        public decimal Scale => IsInch ? Inch : 1;

        public decimal Slope => Factor * Scale;

        public decimal Half => (Upper - Lower) / 2;
    }

    /// <summary>A result, which in a workbook is a formula's.</summary>
    private sealed record Worked(decimal Value);
}
