using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs.Bindings;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Steps.Gsmr;
using EtcsSpecs.Steps.Sites;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Layout.Reading;

namespace EtcsSpecs.Steps.Hosting.Checks;

/// <summary>Looks up whatever the calls of one rehearsed scenario name.</summary>
internal sealed class NameCheck(Workspace workspace)
{
    private Line? line;
    private bool hasNamedLine;

    public static List<Remark> Of(FinishedScenario scenario)
    {
        var check = new NameCheck(scenario.File.Workspace);
        List<Remark> remarks = [];
        foreach (var call in scenario.Calls)
        {
            try
            {
                check.Follow(call);
            }
            catch (InputException e)
            {
                remarks.Add(Remark.Of(e, scenario.File.Path, call.Line));
            }
        }

        return remarks;
    }

    private void Follow(StepCall call)
    {
        switch (call.Method.Name, call.Arguments)
        {
            case (nameof(LineSteps.UseLine), [string name]):
                (line, hasNamedLine) = (null, true);
                line = LineFile.Load(workspace, name);
                break;
            case (nameof(TrainSteps.UseType), [string name]):
                TrainFile.Load(workspace, name);
                break;
            case (nameof(GsmrSteps.NamedCampaign), [string name]):
                workspace.PathOf(WorkspaceItem.Campaign, name);
                break;
            case (nameof(LineSteps.SetNationalValue), [string name, Figure value]):
                NationalValueSet.Default.With(name, value.Text, problem => new InputException($"{name}: {problem}"));
                break;
            case (nameof(LaboratorySteps.Lay), [string group, Place place]):
                // Only its name matters here.
                var laid = new BaliseGroup(group, 0, Distance.Zero, Direction.Up) { Track = Track.Usual };
                line = Line() is { } old ? old with { Groups = [.. old.Groups, laid] } : null;
                LookUp(Mentions.In("", place));
                break;
            default:
                LookUp(Mentions.In(call));
                break;
        }
    }

    private void LookUp(IEnumerable<object> mentions)
    {
        foreach (var mention in mentions)
        {
            _ = (mention, Line()) switch
            {
                (CardPart part, { } known) => part.On(known),
                (Landmark kilometre, { } known) => new Place(kilometre, Distance.Zero).On(known, Direction.Up),
                (RbcName or RbcBehaviour, { Rbcs: [] } bare) => throw new InputException($"Line \"{bare.Name}\" has no RBC"),
                _ => null,
            };
        }
    }

    // Null once a missing or unreadable line has been reported.
    private Line? Line()
    {
        var isFirstUse = !hasNamedLine;
        hasNamedLine = true;
        return isFirstUse ? throw new InputException("no step before this one names the line") : line;
    }
}
