"""Translate messages and schema terms through the gettext catalogues in `locales/`."""

import errno
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

from reviewer.translations import Translations

ENGLISH = "en"
LOCALES = Path(__file__).parent / "locales"

_process_language = ENGLISH
_local_language: ContextVar[str | None] = ContextVar("language", default=None)


def languages() -> list[str]:
    return [ENGLISH, *sorted(path.parent.name for path in LOCALES.glob("*/messages.po"))]


def language() -> str:
    return _local_language.get() or _process_language


def set_language(code: str) -> None:
    global _process_language
    _process_language = code


@contextmanager
def speaking(code: str) -> Iterator[None]:
    """Use another language for a while, in this thread alone."""
    token = _local_language.set(code)
    try:
        yield
    finally:
        _local_language.reset(token)


@cache
def _catalogue(code: str, domain: str) -> Translations:
    path = LOCALES / code / f"{domain}.po"
    return Translations(path.read_text("utf-8-sig", "replace") if path.is_file() else "")


def _(message: str) -> str:
    return _catalogue(language(), "messages").gettext(message) if message else ""


def ngettext(singular: str, plural: str, count: int) -> str:
    return _catalogue(language(), "messages").ngettext(singular, plural, count)


def N_(message: str) -> str:
    """Mark a constant for extraction; `_` translates it where it is shown."""
    return message


def term(label: str) -> str:
    """Translate a label or note that comes from schema data."""
    return _catalogue(language(), "schema").gettext(label) if label else ""


_SYSTEM_CAUSES: dict[int | None, str] = {
    errno.ENOENT: N_("No such file or directory"),
    errno.EACCES: N_("Permission denied"),
    errno.EISDIR: N_("Is a directory"),
    errno.ENOTDIR: N_("Not a directory"),
    errno.ENOSPC: N_("No space left on device"),
    errno.EROFS: N_("Read-only file system"),
}


def system_cause(error: OSError) -> str:
    """Why the operating system refused. Its own wording does not follow our language."""
    return _(_SYSTEM_CAUSES.get(error.errno, "")) or error.strerror or str(error)
