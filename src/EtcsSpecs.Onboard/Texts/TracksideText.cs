using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Texts;

/// <summary>Numbered as Q_TEXTCONFIRM.</summary>
internal enum Confirmation
{
    None,
    Required,
    OrServiceBrake,
    OrEmergencyBrake,
}

/// <summary>A plain or fixed text from trackside (3.12.3.1.9), and how far its display has got.</summary>
internal sealed class TracksideText(Information information)
{
    private const int FirstFixedText = (int)SystemText.LevelCrossingNotProtected;

    private readonly FieldSet packet = information.Content;

    public TextConditions Conditions { get; } = new(information);

    public Confirmation Confirmation { get; } = (Confirmation)information.Content[Q_TEXTCONFIRM];

    /// <summary>3.12.3.4.3.2 b.</summary>
    public bool OutlastsAcknowledgement => packet.Optional(Q_CONFTEXTDISPLAY) == 1 && Conditions.HasEndEvent;

    /// <summary>NID_TEXTMESSAGE and the RBC that is told of the acknowledgement (3.12.3.5.1).</summary>
    public (int Id, RbcId Rbc)? Report => packet.Has(NID_TEXTMESSAGE) ? (packet[NID_TEXTMESSAGE], RbcId.Read(packet)) : null;

    /// <summary>Null until the display starts.</summary>
    public DmiText? Shown { get; set; }

    public Acknowledgeable? Request { get; set; }

    public bool Acknowledged { get; set; }

    /// <summary>Its end condition has been fulfilled.</summary>
    public bool Ended { get; set; }

    public DmiText ShownSince(Duration now) => new(
        now, packet.Has(Q_TEXT) ? null : packet.Text, (SystemText?)(FirstFixedText + packet.Optional(Q_TEXT)),
        packet.Flag(Q_TEXTCLASS), Confirmation != Confirmation.None);
}
