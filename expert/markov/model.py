"""A Markov chain of condition ratings whose yearly matrix depends on age.

Oh and Kim (2004), Probabilistic Prediction of Structural Performance for Rational Bridge
Management Policy, section 3.1.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from expert.base.arrays import ArrayLike, FloatArray, IntArray, as_floats
from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.base.text import Text, fold
from expert.markov.ratings import RatingScale
from expert.markov.records.chain import RecordChain

__all__ = [
    "MarkovModel",
    "Repairs",
    "Upkeep",
    "band_of",
    "ordered",
    "step_matrices",
    "tails",
    "worst_of",
]

Upkeep = Literal["none", "usual"]
"""The two futures: with no repair at all, and with the repairs that the owner usually makes."""


def band_of(starts: tuple[int, ...], ages: ArrayLike) -> IntArray:
    """Return the band that holds each age. The last band has no end."""
    return np.asarray(np.maximum(np.searchsorted(starts, as_floats(ages), side="right") - 1, 0))


def step_matrices(leave: ArrayLike, onward: float = 0.0) -> FloatArray:
    """Return matrices [..., n, n] from the yearly chance of leaving each state but the last.

    What arrives in a state goes on in the same year with `onward` times that state's chance.
    With 0 this is the paper's Table 1: no more than one step a year.

    >>> step_matrices([0.25, 0.5]).tolist()
    [[0.75, 0.25, 0.0], [0.0, 0.5, 0.5], [0.0, 0.0, 1.0]]
    """
    chance = as_floats(leave)
    size = chance.shape[-1] + 1
    states = np.arange(size)
    after = states[:-1] - states[:, None]
    passes = np.where(after < 0, 1.0, chance[..., None, :] * np.where(after == 0, 1.0, onward))
    first = np.ones((*passes.shape[:-1], 1))
    return _from_tails(np.concatenate([first, np.cumprod(passes, axis=-1)], axis=-1))


def tails(probabilities: FloatArray) -> FloatArray:
    """Return the chance of each state or a worse one, along the last axis."""
    return np.cumsum(probabilities[..., ::-1], axis=-1)[..., ::-1]


def _from_tails(at_least: FloatArray) -> FloatArray:
    shares = at_least.copy()
    shares[..., :-1] -= at_least[..., 1:]
    return np.triu(np.maximum(shares, 0.0))


def worst_of(first: FloatArray, second: FloatArray) -> FloatArray:
    """Return the chances by which each state or a worse one is as likely as in either.

    >>> worst_of(np.array([0.5, 0.5, 0.0]), np.array([0.75, 0.0, 0.25])).tolist()
    [0.5, 0.25, 0.25]
    """
    return as_floats(np.diff(np.minimum(first.cumsum(-1), second.cumsum(-1)), prepend=0))


def ordered(matrices: FloatArray, floors: ArrayLike = 0.0) -> FloatArray:
    """Return the matrices, worsened just enough that no state has a better future than the one
    above it, and that each state but the last is left at least as often as `floors` says.
    """
    at_least = tails(matrices).copy()
    state = np.arange(matrices.shape[-1] - 1)
    at_least[..., state, state + 1] = np.maximum(at_least[..., state, state + 1], floors)
    return _from_tails(np.maximum.accumulate(at_least, axis=-2))


@dataclass(frozen=True, eq=False)
class Repairs:
    """The yearly chance of a repair, [band, state], and the state that it restores, [from, to]."""

    chances: FloatArray
    restores: FloatArray


@dataclass(frozen=True, eq=False)
class MarkovModel:
    """One upper triangular matrix for each band of ages.

    The step into age a uses the band that holds a. `evidence[band, state]` is the number of
    observations that a row is worth, and `last_age` the age at which its data end.
    """

    name: str
    source: Text
    scale: RatingScale
    starts: tuple[int, ...]
    bands: FloatArray
    evidence: FloatArray
    last_age: int | None = None
    grouped_by: str | None = None
    groups: Mapping[str, "MarkovModel"] = field(default_factory=dict)
    repairs: Repairs | None = None
    """The owner's usual upkeep, where the model has learnt it."""
    doubt: FloatArray | None = None
    """The standard deviation of the log of the rate at which each state but the last is left."""
    by_record: RecordChain | None = None
    """The finer chain that a bridge follows where its own record is given."""
    component: str | None = None
    """What the fitted ratings were of, if not of the whole bridge."""

    @property
    def leave(self) -> FloatArray:
        """The yearly chance of leaving each state but the last, [band, state]."""
        return as_floats(1 - np.diagonal(self.bands, axis1=1, axis2=2)[:, :-1])

    def usual_repairs(self) -> Repairs:
        """Return the repairs of usual upkeep.

        Raises:
            InputError: the model has learnt none.
        """
        if self.repairs is None:
            cause = message("deterioration.no_upkeep", name=self.name)
            raise InputError(Problem(cause, message("deterioration.learn_upkeep")))
        return self.repairs

    def repair_chances(self, age: int | None, years: int, upkeep: Upkeep) -> FloatArray:
        """Return the chance of a repair, [year, state]. An unknown age has the least of any."""
        if upkeep == "none":
            return np.zeros((years, self.scale.size))
        chances = self.usual_repairs().chances
        if age is None:
            return np.repeat(chances.min(axis=0)[None], years, axis=0)
        return chances[band_of(self.starts, age + 1 + np.arange(years))]

    def matrices(self, age: int | None, years: int, upkeep: Upkeep = "none") -> FloatArray:
        """Return [years, n, n], whose entry t takes year t to year t + 1.

        With an unknown age each state falls as fast as it does at any age. With usual upkeep
        a year holds either a repair or the chance of a fall.
        """
        if age is None:
            falls = np.repeat(_from_tails(tails(self.bands).max(axis=0))[None], years, axis=0)
        else:
            falls = self.bands[band_of(self.starts, age + 1 + np.arange(years))]
        if upkeep == "none":
            return falls
        chances = self.repair_chances(age, years, upkeep)[..., None]
        return (1 - chances) * falls + chances * self.usual_repairs().restores

    def distributions(
        self, start: ArrayLike, age: int | None, years: int, upkeep: Upkeep = "none"
    ) -> FloatArray:
        """Return the chance of each state in each year, year 0 first (eq. 3).

        `start` is [..., n] and the result [years + 1, ..., n].
        """
        course = [as_floats(start)]
        for matrix in self.matrices(age, years, upkeep):
            course.append(course[-1] @ matrix)
        return np.stack(course)

    def haste(self, deviations: float) -> FloatArray:
        """Return what so many standard `deviations` of doubt add to each state's log rate."""
        doubt = np.zeros(self.scale.size - 1) if self.doubt is None else self.doubt
        return np.append(doubt * deviations, 0.0)

    def hastened(self, haste: ArrayLike) -> "MarkovModel":
        """Return the model with the rate of leaving each state multiplied by exp(`haste`)."""
        if not np.any(haste):
            return self
        stay = np.diagonal(self.bands, axis1=1, axis2=2)
        kept = stay ** np.exp(as_floats(haste))
        falls = np.triu(self.bands, 1) * ((1 - kept) / np.maximum(1 - stay, 1e-300))[..., None]
        return replace(self, bands=ordered(falls + kept[..., None] * np.eye(self.scale.size)))

    def doubts(self) -> list[tuple[float, float]]:
        """Return standard deviations of doubt with their weights, for a Gauss-Hermite mean."""
        nodes, weights = np.polynomial.hermite_e.hermegauss(1 if self.doubt is None else 5)
        return list(zip(nodes.tolist(), (weights / weights.sum()).tolist(), strict=True))

    def mean_curve(self, years: int, upkeep: Upkeep = "none") -> FloatArray:
        """Return the mean rating of a new bridge at each age from 0 to `years`."""
        new = np.eye(self.scale.size)[0]
        return self.distributions(new, 0, years, upkeep) @ as_floats(self.scale.values)

    def at_least(self, floors: ArrayLike) -> "MarkovModel":
        """Return the model with each state left at least as often as `floors` says."""
        return replace(self, bands=ordered(self.bands, floors))

    def group(self, name: str | None) -> "MarkovModel":
        """Return the model of one group, or with `None` that of all bridges.

        Raises:
            InputError: there is no such group.
        """
        if name is None:
            return self
        alike = [group for key, group in self.groups.items() if fold(key) == fold(name)]
        if not alike:
            mend = suggest(name, self.groups) or message("deterioration.not_grouped")
            raise InputError(
                Problem(message("deterioration.no_group", name=self.name, group=name), mend)
            )
        return self.groups.get(name, alike[0])
