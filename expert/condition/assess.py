"""The condition of a bridge by fuzzy fault tree.

After Lee, Na, Sohn and Park, "The Condition and Safety Assessment using Fuzzy Fault Tree Analysis
for Bridge System". docs/method.md says where and why it departs from the paper.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import partial

from expert.base.arrays import as_floats
from expert.base.errors import InputError, Problem
from expert.base.memo import remembered, remembered_each
from expert.base.messages import message
from expert.base.text import Note, note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.condition import cautions
from expert.condition.bands import Bands
from expert.condition.leaves import Leaf, rate_findings
from expert.condition.nodes import describe, describe_system
from expert.condition.repairs import rank_repairs
from expert.condition.results import Assessment, Member, MemberResult, Node
from expert.condition.trees import BridgeTrees
from expert.condition.units import RatedPlace, rate_place
from expert.inspection.finding import ComputedIndex, Finding
from expert.inspection.judgment import all_faults

__all__ = ["assess_condition"]


def assess_condition(
    bridge: Bridge,
    findings: Sequence[Finding],
    knowledge: Knowledge,
    indices: Sequence[ComputedIndex] = (),
    *,
    ranked: bool = True,
) -> Assessment:
    """Grade each member, each part and the bridge, and give its system index.

    Args:
        bridge: its description.
        findings: what was found, each measured one with the judgments that its sizes give.
        knowledge: the members, types, defects and rules.
        indices: reliability indices from analyses.
        ranked: false to leave out the repairs, for a caller that ranks them itself.

    Returns:
        The grades, the two trees, the alerts and the ranked repairs.

    Raises:
        InputError: with every finding or index that does not fit the bridge or the rules.
    """
    layout, bands = Layout.of(bridge, knowledge), Bands.of(knowledge)
    if problems := all_faults(findings, layout, knowledge):
        raise InputError(*problems)
    computed = _place_indices(indices, layout)
    leaves: dict[Place, list[Leaf]] = defaultdict(list)
    observed = [finding for finding in findings if not finding.unseen]

    def rate(some: Sequence[Finding]) -> list[tuple[Place, Leaf]]:
        rated = rate_findings(some, bridge, knowledge, bands)
        return [(leaf.result.finding.place, leaf) for leaf in rated]

    for place, leaf in remembered_each("leaf", (bridge, knowledge), observed, rate):
        leaves[place].append(leaf)
    hidden = defaultdict(set)
    for finding in (finding for finding in findings if finding.unseen):
        hidden[finding.place].add(finding.unit)

    def rate_at(place: Place) -> RatedPlace:
        own, given, unseen = leaves.get(place, ()), computed.get(place, ()), hidden.get(place, ())
        work = partial(rate_place, place, own, given, unseen, layout, bands)
        return remembered((place, *sorted(unseen)), (bridge, knowledge, *own, *given), work)

    rated = {p: rate_at(p) for p in layout.places if p in leaves or p in computed}
    members = tuple(one.result for one in rated.values())
    seen = [member.place for member in members if member.visual_beta is not None]
    not_inspected = tuple(_member(place, knowledge) for place in layout.not_inspected(seen))

    redundancy = {place: float(one.joint_band[0] - one.band[0]) for place, one in rated.items()}
    trees = BridgeTrees.expand(layout, redundancy, leaves, bands.gates)
    betas = as_floats([one.band for one in rated.values()]).reshape(-1, bands.width).T
    values = trees.condition_values(betas)
    nodes: tuple[Node, ...] = ()
    system = None
    if trees.condition:
        nodes = describe(trees.condition, trees.condition_roles, values, bands)
    if trees.system:
        joint = trees.system_values(as_floats([one.joint_band for one in rated.values()]).T)
        path = describe(trees.system, trees.system_roles, joint, bands)
        path += tuple(one.gate for one in rated.values() if one.gate)
        system = describe_system(path, members, not_inspected)

    overdue = cautions.overdue(bridge, members, not_inspected, knowledge)
    alerts = cautions.alerts(members, knowledge)
    alerted = {Place(a.member, a.location) for a in alerts}
    return Assessment(
        rating=nodes[0].rating if nodes else None,
        possibility=bands.cuts(values[nodes[0].name]) if nodes else (),
        system=system,
        members=members,
        nodes=nodes,
        alerts=alerts,
        warnings=(*overdue, *cautions.warnings(members, system, knowledge)),
        not_inspected=not_inspected,
        provisional=bool(overdue),
        repairs=rank_repairs(members, alerted, trees, knowledge) if ranked else (),
        assumptions=(
            *cautions.assumptions(bridge, members, knowledge),
            *cautions.structure(bridge, layout, system),
            *_held_down(trees, members, nodes, knowledge),
        ),
        trees=trees,
        questions=cautions.material_questions(members, layout),
    )


def _held_down(
    trees: BridgeTrees, members: Sequence[MemberResult], nodes: Sequence[Node], knowledge: Knowledge
) -> list[Note]:
    """Say so if the condition is not the weighted average, but the ceiling that one kind sets."""
    betas, scale = [member.rating.beta for member in members], knowledge.scale
    if not nodes or trees.ceiling.beta(betas) > nodes[0].rating.beta + 1e-9:
        return []
    kind, average = min(trees.ceiling.averages(betas).items(), key=lambda pair: float(pair[1]))
    values = {"grade": scale.of(float(average)).name, "letters": scale.most_letters_better}
    return [note("condition.held_down", kind=knowledge.members[kind].label, **values)]


def _member(place: Place, knowledge: Knowledge) -> Member:
    kind = knowledge.members[place.member]
    return Member(*place, kind.label, kind.load_bearing)


def _place_indices(
    indices: Sequence[ComputedIndex], layout: Layout
) -> dict[Place, list[ComputedIndex]]:
    placed = defaultdict(list)
    problems = []
    for index in indices:
        everywhere = layout.possible.get(index.member) or ("",)
        for location in everywhere if index.location is None else (index.location,):
            place = Place(index.member, location)
            placed[place].append(index)
            if fault := layout.fault(place):
                problems.append(
                    Problem(message("structure.index_no_place", cause=fault.cause), fault.mend)
                )
        if math.isnan(index.beta):
            problems.append(Problem(message("structure.index_nan", member=index.member)))
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return dict(placed)
