"""What a reader must be told beside the grades: alerts, warnings and assumptions."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Protocol, get_args

from expert.base.formatting import places
from expert.base.materials import Material
from expert.base.memo import remembered_map
from expert.base.text import Note, Text, fold, note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.layout import Layout
from expert.condition.results import Alert, FindingResult, Member, MemberResult, SystemResult
from expert.inspection.questions import Question

__all__ = [
    "alerts",
    "assumptions",
    "by_kind",
    "material_questions",
    "names",
    "overdue",
    "structure",
    "warnings",
]


def _raises_alert(member: MemberResult, knowledge: Knowledge) -> bool:
    limit = knowledge.alert_from(member.member)
    return limit is not None and member.rating.grade.reaches(limit)


def alerts(members: Sequence[MemberResult], knowledge: Knowledge) -> tuple[Alert, ...]:
    """Return an alert for each dangerous member: load-bearing ones first, worst first."""
    dangerous = [m for m in members if _raises_alert(m, knowledge)]
    return tuple(
        Alert(m.member, m.location, m.label, m.rating.grade, m.load_bearing, _alert_reason(m))
        for m in sorted(dangerous, key=lambda m: (not m.load_bearing, m.rating.beta))
    )


def _alert_reason(member: MemberResult) -> Note:
    grade = member.rating.grade
    code = "condition.alert" if member.load_bearing else "condition.alert_fitting"
    return note(
        code, member=_name(member), grade=grade.name, state=grade.state, action=grade.action
    )


def _name(member: Member) -> Note:
    return note("condition.member", label=member.label, location=member.location)


class _Located(Protocol):
    @property
    def label(self) -> Text: ...
    @property
    def location(self) -> str: ...


def names(members: Iterable[_Located]) -> tuple[Note | Text, ...]:
    """Return all the members as a sentence lists them, by kind: `deck at S1–S3, pier at P2`."""
    return by_kind((member.label, member.location, "") for member in members)


def by_kind(members: Iterable[tuple[Text, str, str]]) -> tuple[Note | Text, ...]:
    """Return `names` for labels, locations and numbered members. The last two may be blank."""
    kinds: dict[tuple[Text, str], set[str]] = {}
    for label, location, unit in members:
        kinds.setdefault((label, unit), set()).update(filter(None, [location]))
    return tuple(
        note("condition.member", label=label, location=f"{places(at)} {unit}".strip())
        if at
        else label
        for (label, unit), at in kinds.items()
    )


def overdue(
    bridge: Bridge,
    members: Sequence[MemberResult],
    not_inspected: Sequence[Member],
    knowledge: Knowledge,
) -> tuple[Note, ...]:
    """Return a warning for each sort of missing inspection that the grade must wait for."""
    if not any(m.inspected for m in members):
        return (note("condition.nothing_inspected"),)
    kinds = knowledge.members
    unseen = [m for m in not_inspected if m.load_bearing and not kinds[m.member].covered]
    plain = [m for m in unseen if not kinds[m.member].buried]
    surveyed = {survey.location.strip().upper() for survey in bridge.statutory.scour}
    buried = [m for m in unseen if kinds[m.member].buried and m.location not in surveyed]
    found = [note("condition.not_inspected", members=names(plain))] if plain else []
    partly = [m for m in members if m.load_bearing and not all(unit.rating for unit in m.units)]
    if partly:
        found.append(note("condition.units_unseen", members=names(partly)))
    if buried and bridge.over_river:
        found.append(note("condition.buried_river", members=names(buried)))
    elif moving := _with_signs(buried, members, knowledge):
        found.append(note("condition.buried_moving", members=names(moving)))
    return tuple(found)


def _with_signs(
    buried: Sequence[Member], members: Sequence[MemberResult], knowledge: Knowledge
) -> list[Member]:
    """Return those with a sign of movement at their support, or on another of their kind."""
    shown = set()
    for kind in {member.member for member in buried}:
        signs, unless = knowledge.members[kind].signs, knowledge.members[kind].unless
        for member in (m for m in members if m.load_bearing):
            found = (f.finding for f in member.findings if f.defect in signs)
            if any(one.is_defect and one.state not in unless for one in found):
                shown.add((kind, None if member.member == kind else member.location))
    return [m for m in buried if not shown.isdisjoint({(m.member, None), m.place})]


def warnings(
    members: Sequence[MemberResult], system: SystemResult | None, knowledge: Knowledge
) -> tuple[Note, ...]:
    """Return what else could make the bridge worse than its grade says."""
    found = []
    danger = knowledge.danger
    bearing = [m for m in members if m.load_bearing]
    safe = [m for m in bearing if not m.rating.grade.reaches(danger)]
    if doubtful := [m for m in safe if m.rating.worst.reaches(danger)]:
        found.append(note("condition.might_alert", members=names(doubtful), grade=danger.name))
    if system is not None and system.rating.grade.reaches(danger) and len(safe) == len(bearing):
        found.append(note("condition.system_low", grade=system.rating.grade.name))
    found += [note("condition.not_monotone", file=f"rules/{f}") for f in knowledge.unsafe_rules]
    return tuple(found)


def structure(bridge: Bridge, layout: Layout, system: SystemResult | None) -> tuple[Note, ...]:
    """Return what was assumed of the way in which the bridge is built."""
    found = []
    if len({segment.type.name for segment in layout.segments}) > 1:
        found.append(note("condition.assume_segments"))
    stated = {name.strip().upper() for name in bridge.pylons}
    if pylons := [at for s in layout.segments for at in s.pylons if at not in stated]:
        found.append(note("condition.assume_pylons", supports=tuple(dict.fromkeys(pylons))))
    kinds = layout.knowledge.members
    taken = {
        (name, layout.knowledge.material(name, segment.type)): None
        for segment in layout.segments
        for name in segment.type.material_assumed
        if name not in segment.type.materials and name in segment.type.members
    }
    if made := [note(f"condition.of_{one}", kind=kinds[name].label) for name, one in taken if one]:
        found.append(note("condition.assume_materials", members=tuple(made)))
    if system and any(node.role == "member" for node in system.nodes):
        gates = (
            (name, count, segment.type.redundancy_of(name, count))
            for segment in layout.segments
            for name, count in segment.units.items()
        )
        found += [
            note("condition.assume_redundancy", kind=kinds[name].label, n=n, k=g.k, gain=g.gain)
            for name, n, g in dict.fromkeys(gates)
            if g
        ]
    return tuple(found)


def material_questions(members: Sequence[MemberResult], layout: Layout) -> tuple[Question, ...]:
    """Ask for a member's material where it is assumed, and a defect belongs to the other one."""
    knowledge = layout.knowledge
    asked: dict[str, Question] = {}
    for member in members:
        if not layout.material_is_assumed(member.place):
            continue
        whole = knowledge.whole(member.member)
        fitting = {"any", layout.material(member.place), *knowledge.kinds_of(member.member)}
        for found in (f for f in member.findings if f.defect and f.finding.is_defect):
            on = knowledge.defects[str(found.defect)].found_on
            if fitting.isdisjoint(on) and not set(get_args(Material)).isdisjoint(on):
                label = knowledge.members[whole].label
                taken = note(f"condition.of_{layout.material(member.place)}", kind=label)
                reason = note("condition.ask_material", kind=label, taken=taken, defect=found.label)
                source = found.finding.source
                asked.setdefault(
                    whole, Question(*member.place, reason, source=source, field="materials")
                )
    return tuple(asked.values())


def _absent(entry: str, knowledge: Knowledge) -> Text | Note | str:
    """Word an entry of `absent`: a kind of member, or one at a location."""
    kinds = {fold(name): kind.label for name, kind in knowledge.members.items()}
    name, _, location = entry.strip().rpartition(" ")
    if fold(entry) not in kinds and fold(name) in kinds:
        return note("condition.member", label=kinds[fold(name)], location=location.upper())
    return kinds.get(fold(entry), entry)


def _assumed(results: Sequence[FindingResult]) -> Counter[str]:
    """Count the findings by basis, by each field left blank, and those with a letter alone."""
    counts = Counter(name for result in results for name in (result.basis, *result.assumed))
    counts["letters"] = sum(len(result.finding.grade or "") == 1 for result in results)
    return counts


def assumptions(
    bridge: Bridge, members: Sequence[MemberResult], knowledge: Knowledge
) -> tuple[Note, ...]:
    """Return the assumptions that this assessment rests on."""
    settings = knowledge.settings
    counts = Counter[str]()
    for own in remembered_map("assumed", (), [member.findings for member in members], _assumed):
        counts.update(own)
    exposure = knowledge.damage_rules.inputs["exposure"].terms[settings.default_exposure].label
    confidence = settings.confidence[settings.default_confidence].label
    table = tuple(f"{letter} = {name}" for letter, name in knowledge.scale.letters.items())
    sometimes: list[tuple[int, str, dict[str, object]]] = [
        (counts["exposure"], "exposure", {"term": exposure}),
        (counts["confidence"], "confidence", {"term": confidence}),
        (counts["sound"], "sound", {"grade": settings.sound}),
        (counts["repaired"], "repaired", {"grade": settings.repaired}),
        (counts["letters"], "letters", {"table": table}),
        (
            len(bridge.absent),
            "absent",
            {"members": tuple(_absent(one, knowledge) for one in bridge.absent)},
        ),
        (sum(m.update is not None for m in members), "update", dict(settings.updating)),
    ]
    worst, best = knowledge.scale.limits
    return (
        note("condition.assume_rules"),
        note("condition.assume_scale", target=knowledge.scale.target_beta),
        note("condition.assume_average", worst=worst, best=best),
        note("condition.assume_defects", exponent=settings.defects_exponent),
        note("condition.assume_system"),
        note("condition.assume_range", cut=settings.range_cut),
        *(note(f"condition.assume_{code}", count=n, **more) for n, code, more in sometimes if n),
    )
