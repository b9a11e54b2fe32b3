"""The figures of the condition assessment: the scale of grades and the two fault trees."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from expert.base.formatting import capitalised, clipped, number
from expert.bridge.bridgetype import TreeSpec
from expert.bridge.layout import Layout
from expert.condition.results import MemberResult, Node, Rating
from expert.diagnosis.result import Diagnosis
from expert.faulttree.graph import FaultTree, Gate
from expert.files.wording import Wording
from expert.reporting import palette
from expert.reporting.figures.shapes import FULL_WIDTH, canvas, path, rect, text
from expert.reporting.figures.tree import Box, draw_parts
from expert.reporting.fonts import STACK

__all__ = ["condition_tree", "grade_scale", "system_tree", "worst_member"]

_LABELS, _ROW = 132.0, 13.0
# An input of which nothing is known has no share in an average, but a gate needs weights above 0.
_NO_SHARE = 1e-9
# With more leaves than this a tree is drawn sideways, where one line a box keeps it low.
_TWO_LINES_UP_TO = 7


def worst_member(members: Sequence[MemberResult]) -> MemberResult:
    """Return the member with the worst grade. Within a grade, one that bears load is worse."""
    return min(members, key=lambda m: (m.rating.grade.beta, not m.load_bearing, m.rating.beta))


def grade_scale(diagnosis: Diagnosis, say: Wording) -> str:
    """Return the bridge, its parts, its system and its worst member on the scale of grades."""
    condition, scale = diagnosis.condition, diagnosis.knowledge.scale
    marks = []
    for node in (*condition.nodes[:1], *condition.parts):
        label = capitalised(_short(node, diagnosis, say))
        is_of_a_type = say(node.label).endswith(")") and not label.endswith(")")
        marks.append((f"– {label}" if is_of_a_type else label, node.rating))
    if condition.system:
        marks.append((say("grades.system"), condition.system.rating))
    worst = worst_member(condition.members)
    marks.append((say("grades.worst", label=worst.label, location=worst.location), worst.rating))

    cell = (FULL_WIDTH - _LABELS - 1) / len(scale.grades)
    edges = [_LABELS + n * cell for n in range(len(scale.grades) + 1)]
    bounds = scale.bounds.tolist()
    lowest, highest = scale.limits
    betas = [2 * highest - bounds[0], *bounds, 2 * lowest - bounds[-1]]
    top, bottom = 23.0, 23.0 + _ROW * len(marks) + 3

    def position(beta: float) -> float:
        return float(np.interp(-beta, np.negative(betas), edges).clip(edges[0] + 3, edges[-1] - 3))

    drawn = [
        path(*([(x, top), (x, bottom)] for x in edges), stroke=palette.RULE, stroke_width=0.4),
        text(_LABELS - 4, 4, "β", 6.5, "end", fill=palette.GREY),
    ]
    for x, bound in zip(edges[1:], bounds, strict=False):
        drawn.append(text(x, 4, number(bound, 1), 6.5, fill=palette.GREY))
    for x, grade in zip(edges, scale.grades, strict=False):
        outline = {"stroke": palette.GREY, "stroke_width": 0.4}
        drawn.append(rect(x, 10.0, cell, top - 10, fill=palette.fill(grade), **outline))
        drawn.append(
            text(x + cell / 2, 16.5, grade.name, fill=palette.ink(grade), font_weight="bold")
        )
    for n, (label, rating) in enumerate(marks):
        y, x = top + 2 + _ROW * (n + 0.5), position(rating.beta)
        span = [(position(rating.beta_high), y), (position(rating.beta_low), y)]
        drawn += [
            text(0, y, capitalised(clipped(label, 36)), 7.3, "start"),
            path(span, stroke="#9aa3ae", stroke_width=2.4),
            path([(x - 3.6, y), (x, y - 3.6), (x + 3.6, y), (x, y + 3.6)], fill=palette.INK),
        ]
    return canvas(drawn, FULL_WIDTH, bottom + 1, say("grades.scale_figure"))


def condition_tree(diagnosis: Diagnosis, say: Wording) -> list[str]:
    """Return the tree of weighted gates, down to the kinds of member."""
    return _draw(diagnosis, "condition", diagnosis.condition.nodes, (), say)


def system_tree(diagnosis: Diagnosis, say: Wording) -> list[str]:
    """Return the tree of the load path, with its governing path drawn heavy."""
    system = diagnosis.condition.system
    return _draw(diagnosis, "system", system.nodes, system.path, say) if system else []


def _draw(
    diagnosis: Diagnosis, which: str, nodes: Sequence[Node], heavy: Sequence[str], say: Wording
) -> list[str]:
    """Single members are left to the tables, so that the tree of any bridge fits a page."""
    knowledge, condition = diagnosis.knowledge, diagnosis.condition
    unseen = {knowledge.whole(member.member) for member in condition.not_inspected}
    members = {str(member.place): member for member in condition.members}
    types = {s.type.name: s.type for s in Layout.of(diagnosis.bridge, knowledge).segments}
    usual = knowledge.bridge_type(diagnosis.bridge.type)
    gates, boxes = {}, {}
    for node in (node for node in nodes if node.role != "member"):
        label = capitalised(_short(node, diagnosis, say))
        if node.gate == "worst" and node.role == "kind":
            worst = min((members[name] for name in node.inputs), key=lambda m: m.rating.beta)
            label = f"{label} {worst.location}"
        boxes[node.name] = _box(label, node.rating, diagnosis, strong=node.name in heavy)
        if node.role != "part":
            continue
        boxes[node.name] = replace(boxes[node.name], heading=capitalised(say(node.label)))
        # Beside a count of failures, an unknown input would misstate the count that was used.
        shown = [] if node.gate == "k_of_n" else node.omitted
        spec: TreeSpec = getattr(types.get(_type_in(node.name), usual), which)
        unknown = [name for name in shown if _kinds_under(_plain(name), spec) & unseen]
        weights = (*node.shares, *[_NO_SHARE] * len(unknown)) if node.shares else ()
        gates[node.name] = Gate(node.gate, (*node.inputs, *unknown), node.k, weights)
        for name in unknown:
            own = _plain(name)
            known = spec.gates[own].label if own in spec.gates else knowledge.members[own].label
            words = capitalised(say(known) if known else own)
            boxes[name] = Box(words, say("grades.not_inspected"), dashed=True)
    _simplify_shared(nodes[0].name, gates, boxes)
    if len(boxes) - len(gates) > _TWO_LINES_UP_TO:
        boxes = {name: replace(box, inline=True) for name, box in boxes.items()}
    tree = FaultTree(nodes[0].name, gates, (name for name in boxes if name not in gates))
    return draw_parts(tree, boxes, font=STACK)


def _simplify_shared(top: str, gates: dict[str, Gate], boxes: dict[str, Box]) -> None:
    """Redraw the gates that share an input, as the two kinds of support share the foundations.

    The governing path runs through each of them. A gate that has no other input, such as the inner
    support of a single span, adds nothing to an OR gate and is left out.
    """
    uses = Counter(name for gate in gates.values() for name in gate.inputs)
    for name, gate in list(gates.items()):
        shared = [one for one in gate.inputs if uses[one] > 1]
        above = [n for n, one in gates.items() if name in one.inputs]
        if (
            name != top
            and shared == list(gate.inputs)
            and all(gates[n].kind == "or" for n in above)
        ):
            uses.subtract(shared)
            del gates[name], boxes[name]
            for n in above:
                gates[n] = replace(gates[n], inputs=tuple(i for i in gates[n].inputs if i != name))
        elif any(boxes[one].strong for one in shared):
            boxes[name] = replace(boxes[name], strong=True)


def _plain(name: str) -> str:
    """Return `deck` for `deck (psc_girder)`, a node's name on a bridge of several types."""
    return name.partition(" (")[0]


def _type_in(name: str) -> str:
    return name.partition(" (")[2].removesuffix(")")


def _short(node: Node, diagnosis: Diagnosis, say: Wording) -> str:
    """Return a node's label without its type of structure, which the node above it names."""
    label = say(node.label)
    for segment in Layout.of(diagnosis.bridge, diagnosis.knowledge).segments:
        label = label.removesuffix(f"({say(segment.type.label)})").rstrip()
    return label.removesuffix(" bridge")


def _box(label: str, rating: Rating, diagnosis: Diagnosis, *, strong: bool) -> Box:
    beta = number(rating.beta, 2, diagnosis.knowledge.scale.bounds)
    return Box(label, f"{rating.grade} · β {beta}", palette.fill(rating.grade), strong)


def _kinds_under(name: str, spec: TreeSpec) -> set[str]:
    if name not in spec.gates:
        return {name}
    return {kind for below in spec.gates[name].inputs for kind in _kinds_under(below, spec)}
