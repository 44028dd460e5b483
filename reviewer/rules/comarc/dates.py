"""The dates of field 100: their type against the record label, then the dates themselves."""

import re
from collections.abc import Iterator
from functools import lru_cache

from reviewer.i18n import N_, _
from reviewer.record import DELIMITER, Field, Record
from reviewer.rules.comarc import imprint, numbering
from reviewer.rules.comarc.label import SILENT_AND_STILL, Label, label_of, relabel
from reviewer.rules.dates import COMARC_DATES, CodedDates, DatePlaces, check_dates
from reviewer.rules.dates.coded import Dates
from reviewer.rules.dates.kinds import Family
from reviewer.rules.finding import Finding, Fix, Severity
from reviewer.rules.located import Located, locate
from reviewer.rules.proposals import proposer
from reviewer.rules.registry import check, rule
from reviewer.rules.wording import quoted
from reviewer.schema.model import Dialect, Schema

LEVEL = rule(
    "date-type-level",
    Severity.ERROR,
    N_("100 $b fits 001 $c: a-c for continuing resources, l for collections, d-j for the rest."),
    imprint.PAGE_100,
)
MATERIAL = rule(
    "date-type-material",
    Severity.WARNING,
    N_("The type of date for a release after production, i, is used for film and music."),
    imprint.PAGE_100,
)
NO_TYPE = rule(
    "date-type-missing",
    Severity.WARNING,
    N_("Where 100 has a date, $b says what it means."),
    imprint.IMPLIED_100,
)

_DATE_SUBFIELDS = re.compile(f"{DELIMITER}[bcd][^{DELIMITER}]*")
_PRINTED = frozenset("ace")
_PRINTING_BEGAN = 1440
_FOR_LEVEL = {"s": "abce", "i": "abcdefghij", "c": "l"}
_FOR_OTHER_LEVELS = "defghij"
_LEVEL_MESSAGES: dict[Family | str, str] = {
    Family.CONTINUING: N_(
        "Type {code} is for continuing resources, but 001$c {level} says that this is not one."
    ),
    Family.COLLECTION: N_(
        "Type {code} is for collections, but 001$c {level} says that this is not one."
    ),
    "s": N_('001$c says that this is a serial, which takes type a, b or c ("e" if reproduced).'),
    "c": N_('001$c says that this is a collection, which takes type "l".'),
}
_LEVEL_OF_FAMILY = {Family.CONTINUING: "s", Family.COLLECTION: "c", Family.FINITE: "m"}


@check(Dialect.COMARC, tags=["100"])
def check_field_100(record: Record, schema: Schema) -> Iterator[Finding]:
    label = label_of(record)
    dates = sound_dates(record, label)
    if dates is None:
        yield from _faults(record, label)
    elif label.is_continuing or (dates.code or "") in ("a", "b", "c"):
        if not numbering.plainly_agrees(record, dates):
            yield from numbering.compare(_coded(record, label))
    elif not imprint.plainly_agrees(record, dates):
        yield from imprint.compare(_coded(record, label))


def sound_dates(record: Record, label: Label) -> Dates | None:
    """The dates of 100, unless there is a finding on them."""
    tags = record.tags
    return _sound_in_field(record.data[tags.index("100")], label) if "100" in tags else None


@lru_cache(maxsize=4096)
def _sound_in_field(data: str, label: Label) -> Dates | None:
    # The verdict depends on less than this, and a batch has far fewer such keys.
    dates = "".join(_DATE_SUBFIELDS.findall(data))
    return _sound_dates(dates, label.record_type, label.level) if len(dates) < 50 else None


@lru_cache(maxsize=4096)
def _sound_dates(subfields: str, record_type: str, level: str) -> Dates | None:
    stated = Field.of("001", "  ", [("b", record_type), ("c", level)])
    alone = Record.of([stated, Field("100", "  " + subfields)])
    coded = _coded(alone, label_of(alone))
    is_unreadable = coded.malformed or (coded.kind is None and coded.dates.code is not None)
    return None if is_unreadable or any(_faults(alone, label_of(alone))) else coded.dates


def _coded(record: Record, label: Label) -> CodedDates:
    located = locate(record, "100")
    assert located is not None
    places = DatePlaces(*map(located.place, "bcd"))
    is_printed = label.record_type in _PRINTED and label.level != "c"
    return CodedDates(record, places, COMARC_DATES, _PRINTING_BEGAN if is_printed else 1)


def _faults(record: Record, label: Label) -> Iterator[Finding]:
    coded = _coded(record, label)
    code = coded.dates.code
    is_readable = not coded.malformed
    misfit = coded.kind and _misfit(coded, label)
    if misfit:
        yield misfit
    # What the dates should be follows from their type, so a type in doubt leaves only their shape.
    if not (misfit and is_readable):
        yield from check_dates(
            coded, numbering.stated_years(record) or imprint.stated_years(record)
        )
    if code is None and is_readable and any(coded.dates) and not coded.fault(coded.dates):
        yield NO_TYPE.found(
            coded.places.kind,
            label.level and f"001$c {label.level}",
            _("The type of date is missing, so nothing says what the dates in $c and $d mean."),
            map(coded.fix, _fitting(coded, label)),
        )


@proposer(Dialect.COMARC, "100$b")
def _fitting_types(located: Located) -> list[Fix]:
    record, label = located.record, label_of(located.record)
    if located.at != record.tags.index("100"):
        return []
    coded = _coded(record, label)
    return list(map(coded.fix, _fitting(coded, label)))


def _fitting(coded: CodedDates, label: Label) -> list[Dates]:
    if coded.malformed:
        return []
    allowed = _FOR_LEVEL.get(label.level, _FOR_OTHER_LEVELS)
    return [dates for dates in coded.retyped(list(Family)) if (dates.code or "") in allowed][:2]


def _misfit(coded: CodedDates, label: Label) -> Finding | None:
    code, kind = coded.dates.code or "", coded.kind
    assert kind is not None
    if label.level and code not in _FOR_LEVEL.get(label.level, _FOR_OTHER_LEVELS):
        message = _LEVEL_MESSAGES[label.level if kind.family is Family.FINITE else kind.family]
        choices = map(coded.fix, _fitting(coded, label))
        return LEVEL.found(
            coded.places.kind,
            f"{code} / 001$c {label.level}",
            _(message).format(code=quoted(code), level=quoted(label.level)),
            [*choices, relabel(coded.record, "c", _LEVEL_OF_FAMILY[kind.family])],
        )
    # Printed music is music too.
    if code == "i" and label.record_type in SILENT_AND_STILL - {"c", "d"}:
        others = _fitting(coded, label)
        return MATERIAL.found(
            coded.places.kind,
            f"{code} / 001$b {label.record_type}",
            _('Type "i" is for film and music, but 001$b {type} is neither.').format(
                type=quoted(label.record_type)
            ),
            [*map(coded.fix, others), relabel(coded.record, "b", "g")],
        )
    return None
