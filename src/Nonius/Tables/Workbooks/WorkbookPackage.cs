using System.IO.Compression;
using System.IO.Hashing;
using System.Xml;

namespace Nonius.Tables.Workbooks;

/// <summary>The zip of a workbook, checked against the limits and its checksums before any of it is parsed.</summary>
internal sealed class WorkbookPackage : IDisposable
{
    private readonly ZipArchive zip;
    private readonly Dictionary<string, ZipArchiveEntry> unread = new(StringComparer.OrdinalIgnoreCase);

    public WorkbookPackage(TableFile file, byte[] content)
    {
        zip = new ZipArchive(new MemoryStream(content));
        if (zip.Entries.Sum(entry => (double)(ulong)entry.Length) > TableFile.MostBytes)
            throw file.Refuse("unzipped, it is over the limit of 500 MB.", "Save only the sheet that you need.");

        long rows = 0;
        byte[] buffer = new byte[1 << 18];
        foreach (var entry in zip.Entries)
        {
            if (entry.IsEncrypted)
                throw file.Locked();

            using var stream = entry.Open();
            var checksum = new Crc32();
            long length = 0;
            while (length <= entry.Length && stream.ReadAtLeast(buffer, buffer.Length, false) is > 0 and var count)
            {
                length += count;
                checksum.Append(buffer.AsSpan(0, count));
                file.CheckRows(rows += buffer.AsSpan(0, count).Count("</c></row>"u8));
            }

            // This also catches a zip that understates a size.
            if (length != entry.Length || checksum.GetCurrentHashAsUInt32() != entry.Crc32)
                throw file.Damaged();
            unread[entry.FullName.Replace('\\', '/').TrimStart('/')] = entry;
        }
    }

    public bool Has(string part) => unread.ContainsKey(part);

    /// <summary>Opens a part. Each opens only once, so that many sheets cannot share one huge part.</summary>
    public Stream Open(string part) => unread.Remove(part, out var entry) ? entry.Open() : throw new InvalidDataException();

    public XmlReader OpenXml(string part) => XmlWalk.Open(Open(part));

    /// <summary>The parts that a part refers to, with the last word of each one's type. The root is "".</summary>
    public List<(string Id, string Type, string Part)> Relationships(string part)
    {
        int name = part.LastIndexOf('/') + 1;
        string list = $"{part[..name]}_rels/{part[name..]}.rels";
        List<(string, string, string)> found = [];
        if (!Has(list))
            return found;

        using var xml = OpenXml(list);
        while (xml.Read())
        {
            if (xml.LocalName == "Relationship" && (xml["Id"], xml["Type"], xml["Target"]) is ({ } id, { } type, { } target))
                found.Add((id, type[(type.LastIndexOf('/') + 1)..], Resolve(part[..name], target)));
        }

        return found;
    }

    public void Dispose() => zip.Dispose();

    private static string Resolve(string folder, string target)
    {
        target = target.Replace('\\', '/');
        string path = target.StartsWith('/') ? target : folder + target;
        Stack<string> steps = [];
        foreach (string step in path.Split('/').Where(step => step is not ("" or ".")))
        {
            if (step == "..")
                steps.TryPop(out _);
            else
                steps.Push(step);
        }

        return string.Join('/', steps.Reverse());
    }
}
