using Nonius.Diagnostics;
using Nonius.Files;

namespace Nonius.Cli;

/// <summary>The checks on the name of a file to write. They come before the work, so that a slip costs no long run.</summary>
internal static class OutputFile
{
    public static void CheckWritable(Excerpt file)
    {
        if (file.Text.Trim() == "")
            throw file.Refuse("The name is empty.", "Name a file.");
        if (!Directory.Exists(Path.GetDirectoryName(Paths.Full(file.Text))))
            throw file.Refuse("There is no such folder.", "Create it first, or check the path.");
        FileWriter.CheckWritable(file.Text);
    }

    /// <summary>Refuses a name that promises another format than <paramref name="extension"/>; an unknown one will do.</summary>
    public static void CheckFormat(Excerpt file, string extension)
    {
        string typed = Path.GetExtension(file.Text).ToLowerInvariant() is not ".yml" and var other ? other : ".yaml";
        bool isTable = typed is ".csv" or ".tsv" or ".xlsx" or ".xls" or ".xlsb" or ".ods";
        if (typed != extension && (isTable || typed is ".yaml" or ".html" or ".htm" or ".pdf"))
            throw file.Refuse($"This is written as a {extension} file, not as {typed}.", $"End its name in {extension}.");
    }

    public static void CheckUnread(Excerpt file, IEnumerable<string> inputs)
    {
        if (inputs.Any(input => Paths.AreOneFile(input, file.Text)))
            throw file.Refuse("This would replace a file that the command reads.", "Choose another name.");
    }

    public static void CheckNew(Excerpt file, bool mayReplace)
    {
        if (!mayReplace && Paths.Exists(file.Text))
            throw file.Refuse($"'{file.Text}' exists already.", "Choose another name, or add --force to replace it.");
    }
}
