"""A diagnosis, or a comparison of two, as the sheets of a workbook."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from expert.base.text import Note, Text
from expert.condition.comparison import DefectRecord, Increase
from expert.condition.survey import Survey
from expert.diagnosis.comparison import Comparison
from expert.diagnosis.result import Diagnosis
from expert.files.tables.xlsx import Cell, Sheet
from expert.files.wording import Wording
from expert.inspection.sheets.writer import columns_for
from expert.reporting.form import SheetWords

if TYPE_CHECKING:
    from expert.schemes.korea.chapter import Statutory

__all__ = ["comparison_sheets", "describe_increase", "describe_state", "diagnosis_sheets"]

_Value = Cell | Note | Text | tuple[Text | str, ...]


def _cell(value: _Value, say: Wording) -> Cell:
    if isinstance(value, tuple):
        return ", ".join(str(_cell(item, say)) for item in value)
    if isinstance(value, bool):
        return say("workbook.is_true" if value else "workbook.is_false")
    return say(value) if isinstance(value, Note | Text) else value


def _sheet(say: Wording, name: str, headers: str, rows: Iterable[Iterable[_Value]]) -> Sheet:
    """`name` and the words of `headers` are keys of reports/text/workbook.yaml."""
    return Sheet(
        say(f"workbook.{name}"),
        [say(f"workbook.column_{key}") for key in headers.split()],
        [[_cell(value, say) for value in row] for row in rows],
    )


def _summary(diagnosis: Diagnosis, say: Wording) -> Sheet:
    condition, statutory, rows = diagnosis.condition, diagnosis.statutory, diagnosis.inspection.rows
    facts: list[tuple[str, _Value]] = [
        ("bridge", diagnosis.bridge.name),
        ("inspected", diagnosis.bridge.inspected),
        ("final", diagnosis.final.grade),
        ("action", diagnosis.final.headline),
        ("provisional", diagnosis.final.provisional),
        *(("alert", alert.reason) for alert in diagnosis.alerts),
        *(("step", step) for step in diagnosis.final.actions),
        ("fuzzy", diagnosis.grade),
        ("beta", diagnosis.beta),
        ("system", condition.system.rating.beta if condition.system else None),
    ]
    if statutory:
        facts += [
            ("statutory", statutory.grade),
            ("score", statutory.score),
            ("edition", statutory.edition),
        ]
        facts += [("safety", statutory.safety_grade), ("remark", statutory.caveat)]
    facts += [(f"rows_{name}", count) for name, count in vars(rows).items()]
    facts += [("warning", warning) for warning in diagnosis.warnings]
    notes = (
        *condition.assumptions,
        *diagnosis.inspection.notes,
        *(statutory.notes if statutory else ()),
    )
    facts += [("assumption", assumption) for assumption in notes]
    worded = ((say(f"workbook.column_{key}"), value) for key, value in facts)
    return _sheet(say, "summary", "item value", worded)


def _members(diagnosis: Diagnosis, say: Wording) -> Sheet:
    governing = {m.place: m.rating.grade.name for m in diagnosis.standing.members}
    rows: list[tuple[_Value, ...]] = [
        (
            m.label,
            m.location,
            m.rating.grade.name,
            m.rating.beta,
            m.rating.best.name,
            m.rating.worst.name,
            m.reason,
            governing.get(m.place),
        )
        for m in diagnosis.condition.members
    ]
    unseen = say("workbook.status_not_inspected")
    rows += [
        (m.label, m.location, *[None] * 4, unseen, governing.get(m.place))
        for m in diagnosis.condition.not_inspected
    ]
    return _sheet(say, "members", "member location fuzzy beta best worst reason governing", rows)


def _units(diagnosis: Diagnosis, say: Wording) -> Sheet:
    rows = (
        (
            m.label,
            m.location,
            unit.name,
            unit.rating.grade.name if unit.rating else None,
            unit.reason,
        )
        for m in diagnosis.condition.members
        for unit in m.units
    )
    return _sheet(say, "units", "member location member_number fuzzy reason", rows)


def _findings(diagnosis: Diagnosis, say: Wording) -> Sheet:
    words, inspection = SheetWords(diagnosis.knowledge, say), diagnosis.inspection
    grades = {
        r.finding: r.rating.grade.name for m in diagnosis.condition.members for r in m.findings
    }
    records = [words.cells(finding) for finding in inspection.recorded]
    columns = columns_for(records)
    rows = [
        [*map(cells.get, columns), grades.get(judged), str(judged.source)]
        for cells, judged in zip(records, inspection.findings, strict=True)
    ]
    headers = [words.heading(name) for name in (*columns, "result", "source")]
    return Sheet(say("workbook.findings"), headers, rows)


def _statutory(result: "Statutory", say: Wording) -> list[Sheet]:
    grid = Sheet(
        say("workbook.grid"),
        [say("workbook.column_location"), *map(say, result.grid.columns)],
        [[location, *letters] for location, letters in result.grid.rows],
        [say("statutory.grid_note"), say(result.caveat)],
    )
    weights = ((k.label, k.index, k.listed_weight, k.weight, k.contribution) for k in result.kinds)
    members = ((m.label, m.location, m.grade, m.table, m.reason) for m in result.members)
    segments = ((s.label, s.spans, s.length_m, s.score, s.grade) for s in result.segments)
    major = (
        (d.item, d.name, d.label, d.location, d.unit, d.reason, d.duty)
        for d in result.major_defects
    )
    public = ((p.name, p.location, p.grade, p.notifiable, p.reason) for p in result.public_parts)
    return [
        grid,
        _sheet(
            say,
            "segments",
            "type location metres score statutory",
            segments if len(result.segments) > 1 else (),
        ),
        _sheet(say, "major", "item defect member location member_number reason duty", major),
        _sheet(say, "public", "item location statutory notifiable reason", public),
        _sheet(say, "weights", "item index listed_weight weight contribution", weights),
        _sheet(say, "criteria", "member location statutory table reason", members),
    ]


def _survey(survey: Survey, say: Wording) -> list[Sheet]:
    quantities = (
        (
            q.member_label,
            q.defect_label,
            q.locations,
            q.amount.count,
            q.amount.length_m,
            q.amount.area_m2,
            q.amount.crack_width_mm,
        )
        for q in survey.quantities
    )
    opinions = (
        (d.label, d.location, view.inspector, view.grade.name, view.defects)
        for d in survey.disagreements
        for view in d.opinions
    )
    return [
        _sheet(
            say,
            "quantities",
            "member defect location count metres square_metres widest",
            quantities,
        ),
        _sheet(say, "disagreements", "member location inspector fuzzy defect", opinions),
    ]


def diagnosis_sheets(diagnosis: Diagnosis, say: Wording) -> list[Sheet]:
    """Return the results of an assessment. A table with no rows is left out."""
    inspection = diagnosis.inspection
    repairs = (
        (
            r.rank,
            r.label,
            r.location,
            r.grade.name,
            r.urgency,
            tuple(r.methods.values()),
            r.condition_gain,
        )
        for r in diagnosis.condition.repairs
    )
    unused = (
        (str(row.source), row.member, row.location, row.wording, row.reason)
        for row in (*inspection.unrecognised, *inspection.ungraded)
    )
    kinds = diagnosis.knowledge.members
    questions = (
        (str(q.source), kinds[q.member].label if q.member in kinds else "", q.location, q.reason)
        for q in diagnosis.questions
    )
    sheets = [
        _summary(diagnosis, say),
        _members(diagnosis, say),
        _units(diagnosis, say),
        _findings(diagnosis, say),
        *(comparison_sheets(diagnosis.since_last, say) if diagnosis.since_last else ()),
        *(_statutory(diagnosis.statutory, say) if diagnosis.statutory else ()),
        *(_survey(diagnosis.survey, say) if diagnosis.survey else ()),
        _sheet(say, "repairs", "rank member location governing urgency method gain", repairs),
        _sheet(say, "questions", "source member location reason", questions),
        _sheet(say, "unused", "source member location wording reason", unused),
    ]
    return [sheet for sheet in sheets if sheet.rows]


def describe_state(state: DefectRecord | None) -> str:
    """Return a defect's grade with its sizes, such as "C1, 0.3 mm, 4.2 m"."""
    if state is None:
        return "-"
    amount = state.amount
    sizes = ((amount.crack_width_mm, "mm"), (amount.length_m, "m"), (amount.area_m2, "m²"))
    parts = [f"{size:g} {unit}" for size, unit in sizes if size]
    return ", ".join(
        [state.grade.name, *parts, *([f"×{amount.count:g}"] if amount.count > 1 else [])]
    )


def describe_increase(increase: Increase | None) -> str:
    """Return the sizes that changed, such as "+0.1 mm, +0.6 m"."""
    if increase is None:
        return ""
    sizes = (increase.crack_width_mm, increase.length_m, increase.area_m2, increase.depth_mm)
    units = ("mm", "m", "m²", "mm")
    return ", ".join(f"{size:+g} {unit}" for size, unit in zip(sizes, units, strict=True) if size)


def comparison_sheets(comparison: Comparison, say: Wording) -> list[Sheet]:
    """Return the changes between two inspections as one sheet."""
    rows = (
        (
            say(
                f"workbook.status_{'gone' if c.status == 'repaired' and not c.marked else c.status}"
            ),
            c.label,
            c.location,
            c.defect_label or say("workbook.direct"),
            describe_state(c.before),
            describe_state(c.after),
            describe_increase(c.growth),
            c.unit,
            c.number,
        )
        for c in comparison.changes
    )
    return [
        _sheet(
            say,
            "changes",
            "status member location defect before after increase member_number defect_number",
            rows,
        )
    ]
