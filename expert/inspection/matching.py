"""Says which defect of one inspection is which of the next.

Two records are of one defect if they have its number. Where either has none, they are paired on
their member by kind of defect, so that positions and sizes differ as little as they can.
Defects that have joined are one record with all their numbers, such as 3+7.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import product

import numpy as np

from expert.base.arrays import FloatArray
from expert.base.text import fold
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.inspection.finding import NO_DEFECT, Finding
from expert.inspection.sizes.measurement import Measurement

__all__ = ["figures_of", "numbers_in", "pair_defects"]

_APART = 1e6  # the cost of a pair that cannot be one defect
_SHRINKING = 3.0  # defects seldom shrink, so a smaller successor costs this much more than a larger
_MOST_AT_ONCE = 400
_ENOUGH_NUMBERS = 5
_AGREEING = {1: 0.6, 2: 0.5}  # the least share of numbers that agree, by the sheets that have them

_Pair = tuple[int, int]


def figures_of(sizes: Measurement | None) -> tuple[float | None, ...]:
    """Return a defect's crack width, length, area, depth, share and count, where known."""
    if sizes is None:
        return (None,) * 6
    counted = sizes.count or (sizes.unit == "each" and sizes.quantity)
    return (
        sizes.crack_width_mm or None,
        None if sizes.total_area_m2 and not sizes.crack_width_mm else sizes.total_length_m,
        sizes.total_area_m2,
        sizes.depth_mm or None,
        sizes.share_percent or None,
        sizes.occurrences if counted else None,
    )


def numbers_in(number: str) -> frozenset[str]:
    """Return the defects' numbers that a record gives: several where they have joined.

    >>> sorted(numbers_in("03 + 7"))
    ['3', '7']
    """
    parts = (fold(part) for part in re.split(r"[+,&·]", number))
    return frozenset(part.lstrip("0") or part for part in parts if part)


class _Survey:
    def __init__(self, findings: Sequence[Finding], layout: Layout) -> None:
        self.findings, whole = findings, layout.knowledge.whole
        self.defects = {
            at: layout.meaning(f.defect, f.place)
            for at, f in enumerate(findings)
            if f.defect and f.defect != NO_DEFECT
        }
        self.places = {
            at: Place(whole(findings[at].member), findings[at].location) for at in self.defects
        }
        self.numbered = any(findings[at].number for at in self.defects)
        self.groups: dict[Place, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
        for at, place in self.places.items():
            self.groups[place][findings[at].inspector].append(at)

    def numbers(self, at: int) -> frozenset[str]:
        """The next sheet's numbers may be the running ones of a sheet that has no others."""
        finding = self.findings[at]
        return numbers_in(finding.number if self.numbered else finding.source.serial)

    def keys(self) -> set[tuple[Place, str, str]]:
        return {
            (self.places[at], number, name)
            for at, name in self.defects.items()
            for number in self.numbers(at)
        }


def _numbers_last(old: _Survey, new: _Survey) -> bool:
    """Return whether the two use the same numbers, or have each numbered their rows afresh."""
    before, after = old.keys(), new.keys()
    fewer, written = min(len(before), len(after)), old.numbered + new.numbered
    if written == 2 and fewer < _ENOUGH_NUMBERS:
        return True
    return written > 0 and len(before & after) >= _AGREEING[written] * max(fewer, 1)


class _Matcher:
    def __init__(self, old: _Survey, new: _Survey, near_m: float) -> None:
        self.old, self.new, self.near_m = old, new, near_m
        self.by_number = _numbers_last(old, new)

    def _by_key(
        self, before: list[int], after: list[int], key: Callable[[_Survey, int], object]
    ) -> Iterator[_Pair]:
        """Pair what has one key, and take it out of both lists."""
        waiting = defaultdict(list)
        for at in reversed(before):
            for number in self.old.numbers(at):
                waiting[number, key(self.old, at)].append(at)
        pairs = {
            found.pop(): at
            for at in after
            for number in sorted(self.new.numbers(at))
            if (found := waiting.get((number, key(self.new, at))))
        }.items()
        for rows, used in zip((before, after), map(set, zip(*pairs, strict=True)), strict=False):
            rows[:] = [at for at in rows if at not in used]
        yield from pairs

    def _differ(
        self, old: Sequence[Finding], new: Sequence[Finding], of: Callable[[Finding], object]
    ) -> FloatArray:
        """Return 1 where two records differ in something, 0.5 where only one gives it, else 0."""
        codes: dict[object, int] = {None: 0, "": 0}
        a, b = (
            np.array([codes.setdefault(of(f), len(codes)) for f in side]) for side in (old, new)
        )
        both = np.logical_and.outer(a > 0, b > 0)
        differ: FloatArray = np.not_equal.outer(a, b) * np.where(both, 1.0, 0.5)
        return differ

    def _costs(self, before: Sequence[int], after: Sequence[int]) -> FloatArray:
        old, new = [self.old.findings[at] for at in before], [self.new.findings[at] for at in after]

        def table(of: Callable[[Finding], Sequence[float | None]]) -> tuple[FloatArray, FloatArray]:
            a, b = (np.array([of(f) for f in side], dtype=float) for side in (old, new))
            return a[:, None, :], b[None, :, :]

        a, b = table(lambda f: figures_of(f.measurement))
        rise = np.log(b / a)
        costs: FloatArray = np.nansum((rise * np.where(rise < 0, _SHRINKING, 1)) ** 2, axis=2)
        costs += 0.5 * (np.isnan(a) != np.isnan(b)).sum(axis=2)
        a, b = table(
            lambda f: (f.position.along_m, f.position.across_m) if f.position else (None, None)
        )
        unplaced, away = np.isnan(a - b).all(axis=2), np.sqrt(np.nansum((a - b) ** 2, axis=2))
        a, b = table(lambda f: [(f.measurement and f.measurement.long_side_m) or 0])
        reach = self.near_m + np.maximum(a, b)[..., 0] / 2
        # Position outweighs size: what has grown much is still where it was.
        costs = np.where(unplaced, 1 + costs, 4 * away / reach + 0.1 * np.minimum(costs, 10))
        apart = away > reach
        whole = self.old.places[before[0]].member
        for of in (
            lambda f: f.unit,
            lambda f: f.face,
            lambda f: (f.member != whole and f.member) or None,
        ):
            differ = self._differ(old, new, of)
            costs, apart = costs + differ, apart | (differ == 1)
        costs += 0.2 * self._differ(
            old, new, lambda f: f"{f.severity} {f.extent} {f.state} {f.repaired}"
        )
        if self.by_number and self.old.numbered and self.new.numbered:
            apart |= self._differ(old, new, lambda f: numbers_in(f.number) or None) == 1
        apart |= np.logical_and.outer([f.repaired for f in old], [not f.repaired for f in new])
        apart |= np.array([bool(f.growth and f.growth.new) for f in new])[None, :]
        return np.where(apart, _APART, costs)

    def _by_likeness(self, before: list[int], after: list[int]) -> Iterator[_Pair]:
        """Thousands of rows on one member are paired in batches of like position and size."""
        from scipy.optimize import linear_sum_assignment

        def order(finding: Finding) -> tuple[object, ...]:
            along = finding.position.along_m if finding.position else None
            return (
                finding.unit,
                along or 0,
                *(size or 0 for size in figures_of(finding.measurement)),
            )

        before = sorted(before, key=lambda at: order(self.old.findings[at]))
        after = sorted(after, key=lambda at: order(self.new.findings[at]))
        batches = -(-max(len(before), len(after)) // _MOST_AT_ONCE)
        for old, new in zip(
            *(np.array_split(rows, batches) for rows in (before, after)), strict=True
        ):
            if len(old) and len(new):
                costs = self._costs(old.tolist(), new.tolist())
                for i, j in zip(*linear_sum_assignment(costs), strict=True):
                    if costs[i, j] < _APART:
                        yield int(old[i]), int(new[j])

    def on_one_member(self, before: list[int], after: list[int]) -> Iterator[_Pair]:
        if self.by_number:
            yield from self._by_key(
                before,
                after,
                lambda s, at: (s.findings[at].member, s.findings[at].unit, s.defects[at]),
            )
            yield from self._by_key(before, after, lambda s, at: s.defects[at])
            if self.old.numbered and self.new.numbered:  # a crack may have become a spall
                yield from self._by_key(before, after, lambda s, at: s.findings[at].unit)
        for name in dict.fromkeys(self.new.defects[at] for at in after):
            if old := [at for at in before if self.old.defects[at] == name]:
                new = [at for at in after if self.new.defects[at] == name]
                yield from self._by_likeness(old, new)


def pair_defects(
    earlier: Sequence[Finding], later: Sequence[Finding], layout: Layout, near_m: float
) -> list[tuple[int, int]]:
    """Return the pairs of indices, into `earlier` and `later`, of the records of one defect.

    A record is in one pair at most for each inspector of the other survey, unless it joins several.

    Args:
        earlier: the findings of the first inspection, as they were given.
        later: those of the second.
        layout: the bridge's members.
        near_m: how far apart two records of one defect may be, beyond half its length.
    """
    old, new = _Survey(earlier, layout), _Survey(later, layout)
    matcher = _Matcher(old, new, near_m)
    return [
        pair
        for place, inspectors in new.groups.items()
        for before, after in product(old.groups.get(place, {}).values(), inspectors.values())
        for pair in matcher.on_one_member(list(before), list(after))
    ]
