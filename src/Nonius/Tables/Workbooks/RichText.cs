using System.Text;

namespace Nonius.Tables.Workbooks;

/// <summary>Joins a cell's runs of formatted text.</summary>
internal sealed class RichText
{
    private readonly StringBuilder text = new();
    private int lastLevel;

    /// <summary>Whether any run is struck through.</summary>
    public bool IsStruck { get; private set; }

    public int Length => text.Length;

    /// <param name="run">Its text.</param>
    /// <param name="level">1 where it is raised, −1 where it is lowered, and otherwise 0.</param>
    /// <param name="isStruck">Whether it is struck through.</param>
    public void Add(string run, int level = 0, bool isStruck = false)
    {
        // 20 with a raised 0 and a lowered -0.1 is not 200-0.1.
        bool joinsDigits = text.Length > 0 && char.IsAsciiDigit(text[^1]) && run is [>= '0' and <= '9', ..];
        text.Append(joinsDigits && level != lastLevel ? " " : "").Append(run);
        lastLevel = level;
        IsStruck |= isStruck;
    }

    public override string ToString() => text.ToString();
}
