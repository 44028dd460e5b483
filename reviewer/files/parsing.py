"""From a form to its reader."""

from collections.abc import Callable

from reviewer.files.encodings.choosing import record_encoding
from reviewer.files.encodings.names import LATIN1
from reviewer.files.forms import aleph, bracket, delimited, dollar, iso2709, json, json_cutter, mrk
from reviewer.files.model import Form, Malformed, Reading, Unreadable
from reviewer.files.splitting import Cutter
from reviewer.i18n import _
from reviewer.record import Record


def _parse_xml(raw: bytes, encoding: str | None) -> Record:
    from reviewer.files.forms import xml  # slow to import, and other forms need not wait for it

    return xml.parse(raw, encoding)


_PARSERS: dict[Form, Callable[[bytes, str | None], Record]] = {
    Form.ISO2709: iso2709.parse,
    Form.XML: _parse_xml,
    Form.MRK: mrk.parse,
    Form.JSON: json.parse,
    Form.BISIS_JSON: json.parse_bisis,
    Form.ALEPH: aleph.parse,
    Form.BRACKET: bracket.parse,
    Form.DELIMITED: delimited.parse,
    Form.DOLLAR: dollar.parse,
}
_CUTTERS: dict[Form, Cutter] = {
    Form.ISO2709: iso2709.cut,
    Form.MRK: mrk.cut,
    Form.JSON: json_cutter.cut,
    Form.BISIS_JSON: json_cutter.cut,
    Form.ALEPH: aleph.cut,
    Form.BRACKET: bracket.cut,
    Form.DELIMITED: delimited.cut,
    Form.DOLLAR: dollar.cut,
}


def cutter(form: Form) -> Cutter:
    """A cutter for one pass over one file."""
    if form != Form.XML:
        return _CUTTERS[form]
    from reviewer.files.forms import xml_cutter

    return xml_cutter.Cutter()


def parse(raw: bytes, reading: Reading) -> Record | Unreadable:
    """Read one piece. The result depends on the arguments alone."""
    if not raw:
        return Unreadable(_("The file breaks off here, so records may be missing."))
    try:
        return _PARSERS[reading.form](raw, encoding_of(raw, reading))
    except Malformed as error:
        return Unreadable(str(error))


def encoding_of(raw: bytes, reading: Reading) -> str | None:
    """What the bytes of one piece prove to be; None for plain ASCII."""
    return record_encoding(raw, reading.encoding, lambda: skim(raw, reading.form))


def skim(raw: bytes, form: Form) -> Record | None:
    """A record whose encoding is not yet known: right in its codes, if not in its text."""
    try:
        return _PARSERS[form](raw, LATIN1)
    except Malformed:
        return None
