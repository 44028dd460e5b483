"""The label of a code in the current language."""

from functools import cache

from reviewer.i18n import ENGLISH, language, term
from reviewer.schema import languages
from reviewer.schema.model import Code, CodeList

# The provenance of a code whose label is the standard's own, and so known to libraries.
STANDARD = "iso"


def code_label(code_list: CodeList, code: Code) -> str:
    """Unlike `term(code.label)`, this also translates the names of languages and countries."""
    if not named_by_library(code_list, code):
        return term(code.label)
    if language() == ENGLISH:
        return code.label
    if code_list.standard == "language":
        return languages.translated_name(code.value) or term(code.label)
    return _country_name(code.value.upper(), language()) or code.label


def named_by_library(code_list: CodeList, code: Code) -> bool:
    return bool(code_list.standard) and code.provenance == STANDARD


@cache
def _country_name(code: str, locale: str) -> str | None:
    from babel import Locale, UnknownLocaleError
    from babel.core import get_global

    try:
        names = Locale.parse(locale).territories
    except (UnknownLocaleError, ValueError):
        return None
    name: str | None = names.get(get_global("territory_aliases").get(code, [code])[0])
    return name
