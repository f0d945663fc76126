using System.Globalization;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Dmi;

/// <summary>The default window of a touch-screen DMI, put together from its areas (ERA_ERTMS_015560, chapter 8).</summary>
internal sealed class DefaultWindow(Canvas canvas, DmiState dmi)
{
    private const int Shp = 26;

    private static readonly Lazy<Raw> PolishGrid = new(() => Grid(Lang.Pl));
    private static readonly Lazy<Raw> EnglishGrid = new(() => Grid(Lang.En));

    /// <summary>With no power, or no desk open, nothing is lit.</summary>
    public static bool IsDark(DmiState dmi) =>
        dmi is { Mode: null, Level: null, TrainSpeed: null, Request: null, Symbols: DmiSymbols.None, Texts: [] };

    public void Draw()
    {
        if (IsDark(dmi))
        {
            canvas.Fill(new(0, 0, 640, 480), Colour.Black);
            return;
        }

        canvas.Background((canvas.Svg.Language == Lang.Pl ? PolishGrid : EnglishGrid).Value);
        new SpeedDial(canvas, dmi).Draw();
        TargetDistance.Draw(canvas, dmi);
        TextArea.Draw(canvas, dmi);
        ModeAndLevel();
        StatusSymbols();
        if (dmi.Planning is { Speeds: not null, Gradients: not null } plan)
        {
            new PlanningArea(canvas, plan).Draw();
        }

        if (dmi.Symbols.HasFlag(DmiSymbols.TrackAheadFreeRequest))
        {
            TrackAheadFree();
        }

        if (dmi.GeographicalPosition is { } position)
        {
            // 8.4.4.8, 8.4.4.9
            var figures = position.Kilometres.ToString("0.000", CultureInfo.InvariantCulture).Replace('.', ' ');
            canvas.Fill(Area.G12, Colour.Grey);
            canvas.Text(figures, Area.G12.CentreX, Area.G12.CentreY, 12, Colour.Black);
        }

        if (dmi.Prompt != DmiButton.None)
        {
            DataEntry();
        }
    }

    private static Raw Grid(Lang language)
    {
        var grid = new Canvas(language, new(""));
        Area[] buttons =
        [
            .. Enumerable.Range(0, 5).Select(n => new Area(580, 15 + (50 * n), 60, 50)),
            new(288, 365, 46, 50),
            new(288, 415, 46, 50),
        ];
        grid.Fill(new(0, 0, 640, 480), Colour.Background);
        grid.Borders(
            raised: false,
            [
                Area.A1, new(0, 69, 54, 221), Area.A4, new(54, 15, 280, 300), Area.B6, Area.B7,
                .. Enumerable.Range(0, 3).Select(Area.TrackCondition),
                Area.C1, new(54, 315, 111, 50), new(223, 315, 37, 50), Area.C6, Area.C7, Area.C8, Area.C9, new(334, 15, 246, 300),
                .. Enumerable.Range(0, 4).Select(n => Area.E1 with { Y = Area.E1.Y + (25 * n) }),
                Area.Texts, new(334, 415, 63, 50), Area.G12, Area.G13, .. buttons,
            ]);
        grid.Borders(raised: true, buttons);
        var labels = grid.Svg.T("Menu|Pomiń|Widok danych|Spec.", "Main|Over- ride|Data view|Spec").Split('|');
        foreach (var (lines, button) in labels.Select(label => label.Split(' ')).Zip(buttons))
        {
            foreach (var (index, line) in lines.Index())
            {
                grid.Text(line, button.CentreX, button.CentreY + (19 * index) - (9.5 * (lines.Length - 1)), 12, Colour.Grey);
            }
        }

        return grid
            .Svg.Add($"""<g transform="translate(610 240)" color="{Colour.Grey}">{new Raw(Symbols.Spanner)}</g>""")
            .ToRaw();
    }

    private void ModeAndLevel()
    {
        if (dmi.Mode is { } mode && Symbols.Of(mode, onPlate: true) is { } symbol)
        {
            canvas.Symbol(symbol, Area.B7, mode is Mode.TR or Mode.SF ? Colour.Red : Colour.Grey);
        }

        if (dmi.Level is { } level)
        {
            LevelSymbol(level, Area.C8, Colour.Grey, announced: false);
        }

        switch (dmi.Request)
        {
            case { Kind: AcknowledgementKind.Mode, Mode: { } asked } when Symbols.Of(asked, onPlate: false) is { } twin:
                canvas.Symbol(twin, Area.C1, Colour.Yellow);
                canvas.Frame(Area.C1);
                break;
            case { Kind: AcknowledgementKind.Level, Level: { } asked }:
                LevelSymbol(asked, Area.C1, Colour.Yellow, announced: true);
                canvas.Frame(Area.C1);
                break;
            case var _ when dmi.AnnouncedLevel is { } announced:
                LevelSymbol(announced, Area.C1, Colour.Grey, announced: true);
                break;
        }

        if (dmi.Lssma is { } lssma)
        {
            canvas.Symbol(Symbols.Lssma, Area.A1);
            canvas.Number(lssma.Kmh, Area.A1.CentreX, Area.A1.CentreY, 12, Colour.Grey);
        }
    }

    private void LevelSymbol(LevelId level, Area area, string colour, bool announced)
    {
        var (x, y) = (area.CentreX, area.CentreY);
        if (Symbols.Bar(level.Level) is { } bar)
        {
            canvas.Symbol(bar, area, colour);
            canvas.Text(level.ToString()[1..], x, y - 4.5, 11, colour, bold: true);
        }
        else
        {
            canvas.Text(level.Ntc == Shp ? "SHP" : "NTC", x + (announced ? 9 : 0), y, announced ? 10 : 12, colour, bold: true);
            y += 4;
        }

        if (announced)
        {
            canvas.Symbol(Symbols.Announcement, x, y, colour);
        }
    }

    private void StatusSymbols()
    {
        (DmiSymbols Flag, string Symbol, Area Area, string Colour)[] places =
        [
            (DmiSymbols.BrakeApplied, Symbols.Brake, Area.C9, Colour.Grey),
            (DmiSymbols.OverrideActive, Symbols.Override, Area.C7, Colour.Grey),
            (DmiSymbols.RadioConnectionUp, Symbols.RadioUp, Area.E1, Colour.Grey),
            (DmiSymbols.RadioConnectionLost, Symbols.RadioLost, Area.E1, Colour.Red),
            (DmiSymbols.SlipperyRail, Symbols.SlipperyRail, Area.A4, Colour.Grey),
            (DmiSymbols.ReversingPermitted, Symbols.ReversingPermitted, Area.C6, Colour.Grey),
        ];
        foreach (var place in places.Where(place => dmi.Symbols.HasFlag(place.Flag)))
        {
            canvas.Symbol(place.Symbol, place.Area, place.Colour);
        }

        var slot = 0;
        if (dmi.Symbols.HasFlag(DmiSymbols.LevelCrossingNotProtected))
        {
            canvas.Symbol(Symbols.LevelCrossing, Area.TrackCondition(slot++));
        }

        if (dmi.Traction is { } traction)
        {
            var (area, colour) = (Area.TrackCondition(slot++), traction.Announced ? Colour.Yellow : Colour.Grey);
            canvas.Symbol(Symbols.TractionSystem, area, colour);
            canvas.Text(Symbols.Voltage(traction.Voltage), area.CentreX, area.CentreY, 8, colour);
        }

        foreach (var shown in dmi.TrackConditions.Take(3 - slot))
        {
            canvas.Symbol(
                shown.Ended ? Symbols.After(shown.Condition) : Symbols.Of(shown.Condition),
                Area.TrackCondition(slot++),
                shown.Announced || shown.Ended ? Colour.Yellow : Colour.Grey);
        }

        if (dmi.Request?.Kind == AcknowledgementKind.BrakeRelease)
        {
            canvas.Frame(Area.C9);
        }
    }

    // 8.2.3.3
    private void TrackAheadFree()
    {
        var (question, answer) = (new Area(335, 65, 162, 50), new Area(497, 65, 82, 50));
        canvas.Fill(question, Colour.DarkGrey);
        canvas.Symbol(Symbols.TrackAheadFree, question);
        canvas.Fill(answer, Colour.MediumGrey);
        canvas.Text(canvas.Svg.T("Tak", "Yes"), answer.CentreX, answer.CentreY, 12, Colour.Black);
    }

    // The ports tell which data the on-board waits for, but not what has been typed, so the field is empty.
    private void DataEntry()
    {
        canvas.Fill(new(334, 15, 306, 400), Colour.Background);
        canvas.Fill(new(334, 15, 306, 24), Colour.Black);
        canvas.Text(DmiWords.Of(dmi.Prompt).In(canvas.Svg.Language), 337, 27, 12, Colour.Grey, Anchor.Start);
        canvas.Fill(new(334, 65, 306, 50), Colour.MediumGrey);
        canvas.Fill(new(344, 99, 12, 2), Colour.Black);
    }
}
