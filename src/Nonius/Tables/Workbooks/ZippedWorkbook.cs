using System.Xml;
using Nonius.Diagnostics;

namespace Nonius.Tables.Workbooks;

/// <summary>Tells the workbooks that are zip files apart: .xlsx, .xlsb and .ods.</summary>
internal static class ZippedWorkbook
{
    public static void Read(TableFile file, byte[] content) => RefusingDamage(file, () =>
    {
        using var package = new WorkbookPackage(file, content);
        string?[] usual = [package.Relationships("").Find(link => link.Type == "officeDocument").Part, "xl/workbook.xml"];
        string? workbook = Array.Find(usual, part => part is not null && package.Has(part));
        if (workbook is null && package.Has(OdsReader.ContentPart))
            OdsReader.Read(file, package);
        else if (workbook is null)
            throw NoWorkbook(file);
        else if (workbook.EndsWith(".bin", StringComparison.OrdinalIgnoreCase))
            new XlsbReader(file, package).Read(workbook);
        else
            new XlsxReader(file, package).Read(workbook);

        // A text document or a presentation is packed in the same way.
        if (file.Sheets.Count == 0)
            throw NoWorkbook(file);
    });

    /// <summary>Reads, and turns each way in which a parser fails on a damaged file into one refusal.</summary>
    public static void RefusingDamage(TableFile file, Action read)
    {
        try
        {
            read();
        }
        catch (Exception failure) when (failure is InvalidDataException or XmlException or FormatException or OverflowException
            or IOException or ArgumentException or NotSupportedException or InvalidOperationException)
        {
            throw file.Damaged();
        }
    }

    private static InputException NoWorkbook(TableFile file) =>
        file.Refuse("it is a zip file, but holds no sheet of a workbook.", "Save the table as .xlsx, .ods or CSV.");
}
