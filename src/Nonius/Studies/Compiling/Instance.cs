using Nonius.Diagnostics;
using Nonius.Formulas;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Studies.Definitions;
using Nonius.Tapes;

namespace Nonius.Studies.Compiling;

/// <summary>A call of a model: the name of this copy of its assembly, and what is given for its inputs.</summary>
internal sealed record Binding(
    string Model, string Copy, bool IsNewCopy, Place Place, Dictionary<string, (Operand Value, Place Place)> Arguments);

/// <summary>Compiles one definition into the expansion: the study itself, or a model for one <paramref name="call"/>.</summary>
internal sealed class Instance(StudyDefinition definition, Expansion expansion, Binding? call)
{
    private readonly Scope scope = new(definition, expansion, call?.Copy);
    private readonly ProblemList problems = expansion.Problems;
    private readonly bool classHasUnit = definition.NamesALength;
    private readonly Dictionary<string, Input> inputs = [];
    private readonly Dictionary<string, Result> results = [];
    private List<ResultDefinition> pending = [];

    /// <summary>For each name that was left out, the missing inputs that it needs.</summary>
    public Dictionary<string, List<string>> LeftOut { get; private set; } = [];

    /// <summary>The results, as written. Those that are refused or left out are not among them.</summary>
    public List<Result> Compile()
    {
        int firstCheck = expansion.Checks.Count;
        expansion.Warnings.AddRange(definition.Warnings);
        DeclareInputs();
        var open = definition.OpenInputs.Where(input => !scope.Operands.ContainsKey(input.Name.Text)).ToList();
        List<ResultDefinition> all =
        [
            .. definition.Results,
            .. open.Where(input => input.Default is not null)
                .Select(input => new ResultDefinition(input.Name, input.Default!, input.Unit, null, input.Description)
                {
                    IsHidden = input.Default!.Root is Name,
                }),
        ];
        var mechanism = new Mechanism(definition, expansion, scope, isCalled: call is not null);
        var dependents = Dependents.In(definition, all, mechanism.Travels);
        LeftOut = dependents.Lacking(Missing(open, mechanism.Travels));
        pending = ResultOrder.Of(all, problems).FindAll(result => !LeftOut.ContainsKey(result.Name.Text));

        var solved = mechanism.Compile(inputs, LeftOut, CompileWhatCan);
        foreach (var result in pending)
            scope.Requires(result.Formula, result.Name.Text);

        DemandRanges(all);
        RaiseDoubts(all, dependents);
        if (solved.Count > 0)
            Replace(solved, firstCheck);
        return [.. all.Select(result => results.GetValueOrDefault(result.Name.Text)).OfType<Result>()];
    }

    // Inside a model the names are not the study's, so its doubts are about every result.
    private void RaiseDoubts(List<ResultDefinition> all, Dependents dependents)
    {
        var lengthUnit = GuessedUnits.LengthUnitOf(definition);
        List<Problem> doubts = [.. definition.Formulas.SelectMany(scope.SplitNames.Doubts).Take(ProblemList.Most)];
        doubts.AddRange(scope.Calls.Repeats.Doubts(all, dependents));
        var drawnSizes = inputs.Values.Select(input => input.Size).Where(size => size.Unit.Scale == definition.Unit.Scale)
            .Select(size => size.Nominal).ToHashSet();
        foreach (var input in inputs.Values)
        {
            var value = input.Definition.Value;
            var doubt = GuessedUnits.OfClass(value, input.Definition.Unit, lengthUnit)
                ?? GuessedUnits.OfNominal(value, input.Definition.Unit ?? definition.Unit, drawnSizes);
            if (doubt is not null)
                doubts.Add(doubt.About(dependents.Of(input.Name)));
        }

        foreach (var result in definition.Results.Where(result => call is null && result.Limits is not null))
        {
            if (GuessedUnits.OfClass(result.Limits!.Value, result.Unit, lengthUnit) is { } doubt)
                doubts.Add(doubt.About(result.Name.Text));
        }

        expansion.Warnings.AddRange(call is null ? doubts : doubts.Select(doubt => doubt with { Subjects = null }));
    }

    private List<string> Missing(List<OpenInput> open, bool travels)
    {
        string? swept = definition.Sweep?.Name.Text;
        var missing = open.Where(input => input.Default is null && input.Name.Text != swept).Select(input => input.Name.Text);
        return [.. swept is null || travels || scope.Operands.ContainsKey(swept) ? missing : missing.Append(swept)];
    }

    private void DeclareInputs()
    {
        foreach (var (name, argument) in call?.Arguments ?? [])
            scope.Operands[name] = argument.Value;

        foreach (var written in definition.Inputs.Where(input => !scope.Operands.ContainsKey(input.Name.Text)))
        {
            var ready = call is null ? Mechanism.ReadyToSweep(written, definition.Sweep) : written;
            if (problems.Try(() => ready.Resolve(expansion.Inputs.Count, definition.Unit, classHasUnit)) is not { } input)
            {
                expansion.HasRefusedInput = true;
                continue;
            }

            var term = call is null ? expansion.Own(input) : expansion.Borrow(input, call.Copy);
            inputs[input.Name] = input;
            scope.Operands[input.Name] = new Operand(term, input.Size.Unit) { WasKelvin = input.WasKelvin, IsInput = true };
        }

        if (call is null)
            expansion.Correlations.AddRange(definition.Correlations);
        else if (call.IsNewCopy)
            BorrowCorrelations(call);
    }

    private void BorrowCorrelations(Binding call)
    {
        foreach (var pair in definition.Correlations)
        {
            if (inputs.ContainsKey(pair.First.Text) && inputs.ContainsKey(pair.Second.Text))
                expansion.Correlations.Add(pair with { First = Renamed(pair.First), Second = Renamed(pair.Second) });
            else
            {
                expansion.Warnings.Add(new(
                    $"In {call.Model}, {pair.Pair} are correlated, but this call replaces one of them, so that no longer holds.",
                    call.Place,
                    "Give both, and correlate them here."));
            }
        }

        Excerpt Renamed(Excerpt name) => name with { Text = $"{call.Copy}.{name.Text}" };
    }

    private void CompileWhatCan()
    {
        List<Unit> units =
        [
            .. scope.Operands.Where(one => !results.ContainsKey(one.Key)).Select(one => one.Value.Unit)
                .DistinctBy(unit => unit.Symbol),
        ];
        List<ResultDefinition> later = [];
        foreach (var result in pending)
        {
            if (!scope.CanCompile(result.Formula))
                later.Add(result);
            else if (problems.Try(() => Compile(result, units)) is { } compiled)
                (results[compiled.Name], scope.Operands[compiled.Name]) = (compiled, new Operand(compiled.Term, compiled.Unit));
        }

        pending = later;
    }

    private Result Compile(ResultDefinition result, List<Unit> inputUnits)
    {
        var value = scope.CompilerOf(result.Formula).Compile();
        var limits = result.Limits;
        if (limits is { Value: StandardValue } && !classHasUnit)
            limits = limits with { Value = limits.Value.ToRange(Unit.Millimetre) };

        var unit = result.Unit ?? limits?.Value.Unit ?? UnitChoice.For(value.Unit, inputUnits);
        if (!value.Unit.ConvertsTo(unit) && !(value.IsBare && value.Term.Value == 0))
        {
            string wanted = result.Unit is null ? "its limits are" : "its unit is";
            throw new InputException(
                $"Unit mismatch: the formula gives {value.Unit.Description}, but {wanted} {unit.Description}.",
                result.Unit is null ? limits!.Place : result.Formula.Source.Place,
                value.Unit.Obstacle(unit)
                    ?? "Check the inputs' units: one with none takes the study's, and a count needs 'unit: 1'.");
        }

        // An angle asked for as a pure number is still an angle to the reports.
        if (unit.IsOne && value.Unit.IsAngle)
            unit = UnitChoice.For(value.Unit, []);
        var compiled = new Result(result, value.In(unit), unit, limits?.In(unit));
        if (GuessedUnits.OfConversion(compiled, value) is { } twice && !result.Formula.Source.Place.Text.IsBuiltIn)
            expansion.Warnings.Add(twice);
        if (call is not null || limits is null)
            return compiled;

        var doubt = GuessedUnits.OfLimits(compiled, value.Unit, UnitsIn(result.Formula), inputUnits, definition.Unit)
            ?? GuessedUnits.OfTemperatureLimits(compiled, inputs.Values);
        if (doubt is not null)
            expansion.Warnings.Add(doubt.About(compiled.Name));
        return compiled;
    }

    private List<Unit> UnitsIn(Formula formula) =>
    [
        .. formula.Names.Select(name => scope.Operands.GetValueOrDefault(name.Text)?.Unit).OfType<Unit>()
            .DistinctBy(unit => unit.Symbol),
    ];

    private void DemandRanges(List<ResultDefinition> all)
    {
        foreach (var (name, demands) in definition.Demands.Where(one => scope.Operands.ContainsKey(one.Key)))
        {
            var written = definition.Inputs.FirstOrDefault(input => input.Name.Text == name);
            var result = all.Find(result => result.Name.Text == name);
            string description = written?.Description ?? result?.Description
                ?? definition.OpenInputs.FirstOrDefault(input => input.Name.Text == name)?.Description ?? "";
            var place = call is null ? written?.Text.Place ?? result?.Name.Place
                : call.Arguments.TryGetValue(name, out var argument) ? argument.Place : call.Place;
            string subject = (call is null ? "" : $"In {call.Model}, ") + Wording.Quote(name) + Wording.Aside(description);
            expansion.Checks.Add(new RangeCheck(subject, place, scope.Operands[name].Term, scope.Operands[name].Unit, demands));
        }
    }

    private void Replace(Dictionary<int, Term> placeholders, int firstCheck)
    {
        List<Result> compiled = [.. results.Values];
        var checks = expansion.Checks;
        Term[] terms = new Tape([.. compiled.Select(result => result.Term), .. checks[firstCheck..].Select(check => check.Term)])
            .With(placeholders.GetValueOrDefault);
        foreach (var (result, term) in compiled.Zip(terms))
            results[result.Name] = result with { Term = term };
        for (int i = firstCheck; i < checks.Count; i++)
            checks[i] = checks[i] with { Term = terms[compiled.Count + i - firstCheck] };
    }
}
