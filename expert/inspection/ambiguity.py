"""Asks for the one fact that settles a finding with a harmless and a dangerous reading."""

from collections.abc import Iterator, Sequence, Set
from itertools import chain

from expert.base.memo import remembered_map
from expert.base.text import Note, note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.knowledge.states import Ambiguity
from expert.inspection.finding import Finding
from expert.inspection.judgment import interval
from expert.inspection.questions import Question
from expert.inspection.sizes.sized import is_judged, own_figures
from expert.inspection.subjects import Subjects, to_shipped

__all__ = ["doubts_of", "questions_of"]


def _is_likely(entry: Ambiguity, finding: Finding, knowledge: Knowledge) -> bool | None:
    """Return whether the dangerous reading is the likelier, or None if there is no doubt.

    The workbench's doubts.js decides likewise whether to ask, for a phone with no signal.
    """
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


def doubts_of(
    defect: str, tags: Set[str], knowledge: Knowledge
) -> Iterator[tuple[Ambiguity, tuple[str, ...], Note]]:
    """Yield what may be asked of a defect on a member with `tags`: entry, answers and question."""
    for entry in knowledge.families.catalogue.questions:
        if entry.fits(defect, tags):
            states = knowledge.families.states_of(defect, tags)
            answers = tuple(name for name in entry.answers if name in states)
            reason = note(
                "defects.question",
                defect=knowledge.defects[defect].label,
                ask=entry.ask,
                answers=tuple(note("defects.answer", state=states[n].label) for n in answers),
            )
            yield entry, answers, reason


def _about(finding: Finding, subjects: Subjects) -> Iterator[Question]:
    knowledge = subjects.knowledge
    subject = subjects.of(finding) if finding.is_defect and not finding.unseen else None
    doubts = doubts_of(subject.defect, subject.tags, knowledge) if subject else ()
    for entry, answers, reason in doubts:
        is_open = finding.state in entry.states if finding.state else entry.stateless
        if is_open and (likely := _is_likely(entry, finding, knowledge)) is not None:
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
