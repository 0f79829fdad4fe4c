using System.CommandLine;
using System.CommandLine.Parsing;
using Nonius.Cli.Commands;
using Nonius.Diagnostics;
using Nonius.Files;

namespace Nonius.Cli;

/// <summary>Reports a mistaken command line like any other bad input.</summary>
internal static class Usage
{
    public static void RefuseMistakes(ParseResult parsed)
    {
        if (parsed.Tokens is [{ Type: not TokenType.Command, Value: var first }, ..] && parsed.UnmatchedTokens.Contains(first))
            throw NoCommand(first, parsed);

        // After "--" every word is an argument, however it starts.
        var literal = parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Select(token => token.Value).ToList();
        foreach (var child in parsed.CommandResult.Children)
        {
            foreach (var token in child.Tokens)
            {
                if (child is OptionResult flag)
                    CheckValue(flag.Option, token, parsed);
                else if (child is ArgumentResult { Argument.Name: var name } && token.Value == "")
                    throw new InputException($"{name} is empty.", hint: Example(parsed));
                else if (!literal.Contains(token.Value))
                    RefuseIfFlag(token.Value, parsed);
            }
        }

        foreach (string word in parsed.UnmatchedTokens.Except(literal))
            RefuseIfFlag(word, parsed);
        if (parsed.Errors.Count > 0)
            throw new InputException([.. parsed.Errors.Select(error => Explain(error, parsed)).Distinct()]);
    }

    private static string Example(ParseResult parsed) =>
        parsed.CommandResult.Command is NoniusCommand command ? $"For example: {command.Example}" : "See 'nonius --help'.";

    private static InputException NoCommand(string word, ParseResult parsed)
    {
        var commands = parsed.RootCommandResult.Command.Subcommands;
        string named = parsed.CommandResult.Command is NoniusCommand command ? $"{command.Name} " : "";
        if (word.StartsWith('-'))
            return new($"Expected a command, but found {Wording.Quote(word)}.", hint: "Flags go after it; see 'nonius --help'.");

        string? meant = word is "help" or "version" ? $"{named}--{word}"
            : commands.OfType<FormCommand>().Any(form => form.Kinds.Contains(word)) ? $"form {word} FILE"
            : FileKind.Of(word) is [var kind, ..] ? $"{kind.Commands[0]} {word}"
            : null;
        return new(
            $"Unknown command {Wording.Quote(word)}.",
            hint: meant is not null ? $"Write: nonius {meant}"
                : Wording.DidYouMean(word, commands.Select(known => known.Name)) ?? "'nonius --help' lists the commands.");
    }

    // The parser takes an unknown flag for an argument wherever one would fit.
    private static void RefuseIfFlag(string word, ParseResult parsed)
    {
        if (word is not (['-', '-', _, ..] or ['-', (>= 'a' and <= 'z') or (>= 'A' and <= 'Z'), ..]))
            return;

        var command = parsed.CommandResult.Command;
        throw new InputException(
            $"Unknown flag {Wording.Quote(word)}.",
            hint: Wording.DidYouMean($"--{word.Split('=')[0].TrimStart('-')}", command.Options.Select(flag => flag.Name))
                ?? $"See 'nonius {(command is RootCommand ? "" : $"{command.Name} ")}--help'.");
    }

    private static void CheckValue(Option flag, Token value, ParseResult parsed)
    {
        if (value.Value is ['-', '-', >= 'a' and <= 'z', ..])
            throw new InputException([NoValue(flag)]);

        int next = 0;
        while (next < parsed.Tokens.Count && !ReferenceEquals(parsed.Tokens[next++], value))
            continue;
        if (next < parsed.Tokens.Count && flag.HelpName != "FILE" && flag is not Option<bool>
            && IsStray(parsed.Tokens[next], parsed))
        {
            var rest = parsed.Tokens.Skip(next).TakeWhile(token => IsStray(token, parsed)).Select(token => token.Value);
            string whole = Wording.Clip(string.Join(' ', rest.Prepend(value.Value)));
            throw new InputException(
                $"{flag.Name} takes one value, but {Wording.Quote(parsed.Tokens[next].Value)} follows it.",
                hint: $"Put quotes round a value with spaces: {flag.Name} \"{whole}\"."
                    + (flag.ValueType.IsArray ? " For several values, repeat the flag." : ""));
        }
    }

    // An argument of several words would swallow the "um" of "inspect 18 P9 --sd 5 um", and change its size.
    private static bool IsStray(Token word, ParseResult parsed) =>
        word.Type == TokenType.Argument && word.Value is not ['-', '-' or (>= 'a' and <= 'z'), ..]
        && (word.Value == ".." || parsed.UnmatchedTokens.Contains(word.Value)
            || (!word.Value.Contains('=', StringComparison.Ordinal) && parsed.CommandResult.Children.OfType<ArgumentResult>().Any(
                words =>
                    words.Tokens.Skip(words.Argument.Arity.MinimumNumberOfValues > 0 || !words.Argument.ValueType.IsArray ? 1 : 0)
                    .Contains(word, ReferenceEqualityComparer.Instance))));

    private static Problem NoValue(Option flag) =>
        new($"{flag.Name} needs a value.", hint: $"{Help.Label(flag)}: {flag.Description}");

    private static Problem Explain(ParseError error, ParseResult parsed) => error.SymbolResult switch
    {
        OptionResult { IdentifierToken: null, Option: var flag } =>
            new($"{flag.Name} is missing.", hint: $"{Help.Label(flag)}: {flag.Description}"),
        OptionResult { Tokens.Count: 0, Option: var flag } => NoValue(flag),
        OptionResult { Tokens.Count: > 1, Option: var flag } => new($"{flag.Name} is given twice.", hint: "Keep one."),
        ArgumentResult when parsed.CommandResult.Command is FormCommand { Arguments: [var kind, ..] }
            && parsed.GetResult(kind) is { Tokens: [var word] } && Paths.Exists(word.Value) =>
            new($"{kind.Name} is missing before the file.", hint: kind.Description),
        ArgumentResult { Tokens.Count: 0, Argument: var argument } => new(
            $"{argument.Name} is missing.",
            hint: parsed.CommandResult.Children.OfType<OptionResult>()
                .FirstOrDefault(flag => flag.Option.AllowMultipleArgumentsPerToken && flag.Tokens.Count > 1) is { } list
                ? $"Put it before {list.Option.Name}, which takes all the words up to the next flag."
                : $"{argument.Description} {Example(parsed)}"),
        _ => new(
            parsed.UnmatchedTokens is [var extra, ..] ? $"Unexpected argument {Wording.Quote(extra)}." : error.Message,
            hint: Example(parsed)),
    };
}
