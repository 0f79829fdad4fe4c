using Nonius.Analysis;
using Nonius.Diagnostics;
using Nonius.Formulas;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Reports.Analysis;
using Nonius.Reports.Html;
using Nonius.Reports.Json;
using Nonius.Reports.Terminal;
using Nonius.Studies;
using Nonius.Tapes;

namespace Nonius.Tests.Fuzzing;

public partial class FuzzTests
{
    [Fact]
    public void Values() => new Fuzzer(cases: 1000, share: 0.07).Run(random => random.Mutate(random.Value()), text =>
    {
        var size = ValueParser.Parse(Excerpt.Of(text)).ToSize(Unit.Millimetre);
        Assert.True(double.IsFinite(size.Min) && double.IsFinite(size.Max) && size.Min <= size.Max, $"Read as {size}.");
    });

    [Fact]
    public void Units() => new Fuzzer(cases: 1000, share: 0.04).Run(random => random.Mutate(random.Unit()), text =>
    {
        var unit = UnitParser.Parse(Excerpt.Of(text));
        Assert.True(double.IsNormal(unit.Scale), $"Read as {unit.Description} of scale {unit.Scale}.");
    });

    [Fact]
    public void Limits() => new Fuzzer(cases: 1000, share: 0.04).Run(random => random.Mutate(random.Limits()), text =>
    {
        var drawn = DrawnLimits.Parse(Excerpt.Of(text));
        var limits = drawn.In(drawn.Value.Unit ?? Unit.Millimetre);
        Assert.True((limits.Min ?? double.MinValue) <= (limits.Max ?? double.MaxValue), $"Read as {limits}.");
    });

    [Fact]
    public void Fits() => new Fuzzer(cases: 1000, share: 0.03).Run(random => random.Mutate(random.Fit()), text =>
    {
        var fit = Fit.Parse(text);
        Assert.All(new[] { fit.Hole, fit.Shaft }.OfType<ToleranceZone>(), zone => Assert.True(zone.Min < zone.Max));
    });

    [Fact]
    public void Formulas()
    {
        Dictionary<string, Operand> names = new()
        {
            ["a"] = new(Term.Variable(0), Unit.One),
            ["b"] = new(Term.Variable(1), Unit.Degree),
            ["c"] = new(Term.Variable(2), Unit.Millimetre),
        };
        new Fuzzer(cases: 1000, share: 0.07).Run(random => random.Mutate(random.Formula()), text =>
        {
            var formula = FormulaParser.Parse(Excerpt.Of(text), names.ContainsKey);
            var value = new FormulaCompiler(formula, new FormulaScope(names, Unit.Millimetre, [])).Compile();
            Assert.True(double.IsNormal(value.Unit.Scale), $"It gives {value.Unit.Description}.");
        });
    }

    [Fact]
    public void StudyText()
    {
        string[] examples = [.. Scratch.ExampleStudies.Select(File.ReadAllText)];
        new Fuzzer(cases: 500, share: 0.15).Run(
            random => random.Mutate(random.OneIn(2) ? random.Study() : random.Pick<string>(examples)), text => Study.Parse(text));
    }

    [Fact]
    public void StudiesToReports() => new Fuzzer(cases: 60, share: 0.3).Run(Grammar.Study, text => Report(Study.Parse(text)));

    private static void Report(Study study)
    {
        var outcome = AnalysisReport.OutcomeOf(StudyAnalysis.Of(study, study.Settings with { Trials = 200, Threads = 1 }));
        var report = outcome.Report();
        Assert.DoesNotContain('\u001B', TerminalRenderer.Render(report, new TerminalStyle(80, Colour: false)));
        Assert.DoesNotContain("<b>&", HtmlRenderer.Render(report), StringComparison.Ordinal);
        Assert.NotNull(System.Text.Json.Nodes.JsonNode.Parse(JsonText.Write(outcome.Json())));
    }
}
