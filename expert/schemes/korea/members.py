"""Step 1 of section 1.4.2: each numbered member by itself, and the worst for its span or support.

It also finds the letters that hang on a size which is only estimated.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from expert.base.letters import Letter, worst
from expert.base.memo import remembered, remembered_map
from expert.base.text import Note, note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.inspection.finding import Finding
from expert.inspection.questions import Question
from expert.inspection.sizes.shares import MemberSizes
from expert.inspection.units import by_unit
from expert.schemes.korea.criteria import MemberGrade, MemberGrader
from expert.schemes.korea.guideline import Guideline

__all__ = ["UnitGrade", "grade_members"]


@dataclass(frozen=True)
class UnitGrade:
    """One numbered member's letter, or None if it was not inspected."""

    name: str
    grade: str | None
    reason: Note


def grade_members(
    findings: Sequence[Finding], bridge: Bridge, knowledge: Knowledge, guideline: Guideline
) -> tuple[tuple[MemberGrade, ...], tuple[Question, ...]]:
    """Return the letter of each member that `findings`, as recorded, say something of.

    Returns:
        The members, and a question for each letter that an estimated size decides.

    Raises:
        InputError: `statutory.criteria` names a member or criteria that do not exist.
    """
    layout, sizes = Layout.of(bridge, knowledge), MemberSizes(bridge, knowledge, guideline.survey)
    grader = MemberGrader(bridge, knowledge, guideline, sizes)
    doubts = _SizeDoubts(sizes, guideline)
    by_place = defaultdict(list)
    places = remembered_map(
        "whole", (knowledge,), findings, lambda f: Place(knowledge.whole(f.member), f.location)
    )
    for place, finding in zip(places, findings, strict=True):
        by_place[place].append(finding)

    def grade(place: Place) -> tuple[MemberGrade | None, tuple[Question, ...]]:
        groups = by_unit((f for f in by_place[place] if not f.unseen), lambda f: f.unit)
        # A computed index alone is not a condition, and gives no letter.
        graded = {name: one for name, own in groups.items() if (one := grader.grade(place, own))}
        if not graded:
            return None, ()
        unseen = {finding.unit for finding in by_place[place] if finding.unseen}
        member = _rolled_up(graded, layout.units(place), unseen)
        return member, tuple(doubts.about(member, groups, graded))

    found = [
        remembered("letter", (bridge, knowledge, guideline, *by_place[at]), partial(grade, at))
        for at in layout.places
        if at in by_place
    ]
    return tuple(one for one, _ in found if one), tuple(q for _, asked in found for q in asked)


def _rolled_up(
    graded: dict[str, MemberGrade], stated: Sequence[str], unseen: set[str]
) -> MemberGrade:
    name = max(graded, key=lambda unit: Letter(graded[unit].grade))
    member, units = graded[name], []
    for unit in stated or filter(None, graded):
        own = graded.get(unit) or (None if unit in unseen else graded.get(""))
        units.append(
            UnitGrade(unit, own.grade, own.reason)
            if own
            else UnitGrade(unit, None, note("condition.unit_unseen"))
        )
    if not units:
        return member
    defects = [pair for one in graded.values() for pair in one.defects.items()]
    return replace(
        member,
        reason=_of_unit(name, member.reason),
        defects=dict(sorted(defects, key=lambda pair: (pair[0], Letter(pair[1])))),
        items=tuple(
            replace(item, reason=_of_unit(unit, item.reason))
            for unit, one in graded.items()
            for item in one.items
            if not (unit and "" in graded and item in graded[""].items)
        ),
        units=tuple(units),
    )


def _of_unit(unit: str, reason: Note) -> Note:
    return note("condition.of_unit", unit=unit, reason=reason) if unit else reason


class _SizeDoubts:
    """Grades a structural member again under the other readings of its size.

    The verdict waits for the answer only where the member may be poor.
    """

    def __init__(self, sizes: MemberSizes, guideline: Guideline) -> None:
        self.sizes, self.poor = sizes, guideline.notifiable.from_
        least, most = guideline.procedure.estimated_area
        self.small, self.large, self.on_one = (
            MemberGrader(sizes.bridge, sizes.knowledge, guideline, other)
            for other in (
                sizes.otherwise(factor=least),
                sizes.otherwise(factor=most),
                sizes.otherwise(on_one=True),
            )
        )

    def about(
        self, member: MemberGrade, groups: dict[str, list[Finding]], graded: dict[str, MemberGrade]
    ) -> Iterator[Question]:
        place, layout, letter = (
            Place(member.member, member.location),
            self.sizes.layout,
            Letter(member.grade),
        )
        rows = [f for own in groups.values() for f in own if f.is_defect and f.measurement]
        if not rows or not layout.material(place):
            return

        measured = {unit for unit in graded if any(f.measurement for f in groups[unit])}

        def under(grader: MemberGrader) -> Letter:
            again = (
                grader.grade(place, groups[unit]) if unit in measured else one
                for unit, one in graded.items()
            )
            return worst((Letter(one.grade) for one in again if one), letter)

        values = {"label": member.label, "location": member.location, "grade": letter.lower()}
        if any(self.sizes.is_estimated(f.place, f.unit) for f in rows):
            high = under(self.small)
            low = under(self.large) if letter > Letter.B else letter
            if low != high:
                uncounted = not layout.units(place) and any(f.unit for f in rows)
                code = "statutory.ask_count" if uncounted else "statutory.ask_area"
                area = self.sizes.area(place)
                reason = note(code, area=area, low=low.lower(), high=high.lower(), **values)
                key = "girders" if uncounted and place.member == "girder" else "units"
                field = key if uncounted else "areas_m2"
                yield Question(*place, reason, high, field=field, blocking=high >= self.poor)
        loose = [finding for finding in rows if not finding.unit]
        if loose and len(units := layout.units(place)) > 1:
            high = under(self.on_one)
            if letter < high >= self.poor:
                reason = note("statutory.ask_unit", count=len(units), high=high.lower(), **values)
                yield Question(
                    *place, reason, high, source=loose[0].source, field="unit", answers=units
                )
