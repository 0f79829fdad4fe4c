using System.Collections;

namespace Nonius.Reports.Documents;

/// <summary>A table's rows, each made when it is read. A report may have a million, of which a terminal shows a few.</summary>
internal sealed class LazyRows<T>(IReadOnlyList<T> items, Func<T, IReadOnlyList<Cell>> row) : IReadOnlyList<IReadOnlyList<Cell>>
{
    public int Count => items.Count;

    public IReadOnlyList<Cell> this[int index] => row(items[index]);

    public IEnumerator<IReadOnlyList<Cell>> GetEnumerator() => items.Select(row).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
