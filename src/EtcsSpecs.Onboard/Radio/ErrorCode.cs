namespace EtcsSpecs.Onboard.Radio;

/// <summary>Numbered as M_ERROR.</summary>
internal enum ErrorCode
{
    Linking = 0,
    LinkedGroup = 1,
    UnlinkedGroup = 2,
    RadioMessage = 3,
    RadioSequence = 4,
    RadioConnection = 5,
    SafetyCriticalFault = 6,
    DoubleLinking = 7,
    DoubleRepositioning = 8,
}
