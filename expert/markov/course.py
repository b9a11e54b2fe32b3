"""The future of one bridge: its states by year, the time to a threshold, and repairs.

Oh and Kim (2004), sections 5.1 and 5.2.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from expert.base.arrays import ArrayLike, FloatArray, IntArray, as_floats
from expert.markov.model import MarkovModel, Upkeep, tails

__all__ = [
    "Course",
    "Passage",
    "RepairPolicy",
    "course",
    "doubted",
    "first_years",
    "quantile_states",
    "time_to",
]

TOLERANCE = 1e-9


@dataclass(frozen=True)
class RepairPolicy:
    """Repair what is found in state `at` or worse, in the year after, with chance `share`.

    A repair restores state `to`, or else gains `gain` states. It does not make the bridge younger.
    """

    at: int
    to: int | None = None
    gain: int = 1
    share: float = 1.0

    def chances(self, states: int) -> FloatArray:
        """Return the chance of a repair in each state."""
        return np.where(np.arange(states) >= self.at, self.share, 0.0)

    def matrix(self, states: int) -> FloatArray:
        """Return the matrix of one year's repairs."""
        now, same = np.arange(states), np.eye(states)
        after = np.maximum(now - self.gain, 0) if self.to is None else np.minimum(now, self.to)
        chance = self.chances(states)[:, None]
        return as_floats((1 - chance) * same + chance * same[after])


@dataclass(frozen=True, eq=False)
class Course:
    """The chance of each state, [year, ..., state], and of a repair, [year, ...]."""

    distribution: FloatArray
    repairs: FloatArray


def course(
    model: MarkovModel,
    start: ArrayLike,
    age: int | None,
    years: int,
    policy: RepairPolicy | None = None,
    upkeep: Upkeep = "none",
) -> Course:
    """Return the course from `start`, [..., state]. Each year opens with the `policy`'s repairs."""
    size = model.scale.size
    mend = policy.matrix(size) if policy else np.eye(size)
    found = [as_floats(start)]
    for matrix in mend @ model.matrices(age, years, upkeep):
        found.append(found[-1] @ matrix)
    distribution = np.stack(found)
    repairs = np.zeros(distribution.shape[:-1])
    chances = model.repair_chances(age, years, upkeep) @ mend.T
    chances += policy.chances(size) if policy else 0
    repairs[1:] = np.einsum("y...s,ys->y...", distribution[:-1], chances)
    return Course(distribution, repairs)


def doubted(model: MarkovModel, ahead: Callable[[FloatArray], FloatArray]) -> FloatArray:
    """Return the mean of what `ahead` gives for each haste that the model's doubt allows."""
    return as_floats(sum(weight * ahead(model.haste(node)) for node, weight in model.doubts()))


def first_years(reached: FloatArray, percentiles: Sequence[float]) -> tuple[int | None, ...]:
    """Return the first year in which the chance `reached` comes to each percentile, if it does.

    >>> first_years(np.array([0.0, 0.3, 0.6]), [10, 50, 90])
    (1, 2, None)
    """
    hits = [np.flatnonzero(reached >= percent / 100 - TOLERANCE) for percent in percentiles]
    return tuple(int(hit[0]) if len(hit) else None for hit in hits)


def quantile_states(distribution: FloatArray, levels: ArrayLike) -> IntArray:
    """Return the state at each level, counted from the best: [..., state] gives [..., level]."""
    cumulative, bounds = np.cumsum(distribution, axis=-1), as_floats(levels) - TOLERANCE
    states = np.zeros((*cumulative.shape[:-1], len(bounds)), int)
    for state in range(cumulative.shape[-1] - 1):
        states += cumulative[..., state, None] < bounds
    return states


@dataclass(frozen=True)
class Passage:
    """Years until `state` or worse, with no repair. `None` is more than 500 years, or never."""

    state: str
    mean: float | None
    percentiles: dict[int, int | None]


def time_to(
    states: Sequence[str], distribution: FloatArray, percentiles: Sequence[int]
) -> tuple[Passage, ...]:
    """Return the time to each state after the best, from a long `distribution` with no repair."""
    reached = tails(distribution)
    return tuple(
        Passage(
            state,
            float((1 - chance).clip(0).sum()) if chance[-1] > 0.99 else None,
            dict(zip(percentiles, first_years(chance, percentiles), strict=True)),
        )
        for state, chance in zip(states[1:], reached.T[1:], strict=True)
    )
