using Nonius.Diagnostics;
using Nonius.Reports.Documents;
using Nonius.Shop.Planning;

namespace Nonius.Reports.Shop;

internal sealed class PlanReport(ProcessPlan plan)
{
    private readonly string[] obstacles = [.. plan.Operations.Select(Obstacle).OfType<string>()];

    private Problem[] Warnings => [.. obstacles.AsWarnings(), .. plan.Warnings];

    public Outcome Outcome() => new(Report, () => PlanJson.Document(plan), Warnings)
    {
        Passes = obstacles.Length == 0 && plan.Manufacturability.IsAcceptable != false,
    };

    private static string? Obstacle(Operation operation) => operation.Join.Requirement?.Plans is { } plans
        && (operation.Join.Group == WorkGroup.Fitting ? plans.Fitting.Reason : plans.Adjustment.Reason) is { } reason
            ? $"{Wording.Quote(operation.Name)} cannot reach its limits. {reason}"
            : null;

    private static string Label(string index) => index.EndsWith("Unification", StringComparison.Ordinal)
        ? $"unification of {index[..^"Unification".Length]}s"
        : index;

    private Report Report() => new(
        $"{plan.Product.Root.Name} {plan.Product.Root.Number}".TrimEnd(),
        $"Assembly plan of {Path.GetFileName(plan.Product.Source)}",
        [
            new Section("", Overview()),
            new Section("Stations", plan.Product.Takt is { } takt ? [Stations(takt)] : []),
            new Section("Manufacturability", [Indices()]),
            new Section("Structure", [PlanDiagrams.Structure(plan.Product.Root)]) { StartsPage = true },
            new Section("Sequence", [.. plan.Routes.Select(PlanDiagrams.Sequence)]) { StartsPage = true },
            new Section("Picking list", [PlanCards.PickingList(plan)]) { StartsPage = true },
            new Section("Route card", [PlanCards.RouteCard(plan)]) { StartsPage = true },
            .. plan.Routes.Select(route =>
                new Section(
                    $"Operations: {route.Unit.Name}",
                    [.. route.Operations.SelectMany(PlanCards.OperationCard)]) { StartsPage = true }),
        ]);

    private List<Block> Overview()
    {
        List<(string, Cell)> facts = [];
        if (plan.Minutes > 0)
        {
            facts.Add(("Total time", PlanCards.Time(plan.Minutes)));
            string path = string.Join(", ", plan.CriticalPath.Select(operation => operation.Number));
            facts.Add(("Critical path", $"{PlanCards.Time(plan.CriticalMinutes).Text}: {path}"));
        }

        if (plan.Product.Takt is { } takt)
        {
            facts.Add(("Takt", PlanCards.Time(takt)));
            facts.Add(
                (
                    "Workplaces",
                    $"{Figures.Count(plan.Workplaces)} in the route's order; no order needs fewer than "
                        + $"{Figures.Count(plan.FewestStations!.Value)}"));
        }

        string counts = $"{Figures.Count(plan.Operations.Count, "operation")}, {Figures.Count(plan.Routes.Count, "unit")} and "
            + Figures.Count(plan.Picks.Count, "different part");
        List<Block> blocks = [Banner.Of(obstacles.Length == 0, "route", counts)];
        if (plan.Manufacturability is { Mean: { } mean, IsAcceptable: { } passes })
        {
            string reason = $"the weighted mean is {Figures.Significant(mean)}; above 0.5 is acceptable";
            blocks.Add(Banner.Of(passes, "manufacturability", reason));
        }

        blocks.AddRange(Warning.All(Warnings));
        return facts.Count == 0 ? blocks : [.. blocks, new Facts(facts)];
    }

    private Table Stations(double takt) => new(
        [
            new("Station"),
            new("Operations"),
            Column.OfFigures("Time (min)"),
            Column.OfFigures("Workplaces"),
            Column.OfFigures("Load"),
        ],
        [
            .. plan.Stations.Select(Cell[] (station, i) =>
            [
                $"{i + 1}",
                station.Operations is [var only]
                    ? only.Number
                    : $"{station.Operations[0].Number} .. {station.Operations[^1].Number}",
                Figures.SignificantCell(station.Minutes, 6), new(Figures.Count(station.Workplaces), station.Workplaces),
                Figures.ShareCell(station.Minutes / station.Workplaces / takt),
            ]),
        ])
    { RowsAtAGlance = 20 };

    private Table Indices() => new(
        [new("Index"), Column.OfFigures("Value"), Column.OfFigures("Weight")],
        [
            .. plan.Manufacturability.Indices.Select(Cell[] (index) =>
                [
                    Label(index.Name),
                    Figures.SignificantCell(index.Value, 3),
                    index.Weight > 0 ? Figures.SignificantCell(index.Weight) : Figures.Missing,
                ]),
        ]);
}
