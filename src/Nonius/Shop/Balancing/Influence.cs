using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Nonius.Diagnostics;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<System.Numerics.Complex>;

namespace Nonius.Shop.Balancing;

/// <summary>Influence coefficients: a row for each sensor and a column for each plane, in the weights' sense.</summary>
internal static class Influence
{
    private const double Negligible = 1e-9;

    public static Vector Readings(BalanceJob job, Phasor[] readings) =>
        CreateVector.DenseOfEnumerable(readings.Select(reading => job.Sensed(reading.Value)));

    public static Matrix<Complex> Of(BalanceJob job)
    {
        if (job.Saved is { } saved)
            return CreateMatrix.Dense(
                job.Sensors.Length, saved.Length, (int sensor, int plane) => job.Sensed(saved[plane][sensor]));
        if (!job.HasPhase)
            return CreateMatrix.Dense(1, 1, WithoutPhase(job));

        return (Inverse(Weights(job)) * Changes(job)).Transpose();
    }

    /// <summary>What the trial weights did: a row for each trial run and a column for each sensor.</summary>
    public static Matrix<Complex> Changes(BalanceJob job)
    {
        var initial = Readings(job, job.Initial);
        return CreateMatrix.DenseOfRowVectors(job.Trials.Select(trial => Readings(job, trial.Readings) - initial));
    }

    /// <summary>What was on the rotor: a row for each trial run and a column for each plane.</summary>
    public static Matrix<Complex> Weights(BalanceJob job)
    {
        var weights = CreateMatrix.Dense<Complex>(job.Trials.Length, job.Planes.Length);
        foreach (var (run, trial) in job.Trials.Index())
        {
            if (job.TrialsLeftOn && run > 0)
                weights.SetRow(run, weights.Row(run - 1));
            weights[run, trial.Plane] += trial.Weight.Value;
        }

        return weights;
    }

    /// <summary>The weights that leave the least sum of squares of these readings.</summary>
    public static Vector Cancel(Matrix<Complex> coefficients, Vector readings) => -(Inverse(coefficients) * readings);

    /// <summary>For each plane, the share of its effect that no weights in the other planes can imitate, from 0 to 1.</summary>
    public static double[] Independence(Matrix<Complex> coefficients)
    {
        // A plane takes part in a set of weights with no effect exactly where its element of A⁺A falls short of 1.
        var unit = coefficients.NormalizeColumns(2);
        var inverse = Inverse(unit);
        return [.. inverse.EnumerateRows().Select((row, i) => (row * unit.Column(i)).Real < 1 - 1e-6 ? 0 : 1 / row.L2Norm())];
    }

    /// <summary>The pseudo-inverse, blind to directions that are only rounding error.</summary>
    public static Matrix<Complex> Inverse(Matrix<Complex> matrix)
    {
        var svd = matrix.Svd();
        var reciprocals = CreateMatrix.Dense<Complex>(matrix.ColumnCount, matrix.RowCount);
        for (int i = 0; i < svd.S.Count; i++)
            reciprocals[i, i] = svd.S[i].Magnitude > Negligible * svd.S[0].Magnitude ? 1 / svd.S[i] : 0;
        return svd.VT.ConjugateTranspose() * reciprocals * svd.U.ConjugateTranspose();
    }

    // With the initial reading v at phase 0, reading² − v² = |α|²·|w|² + 2v·Re(α·w), which is linear in |α|², Re α and Im α.
    private static Complex WithoutPhase(BalanceJob job)
    {
        var weights = Weights(job).Column(0);
        double initial = job.Initial[0].Size, scale = weights.InfinityNorm();
        var terms = CreateMatrix.DenseOfRowArrays(weights.Select(weight => weight / scale)
            .Select(weight => (double[])[weight.Magnitude * weight.Magnitude, 2 * weight.Real, -2 * weight.Imaginary]));
        if (terms.RowCount < 3 || !(terms.ConditionNumber() < 1e6))
        {
            throw new InputException(
                "Readings with no phase need the trial weight at three different angles.",
                job.Trials[0].Place,
                "Run it at 0, 120 and 240, or write each reading like 170 @ 112.");
        }

        var rises = CreateVector.DenseOfEnumerable(job.Trials.Select(trial => Math.Pow(trial.Readings[0].Size / initial, 2) - 1));
        var fit = terms.QR().Solve(rises);
        var effect = new Complex(fit[1], fit[2]);
        return effect.Magnitude > Negligible ? effect * initial / scale : 0;
    }
}
