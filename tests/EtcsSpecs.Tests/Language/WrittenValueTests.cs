using EtcsSpecs.Language;

namespace EtcsSpecs.Tests.Language;

internal sealed class WrittenValueTests
{
    private static readonly Dictionary<Variable, ulong> Usual = new() { [Var.Q_DIR] = 1, [Var.Q_SCALE] = 1 };

    [Test]
    public void Flags_and_counts_follow_from_what_is_written() =>
        Body(
                15,
                "V_LOA = 80 km/h; T_LOA = infinite; L_SECTION = 0.3 km; L_SECTION = 20 m; T_SECTIONTIMER = 30 s; "
                    + "D_SECTIONTIMERSTOPLOC = 5; L_ENDSECTION = 400 m; D_DP = 50 m; V_RELEASEDP = calculated")
            .ShouldBe(
                "Q_SCALE = 1; V_LOA = 16; T_LOA = 1023; N_ITER = 2; L_SECTION = 300; Q_SECTIONTIMER = 0; L_SECTION = 20; "
                    + "Q_SECTIONTIMER = 1; T_SECTIONTIMER = 30; D_SECTIONTIMERSTOPLOC = 5; L_ENDSECTION = 400; Q_SECTIONTIMER = 0; "
                    + "Q_ENDTIMER = 0; Q_DANGERPOINT = 1; D_DP = 50; V_RELEASEDP = 126; Q_OVERLAP = 0");

    [TestCase(16, "Q_SCALE = 0; L_SECTION = 12.5 m", "Q_SCALE = 0; L_SECTION = 125")]
    [TestCase(16, "Q_SCALE = 2; L_SECTION = 1.2 km", "Q_SCALE = 2; L_SECTION = 120")]
    [TestCase(16, "Q_SCALE = spare 3; L_SECTION = 1", "Q_SCALE = 3; L_SECTION = 1")]
    [TestCase(68, "D_TRACKINIT = 7 m", "Q_SCALE = 1; Q_TRACKINIT = 1; D_TRACKINIT = 7")]
    [TestCase(
        63,
        "NID_BG = 4; NID_C = 2; NID_BG = 5",
        "N_ITER = 2; Q_NEWCOUNTRY = 0; NID_BG = 4; Q_NEWCOUNTRY = 1; NID_C = 2; NID_BG = 5"
    )]
    [TestCase(63, "N_ITER = 1; Q_NEWCOUNTRY = 0; NID_BG = 4", "N_ITER = 1; Q_NEWCOUNTRY = 0; NID_BG = 4")]
    public void Written_values_are_coded_as_chapter_7_says(int packet, string written, string fields) =>
        Body(packet, written).ShouldBe(fields);

    [TestCase(16, "L_SECTON = 5", "L_SECTON is no ETCS variable")]
    [TestCase(16, "Q_SCALE = 1", "L_SECTION is missing at the end")]
    [TestCase(16, "L_SECTION = 5; Q_SCALE = 1", "Q_SCALE is superfluous, or out of bit order")]
    [TestCase(16, "L_SECTION = 5 s", "has the wrong unit; give a raw number, or a quantity in m")]
    [TestCase(16, "L_SECTION = 40 km", "is out of range (0 m to 32767 m)")]
    [TestCase(16, "L_SECTION = 32768", "is out of range (0 to 32767)")]
    [TestCase(16, "L_SECTION = infinite", "cannot be read")]
    [TestCase(16, "Q_SCALE = 3; L_SECTION = 5", "is spare; to send it, write \"spare 3\"")]
    [TestCase(16, "Q_SCALE = spare 1; L_SECTION = 5", "is not a spare value")]
    [TestCase(139, "D_REVERSE = 5 m; V_REVERSE = 42 km/h", "cannot be sent exactly; the coding has 40 km/h")]
    [TestCase(63, "N_ITER = 2; NID_BG = 4", "NID_BG is missing at the end")]
    [TestCase(65, "L_TSR = 5 m", ": NID_TSR, D_TSR are missing where L_TSR is given; Q_FRONT, V_TSR are missing at the end.")]
    [TestCase(65, "D_TSR = 5 s", ": NID_TSR is missing where D_TSR is given; D_TSR = 5 s has the wrong unit")]
    [TestCase(65, "D_TSR = 5; NID_TSR = 1; L_TSR = 5; Q_FRONT = 1; V_TSR = 8", ": NID_TSR is superfluous, or out of bit order.")]
    [TestCase(46, "NID_NTC = 26", ": M_LEVELTR is missing where NID_NTC is given.")]
    [TestCase(16, "L_PACKET = 40; L_SECTION = 5", "L_PACKET is worked out, so leave it out")]
    public void A_wrong_value_is_refused_by_name(int packet, string written, string problem) =>
        Should.Throw<LanguageException>(() => Body(packet, written)).Message.ShouldContain(problem);

    /// <summary>The fields after the packet's header.</summary>
    private static string Body(int id, string written) =>
        string.Join(
            "; ",
            Packet
                .FromWritten(
                    id,
                    [.. written.Split("; ").Select(pair => pair.Split(" = ")).Select(pair => new WrittenValue(pair[0], pair[1]))],
                    Usual,
                    SystemVersion.V2_0)
                .Fields.Skip(3));
}
