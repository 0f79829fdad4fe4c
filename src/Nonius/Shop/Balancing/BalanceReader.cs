using Nonius.Diagnostics;
using Nonius.Quantities;
using Nonius.Tables;
using Nonius.Yaml;

namespace Nonius.Shop.Balancing;

/// <summary>Reads a balancing file, or refuses it with all its problems.</summary>
internal sealed class BalanceReader
{
    public const int MostBytes = 1_000_000;

    // Sensors times trial runs. With 200 of each and toleranced readings, a job takes some seconds.
    private const int MostTrialReadings = 40_000;

    private static readonly string[] Keys =
    [
        "initial", "trials", "trials-left-on", "phase-sense", "coefficients", "final", "sensors", "mark", "time", "planes",
        "rotor",
        "title",
    ];

    private readonly ProblemList problems = new();
    private readonly PhasorReader weights = new(), readings = new();
    private readonly List<string> files = [];
    private readonly List<Problem> warnings = [];
    private readonly List<RotorPlane> planes = [];
    private readonly List<(Phasor[] Readings, Place Place)> runs = [];
    private readonly string folder;
    private readonly Fields fields;
    private readonly Excerpt[] sensors;

    private BalanceReader(string path)
    {
        var (root, assumption) = YamlFile.Read(path, "balance", problems, MostBytes);
        if (assumption is not null)
            warnings.Add(assumption);
        folder = Path.GetDirectoryName(path) ?? "";
        fields = new Fields(root, Keys, problems);
        sensors = problems.Try(() => fields["sensors"]?.AsList("[left, right]").Select(name => name.AsText("a name")).ToArray())
            ?? [];
    }

    public static BalanceJob Read(string path) => new BalanceReader(path).Read();

    public static bool IsOpposite(Excerpt text) => text.Text.ToLowerInvariant() is ("same" or "opposite") and var sense
        ? sense == "opposite"
        : throw text.Refuse(
            "'phase-sense' is either same or opposite.", "Say whether phases turn the way of the weights' angles.");

    private static void CheckWeight(Unit? unit, Excerpt text)
    {
        if (unit is { IsOne: false } && !unit.ConvertsTo(BalanceJob.Gram) && !unit.ConvertsTo(BalanceJob.GramMillimetre))
            throw text.Refuse($"A weight is a mass or an unbalance, and {unit} is neither.", "Use a unit such as g, oz or g*mm.");
    }

    private BalanceJob Read()
    {
        var saved = fields.Read("coefficients", ReadSaved);
        var initial = Run(fields["initial"]);
        var listed = problems.Try(() => fields["trials"]?.AsList("[{plane: A, weight: 1 g @ 0, readings: [235 @ 94]}]")) ?? [];
        Trial[] trials = [.. listed.Select(ReadTrial).OfType<Trial>()];
        var final = Run(fields["final"]);
        if (fields["initial"] is null)
            problems.Add("The initial readings are missing.", fields.Place, "Add initial: [170 @ 112, 53 @ 78], one a sensor.");
        if ((listed.Count > 0) == (fields["coefficients"] is not null))
            problems.Add(
                "Expected either trial runs or saved coefficients.", fields.Place, "Give 'trials' or 'coefficients', not both.");

        bool isOpposite = fields["phase-sense"] is null ? saved?.IsOpposite ?? false : fields.Read("phase-sense", IsOpposite);
        if (saved is not null && saved.IsOpposite != isOpposite)
            problems.Add(
                "The coefficients were saved with the other sense.", fields["phase-sense"]!.Place, "Remove 'phase-sense'.");

        var rotor = ReadRotor();
        var (title, isLeftOn) = (fields.Text("title"), fields.Flag("trials-left-on"));
        int count = sensors.Length > 0 ? sensors.Length : saved?.Values[0].Length ?? initial?.Length ?? 0;
        foreach (var (run, place) in runs.Where(run => count > 0 && run.Readings.Length != count))
            problems.Add(
                $"Expected one reading for each sensor: {count}, not {run.Length}.",
                place,
                "List them in one order in every run.");
        if ((long)count * trials.Length > MostTrialReadings)
        {
            problems.Add(
                "This job is over the limit of 40,000 trial readings, as from 200 sensors in 200 runs.",
                fields.Place,
                "Keep those that tell the planes apart best.");
        }

        if (saved is not null && saved.Values[0].Length != count)
            problems.Add("These coefficients are for another number of sensors.", fields["coefficients"]!.Place);
        problems.ThrowIfAny();
        CheckMethod(initial!, mayLackPhase: saved is null && final is null && count == 1 && planes.Count == 1);

        string[] names = [.. Enumerable.Range(0, count).Select(i => sensors.Length > 0 ? sensors[i].Text : $"{i + 1}")];
        return new BalanceJob(title, names, [.. planes], initial!, trials, weights.Unit, readings.Unit)
        {
            TrialsLeftOn = isLeftOn,
            IsOpposite = isOpposite,
            Saved = saved?.Values,
            Final = final,
            Rotor = rotor,
            Files = files,
            Warnings = warnings,
        };
    }

    private void CheckMethod(Phasor[] initial, bool mayLackPhase)
    {
        if (planes.Count > initial.Length)
        {
            problems.Add(
                $"{planes.Count} planes need at least {planes.Count} sensors, and there are readings from {initial.Length}.",
                runs[0].Place,
                "Add a sensor, or readings at another speed; or drop a plane.");
        }

        if (!(mayLackPhase && initial[0].Size > 0 && runs.TrueForAll(run => run.Readings[0].Angle is null)))
        {
            foreach (var (_, place) in runs.Where(run => run.Readings.Any(reading => reading.Angle is null)))
                problems.Add(
                    "A reading here has no phase.", place, "Write it like 170 @ 112. Only four runs in one plane need none.");
        }

        problems.ThrowIfAny();
    }

    private CoefficientFile ReadSaved(Excerpt name)
    {
        var saved = CoefficientFile.Read(Locate(name));
        CheckWeight(saved.WeightUnit, name);
        weights.FactorFrom(saved.WeightUnit, name.Place);
        readings.FactorFrom(saved.ReadingUnit, name.Place);
        planes.AddRange(saved.Planes.Select(plane => new RotorPlane(plane, name.Place)));
        return saved;
    }

    private Rotor? ReadRotor()
    {
        var reader = new RotorReader(problems);
        foreach (var (name, node) in problems.Try(() => fields["planes"]?.AsEntries("A: {radius: 100 mm}")) ?? [])
        {
            var plane = reader.ReadPlane(name, node);
            int index = planes.FindIndex(known => known.Name == name.Text);
            if (plane.Position is not null && planes.Exists(other => other.Position == plane.Position))
                problems.Add(
                    $"Plane {Wording.Quote(name.Text)} has the position of another.", name.Place, "Check the positions.");
            if (index >= 0)
                planes[index] = plane;
            else if (planes.Count > 0)
                problems.Add(
                    $"Plane {Wording.Quote(name.Text)} has no trial run.",
                    name.Place,
                    Wording.Suggest(name.Text, planes.ConvertAll(one => one.Name)));
        }

        return fields["rotor"] is { } rotor ? reader.ReadRotor(rotor) : null;
    }

    private Trial? ReadTrial(Node node)
    {
        string[] keys = ["plane", "weight", "readings"];
        var trial = new Fields(node, keys, problems);
        foreach (string key in keys.Where(key => trial[key] is null))
            problems.Add(
                $"This trial has no '{key}'.", node.Place, "Write it like {plane: A, weight: 1 g @ 0, readings: [235 @ 94]}.");

        string? name = trial.Read("plane", text => text.Text);
        if (name is not null && !planes.Exists(plane => plane.Name == name))
            planes.Add(new RotorPlane(name, trial["plane"]!.Place));
        var weight = trial.Read("weight", ReadWeight);
        return Run(trial["readings"]) is { } run && weight is not null
            ? new Trial(planes.FindIndex(plane => plane.Name == name), weight, run, trial["readings"]!.Place)
            : null;
    }

    private Phasor ReadWeight(Excerpt text)
    {
        var alone = new PhasorReader();
        if (alone.Read(text) is not { Size: > 0, Angle: not null })
            throw text.Refuse("A trial weight needs a mass above zero and an angle.", "Write it like 1.15 g @ 0.");
        CheckWeight(alone.Unit, text);
        return weights.Read(text);
    }

    private Phasor[]? Run(Node? node)
    {
        var run = node is null ? null : problems.Try<Phasor[]>(() => node switch
        {
            { IsBlank: true } or Sequence { Items: [] } => throw new InputException("There are no readings here.", node.Place),
            Scalar { Text: var name } when TableFile.IsTable(name.Text) => Sampled(name),
            Scalar => [readings.Read(node.AsText("a reading"))],
            _ =>
                [
                    .. node.AsList("[170 @ 112, 53 @ 78]")
                        .Select(item => problems.Try(() => readings.Read(item.AsText("a reading"))) ?? new(0, 0)),
                ],
        });
        if (run is not null)
            runs.Add((run, node!.Place));
        return run;
    }

    private Phasor[] Sampled(Excerpt name)
    {
        if (sensors.Length == 0 || fields["mark"] is not { } mark)
            throw name.Refuse("A sampled signal needs its columns named.", "Add sensors: [left, right] and mark: tacho.");

        Excerpt[] time = fields["time"] is { } clock ? [clock.AsText("a column")] : [];
        var table = NumberColumns.Read(TableFile.Read(Locate(name)), [.. sensors, mark.AsText("a column"), .. time]);
        warnings.AddRange(table.Warnings);
        var signal = new SampledSignal(
            table.Columns[sensors.Length].Values, time.Length > 0 ? table.Columns[^1].Values : null, name);
        return
        [
            .. table.Columns.Take(sensors.Length)
                .Select(column => signal.OnceATurn(column.Values) * readings.FactorFrom(column.Unit, name.Place))
                .Select(value => new Phasor(value.Magnitude, Phasor.Degrees(value))),
        ];
    }

    private string Locate(Excerpt name)
    {
        files.Add(Path.Combine(folder, name.Text));
        return files[^1];
    }
}
