using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Language;

internal sealed class DecodeCommandTests
{
    // Message 16 and the telegram with packet 65 that RadioMessageTests and TelegramTests work out by hand.
    private const string Stop = "1002800000FA20800C86";
    private const string Restriction = "A0127F820032505023A0E07D0064047F80";

    private const string StopAsJson =
        """{"fields":[["NID_MESSAGE",16],["L_MESSAGE",10],["T_TRAIN",1000],["M_ACK",1],["NID_LRBG",262244],["NID_EM",3]]}""";

    [Test]
    public void Names_raw_values_and_meanings_are_shown()
    {
        var result = Tool.Run("decode", "--kind", "balise", Restriction);

        result.Status.ShouldBe(0);
        result.Out.ShouldEndWith("""
            NID_PACKET     65  Temporary Speed Restriction
              Q_DIR         1  nominal
              L_PACKET     71  71 bits
              Q_SCALE       1  1 m
              NID_TSR       7
              D_TSR       500  500 m
              L_TSR       200  200 m
              Q_FRONT       0  train length delay
              V_TSR         8  40 km/h
            NID_PACKET    255  End of information

            """);
    }

    [TestCase(Stop)]
    [TestCase("0x1002800000fa20800c86")]
    [TestCase("10 02 80 00 00 FA 20 80 0C 86")]
    [TestCase("0x10028000 0X00FA20800C86")]
    public void Hex_may_be_in_either_case_spaced_or_prefixed(string hex)
    {
        var expected = new ToolResult(0, StopAsJson + "\n", "");

        Tool.Run("decode", "--kind", "radio-to-train", "--json", hex).ShouldBe(expected);
        Tool.Run(["decode", "--kind", "radio-to-train", "--json", .. hex.Split(' ')]).ShouldBe(expected);
    }

    [Test]
    public void A_bad_line_of_standard_input_keeps_its_place_and_stops_nothing()
    {
        var result = Tool.RunWithInput($"{Stop}\r\n\n1002\n{Stop}", "decode", "--kind", "radio-to-train", "--json", "-");

        const string Reason = "L_MESSAGE at bit 8: the input is truncated, with 8 of its 10 bits.";
        result.ShouldBe(new(2, $"{StopAsJson}\n{{\"error\":\"{Reason}\"}}\n{StopAsJson}\n", $"stdin:3: {Reason}\n"));
    }

    [TestCase("--kind balise A0127F820032505023A0E0", "D_TSR at bit 83, in packet 65: the input is truncated")]
    [TestCase("--kind balise A0G0", "\"G\" is not a hexadecimal digit (digit 3, bit 8)")]
    [TestCase("--kind balise 0x", "no hexadecimal digits")]
    [TestCase("--kind balise 0xA0 0x2", "even number of digits")]
    [TestCase("--kind balise -", "nothing to decode")]
    [TestCase("--kind balise --jsno A0", "\"--jsno\" is neither an option nor hexadecimal")]
    [TestCase("--kind radio-to-track " + Stop, "NID_MESSAGE at bit 0: version 2.0 has no message 16 from train to track")]
    [TestCase("--kind radio-to-train 0F03400000FA20800C82A07D00", "It reads with --system-version 1.1.")]
    [TestCase("--kind radio-to-train --system-version 3.0 " + Stop, "3.0")]
    [TestCase("--kind loop A0", "loop")]
    [TestCase("A0", "--kind")]
    public void Bad_input_is_explained_and_exits_with_2(string arguments, string reason)
    {
        var result = Tool.Run(["decode", .. arguments.Split(' ')]);

        (result.Status, result.Out).ShouldBe((2, ""));
        result.Error.ShouldContain(reason);
    }

    [Test]
    public void The_example_in_the_help_runs()
    {
        var example = Tool.Run("decode", "--help").Out.Split('\n').First(line => line.Contains("decode --kind balise"));

        Tool.Run(example.Trim().Split(' ')[1..]).Out.ShouldContain("stop if in SR");
    }
}
