using EtcsSpecs.Files;

namespace EtcsSpecs.Tests.Files;

internal sealed class YamlFileTests
{
    private enum Kind
    {
        Entry,
        AutomaticBlock,
    }

    [TestCase("signals:\n  - id: A\n    km: 12.5\n    kind: automatic-block")]
    [TestCase("format: 1\nsignals:\n  - id: „A”\n    km:\t12,5\n    kind: Automatic-Block")]
    [TestCase("signals: [{ id: 'A', km: 12,5, kind: automatic-block }]")]
    [TestCase("signals:\n  - { id: A, kind: automatic-block, km: 12,5 }")]
    public void Ways_of_writing_give_the_same_values(string text) => Read(text).ShouldBe([("A", 12.5, Kind.AutomaticBlock)]);

    [TestCase("signals:\n  - id: A\n    km: x", "l.yaml:3: signals[1].km: expected a number, but found \"x\"")]
    [TestCase("signals:\n  - id: A\n    km: NaN", "l.yaml:3: signals[1].km: expected a number")]
    [TestCase("signals:\n  - id: A\n    km: 101", "l.yaml:3: signals[1].km: 101 is above the maximum of 100")]
    [TestCase("signals:\n  - id:\n    km: 1", "l.yaml:2: signals[1].id: expected a single value, but found nothing")]
    [TestCase("signals:\n  - id: A", "l.yaml:2: signals[1].km: this key is missing")]
    [TestCase("signals:\n  - id: A\n    kn: 1", "l.yaml:2: signals[1].km: this key is missing; is \"kn\" on line 3 meant?")]
    [TestCase(
        "signals:\n  - id: A\n    km: 1\n    knid: entry", "l.yaml:4: signals[1].knid: no key \"knid\"; did you mean \"kind\"?")]
    [TestCase(
        "signals:\n  - { id: A, km: 1, kind: entyr }", "l.yaml:2: signals[1].kind: no choice \"entyr\"; did you mean \"entry\"?")]
    [TestCase("signals:\n  - id: A\n    id: B", "l.yaml:3: id: the key is already given on line 2")]
    [TestCase("signals:\n\t- id: A", "l.yaml:2: the line is indented with a tab")]
    [TestCase("signals:\n  - id: A\n\tkm: 1", "l.yaml:3: the line is indented with a tab")]
    [TestCase("signals: [1,5, 2,5]", "l.yaml:1: inside [ ] a comma separates values")]
    [TestCase("signals: [\n  { id: A, km: 1\nother: 2", "l.yaml:")]
    [TestCase("signals:\n  - <<: a", "l.yaml:2: << merges keys with values")]
    [TestCase("signals:\n  - <<: { id: A }\n    <<: { km: 1 }", "l.yaml:3: << is given twice")]
    [TestCase("signals:\n  - { id: A, km: 1, '<<': { kind: entry } }", "l.yaml:2: signals[1].<<: no key")]
    [TestCase("signals: *none", "l.yaml:1: the alias *none")]
    [TestCase("signals: &a [*a]", "l.yaml:1: the alias *a")]
    [TestCase("format: 2\nnovelty: 1", "l.yaml:1: format: format 2 needs a newer etcs-specs")]
    [TestCase("signals: []\n---\nsignals: []", "l.yaml:2: a second YAML document")]
    [TestCase("# nothing", "l.yaml:1: the file is empty")]
    [TestCase("- a", "l.yaml:1: expected keys with values, but found a list")]
    public void An_error_gives_file_line_and_field(string text, string message) => Refusal(text).ShouldStartWith(message);

    [Test]
    public void A_merge_key_supplies_the_keys_that_are_not_given_from_the_first_mapping_that_has_them() => Read("""
        signals:
          - &a { id: A, km: 1, kind: automatic-block }
          - &b { id: B, km: 2 }
          - { id: C, <<: *a }
          - <<: [*b, *a]
            id: D
        """).Skip(2).ShouldBe([("C", 1.0, Kind.AutomaticBlock), ("D", 2.0, Kind.AutomaticBlock)]);

    [Test]
    public void Deep_nesting_is_refused() =>
        Refusal($"signals: {new string('[', 2000)}{new string(']', 2000)}").ShouldContain("nested more than 32 deep");

    [Test]
    public void Aliases_that_multiply_are_refused()
    {
        var levels = Enumerable
            .Range(1, 9)
            .Select(n => $"a{n}: &a{n} [{string.Join(", ", Enumerable.Repeat($"*a{n - 1}", 10))}]");
        Refusal("a0: &a0 x\n" + string.Join('\n', levels)).ShouldContain("over 1000000 values");
    }

    private static string Refusal(string text) => Should.Throw<InputException>(() => Read(text)).Message;

    private static IReadOnlyList<(string, double, Kind)> Read(string text) =>
        YamlFile.Parse(
            text,
            "l.yaml",
            map =>
                map.List(
                    "signals",
                    item => (item.Text("id"), item.Number("km", 0, 100), item.OptionalChoice<Kind>("kind") ?? Kind.Entry)));
}
