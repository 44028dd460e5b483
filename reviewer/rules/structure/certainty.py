"""How sure a fact of the schema is decides how grave it is to go against it."""

from reviewer.i18n import N_
from reviewer.rules.finding import Severity
from reviewer.schema.model import Coverage, Dialect, Schema

THE_SCHEMA = N_(
    "The schema: for COMARC/B, IZUM's manual. What is unconfirmed is a warning at most."
)

_UNLISTED = {Coverage.COMPLETE: Severity.ERROR, Coverage.PARTIAL: Severity.WARNING}
_FROM_THE_GRAVEST = tuple(Severity)
_UNCONFIRMED = ("unimarc", "inferred", "recalled", "peer:")


def of_unlisted(coverage: Coverage) -> Severity:
    """For what a table or list does not have."""
    return _UNLISTED.get(coverage, Severity.INFO)


def gravest(provenance: str, schema: Schema) -> Severity:
    """The most that may be made of a fact with this provenance."""
    is_unconfirmed = schema.dialect is Dialect.COMARC and provenance.startswith(_UNCONFIRMED)
    return Severity.WARNING if is_unconfirmed else Severity.ERROR


def milder(one: Severity, other: Severity) -> Severity:
    return max(one, other, key=_FROM_THE_GRAVEST.index)
