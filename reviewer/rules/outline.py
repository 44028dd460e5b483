"""A field's outline is the field without its values: its indicators and run of subfield codes.

A catalogue has few outlines, so what follows from one is worked out once and remembered.
"""

import re
from collections.abc import Sequence

from reviewer.record import DELIMITER, Field

OUTLINES_REMEMBERED = 8192
STAND_IN = "x"

_NEXT_FIELD = DELIMITER + "\x1e"
# The usual start of a field, up to its first code; any other start (with a third indicator, if it
# wrongly has one); or a further code. A code counts only where its subfield has a value.
_PART = re.compile(
    "\x1f(?:\x1e[^\x1f][^\x1f]\x1f[^\x1e\x1f](?=[^\x1f])|\x1e[^\x1f]{0,3}|[^\x1f](?=[^\x1f]))"
)


def outlines(fields: Sequence[str]) -> list[str] | None:
    """One for each field's data; None if a subfield is empty, or has a separator for its code."""
    whole = _NEXT_FIELD.join(["", *fields])
    bare = "".join(_PART.findall(whole))
    found = bare.split(_NEXT_FIELD)
    del found[0]
    is_whole = len(found) == len(fields) and bare.count(DELIMITER) == whole.count(DELIMITER)
    return found if is_whole else None


def sample(tag: str, outline: str) -> Field:
    """A field of this outline, with a stand-in for each value."""
    head, *codes = outline.split(DELIMITER)
    return Field.of(tag, head, ((code, STAND_IN) for code in codes))
