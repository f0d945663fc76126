namespace EtcsSpecs.Files;

/// <summary>The languages of features and reports.</summary>
internal enum Lang
{
    Pl,
    En,
}

/// <summary>One text in Polish and in English.</summary>
internal readonly record struct Bilingual(string Pl, string En)
{
    public string In(Lang language) => language == Lang.Pl ? Pl : En;

    public override string ToString() => En;
}
