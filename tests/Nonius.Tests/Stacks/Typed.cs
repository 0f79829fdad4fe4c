using System.Text;
using Nonius.Analysis;
using Nonius.Diagnostics;
using Nonius.Stacks;
using Nonius.Studies;
using Nonius.Tables;

namespace Nonius.Tests.Stacks;

/// <summary>Stacks typed on one line, with ¶ between the rows.</summary>
internal static class Typed
{
    public static StackReading Read(string rows, string? lower = null) =>
        Read(Encoding.UTF8.GetBytes(rows.Replace('¶', '\n')), lower);

    public static StackReading Read(byte[] content, string? lower = null) =>
        StackReader.Read(TableFile.Read("s.csv", content), new StackChoices(Lower: lower is null ? null : Excerpt.Of(lower)));

    /// <summary>With flags as on the command line, none of whose values has a space.</summary>
    public static StackReading With(string rows, string flags) => With(Encoding.UTF8.GetBytes(rows.Replace('¶', '\n')), flags);

    public static StackReading With(byte[] content, string flags)
    {
        var given = flags.Split(' ', StringSplitOptions.RemoveEmptyEntries).Chunk(2)
            .ToDictionary(pair => pair[0], pair => Excerpt.Of(pair[1], pair[0]));
        var choices = new StackChoices(Flag("--sheet"), Flag("--limits"), Flag("--unit"), Flag("--lower"), Flag("--columns"));
        return StackReader.Read(TableFile.Read("s.csv", content), choices);

        Excerpt? Flag(string name) => given.GetValueOrDefault(name);
    }

    /// <summary>Each doubt on a line, after its code.</summary>
    public static string Doubts(this StackReading stack) =>
        string.Join('\n', stack.Study.Warnings.Doubts().Select(doubt => $"{doubt.Code}: {doubt}"));

    public static void IsSure(this StackReading stack) => Assert.True(stack.Doubts() == "", stack.Doubts());

    public static ResultAnalysis Gap(this Study study) => StudyAnalysis.Of(study, study.Settings with { Trials = 10 })["gap"];

    public static string Warnings(this StackReading stack) => string.Join('\n', stack.Study.Warnings);

    public static void Spans(this StackReading stack, double min, double max)
    {
        var worst = stack.Study.Gap().WorstCase;
        Assert.Equal(min, worst.Min, 1e-9);
        Assert.Equal(max, worst.Max, 1e-9);
    }
}
