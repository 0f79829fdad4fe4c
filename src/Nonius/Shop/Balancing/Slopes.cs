using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<System.Numerics.Complex>;

namespace Nonius.Shop.Balancing;

/// <summary>
/// What each tolerance does to the weights w = −A⁺v that cancel a run, to first order. The derivative of least squares is
/// dw = −A⁺(dv + dA·w) − (AᴴA)⁻¹·dAᴴ·(v + Aw). Each reading or trial weight changes the coefficients A by a product of a vector
/// over the sensors and one over the planes, so nothing is solved twice.
/// </summary>
internal sealed class Slopes
{
    private readonly BalanceJob job;
    private readonly Phasor[] run;
    private readonly Matrix<Complex> coefficients, inverse, normalInverse;
    private readonly Vector weights, residual;

    public Slopes(BalanceJob job, Matrix<Complex> coefficients, Phasor[] run)
    {
        this.job = job;
        this.run = run;
        this.coefficients = coefficients;
        inverse = Influence.Inverse(coefficients);
        normalInverse = inverse * inverse.ConjugateTranspose();
        var readings = Influence.Readings(job, run);
        weights = -(inverse * readings);
        residual = readings + (coefficients * weights);
    }

    public IEnumerable<Vector> Effects()
    {
        // Saved coefficients count as exact.
        var ofRun = OfReadings(run, (sensor, shift) => -shift * inverse.Column(sensor));
        if (job.Trials.Length == 0)
            return ofRun;

        // A = (W⁺·(trial readings − initial ones))ᵀ, where W is what was on the rotor in each trial run.
        var loads = Influence.Weights(job);
        var fit = Influence.Inverse(loads);
        var ofAllTrials = OverPlanes(-fit.RowSums());
        bool isInitial = ReferenceEquals(run, job.Initial);
        var ofInitial = OfReadings(job.Initial, (sensor, shift) =>
            Effect(AtSensor(sensor), ofAllTrials, shift) - ((isInitial ? shift : 0) * inverse.Column(sensor)));
        var ofTrials = job.Trials.SelectMany((trial, index) =>
        {
            var ofTrial = OverPlanes(fit.Column(index));
            return OfReadings(trial.Readings, (sensor, shift) => Effect(AtSensor(sensor), ofTrial, shift));
        });
        return (isInitial ? [] : ofRun).Concat(ofInitial).Concat(ofTrials).Concat(OfTrialWeights(loads, fit));
    }

    private static IEnumerable<Complex> Shifts(Phasor phasor)
    {
        if (phasor.SizeTolerance > 0)
            yield return phasor.SizeTolerance * Phasor.Turn(phasor.Angle ?? 0);
        if (phasor.AngleTolerance > 0)
            yield return Complex.ImaginaryOne * phasor.Value * double.DegreesToRadians(phasor.AngleTolerance);
    }

    /// <summary>Of dA = shift·x·yᵀ.</summary>
    private static Vector Effect(SensorFactor x, PlaneFactor y, Complex shift) =>
        -(shift * y.OnWeights * x.Cancelled) - (Complex.Conjugate(shift) * x.OnResidual * y.Solved);

    private IEnumerable<Vector> OfReadings(Phasor[] readings, Func<int, Complex, Vector> effect) =>
        readings.SelectMany((reading, sensor) => Shifts(reading).Select(shift => effect(sensor, job.Sensed(shift))));

    // The same derivative again, for the least squares that give A.
    private IEnumerable<Vector> OfTrialWeights(Matrix<Complex> loads, Matrix<Complex> fit)
    {
        var misfits = Influence.Changes(job) - loads.TransposeAndMultiply(coefficients);
        var loadsNormalInverse = fit * fit.ConjugateTranspose();
        foreach (var (index, trial) in job.Trials.Index())
        {
            var runsWithIt = CreateVector.Dense<Complex>(
                job.Trials.Length, other => other == index || (job.TrialsLeftOn && other > index) ? 1 : 0);
            foreach (var shift in Shifts(trial.Weight))
            {
                var direct = Effect(OverSensors(coefficients.Column(trial.Plane)), OverPlanes(fit * runsWithIt), -shift);
                var ofPlane = OverPlanes(loadsNormalInverse.Column(trial.Plane));
                yield return direct + Effect(OverSensors(runsWithIt * misfits), ofPlane, Complex.Conjugate(shift));
            }
        }
    }

    private SensorFactor AtSensor(int sensor) => new(inverse.Column(sensor), residual[sensor]);

    private SensorFactor OverSensors(Vector x) => new(inverse * x, x.ConjugateDotProduct(residual));

    private PlaneFactor OverPlanes(Vector y) => new(y.DotProduct(weights), normalInverse * y.Conjugate());

    /// <summary>A⁺x, and xᴴ(v + Aw).</summary>
    private sealed record SensorFactor(Vector Cancelled, Complex OnResidual);

    /// <summary>yᵀw, and (AᴴA)⁻¹ȳ.</summary>
    private sealed record PlaneFactor(Complex OnWeights, Vector Solved);
}
