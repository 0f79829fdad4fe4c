using Nonius.Diagnostics;
using Nonius.Editing;

namespace Nonius.Tests.Editing;

public class StudyEditorTests
{
    private const string Shaft = """
        # A bearing seat
        unit: mm
        inputs:
          housing: 40 +0.16 # bored
          # bought in
          bearing:
            value: 39 -0.12
            cp: 1.33
          ring: {value: 0.8 ±0.02, description: "a, b"}
        results:
          play:
            formula: housing - bearing - ring # axial
            limits: 0 .. 0.6

        """;

    private static string Edited(string text, Action<StudyEditor> edit)
    {
        var editor = new StudyEditor("a.yaml", text);
        edit(editor);
        return editor.Yaml.Text;
    }

    private static string With(params string[] pairs) =>
        pairs.Chunk(2).Aggregate(Shaft, (text, pair) => text.Replace(pair[0], pair[1], StringComparison.Ordinal));

    [Theory]
    [InlineData("housing", "value", "40 H7", "40 +0.16", "40 H7")]
    [InlineData("housing", "fixed", "true", "40 +0.16", "{value: 40 +0.16, fixed: true}")]
    [InlineData("bearing", "fixed", "true", "1.33\n", "1.33\n    fixed: true\n")]
    [InlineData("bearing", "cp", null, "    cp: 1.33\n", "")]
    [InlineData("ring", "value", "0,8 ±0,1", "0.8 ±0.02", "\"0,8 ±0,1\"")]
    [InlineData("ring", "distribution", "uniform", "b\"}", "b\", distribution: uniform}")]
    [InlineData("ring", "description", null, ", description: \"a, b\"", "")]
    public void A_cell_changes_only_its_own_text(string row, string key, string? value, string before, string after) =>
        Assert.Equal(With(before, after), Edited(Shaft, editor => editor.Set("inputs", row, key, value)));

    [Theory]
    [InlineData("")]
    [InlineData("a: b # c")]
    [InlineData("*x")]
    [InlineData("{[\"'\\")]
    [InlineData("1\nresults: 2")]
    public void Whatever_is_typed_stays_in_its_cell(string typed)
    {
        foreach (string name in (string[])["housing", "bearing", "ring"])
        {
            var editor = new StudyEditor("a.yaml", Shaft);
            editor.Set("inputs", name, "value", typed);
            var rows = new StudyRows(editor);
            var row = Assert.Single(rows.Inputs, one => one.Problems.Count > 0);
            Assert.Equal((name, typed.Replace('\n', ' '), "value"), (row.Name, row.Cells["value"], row.Problems[0].Key));
            Assert.Equal(2, rows.Understood.Count);
        }
    }

    [Fact]
    public void A_new_link_joins_the_chain() => Assert.Equal(
        With("b\"}\n", "b\"}\n  end cap: 40 H7\n", "- ring #", "- ring - [end cap] #"),
        Edited(Shaft, editor => editor.Add("end cap", "40 H7", -1)));

    [Fact]
    public void An_empty_text_becomes_a_study() =>
        Assert.Equal("inputs:\n  bore: 40 H7\nresults:\n  gap: bore\n", Edited("", editor => editor.Add("bore", "40 H7", 1)));

    [Fact]
    public void A_removed_link_leaves_the_chain() => Assert.Equal(
        With("  housing: 40 +0.16 # bored\n", "", "housing - bearing", "-bearing"),
        Edited(Shaft, editor => editor.Remove("housing")));

    [Fact]
    public void Every_link_can_go_and_another_come() => Assert.Equal(
        "# A bearing seat\nunit: mm\ninputs:\n  a: 1 ±0.1\nresults:\n  play:\n    formula: a # axial\n    limits: 0 .. 0.6\n",
        Edited(Shaft, editor =>
        {
            Array.ForEach(["ring", "bearing", "housing"], editor.Remove);
            editor.Add("a", "1 ±0.1", 1);
        }));

    [Theory]
    [InlineData("  # one\n# two\n  b: 2\n", "")]
    [InlineData("  # for all below\n\n  # one\n  b: 2\n", "  # for all below\n\n")]
    [InlineData("    # of a\n  b:\n    value: 2\n    # of b\n  # of c\n", "    # of a\n  # of c\n")]
    public void A_removed_link_takes_its_own_comments(string lines, string left) => Assert.Equal(
        $"inputs:\n  a: 1\n{left}  c: 3\nresults:\n  r: a + c\n",
        Edited($"inputs:\n  a: 1\n{lines}  c: 3\nresults:\n  r: a + b + c\n", editor => editor.Remove("b")));

    [Theory]
    [InlineData("inputs", "housing", "value", "40 +0.16")]
    [InlineData("inputs", "bearing", "value", "39 -0.12")]
    [InlineData("inputs", "ring", "value", "0.8 ±0.02")]
    [InlineData("results", "play", "formula", "housing - bearing - ring")]
    public void An_emptied_cell_takes_a_value_again(string section, string row, string key, string value)
    {
        string emptied = Edited(Shaft, editor => editor.Set(section, row, key, ""));
        Assert.Equal(Shaft, Edited(emptied, editor => editor.Set(section, row, key, value)));
    }

    [Theory]
    [InlineData("''")]
    [InlineData("~")]
    [InlineData("null")]
    public void A_blank_is_replaced_however_it_is_spelt(string blank) => Assert.Equal(
        Shaft, Edited(With("40 +0.16", blank), editor => editor.Set("inputs", "housing", "value", "40 +0.16")));

    [Fact]
    public void A_direction_keeps_its_factor() => Assert.EndsWith(
        "r: -0.5 * a + b}",
        Edited("inputs: {a: 1, b: 2}\nresults: {r: 0.5*a + b}", editor => editor.Direct("a", -1)),
        StringComparison.Ordinal);

    [Fact]
    public void A_new_name_is_followed_in_formulas_and_correlations() => Assert.Equal(
        "inputs: {x y: 1 ±0.1, aa: 2 ±0.1}\ncorrelations:\n  - [x y, aa, 0.5]\nresults:\n  r: max([x y], aa) * ([x y]) # a\n",
        Edited(
            "inputs: {a: 1 ±0.1, aa: 2 ±0.1}\ncorrelations:\n  - [a, aa, 0.5]\nresults:\n  r: max(a, aa) * (a) # a\n",
            editor => editor.Rename("inputs", "a", "x y")));

    [Fact]
    public void What_would_change_something_else_is_refused()
    {
        const string Text = "inputs:\n  a: &same 1 ±0.1\n  b: *same\nresults:\n  r: pi * a * b\n";
        Assert.Throws<InputException>(() => Edited(Text, editor => editor.Set("inputs", "a", "value", "2")));
        Assert.Throws<InputException>(() => Edited(Text, editor => editor.Rename("inputs", "a", "pi")));
        Assert.Throws<InputException>(() => Edited(Text, editor => editor.Rename("inputs", "a", "r")));
        Assert.Throws<InputException>(() => Edited(Text, editor => editor.Remove("b")));
        Assert.Contains("b: 2\n", Edited(Text, editor => editor.Set("inputs", "b", "value", "2")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("40 +0.16", -10, "40 +0.1/0")]
    [InlineData("40 ±0.1", -9, "40 ±0.0625")]
    [InlineData("40 g6", -14, "40 -0.009/-0.049")]
    [InlineData("40 H7", -16, "40 H7")]
    [InlineData("40 +0.3/-0.1", 0, "40 +0.75/-0.25")]
    public void The_slider_gives_a_preferred_tolerance(string size, int step, string moved) => Assert.Equal(
        With("40 +0.16", moved), ToleranceSlider.Move(new StudyEditor("a.yaml", With("40 +0.16", size)), "housing", step));

    [Theory]
    [InlineData("Name\tNominal\tTol\tDir\r\ncap\t12,5\t0,05\t-\r\nring\t3\t0,1\t+\r\n")]
    [InlineData("cap\t12,5\t0,05\t-\nring\t3\t0,1\t+")]
    [InlineData("cap\t12,5\t0,05\t-0,05\t-1\nring\t3\t0,1\t-0,1\t1")]
    [InlineData("cap\t-\t12.5 ±0.05\nring\t+\t3 ±0.1")]
    [InlineData("-\tcap\t12.5\t0.05\n+\tring\t3\t0.1")]
    [InlineData("−\tcap\t12.5\t0.05\tmm\n+\tring\t3\t0.1\tmm")]
    [InlineData("cap\t12.5 ±0.05\t-1\nring\t3 ±0.1\t1")]
    public void Pasted_rows_join_the_chain(string rows) => Assert.Equal(
        With("b\"}\n", "b\"}\n  cap: 12.5 ±0.05\n  ring_2: 3 ±0.1\n", "- ring #", "- ring - cap + ring_2 #"),
        Edited(Shaft, editor => PastedRows.AddTo(editor, rows)));

    [Fact]
    public void Pasted_rows_keep_their_unit_and_none_vanishes()
    {
        var editor = new StudyEditor("a.yaml", Shaft);
        PastedRows.AddTo(editor, "stray\t7\t0.1\nName\tNominal (in)\tTol\ncap\t1\t0.01\npin\t2\t0.01\nTotal\t3\t0.02\n");
        var cap = editor.Compile().Inputs[3].Size;
        Assert.Equal((1.01, "in"), (cap.Max, cap.Unit.Symbol));
        Assert.Contains(editor.Notes, note => note.Message.StartsWith("Row 1 was left out", StringComparison.Ordinal));
        Assert.Contains(editor.Notes, note => note.Message.StartsWith("Row 5 was left out", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("cap\t1\t0.01\tin\npin\t2\t0.1\tmm", "cap + pin", "0.99 1.01 in normal", "1.9 2.1 mm normal")]
    [InlineData("cap\tin\t1\t0.01\npin\tin\t2\t0.1", "cap + pin", "0.99 1.01 in normal", "1.9 2.1 in normal")]
    [InlineData("cap\t12 h11\t-1", "- cap", "11.89 12 mm normal")]
    [InlineData("cap\t12 h11\t1\npin\t5 ±0.1\t1", "cap + pin", "11.89 12 mm normal", "4.9 5.1 mm normal")]
    [InlineData("cap\t9\t0.1\tRectangular\npin\t5\t0.1\tgauss", "cap + pin", "8.9 9.1 mm uniform", "4.9 5.1 mm normal")]
    [InlineData("left\t9\t0.1\tflat washer\nm\t5\t0.1\tpin", "left + m", "8.9 9.1 mm normal", "4.9 5.1 mm normal")]
    public void Columns_without_headings_are_told_by_their_content(string rows, string sum, params string[] links)
    {
        var editor = new StudyEditor("a.yaml", Shaft);
        PastedRows.AddTo(editor, rows);
        Assert.EndsWith(sum, editor.FormulaOf("play"), StringComparison.Ordinal);
        Assert.Equal(links, editor.Compile().Inputs.Skip(3).Select(link => FormattableString.Invariant(
            $"{link.Size.Min} {link.Size.Max} {link.Size.Unit.Symbol} {link.Definition.Scatter.Shape}")));
        Assert.Contains(editor.Notes, note => note.Kind == DoubtKind.Layout);
    }

    [Fact]
    public void A_lone_column_is_the_sizes()
    {
        var editor = new StudyEditor("a.yaml", Shaft);
        PastedRows.AddTo(editor, "40 H7\n20,5 ±0,1\n");
        Assert.Equal([40.025, 20.6], editor.Compile().Inputs.Skip(3).Select(input => input.Size.Max));
    }

    [Fact]
    public void Pasted_limits_serve_a_new_chain()
    {
        var editor = new StudyEditor("a.yaml", "");
        PastedRows.AddTo(editor, "Name\tMin (mm)\tMax (mm)\tDir\na\t9.9\t10.1\t+\nb\t8.9\t9.1\t-\nRequirement\t0.7\t1.3\n");
        var limits = editor.Compile().Results[0].Limits!;
        Assert.Equal<double?>([0.7, 1.3], [limits.Min, limits.Max]);
    }

    [Theory]
    [InlineData("a\t9.9\t10.1\nb\t4.9\t5.1")]
    [InlineData("a\t10\t0.1\t-1\nb\t20\t0.2\t-1")]
    [InlineData("a\t10\t0.1\t1\nb\t20\t0.2\t1")]
    [InlineData("a\t10\t-1\nb\t20\t-1")]
    [InlineData("a\t12 h11\t0.5\nb\t20 h11\t2")]
    [InlineData("a\t10\t0.1\tN\nb\t20\t0.2\tN")]
    [InlineData("a\t10\t0.1\tuniform\nb\t20\t0.2\tweibull")]
    [InlineData("a\t10\tmm\t20\tum\nb\t200\tmm\t30\tum")]
    [InlineData("-\tcap\t1\t0.01\n+\tpin\t20\t0.1\nTotal\t\t19\t0.11")]
    [InlineData("minus\tcap\t1\t0.01\nplus\tpin\t20\t0.1")]
    [InlineData("only words")]
    [InlineData("\t\n")]
    public void Columns_that_are_not_clear_are_refused(string rows) =>
        Assert.Throws<InputException>(() => Edited(Shaft, editor => PastedRows.AddTo(editor, rows)));
}
