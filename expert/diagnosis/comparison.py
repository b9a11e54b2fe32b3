"""Two diagnoses of one bridge, side by side."""

import datetime
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from expert.base.text import Note, fold, note
from expert.bridge.layout import Layout
from expert.condition.comparison import STATUSES, Change, GradedInspection, compare_findings
from expert.diagnosis.case import BridgeCase

if TYPE_CHECKING:
    from expert.diagnosis.result import Diagnosis

__all__ = ["Comparison", "InspectionGrades", "compare_diagnoses", "since_last"]


@dataclass(frozen=True)
class InspectionGrades:
    """The bridge's grades at one inspection."""

    inspected: datetime.date | None
    grade: str | None
    beta: float | None
    statutory_grade: str | None
    statutory_score: float | None
    provisional: bool
    final: str | None = None
    statutory_condition: str | None = None
    """The statutory grade from condition alone, without any safety assessment."""


@dataclass(frozen=True)
class Comparison:
    """What changed from one inspection to the next. `counts` has the changes by status."""

    name: str
    before: InspectionGrades
    after: InspectionGrades
    counts: dict[str, int]
    changes: tuple[Change, ...]
    warnings: tuple[Note, ...]


def _grades(diagnosis: "Diagnosis") -> InspectionGrades:
    statutory = diagnosis.statutory
    return InspectionGrades(
        diagnosis.inspection.date or diagnosis.bridge.inspected,
        diagnosis.grade,
        diagnosis.beta,
        statutory.grade if statutory else None,
        statutory.score if statutory else None,
        diagnosis.final.provisional,
        diagnosis.final.grade,
        statutory.condition_grade if statutory else None,
    )


def _graded(diagnosis: "Diagnosis") -> GradedInspection:
    layout = Layout.of(diagnosis.bridge, diagnosis.knowledge)
    return GradedInspection(diagnosis.inspection, diagnosis.condition, layout)


def compare_diagnoses(before: "Diagnosis", after: "Diagnosis") -> Comparison:
    """Return the changes, with a warning for whatever makes the two hard to compare.

    Args:
        before: the diagnosis of the earlier inspection.
        after: that of the later one.
    """
    old, new = before.bridge, after.bridge
    changes = compare_findings(_graded(before), _graded(after), after.inspection.limits)
    first, second = _grades(before), _grades(after)
    warnings = []
    if (fold(old.name), old.type, old.spans_m) != (fold(new.name), new.type, new.spans_m):
        warnings.append(note("workbook.other_bridge", before=old.name, after=new.name))
    if first.inspected and second.inspected and first.inspected > second.inspected:
        warnings.append(note("workbook.reversed", before=first.inspected, after=second.inspected))
    if unknown := len(before.inspection.unrecognised) + len(after.inspection.unrecognised):
        warnings.append(note("workbook.not_compared", count=unknown))
    if unmarked := sum(change.status == "repaired" and not change.marked for change in changes):
        warnings.append(note("workbook.unmarked", count=unmarked))
    counts: dict[str, int] = {
        status: sum(c.status == status for c in changes) for status in STATUSES
    }
    return Comparison(new.name, first, second, counts, changes, tuple(warnings))


def since_last(diagnosis: "Diagnosis", case: BridgeCase) -> Comparison | None:
    """Return what changed since the inspection before; None if that is not known.

    The earlier findings are graded again, by today's rules and without today's capacity.

    Args:
        diagnosis: today's.
        case: what it was made from.
    """
    from expert.diagnosis.run import diagnose_case

    if (earlier := case.inspection.earlier) is None:
        return None
    bridge = case.bridge.model_copy(update={"inspected": earlier.date})
    then = replace(case, bridge=bridge, inspection=earlier, capacity=None, review=None)
    return compare_diagnoses(diagnose_case(then, outlook=False), diagnosis)
