using Nonius.Diagnostics;

namespace Nonius.Inspection.Form.Checks;

/// <summary>What the user says of a datum; null where it is left to the points and to ISO 5459.</summary>
internal sealed record DatumChoice(Shape? Shape, DatumFit? Fit);

/// <summary>A datum as it was taken, and the other ways in which it could have been.</summary>
internal sealed class Datum
{
    private readonly FormQuestion question;
    private readonly DatumFits fits;
    private readonly bool isFitGiven;

    /// <param name="question">Its datum's points were recognised as the feature.</param>
    /// <param name="feature">By least squares.</param>
    /// <param name="fit">By default a face or a line lies on its high points. An axis has no known side.</param>
    public Datum(FormQuestion question, Feature feature, DatumFit? fit)
    {
        this.question = question;
        fits = new DatumFits(feature, question.Datum!.Points, question.Cancellation);
        isFitGiven = fit is not null;
        Fit = fit ?? (feature.IsMeasured ? DatumFit.MinimumZone : DatumFit.LeastSquares);
        Feature = fits.By(Fit) ?? throw new InputException(
            $"The points of '{question.Datum.Path}' do not surround an axis or a median plane, as that fit of the datum needs.",
            hint: "Leave out --datum-fit, or measure all round.");
    }

    public Feature Feature { get; }

    public DatumFit Fit { get; }

    /// <summary>A doubt where the verdict depends on the side of the material.</summary>
    /// <param name="deviation">Against this datum.</param>
    /// <param name="against">The deviation against another.</param>
    public Problem? SideDoubt(double deviation, Func<Feature, double> against)
    {
        if (isFitGiven || Feature.IsMeasured || question.Tolerance is null)
            return null;

        (string Name, Feature? Datum)[] sides = Feature.Shape == Shape.Faces
            ? [("a key", fits.By(DatumFit.Circumscribed)), ("a slot", fits.By(DatumFit.Inscribed))]
            : [("a shaft", fits.By(DatumFit.Circumscribed)), ("a hole", fits.By(DatumFit.Inscribed))];
        var found = sides.Where(side => side.Datum is not null).Select(side => (side.Name, Value: against(side.Datum!))).ToList();
        return found.TrueForAll(side => question.Passes(side.Value) == question.Passes(deviation)) ? null : Problem.Doubt(
            DoubtKind.Datum,
            "The datum is by least squares. On its high points, as ISO 5459 has it, the deviation is "
                + $"{Wording.List(found.Select(side => $"{question.Length(side.Value)} if it is {side.Name}"))}.",
            $"Add --datum-fit circumscribed for {sides[0].Name}, or inscribed for {sides[1].Name}.");
    }

    /// <summary>A doubt where a part passes with its datum evened out, but not as it may come to rest.</summary>
    public Problem? RockingDoubt(double deviation, Func<Feature, double> against)
    {
        if (isFitGiven || question.Passes(deviation) != true)
            return null;

        double worst = fits.Resting(question.Set.Points).Select(against).DefaultIfEmpty().Max();
        return question.Passes(worst) == true ? null : Problem.Doubt(
            DoubtKind.Datum,
            $"The part rocks on its datum. That was evened out, but on a surface plate it may show {question.Length(worst)}.",
            "Add --datum-fit minimum-zone to go by ISO 5459, which evens it out.");
    }
}
