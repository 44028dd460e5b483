"""Parse one record of MARCXML, MarcXchange or COMARC XML.

pymarc drops the subfields of 000 and 001. A piece never has a document type, so no entity is
ever declared, expanded or fetched.
"""

import re
from functools import lru_cache
from sys import intern
from typing import NamedTuple

from reviewer.files import encodings
from reviewer.files.forms import xml_careful
from reviewer.files.forms.xml_writer import FORBIDDEN
from reviewer.record import DELIMITER, Record

_SPACE = r"[ \t\r\n]*+"
_ATTRIBUTE = r"""[ \t\r\n]+([A-Za-z][A-Za-z0-9:]*)="[ !#-%'-;=?-~]*\""""
_OPENING = re.compile(rf"<((?:[A-Za-z][A-Za-z0-9]*:)?)record(?:{_ATTRIBUTE})*+>")
# What a parser would refuse or change is left out of both.
_TEXT = r"[^<>\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]*+"
_CHARACTER = r"[ !#-%'-;=?-~]"
_REFERENCE = re.compile(r"&(?:#([0-9]{1,7});|#x([0-9A-Fa-f]{1,6});|[a-z]{2,4};)?")
_ENTITIES = {"&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'", "&amp;": "&"}


def parse(raw: bytes, encoding: str | None) -> Record:
    text = encodings.decode(raw, encoding)
    return parse_regular(text) or xml_careful.parse(text)


class _Grammar(NamedTuple):
    leader: re.Pattern[str]
    field: re.Pattern[str]  # its last group takes whatever is not a regular field
    subfield_end: re.Pattern[str]
    subfield_start: str
    closing: str


@lru_cache(maxsize=16)
def _grammar(opening: str, prefix: str) -> _Grammar | None:
    names = re.findall(_ATTRIBUTE, opening)
    return _grammar_for(prefix) if len(names) == len(set(names)) else None


@lru_cache(maxsize=16)
def _grammar_for(prefix: str) -> _Grammar:
    start, end = f'<{prefix}subfield code="', f"</{prefix}subfield>{_SPACE}"
    tag, indicators = (
        'tag="([0-9A-KM-Za-z][0-9A-Za-z]{2})"',
        f'ind1="({_CHARACTER})" ind2="({_CHARACTER})"',
    )
    leader = f"{_SPACE}(?:<{prefix}leader>({_CHARACTER}{{24}})</{prefix}leader>{_SPACE})?"
    field = (
        f"<{prefix}datafield (?:{tag} {indicators}|{indicators} {tag})>{_SPACE}"
        f'((?:{start}{_CHARACTER}">{_TEXT}{end})*+)</{prefix}datafield>{_SPACE}'
        f"|<{prefix}controlfield {tag}>({_TEXT})</{prefix}controlfield>{_SPACE}"
        "|((?s:.+))"
    )
    return _Grammar(
        re.compile(leader), re.compile(field), re.compile(end), start, f"</{prefix}record>"
    )


def parse_regular(text: str) -> Record | None:
    """The quick way, for records as programs write them. None leaves it to the XML parser."""
    opening = _OPENING.match(text)
    grammar = opening and _grammar(opening[0], opening[1])
    if not opening or not grammar:
        return None
    leader = grammar.leader.match(text, opening.end())
    fields = grammar.field.findall(text, leader.end()) if leader else []
    if not leader or len(fields) < 2 or fields.pop()[-1] != grammar.closing:
        return None
    tags = tuple([intern(field[0] or field[5] or field[7]) for field in fields])
    # The markup of all the subfields goes in three passes; no text has `<` or `>` to mislead them.
    data = "\x1e".join([f[1] + f[2] + f[6] if f[0] else f[3] + f[4] + f[6] + f[8] for f in fields])
    data = grammar.subfield_end.sub("", data).replace(grammar.subfield_start, DELIMITER)
    data = data.replace('">', "")
    try:
        data = _REFERENCE.sub(_resolved, data) if "&" in data else data
    except (KeyError, ValueError):
        return None
    return Record(leader[1], tags, tuple(data.split("\x1e")))


def _resolved(reference: re.Match[str]) -> str:
    decimal, hexadecimal = reference.groups()
    if not (decimal or hexadecimal):
        return _ENTITIES[reference[0]]
    character = chr(int(decimal) if decimal else int(hexadecimal, 16))
    if FORBIDDEN.match(character):
        raise ValueError(character)
    return character
