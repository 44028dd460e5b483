"""Run every check that applies to a record."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from reviewer.record import Record
from reviewer.rules import precedence
from reviewer.rules.damage import with_damage
from reviewer.rules.discovery import all_rules
from reviewer.rules.dispatch import Dispatcher
from reviewer.rules.finding import Finding
from reviewer.rules.fingerprint import fingerprint
from reviewer.rules.options import CheckOptions
from reviewer.rules.profile.merging import merged
from reviewer.rules.profile.model import Profile
from reviewer.rules.profile.reading import read_profile
from reviewer.rules.profile.requirements import check_requirements
from reviewer.rules.registry import CHECKS, CheckFunction
from reviewer.rules.scope import out_of_scope
from reviewer.rules.structure.judge import check_structure
from reviewer.rules.structure.sieve import Sieve
from reviewer.rules.text.screen import check_text
from reviewer.schema import load_schema
from reviewer.schema.dialects import detect_dialect
from reviewer.schema.model import Dialect, Schema

_DEFAULTS = CheckOptions()
_Case = tuple[Record, list[Finding]]  # with its findings so far


class _Routine:
    """The checks for the records of one schema."""

    def __init__(self, schema: Schema, profile: Profile) -> None:
        self._schema = schema
        self._sieve = Sieve(schema)
        self._checks = [check for check in CHECKS if schema.dialect in check.dialects]
        self._dispatcher = Dispatcher(self._sieve, self._checks)
        self._requirements = profile.requirements if profile.covers(schema.dialect) else ()

    def run(self, cases: list[_Case]) -> None:
        """Each step goes through all the records before the next begins, which is quicker."""
        schema, sieve = self._schema, self._sieve
        concerned: dict[CheckFunction, list[_Case]] = {check.function: [] for check in self._checks}
        sorted_out = [self._dispatcher.sort_out(record) for record, _findings in cases]
        for case, (held_back, functions) in zip(cases, sorted_out, strict=True):
            record, findings = case
            findings += check_structure(record, schema, sieve, held_back)
            for function in functions:
                concerned[function].append(case)
        for function, chosen in [(check_text, cases), *concerned.items()]:
            for record, findings in chosen:
                for finding in function(record, schema):  # `+=` would resize the list every time
                    findings.append(finding)
        for record, findings in cases if self._requirements else ():
            findings += check_requirements(record, schema, self._requirements)


class Checker:
    """Judges records. It remembers what has passed, so keep one for a whole batch."""

    def __init__(self, options: CheckOptions = _DEFAULTS) -> None:
        """Raises ReviewerError on a mistake in the profile or the schema."""
        all_rules()
        self.options = options
        self._own_schema: Schema | None = None
        if options.schema:
            from reviewer.schema.avram import read_avram

            self._own_schema = read_avram(*options.schema)
        self._profile = read_profile(options.profile, self._base) if options.profile else Profile()
        self._schemas: dict[Dialect, Schema] = {}
        self._routines: dict[Schema, _Routine] = {}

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
        cases: list[_Case] = [(record, []) for record in records]
        by_schema = defaultdict(list)
        for case, schema in zip(cases, schemas, strict=True):
            if notice := out_of_scope(case[0], schema.dialect):
                case[1].append(notice)
            by_schema[load_schema(Dialect.UNKNOWN) if notice else schema].append(case)
        for schema, chosen in by_schema.items():
            self._routine(schema).run(chosen)
        return [self._sifted(r, found) if found or r.damage else found for r, found in cases]

    def _sifted(self, record: Record, findings: list[Finding]) -> list[Finding]:
        if self._profile.severities:
            # A rule that is off must not hide another; one made milder still explains it.
            findings = [finding for finding in findings if self.adjusted(finding)]
        if len(findings) > 1:
            findings = precedence.primary(findings)
        if record.damage:
            findings = with_damage(record, findings)
        if self._profile.severities:
            findings = [kept for finding in findings if (kept := self.adjusted(finding))]
        return precedence.in_record_order(findings, record) if len(findings) > 1 else findings

    def adjusted(self, finding: Finding) -> Finding | None:
        """A finding as the profile has it; None if its rule is off."""
        severity = self._profile.severities.get(finding.rule, finding.severity)
        if severity is None:
            return None
        return finding if severity is finding.severity else replace(finding, severity=severity)

    def _routine(self, schema: Schema) -> _Routine:
        if schema not in self._routines:
            self._routines[schema] = _Routine(schema, self._profile)
        return self._routines[schema]
