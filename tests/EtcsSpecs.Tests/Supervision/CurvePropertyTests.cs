using CsCheck;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.Supervision.Targets;
using static EtcsSpecs.Tests.Supervision.Simple;

namespace EtcsSpecs.Tests.Supervision;

/// <summary>Seeded checks over random lines, some with slopes too steep for the brakes.</summary>
internal sealed class CurvePropertyTests
{
    private static readonly Gen<SupervisionInputs> Lines = Gen.Select(
        Gen.Int[-90, 40].Array[12], Gen.Int[2, 32].Array[12], Gen.Int[50, 700], Gen.Int[5, 14].Array[3],
        (gradients, speeds, length, brakes) => Stop(svl: 5000) with
        {
            Train = Train with
            {
                Length = Metres(length),
                Gamma = Brakes with { Emergency = [.. brakes.Select((tenths, i) => Step(50 * i, tenths / 10.0))] },
            },
            Gradients = [.. gradients.Select((perMille, i) => new GradientStep(At(450 * i), perMille))],
            Mrsp = Mrsp([.. speeds.Select((fives, i) => (400.0 * i, 5.0 * fives))]),
        });

    [Test]
    public void A_train_that_brakes_from_the_EBD_stops_at_the_SvL() => ForLines(inputs =>
    {
        var ebd = new TargetList(inputs).Stop.ShouldNotBeNull().Svl.ShouldNotBeNull().Curve;
        var start = ebd.LocationOf(Kmh(120));
        if (ebd.Stalls)
        {
            return;
        }

        // Step by step from the clauses, backwards from standstill, with none of the code under test.
        var (at, squared) = (5000.0, 0.0);
        var (train, step) = (inputs.Train.ShouldNotBeNull(), 0.05);
        var brakes = train.Gamma.ShouldNotBeNull().Emergency;
        for (; at > start.Metres; at -= step)
        {
            var front = (int)Math.Floor((at - step / 2) / 450);
            var rear = (int)Math.Floor((at - step / 2 - train.Length.Metres) / 450);
            var perMille = double.MaxValue;
            for (var i = rear; i <= front; i++)
            {
                perMille = Math.Min(perMille, i < 0 ? 0 : inputs.Gradients[i].PerMille ?? 0);
            }

            var brake = brakes[Math.Min(2, (int)(Math.Sqrt(squared) * 3.6 / 50))].Deceleration.MetresPerSecondSquared;
            squared += 2 * step * (brake + 9.81 * perMille / (perMille > 0 ? 1150 : 1020));
        }

        (Math.Sqrt(squared) * 3.6).ShouldBe(120, tolerance: 0.2);
    });

    [Test]
    public void No_target_is_skipped_while_one_of_its_limits_is_passed() => ForLines(inputs =>
    {
        var list = new TargetList(inputs);
        var movement = new Movement(Kmh(170), Kmh(5), Mps2(0.5));
        for (var at = -8000; at < 5000; at += 250)
        {
            var front = Front(at);
            list.Update(front);
            var ahead = list.SpeedDecreases.Where(target => target.Location > front.MaxSafe).Concat(list.Ends).ToList();
            var near = list.Near(front, movement).ToArray();

            ahead.Except(near).ShouldAllBe(target => target.Limits(movement, front.MaxSafe).Indication >= front.MaxSafe);
            Location.Min(list.NextEbd.PreIndication, list.NextSbd.PreIndication)
                .ShouldBe(ahead.Min(t => t.Approach.PreIndication));
        }
    });

    private static void ForLines(Action<SupervisionInputs> check)
    {
        var random = new PCG(stream: 1, seed: 313);
        for (var i = 0; i < 150; i++)
        {
            check(Lines.Generate(random, null, out _));
        }
    }
}
