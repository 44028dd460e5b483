"""What must hold for any record, tried on the examples and on records spoilt at random."""

import textwrap
from functools import cache

from hypothesis import given, settings
from hypothesis import strategies as st

from reviewer.files import read_records
from reviewer.record import Field, Record
from reviewer.rules import all_rules
from reviewer.rules.dispatch import Dispatcher
from reviewer.rules.finding import Severity
from reviewer.rules.registry import CHECKS
from reviewer.rules.structure.field import check_field, check_leader
from reviewer.rules.structure.fields import check_fields
from reviewer.rules.structure.sieve import Sieve
from reviewer.rules.text import screen
from tests.rules.examples import EXAMPLES
from tests.rules.judging import CHECKER, marc21, unimarc
from tests.support import PROJECT, comarc

SEEDS = [
    *(subject for _, faulty, sound in EXAMPLES.values() for subject in (faulty, sound)),
    *read_records(str(PROJECT / "sample_records/demo.xml")),
    comarc("421 #1 $12001 $aShtojca$150010$aAida", "702 #1 $31$aKoçi$4340", "902 #1 $31$aGoliku"),
    marc21("006 m     o  d f      ", "041 0# $aeng", "043 ## $ae-fr---", "880 00 $6245-01$aМир"),
    unimarc("105 ## $aa   a   000yy", "102 ## $aFR", "461 #1 $10011$12001 $aSérie"),
]
SCRAPS = [
    *"\x1f\x1f  \x1e\t\x98ǂ≠#|-019OAazасЉë\udceb\ufffd",
    *[
        "",
        "",
        "",
        "  ",
        "\x1fa",
        "\x1f3",
        "\x1f3 ",
        "\x1f1200",
        "\x1faeng",
        "Ã«",
        "sqi",
        "\x1f\x1f",
    ],
]
TAGS = ["000", "001", "008", "010", "020", "100", "101", "200", "421", "700", "880", "2O0", "9", ""]


@st.composite
def spoilt_records(draw):
    seed = draw(st.sampled_from(SEEDS))
    fields, leader = seed.fields, seed.leader

    def spoilt(text):
        start = draw(st.integers(0, len(text)))
        end = start + draw(st.sampled_from([0, 1, 1, 3, 99]))
        return text[:start] + draw(st.sampled_from(SCRAPS)) + text[end:]

    for _ in range(draw(st.integers(0, 3))):
        index = draw(st.integers(0, len(fields) - 1))
        tag, data = fields[index]
        match draw(st.integers(0, 9)):
            case 0:
                fields.insert(index, fields[index])
            case 1:
                fields[index] = Field(draw(st.sampled_from(TAGS)), data)
            case 2 if leader:
                leader = spoilt(leader)[:24].ljust(24)
            case _:
                fields[index] = Field(tag, spoilt(data))
    return Record.of(fields, leader)


@cache
def quick_paths(schema):
    all_rules()
    sieve = Sieve(schema)
    return sieve, Dispatcher(sieve, [check for check in CHECKS if schema.dialect in check.dialects])


def alike(findings, finding):
    key = finding.rule, str(finding.place), finding.value
    return sum((f.rule, str(f.place), f.value) == key for f in findings)


def raw_findings(subject, schema):
    """Without the sieve and the screen, and before any is dropped as secondary."""
    indexes = list(range(len(subject.tags)))
    return [
        *check_leader(subject, schema),
        *check_fields(subject, schema),
        *(finding for index in indexes for finding in check_field(subject, index, schema)),
        *screen.check_fields(subject, schema, indexes),
    ]


def assert_fixes_work(subject):
    schema = CHECKER.schema_for(subject)
    before = raw_findings(subject, schema)
    for finding in before:
        for fix in finding.fixes:
            after = raw_findings(subject.edited(fix.edits), schema)
            assert alike(after, finding) < alike(before, finding), (finding, fix)


@settings(max_examples=250)
@given(spoilt_records())
def test_every_fix_makes_its_finding_go_away(subject):
    assert_fixes_work(subject)


@settings(max_examples=400)
@given(spoilt_records())
def test_the_quick_paths_hide_no_finding(subject):
    schema = CHECKER.schema_for(subject)
    sieve, dispatcher = quick_paths(schema)
    indexes = set(range(len(subject.tags)))
    for index in indexes - set(dispatcher.sort_out(subject)[0]):
        assert list(check_field(subject, index, schema)) == []
    if sieve.passes_tags(subject.tags):
        assert list(check_fields(subject, schema)) == []
    if sieve.passes_leader(subject.leader):
        assert list(check_leader(subject, schema)) == []
    passed = sorted(indexes - screen.flagged_fields(subject))
    assert list(screen.check_fields(subject, schema, passed)) == []


@settings(max_examples=400)
@given(spoilt_records())
def test_a_check_that_is_skipped_would_have_found_nothing(subject):
    schema = CHECKER.schema_for(subject)
    _sieve, dispatcher = quick_paths(schema)
    _held_back, run = dispatcher.sort_out(subject)
    for function in dispatcher.by_tags(subject):
        assert function in run or list(function(subject, schema)) == []


@settings(max_examples=250)
@given(spoilt_records())
def test_a_finding_fits_the_screen_and_its_rule(subject):
    for finding in CHECKER.check(subject):
        gravest = all_rules()[finding.rule].severity
        assert list(Severity).index(finding.severity) >= list(Severity).index(gravest), finding
        if finding.rule in EXAMPLES:
            assert len(textwrap.wrap(finding.message, 70)) <= 2, finding.message
            assert len(finding.fixes) <= 9
