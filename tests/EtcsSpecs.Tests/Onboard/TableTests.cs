using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Storage;

namespace EtcsSpecs.Tests.Onboard;

/// <summary>The shape of the tables, which no journey through the ports could show to be complete.</summary>
internal sealed class TableTests
{
    [Test]
    public void The_mode_table_has_the_129_entries_of_4_6_2_and_uses_every_condition_that_is_not_empty()
    {
        int[] empty = [9, 11, 24, 33, 48, 53, 55, 57, 64];

        ModeTransitions.Table.DistinctBy(transition => (transition.From, transition.To)).Count().ShouldBe(129);
        ModeTransitions.Table.SelectMany(transition => transition.AnyOf).Distinct().Order()
            .ShouldBe(Enumerable.Range(1, 74).Except(empty));
    }

    [Test]
    public void Isolation_comes_before_power_off_and_that_before_a_failure_in_every_mode()
    {
        foreach (var transition in ModeTransitions.Table.Where(transition => transition.From != Mode.NP))
        {
            (transition.Priority == 1, transition.Priority == 2).ShouldBe((transition.To == Mode.IS, transition.To == Mode.NP));
        }
    }

    [Test]
    public void Every_kind_of_information_is_accepted_in_some_level_and_some_mode()
    {
        foreach (var kind in Enum.GetValues<InformationKind>())
        {
            Enum.GetValues<Mode>().ShouldContain(mode => ModeAcceptance.Rule(kind, mode) != ModeRule.R, kind.ToString());
            Enum.GetValues<Level>().ShouldContain(
                level => LevelAcceptance.Rule(kind, false, level) < LevelRule.R
                    || LevelAcceptance.Rule(kind, true, level) < LevelRule.R,
                kind.ToString());
        }
    }

    [Test]
    public void Everything_stored_has_a_full_row_in_both_deletion_tables_and_someone_to_carry_it_out()
    {
        var keepers = new EtcsSpecs.Onboard.Equipment(new() { EngineId = 1 }).Stored.Keepers;
        ModeEntryTable.Rows.Select(row => row.Data).ShouldBe(Enum.GetValues<StoredData>());
        SituationTable.Rows.Select(row => row.Data).ShouldBe(Enum.GetValues<StoredData>());
        foreach (var ((data, fates), situations) in ModeEntryTable.Rows.Zip(SituationTable.Rows))
        {
            fates.Length.ShouldBe(ModeEntryTable.Columns.Length);
            foreach (var fate in fates.Concat([situations.NewSvl, situations.AtTrain, situations.DeskClosed]).Except([Fate.U]))
            {
                Delegate? action = fate switch
                {
                    Fate.TBR => keepers[data].Invalidate,
                    Fate.Beyond => keepers[data].DeleteBeyond,
                    _ => keepers[data].Delete,
                };
                action.ShouldNotBeNull($"{data}: {fate}");
            }
        }
    }
}
