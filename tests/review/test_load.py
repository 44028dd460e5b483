from copy import copy

import pytest

from reviewer.errors import Cancelled, ReviewerError
from reviewer.files import open_source
from reviewer.record import Place
from reviewer.review import batches, counts, decide, export, load, recognise, undo
from reviewer.review.checking import Tally, check_source
from reviewer.review.progress import Phase
from reviewer.review.session import Session
from reviewer.rules import CheckOptions, UserFile
from reviewer.schema.model import Dialect
from reviewer.store import findings
from reviewer.store.batches import id_range
from tests.review.batch import (
    SQI,
    YEARS_APART,
    assert_consistent,
    book,
    first_fix,
    load_batch,
    states,
    view,
    write_batch,
)

FAULTS = [(), (SQI,), (), YEARS_APART, ("399 ## $ax",), ()]


def many(count):
    """With IDs that come round again, and a piece that cannot be read."""
    records = [book(n % 1200, *FAULTS[n % len(FAULTS)]) for n in range(count)]
    return [*records[:700], b"not a record at all, but long enough to matter\x1d", *records[700:]]


def test_a_file_is_known_by_its_content_not_its_name(session, tmp_path):
    batch = load_batch(session, [book(1, SQI)])
    (again,) = load.load_files(session, [batch.path.rename(tmp_path / "moved.mrc")])
    assert (again.new, again.batch.id, again.batch.name) == (False, batch.id, "moved.mrc")
    assert load_batch(session, [book(1)], "moved.mrc").id != batch.id


def test_files_that_differ_only_in_the_middle_are_two_batches(session, monkeypatch):
    monkeypatch.setattr(recognise, "GLIMPSE_BYTES", 100)
    one = load_batch(session, [book(1), book(2), book(3)], "one.mrc")
    other = load_batch(session, [book(1), book(9), book(3)], "other.mrc")
    assert one.glimpse == other.glimpse
    assert one.id != other.id


@pytest.mark.parametrize("phase", [Phase.RECOGNISING, Phase.READING])
def test_a_stopped_load_resumes_without_duplicates_and_is_not_exported(session, tmp_path, phase):
    path = write_batch(tmp_path / "big.mrc", many(1500))

    def stop(step):
        if step.phase == phase and step.records >= (1 if phase == Phase.RECOGNISING else 400):
            raise Cancelled

    with pytest.raises(Cancelled):
        load.load_files(session, [path], jobs=1, progress=stop)
    assert 0 < counts.counts(session).records < 1500
    with pytest.raises(ReviewerError, match="only partly loaded"):
        export.export(session, tmp_path / "out.mrc")
    decide.accept(session, view(session, 2), 0)

    load.load_files(session, [], jobs=1)
    done = counts.counts(session)
    assert (done.records, done.unreadable, done.accepted, done.complete) == (1500, 1, 1, True)
    assert len(batches.all_batches(session)) == 1
    assert_consistent(session)


def test_results_and_their_order_do_not_depend_on_the_number_of_processes(tmp_path):
    path = write_batch(tmp_path / "big.mrc", many(1500))
    checked, loaded = [], []
    for jobs in (1, 3):
        with open_source(str(path)) as source:
            checked.append(list(check_source(source, CheckOptions(), Tally(), copy, jobs)))
        with Session(tmp_path / f"{jobs}.db") as session:
            load.load_files(session, [path], jobs=jobs)
            loaded.append(findings.between(session.db, *id_range(None)))
    assert checked[0] == checked[1]
    assert loaded[0] == loaded[1]
    assert sum(each.finding.rule == "duplicate-id" for each in checked[0]) == 300
    assert sorted((each.number, each.finding.message) for each in checked[0]) == sorted(
        (row.record_id % 10**9, row.message) for row in loaded[0]
    )


def test_a_new_profile_is_remembered_and_decisions_outlive_it(session):
    load_batch(session, [book(1, SQI), book(2, SQI)])
    decide.accept(session, view(session, 1), 0)

    def reopen_with(profile):
        options = CheckOptions(profile=None if profile is None else UserFile("ours.toml", profile))
        with Session(session.path, "ana", options) as later:
            load.load_files(later, [])
            assert_consistent(later)
            now = counts.counts(later)
            return now.all_open, now.accepted

    assert reopen_with('[rules]\nlanguage-code = "off"') == (0, 0)
    assert reopen_with(None) == (0, 0)
    assert reopen_with("") == (1, 1)


def test_a_faulty_profile_is_not_remembered(session):
    load_batch(session, [book(1, SQI)])
    with pytest.raises(ReviewerError, match=r"ours\.toml"):
        Session(session.path, "ana", CheckOptions(profile=UserFile("ours.toml", "[rules")))
    assert states(session, 1) == [("language-code", "open")]


def test_findings_are_worked_out_again_when_the_rules_change(session):
    load_batch(session, [book(1, SQI), book(2, SQI)])
    decide.accept(session, view(session, 1), 0)
    session.db.run("UPDATE findings SET message = 'as an older version put it'")
    session.db.run("UPDATE batches SET checked_with = 'an older version'")
    load.load_files(session, [])
    assert counts.counts(session).accepted == 1
    assert_consistent(session)


def test_a_dialect_given_with_a_file_is_for_that_batch_alone(session, tmp_path):
    load_batch(session, [book(1)])
    with Session(session.path, "ana", CheckOptions(Dialect.MARC21)) as later:
        load_batch(later, [book(2)], "other.mrc")
    assert [view(session, 1, n).schema.dialect for n in (1, 2)] == [Dialect.COMARC, Dialect.MARC21]


def test_another_encoding_reloads_a_batch_unless_it_has_decisions(session):
    batch = load_batch(session, [book(1, SQI, "200 1# $aK\udcebnga e par\udceb")])
    (again,) = load.load_files(session, [batch.path], "windows-1251")
    assert view(session, 1, again.batch.id).record.get("200", "a") == "Kлnga e parл"
    decide.accept(session, view(session, 1, again.batch.id), 0)
    with pytest.raises(ReviewerError, match="has decisions"):
        load.load_files(session, [batch.path], "windows-1250")


class TestTheNextExport:
    @pytest.fixture(autouse=True)
    def reviewed(self, session):
        load_batch(session, [book(1, SQI), book(2, SQI), book(3, SQI), book(4)])
        decide.accept(session, view(session, 1), 0)
        for number in (2, 3):
            decide.fix(session, view(session, number), 0, first_fix(view(session, number)))
        seen = view(session, 4)
        title = Place("200", seen.record.tags.index("200"), 0, "a")
        decide.edit(session, seen, [seen.record.setting(title, "Titulli")])

    def test_accepted_findings_stay_accepted_while_their_values_are_the_same(self, session):
        load_batch(session, [book(9, SQI), book(1, SQI, "300 ## $aShënim")], "next.mrc")
        assert [states(session, n, 2)[0][1] for n in (1, 2)] == ["open", "accepted"]
        load_batch(session, [book(1, "101 0# $adeu")], "third.mrc")
        assert states(session, 1, 3) == [("language-code", "open")]
        assert_consistent(session)

    def test_fixes_that_did_not_reach_the_catalogue_are_offered_never_applied(self, session):
        load_batch(session, [book(2, SQI), book(3), book(4)], "next.mrc")
        assert not any(view(session, number, 2).changed for number in (1, 2, 3))
        assert states(session, 1, 2) == [("language-code", "open")]
        assert "earlier export" in first_fix(view(session, 1, 2)).description
        assert states(session, 2, 2) == []
        assert states(session, 3, 2) == [("earlier-fix", "open")]
        assert_consistent(session)

        load_batch(session, [book(4, "300 ## $aShënim")], "third.mrc")
        seen = view(session, 1, 3)
        decide.fix(session, seen, 0, first_fix(seen))
        assert view(session, 1, 3).record.get("200", "a") == "Titulli"
        assert states(session, 1, 3) == [("earlier-fix", "fixed")]

    def test_removing_the_old_batch_keeps_what_was_carried_over(self, session):
        load_batch(session, [book(1, SQI), book(4)], "next.mrc")
        assert batches.decisions_at_stake(session, session.batch(1)) == 4
        batches.remove_batch(session, session.batch(1))
        assert [batch.name for batch in batches.all_batches(session)] == ["next.mrc"]
        assert states(session, 1, 2) == [("language-code", "accepted")]
        assert states(session, 2, 2) == [("earlier-fix", "open")]
        assert_consistent(session)
        undo.undo(session)
        assert states(session, 1, 2) == [("language-code", "open")]
