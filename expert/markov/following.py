"""Forecasts many bridges, each from its own history."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from expert.base.arrays import FloatArray
from expert.markov.course import Course, course
from expert.markov.fit.histories import Histories
from expert.markov.model import MarkovModel, Upkeep, worst_of
from expert.markov.records.ahead import follow_records
from expert.markov.records.panel import Panel

__all__ = ["follow"]

_MOST_YEARS = 60_000  # of all the bridges of one piece, past or future


def _one_state_better(records: Histories) -> Histories:
    """Return the histories with each last rating raised to the next better state."""
    state = records.state.copy()
    state[records.latest] -= state[records.latest] > 0
    return replace(records, state=state)


def follow(
    model: MarkovModel,
    records: Histories,
    years: int,
    upkeep: Upkeep,
    haste: FloatArray | None = None,
) -> Iterator[Course]:
    """Yield the courses of the bridges in order, some at a time: [year, bridge, ...].

    Year 0 is each one's last record. A model with no chain by record reads only that one.
    With no upkeep, a bridge does no better than it would with a last rating one state better.
    An index is left to its data, in which some values hold for years and higher ones drop past.

    Raises:
        InputError: the upkeep is usual, and the model has learnt no repairs.
    """
    haste, chain = model.haste(0) if haste is None else haste, model.by_record
    for piece in records.pieces(_MOST_YEARS, _MOST_YEARS // (years + 1)):
        if chain:
            ahead = partial(follow_records, chain, years=years, haste=haste)
            shares, repairs = ahead(Panel(piece, chain.levels), repaired=upkeep == "usual")
            if upkeep == "none" and not len(chain.levels.edges):
                better = Panel(_one_state_better(piece), chain.levels)
                shares = worst_of(shares, ahead(better, repaired=False)[0])
            yield Course(shares, repairs)
            continue
        ages, cohort = np.unique(piece.age[piece.latest], return_inverse=True)
        plain, starts = model.hastened(haste), np.eye(model.scale.size)
        own = [
            course(plain, starts, None if a < 0 else a, years, None, upkeep) for a in ages.tolist()
        ]
        cells = slice(None), cohort, piece.state[piece.latest]
        yield Course(
            np.stack([one.distribution for one in own], axis=1)[cells],
            np.stack([one.repairs for one in own], axis=1)[cells],
        )
