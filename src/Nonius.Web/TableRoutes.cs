using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Editing;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Reports.Json;
using Nonius.Studies.Definitions;

namespace Nonius.Web;

/// <summary>The table view: a study's text as rows, and the text after an edit to them.</summary>
internal static class TableRoutes
{
    public static void Map(Routes routes)
    {
        routes.Post("/api/table", request => Rows(request.Editor(request.Text("text"), request.Optional("chain"))), Lane.Editing);
        routes.Post("/api/table/edit", Edit, Lane.Editing);
    }

    private static JsonObject Edit(Request request)
    {
        string action = request.Text("action");
        string? chain = request.Optional("chain");
        var editor = request.Editor(action == "replace" ? "" : request.Text("text"), chain);
        var units = new ImpliedUnits(editor);
        List<PastedLink> pasted = [];
        string? moved = null;
        switch (action)
        {
            case "set":
                editor.Set(request.Text("section"), request.Text("row"), request.Text("key"), request.Optional("value"));
                break;
            case "rename":
                editor.Rename(request.Text("section"), request.Text("row"), request.Text("value"));
                chain = chain == request.Text("row") ? request.Text("value") : chain;
                break;
            case "direct":
                editor.Direct(
                    request.Text("row"), request.Whole("sign"), request.Body["factor"] is null ? 1 : request.Number("factor"));
                break;
            case "add":
                editor.Add(request.Text("row"), request.Text("value"), request.Whole("sign"));
                break;
            case "remove":
                editor.Remove(request.Text("row"));
                break;
            case "paste" or "replace":
                pasted = PastedRows.AddTo(editor, request.Text("value"));
                break;
            case "slide":
                moved = ToleranceSlider.Move(editor, request.Text("row"), request.Whole("step"));
                break;
            default:
                throw new InputException($"There is no edit {Wording.Quote(action)}.");
        }

        units.Keep();
        string text = request.WithOwnLineEnds(moved ?? editor.Yaml.Text);
        var answer = Rows(request.Editor(text, chain));
        answer["text"] = text;
        answer["notes"] = JsonText.List(editor.Notes, Routes.Json);
        answer["pasted"] = JsonText.List(pasted, link => new JsonObject { ["name"] = link.Name, ["factor"] = link.Factor });
        return answer;
    }

    private static JsonObject Rows(StudyEditor editor)
    {
        var (rows, chain) = (new StudyRows(editor), editor.Chain);
        return new JsonObject
        {
            ["unit"] = editor.Yaml.TextAt("unit"),
            ["chain"] = chain?.Result,
            ["chains"] = JsonText.List(editor.Chains(), one => one.Result),
            ["distributions"] = JsonText.List(Scatter.Shapes, shape => shape),
            ["inputs"] = JsonText.List(rows.Inputs, Link),
            ["results"] = JsonText.List(rows.Results, Result),
            ["isSound"] = rows.IsSound,
        };

        JsonObject Link(StudyRow row)
        {
            var (json, input) = (Row(row), rows.Understood.GetValueOrDefault(row.Name));
            json["understood"] = input is null ? null : Understood(input.Size);
            json["step"] = input is null ? null : ToleranceSlider.StepOf(input);
            json["factor"] = chain?.Factors.GetValueOrDefault(row.Name);
            json["distribution"] = input?.Definition.Scatter.Shape;
            json["isFixed"] = input?.Definition.Process.IsFixed;
            json["bareUnit"] = input is { Definition.Value.Unit: null } ? (input.Degree ?? input.Size.Unit).Symbol : null;
            return json;
        }

        JsonObject Result(StudyRow row)
        {
            var json = Row(row);
            var result = rows.Study?.Results.FirstOrDefault(one => one.Name == row.Name);
            json["bareUnit"] = result is { Definition.Limits.Value.Unit: null } ? result.Unit.Symbol : null;
            return json;
        }
    }

    private static JsonObject Row(StudyRow row) => new()
    {
        ["name"] = row.Name,
        ["cells"] = JsonText.Map(row.Cells, cell => cell.Key, cell => cell.Value),
        ["problems"] = JsonText.List(row.Problems, one => new JsonObject
        {
            ["key"] = one.Key,
            ["message"] = one.Problem.Message,
            ["hint"] = one.Problem.Hint,
        }),
    };

    private static string Understood(Size size) =>
        (size.Min == size.Max ? $"exactly {Decimals.Text(size.Min)}" : $"{Decimals.Text(size.Min)} to {Decimals.Text(size.Max)}")
        + (size.Unit.IsOne ? "" : $" {size.Unit.Symbol}");
}
