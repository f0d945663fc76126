using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Onboard.Track;

namespace EtcsSpecs.Tests.Onboard;

internal sealed class TextTests
{
    private static Rig With(Values conditions) => new Rig().InFullSupervision(null, Text(conditions));

    private static bool Shown(Rig rig) => rig.Dmi.Texts.Any(text => text.Plain == "W6a");

    [Test]
    public void A_text_is_shown_between_its_locations_and_recorded()
    {
        var rig = With(TextConditions(from: 400, length: 100));

        Shown(rig.RunTo(489)).ShouldBeFalse();
        (Shown(rig.RunTo(490)), rig.Dmi.Sounds).ShouldBe((true, DmiSounds.Info));
        Shown(rig.RunTo(589)).ShouldBeTrue();
        Shown(rig.RunTo(590)).ShouldBeFalse();
        (rig.All(JruMessage.StartPlainText).Single().Text, rig.All(JruMessage.StopPlainText).Single().Text)
            .ShouldBe(("W6a", "W6a"));
    }

    [TestCase(0, false)]
    [TestCase(1, true)]
    public void Its_end_needs_one_event_or_all_of_them(int all, bool stillShown)
    {
        var rig = With(TextConditions(from: 0, length: 500, seconds: 10).And((Q_TEXTDISPLAY, all)));

        Shown(rig.Wait(9.9)).ShouldBeTrue();
        Shown(rig.Step()).ShouldBe(stillShown);
        Shown(rig.RunTo(590)).ShouldBeFalse();
    }

    [Test]
    public void A_text_that_has_already_ended_is_never_shown() =>
        With(TextConditions(from: 0, length: 5, confirm: 3)).All(JruMessage.StartPlainText).ShouldBeEmpty();

    [Test]
    public void A_mode_starts_it_and_leaving_a_mode_ends_it()
    {
        var rig = With(TextConditions(startMode: (int)Mode.SR, endMode: (int)Mode.SR)).Stop();
        Shown(rig).ShouldBeFalse();

        Shown(rig.Press(DmiButton.Override)).ShouldBeTrue();
        Shown(rig.Pass(150, 2, Proceed())).ShouldBeFalse();
    }

    [TestCase(1, false, false)]
    [TestCase(2, true, false)]
    [TestCase(3, false, true)]
    public void Unacknowledged_at_its_end_it_stays_and_brakes_as_ordered(int confirm, bool service, bool emergency)
    {
        var rig = With(TextConditions(seconds: 10, confirm: confirm));
        rig.Wait(9.9).Commands.ShouldBe(default);

        (rig.Step().Commands, Shown(rig)).ShouldBe((new(service, emergency, false), true));

        (rig.Acknowledge().Commands, Shown(rig)).ShouldBe((default, false));
    }

    [TestCase(0, false)]
    [TestCase(1, true)]
    public void An_early_acknowledgement_ends_it_or_leaves_it_to_its_end_condition(int outlasts, bool stillShown)
    {
        var rig = With(TextConditions(seconds: 10, confirm: 2).And((Q_CONFTEXTDISPLAY, outlasts)));

        Shown(rig.Acknowledge()).ShouldBe(stillShown);

        (Shown(rig.Wait(10)), rig.Commands.ServiceBrake, rig.All(JruMessage.StopPlainText).Count()).ShouldBe((false, false, 1));
    }

    [Test]
    public void An_acknowledgement_is_reported_to_the_RBC_and_the_same_text_is_not_taken_twice()
    {
        var reported = TextConditions(confirm: 1).And((Q_TEXTREPORT, 1), (NID_TEXTMESSAGE, 9), (NID_C, Country), (NID_RBC, 1));
        var text = P(76, reported.And((Q_TEXT, 0)));
        var rig = new Rig().InLevel2(null, text).Radio.Send(24, text);
        rig.SystemTexts.Count(id => id == SystemText.LevelCrossingNotProtected).ShouldBe(1);

        rig.Acknowledge().Radio.Last(158)[NID_TEXTMESSAGE].ShouldBe(9);
    }
}
