using System.CommandLine;
using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Tables;

namespace Nonius.Cli;

/// <summary>Makes and reads flags. Values stay text until a command reads them, so that a refusal can point into one.</summary>
internal static class Flag
{
    public static Option<string> Optional(string name, string placeholder, string help) =>
        new(name) { HelpName = placeholder, Description = help };

    public static Option<string> Required(string name, string placeholder, string help) =>
        new(name) { HelpName = placeholder, Description = help, Required = true };

    public static Option<bool> Switch(string name, string help) => new(name) { Description = help };

    /// <summary>A flag that is given once for each of its values.</summary>
    public static Option<string[]> Repeated(string name, string placeholder, string help) =>
        new(name) { HelpName = placeholder, Description = help };

    /// <summary>A flag that takes all the words up to the next one.</summary>
    public static Option<string[]> List(string name, string placeholder, string help) =>
        new(name) { HelpName = placeholder, Description = help, AllowMultipleArgumentsPerToken = true };

    public static Option<string> Sheet() => Optional("--sheet", "NAME", "The sheet of a workbook.");

    /// <summary>Read it with <c>ColumnChoices.Parse</c>.</summary>
    /// <param name="example">Pairs that suit the command's table.</param>
    public static Option<string> Columns(string example = "name=B,nominal=D,ignore=J") =>
        Optional("--columns", "ROLE=COLUMN,...", $"What the columns hold, by letter, number or heading: {example}.");

    /// <summary>A flag's text, with the flag as its place; null if it was not given.</summary>
    public static Excerpt? Text(this ParseResult parsed, Option<string> flag) =>
        parsed.GetValue(flag) is { } text ? Excerpt.Of(text, flag.Name) : null;

    /// <summary>What the flags say about a table. The command itself refuses a unit that it cannot use.</summary>
    public static TableOptions Table(
        this ParseResult parsed, Option<string> sheet, Option<string> columns, Option<string>? unit = null)
    {
        var named = unit is not null && parsed.GetValue(unit) is { } text ? Heading.UnitNamed(text) : null;
        return new(parsed.Text(sheet), ColumnChoices.Parse(parsed.Text(columns)), named)
        {
            Flag = columns.Name,
            SheetFlag = sheet.Name,
        };
    }

    /// <summary>Likewise for a command's second file, whose columns are those of the first unless it has its own.</summary>
    public static TableOptions SecondTable(
        this ParseResult parsed, TableOptions first, Option<string> sheet, Option<string> columns)
    {
        var own = parsed.Table(sheet, columns);
        return own with { Columns = own.Columns.IsEmpty ? first.Columns : own.Columns, Unit = first.Unit };
    }

    public static List<Excerpt> Texts(this ParseResult parsed, Option<string[]> flag) =>
        [.. (parsed.GetValue(flag) ?? []).Select(text => Excerpt.Of(text, flag.Name))];

    /// <summary>The word typed in any case, as it is spelt among the choices.</summary>
    public static string OneOf(this Excerpt text, params IReadOnlyCollection<string> choices) =>
        choices.FirstOrDefault(choice => choice.Equals(text.Text, StringComparison.OrdinalIgnoreCase))
            ?? throw text.Refuse($"Unknown choice {Wording.Quote(text.Text)}.", Wording.Suggest(text.Text, choices));

    /// <summary>Limits that are more than a lone number, which could be meant as either end.</summary>
    public static DrawnLimits Range(this Excerpt text) =>
        DrawnLimits.Parse(text) is var range && range is not { Value: ExactValue, HasMin: true, HasMax: true }
            ? range
            : throw text.Refuse("Expected a range, but found one number.", "Write it like \"0.01 .. 0.06\" or \"20 ±0.05\".");
}
