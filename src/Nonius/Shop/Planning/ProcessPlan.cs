using System.Globalization;
using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Tables;

namespace Nonius.Shop.Planning;

/// <summary>A part or unit, and how much of it one product takes.</summary>
internal sealed record Pick(Item Item, double Quantity);

/// <summary>Consecutive operations at one place, which is repeated where an operation is longer than the takt.</summary>
internal sealed record Station(List<Operation> Operations, double Workplaces)
{
    public double Minutes => Decimals.Tidy(Operations.Sum(operation => operation.Minutes));
}

/// <summary>The order of a product's assembly, what it takes, and how long.</summary>
internal sealed class ProcessPlan
{
    // Times that add up to the takt fit it, whatever the rounding.
    private const double Slack = 1 + 1e-12;

    private ProcessPlan(Product product, List<UnitRoute> routes)
    {
        (Product, Routes, Operations) = (product, routes, [.. routes.SelectMany(route => route.Operations)]);
        foreach (var (i, operation) in Operations.Index())
            operation.Number = (5 * (i + 1)).ToString("000", CultureInfo.InvariantCulture);

        Pick[] all =
        [
            .. routes.SelectMany(route => route.Unit.Members.Select(item => new Pick(item, item.Quantity * route.Count))),
        ];
        Picks =
        [
            .. all.Where(pick => !pick.Item.IsUnit)
                .GroupBy(pick => (pick.Item.Number, pick.Item.Name, pick.Item.Kind, pick.Item.Measure))
                .Select(same => same.First() with { Quantity = Decimals.Tidy(same.Sum(pick => pick.Quantity)) })
                .OrderBy(pick => pick.Item.Kind),
        ];
        Minutes = Decimals.Tidy(Operations.Sum(operation => operation.Minutes));
        CriticalPath = Longest(routes);
        Stations = product.Takt is { } takt ? Divide(takt) : [];
        Manufacturability = new Manufacturability(all, Minutes, product.Rating);
        Warnings = product.Warnings.Concat(Cautions(all).Concat(Manufacturability.Warnings).AsWarnings()).Merged();
    }

    public Product Product { get; }

    /// <summary>Each unit after those that it holds.</summary>
    public IReadOnlyList<UnitRoute> Routes { get; }

    public IReadOnlyList<Operation> Operations { get; }

    public IReadOnlyList<Pick> Picks { get; }

    /// <summary>All the work on one product.</summary>
    public double Minutes { get; }

    /// <summary>The longest chain of operations that wait for each other; like units are built side by side.</summary>
    public IReadOnlyList<Operation> CriticalPath { get; }

    public double CriticalMinutes => Decimals.Tidy(CriticalPath.Sum(operation => operation.Join.Minutes ?? 0));

    public IReadOnlyList<Station> Stations { get; }

    /// <summary>The total time over the takt, rounded up: no line can do with fewer.</summary>
    public double? FewestStations => Product.Takt is { } takt ? Math.Ceiling(Minutes / takt / Slack) : null;

    public double Workplaces => Stations.Sum(station => station.Workplaces);

    public Manufacturability Manufacturability { get; }

    public IReadOnlyList<Problem> Warnings { get; }

    /// <summary>Plans a product file; a takt given here replaces the file's.</summary>
    public static ProcessPlan Load(string path, double? takt = null, CancellationToken cancellation = default) =>
        Load(path, TableOptions.None, takt, cancellation);

    internal static ProcessPlan Load(string path, TableOptions table, double? takt, CancellationToken cancellation)
    {
        var problems = new ProblemList();
        var product = ProductReader.Read(path, table, problems, cancellation);
        var routes = RoutesOf(product.Root, 1, problems);
        problems.ThrowIfAny();
        return new(product with { Takt = takt ?? product.Takt }, routes);
    }

    // Units side by side are free to go in any order, so the one with the join most prone to defects goes first.
    private static List<UnitRoute> RoutesOf(Item unit, double count, ProblemList problems) => !unit.IsUnit ? [] :
    [
        .. unit.Members.Where(item => item.IsUnit).Select(item => RoutesOf(item, count * item.Quantity, problems))
            .OrderByDescending(routes => routes.SelectMany(route => route.Operations).Max(one => (double?)one.Join.Defects) ?? 0)
            .SelectMany(routes => routes),
        new UnitRoute(unit, count, problems),
    ];

    private static List<Operation> Longest(List<UnitRoute> routes)
    {
        Dictionary<Operation, (double End, Operation? Before)> chains = [];
        Dictionary<Item, Operation?> lastOf = [];
        foreach (var route in routes)
        {
            var start = lastOf.GetValueOrDefault(route.Base);
            foreach (var operation in route.Operations)
            {
                var before = Latest(
                    [.. operation.After, .. operation.Fitted.Select(one => lastOf.GetValueOrDefault(one.Item)), start]);
                chains[operation] = ((before is null ? 0 : chains[before].End) + (operation.Join.Minutes ?? 0), before);
            }

            lastOf[route.Unit] = Latest([.. route.Operations.Reverse(), start]);
        }

        List<Operation> path = [];
        for (var at = lastOf[routes[^1].Unit]; at is not null; at = chains[at].Before)
            path.Add(at);
        path.Reverse();
        return path;

        Operation? Latest(Operation?[] operations) => operations.OfType<Operation>().MaxBy(operation => chains[operation].End);
    }

    private List<Station> Divide(double takt)
    {
        List<Station> stations = [];
        double room = double.NegativeInfinity;
        foreach (var operation in Operations)
        {
            if (operation.Minutes > room)
            {
                stations.Add(new([], Math.Max(1, Math.Ceiling(operation.Minutes / takt / Slack))));
                room = stations[^1].Workplaces * takt * Slack;
            }

            stations[^1].Operations.Add(operation);
            room -= operation.Minutes;
        }

        return stations;
    }

    private IEnumerable<string> Cautions(Pick[] all)
    {
        if (Operations.Where(operation => operation.Join.Minutes is null).ToList() is [var first, ..] untimed)
        {
            yield return $"The times leave out {untimed.Count} of {Operations.Count} operations, which have none; "
                + $"the first is {Wording.Quote(first.Name)}.";
        }

        foreach (var same in all.Where(pick => pick.Item.Number != "").GroupBy(pick => pick.Item.Number, pick => pick.Item.Name))
        {
            if (same.Distinct().ToList() is [var one, var other, ..])
            {
                yield return $"{Wording.Quote(one)} and {Wording.Quote(other)} share the number "
                    + $"{Wording.Quote(same.Key)}, and are listed apart.";
            }
        }

        foreach (var station in Stations.Where(station => station.Workplaces > 1))
        {
            yield return $"{Wording.Quote(station.Operations[0].Name)} is longer than the takt, "
                + $"and needs {Decimals.Text(station.Workplaces)} workplaces side by side.";
        }
    }
}
