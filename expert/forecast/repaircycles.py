"""The years of a member's repairs, from its rating curve.

Kim and Kim (2008), A Study on the Estimation of Probabilistic Repair · Reinforcement Cycles from
Rating Curve of Steel Girder Bridges.
"""

import math
from dataclasses import dataclass

import numpy as np
from pydantic import Field, PositiveFloat

from expert.base.arrays import ArrayLike, FloatArray, IntArray, as_floats, distinct
from expert.base.errors import AnalysisError
from expert.base.messages import message
from expert.base.schema import Schema, Versioned
from expert.base.text import Text
from expert.markov.ratings import OLDEST

__all__ = [
    "BEST",
    "WORST",
    "CycleData",
    "RatingCurve",
    "RecordedCycle",
    "RepairRule",
    "RepairYear",
    "SampledRepair",
    "Simulation",
    "exact_repairs",
    "fit_rating_curve",
    "simulate_repairs",
]

BEST, WORST = 5.0, 1.0
_AGES = np.linspace(0, 2 * OLDEST, 40 * OLDEST + 1)


class RatingCurve(Schema):
    """R = β1 X³ + β2 X² + β3 X + 5 at age X, with no repair."""

    label: Text
    coefficients: tuple[float, float, float]
    aliases: tuple[str, ...] = ()
    member: str | None = None
    """The kind of member to which a diagnosis applies it, on the bridge `types`."""
    types: tuple[str, ...] = ()

    def _cubic(self, ages: FloatArray) -> FloatArray:
        return as_floats(np.polyval([*self.coefficients, BEST], ages))

    def ratings(self, years: int, age: float = 0.0) -> FloatArray:
        """Return the rating from `age` on, year 0 first. It stays within 1 to 5 and never rises."""
        return np.minimum.accumulate(self._cubic(age + np.arange(years + 1.0))).clip(WORST, BEST)

    def _falling(self) -> tuple[FloatArray, FloatArray]:
        """Return the curve up to where it reaches 1 or turns upward."""
        values = self._cubic(_AGES)
        stops = (values[:-1] <= WORST) | ((np.diff(values) > 0) & (values[:-1] < BEST))
        count = int(stops.argmax()) + 1 if stops.any() else len(values)
        return _AGES[:count], np.minimum.accumulate(values[:count])

    def age_of(self, rating: float) -> float:
        """Return the age at which the curve comes down to `rating`, or else stops falling."""
        ages, values = self._falling()
        return 0.0 if rating >= BEST else float(np.interp(-rating, -values, ages))

    @property
    def end(self) -> float:
        """The age past which the cubic means nothing."""
        return self.age_of(WORST)


class RepairRule(Schema):
    """A repair happens with chance a (1 − rating / 5)^b a year, and adds `gain` to the rating."""

    a: PositiveFloat
    b: PositiveFloat
    gain: float = Field(ge=0.25, le=4)

    @property
    def most(self) -> int:
        """The repairs after which even the worst rating is back at the best."""
        return math.ceil((BEST - WORST) / self.gain)

    def rating(self, unrepaired: ArrayLike, repairs: ArrayLike) -> FloatArray:
        return np.minimum(BEST, as_floats(unrepaired) + self.gain * as_floats(repairs))

    def chance(self, rating: ArrayLike) -> FloatArray:
        """Return the chance of a repair in a year at this rating (section 2.3)."""
        return np.minimum(1.0, self.a * (1 - as_floats(rating) / BEST) ** self.b)


class RecordedCycle(Schema):
    """Years of the first and second repair and strengthening, as found on expressways."""

    label: Text
    curve: str
    repair: tuple[float, float]
    strengthening: tuple[float, float]

    def as_json(self) -> dict[str, object]:
        means = [(a + b) / 2 for a, b in zip(self.repair, self.strengthening, strict=True)]
        return {**dict(self), "mean": means}


class CycleData(Versioned):
    """knowledge_base/deterioration/repair_cycles.yaml."""

    rule: RepairRule
    curves: dict[str, RatingCurve]
    recorded: tuple[RecordedCycle, ...] = ()


def fit_rating_curve(
    ages: ArrayLike, ratings: ArrayLike, weights: ArrayLike = 1.0
) -> tuple[float, float, float]:
    """Return β1, β2 and β3 of the least-squares cubic that starts at 5.

    Raises:
        AnalysisError: fewer than three ages after 0 have a rating.
    """
    age, rating, weight = np.broadcast_arrays(as_floats(ages), ratings, weights)
    if len(distinct(age[(age > 0) & (weight > 0)])) < 3:
        raise AnalysisError(message("deterioration.curve_needs_ages"))
    powers, root = np.array([3, 2, 1]), np.sqrt(weight)
    design = (age / age.max())[:, None] ** powers * root[:, None]
    first, second, third = np.linalg.lstsq(design, (rating - BEST) * root)[0] / age.max() ** powers
    return float(first), float(second), float(third)


@dataclass(frozen=True)
class RepairYear:
    """The chance of the nth repair in each year (year 0 first) and in all of them.

    The mean and deviation of its year are those given that it happens.
    """

    number: int
    probability: float
    mean_year: float
    sd_year: float
    by_year: FloatArray


def exact_repairs(unrepaired: FloatArray, rule: RepairRule) -> tuple[RepairYear, ...]:
    """Return the distribution of each repair's year, for those that can happen.

    The state is only the year and the number of repairs so far, so nothing need be sampled.
    """
    done = np.arange(rule.most + 1)
    chances = rule.chance(rule.rating(unrepaired[:, None], done))
    state, happens = as_floats(done == 0), np.zeros_like(chances)
    for year in range(1, len(unrepaired)):
        happens[year] = state * chances[year]
        state = state - happens[year] + np.r_[0, happens[year, :-1]]
    years, repairs = np.arange(len(unrepaired)), []
    for number, by_year in enumerate(happens.T, start=1):
        if (total := float(by_year.sum())) > 0:
            mean = float(years @ by_year) / total
            deviation = math.sqrt((years - mean) ** 2 @ by_year / total)
            repairs.append(RepairYear(number, min(total, 1.0), mean, deviation, by_year))
    return tuple(repairs)


@dataclass(frozen=True)
class SampledRepair:
    """The nth repair over the runs, with Wilson's interval for its probability and Student's for
    its mean year. The latter rests on the `count` of runs that had it, not on all runs.
    """

    number: int
    count: int
    probability: float
    probability_interval: tuple[float, float]
    mean_year: float
    sd_year: float | None
    mean_interval: tuple[float, float] | None


@dataclass(frozen=True)
class SamplePath:
    """One run: the rating found in each year, year 0 first, and the years of its repairs."""

    ratings: FloatArray
    repair_years: IntArray


@dataclass(frozen=True)
class Simulation:
    runs: int
    seed: int
    confidence: float
    repairs: tuple[SampledRepair, ...]
    paths: tuple[SamplePath, ...]


def _sampled(number: int, years: IntArray, runs: int, confidence: float) -> SampledRepair:
    from scipy.special import ndtri, stdtrit

    count, level = len(years), (1 + confidence) / 2
    z = float(ndtri(level))
    centre = (count + z**2 / 2) / (runs + z**2)
    half = z * math.sqrt(count * (runs - count) / runs + z**2 / 4) / (runs + z**2)
    share = (number, count, count / runs, (centre - half, min(centre + half, 1.0)))
    mean = float(years.mean())
    if count < 2:
        return SampledRepair(*share, mean, None, None)
    deviation = float(years.std(ddof=1))
    margin = float(stdtrit(count - 1, level)) * deviation / math.sqrt(count)
    return SampledRepair(*share, mean, deviation, (mean - margin, mean + margin))


def simulate_repairs(
    unrepaired: FloatArray,
    rule: RepairRule,
    runs: int,
    seed: int = 0,
    paths: int = 0,
    confidence: float = 0.95,
) -> Simulation:
    """Run the paper's simulation (its Fig. 6), and keep the first `paths` runs."""
    random = np.random.default_rng(seed)
    done = np.zeros(runs, np.intp)
    when = np.zeros((runs, rule.most), np.intp)
    for year in range(1, len(unrepaired)):
        hit = np.flatnonzero(random.random(runs) < rule.chance(rule.rating(unrepaired[year], done)))
        when[hit, done[hit]] = year
        done[hit] += 1
    repairs = tuple(
        _sampled(number, years[years > 0], runs, confidence)
        for number, years in enumerate(when.T, start=1)
        if years.any()
    )
    kept = [years[years > 0] for years in when[:paths]]
    before = (np.searchsorted(years, np.arange(len(unrepaired))) for years in kept)
    shown = tuple(map(SamplePath, (rule.rating(unrepaired, n) for n in before), kept))
    return Simulation(runs, seed, confidence, repairs, shown)
