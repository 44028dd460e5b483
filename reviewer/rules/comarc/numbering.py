"""The dates of a continuing resource against its numbering in 207."""

from collections.abc import Iterator

from reviewer.decode.dates import STILL_PUBLISHED
from reviewer.i18n import N_, _
from reviewer.record import Place, Record
from reviewer.rules.comarc.imprint import TYPE, recoding, rewording
from reviewer.rules.comarc.printed_years import (
    Year,
    opens_with_later_issue,
    overlap,
    read_imprint,
    read_numbering,
)
from reviewer.rules.dates import CodedDates
from reviewer.rules.dates.coded import Dates
from reviewer.rules.finding import Finding, Severity
from reviewer.rules.located import locate, locate_all
from reviewer.rules.registry import rule
from reviewer.rules.wording import quoted

YEAR = rule(
    "numbering-year",
    Severity.ERROR,
    N_("100 $c is the first year in 207 $a and, once publication has ceased, $d is the last."),
    N_("The COMARC/B manual, fields 100 and 207"),
)


def _runs(record: Record) -> list[tuple[Place, str]]:
    """$a repeats when the numbering starts again."""
    located = locate(record, "207")
    return located.each("a") if located else []


def _ending(year: Year) -> str:
    return year.second_half or year.text


def stated_years(record: Record) -> list[str]:
    """The first year and, of a closed run, the last."""
    runs = _runs(record)
    if not runs or not (first := read_numbering(runs[0][1]).first):
        return []
    return [first[0].text, *map(_ending, read_numbering(runs[-1][1]).last[:1])]


def plainly_agrees(record: Record, dates: Dates) -> bool:
    """The quick way out, for one run of numbering that has the very years of 100."""
    field = record.first("207")
    runs = field.values("a") if field else []
    if len(runs) != 1:
        return False
    first, last = read_numbering(runs[0])
    if not first or first[0].text != dates.first:
        return False
    return not last or (dates.code == "b" and _ending(last[0]) == dates.second)


def compare(coded: CodedDates) -> Iterator[Finding]:
    # A reproduction keeps the numbering of its original, whose years are not its own.
    if coded.dates.first is None or coded.dates.code == "e":
        return
    runs = _runs(coded.record)
    if runs:
        yield from _first_year(coded, *runs[0])
        if coded.dates.code == "b":
            yield from _last_year(coded, *runs[-1])
    if coded.dates.code in ("a", "c"):
        yield from _closed_run(coded, runs)


def _is_formatted(record: Record, place: Place) -> bool:
    return place.field is not None and record.field(place.field).indicators[1] == "0"


def _first_year(coded: CodedDates, place: Place, text: str) -> Iterator[Finding]:
    record, dates, years = coded.record, coded.dates, read_numbering(text).first
    is_formatted = _is_formatted(record, place)
    # Free text may speak of the last issue alone.
    accepted = [dates.first] if is_formatted else [dates.first, dates.second]
    if not years or any(overlap(date, year.text) for year in years for date in accepted if date):
        return
    year = years[0]
    # The library may lack the first issues, and 100 then has the better year.
    if opens_with_later_issue(text, year) and (dates.first or "").replace("?", "0") < year.text:
        if is_formatted:
            message = _(
                "100$c has {coded}, but 207$a begins in {year}, though not with the first "
                "issue. The first year is the same in both."
            ).format(coded=quoted(dates.first or ""), year=year.text)
            value = f"{dates.first} / {year.text}"
            yield YEAR.found(coded.places.first, value, message, severity=Severity.WARNING)
        return
    yield YEAR.found(
        coded.places.first,
        f"{dates.first} / {year.text}",
        _(
            "100$c has {coded}, but the numbering in 207$a begins in {year}. "
            "The first year is the same in both."
        ).format(coded=quoted(dates.first or ""), year=year.text),
        [coded.fix(dates._replace(first=year.text)), *rewording(record, place, year, dates.first)],
        None if is_formatted and len(years) == 1 else Severity.WARNING,
    )


def _last_year(coded: CodedDates, place: Place, text: str) -> Iterator[Finding]:
    record, dates, years = coded.record, coded.dates, read_numbering(text).last
    second = dates.second or ""
    if not years or any(overlap(second, y.text) or overlap(second, _ending(y)) for y in years):
        return
    year = years[0]
    yield YEAR.found(
        coded.places.second,
        f"{second} / {_ending(year)}",
        _(
            "100$d has {coded}, but the numbering in 207$a ends in {year}. "
            "The last year is the same in both."
        ).format(coded=quoted(second), year=_ending(year)),
        [coded.fix(dates._replace(second=_ending(year))), *rewording(record, place, year, second)],
        None if _is_formatted(record, place) and len(years) == 1 else Severity.WARNING,
    )


def _closed_run(coded: CodedDates, runs: list[tuple[Place, str]]) -> Iterator[Finding]:
    if runs:
        place, numbering = runs[-1][0], read_numbering(runs[-1][1])
        last = _ending(numbering.last[0]) if numbering.first and numbering.last else None
    else:
        # An earlier publisher's years are closed even while the resource goes on.
        publishers = locate_all(coded.record, "210")
        if len(publishers) != 1:
            return
        place = publishers[0].place("d")
        last = read_imprint(publishers[0].field.get("d") or "").last
    if last and last != STILL_PUBLISHED:
        yield TYPE.found(
            coded.places.kind,
            f"{coded.dates.code} / {last}",
            _('{place} shows that publication ended in {year}, so the type would be "b".').format(
                place=place, year=last
            ),
            recoding(coded, Dates("b", coded.dates.first, last)),
        )
