using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>A person's verdict, with what was written beside it. One that is missing is inconclusive.</summary>
internal sealed record Answer(Line Line, Verdict Verdict, IReadOnlyList<string> Notes)
{
    private static readonly Words<Verdict> Verdicts = new(
        (Verdict.Passed, ["passed", "pozytywny", "pass", "pozytywna", "ok", "yes", "tak", "true", "prawda"]),
        (Verdict.Failed, ["failed", "negatywny", "fail", "negatywna", "nok", "no", "nie", "false", "fałsz"]),
        (Verdict.Inconclusive, ["not tested", "nie badano", "n/a", "nie dotyczy"]));

    public static Column Date { get; } = Column.Named("date", "data").Optional();

    /// <summary>A date in a workbook comes with midnight as its time, which no one wrote.</summary>
    public static Answer Read(Row row, params Column[] notes)
    {
        var written = notes.Select(column => column == Date ? row.Dated(column) : row.Text(column)).OfType<string>();
        return new(
            row.Line,
            row.Word(Vocabulary.Result, Verdicts) ?? Verdict.Inconclusive,
            [.. written.Select(note => note.Replace(" 00:00:00", "", StringComparison.Ordinal))]);
    }
}

/// <summary>checklist.csv: what only a person can observe.</summary>
internal sealed class Checklist
{
    private static readonly Column Id = Column.Named("check", "punkt");
    private static readonly Column Radio = Vocabulary.Radio.Optional();
    private static readonly Column Description = Column.Named("description", "opis").Optional();
    private static readonly Column Tester = Column.Named("tester", "badajacy");
    private static readonly Column Remarks = Column.Named("remarks", "uwagi").Optional();

    private readonly List<(string Id, RadioType? Radio, Answer Answer)> rows = [];

    public Checklist(Campaign campaign) => Origin = campaign.Read(Format, row => Add(row, campaign.KnownChecks));

    public static TableFormat Format { get; } =
        new(new("lista-kontrolna", "checklist"), Id, Radio, Description, Vocabulary.Result, Tester, Answer.Date, Remarks);

    public Origin Origin { get; }

    /// <summary>The answers to a check. A handheld has its own; any other check has one kind of terminal.</summary>
    public IReadOnlyList<Answer> AnswersTo(string id, RadioType? radio) =>
    [
        .. rows.Where(
            row => row.Id == id && (radio is not { } own || !CampaignSettings.AllHandhelds.Contains(own) || row.Radio == own))
            .Select(row => row.Answer),
    ];

    /// <summary>The checks that have a verdict, with the radio that it is for.</summary>
    public IEnumerable<(string Id, RadioType? Radio)> Answered =>
        rows.Where(row => row.Answer.Verdict != Verdict.Inconclusive).Select(row => (row.Id, row.Radio));

    private void Add(Row row, IReadOnlyList<Check>? known)
    {
        var id = (row.Text(Id) ?? throw row.Empty(Id)).ToLowerInvariant();
        var (radio, answer) = (row.Word(Radio, Vocabulary.Radios), Answer.Read(row, Tester, Answer.Date, Remarks));
        if (answer.Verdict != Verdict.Inconclusive && row.Text(Tester) is null)
        {
            throw row.Empty(Tester, new Bilingual(
                "; ocena wymaga nazwiska osoby, która ją wydała",
                "; a verdict needs the name of whoever gave it"));
        }

        if (known is not null)
        {
            var check = known.FirstOrDefault(each => each.Id == id)
                ?? throw row.Error(Id, Spelling.Unknown(new Bilingual("punktu", "check"), id, known.Select(each => each.Id)));
            var namesItsRadio = check.Handhelds.Count == 0 || check.Handhelds.Any(each => each == radio);
            if (!namesItsRadio && answer.Verdict != Verdict.Inconclusive)
            {
                throw row.Error(
                    Radio, Bilingual.Of(
                        $"punkt {id} dotyczy {string.Join(" lub ", check.Handhelds.Select(Vocabulary.Radios.NameOf))}",
                        $"check {id} is for {string.Join(" or ", check.Handhelds.Select(Vocabulary.Radios.NameOf))}"));
            }
        }

        rows.Add((id, radio, answer));
    }
}

/// <summary>dispatcher.csv: the external test programmes that dispatcher terminals went through.</summary>
internal sealed class Programmes
{
    private static readonly Column Terminal = Column.Named("terminal", "terminal").Optional();
    private static readonly Column Programme = Column.Named("programme", "program");
    private static readonly Column Author = Column.Named("issued_by", "jednostka").Optional();
    private static readonly Column Report = Column.Named("report", "sprawozdanie", "raport").Optional();

    private readonly List<(bool Referenced, Answer Answer)> rows = [];

    public Programmes(Campaign campaign) => Origin = campaign.Read(Format, row => rows.Add((
        row.Text(Programme)?.Any(char.IsLetterOrDigit) == true,
        Answer.Read(row, Terminal, Programme, Author, Report, Answer.Date))));

    public static TableFormat Format { get; } =
        new(new("terminale", "dispatcher"), Terminal, Programme, Author, Report, Answer.Date, Vocabulary.Result);

    public Origin Origin { get; }

    public IReadOnlyList<(bool Referenced, Answer Answer)> Rows => rows;
}
