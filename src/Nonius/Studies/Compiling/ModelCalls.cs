using System.Runtime.CompilerServices;
using Nonius.Diagnostics;
using Nonius.Formulas;
using Nonius.Models;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Studies.Definitions;

namespace Nonius.Studies.Compiling;

/// <summary>
/// Inlines the models that one definition calls. Calls with the same arguments are one copy of the model's assembly, and
/// share its own parts; so are calls that differ only in the position along its sweep.
/// </summary>
internal sealed class ModelCalls(StudyDefinition caller, Expansion expansion, string? callersCopy)
{
    private readonly Dictionary<string, (Instance Instance, List<Result> Results, string Copy)> compiled = [];

    public RepeatedCalls Repeats { get; } = new(expansion);

    public Operand Expand(FormulaCompiler compiler, ModelCall call)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw compiler.Refuse(
                call.Model, "Models and brackets are nested too deep here.", "Split the formula into several results.");
        }

        string name = Catalogue.CallName(call.Model.Text);
        return caller.Models.GetValueOrDefault(name) is { } model ? Inline(compiler, call, model)
            : caller.Natives.FirstOrDefault(native => native.Name == name) is { } native ? Run(compiler, call, native)
            : throw compiler.Refuse(
                call.Model,
                $"Unknown model {Wording.Quote(call.Model.Text)}.",
                Wording.DidYouMean(
                    name, caller.Models.Keys.Concat(Catalogue.Entries.Select(entry => Catalogue.CallName(entry.Name))))
                    ?? "'nonius calc' lists the catalogue; a study of your own must be named under 'import'.");
    }

    private static Operand Run(FormulaCompiler compiler, ModelCall call, NativeFunction native)
    {
        string[] inputs = [.. native.Inputs.Select(input => input.Name)];
        string[] results = [.. native.Results.Select(result => result.Name)];
        var arguments = Bind(compiler, call, inputs, name => UnitOf(native.Inputs[Array.IndexOf(inputs, name)].Unit));
        if (inputs.Except(arguments.Keys).ToList() is [_, ..] missing)
            throw Lacks(compiler, call, missing);

        int index = Array.IndexOf(results, ResultName(compiler, call, results, results));
        return new Operand(
            native.Procedure.Call([.. inputs.Select(input => arguments[input].Value.Term)])[index],
            UnitOf(native.Results[index].Unit));

        static Unit UnitOf(string spelling) => UnitParser.Parse(Excerpt.Of(spelling));
    }

    private static Dictionary<string, (Operand Value, Place Place)> Bind(
        FormulaCompiler compiler, ModelCall call, IReadOnlyCollection<string> inputs, Func<string, Unit?> unitOf)
    {
        Dictionary<string, (Operand, Place)> arguments = [];
        foreach (var (input, value) in call.Arguments)
        {
            string quoted = Wording.Quote(input.Text);
            if (!inputs.Contains(input.Text))
            {
                throw compiler.Refuse(
                    input, $"{Wording.Clip(call.Model.Text)} has no input {quoted}.", Wording.Suggest(input.Text, inputs));
            }

            var operand = unitOf(input.Text) is { } unit
                ? new Operand(compiler.In(unit, value, quoted), unit)
                : compiler.AsGiven(value);
            if (!arguments.TryAdd(input.Text, (operand, compiler.Formula.PlaceOf(value))))
                throw compiler.Refuse(input, $"{quoted} is given twice.", "Keep one of them.");
        }

        return arguments;
    }

    private static string ResultName(FormulaCompiler compiler, ModelCall call, string[] all, string[] shown) => call.Result switch
    {
        null when shown is [var only] => only,
        null => throw compiler.Refuse(
            call,
            "This call does not say which result it means.",
            $"Add {Wording.List(shown.Select(name => $".{name}"), "or")}."),
        { Text: var name } when all.Contains(name) => name,
        var typed => throw compiler.Refuse(
            typed,
            $"{Wording.Clip(call.Model.Text)} has no result {Wording.Quote(typed.Text)}.",
            Wording.Suggest(typed.Text, shown)),
    };

    private static InputException Lacks(FormulaCompiler compiler, ModelCall call, List<string> missing, string aside = "") =>
        compiler.Refuse(
            call,
            $"This call of {Wording.Clip(call.Model.Text)} is missing the input{(missing.Count == 1 ? "" : "s")} "
                + $"{Wording.List(missing.Select(Wording.Quote))}{aside}.",
            $"Add {Wording.Clip(missing[0])}=… between its brackets.");

    // Null where the model names none, and so takes whatever it is given; its formulas still check the units.
    private static Unit? UnitOf(StudyDefinition model, string name) =>
        model.Inputs.FirstOrDefault(input => input.Name.Text == name) is { } written
            ? written.Resolve(0, model.Unit, model.NamesALength).Size.Unit is var unit && unit.IsOne && written.Unit is null
                ? null
                : unit
        : model.OpenInputs.FirstOrDefault(input => input.Name.Text == name) is { } open
            ? open.IsAbsolute ? Temperatures.Celsius : open.Unit ?? (model.Unit.IsOne ? null : model.Unit)
        : model.Sweep?.Range is { } range ? range.Unit ?? model.Unit
        : null;

    private void BindNames(
        Formula formula,
        List<(Name Input, Expression Value)> named,
        StudyDefinition model,
        Dictionary<string, (Operand Value, Place Place)> arguments)
    {
        var problems = new ProblemList();
        List<(Excerpt, Excerpt)> typed = [.. named.Select(one => (Text(one.Input), Text(one.Value)))];
        foreach (var (input, text) in model.Spelt(typed, expansion.Warnings, problems))
        {
            var unit = UnitOf(model, input.Text);
            var amount = ValueParser.ParseAmount(text);
            unit ??= amount.Unit ?? Unit.One;
            arguments.TryAdd(input.Text, (new Operand(amount.In(unit), unit), text.Place));
        }

        foreach (var (input, (value, place)) in arguments)
        {
            if (model.Namings.GetValueOrDefault(input) is NamedOptions choices
                && choices.Options.All(option => option.Number != value.Term.Value))
                problems.Add($"This is not one of the choices for '{input}'.", place, $"Use {choices.Help}.");
        }

        problems.ThrowIfAny();

        Excerpt Text(Expression part) => formula.Source.Slice(part.Start, part.End - part.Start);
    }

    private Operand Inline(FormulaCompiler compiler, ModelCall call, StudyDefinition model)
    {
        var formula = compiler.Formula;
        var defaulted = model.OpenInputs.Where(input => input.Default is not null).Select(input => input.Name.Text)
            .Except(call.Arguments.Select(argument => argument.Input.Text));
        string name = ResultName(
            compiler,
            call,
            [.. model.Results.Select(result => result.Name.Text), .. defaulted],
            [.. model.Results.Where(result => !result.IsHidden).Select(result => result.Name.Text)]);
        string identity = formula.IdentityOf(call);
        if (!compiled.TryGetValue(identity, out var done))
        {
            var named = call.Arguments.Where(one => IsNamed(one.Input.Text, one.Value)).ToList();
            var arguments = Bind(
                compiler,
                call with { Arguments = [.. call.Arguments.Except(named)] },
                [.. model.InputNames, .. model.Groups],
                input => UnitOf(model, input));
            BindNames(formula, named, model, arguments);
            var (copy, isNew) = expansion.CopyOf(
                callersCopy is null ? call.Model.Text : $"{callersCopy}.{call.Model.Text}",
                formula.IdentityOf(call, model.Sweep?.Name.Text));
            var instance = new Instance(
                model, expansion, new Binding(Wording.Clip(call.Model.Text), copy, isNew, formula.PlaceOf(call), arguments));
            compiled[identity] = done = (instance, instance.Compile(), copy);
        }

        if (done.Instance.LeftOut.TryGetValue(name, out var missing))
        {
            var only = missing.Count == 1 ? model.OpenInputs.FirstOrDefault(input => input.Name.Text == missing[0]) : null;
            throw Lacks(compiler, call, missing, Wording.Aside(only?.Description ?? ""));
        }

        var found = done.Results.Find(result => result.Name == name) ?? throw compiler.Refuse(
            call, $"{Wording.Clip(call.Model.Text)} cannot give {Wording.Quote(name)}.", "Mend its other problems first.");
        Repeats.Note(formula, call, done.Copy, found);
        return new Operand(found.Term, found.Unit);

        bool IsNamed(string input, Expression value) =>
            model.Groups.Contains(input) || (value is Word && model.Namings.ContainsKey(input));
    }
}
