using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Steps.Sites;

/// <summary>What an object is for on its line. One can stand in for another if it has all the duties of that one.</summary>
/// <param name="Duties">In words, which are compared.</param>
/// <param name="At">Null for what has no one place.</param>
/// <param name="Faces">Null for what serves both directions.</param>
internal sealed record Role(IReadOnlyList<Bilingual> Duties, Distance? At, Direction? Faces)
{
    public static Role Of(CardPart part, Line line) => part.On(line) switch
    {
        Signal signal => new([KindOf(signal)], signal.At, signal.Direction),
        BaliseGroup group => new([.. DutiesOf(group)], group.At, DutiesOf(group).Any() ? group.Direction : null),
        Border border => new([LevelOf(border)], border.At, border.Direction),
        LevelCrossing crossing => new([], crossing.Road.Start(crossing.Direction), crossing.Direction),
        RbcArea rbc => new([], rbc.Stretch.Low + (rbc.Stretch.Length * 0.5), null),
        Points points => new([], points.At, null),
        _ => new([], null, null),
    };

    public IEnumerable<Bilingual> MissingFrom(Role other) => Duties.Except(other.Duties);

    private static Bilingual KindOf(Signal signal) => signal.Kind switch
    {
        SignalKind.Entry => new("jest wjazdowy", "is an entry signal"),
        SignalKind.Exit => new("jest wyjazdowy", "is an exit signal"),
        SignalKind.Block => new("jest odstępowy", "is a block signal"),
        _ => new("jest manewrowy", "is a shunting signal"),
    };

    private static Bilingual LevelOf(Border border) => border.Levels[0].Level switch
    {
        Level.One => new("prowadzi do poziomu 1", "leads to level 1"),
        Level.Two or Level.Three => new("prowadzi do poziomu 2 lub 3", "leads to level 2 or 3"),
        _ => new("prowadzi do poziomu 0 lub NTC", "leads to level 0 or NTC"),
    };

    // National values are left out: most groups that send them do so only for the train's start.
    private static IEnumerable<Bilingual> DutiesOf(BaliseGroup group) => new (bool Has, Bilingual Duty)[]
    {
        (group.Signal is not null, new("należy do semafora", "belongs to a signal")),
        (group.Announces is not null, new("zapowiada granicę", "announces a border")),
        (group.Border is not null, new("leży na granicy", "lies at a border")),
        (group.Crossing is not null, new("należy do tarczy przejazdu", "belongs to a Top signal")),
        (group.OrdersRegistration, new("poleca rejestrację w sieci", "orders registration")),
        (group.Calls is not null, new("poleca nawiązać sesję", "orders a session")),
        (group.HandsOverTo is not null, new("poleca zmianę RBC", "orders an RBC transition")),
    }.Where(each => each.Has).Select(each => each.Duty);
}
