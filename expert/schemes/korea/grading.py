"""The statutory grade of a bridge, by the Korean guideline's sections 1.1.4 and 1.4 to 1.6."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from expert.base.dates import add_months
from expert.base.letters import Letter, worst
from expert.base.text import Note, Text, note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.bridge.sections.statutory import StatutoryInputs, Structure
from expert.inspection.finding import Finding
from expert.inspection.questions import Question
from expert.schemes.korea.columns import unknown_name
from expert.schemes.korea.criteria import MemberGrade
from expert.schemes.korea.guideline import Guideline
from expert.schemes.korea.majordefects import find_major_defects, overriding, set_aside, unexplained
from expert.schemes.korea.members import grade_members
from expert.schemes.korea.publicparts import grade_public_parts
from expert.schemes.korea.scoring import (
    GradedTest,
    KindScore,
    combine,
    grade_of,
    grade_tests,
    safety_grade,
)
from expert.schemes.korea.structures import SegmentScore, mean_score, score_segments
from expert.schemes.protocol import Due, MajorDefect, PublicPart, SafetyEvidence

if TYPE_CHECKING:
    from expert.schemes.korea.materials import MaterialTests
    from expert.schemes.korea.scour import ScourSafety

__all__ = ["StatutoryGrade", "due_dates", "grade_statutory", "listed"]

_NAMED_AT_MOST = 8
_GROUND = "ground"


@dataclass(frozen=True)
class StatutoryGrade:
    """The statutory result. `grade` is the worse of `condition_grade` and `safety_grade`."""

    edition: int
    grade: Letter | None
    score: float | None
    """Of the whole crossing, after any override."""
    condition_grade: Letter | None
    safety_factor: float | None
    safety_grade: Letter | None
    """The worse of the safety factor's and of `scour`."""
    structural_grade: Letter | None
    """The safety factor's."""
    provisional: bool
    awaits_cause: bool = field(repr=False)
    """A support is poor enough to override the average, but its defect is not named."""
    average: float | None
    """This bridge's weighted average, before any override."""
    overridden_by: tuple[MemberGrade, ...]
    weights: Text
    kinds: tuple[KindScore, ...]
    """With `weights`, those of the longest of `segments`."""
    segments: tuple[SegmentScore, ...]
    """One for each type of structure in this bridge."""
    members: tuple[MemberGrade, ...]
    structures: tuple[Structure, ...]
    """What was combined: this bridge's types and the other structures, if there are several."""
    major_defects: tuple[MajorDefect, ...]
    public_parts: tuple[PublicPart, ...]
    tests: "MaterialTests | None"
    """What the table of readings gave."""
    test_grades: tuple[GradedTest, ...] = field(repr=False)
    scour: "ScourSafety | None"
    questions: tuple[Question, ...] = field(repr=False)
    next_inspections: tuple[Due, ...]
    notes: tuple[Note, ...]
    source: Text
    caveat: Text


def due_dates(grade: str | None, bridge: Bridge, guideline: Guideline) -> tuple[Due, ...]:
    """Return the next inspections of a bridge of `grade`.

    Raises:
        InputError: `statutory.last` names a kind of inspection that the guideline lacks.
    """
    intervals, last = guideline.procedure.intervals, bridge.statutory.last
    for kind in last:
        if kind not in intervals:
            raise unknown_name(kind, intervals, "statutory.last")
    if grade is None:
        return ()
    due = []
    for kind, interval in intervals.items():
        months, since = interval.months[Letter(grade)], last.get(kind, bridge.inspected)
        due.append(Due(kind, interval.label, months, since and add_months(since, months)))
    return tuple(due)


def _safety(
    inputs: StatutoryInputs, computed: SafetyEvidence | None, guideline: Guideline
) -> tuple[Letter | None, float | None]:
    """Return the worse of the stated and the computed safety grade, with its factor."""
    given = [computed] if computed else []
    if inputs.safety_factor is not None:
        given.append(SafetyEvidence(inputs.safety_factor, inputs.carries_design_load))
    graded = [
        (
            safety_grade(one.factor, guideline, carries_design_load=one.carries_design_load),
            one.factor,
        )
        for one in given
    ]
    return max(graded, key=lambda pair: (pair[0], -pair[1])) if graded else (None, None)


def _scour(bridge: Bridge, guideline: Guideline) -> "ScourSafety | None":
    if not bridge.statutory.scour:
        return None
    from expert.schemes.korea.scour import assess_scour, read_scour_tables

    tables = read_scour_tables(guideline.data)
    return assess_scour(bridge.statutory.scour, len(bridge.spans_m), tables)


def _bared(
    scour: "ScourSafety | None", found: Sequence[MajorDefect], guideline: Guideline
) -> Iterator[Question]:
    """Ask for table 1.21's state where a survey finds a foundation bare and no row says so."""
    scoured = [n for n, rule in guideline.notifiable.major_defects.items() if _GROUND in rule.tags]
    named = {defect.location for defect in found if defect.item in scoured}
    for one in scour.supports if scour else ():
        seen = one.survey.undermined or (one.exposed_percent or 0) >= (one.computed_percent or 0)
        if seen and one.grade >= guideline.notifiable.from_ and one.location not in named:
            reason = note("statutory.ask_scour", location=one.location, grade=one.grade.lower())
            yield Question("foundation", one.location, reason, one.grade, field="state")


def listed(members: Iterable[MemberGrade]) -> tuple[Note, ...]:
    """Return members with their letters as a sentence lists them: the worst, and how many more."""
    names = [
        note("statutory.member", label=m.label, location=m.location, grade=m.grade.lower())
        for m in sorted(members, key=lambda member: Letter(member.grade), reverse=True)
    ]
    if (more := len(names) - _NAMED_AT_MOST) > 0:
        names[_NAMED_AT_MOST:] = [note("condition.more", count=more)]
    return tuple(names)


def _structures(segments: Sequence[SegmentScore], bridge: Bridge) -> tuple[Structure, ...]:
    own = tuple(
        Structure(
            name=bridge.name if len(segments) == 1 else f"{bridge.name} {one.spans}",
            score=one.score,
            length_m=one.length_m,
            part=bridge.statutory.part,
            lanes=bridge.lanes,
            overridden=one.overridden,
        )
        for one in segments
        if one.score is not None
    )
    return own and (*own, *bridge.statutory.structures)


def _notes(
    segments: Sequence[SegmentScore], bridge: Bridge, guideline: Guideline
) -> Iterator[Note]:
    if bridge.guideline_edition is None and bridge.inspected:
        early = bridge.inspected.year < guideline.year and not guideline.edition.in_force_from
        code = "statutory.edition_first" if early else "statutory.edition_by_date"
        yield note(code, edition=str(guideline.year), inspected=bridge.inspected)
    for segment in segments:
        for one in segment.notes:
            yield (
                note("statutory.of_segment", type=segment.label, text=one) if segments[1:] else one
            )


def grade_statutory(
    findings: Sequence[Finding],
    bridge: Bridge,
    knowledge: Knowledge,
    guideline: Guideline,
    *,
    unrecognised: int = 0,
    safety: SafetyEvidence | None = None,
    readings: "MaterialTests | None" = None,
    graded_tests: Sequence[GradedTest] = (),
) -> StatutoryGrade:
    """Return the statutory grade.

    A member with no finding has no share in the averages, and makes the grade provisional, unless
    the guideline says where its weight goes.

    Args:
        findings: as they were recorded.
        bridge: its description.
        knowledge: the members, types and defects.
        guideline: the edition.
        unrecognised: how many rows of the sheet were not understood.
        safety: a rating of capacity.
        readings: the material tests of `statutory.tests`.
        graded_tests: further tests, of which a sheet gives only the letter.

    Raises:
        InputError: the `statutory:` section names something that the guideline does not have, or
            a load-bearing member has no weight.
    """
    inputs, procedure, layout = bridge.statutory, guideline.procedure, Layout.of(bridge, knowledge)
    members, questions = grade_members(findings, bridge, knowledge, guideline)
    letters = {Place(m.member, m.location): Letter(m.grade) for m in members}
    letters |= {
        part: max(letters.get(part, letter), letter)
        for place, letter in letters.items()
        for part in layout.stands_for(place)
    }
    tests = grade_tests(inputs, guideline)
    if readings:
        from expert.schemes.korea.testpoints import grade_readings, weak_concrete

        tests += tuple(grade_readings(readings, layout, guideline))
        questions += tuple(weak_concrete(readings, layout, guideline))
    worst_test = guideline.edition.corroding
    tests += tuple(replace(one, letter=min(one.letter, worst_test)) for one in graded_tests)
    overrides = {
        Place(m.member, m.location): max(Letter(item.grade) for item in items)
        for m in members
        if (items := overriding(m, layout, guideline))
    }
    segments = score_segments(letters, overrides, tests, bridge, layout, guideline)
    structures, average = _structures(segments, bridge), mean_score(segments, guideline)
    score = combine(structures, guideline) if structures else None
    weak = safety.understrength if safety else ()
    found = find_major_defects(members, tests, weak, bridge, layout, guideline)
    major, adjusted = set_aside(found, bridge, layout)

    missing = [p for p in layout.expected if p not in letters and not layout.is_buried(p)]
    overridden = tuple(m for m in members if (m.member, m.location) in overrides)
    rule = guideline.edition.override
    unnamed = [
        m for m in unexplained(members, guideline) if layout.material(Place(m.member, m.location))
    ]
    causeless = [m for m in unnamed if rule and knowledge.general(m.member) in rule.members]
    unnamed = [
        m
        for m in unnamed
        if m not in causeless
        and not any((d.member, d.location) == (m.member, m.location) for d in found)
    ]
    notes = [*_notes(segments, bridge, guideline), *adjusted]
    if missing:
        notes.append(note("statutory.missing", count=len(missing), expected=len(layout.expected)))
    if overridden:
        notes.append(note("statutory.overridden", members=listed(overridden), average=average))
    if causeless:
        notes.append(note("statutory.causeless", members=listed(causeless)))
    if unnamed:
        notes.append(note("statutory.unnamed", members=listed(unnamed)))
    if any(f.measurement is None and f.severity is not None and f.is_defect for f in findings):
        notes.append(note("statutory.from_words"))
    questions += tuple(
        Question(
            m.member, m.location, note("statutory.causeless", members=listed([m])), field="defect"
        )
        for m in causeless
    )

    condition = None if score is None else grade_of(score, guideline)
    scour = _scour(bridge, guideline)
    questions += tuple(_bared(scour, found, guideline))
    structural, factor = _safety(inputs, safety, guideline)
    # Sound foundations say nothing of the structure's safety, so alone they count only against it.
    safe = worst(
        (structural, scour.grade if scour and (structural or scour.grade > Letter.A) else None)
    )
    grade, main = worst((condition, safe)), max(segments, key=lambda one: one.length_m)
    partly = any(unit.grade is None for member in members for unit in member.units)
    return StatutoryGrade(
        edition=guideline.year,
        grade=grade,
        score=score,
        condition_grade=condition,
        safety_factor=factor,
        safety_grade=safe,
        structural_grade=structural,
        provisional=bool(missing or partly or unrecognised or any(q.blocking for q in questions)),
        awaits_cause=bool(causeless),
        average=average,
        overridden_by=overridden,
        weights=main.weights,
        kinds=main.kinds,
        segments=segments,
        members=members,
        structures=structures if len(structures) > 1 else (),
        major_defects=major,
        public_parts=grade_public_parts(members, bridge, layout, guideline),
        tests=readings,
        test_grades=tests,
        scour=scour,
        questions=questions,
        next_inspections=due_dates(grade, bridge, guideline),
        notes=tuple(notes),
        source=procedure.title,
        caveat=procedure.caveat,
    )
