namespace EtcsSpecs.Language;

/// <summary>Tells apart the two uses of a variable that a packet or a message holds twice.</summary>
public enum Part
{
    /// <summary>Packets 72 and 76: D_TEXTDISPLAY and the mode and level that start the display.</summary>
    Start,

    /// <summary>Packets 72 and 76: L_TEXTDISPLAY, T_TEXTDISPLAY and the mode and level that end the display.</summary>
    End,

    /// <summary>Packet 133: NID_C and NID_BG of the next main signal.</summary>
    MainSignal,

    /// <summary>Packets 3 and 203: the M_NVKVINT of a passenger train that brakes harder than A_NVP23.</summary>
    HighDeceleration,

    /// <summary>Messages 8, 27, 28, 137, 138 and 146: the T_TRAIN of the message that is answered.</summary>
    Answered,
}

/// <summary>Which way a packet or a message travels.</summary>
public enum Flow
{
    ToTrain,
    ToTrack,
}
