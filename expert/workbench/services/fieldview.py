"""An inspection as the inspector's page holds it: findings, last time's, and the live grades."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from pydantic import BaseModel, ConfigDict, field_validator

from expert.base.errors import AnalysisError, InputError
from expert.base.memo import Memo, remembered_map, remembering
from expert.base.text import Language, Note, note
from expert.diagnosis.result import Diagnosis
from expert.inspection.finding import Finding
from expert.inspection.questions import Question
from expert.workbench.services import sheets
from expert.workbench.services.context import Workbench
from expert.workbench.services.grading import diagnose, result
from expert.workbench.services.snapshot import Snapshot, last_time
from expert.workbench.store import comments
from expert.workbench.store.comments import Comment
from expert.workbench.store.findings import FindingKind, StoredFinding
from expert.workbench.store.inspections import State, StoredInspection
from expert.workbench.store.summary import Summary

__all__ = [
    "FieldView",
    "FindingRecord",
    "Grades",
    "InspectionInfo",
    "as_asked",
    "finding_ids",
    "grades",
    "grades_of",
    "record_of",
    "view",
]

_ON_A_PAGE = {
    "defects.question": "web_review.ask_state",
    "statutory.ask_area": "web_review.ask_area",
    "statutory.ask_count": "web_review.ask_count",
    "statutory.ask_unit": "web_review.ask_unit",
    "condition.ask_material": "web_review.ask_material",
}


class _Part(BaseModel):
    """Takes from a larger document what it names."""

    model_config = ConfigDict(frozen=True, from_attributes=True, use_attribute_docstrings=True)

    @field_validator("reason", "headline", mode="before", check_fields=False)
    @classmethod
    def _message(cls, value: Any) -> Any:
        return value["message"] if isinstance(value, dict) else value


class MemberName(_Part):
    member: str
    location: str


class MemberGrade(MemberName):
    grade: str
    reason: str


class OpenQuestion(MemberName):
    """A question of the verdict. Giving `field` in the finding `finding_id` answers it."""

    unit: str = ""
    reason: str
    finding_id: str | None = None
    field: str = ""
    answers: list[str] = []


class FinalGrade(_Part):
    grade: str | None = None
    """A to E."""
    action: str | None = None
    """routine, repair, urgent, restrict or close."""
    headline: str = ""
    provisional: bool = True
    reason: str = ""


class Grades(_Part):
    """The verdict, and each member's standing. With an `error` there are none."""

    grade: str | None = None
    """The bridge's condition grade, A1 to E3."""
    final: FinalGrade = FinalGrade()
    members: list[MemberGrade] = []
    alerts: list[MemberGrade] = []
    not_inspected: list[MemberName] = []
    questions: list[OpenQuestion] = []
    error: str = ""


class InspectionInfo(_Part):
    """One revision of an inspection."""

    id: int
    bridge_id: int
    number: int
    revision: int
    correction: str
    state: State
    stamp: int
    """Rises with every change. Overrides and approval send it back, to show what was seen."""
    summary: Summary
    rule_version_id: int | None
    approved_by: str | None
    approved_at: datetime.datetime | None
    """UTC."""


class FindingRecord(_Part):
    """A stored finding, or a sheet's row that gave none for the `reason` given."""

    id: str
    version: str
    kind: FindingKind
    finding: Finding
    reason: str
    changed_by: str
    changed_at: datetime.datetime
    """UTC."""


class FieldView(InspectionInfo):
    """An inspection with its findings, and those of the last approved one before it."""

    findings: list[FindingRecord]
    grades: Grades
    previous: InspectionInfo | None
    previous_findings: list[FindingRecord]
    previous_date: datetime.date | None
    previous_photos: int | None
    """The inspection whose files hold the photos of `previous_findings`."""
    comments: list[Comment]


def record_of(stored: StoredFinding, lang: Language) -> FindingRecord:
    """Return a stored finding as it is shown."""
    shown = {"finding": sheets.finding_of(stored), "reason": sheets.reason_of(stored)[lang]}
    return FindingRecord.model_validate(vars(stored) | shown)


def finding_ids(snapshot: Snapshot, questions: Sequence[Question]) -> list[str | None]:
    """Return the id of the finding that each question is about, where it is about one."""
    if not questions:
        return []
    by_row = defaultdict(list)
    rows = {(question.source.file, question.source.row) for question in questions}
    for name, finding in sheets.traced(snapshot.findings, rows).items():
        by_row[finding.source.file, finding.source.row].append((name, finding))

    def asked(question: Question) -> str | None:
        row = by_row[question.source.file, question.source.row]
        there = (one for one in row if one[1].location == question.location or not question.member)
        ranked = sorted(there, key=lambda one: (one[1].unit != question.unit, not one[1].is_defect))
        return ranked[0][0] if ranked else None

    return [asked(question) for question in questions]


def as_asked(question: Note) -> Note:
    """Return a question as a page puts it, where a form takes the answer and not a file."""
    code = _ON_A_PAGE.get(question.code)
    return note(code, **question.values) if code else question


def grades_of(bench: Workbench, snapshot: Snapshot, diagnosis: Diagnosis, lang: Language) -> Grades:
    """Return the part of a diagnosis that an inspector watches."""
    say, standing, final = bench.say(lang), diagnosis.standing, diagnosis.final
    asked = zip(diagnosis.questions, finding_ids(snapshot, diagnosis.questions), strict=True)
    with remembering(bench.memos.get((snapshot.inspection.id, lang), Memo)):
        reasons = remembered_map("said", (say,), [m.reason for m in standing.members], say)
    return Grades.model_validate(
        {
            "grade": diagnosis.grade,
            "final": {**vars(final), "reason": say(final.reason), "headline": say(final.headline)},
            "members": [
                {**m.place._asdict(), "grade": m.rating.grade.name, "reason": reason}
                for m, reason in zip(standing.members, reasons, strict=True)
            ],
            "alerts": [
                {**vars(a), "grade": a.grade.name, "reason": say(a.reason)} for a in standing.alerts
            ],
            "not_inspected": standing.not_inspected,
            "questions": [
                {**vars(q), "reason": say(as_asked(q.reason)), "finding_id": name}
                for q, name in asked
            ],
        }
    )


def grades(bench: Workbench, snapshot: Snapshot, lang: Language) -> Grades:
    """Return an inspection's grades: as they were approved, or else as they are now."""
    if snapshot.inspection.approved:
        return Grades.model_validate(result(bench, snapshot, lang))
    try:
        return grades_of(bench, snapshot, diagnose(bench, snapshot), lang)
    except (InputError, AnalysisError) as error:
        return Grades(error=bench.say(lang).text(error))


def _info(inspection: StoredInspection | None) -> InspectionInfo | None:
    return None if inspection is None else InspectionInfo.model_validate(inspection)


def view(bench: Workbench, snapshot: Snapshot, lang: Language) -> FieldView:
    """Return all that the inspector's page needs to keep working with no signal."""
    last = last_time(bench, snapshot)
    earlier = [one for one in last.findings if not one.content.get("repaired")] if last else []
    with bench.database.reading() as tx:
        asked = comments.listing(tx, snapshot.inspection.id)
    return FieldView(
        **dict(InspectionInfo.model_validate(snapshot.inspection)),
        findings=[record_of(stored, lang) for stored in snapshot.findings],
        grades=grades(bench, snapshot, lang),
        previous=_info(snapshot.earlier),
        previous_date=last and last.survey.date,
        previous_photos=last and last.inspection_id,
        comments=asked,
        previous_findings=[record_of(stored, lang) for stored in earlier],
    )
