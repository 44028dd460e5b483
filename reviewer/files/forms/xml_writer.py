"""Write MARCXML, which for COMARC has data fields 000 and 001.

COMARC XML comes without a leader, but yaz reads no record that lacks one, so one is made.
"""

import re

from reviewer.files import encodings, leaders
from reviewer.files.model import Unwritable
from reviewer.i18n import _
from reviewer.record import DELIMITER, LEADER, Field, Record

OPENING = (
    b'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n'
)
CLOSING = b"</collection>\n"
FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

_KEPT_ATTRIBUTE = re.compile(r"""\s(type|id)=["']([\w .:-]*)["']""")
_LONG_CODE = re.compile(r"""\scode=["'](\w{2,})["']\s*>([^<&\r]*)""")

# A parser would turn a bare carriage return, and any white space in an attribute, into another.
_TEXT = (("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ("\r", "&#13;"))
_ATTRIBUTE = str.maketrans(dict(_TEXT) | {'"': "&quot;", "\t": "&#9;", "\n": "&#10;"})


def serialise(record: Record, original: str | None = None, untouched: bool = False) -> bytes:
    """`original` is the record as it came, if that was as XML.

    Its `type` and `id` are kept, and so are codes of several characters while it is untouched.
    """
    attributes = _KEPT_ATTRIBUTE.findall(original, 0, original.find(">")) if original else []
    kept = "".join(f' {name}="{value}"' for name, value in dict(attributes).items())
    found = _LONG_CODE.findall(original) if original and untouched and record.damage else []
    long_codes = {code + value: code for code, value in found}
    leader = _checked(LEADER, _text(leaders.leader_for(record)))
    lines = [f"<record{kept}>\n  <leader>{leader}</leader>\n"]
    lines += [_checked(field.tag, _element(field, long_codes)) for field in record.fields]
    lines.append("</record>\n")
    return "".join(lines).encode()


def _element(field: Field, long_codes: dict[str, str]) -> str:
    tag = field.tag.translate(_ATTRIBUTE)
    head, *subfields = field.data.split(DELIMITER)
    if field.is_control or (not subfields and len(head) != 2):
        return f'  <controlfield tag="{tag}">{_text(head)}</controlfield>\n'
    # Whatever else precedes the first subfield has nowhere to go but the second indicator.
    head = head.ljust(2)
    first, second = head[0].translate(_ATTRIBUTE), head[1:].translate(_ATTRIBUTE)
    lines = []
    for part in subfields:
        code = long_codes.get(part, part[:1])
        value = _text(part[len(code) :])
        lines.append(f'    <subfield code="{code.translate(_ATTRIBUTE)}">{value}</subfield>\n')
    opening = f'  <datafield tag="{tag}" ind1="{first}" ind2="{second}">\n'
    return f"{opening}{''.join(lines)}  </datafield>\n"


def _text(text: str) -> str:
    for character, reference in _TEXT:
        text = text.replace(character, reference)
    return text


def _checked(tag: str, markup: str) -> str:
    if found := FORBIDDEN.search(markup):
        encodings.refuse_undecoded(markup, tag)
        message = _(
            "Field {tag} holds the character U+{point:04X}, which XML does not allow. "
            "Remove it, or export as ISO 2709 or JSON (--to iso2709, --to json)."
        )
        raise Unwritable(message.format(tag=tag, point=ord(found[0])))
    return markup
