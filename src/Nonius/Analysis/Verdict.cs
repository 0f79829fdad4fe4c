namespace Nonius.Analysis;

/// <summary>Whether a result keeps its limits.</summary>
public enum Verdict
{
    /// <summary>It does.</summary>
    Pass,

    /// <summary>It does not.</summary>
    Fail,

    /// <summary>Nothing found breaks them, but that could not be shown for every case, or rests on a guess.</summary>
    Unproven,
}
