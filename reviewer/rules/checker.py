"""Choose each record's schema, and have it judged.

The rules are imported when the first record is judged. The screen shows its first record sooner
without them, and some commands never need them.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from reviewer.record import Record
from reviewer.rules.finding import Finding
from reviewer.rules.fingerprint import fingerprint
from reviewer.rules.options import CheckOptions
from reviewer.rules.profile.merging import merged
from reviewer.rules.profile.model import Profile
from reviewer.rules.scope import out_of_scope
from reviewer.schema import load_schema
from reviewer.schema.dialects import detect_dialect
from reviewer.schema.model import Dialect, Schema

if TYPE_CHECKING:
    from reviewer.rules.routine import Case, Routine

_DEFAULTS = CheckOptions()


class Checker:
    """Judges records. It remembers what has passed, so keep one for a whole batch."""

    def __init__(self, options: CheckOptions = _DEFAULTS) -> None:
        """Raises ReviewerError on a mistake in the profile or the schema."""
        self.options = options
        self._own_schema: Schema | None = None
        if options.schema:
            from reviewer.schema.avram import read_avram

            self._own_schema = read_avram(*options.schema)
        self._profile = Profile()
        if options.profile:
            from reviewer.rules.profile.reading import read_profile

            self._profile = read_profile(options.profile, self._base)
        self._schemas: dict[Dialect, Schema] = {}
        self._routines: dict[Schema, Routine] = {}

    @cached_property
    def fingerprint(self) -> str:
        """Changes whenever the rules, the schema data or the options do."""
        return fingerprint(self.options)

    def _base(self, dialect: Dialect) -> Schema:
        return self._own_schema or load_schema(dialect)

    def schema(self, dialect: Dialect) -> Schema:
        """With the profile merged in. A user's own schema stands for every dialect."""
        if dialect not in self._schemas:
            self._schemas[dialect] = merged(self._base(dialect), self._profile)
        return self._schemas[dialect]

    def schema_for(self, record: Record) -> Schema:
        if self._own_schema:
            return self.schema(self._own_schema.dialect)
        return self.schema(self.options.dialect or detect_dialect(record))

    def check(self, record: Record, schema: Schema | None = None) -> list[Finding]:
        """In the record's order, one for each cause, with the profile applied."""
        return self.check_all([record], [schema or self.schema_for(record)])[0]

    def check_all(
        self, records: Sequence[Record], schemas: Sequence[Schema]
    ) -> list[list[Finding]]:
        """What `check` gives for each record and its schema."""
        cases: list[Case] = [(record, []) for record in records]
        by_schema = defaultdict(list)
        for case, schema in zip(cases, schemas, strict=True):
            if notice := out_of_scope(case[0], schema.dialect):
                case[1].append(notice)
            by_schema[load_schema(Dialect.UNKNOWN) if notice else schema].append(case)
        for schema, chosen in by_schema.items():
            self._routine(schema).run(chosen)
        return [findings for _record, findings in cases]

    def adjusted(self, finding: Finding) -> Finding | None:
        """A finding as the profile has it; None if its rule is off."""
        return self._profile.adjusted(finding)

    def _routine(self, schema: Schema) -> "Routine":
        if schema not in self._routines:
            from reviewer.rules.routine import Routine

            self._routines[schema] = Routine(schema, self._profile)
        return self._routines[schema]
