namespace Nonius.Diagnostics;

/// <summary>Warnings stay problems up to the report: a doubt that is turned into text no longer holds back a pass.</summary>
internal static class WarningList
{
    /// <summary>Adds a plain warning, which has no place and leaves the verdict as it is.</summary>
    public static void Add(this List<Problem> warnings, string message) => warnings.Add(new Problem(message));

    public static IEnumerable<Problem> AsWarnings(this IEnumerable<string> messages) =>
        messages.Select(message => new Problem(message));

    /// <summary>Each wording once. A doubt that was raised about several results is about them all.</summary>
    public static List<Problem> Merged(this IEnumerable<Problem> warnings) =>
        [.. warnings.GroupBy(warning => (warning.ToString(), warning.Kind)).Select(Merge)];

    public static List<Problem> Doubts(this IEnumerable<Problem> warnings) => [.. warnings.Where(warning => warning.IsDoubt)];

    public static List<string> Texts(this IEnumerable<Problem> warnings) => [.. warnings.Select(warning => warning.ToString())];

    private static Problem Merge(IEnumerable<Problem> alike)
    {
        bool isAboutAll = alike.Any(warning => warning.Subjects is null);
        return alike.First() with { Subjects = isAboutAll ? null : alike.SelectMany(warning => warning.Subjects!).ToHashSet() };
    }
}
