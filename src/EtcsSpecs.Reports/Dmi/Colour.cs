namespace EtcsSpecs.Reports.Dmi;

/// <summary>The colours of ERA_ERTMS_015560, 5.2.1.3.</summary>
internal static class Colour
{
    public const string White = "#fff";
    public const string Black = "#000";
    public const string Grey = "#c3c3c3";
    public const string MediumGrey = "#969696";
    public const string DarkGrey = "#555";
    public const string Background = "#031122";
    public const string Shadow = "#081839";
    public const string Yellow = "#dfdf00";
    public const string Orange = "#ea9100";
    public const string Red = "#bf0002";
    public const string ProfileDark = "#21314a";
    public const string ProfileLight = "#294a6b";
}
