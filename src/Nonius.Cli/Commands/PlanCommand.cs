using System.CommandLine;
using Nonius.Reports;
using Nonius.Reports.Shop;
using Nonius.Shop.Planning;

namespace Nonius.Cli.Commands;

internal sealed class PlanCommand : ReportingCommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A product, or an indented parts list in a table; 'nonius new plan FILE' writes one.",
    };

    private readonly Option<string> takt = Flag.Optional(
        "--takt", "TIME", "The time between two finished products, such as \"6 min\" (default: the file's).");

    private readonly Option<string> sheet = Flag.Sheet(), columns = Flag.Columns("level=A,name=B,quantity=C");

    public PlanCommand(Shell shell)
        : base(
            shell,
            "plan",
            "Plan a product's assembly: diagrams, cards and times.",
            "examples/reducer-plan.yaml --report plan.html")
    {
        Add(file);
        AddFlags(takt, sheet, columns);
    }

    protected override Outcome Run(ParseResult parsed)
    {
        double? minutes = parsed.Text(takt) is { } text ? ProductValues.Takt(text) : null;
        var plan = ProcessPlan.Load(parsed.GetRequiredValue(file), parsed.Table(sheet, columns), minutes, Shell.Cancellation);
        Protect(plan.Product.Files, parsed);
        return new PlanReport(plan).Outcome();
    }
}
