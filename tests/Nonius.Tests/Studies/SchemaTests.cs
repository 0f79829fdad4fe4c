using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Nonius.Diagnostics;
using Nonius.Studies;
using Nonius.Studies.Definitions;
using Nonius.Studies.Reading;
using Nonius.Yaml;

namespace Nonius.Tests.Studies;

public class SchemaTests
{
    private static readonly string Text = Ran.Nonius("schema").Out;
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    public static TheoryData<string> Examples =>
        [.. Scratch.ExampleStudies.Select(path => Path.GetFileName(path))];

    [Fact]
    public void ItsKeys_AreTheReaders()
    {
        var root = JsonNode.Parse(Text)!;
        var definitions = root["definitions"]!;

        Assert.Equal(StudyReader.StudyKeys.Order(), Keys(root));
        Assert.Equal(StudyReader.InputKeys.Order(), Keys(definitions["input"]));
        Assert.Equal(StudyReader.ResultKeys.Order(), Keys(definitions["result"]));
        Assert.Equal(Setting.InStudies.Select(setting => setting.Key).Order(), Keys(definitions["settings"]));
        Assert.Equal(
            Scatter.Shapes,
            definitions["input"]!["properties"]!["distribution"]!["anyOf"]![0]!["enum"]!.AsArray().GetValues<string>());

        static IEnumerable<string> Keys(JsonNode? part) =>
            part!["properties"]!.AsObject().Select(property => property.Key).Order();
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void EachExample_IsValid(string example) => Assert.True(IsValid(File.ReadAllText(Scratch.Example(example))));

    [Theory]
    [InlineData("inputs: {a: 1}")]
    [InlineData("input: {a: 1}\nresults: {y: 1}")]
    [InlineData("inputs: {a: {value: 1 ±1, distribution: lumpy}}\nresults: {y: a}")]
    [InlineData("inputs: {a: {value: 1 ±1, asymmetry: 2}}\nresults: {y: a}")]
    [InlineData("inputs: {a: {value: 1 ±1, fixed: perhaps}}\nresults: {y: a}")]
    [InlineData("results: {y: {limits: 1 .. 2}}")]
    [InlineData("results: {y: 1}\nsettings: {trials: 0}")]
    public void WhatItRefuses_TheReaderRefusesToo(string yaml)
    {
        Assert.False(IsValid(yaml));
        Assert.Throws<InputException>(() => Study.Parse(yaml));
    }

    [Theory]
    [InlineData("distribution: Normal")]
    [InlineData("distribution: gaussian")]
    [InlineData("distribution: U shaped")]
    [InlineData("distribution: truncated_normal")]
    [InlineData("fixed: yes")]
    [InlineData("absolute: No")]
    [InlineData("range: 0.1")]
    [InlineData("cp: null, cost: ~, data: null, distribution: null, unit: null, fixed: null")]
    public void WhatTheReaderTakes_ItTakesToo(string keys)
    {
        string yaml = $"inputs: {{a: {{value: 1 ±1, {keys}}}}}\nresults: {{y: {{formula: a, limits: null}}}}\nsettings: ~";
        Assert.Single(Study.Parse(yaml).Inputs);
        Assert.True(IsValid(yaml));
    }

    internal static bool IsValid(string yaml) =>
        Schema.Evaluate(
            JsonSerializer.SerializeToElement(AsJson(new YamlReader(new SourceText("study", yaml), new()).Read()))).IsValid;

    // As an editor sees it: YAML's core schema makes numbers and booleans of what looks like them.
    private static JsonNode? AsJson(Node node) => node switch
    {
        Mapping mapping =>
            new JsonObject(mapping.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, AsJson(entry.Value)))),
        Sequence sequence => new JsonArray([.. sequence.Items.Select(AsJson)]),
        Scalar { Text.Text: var text } when bool.TryParse(text, out bool flag) => flag,
        Scalar { Text.Text: var text } when double.TryParse(
            text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) => number,
        _ => node.IsBlank || node.IsNull ? null : node.AsText("text").Text,
    };
}
