"""Forecasts each bridge from its own record."""

import numpy as np

from expert.base.arrays import ArrayLike, FloatArray, as_floats
from expert.markov.fit.histories import WORKS_YEARS
from expert.markov.records.chain import Move, RecordChain, age_weights, readings
from expert.markov.records.panel import MEMORY, Panel, centred, clock_factors
from expert.markov.records.passes import MOST_LOG_ODDS, Passes

__all__ = ["follow_records"]

_FATES = _STILL, _FELL, _ROSE, _RENEWED = range(4)  # what last happened to a bridge
_LONGEST_MEAN_STAY = 8  # years since its last change, of a bridge that changes in the forecast


def _own_terms(chain: RecordChain, panel: Panel, years: int) -> FloatArray:
    """Return what the factors add to each move, [year, fate, bridge, move].

    A bridge that changes does so halfway through on average. How today's other components stand
    to it then no longer counts. Its own decline fades, as it does in the fit.
    """
    stood, change = (grid[-1] for grid in panel.clock)
    passed = as_floats(np.arange(years))[:, None, None]
    since = ((passed - 1) / 2).clip(0, _LONGEST_MEAN_STAY)
    unchanged = np.array([[1], [0], [0], [0]])
    clock = clock_factors(
        np.where(unchanged, stood + passed, since),
        np.where(unchanged, change, [[0], [1], [-1], [-1]]),
    )
    # One record says nothing of how long its rating has stood.
    known = ~(unchanged & (panel.seen.sum(axis=0) == 1)).astype(bool)
    terms = np.zeros((years, len(_FATES), len(stood), len(chain.moves)))
    for factor in chain.factors:
        if factor.part == "time_in_state" and factor.name in clock:
            values = centred(factor, clock[factor.name]) * known
        else:
            values = centred(factor, panel.values(factor.name, factor.part)[-1])
            fades = {"components": unchanged, "own_record": MEMORY**passed}
            values = values * fades.get(factor.part, 1)
        terms += values[..., None] * [move.effects[factor.name] for move in chain.moves]
    return terms


def _age_terms(chain: RecordChain, move: Move, ages: FloatArray) -> FloatArray:
    """Return what age adds, [bridge, level]. An unknown age falls as fast as any age does."""
    by_age = move.by_age[:, None] + move.by_age_if_high[:, None] * chain.levels.high
    unknown = chain.usual_ages @ by_age
    if move.falls and chain.usual_ages.any():
        unknown = by_age[chain.usual_ages > 0].max(axis=0)
    return as_floats(np.where((ages < 0)[:, None], unknown, age_weights(ages) @ by_age))


def _believed(chain: RecordChain, panel: Panel, true: FloatArray, *, poor: bool) -> FloatArray:
    """Return the `true` levels, [bridge, level], of which none is over one state better than the
    last rating: so great a fall is damage. With `poor`, none is better than a poor rating.
    """
    levels, last = chain.levels, panel.level[-1]
    doubted = (
        levels.gaps[last]
        < np.where(poor & (np.array(levels.states)[last] >= levels.poor), 0, -1)[:, None]
    )
    return as_floats(
        true * ~doubted + np.eye(levels.size)[last] * (true * doubted).sum(1, keepdims=True)
    )


def _odds(log_odds: FloatArray) -> FloatArray:
    return as_floats(np.exp(log_odds.clip(-MOST_LOG_ODDS, MOST_LOG_ODDS)))


def follow_records(
    chain: RecordChain,
    panel: Panel,
    years: int,
    *,
    repaired: bool,
    haste: ArrayLike = 0.0,
    today: FloatArray | None = None,
) -> tuple[FloatArray, FloatArray]:
    """Return the chance of each rating, [year, bridge, state], and of a repair, [year, bridge].

    Year 0 is each bridge's last record. Unless it is `repaired`, no rating is ever better than
    the year before, though the scatter may say that it was too harsh.

    Args:
        haste: added to the log-odds of a fall from each state of the scale.
        today: the true levels at the last records, where a fit has found them already.
    """
    levels, scatter = chain.levels, chain.scatter
    states, rated = np.array(levels.states), np.eye(levels.size)[panel.level[-1]]
    within = as_floats(states[:, None] == np.arange(states[-1] + 1))
    reading, fresh = within, 1.0
    if scatter:
        reading = readings(levels.gaps, scatter.sharpness, 0, scatter.stray) @ within
        fresh = 1 - (1 - scatter.fresh) ** (1 / scatter.interval)
        if today is None:
            today = Passes(chain, panel, panel.design(chain), panel.level).today
    mass = np.zeros((len(_FATES), *rated.shape))
    mass[_STILL] = rated if today is None else _believed(chain, panel, today, poor=not repaired)
    fallen = states > states[panel.level[-1]][:, None]
    own, age = _odds(_own_terms(chain, panel, years)), panel.age[-1]
    works = panel.records.years_to_works[panel.records.latest] + WORKS_YEARS / 2
    faster = np.broadcast_to(as_floats(haste), within.shape[1])[states]
    shown, repairs = [rated @ within], np.zeros((years + 1, len(age)))
    for year in range(years):
        ages = np.r_[np.where(age < 0, -1, age + year), max(year - 1, 0) / 2]
        slid, rose = np.zeros_like(mass), np.zeros_like(rated)
        if repaired and (due := np.flatnonzero(np.abs(year - works) <= WORKS_YEARS / 2)).size:
            slid[_RENEWED, due] = mass[:_ROSE, due].sum(axis=0) @ levels.works
            mass[:_ROSE, due] *= 1 - levels.works.sum(axis=1)
        for number, move in enumerate(chain.moves):
            if move.is_upkeep and not repaired:
                continue
            usual = _odds(move.log_odds + _age_terms(chain, move, ages) + faster * move.falls)
            odds = own[year, ..., number, None] * usual[:-1]
            odds[_RENEWED] = own[year, _RENEWED, :, number, None] * usual[-1]
            chance = np.maximum(odds / (1 + odds), chain.floors * (move.kind == "fall"))
            share = levels.noise if move.kind == "regrade" and not repaired else 1
            moving = mass * chance * (share * move.possible)
            mass -= moving
            if move.is_upkeep:
                rose += moving[:_RENEWED].sum(axis=0) @ move.to
                slid[_RENEWED] += moving[_RENEWED] @ move.to
                repairs[year + 1] += moving.sum(axis=(0, 2))
            else:
                slid += moving @ move.to
        mass += slid
        mass[_FELL] += slid[_ROSE] + mass[_STILL] * fallen
        mass[_STILL] *= ~fallen
        mass[_ROSE] += rose * (1 - levels.renewals) - slid[_ROSE]
        mass[_RENEWED] += rose * levels.renewals
        shown.append((1 - fresh) * shown[-1] + fresh * mass.sum(axis=0) @ reading)
    ratings = np.stack(shown)
    if not repaired:
        ratings = np.diff(np.minimum.accumulate(ratings.cumsum(axis=-1)), axis=-1, prepend=0)
    return ratings.clip(0) / ratings.clip(0).sum(axis=-1, keepdims=True), repairs
