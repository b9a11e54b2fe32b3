"""Severity, extent and totals from a survey's sizes.

A crack's width gives its severity, and the share of the member that a defect affects gives its
extent, each through a rule file. Nothing here ever lowers what the inspector judged.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Literal

import numpy as np

from expert.base.arrays import FloatArray, as_floats
from expert.base.errors import InputError, Problem
from expert.base.memo import remembered, remembered_groups
from expert.base.messages import message
from expert.base.text import Note, note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.knowledge.families import shipped_rules
from expert.bridge.places import Place
from expert.fuzzy.rulebase import RuleBase
from expert.fuzzy.variable import Variable
from expert.inspection.finding import Finding, Judgment
from expert.inspection.judgment import faults, interval
from expert.inspection.sizes.measurement import Measurement
from expert.inspection.sizes.settings import SurveyMethod, SurveySettings
from expert.inspection.sizes.shares import MemberSizes
from expert.inspection.sizes.sized import SizedFinding, Sizing, crack_width
from expert.inspection.sizes.totals import total_share
from expert.inspection.subjects import Subject, Subjects, to_shipped
from expert.inspection.units import by_unit

__all__ = ["crack_width", "judge_measured", "position"]

_DIGITS = 6
_IN_CLASS = 0.75  # "under 0.3 mm" stands for this share of its bound
_USUAL_FILES = {"severity": "crack_width.yaml", "extent": "affected_share.yaml"}

_Lack = Literal["no_width", "no_size", "depth_ungraded", "oversized"]


@dataclass
class _Row:
    finding: Finding
    place: Place
    sizes: Measurement
    subject: Subject
    share: float
    rules: str | None
    """The file that judges its width, if it is a crack."""
    severity: Judgment = 0.0
    width: float = 0.0
    alike: float = 0.0
    """The share of the rows of its defect that are at least as severe."""
    total: float = 0.0
    ratio: float = 0.0
    count: float = 0.0
    lacks: tuple[_Lack, ...] = ()


def position(judgment: Judgment, variable: Variable) -> float:
    """Return the middle of what a judgment allows."""
    return sum(interval(judgment, variable)) / 2


def _crack_rules(subject: Subject, settings: SurveySettings) -> str | None:
    fitting = (
        rules.file
        for rules in settings.crack_rules
        if not subject.tags.isdisjoint(rules.members)
        and (not rules.types or not subject.tags.isdisjoint(rules.types))
    )
    return next(fitting, None) if subject.defect in settings.by_width else None


def _answers(rules: RuleBase, values: Sequence[float] | FloatArray, output: str) -> FloatArray:
    """Run a one-input rule file. Past the end of its range, the answer at the end holds."""
    (name, variable), *_ = rules.inputs.items()
    given = np.clip(values, variable.low, variable.high)
    answers = rules.evaluate({name: given}).outputs[output]
    if np.isnan(answers).any():
        cause = message("defects.no_rule_fires", name=name, value=given[np.isnan(answers)][0])
        raise InputError(Problem(cause, message("defects.close_the_gap"), file=rules.file))
    return answers.round(_DIGITS)


class _Scale:
    """A rule file that judges one size. The families' bounds suit its shipped copy.

    Where a user's copy judges a size otherwise, the families are given the size that the shipped
    copy judges alike, so that the user's tuning holds there too.
    """

    def __init__(self, name: str, method: SurveyMethod, target: Variable) -> None:
        self.rules, self.target = method.rules[name], target
        shipped = shipped_rules(name) or shipped_rules(_USUAL_FILES[target.name])
        assert shipped is not None
        self.shipped = shipped
        marks = next(iter(shipped.inputs.values())).landmarks
        self.levels, first = np.unique(_answers(shipped, marks, target.name), return_index=True)
        self.marks = marks[first]

    def judge(self, sizes: Sequence[float]) -> list[float]:
        answers = _answers(self.rules, sizes, self.target.name)
        return list(map(float, np.clip(answers, self.target.low, self.target.high)))

    def size_for(self, judged: float) -> float:
        return round(float(np.interp(to_shipped(judged, self.target), self.levels, self.marks)), 4)

    def equivalent(self, sizes: Sequence[float]) -> list[float]:
        usual = _answers(self.shipped, sizes, self.target.name)
        return [
            size if abs(to_shipped(own, self.target) - as_shipped) < 1e-5 else self.size_for(own)
            for size, own, as_shipped in zip(sizes, self.judge(sizes), usual, strict=True)
        ]


def _worse(judged: Judgment | None, measured: float, variable: Variable) -> Judgment:
    return judged if judged is not None and position(judged, variable) >= measured else measured


def _set_severities(rows: list[_Row], variable: Variable, method: SurveyMethod) -> None:
    by_rules = defaultdict(list)
    for row in rows:
        given = row.finding.severity
        row.severity = row.subject.usual if given is None else given
        if row.rules:
            by_rules[row.rules].append(row)
    for name, cracks in by_rules.items():
        scale = _Scale(name, method, variable)
        for row in cracks:
            row.width = scale.size_for(position(row.severity, variable))
        if measured := [row for row in cracks if row.sizes.crack_width_mm]:
            answers = scale.judge([crack_width(row.sizes) or 0.0 for row in measured])
            widths = scale.equivalent([_likely_width(row.sizes) for row in measured])
            for row, answer, width in zip(measured, answers, widths, strict=True):
                row.severity, row.width = _worse(row.finding.severity, answer, variable), width


def _likely_width(sizes: Measurement) -> float:
    return (sizes.crack_width_mm or 0.0) * (_IN_CLASS if sizes.crack_width_is == "under" else 1)


def _groups(
    rows: list[_Row], key: Callable[[_Row], Hashable]
) -> Iterator[tuple[list[_Row], list[_Row]]]:
    """Yield the rows of each numbered member and `key`, and all rows that count on that member."""
    groups = defaultdict(list)
    for row in rows:
        groups[key(row)].append(row)
    for group in groups.values():
        for unit, counted in by_unit(group, lambda row: row.finding.unit).items():
            yield [row for row in counted if row.finding.unit == unit], counted


def _add_alike(rows: list[_Row], severity: Variable) -> None:
    """Give each row the share of all rows of its defect on its member that are at least as severe.

    So many hairline cracks do not make one short, wide crack extensive.
    """
    for own, counted in _groups(
        rows, lambda row: (row.place, row.subject.defect, row.finding.inspector)
    ):
        # Where exposures differ, the worst row need not be the most severe: all then count.
        is_alike = len({row.finding.exposure for row in counted}) == 1
        levels = defaultdict(list)
        for row in counted:
            levels[position(row.severity, severity) if is_alike else 0].append(row)
        total, wanted = 0.0, set(map(id, own))
        for _, level in sorted(levels.items(), reverse=True):
            total += math.fsum(row.share for row in level)
            for row in (row for row in level if id(row) in wanted):
                row.alike = total


def _add_totals(rows: list[_Row], knowledge: Knowledge) -> None:
    """Add up the rows that one entry of families.yaml takes, over both faces of a member."""
    ramp = knowledge.families.catalogue.ratio_widths_mm

    def key(row: _Row) -> Hashable:
        take = row.subject.take
        kind = take.state if take and take.sized else row.subject.defect
        return knowledge.whole(row.finding.member), row.finding.location, kind

    def total(counted: list[_Row], amount: Callable[[_Row], float]) -> float:
        return total_share((row.finding, row.subject.defect, amount(row)) for row in counted)

    def counts(row: _Row) -> float:
        return float(np.interp(row.width, ramp, (0, 1))) if row.width else 0.0

    for own, counted in _groups(rows, key):
        share = total(counted, lambda row: row.share)
        ratio = total(counted, lambda row: row.share * counts(row))
        count = total(counted, lambda row: row.sizes.occurrences)
        for row in own:
            row.total, row.ratio, row.count = share, ratio * counts(row), count


def _has_amount(sizes: Measurement) -> bool:
    return any((sizes.long_side_m, sizes.area_m2, sizes.quantity, sizes.count, sizes.share_percent))


def _has_no_width(row: _Row) -> bool:
    described = row.finding.severity is not None or row.finding.state
    return bool(row.rules) and not crack_width(row.sizes) and not described


def _has_no_size(row: _Row, knowledge: Knowledge) -> bool:
    sizes = row.sizes
    known = sizes.total_area_m2 or sizes.total_length_m or sizes.share_percent
    counted = knowledge.defects[row.subject.defect].measure == "count"
    by_area = row.subject.take is None or row.subject.take.sized
    return by_area and not (known or counted or row.finding.extent is not None)


def _has_idle_depth(row: _Row, knowledge: Knowledge) -> bool:
    if not row.sizes.depth_mm or row.finding.severity is not None or row.finding.state:
        return False
    take = row.subject.take
    return take is None or "depth" not in knowledge.families.rules[take.rules].inputs


def _lacks(row: _Row, knowledge: Knowledge) -> tuple[_Lack, ...]:
    """Return what the reader must be told of a row."""
    has_size = row.sizes.total_area_m2 or row.sizes.total_length_m
    found: dict[_Lack, object] = {
        "no_width": _has_no_width(row),
        "no_size": _has_no_size(row, knowledge),
        "depth_ungraded": _has_idle_depth(row, knowledge),
        "oversized": row.share > 100 and has_size,
    }
    return tuple(name for name, is_so in found.items() if is_so)


def _listed(rows: Sequence[_Row]) -> dict[str, object]:
    return {"count": len(rows), "members": len({row.place for row in rows})}


def _notes(rows: list[_Row], sizes: MemberSizes) -> tuple[Note, ...]:
    notes = [note("survey.measured"), *sizes.notes({row.place for row in rows})]
    lacking: dict[_Lack, list[_Row]] = defaultdict(list)
    for row in rows:
        for name in row.lacks:
            lacking[name].append(row)
    if widthless := lacking["no_width"]:
        notes.append(note("survey.no_width", **_listed(widthless)))
    if sizeless := lacking["no_size"]:
        notes.append(
            note("survey.no_size", each=sizes.settings.unsized_percent, **_listed(sizeless))
        )
    if deep := lacking["depth_ungraded"]:
        deepest = max(row.sizes.depth_mm or 0 for row in deep)
        notes.append(note("survey.depth_ungraded", deepest=deepest, **_listed(deep)))
    if oversized := lacking["oversized"]:
        notes.append(note("survey.oversized", **_listed(oversized)))
    return tuple(notes)


def _is_measured(finding: Finding) -> bool:
    return finding.is_defect and (finding.measurement is not None or finding.state is not None)


def _rows(
    findings: Sequence[Finding], subjects: Subjects, sizes: MemberSizes
) -> Iterator[tuple[int, _Row]]:
    for index, finding in enumerate(findings):
        if not _is_measured(finding):
            continue
        if problems := faults(finding, subjects.layout, subjects.knowledge):
            raise InputError(*problems)
        subject = subjects.of(finding)
        if subject is None or (measured := subject.sizes(finding)) is None:
            continue
        share = sizes.share(finding.place, subject.defect, measured, finding.unit)
        if finding.extent is not None and not _has_amount(measured):
            share = 0.0  # the inspector's word needs no assumed share beside it
        rules = _crack_rules(subject, sizes.settings)
        yield index, _Row(finding, finding.place, measured, subject, share, rules)


def judge_measured(
    findings: Sequence[Finding], bridge: Bridge, knowledge: Knowledge, method: SurveyMethod
) -> tuple[tuple[Finding, ...], tuple[Note, ...]]:
    """Complete the measured findings of one inspection.

    Returns:
        `findings`, with each measured one as a `SizedFinding`; and notes of what was assumed.

    Raises:
        InputError: a measured finding does not fit the bridge, `areas_m2` names no member of it,
            or a rule file gives no answer.
    """
    sizes = MemberSizes(bridge, knowledge, method.settings)
    about = (bridge, knowledge, method.settings, *method.rules.values())
    work = partial(_judged, sizes=sizes, method=method)

    def group(one: Finding) -> Hashable:
        """Sizes add up over the faces of one member, and no further."""
        return _is_measured(one) and (knowledge.whole(one.member), one.location)

    found = remembered_groups("judged", about, findings, group, work)
    rows = [row for _, row in found if row]
    return tuple(one for one, _ in found), _notes(rows, sizes) if rows else ()


def _judged(
    findings: Sequence[Finding], sizes: MemberSizes, method: SurveyMethod
) -> list[tuple[Finding, _Row | None]]:
    """Return each finding as it is completed, with its row if it is measured."""
    bridge, knowledge = sizes.bridge, sizes.knowledge
    settings, inputs = method.settings, knowledge.damage_rules.inputs
    rows = dict(_rows(findings, Subjects(bridge, knowledge), sizes))
    if not rows:
        return [(finding, None) for finding in findings]
    measured = list(rows.values())
    _set_severities(measured, inputs["severity"], method)
    _add_alike(measured, inputs["severity"])
    _add_totals(measured, knowledge)
    scale = _Scale(settings.share_rules, method, inputs["extent"])
    extents = scale.judge([row.alike for row in measured])
    totals = as_floats(scale.equivalent([x for r in measured for x in (r.total, r.ratio)]))
    judged = list(findings)
    for (index, row), extent, (share, ratio) in zip(
        rows.items(), extents, totals.reshape(-1, 2).round(_DIGITS).tolist(), strict=True
    ):
        finding, row.lacks = row.finding, _lacks(row, knowledge)
        assumed = "no_width" in row.lacks or "no_size" in row.lacks
        given = tuple(name for name in ("severity", "extent") if getattr(finding, name) is not None)
        density = round(row.count / bridge.width_at(finding.location), _DIGITS)
        completed: dict[str, Any] = {
            "severity": row.severity,
            "extent": _worse(finding.extent, extent, inputs["extent"]),
            "confidence": finding.confidence or (settings.assumed_confidence if assumed else None),
            "sizing": Sizing(
                share=share, ratio=ratio, width=row.width, density=density, judged=given
            ),
        }
        # A row that comes out as before stays the same object, so it is not rated again.
        make = partial(SizedFinding.model_construct, **vars(finding) | completed)
        judged[index] = remembered(("sized", *completed.values()), [finding], make)
    return [(finding, rows.get(index)) for index, finding in enumerate(judged)]
