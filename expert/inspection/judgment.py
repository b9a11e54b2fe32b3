"""A finding's words as positions on the rule file's variables, and the check of a finding."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from expert.base.errors import InputError, Problem, suggest
from expert.base.memo import remembered_map
from expert.base.messages import message
from expert.bridge.knowledge.base import JUDGMENTS, Knowledge
from expert.bridge.layout import Layout
from expert.fuzzy.variable import Variable
from expert.inspection.finding import BETWEEN, NO_DEFECT, Finding, Judgment

__all__ = ["all_faults", "faults", "interval"]


def interval(judgment: Judgment, variable: Variable) -> tuple[float, float]:
    """Return the lowest and highest position that a judgment allows.

    Raises:
        InputError: an unknown term, or a number out of range.
    """
    if isinstance(judgment, str):
        terms = [term.strip() for term in judgment.split(BETWEEN)]
        for term in terms:
            if term not in variable.terms:
                cause = message("defects.unknown_term", name=variable.label, term=term)
                mend = suggest(term, variable.terms)
                raise InputError(Problem(cause, mend, column=variable.name))
        positions = [variable.position(term) for term in terms]
        return min(positions), max(positions)
    if not variable.low <= judgment <= variable.high:
        cause = message(
            "defects.out_of_range",
            name=variable.label,
            judgment=judgment,
            low=variable.low,
            high=variable.high,
        )
        raise InputError(Problem(cause, suggest("", variable.terms), column=variable.name))
    return judgment, judgment


def faults(finding: Finding, layout: Layout, knowledge: Knowledge) -> list[Problem]:
    """Return all that keeps a finding from being assessed, placed at its source row."""
    problems = [fault] if (fault := layout.fault(finding.place, finding.unit)) else []
    problems += _unknown_words(finding, knowledge) + _gaps(finding, knowledge)
    if not problems and (finding.state or finding.part):
        problems += _misfits(finding, layout, knowledge)
    return [replace(p, file=finding.source.file, row=finding.source.row) for p in problems]


def all_faults(findings: Sequence[Finding], layout: Layout, knowledge: Knowledge) -> list[Problem]:
    """Return the `faults` of each of `findings`."""
    work = partial(faults, layout=layout, knowledge=knowledge)
    found = remembered_map("faults", (layout,), findings, work)
    return [problem for own in found for problem in own]


def _unknown_words(finding: Finding, knowledge: Knowledge) -> list[Problem]:
    problems = []
    rules = knowledge.damage_rules
    if finding.defect and finding.defect in knowledge.defects:
        rules = knowledge.rules[knowledge.defects[finding.defect].rules]
    elif finding.defect not in (None, NO_DEFECT):
        mend = suggest(str(finding.defect), [*knowledge.defects, NO_DEFECT])
        problems.append(
            Problem(message("defects.unknown_defect", defect=finding.defect), mend, column="defect")
        )
    if finding.confidence is not None and finding.confidence not in knowledge.settings.confidence:
        cause = message("defects.unknown_confidence", confidence=finding.confidence)
        mend = suggest(finding.confidence, knowledge.settings.confidence)
        problems.append(Problem(cause, mend, column="confidence"))
    for name in (*JUDGMENTS, "grade"):
        if (value := getattr(finding, name)) is None:
            continue
        try:
            knowledge.scale.named(value) if name == "grade" else interval(value, rules.inputs[name])
        except InputError as error:
            problems += [replace(problem, column=name) for problem in error.problems]
    return problems


def _misfits(finding: Finding, layout: Layout, knowledge: Knowledge) -> list[Problem]:
    parts = knowledge.families.catalogue.parts
    if finding.part and finding.part not in parts:
        cause = message("defects.unknown_part", name=finding.part)
        return [Problem(cause, suggest(finding.part, parts), column="part")]
    if not finding.state:
        return []
    if finding.defect is None or finding.defect == NO_DEFECT:
        cause, mend = message("defects.state_without_defect"), message("defects.name_the_defect")
        return [Problem(cause, mend, column="defect")]
    place = finding.place
    tags = {*knowledge.kinds_of(place.member), layout.material(place) or "", finding.part or ""}
    states = knowledge.families.states_of(layout.meaning(finding.defect, place), tags)
    if finding.state in states:
        return []
    defect = _named(finding.defect, knowledge)
    cause = message("defects.unknown_state", name=finding.state, defect=defect)
    return [Problem(cause, suggest(finding.state, states), column="state")]


def _named(defect: str | None, knowledge: Knowledge) -> object:
    return knowledge.defects[defect].label if defect and defect in knowledge.defects else defect


def _gaps(finding: Finding, knowledge: Knowledge) -> list[Problem]:
    if finding.unseen or (finding.state and finding.is_defect):
        return []
    judged = finding.severity is not None or finding.extent is not None
    if finding.is_defect:
        if finding.measurement is not None or (finding.grade is not None and not judged):
            return []
        mend = message("defects.give_a_judgment")
        return [
            Problem(
                message(f"defects.lacks_{name}", defect=_named(finding.defect, knowledge)),
                mend,
                column=name,
            )
            for name in ("severity", "extent")
            if getattr(finding, name) is None
        ]
    if judged and not finding.repaired:
        mend = message("defects.name_or_clear")
        return [Problem(message("defects.judgment_without_defect"), mend, column="defect")]
    if (finding.defect, finding.grade, finding.beta) == (None, None, None) and not finding.repaired:
        mend = message("defects.give_something", no_defect=NO_DEFECT)
        return [Problem(message("defects.says_nothing"), mend, column="defect")]
    return []
