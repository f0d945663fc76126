using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;
using Reqnroll;

namespace EtcsSpecs.Steps.Etcs.Bindings;

/// <summary>The line, and how it is engineered for this test. These come before anything runs.</summary>
[Binding]
internal sealed class LineSteps(Scene scene)
{
    [StepDefinition("próba odbywa się na linii {string}")]
    [StepDefinition("the test takes place on line {string}")]
    public void UseLine(string name) => scene.UseLine(name);

    [StepDefinition("zmienna narodowa {word} wynosi {figure}")]
    [StepDefinition("national value {word} is {figure}")]
    public void SetNationalValue(string name, Figure value) =>
        scene.Engineer(line =>
            line with
            {
                NationalValues = line.NationalValues.With(name, value.Text, problem => new InputException($"{name}: {problem}.")),
            });

    /// <summary>FS needs no profile, and is accepted so that one table of examples can run a card in FS, OS and LS.</summary>
    [StepDefinition("{stretch} leży obszar trybu {mode}{areaSpeed}")]
    [StepDefinition("{stretch} lies an area of mode {mode}{areaSpeed}")]
    public void AddModeArea(Span stretch, Mode mode, ProfileSpeed speed) =>
        scene.Engineer(line =>
            mode switch
            {
                Mode.FS when speed.Speed is null => line,
                Mode.OS or Mode.LS or Mode.SH => line with
                {
                    ModeAreas =
                    [
                        .. line.ModeAreas,
                        new ModeArea(mode, scene.Locate(stretch), speed.Speed, Distance.Zero, StartIsSupervisedLocation: false),
                    ],
                },
                _ => throw new InputException("Mode profiles, and so their speeds, exist for OS, LS and SH only (3.12.4.1)."),
            });

    [StepDefinition("obszar trybu {mode} można potwierdzić {distance} wcześniej")]
    [StepDefinition("the area of mode {mode} can be acknowledged {distance} ahead")]
    public void SetModeWindow(Mode mode, Distance distance) =>
        ChangeModeArea(mode, area => area with { AcknowledgeWithin = distance });

    [StepDefinition("początek obszaru trybu {mode} jest zarówno EoA, jak i SvL")]
    [StepDefinition("the start of the area of mode {mode} is both the EOA and the SvL")]
    public void SuperviseModeAreaStart(Mode mode) => ChangeModeArea(mode, area => area with { StartIsSupervisedLocation = true });

    [StepDefinition("zmianę poziomu na granicy {string} można potwierdzić {distance} wcześniej")]
    [StepDefinition("the transition at border {string} can be acknowledged {distance} ahead")]
    public void SetLevelWindow(string border, Distance distance) =>
        scene.EngineerBorder(border, old => old with { AcknowledgeWithin = distance });

    [StepDefinition("za semafor {string} jedzie się w trybie OS z prędkością {profileSpeed}")]
    [StepDefinition("signal {string} is passed in mode OS with the speed {profileSpeed}")]
    public void SetOnSightSpeed(string signal, ProfileSpeed speed) =>
        scene.EngineerSignal(signal, old => old with { OnSightSpeed = speed.Speed });

    [StepDefinition("grupa balis {string} nadaje komunikat {text}")]
    [StepDefinition("balise group {string} sends the text {text}")]
    public void AddText(string group, TextMessage text) =>
        scene.EngineerGroup(group, old => old with { Texts = [.. old.Texts, text] });

    [StepDefinition("grupa balis {string} nadaje komunikat {text}, do miejsca {place}")]
    [StepDefinition("balise group {string} sends the text {text}, up to a place {place}")]
    public void AddTextUpTo(string group, TextMessage text, Place place) => AddText(
        group,
        text with
        {
            ShownOver = Distance.FromMetres(Math.Round((scene.Locate(place) - scene.Line.Group(group).At).Abs().Metres)),
        });

    [StepDefinition("grupa balis {string} podaje tylko swoje położenie")]
    [StepDefinition("balise group {string} gives nothing but its location")]
    public void StripGroup(string group) =>
        scene.EngineerGroup(group, old => new BaliseGroup(old.Id, old.Number, old.At, old.Direction)
        {
            Track = old.Track,
            Balises = old.Balises,
            Reaction = old.Reaction,
        });

    [StepDefinition("liczba balis w grupie {string} wynosi {int}")]
    [StepDefinition("the number of balises in group {string} is {int}")]
    public void SetBalises(string group, int count) =>
        scene.EngineerGroup(group, old =>
            count is >= 1 and <= 8
                ? old with
                {
                    Balises = count,
                }
                : throw new InputException("A balise group has 1 to 8 balises (3.4.1.1)."));

    [StepDefinition("RBC {rbcBehaviour}")]
    [StepDefinition("the RBC {rbcBehaviour}")]
    public void SetRbcBehaviour(RbcBehaviour behaviour) => scene.Configure(settings => settings.With(behaviour));

    [StepDefinition("RBC nakazuje żądać MA {time} przed miejscem wstępnego wskazania")]
    [StepDefinition("the RBC has trains request an MA {time} before the pre-indication location")]
    public void SetRequestLeadTime(Duration time) => scene.Configure(settings => settings with { RequestLeadTime = time });

    [StepDefinition("RBC nakazuje żądać MA w miejscu wstępnego wskazania")]
    [StepDefinition("the RBC has trains request an MA at the pre-indication location")]
    public void SetNoRequestLeadTime() => SetRequestLeadTime(Duration.Zero);

    [StepDefinition("RBC skraca MA do czoła pociągu po raporcie o zatrzymaniu na stacji, z prędkością dojazdu {speed}")]
    [StepDefinition(
        "the RBC cuts the MA to the train's front on a report of standstill in a station, with the release speed {speed}")]
    public void SetShorteningAtOnce(Speed release) => SetShortening(Duration.Zero, release);

    [StepDefinition("RBC skraca MA do czoła pociągu po {time} postoju na stacji, z prędkością dojazdu {speed}")]
    [StepDefinition(
        "the RBC cuts the MA to the train's front after {time} at a stand in a station, with the release speed {speed}"
    )]
    public void SetShortening(Duration time, Speed release) =>
        scene.Configure(settings => settings with { ShortensAfterStop = time, ReleaseSpeedAfterStop = release });

    [StepDefinition("RBC poleca zakończyć sesję {time} po zakończeniu misji")]
    [StepDefinition("the RBC orders the session terminated {time} after End of Mission")]
    public void SetTerminationDelay(Duration time) => scene.Configure(settings => settings with { TerminatesAfter = time });

    [StepDefinition("RBC zaczyna przekazywać pociąg {distance} przed granicą swojego obszaru")]
    [StepDefinition("the RBC begins to hand a train over {distance} before the edge of its area")]
    public void SetHandoverDistance(Distance distance) =>
        scene.Configure(settings => settings with { HandoverWithin = distance });

    private void ChangeModeArea(Mode mode, Func<ModeArea, ModeArea> change) =>
        scene.Engineer(line =>
            line.ModeAreas.Any(area => area.Mode == mode)
                ? line with
                {
                    ModeAreas = [.. line.ModeAreas.Select(area => area.Mode == mode ? change(area) : area)],
                }
                : throw new InputException($"Line \"{line.Name}\" has no area of mode {mode}."));
}
