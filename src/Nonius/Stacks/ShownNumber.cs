using System.Globalization;
using System.Text.RegularExpressions;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>A number that a sheet has worked out, and may have rounded.</summary>
/// <param name="Value">As shown.</param>
/// <param name="Rounding">Half a unit of its last digit.</param>
/// <param name="IsShort">Whether it is like 0.3 or 100, which is more often exact, with its zeros dropped, than rounded.</param>
internal readonly partial record struct ShownNumber(double Value, double Rounding, bool IsShort)
{
    // Sums of decimals differ by this share, with the order in which they are added.
    private const double ArithmeticError = 1e-9;

    /// <summary>A number with the digits that a cell shows: those of its longest number, if it holds several.</summary>
    public static ShownNumber In(TableCell cell, double value)
    {
        var numbers = Number().Matches(cell.Text);
        int places = numbers.Select(Places).DefaultIfEmpty().Max();
        bool isShort = places == 0 || numbers.All(number => Digits(number).Length < 2);
        bool isExact = isShort && cell.Formula?.Contains("ROUND", StringComparison.OrdinalIgnoreCase) == false;
        return new(value, isExact ? 0 : 0.5 * Math.Pow(10, -places), isShort);

        static int Places(Match number) => number.Groups["decimals"].Length
            - (number.Groups["power"] is { Success: true } power ? int.Parse(power.Value, CultureInfo.InvariantCulture) : 0);

        static string Digits(Match number) => (number.Groups["whole"].Value + number.Groups["decimals"].Value).TrimStart('0');
    }

    public ShownNumber Times(double factor) => this with { Value = Value * factor, Rounding = Rounding * Math.Abs(factor) };

    /// <summary>Whether it could be the exact figure, rounded; if it is short, by no more than a bound.</summary>
    public bool Shows(double exact, double mostIfShort) => Math.Abs(Value - exact)
        <= (IsShort ? Math.Min(Rounding, mostIfShort) : Rounding) + (ArithmeticError * (1 + Math.Abs(exact)));

    [GeneratedRegex(
        @"(?=[.,]?[0-9])(?<whole>[0-9]*)([.,](?<decimals>[0-9]+))?([eE](?<power>[-+]?[0-9]{1,3}))?",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Number();
}
