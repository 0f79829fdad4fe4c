using Nonius.Diagnostics;

namespace Nonius.Reports.Documents;

internal abstract record Block
{
    /// <summary>A small heading over the block.</summary>
    public string Caption { get; init; } = "";

    /// <summary>Detail is for a page or a workbook; the terminal leaves it out, and a section with nothing else.</summary>
    public bool IsDetail { get; init; }
}

/// <summary>A conclusion that must be seen first: a word such as PASS, what it is about, and why.</summary>
internal sealed record Banner(Tone Tone, string Word, string Subject, string Reason) : Block
{
    /// <summary>PASS or FAIL; or RESULT, where there is nothing to judge by.</summary>
    public static Banner Of(bool? passes, string subject, string reason) => passes switch
    {
        null => new(Tone.Plain, "RESULT", subject, reason),
        false => new(Tone.Bad, "FAIL", subject, reason),
        true => new(Tone.Good, "PASS", subject, reason),
    };
}

internal sealed record Paragraph(string Text, Tone Tone = Tone.Plain) : Block
{
    /// <summary>Meant to be copied, so that the terminal does not break it into lines.</summary>
    public bool IsVerbatim { get; init; }
}

/// <summary>Something that the reader must know before trusting the figures.</summary>
internal sealed record Warning(string Text) : Block
{
    public bool IsDoubt { get; init; }

    public string Label => IsDoubt ? "Doubt" : "Warning";

    public static Warning Of(Problem warning) => new(warning.ToString()) { IsDoubt = warning.IsDoubt };

    /// <summary>Each once, with the doubts first.</summary>
    public static IEnumerable<Warning> All(IEnumerable<Problem> warnings) =>
        warnings.Merged().OrderByDescending(warning => warning.IsDoubt).Select(Of);
}

/// <summary>Labelled values, one a line.</summary>
internal sealed record Facts(IReadOnlyList<(string Label, Cell Value)> Items) : Block;

internal sealed record Table(IReadOnlyList<Column> Columns, IReadOnlyList<IReadOnlyList<Cell>> Rows) : Block
{
    /// <summary>The terminal shows this many rows and says how many it left out.</summary>
    public int RowsAtAGlance { get; init; } = int.MaxValue;
}

/// <summary>A column of figures is set flush right; the terminal leaves out a column of detail.</summary>
internal sealed record Column(string Heading, bool IsFigures = false, bool IsDetail = false)
{
    public static Column OfFigures(string heading) => new(heading, IsFigures: true);
}

/// <summary>Text to show and, where it shows one figure, that figure unrounded.</summary>
internal sealed record Cell(string Text, double? Number = null, Tone Tone = Tone.Plain)
{
    /// <summary>A share of 1, drawn as a bar beside the text. It may be negative.</summary>
    public double? Bar { get; init; }

    public static implicit operator Cell(string text) => new(text);
}
