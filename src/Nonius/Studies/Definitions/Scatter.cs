using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Sampling;
using Nonius.Yaml;

namespace Nonius.Studies.Definitions;

/// <summary>What an input says about how it scatters between its limits.</summary>
internal sealed record Scatter(string Shape, Place Place)
{
    /// <summary>The shape of an input with <c>data</c>. It cannot be typed.</summary>
    public const string MeasuredShape = "measured";

    public static IReadOnlyList<string> Keys { get; } = ["distribution", "cp", "dispersion", "asymmetry", "sd", "dof"];

    public static IReadOnlyList<string> Shapes { get; } =
        ["normal", "uniform", "triangular", "arcsine", "truncated-normal", "rayleigh", "student-t"];

    /// <summary>Whether the study says how the input scatters, and does not leave it to the default.</summary>
    public bool IsStated { get; init; }

    public double? Cp { get; init; }

    public double Asymmetry { get; init; }

    public Amount? Sd { get; init; }

    /// <summary>The degrees of freedom of the input's uncertainty.</summary>
    public double? Dof { get; init; }

    public static Scatter Read(Fields fields, bool commaIsDecimal, ProblemList problems)
    {
        string shape = fields.Read("distribution", ReadShape) ?? "normal";
        var scatter = new Scatter(shape, fields["distribution"]?.Place ?? fields.Place)
        {
            IsStated = Keys.Any(key => fields[key] is not null),
            Cp = Number("cp", cp => cp > 0, "above 0") ?? 1 / Number("dispersion", k => k > 0, "above 0"),
            Asymmetry = Number("asymmetry", alpha => Math.Abs(alpha) <= 1, "from -1 to 1") ?? 0,
            Dof = Number("dof", dof => dof >= 1, "1 or more"),
            Sd = fields.Read("sd", text => ValueParser.ParseAmount(text, commaIsDecimal) is { Number: >= 0 } sd
                ? sd
                : throw text.Refuse("A standard deviation cannot be negative.", "Leave out the sign.")),
        };

        if (fields["data"] is { } data)
        {
            foreach (string key in Keys.Where(key => key != "dof" && fields[key] is not null))
                problems.Add($"'data' and '{key}' both set the scatter.", fields[key]!.Place, "Keep one of them.");
            return new Scatter(MeasuredShape, data.Place) { Dof = scatter.Dof, IsStated = true };
        }

        string[] widths = [.. ((string[])["cp", "dispersion", "sd"]).Where(key => fields[key] is not null)];
        if (widths.Length > 1)
            problems.Add($"'{widths[0]}' and '{widths[1]}' both set the scatter.", fields[widths[1]]!.Place, "Keep one of them.");
        else if (scatter.Cp is not null && scatter.Shape is not ("normal" or "truncated-normal"))
        {
            problems.Add(
                $"'{widths[0]}' is for a normal distribution only.", fields[widths[0]]!.Place, "Remove it, or the distribution.");
        }

        if (scatter.Shape == "student-t" && fields["dof"] is null)
            problems.Add("Student's t needs its degrees of freedom.", scatter.Place, "Add 'dof', and 'sd' for its scale.");
        return scatter;

        double? Number(string key, Func<double, bool> isAllowed, string range) =>
            fields.Number(key, isAllowed, range, commaIsDecimal);
    }

    public static string ReadShape(Excerpt text) => text.Text.Trim().ToLowerInvariant().Replace('_', '-').Replace(' ', '-') switch
    {
        "gaussian" or "gauss" => "normal",
        "rectangular" => "uniform",
        "triangle" => "triangular",
        "u-shaped" => "arcsine",
        var shape when Shapes.Contains(shape) => shape,
        _ => throw text.Refuse(
            $"Unknown distribution {Wording.Quote(text.Text)}.",
            Wording.DidYouMean(text.Text, Shapes)
                ?? "Nonius has none of that name. Draw the input from measured parts with 'data', or write it as a formula of "
                    + "inputs that it has; 'nonius schema' lists those."),
    };

    /// <summary>The distribution on a size that has a tolerance.</summary>
    /// <param name="size">The limits.</param>
    /// <param name="sd">The standard deviation in the size's unit, where one is given.</param>
    public Distribution On(Size size, double? sd)
    {
        double half = size.Tolerance / 2, shift = Decimals.Tidy(Asymmetry * half), mean = Decimals.Sum(size.Middle, shift);
        double sigma = sd ?? Decimals.Tidy(half / (3 * (Cp ?? 1)));
        double reach = sigma * Math.Sqrt(Shape switch { "arcsine" => 2, "uniform" => 3, _ => 6 });
        var (low, high) = sd is null ? (size.Min + shift, size.Max + shift) : (mean - reach, mean + reach);
        return sigma == 0 ? new Normal(mean, 0) : Shape switch
        {
            "uniform" => new Uniform(low, high),
            "arcsine" => new Arcsine(low, high),
            "triangular" => Triangle(),
            "truncated-normal" => Truncated(),
            "rayleigh" => Runout(),
            "student-t" => new StudentT(mean, sigma, Dof!.Value),
            _ => new Normal(mean, sigma),
        };

        // Its mean is a third of the way to its peak, so up to that the triangle leans and keeps its feet on the limits.
        Triangular Triangle() => sd is null && Math.Abs(Asymmetry) <= 1.0 / 3
            ? new Triangular(size.Min, Math.Clamp(size.Middle + (3 * shift), size.Min, size.Max), size.Max)
            : new Triangular(low, mean, high);

        TruncatedNormal Truncated() =>
            Asymmetry == 0 ? new TruncatedNormal(mean, sigma, size.Min, size.Max)
            : Math.Abs(Asymmetry) < 1 && mean > size.Min && mean < size.Max
                ? TruncatedNormal.WithMean(mean, sigma, size.Min, size.Max)
            : throw new InputException(
                "A truncated normal's mean cannot lie on a limit.", Place, "Use an asymmetry between -1 and 1.");

        Rayleigh Runout()
        {
            double scale = sd / Math.Sqrt(2 - (Math.PI / 2))
                ?? size.Tolerance / Math.Sqrt(-2 * Math.Log(1 - AnalysisSettings.ThreeSigma));
            return new Rayleigh(Asymmetry == 0 ? size.Min : mean - (scale * Math.Sqrt(Math.PI / 2)), scale);
        }
    }
}
