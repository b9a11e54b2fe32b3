"""Rating histories, with what is known of each bridge, and the outcomes that test a forecast."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from expert.base.arrays import BoolArray, FloatArray, IntArray
from expert.markov.fit.observations import Observations

__all__ = ["WORKS_YEARS", "Histories", "Outcomes"]

WORKS_YEARS = 3
"""The years by which a new rating may lag the stated year of a building or rebuilding."""

_MOST_ERRORS = 0.2  # of the falls


@dataclass(frozen=True, eq=False)
class Outcomes(Observations):
    """Later records, one a case. `bridge` counts those with an earlier record, from 0.

    A case is `unrepaired` if its rating never rose in between, and the bridge was not rebuilt.
    """

    bridge: IntArray
    year: IntArray
    unrepaired: BoolArray

    def where(self, keep: BoolArray) -> "Outcomes":
        return Outcomes(**{name: values[keep] for name, values in vars(self).items()})


@dataclass(frozen=True, eq=False)
class Histories:
    """One record for each bridge and year, sorted by both. State 0 is the best.

    What is unknown is an `age` of -1, an empty text, or NaN.
    """

    bridge: IntArray
    year: IntArray
    age: IntArray
    state: IntArray
    index: FloatArray | None = None
    """The 0 to 100 index of which the state is a band."""
    inspector: NDArray[np.str_] | None = None
    measures: Mapping[str, FloatArray] = field(default_factory=dict)
    labels: Mapping[str, NDArray[np.str_]] = field(default_factory=dict)
    components: Mapping[str, FloatArray] = field(default_factory=dict)
    """The states of the bridge's other components."""
    delay: IntArray | None = None
    """The years by which the stated year built follows a record of an earlier structure; else 0."""

    def where(self, keep: BoolArray | slice) -> "Histories":
        def kept(values: Any) -> Any:
            if isinstance(values, Mapping):
                return {name: column[keep] for name, column in values.items()}
            return None if values is None else values[keep]

        return Histories(*(kept(getattr(self, name)) for name in self.__dataclass_fields__))

    def until(self, year: int) -> "Histories":
        """Return what was known in `year`, which a later building was not."""
        delay = None if self.delay is None else self.delay * (self.year + self.delay <= year)
        return replace(self, delay=delay).where(self.year <= year)

    @cached_property
    def same_bridge(self) -> BoolArray:
        """Whether each record after the first is of the same bridge as the one before."""
        return np.asarray(np.diff(self.bridge) == 0)

    @cached_property
    def latest(self) -> IntArray:
        """The place of each bridge's last record."""
        return np.flatnonzero(np.r_[~self.same_bridge, True][: len(self.year)])

    @cached_property
    def follows(self) -> BoolArray:
        """Whether each record after the first carries on the one before: not rebuilt between."""
        origin = np.where(self.age < 0, -1, self.year - self.age)
        rebuilt = (origin[1:] > origin[:-1]) & (origin[1:] >= self.year[:-1])
        return np.asarray(self.same_bridge & ~rebuilt)

    @cached_property
    def rises(self) -> BoolArray:
        """Whether each record after the first is better than the one that it carries on."""
        return np.asarray(self.follows & (np.diff(self.state) < 0))

    @cached_property
    def waiting(self) -> BoolArray:
        """Whether each record is of a bridge that was lately built or rebuilt, by its stated age,
        and whose rating has not changed since. It may still be that of the old structure.
        """
        change = np.r_[0, self.same_bridge * np.diff(self.state)]
        answered = np.zeros(len(change), bool)
        # A rise may come a year before the stated one. A fall counts only after it.
        for changed, since in ((change < 0, -1), (change > 0, 1)):
            last = np.maximum.accumulate(np.where(changed, np.arange(len(change)), 0))
            own = changed[last] & (self.bridge[last] == self.bridge)
            answered |= own & (self.year[last] >= self.year - self.age + since)
        return np.asarray((self.age >= 0) & (self.age <= WORKS_YEARS) & ~answered)

    @property
    def years_to_works(self) -> FloatArray:
        """The years from each record to a stated building whose new rating is still to come.

        They are negative if that lies before the record, and NaN if there is none.
        """
        lately = np.where(self.waiting, -self.age, np.nan)
        return lately if self.delay is None else np.where(self.delay > 0, self.delay, lately)

    @cached_property
    def rated_age(self) -> IntArray:
        """The age of the structure that each record rates.

        An inventory often dates a rebuilding some years before the new rating comes. Those years'
        ratings are of the old structure; else the repair would pass for one of a new bridge.
        """
        places, young = np.arange(len(self.age)), (self.age >= 0) & (self.age <= WORKS_YEARS)
        run = np.cumsum(np.r_[0, ~self.follows])
        great = np.diff(self.state) < -1
        late = np.flatnonzero(self.rises & (self.waiting[:-1] | (young[:-1] & great)))
        last_old = np.full(run[-1] + 1, -1)
        last_old[run[late]] = late
        old = young & (places <= last_old[run])
        before = np.maximum.accumulate(np.where(old, 0, places))
        known = (self.bridge[before] == self.bridge) & ~old[before] & (self.age[before] >= 0)
        return np.where(known, self.age[before] + self.year - self.year[before], -1)

    @property
    def renewed(self) -> BoolArray:
        """Whether each record after the first is the first to rate a new or rebuilt structure."""
        before, after = self.rated_age[:-1], self.rated_age[1:]
        young = (after >= 0) & (after <= WORKS_YEARS + np.diff(self.year))
        return np.asarray(self.same_bridge & young & ((before < 0) | (before > after)))

    @property
    def shows_decline(self) -> bool:
        """Whether any interval is free of repair and rebuilding."""
        return bool((self.follows & ~self.rises).any())

    @property
    def shows_scatter(self) -> bool:
        """Whether bridges have ratings enough to tell scatter from change. Two are too few."""
        return len(self.year) >= 2.5 * len(self.latest)

    def _within(self, years: int) -> int:
        """Return how many bridges have about `years` between them, at the longest span."""
        last = self.year[self.latest]
        first = self.year[np.r_[0, self.latest[:-1] + 1]]
        return max(1, years // (int((last - first).max()) + 1))

    def sample(self, years: int) -> "Histories":
        """Return a seeded choice of bridges that have about `years` between them, or all."""
        bridges = self.bridge[self.latest]
        chosen = np.random.default_rng(0).permutation(bridges)[: self._within(years)]
        return self if len(chosen) == len(bridges) else self.where(np.isin(self.bridge, chosen))

    def pieces(self, years: int, at_most: int) -> Iterator["Histories"]:
        """Yield all bridges in order, `at_most` at a time and with about `years` between them."""
        ends = np.r_[0, self.latest + 1]
        size = min(self._within(years), at_most)
        for first in range(0, len(self.latest), size):
            yield self.where(slice(ends[first], ends[min(first + size, len(ends) - 1)]))

    def shows_errors(self, years: int) -> bool:
        """Whether falls are taken back within `years` more often than repairs would explain.

        If a large share of them is, levelling would take away too much real decline.
        """
        steps, before, places = np.diff(self.state), self.state[:-1], np.arange(len(self.year))
        start = np.maximum.accumulate(
            np.where(np.r_[True, ~self.follows | (steps != 0)], places, 0)
        )
        fell, lifted = np.r_[False, self.follows & (steps > 0)], self.rises & (steps == -1)
        soon = self.follows & fell[start[:-1]] & (self.year[1:] - self.year[start[:-1]] <= years)
        usual = np.bincount(before, lifted) / np.maximum(np.bincount(before, self.follows), 1)
        expected = usual[before[soon]].sum()
        return bool(
            expected + 2 * np.sqrt(expected) < lifted[soon].sum() < _MOST_ERRORS * fell.sum()
        )

    def without_errors(self, years: int) -> "Histories":
        """Return the histories with brief excursions of one state taken as inspectors' errors.

        A fall that is taken back within `years` never happened, nor did a rise that is lost
        again within `years`. Every other rise stays, and counts as a repair.
        """
        if not years or not len(self.year):
            return self
        return self._levelled(years, 1)._levelled(years, -1)

    def _levelled(self, years: int, direction: int) -> "Histories":
        opens = np.r_[True, ~self.follows | (np.diff(self.state) != 0)]
        first = np.flatnonzero(opens)
        state, joined = self.state[first], self.follows[first[1:] - 1]
        into, out = state[1:-1] - state[:-2], state[2:] - state[1:-1]
        rise, fall = (out, into) if direction > 0 else (into, out)
        brief = joined[:-1] & joined[1:] & (np.diff(self.year[first])[1:] <= years)
        state[1:-1] -= direction * (brief & (rise == -1) & (fall > 0))
        return replace(self, state=state[np.cumsum(opens) - 1])

    def share_taken_back(self, years: int) -> float:
        """Return the share of the falls whose next change is a rise of one state within `years`."""
        steps = np.diff(self.state)
        changes = np.flatnonzero(~self.follows | (steps != 0))
        back = (self.rises & (steps == -1) & ~self.renewed)[changes[1:]]
        back &= np.diff(self.year[changes + 1]) <= years
        fell = (self.follows & (steps > 0))[changes]
        return float((fell[:-1] & back).sum() / max(fell.sum(), 1))

    def outcomes(self, known: BoolArray, until: int) -> Outcomes:
        """Return the records up to the year `until` that follow a bridge's `known` ones.

        Each is reached from the last of those.
        """
        start = np.maximum.accumulate(np.where(known, np.arange(len(known)), -1))
        last = np.flatnonzero(
            ~known & (self.year <= until) & (start >= 0) & (self.bridge[start] == self.bridge)
        )
        first, run = start[last], np.cumsum(np.r_[0, ~self.follows | self.rises])
        return Outcomes(
            age=self.age[first],
            years=self.year[last] - self.year[first],
            before=self.state[first],
            after=self.state[last],
            weight=np.ones(len(last)),
            bridge=np.searchsorted(np.unique(self.bridge[known]), self.bridge[last]),
            year=self.year[last],
            unrepaired=run[first] == run[last],
        )
