using EtcsSpecs.Evidence;
using EtcsSpecs.Language;
using EtcsSpecs.Recordings.Writing;

namespace EtcsSpecs.Steps.Cards;

/// <summary>What a scenario is trying out, as the markers, snapshots and evidence need it.</summary>
internal interface ICardSubject
{
    Duration Now => Duration.Zero;

    /// <summary>The state now. Each call starts a new period for the sounds heard.</summary>
    Observation Observe();

    /// <summary>The second line of a failure, in the feature's language: the time, the place and the last message.</summary>
    string Whereabouts();

    /// <summary>Everything recorded so far.</summary>
    RunRecord Record();

    /// <summary>Gives a late JRU the time to report one of the levels and modes that the card requires.</summary>
    void Await(IReadOnlyList<string> states)
    {
    }

    /// <summary>Flags each standing rule that was broken, and gives the ids of those that had something to judge.</summary>
    IReadOnlyList<string>? JudgeRules() => null;

    /// <summary>Lets time run until the recorders have covered the end of the scenario.</summary>
    void RunOutRecorders()
    {
    }

    /// <summary>Each train with all that its JRU has recorded. Only a run that writes trials keeps that.</summary>
    IReadOnlyList<BenchVehicle> Vehicles() => [];
}
