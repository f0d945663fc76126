using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Tests.Onboard;

/// <summary>Calls that the bench's RBC never makes. The others are scenarios of srs/3.5.3.</summary>
internal sealed class IncomingCallTests
{
    private const int Stranger = 7;

    [Test]
    public void An_initiation_that_asks_for_an_acknowledgement_gets_one()
    {
        var rig = new Rig().InLevel2().Radio.Call(1, First(38, acknowledge: true), Stranger);

        rig.Radio.Ids(Stranger).Take(2).ShouldBe([159, 146]);
        rig.Radio.Last(146)[Part.Answered].Raw(T_TRAIN).ShouldBe(uint.MaxValue);
    }

    [Test]
    public void An_RBC_whose_number_is_not_known_is_called_back_by_the_short_number()
    {
        var rig = new Rig().InLevel2().Radio.Call(1, First(38), Stranger).Wait(1);

        rig.Radio.LoseConnection().Step();

        var call = rig.Radio.Requests.OfType<RadioRequest.Connect>().Last();
        (call.Rbc, call.PhoneNumber).ShouldBe((Stranger, 0x1500_FFFF_FFFF_FFFFUL));
    }

    [Test]
    public void A_call_that_begins_with_another_message_is_ended() => ShouldBeRefused(1, First(24));

    [Test]
    public void A_call_that_begins_with_no_message_at_all_is_ended() => ShouldBeRefused(1, new([0xFF], 8));

    [Test]
    public void A_call_on_a_terminal_that_does_not_exist_is_ended() => ShouldBeRefused(5, First(38));

    private static BitString First(int id, bool acknowledge = false) => RadioMessage.Create(
        id,
        new Values().Set(T_TRAIN, (ulong)uint.MaxValue).Set(M_ACK, acknowledge).Set(NID_LRBG, BaliseGroupId.ToCode(null)))
        .Encode();

    private static void ShouldBeRefused(int terminal, BitString first)
    {
        var rig = new Rig().InLevel2().Radio.Call(terminal, first, Stranger).Wait(1);

        rig.Radio.Ids(Stranger).ShouldBeEmpty();
        rig.Radio.Connected.ShouldBe([1]);
    }
}
