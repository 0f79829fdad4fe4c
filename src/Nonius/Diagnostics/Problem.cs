using System.Text.Json;

namespace Nonius.Diagnostics;

/// <summary>One thing wrong with the user's input, or worth a warning.</summary>
public sealed record Problem
{
    internal Problem(string message, Place? place = null, string? hint = null) =>
        (Message, Place, Hint) = (message, place is { Text.IsBuiltIn: true } ? null : place, hint);

    /// <summary>What is wrong, as a sentence.</summary>
    public string Message { get; }

    /// <summary>Where it is, if that is in the user's own text.</summary>
    public Place? Place { get; internal init; }

    /// <summary>What to do about it.</summary>
    public string? Hint { get; internal init; }

    /// <summary>Of a doubt, its kind, such as <c>unit</c> or <c>unread-column</c>; otherwise null.</summary>
    public string? Code => Kind is { } kind ? JsonNamingPolicy.KebabCaseLower.ConvertName(kind.ToString()) : null;

    internal DoubtKind? Kind { get; private init; }

    internal bool IsDoubt => Kind is not null;

    /// <summary>The names of the results that a doubt is about; null if it is about every verdict.</summary>
    internal IReadOnlySet<string>? Subjects { get; init; }

    /// <summary>The place, the message and the hint on one line.</summary>
    public override string ToString() => $"{(Place is null ? "" : $"{Place}: ")}{Message}{(Hint is null ? "" : $" {Hint}")}";

    /// <summary>A warning that a verdict rests on a guess which could change it. It turns a pass into "unproven".</summary>
    /// <param name="kind">What was guessed.</param>
    /// <param name="message">The guess, in the user's terms.</param>
    /// <param name="settlement">What the user can type or change so that nothing is guessed.</param>
    /// <param name="place">Where the guess arose.</param>
    internal static Problem Doubt(DoubtKind kind, string message, string settlement, Place? place = null) =>
        new(message, place, settlement) { Kind = kind };

    internal bool CastsDoubtOn(string subject) => IsDoubt && (Subjects is null || Subjects.Contains(subject));

    /// <summary>The same doubt, about one result alone.</summary>
    internal Problem About(string result) => About(new HashSet<string> { result });

    internal Problem About(IReadOnlySet<string> results) => this with { Subjects = results };
}
