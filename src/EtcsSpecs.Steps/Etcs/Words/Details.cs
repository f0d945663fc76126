using System.Globalization;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Rbc;
using Reqnroll;
using static EtcsSpecs.Steps.Etcs.Words.Wording;

namespace EtcsSpecs.Steps.Etcs.Words;

/// <summary>One condition on the content of a message or a record.</summary>
internal abstract record Condition
{
    public abstract bool Fits(Content content, Scene scene);

    public sealed record Value(string Name, long Raw) : Condition
    {
        public override bool Fits(Content content, Scene scene) => content.Has(Name, Raw);
    }

    public sealed record NonZero(string Name) : Condition
    {
        public override bool Fits(Content content, Scene scene) =>
            content.Packets.Any(packet => packet.Fields.Any(field => field.Variable.Name == Name)) && !content.Has(Name, 0);
    }

    /// <summary>The X of the version in a record's header. Its Y is whichever the on-board supports.</summary>
    public sealed record Version(int X) : Condition
    {
        public override bool Fits(Content content, Scene scene) =>
            content.Fields.Any(field => field.Name == "SYSTEM_VERSION" && SystemVersion.FromCode((int)field.Value).X == X);
    }

    public sealed record HasPacket(int Id, bool IsPresent) : Condition
    {
        public override bool Fits(Content content, Scene scene) => content.Packets.Any(packet => packet.Id == Id) == IsPresent;
    }

    /// <summary>The group of a telegram or the LRBG of a message; null for an unknown LRBG.</summary>
    public sealed record Group(string? Id) : Condition
    {
        public override bool Fits(Content content, Scene scene) =>
            content.Group == (Id is null ? null : scene.Line.IdentityOf(scene.Line.Group(Id)));
    }

    public sealed record Text(string Words) : Condition
    {
        public override bool Fits(Content content, Scene scene) =>
            content.Text == Words || content.Packets.Any(packet => packet.Id == 72 && packet.Text == Words);
    }

    public sealed record TextTime(Duration Time) : Condition
    {
        public override bool Fits(Content content, Scene scene) =>
            TextEnds(content).Any(end => end.Duration(Var.T_TEXTDISPLAY) == Time);
    }

    public sealed record TextLength(Distance Length) : Condition
    {
        public override bool Fits(Content content, Scene scene) =>
            TextEnds(content).Any(end => end.Distance(Var.L_TEXTDISPLAY) == Length);
    }

    private static IEnumerable<FieldSet> TextEnds(Content content) =>
        content.Packets.Where(packet => packet.Id == 72).Select(packet => packet[Part.End]);

    /// <summary>A position report that puts the min safe rear end, or the max safe front end, past a landmark.</summary>
    public sealed record Past(Landmark Landmark, bool IsRear) : Condition
    {
        public override bool Fits(Content content, Scene scene) =>
            content.Packets.FirstOrDefault(packet => packet.Id is 0 or 1) is { } report
            && ReportedPosition.From(report, scene.Line) is { } at
            && !at.Direction.IsAhead(
                Landmark.On(scene.Line, at.Direction),
                IsRear ? at.MinRear(scene.Train.Type.Data.Length) : at.MaxFront);
    }
}

/// <summary>The conditions in brackets after the name of a message or a record.</summary>
internal sealed record Details(IReadOnlyList<Condition> Conditions)
{
    public bool Fit(Content content, Scene scene) => Conditions.All(condition => condition.Fits(content, scene));

    public bool Equals(Details? other) => other is not null && Conditions.SequenceEqual(other.Conditions);

    public override int GetHashCode() => Conditions.Count;

    public override string ToString() => string.Join("; ", Conditions);
}

[Binding]
internal static class DetailWords
{
    private const string One =
        @"(?:[A-Z]+_[A-Z0-9_]+ = \d{1,20}"
        + "|(?:tryb|mode) (?:"
        + Quantities.Modes
        + ")"
        + "|(?:poziom|level) (?:0|1|2|3|NTC)"
        + @"|(?:pakiet|packet|bez pakietu|no packet) \d{1,3}"
        + "|(?:grupa|group|LRBG|tekst|text) "
        + Quoted
        + "|(?:wersja systemu|system version) [0-7]"
        + "|LRBG (?:nieznana|unknown)"
        + "|" + NamedDetails.Pattern
        + "|(?:na czas|for) " + Seconds + "|(?:na drodze|over) " + Metres
        + "|(?:minimalny bezpieczny koniec za|min safe rear end past|maksymalne bezpieczne czoło za|max safe front end past)"
        + " (?:"
        + Places.Named
        + "|"
        + Places.Kilometre
        + "))";

    // The brackets are written by their codes, so that nothing takes them for a group of the pattern.
    [StepArgumentTransformation(@"(| \x28" + One + "(?:; " + One + @")*\x29)", Name = "details")]
    public static Details ToDetails(string text) =>
        new(text == "" ? [] : [.. text[2..^1].Split("; ").Select(NamedDetails.Raw).Select(ConditionOf)]);

    private static Condition ConditionOf(string text) =>
        text.Split(' ') switch
        {
            [var name, "=", var raw] => new Condition.Value(KnownName(name), RawOf(raw)),
            [var name, ">", _] => new Condition.NonZero(name),
            ["tryb" or "mode", var mode] => new Condition.Value(Var.M_MODE.Name, (long)Quantities.ToMode(mode)),
            ["poziom" or "level", var level] => new Condition.Value(Var.M_LEVEL.Name, (long)Quantities.ToLevel(level).Level),
            ["pakiet" or "packet", _] => new Condition.HasPacket((int)NumberIn(text), IsPresent: true),
            ["wersja" or "system", ..] => new Condition.Version((int)NumberIn(text)),
            ["bez" or "no", ..] => new Condition.HasPacket((int)NumberIn(text), IsPresent: false),
            ["na", "czas", ..] or ["for", ..] => new Condition.TextTime(Quantities.ToDuration(text)),
            ["na", "drodze", ..] or ["over", ..] => new Condition.TextLength(Quantities.ToDistance(text)),
            ["grupa" or "group" or "LRBG", ..] => new Condition.Group(NameIn(text)),
            ["tekst" or "text", ..] => new Condition.Text(NameIn(text) ?? ""),
            _ => new Condition.Past(Places.ToLandmark(text), Says(text, "koniec", "rear")),
        };

    private static long RawOf(string digits) => ulong.TryParse(digits, CultureInfo.InvariantCulture, out var raw)
        ? unchecked((long)raw)
        : throw new InputException($"No variable holds {digits}, which needs over 64 bits.");

    /// <summary>A misspelt variable would make "sends no such message" true for ever.</summary>
    private static string KnownName(string name) =>
        Var.Find(name) is not null || JruVariables.Names.Contains(name)
            ? name
            : throw new InputException($"Neither Subset-026 nor Subset-027 has a variable {name}.");
}
