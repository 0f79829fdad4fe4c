using Nonius.Diagnostics;

namespace Nonius.Shop.Planning;

internal enum PartKind
{
    Made,
    Standard,
    Bought,
    Material,
}

internal enum WorkGroup
{
    Joining,
    Fitting,
    Auxiliary,
    Adjusting,
    Checking,
}

/// <summary>A product as its file describes it.</summary>
internal sealed record Product(string Source, Item Root, IReadOnlyList<Problem> Warnings)
{
    /// <summary>The minutes between two finished products.</summary>
    public double? Takt { get; init; }

    public Rating? Rating { get; init; }

    /// <summary>The studies that were read with it.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];
}

/// <summary>A part or, if it has members, a unit.</summary>
internal sealed class Item(Excerpt name)
{
    public string Name => name.Text;

    public Place Place => name.Place;

    public string Number { get; init; } = "";

    /// <summary>In one of the unit that holds it.</summary>
    public double Quantity { get; init; } = 1;

    /// <summary>What a material is measured in; empty for pieces.</summary>
    public string Measure { get; init; } = "";

    public PartKind Kind { get; init; }

    public bool IsUnified { get; init; }

    public bool IsFastener { get; init; }

    public List<Item> Members { get; } = [];

    public bool IsUnit => Members.Count > 0;

    /// <summary>The member that the others are fitted to; by default the first that is no material.</summary>
    public Excerpt? Base { get; set; }

    public List<Join> Joins { get; } = [];

    /// <summary>The join that fits it where its unit lists none.</summary>
    public Join? OwnJoin { get; init; }

    /// <summary>0 for a part; a unit is one above its highest member.</summary>
    public int Stage => IsUnit ? 1 + Members.Max(member => member.Stage) : 0;
}

/// <summary>A piece of work on a unit, as written.</summary>
internal sealed record Join(Excerpt Name, WorkGroup Group)
{
    /// <summary>The members that it fits. Without a count, all of that member.</summary>
    public IReadOnlyList<(Excerpt Name, double? Count)> Fits { get; init; } = [];

    public IReadOnlyList<Excerpt> After { get; init; } = [];

    /// <summary>For one unit; null where none is given.</summary>
    public double? Minutes { get; init; }

    /// <summary>The share of units in which it goes wrong.</summary>
    public double Defects { get; init; }

    public IReadOnlyList<string> Tools { get; init; } = [];

    public IReadOnlyList<string> Steps { get; init; } = [];

    public Requirement? Requirement { get; init; }

    /// <summary>The check that follows it at once.</summary>
    public Join? Check { get; init; }
}
