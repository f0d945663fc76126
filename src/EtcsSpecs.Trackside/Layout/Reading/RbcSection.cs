using EtcsSpecs.Files;

namespace EtcsSpecs.Trackside.Layout.Reading;

/// <summary>The <c>rbcs</c> of a line file.</summary>
internal static class RbcSection
{
    public static IReadOnlyList<RbcArea> Read(YamlMap map, Stretch extent)
    {
        var areas = new List<RbcArea>();
        LineFile.Unique(map, "rbcs", item =>
        {
            var area = new RbcArea(
                item.Text("id"),
                item.OptionalInteger("number", 0, 16382) ?? areas.Count + 1,
                item.KmStretch(extent),
                SettingsOf(item));
            if (areas.Find(other => other.Stretch.Overlaps(area.Stretch) || other.Number == area.Number) is { } other)
            {
                throw item.Error($"RBC {other.Id} already has this number or some of this track");
            }

            areas.Add(area);
            return area;
        });
        return [.. areas.OrderBy(area => area.Stretch.Low)];
    }

    private static RbcSettings SettingsOf(YamlMap map)
    {
        var usual = new RbcSettings();
        return new RbcSettings
        {
            Reach = map.Metres("reach") ?? usual.Reach,
            ExtendsOnRequestOnly = map.Flag("extends-on-request-only"),
            RequestLeadTime = map.Seconds("request-lead-time"),
            ReportCycle = map.Seconds("report-cycle", min: 1) ?? usual.ReportCycle,
            EntryWithin = map.Metres("entry-within") ?? usual.EntryWithin,
            ExitsWithLimitOfAuthority = map.Flag("exits-with-loa"),
            AnnouncesExit = map.Flag("announces-exit"),
            ShortensAfterStop = map.Seconds("shortens-after-stop"),
            ReleaseSpeedAfterStop = map.OptionalKmh("release-speed-after-stop") ?? usual.ReleaseSpeedAfterStop,
            OnSightEndsAtSignal = map.Flag("on-sight-ends-at-signal"),
            OnSightWithin = map.Metres("on-sight-within") ?? usual.OnSightWithin,
            OnSightAtStandstillOnly = map.Flag("on-sight-at-standstill-only"),
            StartsInStaffResponsible = map.Flag("starts-in-sr"),
            RequestReceivedText = map.OptionalDmiText("request-received-text"),
            PositionUnknownText = map.OptionalDmiText("position-unknown-text"),
            HoldsAfterBaliseError = map.Flag("holds-after-balise-error"),
            TerminatesAfter = map.Seconds("terminates-after") ?? usual.TerminatesAfter,
            RefusesShunting = map.Flag("refuses-shunting"),
            RejectsUnknownPosition = map.Flag("rejects-unknown-position"),
            HandoverWithin = map.Metres("handover-within") ?? usual.HandoverWithin,
            TakesOverAtBorderGroup = map.Flag("takes-over-at-border-group"),
            IsManual = map.Flag("manual"),
        };
    }
}
