"""Check a file without a database, in constant memory."""

from collections import Counter
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import lru_cache, partial
from operator import itemgetter
from typing import Generic, NamedTuple, TypeVar

from reviewer.decode import identifier_of
from reviewer.files import Piece, Reading, Source, Unreadable, parse
from reviewer.record import Place, Record
from reviewer.review.progress import Phase, Progress, Step, quietly
from reviewer.review.seen_identifiers import SeenIdentifiers
from reviewer.review.workers import chunked, ordered_map
from reviewer.rules import Checker, CheckOptions, Finding, all_rules, batch
from reviewer.schema.model import Dialect

# The findings of a `once_per_batch` rule fold into one for each rule, tag and value.
FoldKey = tuple[str, str, str]
Shown = TypeVar("Shown")
# The number of its first record, and its pieces as plain tuples, which are quicker to send.
_Chunk = tuple[int, list[tuple[bytes, int]]]


class Reported(NamedTuple):
    number: int  # of the record in its file, from 1
    identifier: str | None
    occurrence: int
    finding: Finding


@dataclass
class Tally:
    records: int = 0
    unreadable: int = 0
    findings: Counter[str] = field(default_factory=Counter)  # by severity


class _Checked(NamedTuple, Generic[Shown]):
    """One chunk's results."""

    identifiers: list[tuple[str | None, Place | None]]
    rendered: list[tuple[int, str, Shown]]  # after the record's number and the severity
    folded: dict[FoldKey, tuple[Reported, int]]
    unreadable: int


@lru_cache(maxsize=8)
def checker_for(options: CheckOptions) -> Checker:
    return Checker(options)


def fold_key(finding: Finding) -> FoldKey | None:
    if all_rules()[finding.rule].once_per_batch:
        return finding.rule, finding.place.tag, finding.value
    return None


def piece_size(piece: Piece) -> int:
    return len(piece.raw)


def bytes_done(source: Source, latest: Piece) -> int:
    """How far the work has come. Reading runs ahead of it, but a gzip file tells no better."""
    return min(source.position, latest.offset + len(latest.raw))


def check_source(
    source: Source,
    options: CheckOptions,
    tally: Tally,
    render: Callable[[Reported], Shown],
    jobs: int | None = None,
    progress: Progress = quietly,
) -> Generator[Shown, None, None]:
    """Yield findings in record order, and last those that stand for many records.

    `tally` is added to as they go. The results do not depend on `jobs`. `render` runs in the
    workers, since a line of text costs far less to send back than a finding with its fixes.
    """
    checker = checker_for(options)
    work = partial(_check_chunk, options, source.reading, render)
    results = ordered_map(work, _numbered(chunked(source.pieces(), piece_size)), jobs)
    folded: dict[FoldKey, tuple[Reported, int]] = {}
    with closing(results), closing(SeenIdentifiers()) as seen:
        for (start, chunk), checked in results:
            repeats = [
                _rendered(each, render) for each in _duplicates(checker, seen, checked, start)
            ]
            for _number, severity, shown in sorted(repeats + checked.rendered, key=itemgetter(0)):
                tally.findings[severity] += 1
                yield shown
            for key, (first, count) in checked.folded.items():
                earlier, total = folded.get(key, (first, 0))
                folded[key] = earlier, total + count
            tally.records += len(chunk) - checked.unreadable
            tally.unreadable += checked.unreadable
            done = bytes_done(source, Piece(*chunk[-1]))
            progress(Step(Phase.READING, done, source.size, start + len(chunk) - 1, source.name))
    for first, count in folded.values():
        tally.findings[first.finding.severity] += 1
        yield render(first._replace(finding=batch.counted(first.finding, count)))


def judge_all(
    checker: Checker, reading: Reading, pieces: Sequence[tuple[bytes, int]]
) -> Iterator[tuple[Record | Unreadable, Dialect, list[Finding]]]:
    """Each piece as it is read, with its dialect and findings."""
    parsed = [parse(raw, reading) for raw, _offset in pieces]
    records = [each for each in parsed if isinstance(each, Record)]
    schemas = list(map(checker.schema_for, records))
    judged = zip(schemas, checker.check_all(records, schemas), strict=True)
    for each, (_raw, offset) in zip(parsed, pieces, strict=True):
        if isinstance(each, Record):
            schema, findings = next(judged)
            yield each, schema.dialect, findings
        else:
            yield each, Dialect.UNKNOWN, [batch.unreadable(each.reason, offset)]


def _numbered(chunks: Iterator[list[Piece]]) -> Iterator[_Chunk]:
    start = 1
    for chunk in chunks:
        yield start, [(raw, offset) for raw, offset in chunk]
        start += len(chunk)


def _rendered(reported: Reported, render: Callable[[Reported], Shown]) -> tuple[int, str, Shown]:
    return reported.number, reported.finding.severity, render(reported)


def _check_chunk(
    options: CheckOptions, reading: Reading, render: Callable[[Reported], Shown], chunk: _Chunk
) -> _Checked[Shown]:
    checker = checker_for(options)
    identifiers: list[tuple[str | None, Place | None]] = []
    reported: list[Reported] = []
    folded: dict[FoldKey, tuple[Reported, int]] = {}
    unreadable = 0
    start, pieces = chunk
    for number, (record, _dialect, findings) in enumerate(
        judge_all(checker, reading, pieces), start
    ):
        if isinstance(record, Unreadable):
            unreadable += 1
            identifiers.append((None, None))
            reported.append(Reported(number, None, 1, findings[0]))
            continue
        identifier = identifier_of(record)
        place = batch.identifier_place(record, identifier) if identifier else None
        identifiers.append((identifier, place))
        counted: set[FoldKey] = set()
        for finding in findings:
            each = Reported(number, identifier, record.occurrence(finding.place), finding)
            key = fold_key(finding)
            if key is None:
                reported.append(each)
            elif key not in counted:
                counted.add(key)
                first, count = folded.get(key, (each, 0))
                folded[key] = first, count + 1
    rendered = [_rendered(each, render) for each in reported]
    return _Checked(identifiers, rendered, folded, unreadable)


def _duplicates(
    checker: Checker, seen: SeenIdentifiers, checked: _Checked[Shown], start: int
) -> Iterator[Reported]:
    repeats = seen.add([identifier for identifier, _place in checked.identifiers], start)
    for number, first in repeats.items():
        identifier, place = checked.identifiers[number - start]
        assert identifier and place
        if finding := checker.adjusted(batch.duplicate_id(place, identifier, first)):
            yield Reported(number, identifier, 1, finding)
