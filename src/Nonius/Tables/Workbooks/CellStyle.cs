namespace Nonius.Tables.Workbooks;

/// <summary>What a cell's style adds to its meaning.</summary>
/// <param name="Format">That of its number.</param>
/// <param name="IsStruck">Whether its font is struck through.</param>
/// <param name="Indent">In spaces.</param>
internal sealed record CellStyle(NumberFormat Format, bool IsStruck = false, int Indent = 0)
{
    public const int SpacesInAnIndent = 3;

    public static CellStyle Plain { get; } = new(NumberFormat.General);

    /// <summary>Adds a cell of this style to a sheet.</summary>
    public void Put(CellStore store, int number, int column, ShownValue shown) =>
        store.Add(number, column, IsStruck ? shown with { IsStruck = true } : shown, Indent);
}
