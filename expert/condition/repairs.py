"""Which members to repair, in what order, and how."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from expert.base.memo import remembered
from expert.base.text import Text
from expert.bridge.grades import Grade
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.places import Place
from expert.condition.results import FindingResult, MemberResult, Repair
from expert.condition.trees import BridgeTrees
from expert.inspection.sizes.sized import crack_width

__all__ = ["WATCH", "method_for", "rank_repairs", "works_on"]

WATCH = "monitor"
"""The method that mends nothing."""


def rank_repairs(
    members: Sequence[MemberResult],
    alerted: Collection[Place],
    trees: BridgeTrees,
    knowledge: Knowledge,
    *,
    understrength: Collection[Place] = (),
) -> tuple[Repair, ...]:
    """Rank the repairs by the rise in the condition and system indices that each alone gives.

    Members with an alert come first whatever their gain: where two spans are equally dangerous,
    repairing either alone does nothing for the system index.
    """
    needs = {
        m.place: _need_of(m, knowledge, alerted=m.place in alerted, weak=m.place in understrength)
        for m in members
        if m.place in alerted or m.rating.grade.urgency != "none"
    }
    after = {place: need.after for place, need in needs.items() if need}
    needy = [(m, need) for m in members if (need := needs.get(m.place))]
    betas = [m.rating.beta for m in members]
    condition, system = trees.gains(betas, after)
    gains = zip(
        needy, condition.clip(0).round(9).tolist(), system.clip(0).round(9).tolist(), strict=True
    )
    ranked = sorted(
        ((m, need, one, other) for (m, need), one, other in gains),
        key=lambda g: (g[0].place not in alerted, -g[2] - g[3], g[0].rating.beta),
    )
    return tuple(
        Repair(
            rank,
            m.member,
            m.location,
            m.label,
            m.rating.grade,
            grade_after=knowledge.scale.of(need.after),
            urgency=_urgency(m.rating.grade, knowledge, alerted=m.place in alerted),
            alert=m.place in alerted,
            methods=need.methods,
            defects=need.defects,
            condition_gain=condition_gain,
            system_gain=system_gain,
        )
        for rank, (m, need, condition_gain, system_gain) in enumerate(ranked, start=1)
    )


def _urgency(grade: Grade, knowledge: Knowledge, *, alerted: bool) -> Text:
    """An alert cannot wait, whatever the member's grade."""
    named = knowledge.scale.urgencies
    own = named[grade.urgency]
    return named.get("immediate", own) if alerted and not grade.is_pressing else own


class _Need(NamedTuple):
    methods: dict[str, Text]
    after: float
    defects: tuple[Text, ...]


def _need_of(
    member: MemberResult, knowledge: Knowledge, *, alerted: bool, weak: bool
) -> _Need | None:
    """Return what a member's repair would be and do, whatever the rest of the bridge is like."""

    def work() -> _Need | None:
        if not (methods := _methods(member, knowledge, alerted=alerted, weak=weak)):
            return None
        labels = (f.label for f in member.findings if f.label and f.finding.is_defect)
        after = _after_repair(member, methods, knowledge)
        return _Need(methods, after, tuple(dict.fromkeys(labels)))

    rating = member.rating
    name = ("need", member.member, member.basis, rating.beta, rating.grade.name, alerted, weak)
    return remembered(name, (knowledge, member.findings, member.update), work)


def _is_understrength(member: MemberResult, knowledge: Knowledge) -> bool:
    return member.update is not None and member.update.prior < knowledge.scale.target_beta


def _after_repair(member: MemberResult, methods: Collection[str], knowledge: Knowledge) -> float:
    """A defect that is only watched stays. Mending defects does not raise a computed index."""
    if set(methods) == {WATCH}:
        return member.rating.beta
    betas = [knowledge.scale.named(knowledge.settings.repaired).beta]
    if knowledge.repairs.graded not in methods:
        betas += [f.rating.beta for method, f in works_on(member, knowledge) if method == WATCH]
    if member.update is not None and knowledge.repairs.understrength not in methods:
        betas.append(member.update.prior)
    return max(min(betas), member.rating.beta)


def method_for(
    result: FindingResult, knowledge: Knowledge, grade: Grade | None = None
) -> str | None:
    """Return a defect's light or heavy repair at `grade`, or at its own. None for no defect."""
    if result.defect is None or not result.finding.is_defect:
        return None
    remedy = knowledge.defects[result.defect].repair
    heavy_from = knowledge.scale.named(knowledge.settings.heavy_repair_from)
    width = crack_width(result.finding.measurement) or 0
    is_wide = remedy.heavy_from_mm is not None and width >= remedy.heavy_from_mm
    is_heavy = is_wide or (grade or result.rating.grade).reaches(heavy_from)
    return remedy.heavy if is_heavy else remedy.light


def works_on(member: MemberResult, knowledge: Knowledge) -> Iterator[tuple[str, FindingResult]]:
    """Yield each defect's method. The worst defect's is for the grade that the member stands at."""
    for number, result in enumerate(member.findings):
        governs = number == 0 and member.basis == "judged"
        if method := method_for(result, knowledge, member.rating.grade if governs else None):
            yield method, result


def _methods(
    member: MemberResult, knowledge: Knowledge, *, alerted: bool, weak: bool
) -> dict[str, Text]:
    repairs, grade = knowledge.repairs, member.rating.grade
    names = [repairs.understrength] if weak or _is_understrength(member, knowledge) else []
    if not names and member.load_bearing and grade.urgency == "emergency":
        names.append(repairs.graded)
    names += [method for method, _ in works_on(member, knowledge)]
    graded = any(
        f.basis == "graded"
        and f.rating.grade.urgency != "none"
        and not (f.finding.element and f.defect)
        for f in member.findings
    )
    unexplained = not names and member.update is None
    if graded or unexplained or (alerted and set(names) <= {WATCH}):
        names.append(repairs.graded)
    methods = {name: repairs.methods[name] for name in names}
    if repairs.graded_first and repairs.graded in methods and set(names) - {repairs.graded, WATCH}:
        del methods[repairs.graded]
        return {repairs.graded: repairs.graded_first, **methods}
    return methods
