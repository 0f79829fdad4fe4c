namespace Nonius.Tables.Workbooks;

/// <summary>Reads the cells of an .xlsb workbook. The records and their fields are those of [MS-XLSB], section 2.4.</summary>
internal sealed class XlsbReader(TableFile file, WorkbookPackage package)
{
    private readonly List<(string Text, bool IsStruck)> sharedStrings = [];
    private readonly List<(bool IsStruck, int Level)> fonts = [];
    private readonly List<CellStyle> styles = [];
    private bool countsFrom1904, awaitsCalculation;

    private enum Record
    {
        RowHeader = 0,
        Blank = 1,
        Packed = 2,
        Error = 3,
        Truth = 4,
        Real = 5,
        Text = 6,
        SharedText = 7,
        FormulaText = 8,
        FormulaReal = 9,
        FormulaTruth = 10,
        FormulaError = 11,

        // These repeat Blank to SharedText for a cell that follows its neighbour, and so needs no column.
        ShortBlank = 12,
        ShortSharedText = 18,
        SharedString = 19,
        Font = 43,
        NumberFormat = 44,
        Style = 47,
        Columns = 60,
        RichText = 62,
        SheetEnd = 130,
        WorkbookProperties = 153,
        Sheet = 156,
        Calculation = 157,
        MergedCells = 176,
        HeaderAndFooter = 479,
        CellStylesStart = 617,
        CellStylesEnd = 618,
        Comment = 635,
        CommentText = 637,
    }

    public void Read(string workbook)
    {
        List<(string Name, bool IsHidden, string Id)> sheets = [];
        foreach (var (type, fields) in Records(workbook))
        {
            if (type == Record.WorkbookProperties)
            {
                countsFrom1904 = IsOn(fields.ReadByte(), bit: 0);
            }
            else if (type == Record.Calculation)
            {
                fields.Skip(24);
                awaitsCalculation = IsOn(fields.ReadByte(), bit: 0);
            }
            else if (type == Record.Sheet)
            {
                bool isHidden = fields.ReadInt() != 0;
                fields.Skip(4);
                string id = fields.ReadText();
                sheets.Add((fields.ReadText(), isHidden, id));
            }
        }

        var links = package.Relationships(workbook);
        if (links.Find(link => link.Type == "styles").Part is { } formats && package.Has(formats))
            ReadStyles(formats);
        if (links.Find(link => link.Type == "sharedStrings").Part is { } strings && package.Has(strings))
            sharedStrings.AddRange(Records(strings).Where(each => each.Type == Record.SharedString).Select(RichTextOf));

        var byId = links.ToLookup(link => link.Id);
        foreach (var (name, isHidden, id) in sheets)
        {
            if (id != "" && byId[id].First() is (_, "worksheet", var part))
                ReadSheet(name, isHidden, part);
        }

        (string, bool) RichTextOf((Record Type, BinaryRecords Fields) record) => ReadRichText(record.Fields);
    }

    private static bool IsOn(int flags, int bit) => (flags & (1 << bit)) != 0;

    private static string ErrorNamed(int code) => code switch
    {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        0x2A => "#N/A",
        _ => "#VALUE!",
    };

    private static CellRange ReadRange(BinaryRecords fields)
    {
        int top = fields.ReadInt(), bottom = fields.ReadInt(), left = fields.ReadInt(), right = fields.ReadInt();
        bool isOnSheet = top is >= 0 and < TableFile.MostRows && left is >= 0 and < TableFile.MostColumns;
        return isOnSheet ? new(top + 1, left, bottom + 1, right) : throw new InvalidDataException();
    }

    private IEnumerable<(Record Type, BinaryRecords Fields)> Records(string part)
    {
        using var records = new BinaryRecords(package.Open(part));
        while (records.Next())
            yield return ((Record)records.Type, records);
    }

    private void ReadStyles(string part)
    {
        Dictionary<int, NumberFormat> formats = [];
        bool isOfCells = false;
        foreach (var (type, fields) in Records(part))
        {
            switch (type)
            {
                case Record.NumberFormat:
                    int id = fields.ReadShort();
                    formats[id] = NumberFormat.Of(id, fields.ReadText());
                    break;
                case Record.Font:
                    fields.Skip(2);
                    bool isStruck = IsOn(fields.ReadShort(), bit: 3);
                    fields.Skip(2);
                    fonts.Add((isStruck, fields.ReadShort() switch { 1 => 1, 2 => -1, _ => 0 }));
                    break;
                case Record.CellStylesStart or Record.CellStylesEnd:
                    isOfCells = type == Record.CellStylesStart;
                    break;
                case Record.Style when isOfCells:
                    fields.Skip(2);
                    int format = fields.ReadShort(), font = fields.ReadShort();
                    fields.Skip(5);
                    styles.Add(new(
                        formats.GetValueOrDefault(format) ?? NumberFormat.Of(format, null),
                        fonts.ElementAtOrDefault(font).IsStruck,
                        CellStyle.SpacesInAnIndent * fields.ReadByte()));
                    break;
            }
        }
    }

    // The whole text, and then where each run starts and its font.
    private (string Text, bool IsStruck) ReadRichText(BinaryRecords fields)
    {
        bool hasRuns = IsOn(fields.ReadByte(), bit: 0);
        string whole = fields.ReadText();
        var text = new RichText();
        int start = 0;
        (bool IsStruck, int Level) font = default;
        for (int runs = hasRuns ? fields.ReadInt() : 0; runs > 0; runs--)
        {
            int next = Math.Clamp(fields.ReadShort(), start, whole.Length);
            text.Add(whole[start..next], font.Level, font.IsStruck);
            (start, font) = (next, fonts.ElementAtOrDefault(fields.ReadShort()));
        }

        text.Add(whole[start..], font.Level, font.IsStruck);
        return (text.ToString(), text.IsStruck);
    }

    private void ReadSheet(string name, bool isHidden, string part)
    {
        var store = new CellStore([]);
        List<CellRange> merged = [];
        int number = 0, column = -1;
        bool isRowHidden = false, isWhole = false;
        foreach (var (type, fields) in Records(part))
        {
            switch (type)
            {
                case Record.RowHeader:
                    store.EndRow(number, isRowHidden);
                    (number, column) = (checked(fields.ReadInt() + 1), -1);
                    file.CheckRows(number);
                    fields.Skip(7);
                    isRowHidden = IsOn(fields.ReadByte(), bit: 4);
                    break;
                case (>= Record.Blank and <= Record.FormulaError) or Record.RichText:
                    column = fields.ReadInt();
                    AddCell(type, fields);
                    break;
                case >= Record.ShortBlank and <= Record.ShortSharedText:
                    column++;
                    AddCell(Record.Blank + (type - Record.ShortBlank), fields);
                    break;
                case Record.Columns:
                    ReadColumns(fields, store);
                    break;
                case Record.MergedCells:
                    merged.Add(ReadRange(fields));
                    break;
                case Record.HeaderAndFooter:
                    fields.Skip(2);
                    store.AddPageText(fields.ReadText());
                    store.AddPageText(fields.ReadText());
                    break;
                case Record.SheetEnd:
                    isWhole = true;
                    break;
            }
        }

        store.EndRow(number, isRowHidden);
        ReadCaptions(part, store);
        file.Add(name, isHidden, isWhole ? store : throw file.Damaged(), merged);

        void AddCell(Record type, BinaryRecords fields)
        {
            const int StyleBits = 0xFFFFFF;
            if (number < 1 || column is < 0 or >= TableFile.MostColumns)
                throw file.Damaged();

            var style = styles.ElementAtOrDefault(fields.ReadInt() & StyleBits) ?? CellStyle.Plain;
            var shown = ReadValue(type, fields, style.Format);

            // A formula is stored as tokens, which are not decoded.
            bool isFormula = type is >= Record.FormulaText and <= Record.FormulaError;
            style.Put(store, number, column, isFormula ? shown with { Formula = "" } : shown);
        }
    }

    private static void ReadColumns(BinaryRecords fields, CellStore store)
    {
        int first = fields.ReadInt(), last = fields.ReadInt(), width = fields.ReadInt();
        fields.Skip(4);
        if (IsOn(fields.ReadByte(), bit: 0) || width == 0)
            store.HiddenColumns.Add((first, last));
    }

    private ShownValue ReadValue(Record type, BinaryRecords fields, NumberFormat format)
    {
        switch (type)
        {
            case Record.Packed:
                return format.Show(fields.ReadPacked(), countsFrom1904);
            case Record.Real or Record.FormulaReal:
                // Libraries that write formulas leave a 0, with a request to calculate on opening.
                double number = fields.ReadDouble();
                return type == Record.FormulaReal && number == 0 && awaitsCalculation
                    ? ShownValue.Uncalculated("?")
                    : format.Show(number, countsFrom1904);
            case Record.Text or Record.FormulaText:
                return format.Show(fields.ReadText());
            case Record.SharedText or Record.RichText:
                var (text, isStruck) = type == Record.RichText ? ReadRichText(fields) : sharedStrings[fields.ReadInt()];
                return format.Show(text) with { IsStruck = isStruck };
            case Record.Truth or Record.FormulaTruth:
                return ShownValue.Of(fields.ReadByte() != 0);
            case Record.Error or Record.FormulaError:
                return new(ErrorNamed(fields.ReadByte()), CellKind.Error);
            default:
                return ShownValue.Blank;
        }
    }

    private void ReadCaptions(string sheet, CellStore store)
    {
        foreach (var (_, type, part) in package.Relationships(sheet))
        {
            if (type == "drawing" && package.Has(part))
                XlsxText.ReadCaptions(package, part, store);
            else if (type == "comments" && package.Has(part))
                ReadComments(part, store);
        }
    }

    private void ReadComments(string part, CellStore store)
    {
        CellRange cell = default;
        foreach (var (type, fields) in Records(part))
        {
            if (type == Record.Comment)
            {
                fields.Skip(4);
                cell = ReadRange(fields);
            }
            else if (type == Record.CommentText)
            {
                store.AddComment(ReadRichText(fields).Text, CellRange.Address(cell.Top, cell.Left));
            }
        }
    }
}
