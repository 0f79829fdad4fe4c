using System.Text.Json.Nodes;
using Nonius.Analysis;
using Nonius.Numerics;
using Nonius.Reports.Documents;
using Nonius.Stacks;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Analysis;

/// <summary>How a spreadsheet was understood: its sheet, its columns, its links and the rows left out.</summary>
internal static class StackSection
{
    private const int LinksAtAGlance = 30;

    /// <summary>An analysis's outcome, with the section before its inputs.</summary>
    public static Outcome AddTo(Outcome outcome, StackReading stack, StudyAnalysis analysis) => outcome with
    {
        Draft = () =>
        {
            var report = outcome.Draft();
            List<Section> sections = [.. report.Sections];
            sections.Insert(sections.FindLastIndex(section => section.Heading == "Inputs"), Of(stack, analysis));
            return report with { Sections = sections };
        },
        Fields = () =>
        {
            var json = outcome.Fields();
            json["table"] = Json(stack);
            return json;
        },
    };

    private static JsonObject Json(StackReading stack) => new()
    {
        ["sheet"] = stack.Layout.Sheet.Name is "" ? null : stack.Layout.Sheet.Name,
        ["links"] = List(stack.Links, link =>
            new JsonObject { ["row"] = link.Row, ["input"] = link.Input.Name.Text, ["sensitivity"] = Number(link.Factor) }),
        ["leftOut"] = List(stack.LeftOut, row =>
            new JsonObject { ["row"] = row.Number, ["text"] = row.Text, ["reason"] = row.Reason }),
    };

    private static Section Of(StackReading stack, StudyAnalysis analysis)
    {
        var layout = stack.Layout;
        var roles = layout.Roles.OrderBy(role => role.Value.Index);
        (string Label, string Text)[] facts =
        [
            ("Sheet", layout.Sheet.Name),
            ("Columns", string.Join(", ", roles.Select(role => $"{role.Value.Label} {Word(role.Key)}"))),
            ("Not read", string.Join(", ", layout.Unread.Select(column => column.Label))),
        ];
        List<Block> blocks =
        [
            new Facts([.. facts.Where(fact => fact.Text != "").Select(fact => (fact.Label, new Cell(fact.Text)))]),
            new Table(
                [Column.OfFigures("Row"), new("Link"), Column.OfFigures("Direction"), new("Size")],
                [
                    .. stack.Links.Zip(analysis.Study.Inputs, (link, input) => (Cell[])
                    [
                        Row(link.Row),
                        input.Name,
                        new((link.Factor > 0 ? "+" : "") + Decimals.Text(link.Factor), link.Factor),
                        $"{AnalysisReport.AsDrawn(input)} {Figures.Symbol(input.Size.Unit)}".Trim(),
                    ]),
                ]) { RowsAtAGlance = LinksAtAGlance },
        ];
        if (stack.LeftOut.Count > 0)
        {
            blocks.Add(new Table(
                [Column.OfFigures("Row"), new("Holds"), new("Why")],
                [.. stack.LeftOut.Select(row => (Cell[])[Row(row.Number), row.Text, row.Reason])])
            { Caption = "Left out" });
        }

        return new Section("Table as read", blocks);

        static Cell Row(int number) => new(Decimals.Text(number), number);
    }

    private static string Word(Role role) => role switch
    {
        Role.SubtractedSize => "as size to subtract",
        Role.ToleranceUnit => "as the tolerance's unit",
        Role.ToleranceSign => "as the tolerance's sign",
        Role.Shift => "as the shift of the mean",
        Role.Material => "as material, for inspection",
        _ => $"as {role.ToString().ToLowerInvariant()}",
    };
}
