using Microsoft.AspNetCore.Http;
using Nonius.Diagnostics;

namespace Nonius.Web;

/// <summary>
/// Ties a page to the folder that it was opened on. A page outlives its server, and the next server on that port may serve
/// another folder.
/// </summary>
internal static class PageFolder
{
    private const string Header = "Nonius-Folder", Blank = "{folder}";

    /// <summary>The page, with the folder's name where its script finds it.</summary>
    public static string WriteInto(string page, string folder) =>
        page.Replace(Blank, Uri.EscapeDataString(folder), StringComparison.Ordinal);

    /// <summary>Why a call is refused; null if it is meant for this folder, or names none.</summary>
    public static Problem? Objection(HttpRequest request, string folder)
    {
        string meant = Uri.UnescapeDataString(request.Headers[Header].ToString());
        if (meant == "" || meant == folder)
            return null;

        return new Problem(
            $"This page belongs to '{meant}', but the workbench now serves '{folder}'.",
            hint: "Serve the first again, or reload the page. Unsaved text is kept for its own folder.");
    }
}
