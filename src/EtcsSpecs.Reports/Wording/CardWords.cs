using EtcsSpecs.Evidence;
using EtcsSpecs.Files;

namespace EtcsSpecs.Reports.Wording;

/// <summary>The words of a card's form.</summary>
internal static class CardWords
{
    public static Bilingual Name(this CardInterface where) => where switch
    {
        CardInterface.Dmi => new("DMI", "DMI"),
        CardInterface.DmiOrJru => new("DMI lub JRU", "DMI or JRU"),
        CardInterface.Jru => new("JRU", "JRU"),
        CardInterface.Tiu => new("TIU", "TIU"),
        CardInterface.Shp => new("SHP", "SHP"),
        CardInterface.Radio => new("Radio", "Radio"),
        CardInterface.RbcPanel => new("Panel RBC", "RBC panel"),
        CardInterface.RbcLink => new("RBC – RBC", "RBC – RBC"),
        CardInterface.Interlocking => new("Pulpit nastawczy", "Interlocking desk"),
        _ => new("Pociąg", "Train"),
    };

    public static Bilingual Name(this Ground ground) => ground switch
    {
        Ground.Check => new("wynik z karty", "a printed result"),
        Ground.AddedCheck => new("sprawdzenie dodane", "an added check"),
        Ground.Action => new("niewykonalna czynność", "an action not possible"),
        Ground.StandingRule => new("reguła stała", "a standing rule"),
        _ => new("różnica wobec wzorca DMI", "the DMI snapshot"),
    };
}
