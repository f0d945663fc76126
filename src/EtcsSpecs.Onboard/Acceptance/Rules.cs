namespace EtcsSpecs.Onboard.Acceptance;

/// <summary>A cell of table 4.8.3: A for accepted or R for rejected, then the numbers of its exceptions.</summary>
internal enum LevelRule
{
    A,
    A3,
    A3_4_5,
    A3_5,
    A4,
    A8,
    A9,
    A10,
    A11,
    A12,
    A13,
    R,
    R1,
    R1_2,
    R2,
}

/// <summary>A cell of table 4.8.4: A for accepted or R for rejected, then the numbers of its notes.</summary>
internal enum ModeRule
{
    A,
    A1,
    A1_5,
    A2,
    A2_4,
    A3,
    A7,
    A8,
    A9,
    R,
}

internal enum FilterResult
{
    Accepted,
    Buffered,
    Rejected,
}
