using System.Security.Cryptography;
using System.Text.RegularExpressions;
using EtcsSpecs.Files;
using EtcsSpecs.Tests.Support;
using EtcsSpecs.Trackside.Layout.Reading;

namespace EtcsSpecs.Tests.Running;

/// <summary>Line LK904 of the second site runs against the kilometrage, and has other names and speeds than L1.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class OnASiteTests : IDisposable
{
    private const string Card = "utk/1.7";

    private readonly TempFolder folder = new();

    public OnASiteTests()
    {
        var example = Repository.PathOf("docs/examples/second-site");
        foreach (var file in Directory.EnumerateFiles(example, "*", SearchOption.AllDirectories))
        {
            folder.Write(Path.GetRelativePath(example, file), File.ReadAllBytes(file));
        }
    }

    public void Dispose() => folder.Dispose();

    [Test]
    public void The_protocol_names_the_site_the_files_with_their_checksums_and_the_objects()
    {
        Run(folder.PathOf("site.yaml")).Status.ShouldBe(0);

        var protocol = Directory.EnumerateFiles(folder.PathOf("out"), "*.html", SearchOption.AllDirectories)
            .Select(File.ReadAllText)
            .Single(page => page.Contains("<h2>Test site: Second site</h2>", StringComparison.Ordinal));
        foreach (var file in new[] { "site.yaml", "lines/LK904.yaml", "national-values/second-utk.yaml", "trains/regional.yaml" })
        {
            var sum = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(folder.PathOf(file))));
            protocol.ShouldContain($"<td>{file}</td><td><small><code>{sum}</code>");
        }

        protocol.ShouldContain("LK904, down");
    }

    [Test]
    public void A_spreadsheet_of_the_line_has_its_checksum_too()
    {
        var table = folder.Write("lines/speeds.csv", "from-km;speed\n0;100\n");
        folder.Write("lines/T.yaml", "{ from-km: 0, to-km: 9, country: 1, speeds: speeds.csv }");

        LineFile.Load(new Workspace(folder.PathOf("")), "T").Files.ShouldBe([folder.PathOf("lines/T.yaml"), table]);
    }

    [Test]
    public void A_faulty_on_board_fails_there()
    {
        var result = Run(folder.PathOf("site.yaml"), "--fault", "keeps-default-on-sight-speed", "--card", "utk/1.6");

        result.Status.ShouldBe(1);
        result.Out.ShouldMatch(@"failed +utk/1\.6");
    }

    [TestCase("lines: { E65: LK901 }", "the site gives no line for \"L1\"")]
    [TestCase("lines: { L1: LK904 }", "the card needs balise group \"A\", and line \"LK904\" has no balise group \"A\"")]
    [TestCase("lines: { L1: { line: L1, signals: { A: '82' } } }", "signal \"A\" is an entry signal, but not signal \"82\"")]
    [TestCase("lines: { L1: { line: L1, balise-groups: { A: T } } }", "belongs to a signal, but not balise group \"T\"")]
    [TestCase("lines: { L1: { line: L1, direction: down } }", "faces the other way")]
    [TestCase("lines: { L1: { line: L1, signals: { A: K }, balise-groups: { A: K } } }", "must meet balise group \"K\" before")]
    public void A_card_that_does_not_fit_is_not_run_and_says_why(string site, string reason)
    {
        var result = Run(folder.Write("other.yaml", site));

        result.Status.ShouldBe(1);
        result.Out.ShouldContain("Cards: 1 not-run");
        result.Out.ShouldContain(reason);
    }

    [Test]
    public void No_on_board_is_blamed_where_the_line_lacks_a_printed_figure()
    {
        var line = File.ReadAllText(folder.PathOf("lines/LK904.yaml"));
        folder.Write("lines/LK904.yaml", line.Replace("on-sight-speed: 40", "on-sight-speed: 45", StringComparison.Ordinal));

        var result = Run(folder.PathOf("site.yaml"), "--sound", "slowest");

        result.Out.ShouldContain("Cards: 1 not-run");
        result.Out.ShouldContain("even the reference on-board does not pass the card");
        result.Out.ShouldContain("45 km/h");
    }

    [Test]
    public void A_train_longer_than_the_room_behind_a_mission_start_stands_further_on()
    {
        var train = File.ReadAllText(folder.PathOf("trains/regional.yaml"));
        folder.Write("trains/long.yaml", Regex.Replace(train, @"length: \d+", "length: 400"));
        var site = folder.Write("other.yaml", "train: long\nlines: { L1: L1 }");

        Run(site, "--card", "utk/1.2").Out.ShouldContain("Cards: 2 passed");
    }

    [Test]
    public void A_card_has_names_of_its_own_beside_those_of_its_line()
    {
        var site = $$"""
            lines: { L1: { line: L1, signals: { A: K, C: R } } }
            cards: { {{Card}}: { signals: { C: M }, balise-groups: { A: K, C: M } } }
            """;

        Run(folder.Write("other.yaml", site)).Status.ShouldBe(0);
    }

    [Test]
    public void The_places_proposed_for_cards_not_yet_placed_make_them_pass()
    {
        var site = folder.Write("other.yaml", "train: regional\nlines: { L1LS: LK906, L1LS-2: LK907, L1SH: LK908 }\n");

        var listed = Tool.Run("cards", "--site", site, "--esc", "ESC-PL-02-L1LS");
        listed.Out.ShouldContain("0 of 9 cards fit other");
        listed.Out.ShouldContain("needs, in this order: balise group \"K\" belongs to a signal; signal \"K\" is an entry signal");
        File.AppendAllText(site, listed.Out[listed.Out.IndexOf("\ncards:", StringComparison.Ordinal)..]);

        Tool.Run("cards", "--site", site, "--esc", "ESC-PL-02-L1LS").Out.ShouldContain("9 of 9 cards fit other");
    }

    [TestCase("train: regional", "other.yaml:1: lines: this key is missing")]
    [TestCase("lines: { L11: LK904 }", "lines.L11")]
    [TestCase("lines: { L1: LK940 }", "LK904")]
    [TestCase("lines: { L1: { line: LK904, signals: { A: Q } } }", "lines.L1.signals.A")]
    [TestCase("lines: { L1: { line: LK904, signal: { A: B } } }", "signals")]
    [TestCase("train: regonal\nlines: { L1: LK904 }", "regional")]
    [TestCase("lines: { L1: LK904 }\ncards: { utk/1.77: { train: emu } }", "cards.utk/1.77")]
    [TestCase("format: 2\nlines: { L1: LK904 }", "format")]
    public void A_slip_in_the_site_file_is_an_error_with_its_place(string site, string words)
    {
        var result = Run(folder.Write("other.yaml", site));

        result.Status.ShouldBe(2);
        result.Error.ShouldContain("other.yaml:");
        result.Error.ShouldContain(words);
    }

    private ToolResult Run(string site, params string[] more) =>
        Tool.Run(["run", "--site", site, "--card", Card, "--lang", "en", "--out", folder.PathOf("out"), .. more]);
}
