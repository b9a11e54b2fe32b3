"""Asks for the one fact that settles a finding with a harmless and a dangerous reading."""

from collections.abc import Iterator, Sequence
from itertools import chain

from expert.base.memo import remembered_map
from expert.base.text import note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.knowledge.states import Ambiguity
from expert.inspection.finding import Finding
from expert.inspection.judgment import interval
from expert.inspection.questions import Question
from expert.inspection.sizes.sized import is_judged, own_figures
from expert.inspection.subjects import Subjects, to_shipped

__all__ = ["questions_of"]


def _is_likely(entry: Ambiguity, finding: Finding, knowledge: Knowledge) -> bool | None:
    """Return whether the dangerous reading is the likelier, or None if there is no doubt."""
    figures = own_figures(finding.measurement)
    if entry.settled_by in figures:
        return None
    size = figures.get(entry.size or "")
    if size is not None and size >= entry.from_:
        return entry.likely_from is not None and size >= entry.likely_from
    if finding.severity is not None and is_judged(finding, "severity"):
        variable = knowledge.damage_rules.inputs["severity"]
        judged = to_shipped(interval(finding.severity, variable)[1], variable)
        if entry.judged_from is None or judged < entry.judged_from:
            return None
        return entry.likely_judged is not None and judged >= entry.likely_judged
    if size is not None or finding.grade is not None:
        return None
    has_area = finding.measurement is not None and finding.measurement.total_area_m2
    return entry.unsized == "likely" and not (entry.unlikely_with_area and has_area)


def questions_of(
    findings: Sequence[Finding], bridge: Bridge, knowledge: Knowledge
) -> tuple[Question, ...]:
    """Return what knowledge_base/families.yaml would ask of `findings`. A state answers each.

    Args:
        findings: valid findings, as recorded or as completed.
        bridge: the bridge that they are on.
        knowledge: the knowledge base.
    """
    subjects = Subjects(bridge, knowledge)
    asked = remembered_map(
        "asked", (bridge, knowledge), findings, lambda one: tuple(_about(one, subjects))
    )
    return tuple(chain.from_iterable(asked))


def _about(finding: Finding, subjects: Subjects) -> Iterator[Question]:
    knowledge = subjects.knowledge
    entries = knowledge.families.catalogue.questions
    subject = subjects.of(finding) if finding.is_defect and not finding.unseen else None
    for entry in entries if subject else ():
        is_open = finding.state in entry.states if finding.state else entry.stateless
        if not (subject and is_open and entry.fits(subject.defect, subject.tags)):
            continue
        if (likely := _is_likely(entry, finding, knowledge)) is None:
            continue
        states = knowledge.families.states_of(subject.defect, subject.tags)
        answers = tuple(name for name in entry.answers if name in states)
        reason = note(
            "defects.question",
            defect=knowledge.defects[subject.defect].label,
            ask=entry.ask,
            answers=tuple(note("defects.answer", state=states[n].label) for n in answers),
        )
        yield Question(
            *finding.place,
            reason,
            entry.feared,
            likely,
            unit=finding.unit,
            source=finding.source,
            field="state",
            answers=answers,
        )
