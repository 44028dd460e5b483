"""The dates of 100 against the date of publication in 210 $d, for all but continuing resources."""

from collections.abc import Iterator
from functools import lru_cache

from reviewer.decode.dates import STILL_PUBLISHED
from reviewer.i18n import N_, _
from reviewer.record import Place, Record
from reviewer.rules import fixes
from reviewer.rules.comarc.printed_years import (
    Imprint,
    Year,
    lies_within,
    overlap,
    read_imprint,
    reprinted,
)
from reviewer.rules.dates import CodedDates
from reviewer.rules.dates.coded import Dates
from reviewer.rules.dates.faults import Fault, is_exact, years_of
from reviewer.rules.finding import Finding, Fix, Severity
from reviewer.rules.located import locate, locate_all
from reviewer.rules.registry import rule
from reviewer.rules.wording import quoted

PAGE_100 = N_("The COMARC/B manual, field 100")
IMPLIED_100 = N_("Implied by the COMARC/B manual, field 100")

YEAR = rule(
    "publication-year",
    Severity.ERROR,
    N_("The years in 100 are those in 210 $d, except for a continuing resource."),
    PAGE_100,
)
TYPE = rule(
    "date-type-description",
    Severity.WARNING,
    N_("The type of date fits what 207 and 210 $d say: one year, a range, or a closed run."),
    IMPLIED_100,
)

_HIJRA = 622  # its years are lunar: 33 of them pass in 32 of ours


def date_of_publication(record: Record) -> tuple[Place, str] | None:
    located = locate(record, "210")
    text = located and located.field.get("d")
    return (located.place("d"), text) if located and text else None


def stated_years(record: Record) -> list[str]:
    """The first year and, of a range, the last."""
    imprint = read_imprint(record.get("210", "d") or "")
    if not imprint.years:
        return []
    return [imprint.years[0].text, *([imprint.last] if imprint.last else [])]


def plainly_agrees(record: Record, dates: Dates) -> bool:
    """The quick way out, which most records take."""
    text = record.get("210", "d")
    return text is None or dates.first is None or _plainly_agrees(dates, text)


@lru_cache(maxsize=4096)
def _plainly_agrees(dates: Dates, text: str) -> bool:
    imprint = read_imprint(text)
    if not imprint.years:
        return True
    if dates.code == "d":
        is_one_year = is_exact(imprint.years[0].text) and not imprint.last
        is_plain = is_one_year and dates.second in (None, *imprint.misprinted)
    elif dates.code == "h":
        is_plain = not imprint.copyright or dates.second in imprint.copyright
    else:
        is_plain = imprint.last in (None, dates.second)
    return is_plain and _agrees(dates, imprint)


def rewording(record: Record, place: Place, year: Year, new: str | None) -> list[Fix]:
    """The fix, if there can be one, that puts a coded year into the description."""
    text = reprinted(record.value_at(place) or "", year, new or "?")
    return [] if text is None else [fixes.set_value(record, place, text)]


def recoding(coded: CodedDates, *candidates: Dates) -> list[Fix]:
    """Fixes to those of these dates that are sound in themselves."""
    sound = [new for new in candidates if new != coded.dates and coded.fault(new) is None]
    return [coded.fix(new) for new in dict.fromkeys(sound)]


def compare(coded: CodedDates) -> Iterator[Finding]:
    stated = date_of_publication(coded.record)
    if stated is None or not (imprint := read_imprint(stated[1])).years:
        return
    if imprint.is_doubted and _is_the_misprint(coded.dates, imprint.years[0]):
        return  # it shows the misprint, without saying what is right
    finding = (
        _type(coded, imprint, *stated)
        or _period(coded, imprint, stated[1])
        or _first(coded, imprint, *stated)
        or _second(coded, imprint, *stated)
    )
    if finding:
        yield finding


def _type(coded: CodedDates, imprint: Imprint, place: Place, text: str) -> Finding | None:
    code, first, second = coded.dates
    start, last = imprint.years[0], imprint.last
    if code != "d" or not last or last == start.text or first not in (start.text, last):
        return None
    # A range in square brackets is the cataloguer's, and more often an estimate.
    codes = "fg" if text.startswith("[") else "gf"
    return TYPE.found(
        coded.places.kind,
        f"{code} / {text}",
        _('Type "d" is for one year, but 210$d gives several: {text}.').format(text=quoted(text)),
        [
            *recoding(coded, *(Dates(other, start.text, last) for other in codes)),
            *([] if second else [fixes.set_value(coded.record, place, first)]),
        ],
    )


def _period(coded: CodedDates, imprint: Imprint, text: str) -> Finding | None:
    """A year within the period may be a doubtful one. Its first year only stands for it."""
    code, first, second = coded.dates
    period = imprint.years[0].text
    if code != "d" or second or len(imprint.years) > 1 or is_exact(period):
        return None
    earliest, latest = (f"{end:04}" for end in years_of(period))
    if first != earliest or earliest == latest:
        return None
    return TYPE.found(
        coded.places.kind,
        f"{code} / {text}",
        _('Type "d" is for one year, but 210$d gives only a period: {text}.').format(
            text=quoted(text)
        ),
        recoding(coded, Dates("f", earliest, latest)),
    )


def _is_the_misprint(dates: Dates, year: Year) -> bool:
    return dates.code == "d" and dates.second == year.text


def _is_of_another_calendar(coded: CodedDates, year: Year) -> bool:
    first = coded.dates.first or ""
    if not (is_exact(first) and is_exact(year.text)):
        return False
    if sum(one != other for one, other in zip(first, year.text, strict=True)) == 1:
        return False  # more likely a slip
    is_of_the_hijra = abs((int(first) - _HIJRA) * 33 / 32 - int(year.text)) < 2
    return is_of_the_hijra or coded.fault(Dates("d", year.text, None)) is Fault.FIRST_UNLIKELY


def _completion(coded: CodedDates, year: Year, text: str) -> str | None:
    """210$d with the coded year added, where its own bare year may be right as printed."""
    if text == year.text and _is_the_misprint(coded.dates, year):
        return f"{text} [i. e. {coded.dates.first}]"
    if text == year.text and _is_of_another_calendar(coded, year):
        return f"{text} [{coded.dates.first}]"
    return None


def _in_words(dates: Dates) -> str | None:
    """The coded dates as 210$d would have them."""
    code, first, second = dates
    if not is_exact(first):
        return None
    if code not in ("f", "g", "l") or second in (None, first):
        return first
    span = f"{first}-{'' if second == STILL_PUBLISHED else second}".replace("?", "-")
    return f"[{span}]" if code == "f" else span


def _agrees(dates: Dates, imprint: Imprint) -> bool:
    code, first, second = dates
    assert first is not None
    if code == "f" and second:
        if imprint.last and is_exact(imprint.years[0].text):
            return overlap(first, imprint.years[0].text)
        return any(lies_within(year.text, first, second) for year in imprint.years)
    years = imprint.years[:1] if imprint.last else imprint.years
    # Only of a serial does the manual say which half of 1980/81 is coded.
    return any(overlap(first, text) for y in years for text in (y.text, y.second_half) if text)


def _first(coded: CodedDates, imprint: Imprint, place: Place, text: str) -> Finding | None:
    record, dates, year = coded.record, coded.dates, imprint.years[0]
    if _agrees(dates, imprint):
        return None
    candidates = [
        Dates(dates.code, dates.second, dates.first),
        dates._replace(first=year.text),
        Dates(dates.code, year.text, imprint.last),
    ]
    if not is_exact(year.text):
        candidates.append(Dates("f", *(f"{end:04}" for end in years_of(year.text))))
    candidates.append(Dates("d", year.text, None))
    agreeing = [new for new in candidates if new.first and _agrees(new, imprint)]
    choices = recoding(coded, *agreeing)[:1]
    reworded = [] if imprint.misprinted else rewording(record, place, year, dates.first)
    if not reworded and (anew := _in_words(dates)):
        reworded = [fixes.set_value(record, place, anew)]
    completion = _completion(coded, year, text)
    completed = [fixes.set_value(record, place, completion)] if completion else []
    # Anything but a bare year is our reading of free text.
    is_sure = text == year.text and is_exact(text) and dates.code != "f" and not completed
    # With a uniform title on the side of 100, it is 210 that stands alone.
    is_outvoted = any(dates.first == title.field.get("k") for title in locate_all(record, "500"))
    return YEAR.found(
        place if is_outvoted else coded.places.first,
        f"{dates.first} / {text}",
        _("The year is {coded} in 100$c, but {text} in 210$d. They should be the same.").format(
            coded=quoted(dates.first or ""), text=quoted(text)
        ),
        completed + (reworded + choices if is_outvoted else choices + reworded),
        None if is_sure else Severity.WARNING,
    )


def _second(coded: CodedDates, imprint: Imprint, place: Place, text: str) -> Finding | None:
    record, dates = coded.record, coded.dates
    code, first, second = dates
    if second is None:
        return None
    if code == "d" and text == first:
        return _misprint_not_shown(coded, text)
    expected = {"d": imprint.misprinted, "h": imprint.copyright}.get(code or "", ())
    # While a work is unfinished, $d may be 9999 or the year of its latest volume.
    if code in ("f", "g", "l") and imprint.last not in (None, STILL_PUBLISHED):
        expected = (imprint.last or "",)
    if not expected or any(overlap(second, year) for year in expected):
        return None
    head, found, tail = text.rpartition(expected[0])
    reworded = head + second + tail if is_exact(second) else head + tail
    can_reword = found and (is_exact(second) or second == STILL_PUBLISHED)
    return YEAR.found(
        coded.places.second,
        f"{second} / {text}",
        _("Date 2 is {coded} in 100$d, but 210$d has {text}. They should agree.").format(
            coded=quoted(second), text=quoted(text)
        ),
        [
            *recoding(coded, dates._replace(second=expected[0])),
            *([fixes.set_value(record, place, reworded)] if can_reword else []),
        ],
        Severity.WARNING,
    )


def _misprint_not_shown(coded: CodedDates, text: str) -> Finding | None:
    dates = coded.dates
    notes = coded.record.find("300", "306")
    if any((dates.second or "") in note.data for _index, note in notes):
        return None
    others = [new for new in coded.retyped([coded.kind.family]) if new.second] if coded.kind else []
    return TYPE.found(
        coded.places.second,
        f"{dates.second} / {text}",
        _(
            'With type "d", {year} would be a wrong year printed on the item, but neither '
            "210$d nor a note shows one."
        ).format(year=quoted(dates.second or "")),
        recoding(coded, dates._replace(second=None), *others[:1]),
        Severity.INFO,  # the manual does not ask for the wrong year to be described
    )
