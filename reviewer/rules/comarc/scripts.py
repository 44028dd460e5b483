"""Script codes against the letters in which a title or a name is written."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from reviewer.i18n import N_, _
from reviewer.record import Record
from reviewer.rules.comarc.fieldwise import field_check
from reviewer.rules.finding import Finding, Severity
from reviewer.rules.located import Located, locate
from reviewer.rules.registry import check, rule
from reviewer.rules.wording import quoted
from reviewer.schema.model import Dialect, Schema

SCRIPT = rule(
    "script-code",
    Severity.WARNING,
    N_("A title or name that is mostly not in Latin letters agrees with 100 $l, or its own $s."),
    N_("Implied by the COMARC/B manual, fields 100 and 902"),
)

# By the first word of a letter's Unicode name.
_CODES = {
    "CYRILLIC": ("ca", "cb", "cc", "oc"),
    "GREEK": ("ga",),
    "ARABIC": ("fa",),
    "HEBREW": ("ha",),
    "THAI": ("ia",),
    "DEVANAGARI": ("ja",),
    "TAMIL": ("la",),
    "HANGUL": ("ka",),
    "CJK": ("ea", "da", "db", "ka", "dc"),
    "HIRAGANA": ("da", "dc", "db"),
    "KATAKANA": ("da", "dc", "db"),
    "ARMENIAN": ("zz",),
    "GEORGIAN": ("zz",),
    "GLAGOLITIC": ("zz",),
}
_KNOWN_CODES = frozenset({"ba"}.union(*_CODES.values()))
_CYRILLIC_OF_LANGUAGE = {"srp": "cb", "scc": "cb", "cnr": "cb", "mac": "cc"}
_BEYOND_LATIN = re.compile("[^\x00-\u036f]")
_NAMES = ("700", "701", "702", "710", "711", "712", "900", "901", "902", "903", "904")
_LETTERS_READ = 200


@lru_cache(maxsize=4096)
def _script_of(letter: str) -> str:
    return unicodedata.name(letter, "").partition(" ")[0]


def is_latin(text: str) -> bool:
    return not any(_script_of(letter) in _CODES for letter in text[:_LETTERS_READ])


def _expected(text: str, code: str | None) -> tuple[str, ...]:
    """The codes that the text calls for, if this is not one. Latin may be a transliteration."""
    if not code or code not in _KNOWN_CODES or text.isascii() or not _BEYOND_LATIN.search(text):
        return ()
    if code in _CODES.get(_script_of(text[0]), ()):
        return ()
    scripts = Counter(_script_of(letter) for letter in text[:_LETTERS_READ] if letter.isalpha())
    if not scripts:
        return ()
    script, count = scripts.most_common(1)[0]
    codes = _CODES.get(script, ())
    return codes if count > 1 and count * 2 > scripts.total() and code not in codes else ()


def _mismatch(located: Located, code: str, codes: tuple[str, ...], message: str) -> Finding:
    value = located.field.get(code) or ""
    return SCRIPT.found(
        located.place(code),
        f"{value} / {codes[0]}",
        message.format(code=quoted(value), expected=quoted(codes[0])),
        [located.put(code, other) for other in codes[:3]],
    )


@check(Dialect.COMARC, tags=["100"], when=lambda field: field.get("l"))
def check_script_of_title(record: Record, schema: Schema) -> Iterator[Finding]:
    title = record.get("200", "a") or ""
    codes = _expected(title, record.get("100", "l")) if _BEYOND_LATIN.search(title) else ()
    if codes and (coded := locate(record, "100")):
        likeliest = _CYRILLIC_OF_LANGUAGE.get(record.get("101", "a") or "")
        codes = tuple(sorted(codes, key=lambda code: code != likeliest))
        message = _(
            "The title in 200$a is not in the script {code}. Its letters suggest {expected}."
        )
        yield _mismatch(coded, "l", codes, message)


@field_check(*_NAMES, when=lambda field: field.get("s"))
def check_script_of_name(located: Located) -> Iterator[Finding]:
    if codes := _expected(located.field.get("a") or "", located.field.get("s")):
        message = _("The name is not in the script {code}. Its letters suggest {expected}.")
        yield _mismatch(located, "s", codes, message)
