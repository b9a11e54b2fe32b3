"""Damage quantities, added up by member and defect."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from expert.base.memo import remembered, remembered_map
from expert.base.text import Text
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.layout import Layout
from expert.inspection.finding import Finding
from expert.inspection.sizes.measurement import Measurement

__all__ = ["Amount", "Quantity", "amount_of", "quantities"]


@dataclass(frozen=True)
class Amount:
    """How much of a defect there is. A row counts in `area_m2` or in `length_m`, never in both."""

    rows: int
    count: float
    length_m: float | None
    area_m2: float | None
    crack_width_mm: float | None
    """The widest."""


@dataclass(frozen=True)
class Quantity:
    """One defect on all members of a kind."""

    member: str
    member_label: Text
    defect: str
    defect_label: Text
    locations: tuple[str, ...]
    amount: Amount


def _is_linear(sizes: Measurement) -> bool:
    return bool(sizes.total_length_m) and (sizes.unit == "m" or not sizes.total_area_m2)


def _total(values: Iterable[float | None]) -> float | None:
    return round(math.fsum(filter(None, values)), 6) or None


def amount_of(findings: Sequence[Finding]) -> Amount:
    """Add up rows of one defect. On each member, the inspector who recorded most counts."""
    groups: dict[object, dict[str, list[Measurement]]] = defaultdict(lambda: defaultdict(list))
    for finding in findings:
        groups[finding.place][finding.inspector].append(finding.measurement or Measurement())
    counts, lengths, areas = [], [], []
    for by_inspector in groups.values():
        seen = by_inspector.values()
        counts.append(max(math.fsum(s.occurrences for s in own) for own in seen))
        lengths.append(
            max(_total(s.total_length_m for s in own if _is_linear(s)) or 0 for own in seen)
        )
        areas.append(
            max(_total(s.total_area_m2 for s in own if not _is_linear(s)) or 0 for own in seen)
        )
    widths = (finding.measurement.crack_width_mm for finding in findings if finding.measurement)
    widest = max(filter(None, widths), default=None)
    return Amount(len(findings), math.fsum(counts), _total(lengths), _total(areas), widest)


def quantities(
    findings: Iterable[Finding], layout: Layout | str, knowledge: Knowledge
) -> tuple[Quantity, ...]:
    """Return the quantities of the measured defects that are not repaired."""

    def subject(finding: Finding) -> tuple[str, str] | None:
        if not (finding.defect and finding.is_defect and finding.measurement is not None):
            return None
        kind = layout if isinstance(layout, str) else layout.type_of(finding.place)
        return finding.member, knowledge.meaning(finding.defect, finding.member, kind)

    groups, rows = defaultdict(list), tuple(findings)
    subjects = remembered_map("quantity", (layout, knowledge), rows, subject)
    for finding, about in zip(rows, subjects, strict=True):
        groups[about].append(finding)
    return tuple(
        Quantity(
            member,
            kind.label,
            defect,
            entry.label,
            tuple(
                sorted(
                    {f.location for f in groups[member, defect]},
                    key=lambda at: (at[0], int(at[1:])),
                )
            ),
            remembered("amount", own := groups[member, defect], partial(amount_of, own)),
        )
        for member, kind in knowledge.members.items()
        for defect, entry in knowledge.defects.items()
        if (member, defect) in groups
    )
