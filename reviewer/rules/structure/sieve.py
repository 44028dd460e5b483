"""Pass most fields without judging them in full.

Each outline of a field is judged once. If it is sound, what remains for a field of that outline is
a quick test of its few constrained values. The sieve makes no finding: what it holds back is judged
in full.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial
from itertools import chain
from operator import call, itemgetter

from reviewer.decode.positions import field_positions, material_type
from reviewer.record import DELIMITER, LEADER, Field, Record
from reviewer.rules.outline import OUTLINES_REMEMBERED, sample
from reviewer.rules.structure import numbers, positions, shapes, syntax
from reviewer.rules.structure.conventions import CONVENTIONS
from reviewer.rules.structure.field import is_plain_text
from reviewer.rules.structure.fields import is_undefined
from reviewer.rules.structure.indicators import check_indicators
from reviewer.rules.structure.subfields import check_subfields
from reviewer.rules.structure.values import is_judged
from reviewer.rules.structure.view import EMBEDDING_CODE, embeds, views
from reviewer.schema.model import FieldDefinition, Position, Schema, SubfieldDefinition

ValueTest = Callable[[str], object]
FieldTest = Callable[[str, str | None], object]  # from a field's data and the leader

_TAG_RUNS_REMEMBERED = 2048
_RUNS_REMEMBERED = 1024


def _never(data: str, leader: str | None) -> bool:
    return False


class Sieve:
    def __init__(self, schema: Schema) -> None:
        self._schema = schema
        self._text_tests: dict[tuple[str, str], ValueTest] = {}
        self._value_test = lru_cache(None)(self._new_value_test)
        self._sound_tags: set[str] = set()
        self._single_tags: set[str] = set()  # those of them that may not repeat
        self.passes_tags = lru_cache(_TAG_RUNS_REMEMBERED)(self._passes_tags)

    def _passes_tags(self, tags: tuple[str, ...]) -> bool:
        """Whether no field is undefined, obsolete, wrongly repeated or missing."""
        present = set(tags)
        if not present <= self._sound_tags and not all(map(self._learn, present)):
            return False
        singles = list(filter(self._single_tags.__contains__, tags))
        return len(singles) == len(set(singles)) and present.issuperset(self._schema.required_tags)

    def passes_leader(self, leader: str | None) -> object:
        return leader is None or self._passes_text(LEADER, leader, leader)

    def _learn(self, tag: str) -> bool:
        """Note a tag as sound, if it is."""
        if tag in self._sound_tags:
            return True
        definition = self._schema.fields.get(tag)
        if definition is None:
            if is_undefined(tag, self._schema):
                return False
        elif definition.obsolete:
            return False
        elif definition.repeatable is False:
            self._single_tags.add(tag)
        if len(self._sound_tags) < OUTLINES_REMEMBERED:
            self._sound_tags.add(tag)
        return True

    def is_coded(self, tag: str) -> bool:
        """Mostly of codes, and judged by its data alone: positions depend on the leader too."""
        field = self._schema.fields.get(tag)
        if field is None or field.positions or field.positions_by_type:
            return False
        return 2 * sum(bool(each.codes) for each in field.subfields.values()) > len(field.subfields)

    def field_test(self, tag: str, outline: str) -> FieldTest | None:
        """None where the outline alone shows a field to be sound."""
        schema, definition = self._schema, self._schema.fields.get(tag)
        field, codes = sample(tag, outline), outline.split(DELIMITER)[1:]
        if not outline or syntax.is_odd_tag(tag, schema):
            return _never
        if is_plain_text(field, definition, schema):
            if definition is None or definition.local:
                return None
            if codes:
                return _never
            has_positions = definition.positions or definition.positions_by_type
            return partial(self._passes_text, tag) if has_positions else None
        if not codes or self._is_faulty(field, definition):
            return _never
        if definition is None or definition.local:
            return None
        tests = [
            (position, test)
            for position, code in enumerate(codes, 1)
            if code in definition.subfields and (test := self._value_test(tag, code))
        ]
        return partial(_passes_values, tests) if tests else None

    def _is_faulty(self, field: Field, definition: FieldDefinition | None) -> bool:
        """Or such that its values decide which definitions apply."""
        if field.tag == CONVENTIONS[self._schema.dialect].twin_tag:
            return True
        if definition and embeds(definition) and field.get(EMBEDDING_CODE):
            return True
        record = Record.of([field])
        findings = chain(
            syntax.check_head(record, 0),
            syntax.check_marks(record, 0, definition),
            *(
                chain(check_indicators(view), check_subfields(view))
                for view in views(record, 0, self._schema)
            ),
        )
        return any(findings)

    def _new_value_test(self, tag: str, code: str) -> ValueTest | None:
        field = self._schema.fields[tag]
        definition = field.subfields[code]
        if code == "3" and field.linked_indicators:
            return str.strip  # a blank link is none, and then other indicators may apply
        if definition.positions:
            return self._positions_test(definition.positions)
        if definition.kind in numbers.KINDS:
            conventions = CONVENTIONS[self._schema.dialect]
            return partial(numbers.is_sound, kind=definition.kind, conventions=conventions)
        return _subfield_test(definition, self._schema)

    def _passes_text(self, tag: str, text: str, leader: str | None) -> object:
        key = tag, material_type(tag, text, leader)
        if key not in self._text_tests:
            if len(self._text_tests) >= OUTLINES_REMEMBERED:
                self._text_tests.clear()
            definition = self._schema.fields.get(tag)
            found = field_positions(definition, text, leader) if definition else ()
            self._text_tests[key] = self._positions_test(found) if found else bool
        return self._text_tests[key](text)

    def _positions_test(self, elements: Sequence[Position]) -> ValueTest:
        length = max(element.end for element in elements)
        runs = _recurring_runs(e for e in elements if e.codes or e.pattern)
        # Two spare slices, since a getter of fewer than two items gives no tuple.
        cut = itemgetter(*(slice(run[0].start, run[-1].end) for run in runs), slice(0), slice(0))
        tests = [lru_cache(_RUNS_REMEMBERED)(partial(self._passes_run, run)) for run in runs]
        return lambda text: len(text) == length and all(map(call, tests, cut(text)))

    def _passes_run(self, run: list[Position], text: str) -> bool:
        start = run[0].start
        return all(
            positions.is_sound(text[each.start - start : each.end - start], each, self._schema)
            for each in run
        )


def _recurring_runs(elements: Iterable[Position]) -> list[list[Position]]:
    """Neighbouring short codes come in few combinations, and so are remembered together."""
    runs: list[list[Position]] = []
    for element in elements:
        if (
            runs
            and runs[-1][-1].end == element.start
            and all(map(_is_short, (runs[-1][-1], element)))
        ):
            runs[-1].append(element)
        else:
            runs.append([element])
    return runs


def _is_short(element: Position) -> bool:
    return element.end - element.start == 1


def _subfield_test(definition: SubfieldDefinition, schema: Schema) -> ValueTest | None:
    code_list = schema.code_lists.get(definition.codes) if definition.codes else None
    if code_list and is_judged(code_list, schema):
        return frozenset(
            code.value
            for code in code_list.codes.values()
            if not (code.obsolete or code.doubtful)
            and shapes.matches(code.value, definition.pattern)
        ).__contains__
    if definition.pattern or shapes.has_length(definition):
        return partial(shapes.fits, definition=definition)
    return None


def _passes_values(tests: list[tuple[int, ValueTest]], data: str, leader: str | None) -> bool:
    parts = data.split(DELIMITER)
    for position, test in tests:  # noqa: SIM110 - a generator would double the cost
        if not test(parts[position][1:]):
            return False
    return True
