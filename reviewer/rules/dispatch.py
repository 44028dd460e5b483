"""Choose, by the outlines of a record's fields, what needs a closer look."""

from collections.abc import Sequence
from functools import lru_cache

from reviewer.record import Record
from reviewer.rules.outline import OUTLINES_REMEMBERED, outlines, sample
from reviewer.rules.registry import Check, CheckFunction
from reviewer.rules.structure.sieve import FieldTest, Sieve

_FIELDS_REMEMBERED = 4096  # for each tag
_LONGEST_REMEMBERED = 100


class Dispatcher:
    """A set of checks is held as a number, with a bit for each."""

    def __init__(self, sieve: Sieve, checks: Sequence[Check]) -> None:
        self._sieve, self._checks = sieve, checks
        self._always = sum(1 << bit for bit, check in enumerate(checks) if not check.tags)
        self._known: dict[str, dict[str, tuple[FieldTest | None, int]]] = {}  # by tag and outline
        self._learnt = 0
        # Fields of codes recur all through a batch: those that passed, with the checks they wake.
        self._passed: dict[str, dict[str, int]] = {}
        self._functions = lru_cache(OUTLINES_REMEMBERED)(self._find_functions)

    def sort_out(self, record: Record) -> tuple[Sequence[int], list[CheckFunction]]:
        """The indexes of the fields that may have a fault, and the checks that may find one."""
        tags, data, passed, woken = record.tags, record.data, self._passed, self._always
        indexes, fresh = [], []
        for index, tag in enumerate(tags):
            if tag in passed and (wakes := passed[tag].get(data[index])) is not None:
                woken |= wakes
            else:
                indexes.append(index)
                fresh.append(data[index])
        outlined = outlines(fresh)
        if outlined is None:
            return indexes, self.by_tags(record)
        # Only its type and level bear on a field, and the rest would defeat remembering.
        leader = record.leader and record.leader[6:8].rjust(8)
        known, held_back = self._known, []
        for index, outline in zip(indexes, outlined):  # noqa: B905 - `outlines` has compared them
            tag = tags[index]
            try:
                test, wakes = known[tag][outline]
            except KeyError:
                test, wakes = self._learn(tag, outline)
            if wakes:
                woken |= wakes
            if test and not test(data[index], leader):
                held_back.append(index)
            elif tag in passed:
                _remember(passed[tag], data[index], wakes)
        return held_back, self._functions(woken)

    def by_tags(self, record: Record) -> list[CheckFunction]:
        """Every check that the record has a field for, whatever that field's outline."""
        return [
            check.function
            for check in self._checks
            if not check.tags or not check.tags.isdisjoint(record.tags)
        ]

    def _learn(self, tag: str, outline: str) -> tuple[FieldTest | None, int]:
        self._learnt += 1
        if self._learnt % OUTLINES_REMEMBERED == 0:
            self._known.clear()
        if self._sieve.is_coded(tag):
            self._passed.setdefault(tag, {})
        field = sample(tag, outline)
        wakes = sum(
            1 << bit
            for bit, check in enumerate(self._checks)
            if field.tag in check.tags and (check.when is None or check.when(field))
        )
        lesson = self._sieve.field_test(tag, outline), wakes
        self._known.setdefault(tag, {})[outline] = lesson
        return lesson

    def _find_functions(self, woken: int) -> list[CheckFunction]:
        return [check.function for bit, check in enumerate(self._checks) if woken >> bit & 1]


def _remember(passed: dict[str, int], data: str, wakes: int) -> None:
    if len(passed) >= _FIELDS_REMEMBERED:
        passed.clear()
    if len(data) <= _LONGEST_REMEMBERED:
        passed[data] = wakes
