"""Variant and related headings (9XX) against the heading that each belongs to."""

from collections.abc import Iterator

from reviewer.decode.headings import heading
from reviewer.decode.links import HEADING_TAGS, has_authority, heading_tags_in_words, headings_of
from reviewer.i18n import N_, _
from reviewer.record import BLANK, Field, Record
from reviewer.rules import fixes
from reviewer.rules.comarc.joining import joinings, retaggings
from reviewer.rules.comarc.link_numbers import (
    AUTHORITY,
    VARIANT_TAG,
    is_misnumbered,
    number_of,
    shared_authority,
)
from reviewer.rules.finding import Finding, Fix, Severity
from reviewer.rules.located import Located, locate_all
from reviewer.rules.proposals import proposer
from reviewer.rules.registry import Rank, check, rule
from reviewer.rules.wording import quoted
from reviewer.schema.model import Dialect, Schema

NO_HEADING = rule(
    "variant-without-heading",
    Severity.ERROR,
    N_("A variant or related heading in block 9XX has the heading that it belongs to."),
    AUTHORITY,
)
LINK = rule(
    "variant-link",
    Severity.ERROR,
    N_("A variant is joined to its heading by the same $3 or, without one, the same $6."),
    AUTHORITY,
    rank=Rank.SPECIFIC,
)
INDICATOR = rule(
    "variant-indicator",
    Severity.ERROR,
    N_("A variant of a personal name has the first indicator of its heading."),
    N_("The COMARC/B manual, fields 900 to 904"),
)
SAME_FORM = rule(
    "variant-same-as-heading",
    Severity.WARNING,
    N_("A variant differs from the heading that it varies."),
    N_("Implied by the COMARC/B manual, field 902"),
)
LINKED_SUBJECT = rule(
    "variant-of-linked-subject",
    Severity.ERROR,
    N_("Fields 96X are only for subject headings that are not linked to an authority record."),
    N_("The COMARC/B manual, fields 960, 961, 965 and 966; inferred for the others"),
)

_ONLY_WITH_AUTHORITY = ("903", "904", "913")
_INFERRED = ("962", "964", "967", "968", "969")
_COPY_INDICATOR = ("900", "901", "902", "903", "904")
_MOST_OFFERED = 3


@check(Dialect.COMARC, tags=HEADING_TAGS)
def check_variants(record: Record, schema: Schema) -> Iterator[Finding]:
    for variant in locate_all(record, *HEADING_TAGS):
        field = variant.field
        joined = [Located(record, *found) for found in headings_of(record, field)]
        if joined and (has_authority(field) or field.tag not in _ONLY_WITH_AUTHORITY):
            yield from _against_heading(variant, joined)
        elif candidates := locate_all(record, *HEADING_TAGS[field.tag]):
            candidates.sort(key=lambda one: _likeness(field, one.field), reverse=True)
            yield from _unjoined(variant, candidates[:_MOST_OFFERED])
        else:
            yield _without_heading(variant)


def _severity(variant: Located) -> Severity | None:
    return Severity.WARNING if variant.field.tag in _INFERRED else None


def _likeness(variant: Field, other: Field) -> tuple[int, int, bool]:
    shared = sum(1 for code in "6abf" if variant.get(code) and variant.get(code) == other.get(code))
    digits = zip(variant.get("3") or "", other.get("3") or "", strict=False)
    return shared, sum(one == two for one, two in digits), variant.tag[1] == other.tag[1]


def _without_heading(variant: Located) -> Finding:
    field = variant.field
    return NO_HEADING.found(
        variant.whole,
        heading(field),
        _("A {tag} belongs to a heading in {tags}, but the record has none.").format(
            tag=field.tag, tags=heading_tags_in_words(field.tag)
        ),
        fixes.never_first(list(retaggings(variant)), variant.remove(variant.whole)),
        _severity(variant),
    )


def _unjoined(variant: Located, candidates: list[Located]) -> Iterator[Finding]:
    field = variant.field
    code = "3" if has_authority(field) or field.tag not in VARIANT_TAG.values() else "6"
    value = (field.get(code) or "").strip()
    headings = variant.record.find(*HEADING_TAGS[field.tag])
    is_any_misnumbered = is_misnumbered(field) or any(is_misnumbered(h) for _index, h in headings)
    if code == "6" and is_any_misnumbered and field.get("6"):
        return  # the number at fault has its own finding
    alike = [
        other
        for other in (locate_all(variant.record, field.tag) if value else [variant])
        if other.field.get(code) == field.get(code)
        and has_authority(other.field) == has_authority(field)
    ]
    if alike[0].at != variant.at:
        return  # one wrong number cuts them all off, and the first speaks for the rest
    if value:
        message = _("No {tags} has {value} in ${code}, so this field belongs to no heading.")
    elif code == "3":
        message = _("$3 is missing. It joins this field to its {tags}, by the authority number.")
    else:
        message = _("Nothing joins this field to its {tags}. Give both the same number in $6.")
    yield LINK.found(
        variant.place(code),
        value,
        message.format(tags=heading_tags_in_words(field.tag), value=quoted(value), code=code),
        fixes.distinct(fix for one in candidates for fix in joinings(alike, one, code)),
        _severity(variant),
    )


def _against_heading(variant: Located, joined: list[Located]) -> Iterator[Finding]:
    field, first = variant.field, joined[0]
    if field.tag in _COPY_INDICATOR and first.field.tag < "710":  # a body's means something else
        yield from _indicator(variant, joined)
    if field.tag in ("901", "902") and has_authority(field):
        yield from _crossed_numbers(variant, joined)
        yield from shared_authority(joined)
    if field.tag >= "960" and has_authority(first.field) and field.get("3") is None:
        yield LINKED_SUBJECT.found(
            variant.whole,
            f"{first.field.tag}$3 {first.field.get('3')}",
            _("Its {tag} is linked to an authority record, which is where variants belong.").format(
                tag=first.field.tag
            ),
            [variant.remove(variant.whole)],
            _severity(variant),
        )
    elif field.tag not in _ONLY_WITH_AUTHORITY and _reads_the_same(field, first.field):
        yield SAME_FORM.found(
            variant.whole,
            heading(field),
            _("This is the same as its heading in {tag}. A variant is another form.").format(
                tag=first.field.tag
            ),
            [variant.remove(variant.whole)],
        )


def _reads_the_same(variant: Field, other: Field) -> bool:
    return variant.get("a") == other.get("a") and _wording(variant) == _wording(other)


def _wording(field: Field) -> list[tuple[str, str]]:
    """A variant's $9 is its language: the same spelling in another language is still a variant."""
    has_language = field.tag < "960" and field.tag.startswith("9")
    return [s for s in field.subfields if s.code.isalpha() or (s.code == "9" and has_language)]


def _indicator(variant: Located, joined: list[Located]) -> Iterator[Finding]:
    field = variant.field
    if has_authority(field):
        allowed = " 2" if field.tag == "900" else " 012"
    else:
        allowed = "" if field.tag == "900" else " 01"
    own, theirs = field.indicators[0], [one.field.indicators[0] for one in joined]
    # A value that the variant cannot take is no model for it.
    if own in theirs or own not in allowed or theirs[0] not in allowed:
        return
    choices = [variant.set_indicator(1, theirs[0])]
    if joined[0].field.tag != "700" or own in " 2":
        choices.append(joined[0].set_indicator(1, own))
    yield INDICATOR.found(
        variant.indicator(1),
        f"{own} / {joined[0].field.tag} {theirs[0].replace(BLANK, '#')}",
        _(
            "The first indicator is {own}, but that of its {tag} is {theirs}. They must match."
        ).format(own=quoted(own), tag=joined[0].field.tag, theirs=quoted(theirs[0])),
        choices,
    )


@proposer(Dialect.COMARC, "700 ind1", "701 ind1", "702 ind1")
def _indicator_of_variants(name: Located) -> list[Fix]:
    return [
        name.set_indicator(1, variant.indicators[0])
        for _index, variant in name.record.find("9" + name.field.tag[1:])
        if (name.at, name.field) in headings_of(name.record, variant)
    ]


@proposer(Dialect.COMARC, *(f"{tag} ind1" for tag in _COPY_INDICATOR))
def _indicator_of_heading(variant: Located) -> list[Fix]:
    names = headings_of(variant.record, variant.field)
    return [variant.set_indicator(1, name.indicators[0]) for _at, name in names if name.tag < "710"]


def _crossed_numbers(variant: Located, joined: list[Located]) -> Iterator[Finding]:
    """An old $6 may stay beside $3, as long as it does not lead elsewhere."""
    own, theirs = number_of(variant.field), [number_of(one.field) for one in joined]
    if own is None or own in theirs:
        return
    headings = variant.record.find(*HEADING_TAGS[variant.field.tag])
    if theirs[0] or any(number_of(field) == own for _index, field in headings):
        place = variant.place("6")
        yield LINK.found(
            place,
            own,
            _("$3 joins this field to {name}, which does not have {value} in $6.").format(
                name=quoted(heading(joined[0].field)), value=quoted(own)
            ),
            [*([variant.set(place, theirs[0])] if theirs[0] else []), variant.remove(place)],
            Severity.WARNING,
        )
