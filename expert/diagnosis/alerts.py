"""The alerts: each dangerous member, each major defect and each load limit."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from expert.base.letters import Letter
from expert.base.text import Note, Text, note
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.condition.results import Alert, Assessment
from expert.diagnosis.review import Review
from expert.diagnosis.shortfalls import Shortfall
from expert.diagnosis.standing import Standing, best_of
from expert.schemes.protocol import MajorDefect

__all__ = ["alerts_of", "name_of", "whole_bridge_alerts"]

_CAUSES = {"rules": "condition", "scheme": "condition"}


def name_of(label: Text, location: str, unit: str = "") -> Note:
    """Return a member as a sentence names it. The whole bridge, or a test, has no location."""
    if not location:
        return note("verdict.no_location", label=label)
    return note("condition.member", label=label, location=f"{location} {unit}".strip())


def _of_member(own: Sequence[Standing], layout: Layout) -> Alert:
    """Return one alert for a member, which names its numbered members unless all are meant."""
    one = min(own, key=lambda standing: standing.grade.beta)
    names = [standing.unit for standing in own]
    unit = ", ".join(names) if all(names) and set(names) != set(layout.units(one.place)) else ""
    member = name_of(one.label, one.location, unit)
    code = "verdict.alert" if one.load_bearing else "verdict.alert_fitting"
    if one.method == "doubt":
        code = "verdict.alert_doubt"
    reason = note(code, member=member, grade=one.grade.name, state=one.grade.state, why=one.reason)
    cause = _CAUSES.get(one.method, one.method)
    return Alert(*one.place, one.label, one.grade, one.load_bearing, reason, unit, cause)


def _of_limit(short: Shortfall, knowledge: Knowledge) -> Alert:
    label = knowledge.members[short.place.member].label
    member = name_of(label, short.place.location)
    reason = note("verdict.alert_capacity", member=member, why=short.reason)
    return Alert(
        *short.place, label, best_of(short.letter, knowledge), True, reason, "", "capacity"
    )


def _of_major_defect(major: MajorDefect, knowledge: Knowledge) -> Alert:
    kind = knowledge.members.get(major.member)
    member = name_of(major.label, major.location)
    return Alert(
        major.member,
        major.location,
        major.label,
        best_of(major.letter or Letter.D, knowledge),
        kind is not None and kind.load_bearing,
        note("verdict.alert_major_defect", member=member, name=major.name, why=major.reason),
        cause="major_defect",
    )


def whole_bridge_alerts(
    review: Review | None, condition: Assessment, knowledge: Knowledge
) -> Iterator[Alert]:
    """Yield an alert if a reviewer grades the whole bridge as dangerous."""
    for override in review.overrides if review else ():
        grade = knowledge.scale.named(override.grade)
        is_worse = condition.rating is None or grade.reaches(condition.rating.grade)
        if (
            not override.member
            and grade.reaches(knowledge.danger)
            and (is_worse or not override.lapsed)
        ):
            values = {"member": override.label, "grade": grade.name, "state": grade.state}
            reason = note("verdict.alert_fitting", why=override.why, **values)
            yield Alert("", "", override.label, grade, True, reason, cause="reviewer")


def alerts_of(
    standings: Sequence[Standing],
    major_defects: Iterable[MajorDefect],
    shortfalls: Iterable[Shortfall],
    layout: Layout,
    knowledge: Knowledge,
) -> tuple[Alert, ...]:
    """Return one alert for each member that needs any: load-bearing ones first, worst first."""
    limits = {kind: knowledge.alert_from(kind) for kind in layout.possible}
    dangerous: dict[Place, list[Standing]] = defaultdict(list)
    for standing in standings:
        if (limit := limits[standing.member]) and standing.grade.reaches(limit):
            dangerous[standing.place].append(standing)
    alerts = [_of_member(own, layout) for own in dangerous.values()]
    taken = {(knowledge.whole(member), location) for member, location in dangerous}
    for short in shortfalls:
        if short.limits_load and (knowledge.whole(short.place.member), short.place[1]) not in taken:
            taken.add((knowledge.whole(short.place.member), short.place.location))
            alerts.append(_of_limit(short, knowledge))
    for major in major_defects:
        if (key := (major.member, major.location or major.label.en)) not in taken:
            taken.add(key)
            alerts.append(_of_major_defect(major, knowledge))
    return tuple(sorted(alerts, key=lambda alert: (not alert.load_bearing, alert.grade.beta)))
