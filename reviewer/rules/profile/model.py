"""What a profile says."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from reviewer.rules.finding import Finding, Severity
from reviewer.schema.model import Code, CodeList, Dialect, FieldDefinition


class Requirement(NamedTuple):
    tag: str  # with a code, X stands for any digit
    code: str | None
    level: str | None  # the bibliographic level that it holds for; None for all


class LocalField(NamedTuple):
    definition: FieldDefinition
    stated: frozenset[str]  # the keys that the profile gives; a known field keeps the others


@dataclass(frozen=True, slots=True)
class Profile:
    dialect: Dialect | None = None  # of the records that all but `severities` apply to
    severities: Mapping[str, Severity | None] = field(default_factory=dict)  # None: off
    requirements: tuple[Requirement, ...] = ()
    fields: Mapping[str, LocalField] = field(default_factory=dict)
    code_lists: Mapping[str, CodeList] = field(default_factory=dict)  # of its own subfields
    codes: Mapping[tuple[str, str], Mapping[str, Code]] = field(default_factory=dict)

    def covers(self, dialect: Dialect) -> bool:
        return dialect is not Dialect.UNKNOWN and self.dialect in (None, dialect)

    def adjusted(self, finding: Finding) -> Finding | None:
        """None if its rule is off."""
        severity = self.severities.get(finding.rule, finding.severity)
        if severity is None:
            return None
        return finding if severity is finding.severity else replace(finding, severity=severity)
