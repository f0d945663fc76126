using EtcsSpecs.Language;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.TrackDescription;

/// <summary>A static speed restriction, and whether it holds until the rear of the train has left it (Q_FRONT).</summary>
internal readonly record struct SpeedLimit(Speed Speed, bool UntilRear)
{
    public static SpeedLimit Of(Speed speed, FieldSet element) => new(speed, !element.Flag(Q_FRONT));
}
