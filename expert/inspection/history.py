"""Gives each defect its lasting number, and says whether it has grown."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import count

from expert.base.memo import remembered
from expert.base.text import fold
from expert.bridge.layout import Layout
from expert.bridge.places import Place, along
from expert.inspection.finding import NO_DEFECT, Finding, Growth, Source
from expert.inspection.matching import figures_of, numbers_in, pair_defects
from expert.inspection.result import HistorySettings, Inspection
from expert.inspection.sizes.measurement import Measurement

__all__ = ["has_grown", "next_number", "predecessors", "with_history"]

_ROUNDING = 1e-9


def _is_wider(before: Measurement, now: Measurement, settings: HistorySettings) -> bool:
    """A class of width has only grown where the two cannot be the same crack."""
    old, new = before.crack_width_mm, now.crack_width_mm
    if not (old and new) or now.crack_width_is == "under" or before.crack_width_is == "at least":
        return bool(old and new and now.crack_width_is == before.crack_width_is and new > old)
    least = 0.0 if before.crack_width_is == "under" else settings.wider_mm
    return new - old >= least - _ROUNDING


def has_grown(
    before: Measurement | None, now: Measurement | None, settings: HistorySettings
) -> bool:
    """Return whether a size that was measured both times rose by more than measuring explains."""
    if before is None or now is None:
        return False
    factor = 1 + settings.larger_share - _ROUNDING
    pairs = zip(figures_of(before)[1:], figures_of(now)[1:], strict=True)
    return _is_wider(before, now, settings) or any(a and b and b >= a * factor for a, b in pairs)


def next_number(findings: Iterable[Finding]) -> int:
    """Return the first whole number above those that `findings` have as defects' numbers."""
    digits = (re.fullmatch(r"[0-9]{1,9}", n) for f in findings for n in numbers_in(f.number))
    return 1 + max((int(found[0]) for found in digits if found), default=0)


def predecessors(
    last: Inspection, later: Sequence[Finding], layout: Layout, settings: HistorySettings
) -> dict[int, list[int]]:
    """Return each later defect's records in the earlier survey, by index, the largest first."""
    # The numbers that were given to its defects may have come back on the form.
    earlier = [
        given if given.number else given.model_copy(update={"source": Source(serial=shown.number)})
        for given, shown in zip(last.given, last.recorded, strict=True)
    ]
    found = defaultdict(list)
    for old, new in pair_defects(earlier, later, layout, settings.near_m):
        found[new].append(old)
    for olds in found.values():
        olds.sort(key=lambda at: [-(size or 0) for size in figures_of(earlier[at].measurement)])
    return dict(found)


def _growths(
    findings: Sequence[Finding],
    earlier: Inspection,
    before: dict[int, list[int]],
    layout: Layout,
    settings: HistorySettings,
) -> dict[int, Growth]:
    def key(finding: Finding) -> Place:
        return Place(layout.knowledge.whole(finding.member), finding.location)

    seen = {key(finding) for finding in earlier.recorded if finding.defect}
    widest: dict[Place, Measurement] = {}
    cracks = (f for f in earlier.recorded if f.is_defect and f.measurement)
    for crack in sorted(cracks, key=lambda f: figures_of(f.measurement)[0] or 0):
        widest[key(crack)] = crack.measurement or Measurement()
    growths = {}
    for at, finding in enumerate(findings):
        old = earlier.recorded[before[at][0]] if at in before else None
        stated, sizes = finding.growth or Growth(), finding.measurement
        if not finding.is_defect or (old is None and key(finding) not in seen):
            continue
        if old is None or old.repaired:
            # Or one more narrow crack in the sheet could take the growth from a wide one.
            wider = (
                sizes
                and key(finding) in widest
                and _is_wider(widest[key(finding)], sizes, settings)
            )
            grown = stated.grown or bool(wider)
            growths[at] = Growth(
                grown=grown, new=not stated.before, before=stated.before, since=earlier.date
            )
        else:
            grown = stated.grown or has_grown(old.measurement, sizes, settings)
            growths[at] = Growth(
                grown=grown, before=old.measurement or stated.before, since=earlier.date
            )
    return growths


def _numbers(
    findings: Sequence[Finding],
    earlier: Inspection | None,
    before: dict[int, list[int]],
    layout: Layout,
) -> dict[int, str]:
    """Number each defect that has none: as last time, by its row, or with the next free number."""
    open_ = [
        at for at, f in enumerate(findings) if f.defect not in (None, NO_DEFECT) and not f.number
    ]
    if not open_:
        return {}
    old = earlier.recorded if earlier else ()
    taken = {(f.place, fold(f.number)) for f in findings if f.number}
    numbers = {at: old[before[at][0]].number for at in open_ if at in before}
    numbers = {
        at: n for at, n in numbers.items() if n and (findings[at].place, fold(n)) not in taken
    }
    if not (old or taken):
        numbers = {at: serial for at in open_ if (serial := findings[at].source.serial)}
    given = (findings[at].model_copy(update={"number": n}) for at, n in numbers.items())
    free, kinds = count(next_number((*old, *findings, *given))), list(layout.possible)

    def order(at: int) -> tuple[object, ...]:
        """The order of the rows changes nothing."""
        f = findings[at]
        where = (kinds.index(f.member), along(f.location), f.unit)
        sizes = [size or 0 for size in figures_of(f.measurement)]
        return *where, f.defect, sizes, str((f.position, f.severity, f.extent, f.repaired))

    rest = sorted((at for at in open_ if at not in numbers), key=order)
    return numbers | {at: str(next(free)) for at in rest}


def with_history(
    findings: Sequence[Finding],
    earlier: Inspection | None,
    layout: Layout,
    settings: HistorySettings,
) -> tuple[Finding, ...]:
    """Return `findings` in their order, each defect with a number and with what became of it.

    Args:
        findings: this inspection's, which must fit the bridge.
        earlier: the inspection before, if it is known. A defect keeps the number that it had there.
        layout: the bridge's members.
        settings: the limits for matching and for growth.
    """
    before = predecessors(earlier, findings, layout, settings) if earlier else {}
    updates: dict[int, dict[str, object]] = defaultdict(dict)
    for at, number in _numbers(findings, earlier, before, layout).items():
        updates[at]["number"] = number
    for at, growth in (
        _growths(findings, earlier, before, layout, settings) if earlier else {}
    ).items():
        updates[at]["growth"] = growth

    def updated(finding: Finding, update: dict[str, object]) -> Finding:
        work = partial(finding.model_copy, update=update)
        return remembered(("history", *update.items()), [finding], work)

    return tuple(updated(f, updates[at]) if at in updates else f for at, f in enumerate(findings))
