using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Quantities;

namespace Nonius.Studies.Definitions;

/// <summary>An input as written. <paramref name="Unit"/> is that of its <c>unit</c> key.</summary>
internal sealed record InputDefinition(Excerpt Name, Excerpt Text, DrawnValue Value, Unit? Unit, Scatter Scatter)
{
    public string Description { get; init; } = "";

    /// <summary>A temperature, not a difference of two.</summary>
    public bool IsAbsolute { get; init; }

    /// <summary>The measured values to draw from. Where the value has no tolerance, their extremes are the limits.</summary>
    public Measurements? Data { get; init; }

    public Process Process { get; init; } = new();

    /// <summary>Whether it is drawn with a hole's class, such as H7. A general tolerance, ISO 2768-m, is none.</summary>
    public bool IsHole => Value is StandardValue { Note: [>= 'A' and <= 'Z', ..] note } && !note.Contains(' ');

    public static DrawnValue ParseValue(Excerpt text, Unit? unit, bool commaIsDecimal = false)
    {
        if (unit is null || unit.Dimension.IsPure || unit.Dimension == Dimension.OfLength)
            ValueParser.RefuseIfShaftOrNumber(text);
        return ValueParser.Parse(text, commaIsDecimal);
    }

    /// <summary>With another value, in the same unit. A lone number moves the nominal and keeps the tolerance.</summary>
    public InputDefinition With(Excerpt text, StudyDefinition study, List<Problem> warnings)
    {
        var valueUnit = Value.Unit ?? Unit ?? study.Unit;
        var unit = Unit ?? valueUnit;
        var value = ParseValue(text, unit);
        if (value.Unit is null && LooksLike(study.Unit, value.Nominal.Number, unit, Value.ToSize(valueUnit)))
        {
            warnings.Add(Problem.Doubt(
                DoubtKind.Unit,
                $"The new value of {Wording.Quote(Name.Text)} has no unit, so it is in the input's, {unit}, not in the study's.",
                $"Write '{study.Unit}' or '{unit}' after it."));
        }

        if (value is not ExactValue || (Value is ExactValue && Data is null))
        {
            var data = Data is not null && value.ToSize(unit).Tolerance > 0 ? Data : null;
            if (data is not null)
                warnings.Add(new($"{Wording.Quote(Name.Text)} has new limits, but is still drawn from its measured values."));

            // Where no unit was named, naming one now would change how the whole study is read.
            bool isPure = Unit is null && (unit.IsOne || (Value is StandardValue && !study.NamesALength));
            return this with { Text = text, Value = value, Unit = isPure ? null : unit, Data = data };
        }

        var typed = value.Nominal with { Unit = value.Unit ?? unit };
        double nominal = IsAbsolute ? Temperatures.Convert(typed.Number, typed.Unit, valueUnit, text) : typed.In(valueUnit);
        string kept = Data is null ? "keeps its tolerance at" : "takes its limits and its measured values with it to";
        warnings.Add(new Problem($"{Wording.Quote(Name.Text)} {kept} the new value.", hint: "To make it exact, add ±0."));
        var moved = Data?.MovedBy(
            Decimals.Sum(nominal, -Value.ToSize(valueUnit).Nominal) * valueUnit.FactorTo(Data.Unit ?? unit));
        return this with { Text = text, Value = Value.MovedTo(nominal), Data = moved };
    }

    /// <summary>
    /// With other limits, in the unit of <paramref name="now"/>, which is this input resolved. Its scatter keeps its shape and
    /// its share of the tolerance; measured values no longer describe it, and give way to a normal distribution.
    /// </summary>
    public InputDefinition Resized(Input now, Size size)
    {
        var scatter = Data is not null ? new Scatter("normal", Scatter.Place) : Scatter;
        if (scatter.Sd is { } sd && now.Size.Tolerance > 0)
        {
            double typed = now.Degree is { } degree
                ? sd.AsDeviation(Value.ToSize(degree).Nominal, degree) * degree.Scale
                : sd.AsDeviation(now.Size.Nominal, size.Unit);
            scatter = scatter with { Sd = Of(typed * size.Tolerance / now.Size.Tolerance) };
        }

        var value = new DeviatedValue(Of(size.Nominal), Of(size.Upper), Of(size.Lower));
        return this with { Value = value, Unit = size.Unit, Scatter = scatter, Data = null };

        Amount Of(double number) => new(number, null, Text.Place);
    }

    /// <summary>Settles the unit, the limits and the distribution.</summary>
    /// <param name="id">The input's position in the study.</param>
    /// <param name="studyUnit">The unit of a value that names none.</param>
    /// <param name="classHasUnit">False where the study names no length, so that 40 H7 is a pure number.</param>
    public Input Resolve(int id, Unit studyUnit, bool classHasUnit)
    {
        var size = Value.ToSize(Unit ?? studyUnit);
        if (Value is StandardValue && !classHasUnit)
            size = size with { Unit = Unit.One };
        else if (Unit is not null && !IsAbsolute)
            size = size.Converted(Unit, size.Unit.FactorTo(Unit, Text.Place));

        double? sd = Scatter.Sd is { } typed
            ? (typed with { Unit = typed.Unit ?? (IsAbsolute ? Unit : null) }).AsDeviation(size.Nominal, size.Unit)
            : null;
        if (sd is { } given && size.Min == size.Max)
        {
            double half = Decimals.Tidy(3 * given);
            size = Size.FromDeviations(size.Middle, half, -half, size.Unit) with { Nominal = size.Nominal };
        }

        bool wasKelvin = IsAbsolute && size.Unit.Symbol is "K" or "К";
        var typedUnit = size.Unit;
        if (IsAbsolute)
            (size, sd) = (Temperatures.InCelsius(size, Text), sd * size.Unit.Scale);

        var measured = Data?.In(size.Unit, IsAbsolute ? Unit ?? typedUnit : typedUnit, IsAbsolute);
        if (measured is not null && size.Min == size.Max)
            size = size with { Min = measured.Min, Max = measured.Max };
        return new Input(id, this, size, size.Min < size.Max ? measured ?? Scatter.On(size, sd) : null)
        {
            WasKelvin = wasKelvin,
            Degree = IsAbsolute ? Unit ?? typedUnit : null,
        };
    }

    // Whether a bare number is nearer to the present size when it is read in another unit than the one that it will get.
    private static bool LooksLike(Unit other, double number, Unit taken, Size present)
    {
        if (!other.ConvertsTo(taken) || !present.Unit.ConvertsTo(taken))
            return false;

        return TimesOff(other) < TimesOff(taken);

        double TimesOff(Unit unit) => Math.Abs(Math.Log(Math.Abs(number * unit.FactorTo(present.Unit) / present.Nominal)));
    }
}
