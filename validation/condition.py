"""The fuzzy fault tree against its paper."""

from pathlib import Path

from expert.api.bridge import assess
from expert.bridge.knowledge.reader import read_knowledge
from expert.condition.bands import Bands
from expert.files.datafolders import DataFolders
from validation.rows import Row, Section

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
PAPER = (
    "Lee, Na, Sohn and Park, *The Condition and Safety Assessment using Fuzzy Fault Tree Analysis "
    "for Bridge System*"
)

TABLE_2 = {
    5.0: 0.078, 4.5: 0.126, 4.0: 0.206, 3.5: 0.330, 3.0: 0.500, 2.5: 0.687,
    2.0: 0.842, 1.5: 0.936, 1.0: 0.979, 0.5: 0.994, 0.0: 0.999,
}  # fmt: skip
# Superstructure, substructure, bridge, and the ministry's letter.
TABLE_6 = {
    "hwajuk": ("C1", "B1", "B2", "B"),
    "cheonghak": ("C1", "C2", "C1", "C"),
    "nakpo": ("D2", "C2", "D2", "D"),
    "samil": ("C1", "B1", "C1", "C"),
}


def sections() -> list[Section]:
    return [_scale(), _bridges()]


def _scale() -> Section:
    scale = Bands.of(read_knowledge(DataFolders())).gates.scale
    ours = dict(zip(TABLE_2, scale.state_index(list(TABLE_2)).tolist(), strict=True))
    rows = tuple(
        Row(f"X0 at β: {beta}", f"{x:.3f}", f"{ours[beta]:.4f}", round(ours[beta], 3) == x)
        for beta, x in TABLE_2.items()
    )
    text = "These are the bounds of the twelve grades in Table 2. They agree to the printed digit."
    return Section("Scale of failure possibility", PAPER, text, rows)


def _bridges() -> Section:
    rows = []
    for name, (*published, letter) in TABLE_6.items():
        diagnosis = assess(EXAMPLES / name)
        order = [grade.name for grade in diagnosis.knowledge.scale.grades]
        condition = diagnosis.condition
        nodes = (*condition.parts, condition.nodes[0])
        for node, theirs in zip(nodes, published, strict=True):
            ours = node.rating.grade.name
            off = abs(order.index(ours) - order.index(theirs))
            rows.append(Row(f"{name.title()}: {node.label.en}", theirs, ours, off <= 1))
        alerted = ", ".join(dict.fromkeys(alert.member for alert in condition.alerts))
        ours = str(diagnosis.final.condition)
        remark = f"statutory grade {diagnosis.final.statutory}; alerts: {alerted or 'none'}"
        rows.append(Row(f"{name.title()}: letter", letter, ours, ours == letter, remark))
    text = """
The member grades of Table 6 are the input; see `examples/hwajuk` and the others. A total agrees if
it is within one of the twelve grades. The letter is that of the fuzzy condition grade.

The paper describes OR gates, but its totals cannot come from them. An OR gate is never better than
its worst input, and all eight subtotals are. So the product averages β. The paper gives no weights,
so the product uses the guideline's. These weigh the deck and the foundation more, which changes two
of Cheonghak's subtotals.

The paper rates Cheonghak C1, although its deck's underside is E1. The product's average hides that
too. This is why it raises alerts.
"""
    return Section("Condition of four bridges", PAPER, text, tuple(rows))
