using Nonius.Editing;

namespace Nonius.Tests.Editing;

public class ImpliedUnitsTests
{
    private const string Chain = "results:\n  gap: {formula: a - b, limits: 0 .. 0.5}\n";

    private static readonly string[] Sizes = ["", "oops", "3 ±0.1 mm", "1 ±0.01 in", "20 H7", "900 ±5 um", "0.02 m"];

    [Theory]
    [InlineData("unit: mm\ninputs:\n  a: 5 ±0.1\n  b: 4 ±0.1\n", 0.5)]
    [InlineData("inputs:\n  a: 5 ±0.1 mm\n  b: 4 ±0.1 mm\n", 0.5)]
    [InlineData("inputs:\n  a: 5 H7\n  b: 4 h7\n", 0.5)]
    [InlineData("unit: in\ninputs:\n  a: 5 ±0.1\n  b: 4 ±0.1\n", 12.7)]
    [InlineData("unit: mm\ninputs:\n  a: 5 ±0.1 in\n  b: 4 ±0.1\n", 12.7)]
    public void NoRunOfEdits_ChangesWhatTheLimitsMean(string inputs, double millimetres)
    {
        var random = new Random(7);
        for (int run = 0; run < 40; run++)
        {
            string text = inputs + Chain;
            for (int edit = 0; edit < 4; edit++)
                text = Edited(text, editor => EditAtRandom(editor, random, $"link_{edit}"));

            text = Edited(text, editor => editor.Add("last", "2 ±0.1 cm", 1));
            foreach (var row in new StudyRows(new("a.yaml", text)).Inputs.Where(row => row.Cells["value"] is "" or "oops"))
                text = Edited(text, editor => editor.Set("inputs", row.Name, "value", "1 ±0.01 in"));

            var gap = new StudyEditor("a.yaml", text).Compile().Results[0];
            Assert.True(Math.Abs((gap.Limits!.High * gap.Unit.Scale * 1000) - millimetres) < 1e-9, text);
        }
    }

    [Fact]
    public void ABareDeviation_KeepsItsUnit()
    {
        string text = Edited(
            "unit: mm\ninputs:\n  a: {value: 25, sd: 0.01}\nresults:\n  y: a\n",
            editor => editor.Set("inputs", "a", "value", "1 in"));
        var input = new StudyEditor("a.yaml", text).Compile().Inputs[0];
        Assert.Equal((25.4, 0.01, "mm"), (input.Size.Nominal, input.Sd, input.Size.Unit.Symbol));
    }

    [Theory]
    [InlineData("inputs", "b", "value", "1 in")]
    [InlineData("inputs", "a", "value", "oops")]
    [InlineData("results", "gap", "formula", "a / b")]
    [InlineData("results", "gap", "formula", "a * b")]
    [InlineData("results", "gap", "limits", "0 .. 0.02 in")]
    public void NoUnitIsWritten_WhereNoneIsNeeded(string section, string row, string key, string value) => Assert.DoesNotContain(
        ", unit:",
        Edited("unit: mm\ninputs:\n  a: 5 ±0.1\n  b: 4 ±0.1\n" + Chain, editor => editor.Set(section, row, key, value)),
        StringComparison.Ordinal);

    private static void EditAtRandom(StudyEditor editor, Random random, string freeName)
    {
        var links = editor.Yaml.Entries("inputs");
        string size = Sizes[random.Next(Sizes.Length)];
        if (links.Count == 0 || random.Next(4) == 0)
            editor.Add(freeName, size, 1);
        else if (random.Next(3) == 0)
            editor.Remove(links[0].Key.Text);
        else
            editor.Set("inputs", links[random.Next(links.Count)].Key.Text, "value", size);
    }

    private static string Edited(string text, Action<StudyEditor> edit)
    {
        var editor = new StudyEditor("a.yaml", text);
        var units = new ImpliedUnits(editor);
        edit(editor);
        units.Keep();
        return editor.Yaml.Text;
    }
}
