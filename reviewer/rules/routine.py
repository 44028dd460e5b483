"""Run every check that applies to some records of one schema, and sift what they find."""

from collections.abc import Sequence

from reviewer.record import Record
from reviewer.rules import precedence
from reviewer.rules.damage import with_damage
from reviewer.rules.discovery import all_rules
from reviewer.rules.dispatch import Dispatcher
from reviewer.rules.finding import Finding
from reviewer.rules.profile.model import Profile
from reviewer.rules.profile.requirements import check_requirements
from reviewer.rules.registry import CHECKS, CheckFunction
from reviewer.rules.structure.judge import check_structure
from reviewer.rules.structure.sieve import Sieve
from reviewer.rules.text.screen import check_text
from reviewer.schema.model import Schema

Case = tuple[Record, list[Finding]]  # with its findings so far


class Routine:
    def __init__(self, schema: Schema, profile: Profile) -> None:
        all_rules()
        self._schema, self._profile = schema, profile
        self._sieve = Sieve(schema)
        self._checks = [check for check in CHECKS if schema.dialect in check.dialects]
        self._dispatcher = Dispatcher(self._sieve, self._checks)
        self._requirements = profile.requirements if profile.covers(schema.dialect) else ()

    def run(self, cases: Sequence[Case]) -> None:
        """Each step goes through all the records before the next begins, which is quicker."""
        schema, sieve = self._schema, self._sieve
        concerned: dict[CheckFunction, list[Case]] = {check.function: [] for check in self._checks}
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
        for record, findings in cases:
            if self._requirements:
                findings += check_requirements(record, schema, self._requirements)
            if findings or record.damage:
                findings[:] = self._sifted(record, findings)

    def _sifted(self, record: Record, findings: list[Finding]) -> list[Finding]:
        profile = self._profile
        if profile.severities:
            # A rule that is off must not hide another; one made milder still explains it.
            findings = [finding for finding in findings if profile.adjusted(finding)]
        if len(findings) > 1:
            findings = precedence.primary(findings)
        if record.damage:
            findings = with_damage(record, findings)
        if profile.severities:
            findings = [kept for finding in findings if (kept := profile.adjusted(finding))]
        return precedence.in_record_order(findings, record) if len(findings) > 1 else findings
