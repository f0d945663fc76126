namespace EtcsSpecs.Language;

/// <summary>The modes of 4.3.2, numbered as M_MODE. No Power has no code, since nothing is sent in it.</summary>
public enum Mode
{
    FS = 0,
    OS = 1,
    SR = 2,
    SH = 3,
    UN = 4,
    SL = 5,
    SB = 6,
    TR = 7,
    PT = 8,
    SF = 9,
    IS = 10,
    NL = 11,
    LS = 12,
    SN = 13,
    RV = 14,
    PS = 15,
    NP = 16,
}
