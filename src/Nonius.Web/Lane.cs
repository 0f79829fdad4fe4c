namespace Nonius.Web;

/// <summary>A call waits only for others of its lane, so that no analysis holds up a save.</summary>
internal enum Lane
{
    Analysis,

    /// <summary>Edits to the table, which a save waits for.</summary>
    Editing,

    /// <summary>Opening and saving, and whatever else computes nothing.</summary>
    Files,
}
