"""The twelve major defects (중대한 결함) of the guideline's section 1.1.4."""

from collections.abc import Iterator, Sequence
from functools import partial

from expert.base.errors import InputError, Problem
from expert.base.letters import Letter
from expert.base.memo import remembered
from expert.base.messages import message
from expert.base.text import Note, fold, note
from expert.bridge.description import Bridge
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.bridge.segments import member_names
from expert.schemes.korea.columns import unknown_name
from expert.schemes.korea.criteria import ItemGrade, MemberGrade
from expert.schemes.korea.guideline import Guideline, MajorRule
from expert.schemes.korea.scoring import GradedTest
from expert.schemes.protocol import MajorDefect

__all__ = ["find_major_defects", "overriding", "set_aside", "unexplained"]


def overriding(member: MemberGrade, layout: Layout, guideline: Guideline) -> list[ItemGrade]:
    """Return a member's items that set the score whatever the average: scour, uneven settlement."""
    rule = guideline.edition.override
    if rule is None or set(rule.members).isdisjoint(layout.knowledge.kinds_of(member.member)):
        return []
    return [
        item
        for item in member.items
        if Letter(item.grade) >= rule.from_
        and (item.defect in rule.defects if rule.defects else set(rule.tags) & set(item.tags))
    ]


def unexplained(members: Sequence[MemberGrade], guideline: Guideline) -> list[MemberGrade]:
    """Return the members that are graded poor directly, with no defect named that is as poor."""
    return [
        member
        for member in members
        if Letter(member.grade) >= guideline.notifiable.from_
        and Letter(member.grade) not in map(Letter, member.defects.values())
    ]


def find_major_defects(
    members: Sequence[MemberGrade],
    tests: Sequence[GradedTest],
    understrength: Sequence[Place],
    bridge: Bridge,
    layout: Layout,
    guideline: Guideline,
) -> tuple[MajorDefect, ...]:
    """Return the major defects, by item and then along the members.

    Args:
        members: the members' letters, with the items of their tables.
        tests: the material tests' letters.
        understrength: the members that a rating finds in need of strengthening.
        bridge: may name further members with too little reinforcement.
        layout: its members.
        guideline: the edition.

    Raises:
        InputError: `statutory.short_of_bars` names a member that is not there.
    """
    found: list[MajorDefect] = []
    limit, kinds = guideline.notifiable.from_, layout.knowledge.members
    poor = [member for member in members if Letter(member.grade) >= limit]
    duty = note("statutory.duty_major")
    for number, rule in guideline.notifiable.major_defects.items():
        if rule.by_analysis:
            weak = [place for place in understrength if layout.material(place) == "concrete"]
            reason = note("statutory.short_of_bars")
            found += [
                MajorDefect(
                    number, rule.name, *place, kinds[place.member].label, None, reason, duty
                )
                for place in dict.fromkeys((*_stated(bridge, layout), *weak))
            ]
            continue
        failed = [test for test in tests if test.test in rule.tests and test.letter >= limit]
        for name, place in dict.fromkeys((t.test, t.place) for t in failed if t.letter == Letter.E):
            test = guideline.procedure.kinds[name].label
            label = kinds[place.member].label if place else test
            about = (
                *(place or ("", "")),
                label,
                Letter.E,
                note("statutory.test_at_worst", test=test),
            )
            found.append(MajorDefect(number, rule.name, *about, duty))
        for member in poor if failed or not rule.tests else ():
            least = Letter.E if rule.tests else limit
            under = partial(_under, member, rule, least, layout)
            if items := remembered("major", (member, rule, guideline, layout), under):
                top = max(items, key=lambda item: Letter(item.grade))
                units = {finding.unit for item in items for finding in item.findings}
                fixed = overriding(member, layout, guideline)
                about = member.member, member.location, member.label, Letter(top.grade), top.reason
                found.append(
                    MajorDefect(
                        number,
                        rule.name,
                        *about,
                        duty,
                        adjustable=not any(item in fixed for item in items),
                        unit=units.pop() if len(units) == 1 else "",
                    )
                )
    return tuple(found)


def _under(member: MemberGrade, rule: MajorRule, least: Letter, layout: Layout) -> list[ItemGrade]:
    """Return the items that bring a member under a rule."""
    if rule.members and set(rule.members).isdisjoint(layout.knowledge.kinds_of(member.member)):
        return []
    return [
        item
        for item in member.items
        if Letter(item.grade) >= least
        and (not rule.tables or item.table in rule.tables)
        and (not rule.tags or set(rule.tags) & set(item.tags))
    ]


def _stated(bridge: Bridge, layout: Layout) -> Iterator[Place]:
    for entry in bridge.statutory.short_of_bars:
        named = [p for p in layout.places if fold(entry) in (fold(p.member), fold(str(p)))]
        if not named:
            raise unknown_name(entry, map(str, layout.expected), "statutory.short_of_bars")
        yield from named


def set_aside(
    defects: Sequence[MajorDefect], bridge: Bridge, layout: Layout
) -> tuple[tuple[MajorDefect, ...], tuple[Note, ...]]:
    """Return the major defects that stand, and a note for each of `statutory.set_aside`.

    Raises:
        InputError: an entry is for scour or uneven settlement, which no one may adjust.
    """
    standing, notes = list(defects), []
    for entry in bridge.statutory.set_aside:
        member = member_names(layout.knowledge).get(fold(entry.member), entry.member)
        named = entry.item, member, entry.location.strip().upper()
        found = next((d for d in standing if (d.item, d.member, d.location) == named), None)
        place = f"{entry.member} {entry.location}".strip()
        if found is None:
            notes.append(note("statutory.set_aside_idle", item=entry.item, place=place))
        elif not found.adjustable:
            cause = message("schemes.not_adjustable", item=entry.item, place=place)
            mend = message("schemes.remove_entry")
            raise InputError(Problem(cause, mend, "bridge.yaml", key="statutory.set_aside"))
        else:
            standing.remove(found)
            about = {"name": found.name, "label": found.label, "location": found.location}
            notes.append(note("statutory.set_aside", item=entry.item, reason=entry.reason, **about))
    return tuple(standing), tuple(notes)
