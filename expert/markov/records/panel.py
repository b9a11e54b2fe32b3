"""Rating histories laid out by year and bridge, with what each year knows of the past."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from expert.base.arrays import BoolArray, FloatArray, IntArray, as_floats
from expert.markov.fit.histories import WORKS_YEARS, Histories
from expert.markov.ratings import RatingScale
from expert.markov.records.chain import Factor, Levels, Part, RecordChain, age_weights, unit_rows

__all__ = ["MEMORY", "Panel", "centred", "clock_factors", "levels_for"]

MEMORY = 0.9
"""What is left of a loss in a bridge's own record after a year."""

_LONGEST_GAP = 50  # years; so that one mistyped year cannot fill the memory
_QUANTILES = 24
_ROUND_EDGES = (20, 30, 40, 45, 50, 55, 65, 85, 95)
_SMALL_RISE = 0.6  # widths of a state
_MOST_KINDS = 8  # of one trait, such as materials
_CREDIT = 0.3  # states of loss, as usual, that each own record starts with
_STEADY, _LATELY = 15, 4  # years over which an effect grows, and over which one fades


def levels_for(records: Histories, scale: RatingScale, *, index: bool) -> Levels:
    """Return the scale's states, or with `index` bands that are narrow where records are many."""
    edges, states, places = np.zeros(0), np.arange(scale.size), as_floats(np.arange(scale.size))
    if index and records.index is not None:
        common = np.nanquantile(records.index, np.arange(1, _QUANTILES) / _QUANTILES)
        edges = np.unique([*scale.cuts, *_ROUND_EDGES, *(2 * common).round() / 2])[::-1]
        edges = edges[(edges > 0) & (edges < 100)]
        middles = (np.r_[100, edges] + np.r_[edges, 0]) / 2
        states, places = scale.states_of_index(middles), (100 - middles) / scale.width
    blank = dict.fromkeys(("shares", "losses", "renewals", "noise", "works"), np.zeros(len(states)))
    levels = Levels(
        edges=edges, states=states.tolist(), poor=scale.poor_index, places=places, **blank
    )
    level, goes_on = levels.of(records.state, records.index), records.same_bridge
    lost = np.bincount(level[:-1], np.diff(places[level]).clip(0, 1) * goes_on, len(states))
    years = np.bincount(level[:-1], np.diff(records.year) * goes_on, len(states))
    rose = goes_on & (np.diff(records.state) < 0)
    rises, renewals = (
        np.bincount(level[1:], r, len(states)) for r in (rose, rose & records.renewed)
    )
    counted = {
        "shares": unit_rows(as_floats(np.bincount(level, minlength=len(states))) + 0.1),
        "losses": (lost + 0.5) / (years + 10),
        "renewals": renewals / (rises + 1),
        "noise": _noise(records, scale)[states],
        "works": _works(records, level, states),
    }
    return levels.model_copy(update=counted)


def _noise(records: Histories, scale: RatingScale) -> FloatArray:
    """Return the share of each state's small rises of the index that are taken as scatter.

    Owners patch the bridges near poor. What those regain beyond twice what the others do is work.
    """
    if records.index is None:
        return np.ones(scale.size)
    rise = np.nan_to_num(np.diff(records.index)) * records.follows
    small, state = rise * (rise > 0) * (rise <= _SMALL_RISE * scale.width), records.state[:-1]
    regained = np.bincount(state, small, scale.size)
    years = np.bincount(state, np.diff(records.year) * records.follows, scale.size)
    sound = np.arange(scale.size) < scale.poor_index - 1
    allowed = 2 * years * regained[sound].sum() / max(years[sound].sum(), 1)
    return np.where(sound, 1.0, np.minimum(1, allowed / np.maximum(regained, 1e-9)))


def _works(records: Histories, level: IntArray, states: IntArray) -> FloatArray:
    """Return how the ratings that wait for a stated rebuilding rise in a year, [from, to]."""
    own = np.flatnonzero(records.waiting[:-1] & records.follows)
    rose, state, size = records.rises[own], records.state[own], states[-1] + 1
    years = np.minimum(np.diff(records.year)[own], WORKS_YEARS + 1 - records.age[own])
    exposed = np.bincount(state, np.where(rose, (years + 1) / 2, years), size)
    chance = np.maximum.accumulate(np.bincount(state, rose, size) / (exposed + 2))[states]
    landings = as_floats(np.bincount(level[own + 1], rose, len(states)))
    return as_floats(chance[:, None] * unit_rows(landings * (states < states[:, None])))


def clock_factors(years: FloatArray, change: FloatArray) -> dict[str, FloatArray]:
    """Return the factors of a rating that has stood for `years` since it fell (1) or rose (-1).

    A record that opens with the rating (0) does not show how long it had stood before.
    """
    lately = np.exp(-years / _LATELY)
    return {
        "years unchanged": np.log1p(np.minimum(years, _STEADY)) / 2,
        "fell": as_floats(change > 0),
        "fell lately": (change > 0) * lately,
        "rose": as_floats(change < 0),
        "rose lately": (change < 0) * lately,
        "new record": (change == 0) * lately**2,
    }


def centred(factor: Factor, values: FloatArray) -> FloatArray:
    """Return `values` as the factor counts them. What is unknown counts as the mean."""
    return as_floats(np.nan_to_num(values.clip(factor.low, factor.high) - factor.mean))


@dataclass(frozen=True, eq=False)
class Panel:
    """Each grid is [year, bridge], and each bridge's last record stands in the last year."""

    records: Histories
    levels: Levels

    @cached_property
    def _cells(self) -> tuple[IntArray, IntArray]:
        goes_on = self.records.same_bridge
        column = np.r_[0, np.cumsum(~goes_on)]
        elapsed = np.r_[0, np.cumsum(np.diff(self.records.year).clip(1, _LONGEST_GAP) * goes_on)]
        before_end = elapsed[self.records.latest][column] - elapsed
        return before_end.max() - before_end, column

    @cached_property
    def record(self) -> IntArray:
        """The newest record up to each year; -1 before the first."""
        rows, columns = self._cells
        own = np.full((rows.max() + 1, columns[-1] + 1), -1)
        own[rows, columns] = np.arange(len(rows))
        return np.maximum.accumulate(own, axis=0)

    @cached_property
    def seen(self) -> BoolArray:
        """Whether there is a record of that very year."""
        return np.asarray(np.diff(self.record, axis=0, prepend=-1) > 0)

    @cached_property
    def steps(self) -> BoolArray:
        """The years, but the last, that lie within a bridge's history."""
        return self.record[:-1] >= 0

    @cached_property
    def level(self) -> IntArray:
        """The level of the newest record."""
        return self.levels.of(self.records.state, self.records.index)[self.record]

    @cached_property
    def _since_record(self) -> IntArray:
        return np.arange(len(self.record))[:, None] - self._cells[0][self.record]

    @cached_property
    def year(self) -> IntArray:
        return self.records.year[self.record] + self._since_record

    @cached_property
    def age(self) -> IntArray:
        """The age in each year; -1 if unknown."""
        age = self.records.rated_age[self.record]
        return np.where(age < 0, -1, age + self._since_record)

    @cached_property
    def clock(self) -> tuple[FloatArray, FloatArray]:
        """The years for which the state is known to have stood, and whether it came by a fall (1),
        by a rise (-1) or as the first record (0).
        """
        records = self.records
        change = np.r_[0, np.sign(np.diff(records.state)) * records.same_bridge]
        opens = np.r_[True, ~records.same_bridge] | (change != 0)
        start = np.maximum.accumulate(np.where(opens, np.arange(len(opens)), 0))[self.record]
        return as_floats(self.year - records.year[start]).clip(0), as_floats(change[start])

    @cached_property
    def _decline(self) -> FloatArray:
        """The log of what a bridge has lost, over what is usual at its levels."""
        lost = np.diff(self.levels.places[self.level], axis=0).clip(0, 1)
        yearly = np.stack([lost, self.levels.losses[self.level[:-1]]], axis=1) * self.steps[:, None]
        sums = np.zeros((len(self.record), *yearly.shape[1:]))
        for year, added in enumerate(yearly):
            sums[year + 1] = MEMORY * sums[year] + added
        return as_floats(np.log((sums[:, 0] + _CREDIT) / (sums[:, 1] + _CREDIT)))

    def values(self, name: str, part: Part) -> FloatArray:
        """Return a factor's grid, with NaN where the records do not state it."""
        if part == "time_in_state":
            return clock_factors(*self.clock).get(name, np.full(self.record.shape, np.nan))
        if part == "own_record":
            return self._decline
        trait, is_kind, kind = name.partition(": ")
        if is_kind and (labels := self.records.labels.get(trait)) is not None:
            stated = np.where(labels == "", np.nan, labels == kind)
        elif part == "components" and name in self.records.components:
            stated = (self.records.components[name] - self.records.state).clip(-2, 2) / 2
        else:
            stated = self.records.measures.get(name, np.full(len(self.records.year), np.nan))
        return as_floats(stated[self.record])

    def factors(self, least: int) -> tuple[Factor, ...]:
        """Return every factor that varies. A kind of bridge needs `least` of them to be one."""
        records = self.records
        parts: dict[str, Part] = dict.fromkeys(clock_factors(*self.clock), "time_in_state")
        parts["own decline"] = "own_record"
        parts |= dict.fromkeys(records.measures, "traits")
        parts |= dict.fromkeys(records.components, "components")
        for trait, labels in records.labels.items():
            kinds, counts = np.unique(labels[records.latest], return_counts=True)
            common = np.argsort(-counts, kind="stable")[:_MOST_KINDS]
            named = [f"{trait}: {kinds[k]}" for k in common if kinds[k] and counts[k] >= least]
            parts |= dict.fromkeys(named, "traits")
        found = []
        for name, part in parts.items():
            values = self.values(name, part)[:-1][self.steps]
            values = values[~np.isnan(values)]
            if len(values) and (low := values.min()) < (high := values.max()):
                found.append(Factor(name=name, part=part, mean=values.mean(), low=low, high=high))
        return tuple(found)

    def design(self, chain: RecordChain) -> FloatArray:
        """Return what `RecordChain.slopes` multiply in each of the `steps`, [step, column]."""
        steps, age = self.steps, self.age[:-1][self.steps]
        ages = age_weights(age) + (age < 0)[:, None] * chain.usual_ages
        high = self.levels.high[self.level[:-1][steps]]
        own = [centred(f, self.values(f.name, f.part)[:-1][steps]) for f in chain.factors]
        return np.column_stack([ages, ages * high[:, None], *own])
