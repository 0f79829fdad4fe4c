using System.Globalization;
using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Yaml;

namespace Nonius.Shop.Soldering;

/// <summary>A soldering process and its measurements, held to every rule.</summary>
internal sealed partial class SolderAudit
{
    private const double BallsArea = 600;

    private static readonly string[] Keys =
    [
        "title", "class", "process", "solder", "bath", "reflow", "flux", "cleanliness", "gold", "board", "joints", "coating",
        "room",
        "steps", "mounting-order",
    ];

    private static readonly string[] Classes = ["A", "B", "C"];
    private static readonly string[] Coatings = ["epoxy", "urethane", "acrylic", "silicone", "parylene"];
    private static readonly string[] Tests = ["rosin", "ionic", "insulation", "organic", "agreed"];
    private static readonly string[] MountingOrder = ["resistors", "capacitors", "integrated-circuits"];

    private readonly Readings file;
    private readonly Findings findings;

    public SolderAudit(string path, string? limits)
    {
        var problems = new ProblemList();
        findings = new Findings(new Rulebook(limits, problems));
        var (root, assumption) = YamlFile.Read(path, "solder", problems);
        file = new Readings(root, Keys, problems);
        Title = file.Read("title", text => text.Text) ?? Path.GetFileName(path);
        Class = file.Word("class", Classes);
        var solder = file.Read("solder", findings.Rules.SolderNamed);
        if (assumption is not null)
            findings.Warnings.Add(assumption);
        if (solder is { IsRecalled: true })
            findings.Warnings.Add(
                $"The make-up of {solder.Name} is recalled, with no source found. Check it against its certificate.");

        ShareToReplace = BathRules.Check(file, solder, file.Word("process", "wave", "dip", "reflow", "hand"), findings);
        CheckFlux();
        CheckCleanliness();
        CheckJoints(solder);
        CheckBoard();
        CheckRoom();
        Steps = SolderChoice.For(file["steps"], findings, problems);
        problems.ThrowIfAny();
    }

    public string Title { get; }

    public string? Class { get; }

    public string Source => findings.Rules.Source;

    public IReadOnlyList<Finding> Findings => findings.All;

    public IReadOnlyList<Problem> Warnings => findings.Warnings;

    /// <summary>Null where no rule has both a reading and a limit.</summary>
    public bool? Passes => Findings.All(finding => finding.Standing == Standing.NotChecked)
        ? null
        : Findings.All(finding => finding.Standing != Standing.Fail);

    /// <summary>The least share of the bath to replace with pure alloy; 0 where its make-up passes.</summary>
    public double ShareToReplace { get; }

    public IReadOnlyList<SolderStep> Steps { get; }

    [GeneratedRegex("^[CС]-?([012])(0|[1-5]+)$", RegexOptions.IgnoreCase)]
    private static partial Regex CleanlinessCode();

    private static string? YesOrNo(bool? holds) => holds switch { true => "yes", false => "no", _ => null };

    /// <summary>The keys of a limit for the file's class, or else for each.</summary>
    private string[] ByClass(string limit) => [.. (Class is null ? Classes : [Class]).Select(one => $"{limit}.{one}")];

    private void CheckFlux()
    {
        findings.Subject = "Flux";
        var flux = file.Section("flux", "activity", "used-on", "washed");
        string? activity = flux.Word("activity", "L", "M", "H");
        string? stated = flux.Word("used-on", "boards", "terminals", "wire", "sealed");
        string use = stated ?? "boards";
        bool? isWashed = flux.Flag("washed");
        Allow($"Activity, on {use}", findings.Rules.Activities[use], activity);
        if (isWashed != true)
            Allow("Activity, if not washed off", findings.Rules.Activities["no-clean"], isWashed is null ? null : activity);
        if (isWashed is null && IsBarred("no-clean"))
            findings.Unjudged("Activity, if not washed off", "'washed: true' or 'washed: false'");
        if (stated is null && IsBarred("boards"))
            findings.Warnings.Add(Problem.Doubt(DoubtKind.Unstated, "The flux was judged for boards.", "Give its 'used-on'."));

        bool IsBarred(string where) => activity is not null && !findings.Rules.Activities[where].Contains(activity);

        void Allow(string rule, string[] allowed, string? found) =>
            findings.Require(rule, found is null ? null : allowed.Contains(found), found, Wording.List(allowed, "or"));
    }

    private void CheckCleanliness()
    {
        findings.Subject = "Cleanliness";
        var clean = file.Section("cleanliness", "code", "sides-washed", "tests", "rosin", "insulation", "delay");
        var code = clean.Read("code", text => CleanlinessCode().Match(text.Text) is { Success: true } match
            ? match.Groups
            : throw text.Refuse(
                "This is no cleanliness code.", "Write it like C-22: the sides washed, 0 to 2, then the tests, 0 to 5."));
        string? sides = clean.Word("sides-washed", "0", "1", "2");
        findings.Require(
            "Sides washed",
            code is null || sides is null ? null : sides[0] >= code[1].Value[0],
            sides,
            code?[1].Value ?? "as the code says");

        string[] wanted =
        [
            .. (code?[2].Value ?? "").Trim('0').Select(digit => Tests[int.Parse([digit], CultureInfo.InvariantCulture) - 1]),
        ];
        var listed = clean.Words("tests", Tests);
        string[] made = [.. (listed ?? []).Union(Tests.Where(test => clean[test] is not null))];
        bool? areMade = code is null ? null : !wanted.Except(made).Any() ? true : listed is null ? null : false;
        findings.Require(
            "Tests made",
            areMade,
            string.Join(", ", made),
            code is null ? "as the code says" : wanted.Length == 0 ? "none" : Wording.List(wanted));

        findings.CheckByChoice("Rosin residue", clean.Figure("rosin", "µg/cm²"), ByClass("rosin"), "µg/cm²", "the 'class'");
        findings.Check("Insulation resistance", clean.Figure("insulation", "MΩ"), "insulation", "MΩ");
        var delay = clean.Figure("delay", "min");
        findings.Check("Delay before washing", delay, "delay", "min");
        findings.Check("Delay, advised", delay, "delay.best", "min", isAdvice: true);
    }

    private void CheckJoints(Solder? solder)
    {
        findings.Subject = "Joints";
        var gold = file.Section("gold", "thickness", "area", "solder-volume");
        var (thickness, area, volume) = (
            gold.Figure("thickness", "µm"), gold.Figure("area", "mm²"), gold.Figure("solder-volume", "mm³"));
        var share = thickness is null || area is null || volume is null || solder is null
            ? null
            : Readings.Between(GoldShare(thickness.Min * area.Min, volume.Max), GoldShare(thickness.Max * area.Max, volume.Min));
        findings.Check("Gold, by mass", share, "gold", "%");
        if (solder is null && thickness is not null && area is not null && volume is not null)
            findings.Unjudged("Gold, by mass", "the 'solder'");

        var joints = file.Section(
            "joints",
            "wetting-angle",
            "unwetted",
            "bare-metal",
            "lead-nicks",
            "balls",
            "balls-area",
            "balls-fixed",
            "ball-share");
        findings.Check("Wetting angle", joints.Figure("wetting-angle", "deg"), "wetting-angle", "deg");
        findings.Check("Unwetted", joints.Figure("unwetted", "%"), "unwetted", "%");
        findings.Check("Bare metal", joints.Figure("bare-metal", "%"), "bare-metal", "%");
        findings.Check("Nicks in leads", joints.Figure("lead-nicks", "%"), "lead-nicks", "%");

        var balls = joints.Figure("balls", "");
        CheckBalls(balls?.Max, (joints.Figure("balls-area", "mm²")?.Min ?? BallsArea) / BallsArea);
        bool? areFixed = joints.Flag("balls-fixed");
        findings.Require("Solder balls are fixed", areFixed, YesOrNo(areFixed), "yes");
        findings.Check("Share of a clearance that a ball takes", joints.Figure("ball-share", "%"), "ball-share", "%");

        double GoldShare(double plating, double solderVolume)
        {
            double mass = plating / 1000 * Solder.Densities["Au"];
            return mass == 0 ? 0 : 100 * mass / (mass + (solderVolume * solder.Density));
        }
    }

    // A count on a larger area is averaged, and one on a smaller patch is not scaled up. But the rule is on any 600 mm².
    private void CheckBalls(double? count, double patches)
    {
        var average = count is null ? null : Readings.Exactly(count.Value / Math.Max(1, patches));
        if (findings.Check("Solder balls in 600 mm²", average, "balls", "").Standing != Standing.Pass || patches == 0)
            return;

        if (findings.Breaks(Readings.Exactly(count!.Value / Math.Min(1, patches)), "balls", ""))
        {
            findings.Warnings.Add(Problem.Doubt(
                DoubtKind.TooFew,
                "The solder balls were counted on another area than 600 mm², and the worst 600 mm² may have too many.",
                "Count them there, and leave out 'balls-area'."));
        }
    }

    private void CheckBoard()
    {
        findings.Subject = "Board";
        var board = file.Section("board", "mounting", "length", "bow-and-twist");
        string? mounting = board.Word("mounting", "surface", "through-hole");
        string[] kinds = mounting switch
        {
            null => [.. ByClass("surface"), "through-hole"],
            "surface" => ByClass("surface"),
            _ => [mounting],
        };
        string choice = mounting is null ? "the board's 'mounting'" : "the 'class'";
        var (height, length) = (board.Figure("bow-and-twist", "mm"), board.Figure("length", "mm"));
        var share = height is not null && length is { Min: > 0 } ? Readings.Exactly(100 * height.Max / length.Min) : null;
        findings.CheckByChoice("Bow and twist, of the length", share, [.. kinds.Select(kind => $"{kind}.share")], "%", choice);
        findings.CheckByChoice("Bow and twist", height, [.. kinds.Select(kind => $"{kind}.height")], "mm", choice);
        if (height is { Max: > 0 } && share is null)
            findings.Unjudged("Bow and twist, of the length", "the board's 'length'");

        var coating = file.Section("coating", "type", "thickness");
        string[] types = coating.Word("type", Coatings) is { } type ? [type] : Coatings;
        findings.CheckByChoice("Coating", coating.Figure("thickness", "mm"), types, "mm", "the coating's 'type'");

        var order = file.Words("mounting-order", MountingOrder);
        findings.Require(
            "Order of mounting",
            order?.SequenceEqual(order.OrderBy(part => Array.IndexOf(MountingOrder, part))),
            string.Join(", ", order ?? []),
            string.Join(", ", MountingOrder));
    }

    private void CheckRoom()
    {
        findings.Subject = "Room";
        var room = file.Section("room", "temperature", "humidity", "light");
        var humidity = room.Figure("humidity", "%");
        findings.Check("Temperature", room.Figure("temperature", "°C"), "room.temperature", "°C");
        findings.Check("Humidity", humidity, "room.humidity", "%");
        if (findings.Check("Humidity, against static", humidity, "room.static", "%", isAdvice: true).Standing == Standing.Fail)
            findings.Warnings.Add("The air is dry: check the protection against static.");
        findings.Check("Light", room.Figure("light", "lx"), "room.light", "lx");
    }
}
