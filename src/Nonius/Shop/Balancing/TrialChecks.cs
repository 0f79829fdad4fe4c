using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Nonius.Diagnostics;
using static System.FormattableString;

namespace Nonius.Shop.Balancing;

/// <summary>Whether the trial runs can be trusted. The thresholds are rules of thumb.</summary>
internal static class TrialChecks
{
    private const double LeastAtOneSensor = 0.25, LeastOverall = 0.1, LeastIndependence = 0.2, MostMisfit = 0.1;

    /// <summary>Refuses trial runs from which nothing can be found.</summary>
    public static void RequireEffects(BalanceJob job, Matrix<Complex> coefficients)
    {
        var problems = new ProblemList();
        foreach (var (trial, overall, _) in Effects(job, coefficients))
        {
            if (!(overall > 1e-9))
            {
                problems.Add(
                    $"{Subject(job, trial)} had no effect.",
                    trial.Place,
                    "Check the readings, or repeat the run with a heavier weight.");
            }
        }

        problems.ThrowIfAny();
        foreach (var plane in job.Planes.Where((_, index) => !(coefficients.Column(index).L2Norm() > 0)))
            problems.Add($"Weights in plane {Wording.Quote(plane.Name)} have no effect.", plane.Place, "Repeat its trial run.");
        problems.ThrowIfAny();
    }

    /// <summary>Each puts the coefficients in doubt, and with them every weight and the grade.</summary>
    public static List<Problem> Doubts(BalanceJob job, Matrix<Complex> coefficients)
    {
        List<Problem> doubts = [];
        foreach (var (trial, overall, _) in Effects(job, coefficients).Where(effect => effect.IsWeak))
        {
            Doubt(
                Invariant($"{Subject(job, trial)} changed the readings too little ({100 * overall:0.#} %)."),
                "Use a heavier one.");
        }

        double[] independence = Influence.Independence(coefficients);
        string[] alike =
            [.. job.Planes.Where((_, i) => independence[i] < LeastIndependence).Select(one => Wording.Quote(one.Name))];
        if (alike.Length > 0)
        {
            string which = alike.Length > 1
                ? $"Planes {Wording.List(alike)} cannot be told apart"
                : $"Plane {alike[0]} cannot be told apart from the others";
            Doubt(
                $"{which}: the sensors see nearly the same effect, so the corrections are unreliable.",
                "Drop a plane, or move a plane or a sensor.");
        }

        if (job.Trials.Length > job.Planes.Length && Misfit(job, coefficients) is > MostMisfit and var misfit)
        {
            Doubt(
                Invariant($"The trial runs disagree by {100 * misfit:0} % of their effect."),
                "Check the readings and the speed.");
        }

        return doubts;

        void Doubt(string message, string remedy) => doubts.Add(Problem.Doubt(DoubtKind.OutOfRange, message, remedy));
    }

    private static string Subject(BalanceJob job, Trial trial) =>
        $"The trial weight in plane {Wording.Quote(job.Planes[trial.Plane].Name)}";

    /// <summary>How much each trial weight changed the readings, as a share of them.</summary>
    private static IEnumerable<(Trial Trial, double Overall, bool IsWeak)> Effects(BalanceJob job, Matrix<Complex> coefficients)
    {
        var initial = Influence.Readings(job, job.Initial);
        foreach (var (run, trial) in job.Trials.Index().Take(job.HasPhase ? job.Trials.Length : 1))
        {
            var before = job.TrialsLeftOn && run > 0 ? Influence.Readings(job, job.Trials[run - 1].Readings) : initial;
            var change = job.HasPhase
                ? Influence.Readings(job, trial.Readings) - before
                : coefficients.Column(0) * trial.Weight.Value;
            double overall = change.L2Norm() / before.L2Norm();
            bool movesNone = change.Zip(before).All(v => v.First.Magnitude < LeastAtOneSensor * v.Second.Magnitude);
            yield return (trial, overall, overall < LeastOverall || movesNone);
        }
    }

    private static double Misfit(BalanceJob job, Matrix<Complex> coefficients)
    {
        var (weights, initial) = (Influence.Weights(job), Influence.Readings(job, job.Initial));
        return job.Trials.Select((trial, run) =>
        {
            var effect = coefficients * weights.Row(run);
            double miss = job.HasPhase
                ? (initial + effect - Influence.Readings(job, trial.Readings)).L2Norm()
                : Math.Abs((initial + effect).L2Norm() - trial.Readings[0].Size);
            return miss / Math.Max(effect.L2Norm(), LeastOverall * initial.L2Norm());
        }).Max();
    }
}
