using Nonius.Diagnostics;

namespace Nonius.Reports.Documents;

/// <summary>Sets each doubt beside the conclusions that rest on it, where a reader who stops at the first line sees it.</summary>
internal sealed class DoubtfulConclusions
{
    private readonly IReadOnlyList<Problem> doubts;

    // The doubts that a banner has given in full.
    private readonly HashSet<string> stated = [];

    private DoubtfulConclusions(IReadOnlyList<Problem> doubts) => this.doubts = doubts;

    public static Report Mark(Report report, IReadOnlyList<Problem> doubts)
    {
        if (doubts.Count == 0)
            return report;

        // A doubt about a result that has no banner of its own still holds back the report's verdict, so every banner has it.
        var subjects = report.Sections.SelectMany(section => section.Blocks).OfType<Banner>()
            .Select(banner => banner.Subject).ToList();
        var conclusions = new DoubtfulConclusions(
            [.. doubts.Select(doubt => subjects.Exists(doubt.CastsDoubtOn) ? doubt : doubt with { Subjects = null })]);
        return report with { Sections = [.. report.Sections.Select(conclusions.Mark)] };
    }

    private Section Mark(Section section)
    {
        List<Block> blocks = [.. section.Blocks.Select(block => block is Banner banner ? Mark(banner) : block)];
        blocks.RemoveAll(block => block is Warning { IsDoubt: true } doubt && stated.Contains(doubt.Text));
        return section with { Blocks = blocks };
    }

    private Banner Mark(Banner banner)
    {
        List<string> own = doubts.Where(doubt => doubt.CastsDoubtOn(banner.Subject)).Texts();
        if (own.Count == 0)
            return banner;

        string more = own.Count > 1 ? $" ({own.Count - 1} more below.)" : "";
        string doubt = stated.Add(own[0]) ? $"In doubt: {own[0]}{more}" : "In doubt, as above.";
        var marked = banner with { Reason = $"{banner.Reason.TrimEnd('.')}. {doubt}" };
        return banner.Tone == Tone.Good ? marked with { Tone = Tone.Warning, Word = "UNPROVEN" } : marked;
    }
}
