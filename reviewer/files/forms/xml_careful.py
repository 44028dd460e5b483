"""Parse any XML record with a real parser, mending first what XML forbids and exports contain."""

import re
from collections.abc import Iterator
from functools import lru_cache
from html.entities import html5
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from reviewer.files import damage, limits
from reviewer.files.forms.building import Builder
from reviewer.files.forms.xml_writer import FORBIDDEN
from reviewer.files.model import Malformed
from reviewer.i18n import _
from reviewer.record import Damage, Record

# A forbidden character crosses the parser as this noncharacter and four hexadecimal digits.
_SHIELD = "\ufdd0"
_SHIELDED = re.compile(_SHIELD + "([0-9a-f]{4})")
_REFERENCE = re.compile(
    r"(<!\[CDATA\[(?:[^\]<]++|\](?!\]>)|<(?!!\[))*+\]\]>)"
    r"|&(?:#([0-9]{1,7});|#x([0-9A-Fa-f]{1,6});|(\w{1,32};))?|<(?![\w/!?])|<(?=\d)"
)
# A value with markup in it that is not MARC's, such as `<<The>>` or `<i>`.
_VALUE_WITH_MARKUP = re.compile(
    r"(<(?:\w{1,64}:)?subfield\s[^<>]*+(?<!/)>[^<]*+)"
    r"((?:<(?![!?]|/?(?:\w{1,64}:)?(?:\w{3,7}[fF]ield|record)\b)[^<]*+)++)"
    r"(?=</(?:\w{1,64}:)?subfield\s*>)"
)
_SURROGATE_PAIR = re.compile("[\ud800-\udbff][\udc00-\udfff]")
_PREDEFINED = ("amp;", "lt;", "gt;", "quot;", "apos;")
_DECLARATION = re.compile(r"<\?xml[^<>]*>")
_WHOLE = re.compile(r"record\s*>\Z")
# The names of OAI MARC, which came before MARCXML and which Aleph's services still send.
_OLDER_ELEMENTS = {"fixfield": "controlfield", "varfield": "datafield"}
_OLDER_ATTRIBUTES = {"id": "tag", "i1": "ind1", "i2": "ind2", "label": "code"}


def parse(text: str) -> Record:
    builder = Builder()
    try:
        root = _tree(text)
        is_sound = not any(map(len, root.iter("subfield")))
    except (expat.ExpatError, UnicodeEncodeError):
        is_sound = False
    if not is_sound:
        root = _mended_tree(text, builder)
    # SRU can send a record as the escaped text of its envelope.
    packed = root.find("recorddata")
    if packed is not None and (packed.text or "").lstrip().startswith("<"):
        root = _mended_tree(_DECLARATION.sub("", packed.text or "").strip(), builder)
        root = root[0] if root.tag == "collection" and len(root) == 1 else root
    if root.tag != "record":
        raise Malformed(_('This is not a whole XML record: it is in no "record" element.'))
    _read_fields(root, builder)
    return builder.record()


def _tree(text: str) -> Element:
    """Elements under their local names: a piece has lost its namespace declarations."""
    tree, depth = TreeBuilder(), 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > limits.NESTING:
            message = _("The record is nested more than {limit} levels deep, which is the limit.")
            raise Malformed(message.format(limit=limits.NESTING))
        if "label" in attributes or name.endswith(tuple(_OLDER_ELEMENTS)):
            older = {_OLDER_ATTRIBUTES.get(key, key): value for key, value in attributes.items()}
            attributes = older | attributes
        tree.start(_local_name(name), attributes)

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1
        tree.end(_local_name(name))

    def refuse(*_declaration: object) -> None:
        raise Malformed(_("A record may not have a document type declaration."))

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = tree.data, refuse
    parser.Parse(text, True)
    return tree.close()


@lru_cache(maxsize=64)
def _local_name(name: str) -> str:
    """In lower case, since some programs write `dataField`."""
    name = name.rpartition(":")[2].lower()
    return _OLDER_ELEMENTS.get(name, name)


def _mended_tree(text: str, builder: Builder) -> Element:
    faults: list[str] = []

    def shield(match: re.Match[str]) -> str:
        return f"{_SHIELD}{ord(match[0]):04x}"

    def mend(match: re.Match[str]) -> str:
        section, decimal, hexadecimal, name = match.groups()
        if section or name in _PREDEFINED:
            return match[0]
        point = int(decimal) if decimal else int(hexadecimal, 16) if hexadecimal else 0x110000
        if point < 0x110000 and not FORBIDDEN.match(chr(point)) and chr(point) != _SHIELD:
            return match[0]
        faults.append(match[0])
        if point < 0x110000:
            return f"{_SHIELD}{point:04x}"
        return "".join(f"&#{ord(character)};" for character in html5.get(name, match[0]))

    def as_text(match: re.Match[str]) -> str:
        faults.append(damage.excerpt("".join(match[2].partition(">")[:2])))
        return match[1] + match[2].replace("<", "&lt;")

    # Undecodable bytes are a fault of the encoding, which a rule of its own reports.
    faults += [found for found in set(FORBIDDEN.findall(text)) if found < " " or found > "\udfff"]
    shielded = FORBIDDEN.sub(shield, re.sub(_SHIELD, shield, text))
    try:
        root = _tree(_REFERENCE.sub(mend, _VALUE_WITH_MARKUP.sub(as_text, shielded)))
    except expat.ExpatError as error:
        if not _WHOLE.search(text):
            raise Malformed(_("This is not a whole XML record.")) from error
        message = _("The XML is broken in line {line} of the record: {cause}.")
        cause = expat.ErrorString(error.code)
        raise Malformed(message.format(line=error.lineno, cause=cause)) from error
    for element in root.iter():
        element.text, element.tail = _unshielded(element.text), _unshielded(element.tail)
        element.attrib = {name: _unshielded(value) for name, value in element.attrib.items()}
    if faults:
        message = _('XML does not allow "{text}" as it is written here; it is read as text.')
        builder.damage.append(Damage(damage.MALFORMED_XML, message.format(text=min(faults))))
    return root


def _unshielded(text: str | None) -> str:
    text = _SHIELDED.sub(lambda match: chr(int(match[1], 16)), text or "")
    # Some programs write a character beyond U+FFFF as a reference to each of its halves.
    return _SURROGATE_PAIR.sub(
        lambda m: m[0].encode("utf-16", "surrogatepass").decode("utf-16"), text
    )


def _text(element: Element) -> str:
    return "".join(element.itertext())


def _read_fields(parent: Element, builder: Builder) -> None:
    builder.stray(parent.text or "")
    for element in parent:
        tag = element.get("tag", "")
        if element.tag == "leader":
            builder.set_leader(_text(element))
        elif element.tag == "controlfield" and element.find("subfield") is None:
            builder.add_text(tag, _text(element))
        elif element.tag in ("datafield", "controlfield"):
            # MarcXchange allows up to nine indicators.
            further = "".join(element.get(f"ind{number}", "") for number in range(2, 10))
            builder.add_parts(tag, element.get("ind1", ""), further, _subfields(element, builder))
        else:
            _read_fields(element, builder)
        builder.stray(element.tail or "")


def _subfields(field: Element, builder: Builder) -> Iterator[tuple[str, str]]:
    if field.text and not field.text.isspace():
        yield "", field.text
    for element in field:
        tag = element.get("tag", "")
        if element.tag == "subfield":
            yield element.get("code", ""), _text(element)
        elif element.tag == "embeddeddata":  # MarcXchange's way to write UNIMARC's $1
            yield from _subfields(element, builder)
        elif element.tag == "controlfield" and field.tag == "embeddeddata":
            yield "1", tag + _text(element)
        elif element.tag == "datafield" and field.tag == "embeddeddata":
            yield "1", tag + element.get("ind1", " ") + element.get("ind2", " ")
            yield from _subfields(element, builder)
        elif _text(element).strip():
            yield "", _text(element)
        if element.tail and not element.tail.isspace():
            yield "", element.tail
