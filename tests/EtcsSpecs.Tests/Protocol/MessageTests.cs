using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;
using EtcsSpecs.Protocol;
using EtcsSpecs.Protocol.Processes;

namespace EtcsSpecs.Tests.Protocol;

internal sealed class MessageTests
{
    private const string Hello = """{"type":"hello","protocol":1,"name":"X"}""";
    private const string Reset =
        """{"type":"reset","nidEngine":1,"radios":2,"nidMn":"FFFFFF","antennaToCabAMetres":5,"antennaToCabBMetres":5}""";

    [Test]
    public void Every_member_of_the_ports_crosses_unchanged()
    {
        var far = new Samples();
        using var near = Loopback.To(far, (_, _) => { });

        near.Reset(Samples.Configuration);
        foreach (var request in Samples.Requests)
        {
            far.Output = far.Output with { Dmi = far.Output.Dmi with { Request = request } };
            Dump(near.Cycle(Samples.Input)).ShouldBe(Dump(far.Output));
        }

        Dump(near.Identity).ShouldBe(Dump(far.Identity));
        Dump(far.Given[..2]).ShouldBe(Dump(new object[] { Samples.Configuration, Samples.Input }));
    }

    [Test]
    public void The_samples_leave_no_member_of_the_ports_unused()
    {
        var far = new Samples();
        var output = far.Output with { Dmi = far.Output.Dmi with { Request = Samples.Requests.First() } };
        object[] samples = [far.Identity, Samples.Configuration, Samples.Input, Samples.Input.Train, Samples.Train, output.Dmi];

        samples
            .SelectMany(sample => Properties(sample)
                .Where(each => each.GetValue(sample) is null or false or 0 or ICollection { Count: 0 }))
            .ShouldBeEmpty();
    }

    [Test]
    public void Values_that_JavaScript_would_round_are_strings()
    {
        var answers = new List<string>();
        using var near = Loopback.To(new Samples(), (_, received) => answers.Add(received));
        near.Reset(Samples.Configuration);
        near.Cycle(Samples.Input);

        answers[^1].ShouldContain("""[["A",9007199254740991],["A","9007199254740993"],["B","18446744073709551615"]]""");
        answers[^1].ShouldContain("\"nidRadio\":\"FFFFFFFFFFFFFFFF\"");
    }

    [TestCase("""{"type":"outputs","timeMs":100}""")]
    [TestCase("\uFEFF { \"timeMs\": 1e2, \"type\": \"outputs\" }\r")]
    [TestCase("""{"type":"outputs","timeMs":100.0,"dmi":{"mode":null,"texts":[],"colour":{"a":[1]}},"train":null,"x":1}""")]
    public void What_is_absent_or_null_is_empty_and_what_is_unknown_is_ignored(string answer) =>
        Dump(Answer(answer)).ShouldBe(Dump(new OnboardOutput(DmiState.Blank, default, [], [])));

    [TestCase("", "the line is not JSON")]
    [TestCase("[]", "\"answer\" must be an object")]
    [TestCase("{}", "\"type\" is missing")]
    [TestCase("""{"type":"cycle","timeMs":100}""", "\"type\" must be \"outputs\"")]
    [TestCase("""{"type":"outputs"}""", "\"timeMs\" is missing")]
    [TestCase("""{"type":"outputs","timeMs":0}""", "\"timeMs\" must be 100")]
    [TestCase("""{"type":"error","message":"no licence"}""", "reported an error: no licence")]
    public void A_line_that_is_not_the_answer_due_is_refused(string answer, string reason) =>
        Should.Throw<OnboardFaultException>(() => Answer(answer)).Message.ShouldContain(reason);

    [TestCase("""  "dmi":{"mode":"XX"}  """, "\"mode\" must be one of FS, OS,")]
    [TestCase("""  "dmi":{"mode":0}  """, "\"mode\" must be one of")]
    [TestCase("""  "dmi":{"level":"NTC"}  """, "\"nidNtc\" is missing")]
    [TestCase("""  "dmi":{"permittedSpeedKmh":1e999}  """, "\"permittedSpeedKmh\" must be a number from 0 to 1023")]
    [TestCase("""  "dmi":{"request":{"kind":"mode"}}  """, "\"mode\" is missing")]
    [TestCase("""  "dmi":{"texts":[{"sinceMs":0}]}  """, "either \"plain\" or \"system\"")]
    [TestCase("""  "dmi":{"texts":[{"sinceMs":0,"plain":"\ud800"}]}  """, "\"plain\" must be valid UTF-8")]
    [TestCase("""  "dmi":{"symbols":"brake-applied"}  """, "\"symbols\" must be a list")]
    [TestCase("""  "train":{"emergencyBrake":"true"}  """, "\"emergencyBrake\" must be true or false")]
    [TestCase("""  "radio":[null]  """, "\"radio\" must be a list without null")]
    [TestCase("""  "radio":[{"terminal":0.5,"kind":"disconnect"}]  """, "\"terminal\" must be a whole number")]
    [TestCase("""  "radio":[{"terminal":0,"kind":"register","nidMn":"26006"}]  """, "\"nidMn\" must be 6 hexadecimal digits")]
    [TestCase("""  "radio":[{"terminal":0,"kind":"send","message":{"hex":"9B","bits":9}}]  """, "4 hexadecimal digits")]
    [TestCase("""  "jru":[{"nidMessage":1,"mode":"SB","speedKmh":0,"systemVersion":"2"}]  """, "a system version such as")]
    [TestCase("""  "jru":[{"nidMessage":1,"mode":"SB","speedKmh":0,"systemVersion":"2.0","fields":[["A"]]}]  """, "pairs")]
    public void An_output_that_does_not_fit_is_refused_by_name(string member, string reason) =>
        A_line_that_is_not_the_answer_due_is_refused($$"""{"type":"outputs","timeMs":100,{{member}}}""", reason);

    [TestCase("""{"type":"hello","protocol":2,"name":"X"}""", "\"protocol\" must be 1")]
    [TestCase("""{"type":"hello","protocol":1}""", "\"name\" is missing")]
    [TestCase("""{"type":"hello","protocol":1,"name":"a\u001bb"}""", "\"name\" must be one line of text")]
    [TestCase("""{"type":"hello","protocol":1,"name":"X","srs":"B3"}""", "\"srs\" must be a release of Subset-026")]
    [TestCase("""{"type":"hello","protocol":1,"name":"X","lacks":["wings"]}""", "limited-supervision")]
    public void A_hello_needs_the_version_and_a_name(string hello, string reason) =>
        Should.Throw<OnboardFaultException>(() => new RemoteOnboard(new Loopback(_ => hello))).Message.ShouldContain(reason);

    [Test]
    public void The_server_answers_a_later_bench_in_its_own_version()
    {
        using var output = new MemoryStream();
        Serve("{\"type\":\"hello\",\"protocol\":7}\r\n" + Reset + "\n", output);

        Encoding.UTF8.GetString(output.ToArray()).ShouldMatch("^{\"type\":\"hello\",\"protocol\":1,.*\n{\"type\":\"ready\"}\n$");
    }

    [TestCase("{\"type\":\"cycle\"}\n", "line 1: a reset must come before the first cycle")]
    [TestCase(Reset + "\nhalt\n", "line 2: the line is not JSON")]
    [TestCase(Reset, "line 1: the input ends within a line")]
    public void The_server_answers_a_bad_line_with_an_error(string input, string reason)
    {
        using var output = new MemoryStream();

        Should.Throw<InvalidDataException>(() => Serve(input, output)).Message.ShouldStartWith(reason);
        Encoding.UTF8.GetString(output.ToArray()).Split('\n')[^2].ShouldStartWith("{\"type\":\"error\",\"message\":");
    }

    [TestCase("  a   b ", "a", "b")]
    [TestCase("\"my dir/a\" 'b \"c\"' --x=\"1 2\" \"\"", "my dir/a", "b \"c\"", "--x=1 2", "")]
    [TestCase(@"C:\obu\a.exe $HOME *;|", @"C:\obu\a.exe", "$HOME", "*;|")]
    public void A_command_is_split_at_spaces_outside_quotes_and_nothing_is_expanded(string command, params string[] words) =>
        CommandLine.Split(command).ShouldBe(words);

    private static void Serve(string input, Stream output) =>
        OnboardServer.Serve(new ReferenceOnboard(), new MemoryStream(Encoding.UTF8.GetBytes(input)), output);

    private static OnboardOutput Answer(string answer)
    {
        using var near =
            new RemoteOnboard(new Loopback(sent => sent.Contains("hello", StringComparison.Ordinal) ? Hello : answer));
        return near.Cycle(Samples.Input);
    }

    private static PropertyInfo[] Properties(object value) =>
        value.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance);

    /// <summary>Records compare their lists by reference, so values are compared as text.</summary>
    private static string Dump(object? value) => value switch
    {
        null => "null",
        BitString bits => $"{bits}/{bits.Length}",
        string or bool or Enum or int or long or ulong or double => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Dump))}]",
        _ => value.GetType().Name + Dump(Properties(value).Select(each => $"{each.Name} {Dump(each.GetValue(value))}")),
    };
}
