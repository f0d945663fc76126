using EtcsSpecs.Files;
using EtcsSpecs.Language;

namespace EtcsSpecs.Rules;

/// <summary>The first moment at which a rule was broken, and what was seen.</summary>
internal sealed record Breach(Duration Time, Bilingual Seen);

/// <summary>A requirement that holds at every moment and shows at the ports. An instance watches one on-board.</summary>
/// <param name="id">Its name in results, which never changes.</param>
/// <param name="clauses">Of Subset-026, unless another document is named.</param>
/// <param name="pl">The requirement in Polish.</param>
/// <param name="en">The same in English.</param>
internal abstract class Rule(string id, string clauses, string pl, string en)
{
    public string Id => id;

    public string Clauses => clauses;

    public Bilingual Title => new(pl, en);

    /// <summary>Whether anything has happened to which the rule applies.</summary>
    public bool HasApplied { get; private set; }

    public Breach? Breach { get; private set; }

    /// <summary>Whether only a cycle with events can concern it.</summary>
    public virtual bool NeedsEvents => false;

    public abstract void Judge(Moment moment);

    /// <summary>Leaves what has been judged so far out of the result.</summary>
    public void Forget() => (HasApplied, Breach) = (false, null);

    /// <summary>Notes that the rule applies now, and says whether it has just been broken for the first time.</summary>
    protected bool Fails(bool isMet)
    {
        HasApplied = true;
        return !isMet && Breach is null;
    }

    protected void Report(Moment moment, FormattableString pl, FormattableString en) =>
        Breach = new(moment.Now.Time, Bilingual.Of(pl, en));
}
