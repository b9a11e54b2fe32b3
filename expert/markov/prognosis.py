"""The forecast of one rating."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from expert.base.arrays import FloatArray
from expert.base.text import Note, Text, note
from expert.markov.cautions import past_data, standstill
from expert.markov.course import (
    Course,
    Passage,
    RepairPolicy,
    course,
    doubted,
    quantile_states,
    time_to,
)
from expert.markov.fit.histories import Histories
from expert.markov.following import follow
from expert.markov.model import MarkovModel, Upkeep, worst_of
from expert.markov.ratings import OLDEST, Rating

__all__ = ["RatingForecast", "forecast_from"]


@dataclass(frozen=True)
class RatingForecast:
    """Each array has year 0 first. `repairs` is the chance of a repair in each year.

    `percentiles[p][year]` is a state that the bridge has reached or passed with chance p%.
    `time_to` assumes no repair, whatever the policy and the upkeep. Both allow for the doubt
    about the model's rates; `distribution` is at the fitted rates.
    """

    model: str
    source: Text
    age: int | None
    states: tuple[str, ...]
    distribution: FloatArray
    mean: FloatArray
    percentiles: dict[int, list[str]]
    time_to: tuple[Passage, ...]
    repairs: FloatArray
    expected_repairs: float
    warnings: tuple[Note, ...]
    upkeep: Upkeep = "none"


def forecast_from(
    model: MarkovModel,
    rating: Rating,
    age: int | None,
    years: int,
    policy: RepairPolicy | None,
    percentiles: Sequence[int],
    floor: float,
    upkeep: Upkeep = "none",
) -> RatingForecast:
    """Forecast a bridge from its own rating and age. A rate below `floor` is warned of."""
    scale = model.scale
    start, index = scale.start(rating), scale.as_index(rating)

    def run(haste: FloatArray, years: int, policy: RepairPolicy | None, upkeep: Upkeep) -> Course:
        if index is None or policy:
            return course(model.hastened(haste), start, age, years, policy, upkeep)
        first, ages = np.zeros(1, np.intp), np.array([-1 if age is None else age])
        record = Histories(first, first, ages, first + start.argmax(), np.array([index]))
        own = next(follow(model, record, years, upkeep, haste))
        return Course(own.distribution[:, 0], own.repairs[:, 0])

    ahead = run(model.haste(0), years, policy, upkeep)
    spread = doubted(model, lambda haste: run(haste, years, policy, upkeep).distribution)
    unrepaired = doubted(model, lambda haste: run(haste, OLDEST, None, "none").distribution)
    if index is not None:
        # Small rises keep an index afloat, which must not put a state off for ever.
        plain = doubted(
            model, lambda haste: model.hastened(haste).distributions(start, age, OLDEST)
        )
        unrepaired = worst_of(unrepaired, plain)
    places = quantile_states(spread, 1 - np.array(percentiles) / 100).T
    best = int(np.flatnonzero(ahead.distribution.any(axis=0))[0])
    notes = standstill(model, model.matrices(age, years), best, floor)
    if age is not None:
        notes += past_data(model, age + years)
    elif len(model.starts) > 1:
        notes.append(note("deterioration.unknown_age"))
    total = math.fsum(rating.values()) if isinstance(rating, Mapping) else 1.0
    if not math.isclose(total, 1, abs_tol=1e-5):
        notes.append(note("deterioration.shares_scaled", total=total))
    return RatingForecast(
        model=model.name,
        source=model.source,
        age=age,
        states=scale.states,
        distribution=ahead.distribution,
        mean=ahead.distribution @ scale.values,
        percentiles={
            percent: [scale.states[place] for place in column]
            for percent, column in zip(percentiles, places, strict=True)
        },
        time_to=time_to(scale.states, unrepaired, percentiles),
        repairs=ahead.repairs,
        expected_repairs=float(ahead.repairs.sum()),
        warnings=tuple(notes),
        upkeep=upkeep,
    )
