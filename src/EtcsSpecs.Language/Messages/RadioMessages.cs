using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Language;

/// <summary>The radio messages of 8.6 and 8.7, each after its header, and their version 1 forms (6.5.1.6).</summary>
internal static class RadioMessages
{
    public static MessageLayout[] All =>
    [
        Report(129, "Validated Train Data") with { Required = [[0, 1], [11]] },
        Report(130, "Request for Shunting"),
        Report(132, "MA Request", Q_MARQSTREASON) with { Optional = [9] },
        Report(136, "Train Position Report") with { Optional = [4, 5, 44] },
        Report(137, "Request to Shorten MA is granted", Answered),
        Report(138, "Request to Shorten MA is rejected", Answered),
        ToTrack(146, "Acknowledgement", Answered),
        Report(147, "Acknowledgement of Emergency Stop", NID_EM, Q_EMERGENCYSTOP),
        Report(149, "Track Ahead Free Granted"),
        Report(150, "End of Mission"),
        Report(153, "Radio infill request", NID_C, NID_BG, Q_INFILL),
        ToTrack(154, "No compatible version supported"),
        ToTrack(155, "Initiation of a communication session"),
        ToTrack(156, "Termination of a communication session"),
        Report(157, "SoM Position Report", Q_STATUS) with { Optional = [4, 5, 44] },
        Report(158, "Text Message Acknowledged by Driver", NID_TEXTMESSAGE),
        ToTrack(159, "Session established") with { Optional = [3] },

        ToTrain(2, "SR Authorisation", Q_SCALE, D_SR) with { Optional = [63] },
        ToTrain(3, "Movement Authority") with { Required = [[15]], Optional = [21, 27, 49, 80, .. Common] },
        ToTrain(6, "Recognition of exit from TRIP mode"),
        ToTrain(8, "Acknowledgement of Train Data", Answered),
        ToTrain(9, "Request to Shorten MA") with { Required = [[15]], Optional = [49, 80] },
        ToTrain(15, "Conditional Emergency Stop", NID_EM, Q_SCALE, D_REF, Q_DIR, D_EMERGENCYSTOP),
        ToTrain(16, "Unconditional Emergency Stop", NID_EM),
        ToTrain(18, "Revocation of Emergency Stop", NID_EM),
        ToTrain(24, "General message") with { Optional = [21, 27, 143, 254, .. Common] },
        ToTrain(27, "SH Refused", Answered),
        ToTrain(28, "SH Authorised", Answered) with { Optional = [3, 44, 49] },
        ToTrain(32, "RBC/RIU System Version", M_VERSION),
        ToTrain(33, "MA with Shifted Location Reference", Q_SCALE, D_REF) with
        {
            Required = [[15]],
            Optional = [21, 27, 49, 80, .. Common],
        },
        ToTrain(34, "Track Ahead Free Request", Q_SCALE, D_REF, Q_DIR, D_TAFDISPLAY, L_TAFDISPLAY),
        ToTrain(37, "Infill MA") with
        {
            Required = [[136], [12]],
            Optional = [5, 21, 27, 39, 40, 41, 44, 49, 51, 52, 65, 66, 68, 69, 70, 71, 80, 88, 138, 139],
        },
        ToTrain(38, "Initiation of a communication session"),
        ToTrain(39, "Acknowledgement of termination of a communication session"),
        ToTrain(40, "Train Rejected"),
        ToTrain(41, "Train Accepted"),
        ToTrain(43, "SoM position report confirmed by RBC"),
        ToTrain(45, "Assignment of coordinate system", Q_ORIENTATION),
    ];

    public static IEnumerable<MessageLayout> Version1 => All.Where(message => message.Id != 158).Select(InVersion1);

    private static MessageLayout InVersion1(MessageLayout message) => message.Id switch
    {
        132 => Report(132, message.Name, Q_TRACKDEL) with { Optional = [9] },
        136 or 157 => message with { Optional = [4, 44] },
        3 => message with { Optional = [21, 27, 49, 80, .. CommonInVersion1] },
        9 => message with { Optional = [80] },
        15 => ToTrain(15, message.Name, NID_EM, Q_SCALE, Q_DIR, D_EMERGENCYSTOP),
        24 => message with { Optional = [21, 27, 254, .. CommonInVersion1] },
        28 => message with { Optional = [49, .. CommonInVersion1] },
        33 => message with { Optional = [21, 27, 80, .. CommonInVersion1] },
        34 => ToTrain(34, message.Name, Q_SCALE, Q_DIR, D_TAFDISPLAY, L_TAFDISPLAY),
        37 => message with { Optional = [5, 21, 27, 39, 41, 44, 51, 65, 66, 68, 70, 71, 80, 138, 139, 206, 207, 239] },
        _ => message,
    };

    // 8.4.4.4.1.1
    private static int[] Common =>
        [3, 5, 39, 40, 41, 42, 44, 45, 51, 52, 57, 58, 64, 65, 66, 68, 69, 70, 71, 72, 76, 79, 88, 131, 138, 139, 140, 180];

    // 6.5.1.6.6
    private static int[] CommonInVersion1 =>
        [3, 5, 39, 41, 42, 44, 45, 51, 57, 58, 65, 66, 68, 70, 71, 72, 79, 131, 138, 139, 140, 203, 206, 207, 239];

    private static Node Answered => Node.Named(Part.Answered, T_TRAIN);

    // 8.4.4.6.1
    private static MessageLayout ToTrain(int id, string name, params Node[] body) =>
        new(Flow.ToTrain, id, name, [NID_MESSAGE, L_MESSAGE, T_TRAIN, M_ACK, NID_LRBG, .. body]);

    // 8.4.4.7.1
    private static MessageLayout ToTrack(int id, string name, params Node[] body) =>
        new(Flow.ToTrack, id, name, [NID_MESSAGE, L_MESSAGE, T_TRAIN, NID_ENGINE, .. body]);

    /// <summary>A message from train to track with a position report.</summary>
    private static MessageLayout Report(int id, string name, params Node[] body) =>
        ToTrack(id, name, body) with { Required = [[0, 1]] };
}
