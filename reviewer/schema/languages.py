"""Look-ups in ISO 639.

The codes of ISO 639-2 are schema data, so checking a valid one loads no library. These functions
serve the rarer work of naming a language and of finding what a wrong code meant.
"""

from functools import cache, lru_cache
from typing import TYPE_CHECKING, Literal, NamedTuple

from reviewer.i18n import language

if TYPE_CHECKING:
    from iso639 import Lang

Source = Literal["terminology", "two-letter", "withdrawn", "part-3", "name"]

# The commonest slip of all is named without the library too; a test compares the two.
BY_TERMINOLOGY_CODE = {
    "bod": "tib", "ces": "cze", "cym": "wel", "deu": "ger", "ell": "gre",
    "eus": "baq", "fas": "per", "fra": "fre", "hye": "arm", "isl": "ice",
    "kat": "geo", "mkd": "mac", "mri": "mao", "msa": "may", "mya": "bur",
    "nld": "dut", "ron": "rum", "slk": "slo", "sqi": "alb", "zho": "chi",
}  # fmt: skip
# The CLDR's aliases would name each of these after a kindred language.
_MERGED_IN_CLDR = {"bih": "bih", "cnr": "cnr", "him": "him", "tgl": "tl", "twi": "tw"}


class Equivalent(NamedTuple):
    code: str  # in the bibliographic set of ISO 639-2
    source: Source  # what the text was; "part-3" is a language that `code` covers with others


def _find(text: str) -> "Lang | None":
    from iso639 import Lang
    from iso639.exceptions import DeprecatedLanguageValue, InvalidLanguageValue

    try:
        return Lang(text)
    except DeprecatedLanguageValue as withdrawn:
        return _find(withdrawn.change_to) if withdrawn.change_to else None
    except InvalidLanguageValue:
        return None


@lru_cache(maxsize=1024)
def equivalent(text: str) -> Equivalent | None:
    """The code for `sqi`, `sq`, `scr`, `aln` or `Albanian`; None for a right or unknown one."""
    code = text.lower()
    if code in BY_TERMINOLOGY_CODE:
        return Equivalent(BY_TERMINOLOGY_CODE[code], "terminology")
    found = (_find(code) if len(code) <= 3 else None) or _find(text.title())
    if found is None or found.pt2b == code:
        return None
    if not found.pt2b:
        wider = found.macro()
        return Equivalent(wider.pt2b, "part-3") if wider and wider.pt2b else None
    if code == found.pt1:
        return Equivalent(found.pt2b, "two-letter")
    is_name = len(code) > 3 or code == found.name.lower()
    return Equivalent(found.pt2b, "name" if is_name else "withdrawn")


def translated_name(code: str) -> str | None:
    """The name of a language in the current language, where the Unicode CLDR has it."""
    return _translated_name(code, language())


@cache
def _translated_name(code: str, locale: str) -> str | None:
    from babel import Locale, UnknownLocaleError

    try:
        names = Locale.parse(locale).languages
    except (UnknownLocaleError, ValueError):
        return None
    name: str | None = names.get(cldr_code(code))
    return name


def cldr_code(code: str) -> str:
    """Babel has its aliases in hand, while iso639 would first read all its tables."""
    from babel.core import get_global

    alias: str = _MERGED_IN_CLDR.get(code) or get_global("language_aliases").get(code, code)
    return alias
