"""The illustration codes (105 $a) against the physical description (215)."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from reviewer.i18n import N_, _
from reviewer.record import Field, Record
from reviewer.rules import fixes
from reviewer.rules.comarc.label import NOT_TEXT, label_of
from reviewer.rules.comarc.vocabulary import meanings
from reviewer.rules.finding import Finding, Fix, Severity
from reviewer.rules.located import Located, locate, locate_all
from reviewer.rules.registry import check, rule
from reviewer.rules.wording import quoted
from reviewer.schema.model import Dialect, Schema

AGREEMENT = rule(
    "illustration-codes",
    Severity.ERROR,
    N_("The illustration codes in 105 $a agree with the physical description in 215 $c."),
    N_("The COMARC/B manual, field 105"),
)

_ILLUSTRATIONS = frozenset("abcdefghijklmno")
# Plates are counted in the extent, and what lies in a pocket is accompanying material.
_DESCRIBED_ELSEWHERE = frozenset("fmn")
# Cataloguers do not always tell these apart.
_AKIN = {"b": "de", "d": "b", "e": "b"}
# What 215$c says of illustrations in general, by the language and script of cataloguing.
_ILLUSTRATED = {"alb": "me il.", "eng": "ill.", "mac": "илустр.", "bul": "с ил."}


class Described(NamedTuple):
    details: str  # every 215$c
    named: frozenset[str]  # the vocabulary's keys for the words there
    elsewhere: frozenset[str]  # and for those in the extent and the accompanying material


@lru_cache(maxsize=2048)
def _plainly_agrees(coded: str, details: str | None) -> bool:
    """The quick way out for a record with one 215, which most take."""
    codes = set(Field("105", coded).values("a"))
    if codes == {"y"}:
        return not details
    named = meanings("illustrations", details or "")
    return codes <= named or "a" in named


@check(Dialect.COMARC, tags=["105"], when=lambda field: field.get("a"))
def check_illustrations(record: Record, schema: Schema) -> Iterator[Finding]:
    tags = record.tags
    if tags.count("215") == 1 and _plainly_agrees(
        record.data[tags.index("105")], record.get("215", "c")
    ):
        return
    coded = locate(record, "105")
    if "215" not in tags or coded is None:
        return
    codes = set(coded.field.values("a"))
    descriptions = locate_all(record, "215")
    details = ", ".join([text for one in descriptions if (text := one.field.get("c"))])
    named = meanings("illustrations", details) if details else frozenset()
    if codes == {"y"}:
        finding = _denied(coded, descriptions, details, named) if details.strip() else None
    elif codes <= named or "a" in named or not codes <= _ILLUSTRATIONS:
        return  # a general word covers every kind, and a wrong code has its own finding
    else:
        rest = " ; ".join(text for one in descriptions for _place, text in one.each("ae"))
        described = Described(details, named, meanings("illustrations", rest))
        finding = _unsupported(coded, descriptions[0], described)
    if finding:
        label = label_of(record)
        if label.record_type not in NOT_TEXT and not label.is_continuing:
            yield finding


def _recoded(coded: Located, codes: list[str]) -> Fix:
    """The fix that makes these the illustration codes."""
    old = coded.each("a")
    if len(old) == len(codes) == 1:
        return coded.set(old[0][0], codes[0])
    others = [subfield for subfield in coded.field.subfields if subfield.code != "a"]
    field = coded.field.with_subfields([*(("a", code) for code in codes), *others])
    description = _("Make the illustration codes {codes}").format(codes=", ".join(codes))
    return fixes.replace_field(coded.at, field, description)


def _denied(
    coded: Located, descriptions: list[Located], details: str, named: frozenset[str]
) -> Finding | None:
    kinds = sorted(named & _ILLUSTRATIONS)
    if "y" in named or (named and not kinds):
        return None
    choices = [_recoded(coded, kinds or ["a"])]
    detailed = [one for one in descriptions if one.field.get("c")]
    if len(detailed) == 1:
        choices.append(detailed[0].remove(detailed[0].place("c"), _("Remove 215$c")))
    return AGREEMENT.found(
        coded.place("a"),
        f"y / {details}",
        _('"y" says that there are no illustrations, but 215$c has {text}.').format(
            text=quoted(details)
        ),
        choices,
        None if kinds else Severity.WARNING,
    )


def _unsupported(coded: Located, description: Located, described: Described) -> Finding | None:
    details, named, elsewhere = described
    kinds = (named | elsewhere) & _ILLUSTRATIONS
    if "a" in kinds or (details and not (named & _ILLUSTRATIONS or "y" in named)):
        return None  # in words that we do not know, it may say anything
    if not details and not _is_complete(description):
        return None
    lacking = [
        (place, code)
        for place, code in coded.each("a")
        if not _is_supported(code, kinds, description)
    ]
    if not lacking:
        return None
    place, code = lacking[0]
    kept = {code for _place, code in coded.each("a")} - {code for _place, code in lacking}
    choices = [_recoded(coded, sorted(kept | (named & _ILLUSTRATIONS)) or ["y"])]
    word = _word_for_illustrations(coded.record)
    if named & _ILLUSTRATIONS:
        message = _("{code} names a kind of illustration that 215$c does not: it has {text}.")
        word = f"{word}, {description.field.get('c')}" if description.field.get("c") else word
    else:
        message = _("{code} says that there are illustrations, but 215$c describes none.")
    choices.append(description.put("c", word))
    return AGREEMENT.found(
        place,
        f"{code} / {details}",
        message.format(code=quoted(code), text=quoted(details)),
        choices,
        Severity.WARNING,
    )


def _is_complete(description: Located) -> bool:
    """An article's 215 locates it in its host, and one made before publication is a sketch."""
    label = label_of(description.record)
    return (
        bool(description.field.get("a")) and label.level != "a" and label.status not in ("p", "i")
    )


def _is_supported(code: str, kinds: frozenset[str], description: Located) -> bool:
    if code in kinds or not kinds.isdisjoint(_AKIN.get(code, "")):
        return True
    if code == "a":  # it also serves where the kinds are not told apart
        return bool(kinds - {"m"})
    if code == "f":
        extent = description.field.get("a") or ""
        return bool(kinds or meanings("unnumbered", extent) or description.field.get("e"))
    return code in _DESCRIBED_ELSEWHERE and bool(description.field.get("e"))


def _word_for_illustrations(record: Record) -> str:
    if word := _ILLUSTRATED.get(record.get("100", "h") or ""):
        return word
    return "илустр." if (record.get("001", "7") or "").startswith("c") else "ilustr."
