using System.CommandLine;
using Nonius.Reports;
using Nonius.Reports.Shop;
using Nonius.Shop.Balancing;

namespace Nonius.Cli.Commands;

internal sealed class BalanceCommand : ReportingCommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "The readings and trial weights; 'nonius new balance FILE' writes one.",
    };

    private readonly OutputOptions output;

    public BalanceCommand(Shell shell)
        : base(shell, "balance", "Find a rotor's correction weights from trial runs.", "examples/shop/balance.yaml")
    {
        Add(file);
        output = new OutputOptions(this, ".yaml", "Also write the influence coefficients, for the next rotor of this type.");
    }

    protected override Outcome Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        var job = BalanceReader.Read(path);
        Protect(job.Files, parsed);
        var target = output.Target(parsed, job.Files.Append(path));
        var balance = Balance.Of(job, Shell.Cancellation);
        if (target is not null)
            Write(target, CoefficientFile.Write(balance));
        return new BalanceReport(balance).Outcome();
    }
}
