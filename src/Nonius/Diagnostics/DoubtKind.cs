namespace Nonius.Diagnostics;

/// <summary>
/// What a verdict may rest on that is only a guess. A name in kebab case is the doubt's code, which scripts rely on: add
/// kinds, but rename none. docs/doubts.md lists them.
/// </summary>
internal enum DoubtKind
{
    /// <summary>A number could be in either of two units.</summary>
    Unit,

    /// <summary>A column that could change the answer was passed over.</summary>
    UnreadColumn,

    /// <summary>A row, table or sheet that could change the answer was passed over, or a row was read that may be none.</summary>
    UnreadRow,

    /// <summary>What a column, cell or file means was guessed.</summary>
    Layout,

    /// <summary>The sheet's own result is not ours.</summary>
    SheetResult,

    /// <summary>A study lists it under <c>doubts</c>, as one does that was written from a table in doubt.</summary>
    Recorded,

    /// <summary>The formula probably does not say what its author means.</summary>
    Formula,

    /// <summary>A limit is not judged as it was written.</summary>
    Limit,

    /// <summary>Two calls of a model share one variation that may be two.</summary>
    SharedVariation,

    /// <summary>A condition of use is taken as random scatter.</summary>
    Condition,

    /// <summary>A model or a method is used outside its range.</summary>
    OutOfRange,

    /// <summary>Too few parts, points or trials to show what is claimed.</summary>
    TooFew,

    /// <summary>The data refute the distribution that the figure assumes.</summary>
    Distribution,

    /// <summary>The rounding of numbers is not small beside what is judged.</summary>
    Rounding,

    /// <summary>The datum, or the kind of feature, was guessed.</summary>
    Datum,

    /// <summary>Something that the verdict depends on is not stated, so that a usual choice, or none, stood in.</summary>
    Unstated,

    /// <summary>The uncertainty of a measurement reaches across the limit.</summary>
    Uncertainty,
}
