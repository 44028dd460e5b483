"""Records as lines of a list."""

from collections import Counter
from typing import NamedTuple

from reviewer.review.session import Session
from reviewer.rules import Severity
from reviewer.store import findings, records
from reviewer.store.batches import Batch
from reviewer.store.findings import State
from reviewer.store.record_text import restored
from reviewer.store.records import StoredRecord


class Line(NamedTuple):
    record_id: int
    batch_id: int
    number: int
    identifier: str | None
    title: str
    worst: Severity | None  # of its open findings
    open: int
    deferred: int
    settled: int
    changed: bool
    excluded: bool
    unreadable: bool


def batch_lines(session: Session, batch: Batch, first_number: int, count: int) -> list[Line]:
    first = batch.record_id(first_number)
    return [line_of(session, row) for row in records.between(session.db, first, first + count - 1)]


def line_of(session: Session, row: StoredRecord) -> Line:
    own = findings.between(session.db, row.id, row.id)
    states = Counter(each.state for each in own)
    severities = {each.severity for each in own if each.state == State.OPEN}
    return Line(
        row.id,
        row.batch_id,
        row.number,
        row.identifier and restored(row.identifier),
        row.title,
        next((each for each in Severity if each in severities), None),
        states[State.OPEN],
        states[State.DEFERRED],
        states[State.ACCEPTED] + states[State.FIXED],
        row.current is not None,
        bool(row.excluded),
        bool(row.unreadable),
    )
