using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard;

/// <summary>The national values of A.3.2 as physical quantities. A value that is not set has its default.</summary>
internal sealed record NationalValues
{
    public static NationalValues Default { get; } = new();

    /// <summary>Whether the driver may modify the adhesion factor.</summary>
    public bool Q_NVDRIVER_ADHES { get; init; }

    public Speed V_NVSHUNT { get; init; } = Speed.FromKmh(30);

    public Speed V_NVSTFF { get; init; } = Speed.FromKmh(40);

    public Speed V_NVONSIGHT { get; init; } = Speed.FromKmh(30);

    public Speed V_NVLIMSUPERV { get; init; } = Speed.FromKmh(100);

    public Speed V_NVUNFIT { get; init; } = Speed.FromKmh(100);

    public Speed V_NVREL { get; init; } = Speed.FromKmh(40);

    public Distance D_NVROLL { get; init; } = Distance.FromMetres(2);

    /// <summary>Whether the service brake may be used in target speed monitoring.</summary>
    public bool Q_NVSBTSMPERM { get; init; } = true;

    /// <summary>True releases the emergency brake once the permitted speed is kept again; false only at standstill.</summary>
    public bool Q_NVEMRRLS { get; init; }

    /// <summary>Whether guidance curves are used.</summary>
    public bool Q_NVGUIPERM { get; init; }

    /// <summary>Whether service brake feedback may be used.</summary>
    public bool Q_NVSBFBPERM { get; init; }

    /// <summary>True inhibits the compensation of the speed measurement inaccuracy.</summary>
    public bool Q_NVINHSMICPERM { get; init; }

    public Speed V_NVALLOWOVTRP { get; init; } = Speed.Zero;

    public Speed V_NVSUPOVTRP { get; init; } = Speed.FromKmh(30);

    public Distance D_NVOVTRP { get; init; } = Distance.FromMetres(200);

    public Duration T_NVOVTRP { get; init; } = Duration.FromSeconds(60);

    /// <summary>Whether the driver ID may be changed while running.</summary>
    public bool M_NVDERUN { get; init; } = true;

    public ContactReaction M_NVCONTACT { get; init; } = ContactReaction.NoReaction;

    public Duration T_NVCONTACT { get; init; } = Duration.Infinite;

    public Distance D_NVPOTRP { get; init; } = Distance.FromMetres(200);

    public Distance D_NVSTFF { get; init; } = Distance.Infinite;

    public Distance Q_NVLOCACC { get; init; } = Distance.FromMetres(12);

    /// <summary>The available adhesion, from 0 (wet rails) to 1 (dry rails).</summary>
    public double M_NVAVADH { get; init; }

    /// <summary>The confidence level as its count of nines: 0 is 50 %, 1 is 90 %, 9 is 99.9999999 %.</summary>
    public int M_NVEBCL { get; init; } = 9;

    /// <summary>L_NVKRINT and M_NVKRINT, by rising length.</summary>
    public IReadOnlyList<KrStep> Kr { get; init; } = [new(Distance.Zero, 0.9)];

    /// <summary>The set with Q_NVKVINTSET = 0.</summary>
    public KvSet KvFreight { get; init; } = KvSet.Constant(0.7);

    /// <summary>The set with Q_NVKVINTSET = 1.</summary>
    public KvSet KvPassenger { get; init; } = KvSet.Constant(0.7);

    public double M_NVKTINT { get; init; } = 1.1;

    public Acceleration A_NVMAXREDADH1 { get; init; } = Acceleration.FromMetresPerSecondSquared(1.0);

    public Acceleration A_NVMAXREDADH2 { get; init; } = Acceleration.FromMetresPerSecondSquared(0.7);

    public Acceleration A_NVMAXREDADH3 { get; init; } = Acceleration.FromMetresPerSecondSquared(0.7);
}

/// <summary>Numbered as M_NVCONTACT.</summary>
internal enum ContactReaction
{
    TrainTrip,
    ServiceBrake,
    NoReaction,
}

/// <summary>Kr_int for trains longer than a length, up to and including that of the next step (3.13.2.3.7.12).</summary>
internal readonly record struct KrStep(Distance FromLength, double Factor);

/// <summary>A set of Kv_int by rising speed, with the pivots between its two subsets (3.13.2.3.7.11).</summary>
internal sealed record KvSet(IReadOnlyList<KvStep> Steps, Acceleration A_NVP12 = default, Acceleration A_NVP23 = default)
{
    public static KvSet Constant(double factor) => new([new(Speed.Zero, factor, factor)]);
}

/// <summary>Kv_int_x_a and Kv_int_x_b above a speed. In a freight set they are equal.</summary>
internal readonly record struct KvStep(Speed FromSpeed, double A, double B);
