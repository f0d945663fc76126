using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision.Brakes;

/// <summary>The step functions of 3.13.2. A step excludes its own start and includes the start of the next.</summary>
internal static class StepFunctions
{
    public static DecelerationStep At(this IReadOnlyList<DecelerationStep> steps, Speed speed) =>
        Find(steps, speed, step => step.FromSpeed);

    public static KvStep At(this IReadOnlyList<KvStep> steps, Speed speed) => Find(steps, speed, step => step.FromSpeed);

    public static KrStep At(this IReadOnlyList<KrStep> steps, Distance length) => Find(steps, length, step => step.FromLength);

    public static NormalServiceModel At(this IReadOnlyList<NormalServiceModel> models, Acceleration fullService) =>
        Find(models, fullService, model => model.AboveFullService);

    private static TStep Find<TStep, TValue>(IReadOnlyList<TStep> steps, TValue value, Func<TStep, TValue> start)
        where TValue : IComparable<TValue>
    {
        var index = steps.Count - 1;
        while (index > 0 && value.CompareTo(start(steps[index])) <= 0)
        {
            index--;
        }

        return steps[index];
    }
}
