"""workbench/record.json: all that the database knows of an exported bridge."""

import datetime
import json
import re
from collections.abc import Iterator
from typing import Self

from pydantic import Field, ValidationError, model_validator

from expert.base.errors import InputError, Problem
from expert.base.letters import SUBGRADE_PATTERN
from expert.base.messages import message
from expert.base.schema import Schema, Versioned
from expert.base.text import LANGUAGES, Language, Text
from expert.diagnosis.bridgefolder import BRIDGE_FILE
from expert.diagnosis.exported import RECORD
from expert.workbench.services import sheets
from expert.workbench.services.folders import Folder, checked_path
from expert.workbench.store.audit import Event
from expert.workbench.store.comments import Comment
from expert.workbench.store.files import StoredFile, digest
from expert.workbench.store.findings import ID_PATTERN, StoredFinding
from expert.workbench.store.inspections import State
from expert.workbench.store.overrides import StoredOverride
from expert.workbench.store.summary import Summary

__all__ = ["RECORD", "InspectionRecord", "Record", "ReportRecord", "parse_record"]


class ReportRecord(Schema):
    """The SHA-256 of an approved result and of its PDF."""

    lang: Language
    result: str
    pdf: str | None


class InspectionRecord(Schema):
    """One revision. `id` only ties the audit entries to it. `rules` is set once it is approved."""

    id: int
    number: int = Field(ge=1, le=10**6)
    revision: int = Field(ge=1, le=10**6)
    correction: str
    state: State
    as_imported: bool
    notes: list[Text]
    summary: Summary
    approved_by: str | None
    approved_at: datetime.datetime | None
    files: tuple[StoredFile, ...]
    findings: tuple[StoredFinding, ...]
    overrides: tuple[StoredOverride, ...]
    rules: dict[str, str] | None
    reports: tuple[ReportRecord, ...]
    comments: tuple[Comment, ...] = ()
    last_number: int = Field(default=0, ge=0, le=10**9)

    @model_validator(mode="after")
    def _is_sound(self) -> Self:
        approved = self.state == "approved"
        signs = (self.approved_by, self.approved_at, self.rules, self.reports or None)
        complete = {report.lang for report in self.reports} == set(LANGUAGES)
        if any((sign is not None) != approved for sign in signs) or approved != complete:
            raise ValueError(message("workbench.approval_incomplete"))
        paths = [file.path for file in self.files]
        if BRIDGE_FILE not in paths or any(checked_path(path) != path for path in paths):
            raise ValueError(message("workbench.path_malformed", bridge_file=BRIDGE_FILE))
        for name in self.rules or ():  # templates are code, so reports/ never comes in this way
            if checked_path(name) != name or not name.startswith(("rules/", "knowledge_base/")):
                raise ValueError(message("workbench.not_of_version", name=name))
        if not all(re.fullmatch(SUBGRADE_PATTERN, override.grade) for override in self.overrides):
            raise ValueError(message("workbench.override_no_grade"))
        for finding in self.findings:
            if not all(re.fullmatch(ID_PATTERN, name) for name in (finding.id, finding.version)):
                raise ValueError(message("workbench.id_malformed"))
            sheets.finding_of(finding), sheets.reason_of(finding)
        return self


class Record(Versioned):
    """`exported` gives the SHA-256 of every other file as it was written."""

    exported: dict[str, str]
    archived: bool = False
    inspections: tuple[InspectionRecord, ...] = Field(min_length=1)
    audit: tuple[Event, ...]


def _is_result(raw: bytes) -> bool:
    try:
        return isinstance(json.loads(raw)["final"], dict)
    except (ValueError, KeyError, TypeError):
        return False


def _losses(record: Record, folder: Folder) -> Iterator[Problem]:
    mend = message("workbench.undo_or_delete", record=RECORD)
    hashes = {path: digest(raw) for path, raw in folder.items()}
    for path, sha256 in record.exported.items():
        if hashes.get(path) != sha256:
            code = "changed_since_export" if path in hashes else "removed_since_export"
            yield Problem(message(f"workbench.{code}"), mend, file=path)
    by_hash = {sha256: folder.get(path, b"") for path, sha256 in record.exported.items()}
    for inspection in record.inspections:
        needed = [file.sha256 for file in inspection.files]
        needed += [report.pdf for report in inspection.reports if report.pdf]
        results = (by_hash.get(report.result, b"") for report in inspection.reports)
        if not by_hash.keys() >= set(needed) or not all(map(_is_result, results)):
            yield Problem(
                message("workbench.lacks_file", number=inspection.number), mend, file=RECORD
            )


def parse_record(folder: Folder) -> Record:
    """Return the record of an exported folder.

    Raises:
        InputError: it is malformed, or a file has changed, so that the two no longer agree.
    """
    try:
        record = Record.model_validate_json(folder[RECORD].removeprefix(b"\xef\xbb\xbf"))
    except ValidationError as error:
        found = [(e["msg"], ".".join(map(str, e["loc"]))) for e in error.errors()[:20]]
        raise InputError(*(Problem(cause, file=RECORD, key=key) for cause, key in found)) from None
    if problems := list(_losses(record, folder)):
        raise InputError(*problems)
    return record
