using EtcsSpecs.Files;
using EtcsSpecs.Language;

namespace EtcsSpecs.Recordings.Reading;

/// <summary>What a whole file held, and what its defects together suggest.</summary>
internal sealed class Tally
{
    /// <summary>Damage strikes here and there. What recurs this often, and in half of all cases, has another cause.</summary>
    private const int Pattern = 3;

    private readonly long[] seen = new long[256];
    private readonly long[] damaged = new long[256];
    private long unreadable;
    private SystemVersion? laterVersion;

    public long Records { get; private set; }

    public long Defects { get; private set; }

    public DateTime? First { get; private set; }

    public DateTime? Last { get; private set; }

    public int? EngineId { get; private set; }

    /// <summary>Why the file may not be what it was read as, or null.</summary>
    public Bilingual? Suspicion
    {
        get
        {
            if (unreadable >= Pattern && unreadable * 2 >= Records)
            {
                return new(
                    "Między rekordami stale leżą inne bajty: plik wygląda na kontener producenta albo zapis innego wzorca.",
                    "Other bytes keep coming between the records: the file looks like a supplier's container, "
                    + "or like another baseline.");
            }

            var odd =
                string.Join(", ", Enumerable.Range(0, 256).Where(id => damaged[id] >= Pattern && damaged[id] * 2 > seen[id]));
            if (odd != "")
            {
                return Bilingual.Of(
                    $"Rekordy {odd} stale nie pasują do Subset-027 3.1.0: plik wygląda na zapis innego wzorca (baseline).",
                    $"Records {odd} keep not fitting Subset-027 3.1.0: the file looks like another baseline.");
            }

            return laterVersion is { } version
                ? Bilingual.Of(
                    $"Nagłówki podają wersję systemu {version}: plik wygląda na zapis wzorca późniejszego niż Subset-027 3.1.0.",
                    $"Headers give system version {version}: the file looks like a later baseline than Subset-027 3.1.0.")
                : null;
        }
    }

    public void Add(Item item)
    {
        if (item is not Found { Record: var record } found)
        {
            Defects++;
            unreadable += item is Defect { Kind: DefectKind.Unreadable, Place.IsLine: false } ? 1 : 0;
            return;
        }

        Records++;
        seen[record.Id]++;
        damaged[record.Id] += found.IsDamaged || !record.Layout.IsKnown ? 1 : 0;
        (First, Last, EngineId) = (First ?? record.Time, record.Time ?? Last, EngineId ?? record.EngineId);
        laterVersion ??= !found.IsDamaged && record.Version.Code > SystemVersion.V2_0.Code ? record.Version : null;
    }
}
