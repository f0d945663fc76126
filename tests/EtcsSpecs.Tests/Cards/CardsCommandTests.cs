using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Cards;

internal sealed class CardsCommandTests
{
    [Test]
    public void Every_card_is_listed_in_the_language_asked_for()
    {
        var result = Tool.Run("cards", "--lang", "pl");

        Ids(result.Out).Count.ShouldBe(86);
        result.Out.ShouldMatch("utk/2.18 +Usterka RBC\n");
    }

    // ESC-PL-05-L2, section 4.
    [TestCase("ESC-PL-04-L2", "3.1 3.2.2 3.3.2 3.6.1 3.7.1", 15)]
    [TestCase("esc-pl-03-l2", "3.1 3.2.2 3.3.2 3.6.1", 16)]
    [TestCase("ESC-PL-02-L1LS", "", 20)]
    public void A_type_already_passed_leaves_fewer_cards_to_run(string passed, string recognised, int remaining)
    {
        var parts = Tool.Run("cards", "--esc", "ESC-PL-05-L2", "--passed", passed).Out.Split("Remain to run");

        string.Join(' ', Ids(parts[0]).Select(id => id["esc-pl-05-l2/".Length..])).ShouldBe(recognised);
        Ids(parts[1]).Except(Ids(parts[0])).Count().ShouldBe(remaining);
    }

    [TestCase("cards --passed ESC-PL-04-L2", "--passed needs --esc")]
    [TestCase("cards --esc ESC-PL-5-L2", "did you mean \"ESC-PL-05-L2\"?")]
    [TestCase("cards --esc ESC-PL-05-L2 --passed ESC-PL-4-L2", "did you mean \"ESC-PL-04-L2\"?")]
    [TestCase("cards extra", "See \"etcs-specs cards --help\"")]
    [TestCase("crads", "See \"etcs-specs --help\"")]
    public void Bad_usage_is_an_error(string line, string message)
    {
        var result = Tool.Run(line.Split(' '));

        (result.Status, result.Out).ShouldBe((2, ""));
        result.Error.ShouldContain(message);
    }

    [TestCase("--help")]
    [TestCase("cards --help")]
    public void Help_gives_an_example(string line) => Tool.Run(line.Split(' ')).Out.ShouldContain("\n  etcs-specs cards --esc ");

    private static List<string> Ids(string text) =>
        [
            .. text.Split('\n')
                .Where(line => line.StartsWith("  ", StringComparison.Ordinal))
                .Select(line => line.Trim().Split(' ')[0]),
        ];
}
