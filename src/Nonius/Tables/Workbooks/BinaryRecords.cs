using System.Buffers.Binary;
using System.Text;

namespace Nonius.Tables.Workbooks;

/// <summary>Steps through the records of a part of an .xlsb workbook, and through the fields of each ([MS-XLSB] 2.1.4).</summary>
internal sealed class BinaryRecords(Stream part) : IDisposable
{
    // Far above a cell's 32,767 characters with a format for each.
    private const int LongestRecord = 1 << 24;

    private readonly BufferedStream stream = new(part);
    private byte[] record = new byte[256];
    private int length, position;

    public int Type { get; private set; }

    /// <summary>Moves to the next record; false at the end of the part.</summary>
    public bool Next()
    {
        int first = stream.ReadByte();
        if (first < 0)
            return false;

        Type = ReadSevens(first, mostBytes: 2);
        length = ReadSevens(stream.ReadByte(), mostBytes: 4);
        if (length > LongestRecord)
            throw new InvalidDataException();
        if (length > record.Length)
            record = new byte[2 * length];
        stream.ReadExactly(record, 0, length);
        position = 0;
        return true;
    }

    public void Skip(int bytes) => Take(bytes);

    public byte ReadByte() => Take(1)[0];

    public int ReadShort() => BinaryPrimitives.ReadUInt16LittleEndian(Take(2));

    public int ReadInt() => BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    public double ReadDouble() => BinaryPrimitives.ReadDoubleLittleEndian(Take(8));

    /// <summary>An RkNumber: 30 bits of a whole number or of the top of a double, perhaps in hundredths.</summary>
    public double ReadPacked()
    {
        const int InHundredths = 1, IsWhole = 2;
        int bits = ReadInt();
        double number = (bits & IsWhole) != 0 ? bits >> 2 : BitConverter.Int64BitsToDouble((long)(bits & ~3) << 32);
        return (bits & InHundredths) != 0 ? number / 100 : number;
    }

    /// <summary>Empty for the count −1, which stands for no text.</summary>
    public string ReadText()
    {
        int count = ReadInt();
        return count == -1 ? "" : Encoding.Unicode.GetString(Take(checked(2 * count)));
    }

    public void Dispose() => stream.Dispose();

    private ReadOnlySpan<byte> Take(int bytes)
    {
        var field = record.AsSpan(0, length).Slice(position, bytes);
        position += bytes;
        return field;
    }

    // Seven bits to a byte, lowest first; the eighth says that another byte follows.
    private int ReadSevens(int first, int mostBytes)
    {
        int value = 0;
        for (int i = 0, next = first; next >= 0; next = stream.ReadByte())
        {
            value |= (next & 0x7F) << (7 * i);
            if (++i == mostBytes || next < 0x80)
                return value;
        }

        throw new EndOfStreamException();
    }
}
