using System.Text.RegularExpressions;

namespace Nonius.Tables;

/// <summary>Finds a text table's separator by trying each on its first lines.</summary>
internal static partial class Separators
{
    /// <summary>The separator of a table with one column.</summary>
    public const char None = '\n';

    private const int SampleLength = 16_000;

    // A tie goes to the first, since a comma also occurs in numbers and prose.
    private const string Candidates = "\t;|,";

    /// <summary>The whole lines at the start of a text.</summary>
    public static string Sample(ReadOnlySpan<char> text)
    {
        var start = text[..Math.Min(text.Length, SampleLength)];
        return start[..(start.Length < text.Length && start.LastIndexOf('\n') is > 0 and var end ? end : ^0)].ToString();
    }

    public static char Detect(TableFile file, string sample)
    {
        if (IsOneColumnWithDecimalCommas(sample))
            return None;

        return Candidates.Where(sample.Contains).DefaultIfEmpty(',').MaxBy(separator => Score(file, sample, separator));
    }

    // What a German spreadsheet saves for one column: a heading such as "Maß" or "Розмір, мм", then 10,02 and so on.
    private static bool IsOneColumnWithDecimalCommas(string sample)
    {
        string[] lines = sample.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        int first = Array.FindIndex(lines, line => CommaNumber().IsMatch(line));
        if (first < 0 || lines[first..].Any(line => !CommaNumber().IsMatch(line) && line.AsSpan().ContainsAny(Candidates)))
            return false;

        // With no heading, 10,02 is one number, since no whole number is written 02.
        if (first == 0)
            return lines.Any(line => line.Split(',') is [_, ['0', _, ..]]);

        string heading = lines[first - 1];
        return !heading.AsSpan().ContainsAny(Candidates)
            || (heading.Split(", ") is [var name, var unit] && !name.Contains(',')
                && Heading.Parse($"[{unit}]").Unit is not null);
    }

    // The right separator sets numbers free in most rows, under a row of as many headings.
    private static (double Numeric, int Split) Score(TableFile file, string sample, char separator)
    {
        var store = new CsvReader(file, sample.ToCharArray(), separator, isTrial: true).Read();
        int numeric = 0, split = 0, widestText = 0;
        bool isHeaded = false;
        for (int row = 0; row < store.RowCount; row++)
        {
            var cells = store.Cells(row);
            int width = cells[^1].Column + 1;
            bool hasNumber = false, hasLeftovers = false;
            foreach (var cell in cells)
            {
                hasNumber |= CellText.IsNumeric(store.Text(cell));
                hasLeftovers |= store.Text(cell) is [.., ',' or ';']
                    || (separator == ',' && IsCutFromSemicolons(store.Text(cell)));
            }

            if (width < 2 || hasLeftovers)
                continue;

            split++;
            if (hasNumber && !CellText.StartsComment(store.Text(cells[0])))
                (numeric, isHeaded) = (numeric + 1, isHeaded || width <= widestText);
            else
                widestText = Math.Max(widestText, width);
        }

        return (numeric * (isHeaded ? 1.5 : 1) * (separator == ',' ? 0.9 : 1), split);
    }

    // What a decimal comma leaves of "shim;0,5;0,02": a piece that starts with a semicolon, or has one between numbers.
    private static bool IsCutFromSemicolons(ReadOnlySpan<char> cell) =>
        cell.IndexOf(';') is >= 0 and var at && !cell[..at].ContainsAnyExceptInRange('0', '9');

    [GeneratedRegex(@"^[-+−]?[0-9]+(,[0-9]+)?([eE][-+]?[0-9]+)?( ?[\p{L}°%]{1,4})?$")]
    private static partial Regex CommaNumber();
}
