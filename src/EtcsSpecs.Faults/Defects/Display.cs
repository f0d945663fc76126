using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Faults.Defects;

/// <summary>Asks the driver to acknowledge a level transition that needs no acknowledgement (5.10.4.4).</summary>
internal sealed class NeedlessLevelRequest : Defect
{
    private LevelId? level;
    private bool wasAsked;
    private AcknowledgementRequest? request;

    public override OnboardInput Take(OnboardInput input, Situation now)
    {
        if (request is null || !input.Driver.Any(done => done is DriverInput.Acknowledge))
        {
            return input;
        }

        request = null;
        return input with { Driver = input.Driver.Edited(done => done is DriverInput.Acknowledge ? null : done) };
    }

    public override OnboardOutput Give(OnboardOutput output, Situation now)
    {
        var shown = output.Dmi.Level;
        wasAsked |= output.Dmi.Request is { Kind: AcknowledgementKind.Level };
        if (shown != level)
        {
            var isNeedless = level is not null && shown is not null && now.Speed > Speed.Zero && !wasAsked;
            (request, level, wasAsked) = (isNeedless ? new(AcknowledgementKind.Level, Level: shown) : null, shown, false);
        }

        return request is null ? output : output with { Dmi = output.Dmi with { Request = request } };
    }
}

/// <summary>Hides the request to acknowledge SH while the train is much faster than when it appeared (5.7.3.3).</summary>
internal sealed class WithdrawnShuntingRequest : Defect
{
    private static readonly Speed Margin = Speed.FromKmh(10);

    private Speed? speedAtFirst;

    public override OnboardOutput Give(OnboardOutput output, Situation now)
    {
        speedAtFirst = output.Dmi.Request is { Mode: Mode.SH } ? speedAtFirst ?? now.Speed : null;
        return now.Speed > speedAtFirst + Margin ? output with { Dmi = output.Dmi with { Request = null } } : output;
    }
}

/// <summary>Leaves the Override symbol on for as long as the mode is SR.</summary>
internal sealed class LingeringOverrideSymbol : Defect
{
    private bool isShown;

    public override OnboardOutput Give(OnboardOutput output, Situation now)
    {
        var isActive = output.Dmi.Symbols.HasFlag(DmiSymbols.OverrideActive);
        isShown = isActive || (isShown && now.Mode == Mode.SR);
        return isShown == isActive
            ? output
            : output with { Dmi = output.Dmi with { Symbols = output.Dmi.Symbols | DmiSymbols.OverrideActive } };
    }
}
