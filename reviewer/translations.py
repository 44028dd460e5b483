"""Read a gettext `.po` file as it is, so that correcting a translation needs no build step.

Babel's reader would make the wait for the first record almost half as long again.
"""

import gettext
import re
from collections.abc import Iterable
from string import Formatter

_STRING = r'((?:[ \t]*".*"[ \t]*\n)+)'  # it may go on over several lines
_ENTRY = re.compile(
    rf"^(#,.*\bfuzzy\b.*\n(?:#.*\n)*)?msgid{_STRING}(?:msgid_plural{_STRING})?"
    r'((?:(?:msgstr|[ \t]*").*\n)+)',
    re.MULTILINE,
)
_FORM = re.compile(rf"msgstr(?:\[\d+\])?{_STRING}")
_ESCAPE = re.compile(r'\\([\\"nrt])')
_ESCAPED = {"n": "\n", "r": "\r", "t": "\t"}
_PLURAL_RULE = re.compile(r"^Plural-Forms:.*\bplural=([^;\n]+)", re.MULTILINE)


class Translations:
    """A message stays English if its translation is missing, fuzzy, or wrong in a placeholder."""

    def __init__(self, source: str = "") -> None:
        self._entries = {
            message: (plural, forms)
            for fuzzy, singular, plural, forms in _ENTRY.findall(source + "\n")
            if not (message := _text(singular)) or not fuzzy  # a new header is marked fuzzy
        }
        self._usable: dict[str, list[str]] = {}
        header = _text("".join(_FORM.findall(self._entries.pop("", ("", ""))[1])))
        rule = _PLURAL_RULE.search(header)
        self._form_for = gettext.c2py(rule[1] if rule else "n != 1")

    def gettext(self, message: str) -> str:
        return self._form(message, 0) or message

    def ngettext(self, singular: str, plural: str, count: int) -> str:
        return self._form(singular, self._form_for(count)) or (singular if count == 1 else plural)

    def _form(self, message: str, number: int) -> str:
        if message not in self._entries:
            return ""
        if message not in self._usable:
            plural, written = self._entries[message]
            forms = list(map(_text, _FORM.findall(written)))
            self._usable[message] = forms if _can_be_filled(forms, [message, _text(plural)]) else []
        forms = self._usable[message]
        return forms[number] if number < len(forms) else ""


def _text(lines: str) -> str:
    text = "".join([line.strip()[1:-1] for line in lines.split("\n")])
    return _ESCAPE.sub(lambda found: _ESCAPED.get(found[1], found[1]), text)


def _can_be_filled(translated: Iterable[str], english: Iterable[str]) -> bool:
    try:
        return _placeholders(translated) <= _placeholders(english)
    except ValueError:  # an unpaired brace
        return False


def _placeholders(texts: Iterable[str]) -> set[tuple[str | None, ...]]:
    parts = (part for text in texts for part in Formatter().parse(text))
    return {part[1:] for part in parts if part[1] is not None}
