"""Fits rating histories up to a year, and scores the forecasts of the years after."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from expert.base.arrays import FloatArray
from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.text import Note, note
from expert.inventory.deterioration.evidence import Rises, Usable, count_rises, standing_in
from expert.inventory.deterioration.histories import as_histories
from expert.inventory.table import Ledger
from expert.markov.fit.histories import Histories, Outcomes
from expert.markov.fit.historyfit import HistoryFitter
from expert.markov.fit.scores import (
    CalibrationBin,
    Regression,
    Score,
    calibration,
    counted_chain,
    gain_interval,
    ranked_probability,
    score,
)
from expert.markov.fit.selection import Selection, folds, select
from expert.markov.following import follow
from expert.markov.model import MarkovModel, Upkeep
from expert.markov.ratings import RatingScale
from expert.markov.settings import Choice, FitSettings

__all__ = ["Backtest", "FutureTest", "YearScores", "backtest_inventory"]

Forecasts = Mapping[str, FloatArray]
"""The chance of each state, [case, state], by the name of the forecaster."""


@dataclass(frozen=True)
class YearScores:
    """The scores of four forecasts on the same cases.

    A skill is the share by which a ranked probability score is below that of "no change";
    None where no rating changed.
    """

    year: int | None
    cases: int
    scores: Mapping[str, Score]
    skill: Mapping[str, float | None]


@dataclass(frozen=True)
class FutureTest(YearScores):
    """One of the two futures, in the last year.

    `gain` is the share by which the model's score is below each rival's, with its 90% bootstrap
    interval. `poor` is the share of poor bridges that each forecast, and as `seen`.
    """

    gain: Mapping[str, float | None]
    gain_interval: Mapping[str, tuple[float, float] | None]
    poor: Mapping[str, float]
    calibration: Mapping[str, tuple[CalibrationBin, ...]]


@dataclass(frozen=True)
class Backtest:
    """Both futures, each against a counted chain that has the same knowledge of rises.

    `final` scores the last year with no upkeep, on the bridges whose rating never rose in between;
    `years` does so for each year after `until`, and `overall` for all of them. `with_repairs`
    scores the last year with usual upkeep, on all bridges that stood in `until`.

    `skill_interval` is the 90% bootstrap interval of the model's final skill. `unseen_skill` is
    that skill with each bridge forecast by a fit to other bridges only.
    """

    until: int
    interval: float
    final: FutureTest
    skill_interval: tuple[float, float] | None
    unseen_skill: float | None
    overall: YearScores
    with_repairs: FutureTest
    years: tuple[YearScores, ...]
    selection: Selection
    rises: Rises
    rows: Ledger
    warnings: tuple[Note, ...]
    written: Path | None = None


def _own_forecast(
    model: MarkovModel, known: Histories, cases: Outcomes, upkeep: Upkeep
) -> FloatArray:
    found, first = np.empty((len(cases.bridge), model.scale.size)), 0
    for piece in follow(model, known, int(cases.years.max()), upkeep):
        last = first + piece.distribution.shape[1]
        own = (first <= cases.bridge) & (cases.bridge < last)
        found[own], first = piece.distribution[cases.years[own], cases.bridge[own] - first], last
    return found


def _forecasts(model: MarkovModel, known: Histories, cases: Outcomes, upkeep: Upkeep) -> Forecasts:
    size, aged = model.scale.size, (known.age >= 0) | (known.age < 0).all()
    regression = Regression.fit(known.age[aged].clip(0), known.state[aged], np.ones(aged.sum()))
    return {
        "model": _own_forecast(model, known, cases, upkeep),
        "plain_chain": counted_chain(known, cases, size, rises=upkeep == "usual"),
        "regression": regression.predict(cases, size),
        "no_change": np.eye(size)[cases.before],
    }


def _scores(year: int | None, cases: Outcomes, ahead: Forecasts, interval: float) -> YearScores:
    own = (cases.year == year) | (year is None)
    scores = {name: score(f[own], cases.where(own), interval) for name, f in ahead.items()}
    base = scores["no_change"].rps
    skill = {name: 1 - one.rps / base if base else None for name, one in scores.items()}
    return YearScores(year, int(own.sum()), scores, skill)


def _future(
    year: int, cases: Outcomes, ahead: Forecasts, scale: RatingScale, interval: float
) -> FutureTest:
    """One year has one case for each bridge, so resampling cases resamples bridges."""
    ahead = {name: forecast[cases.year == year] for name, forecast in ahead.items()}
    cases, worst = cases.where(cases.year == year), scale.poor_index
    rivals = {name: ranked_probability(forecast, cases) for name, forecast in ahead.items()}
    own = rivals.pop("model")
    poor = {name: float(forecast[:, worst:].sum(axis=1).mean()) for name, forecast in ahead.items()}
    return FutureTest(
        **vars(_scores(year, cases, ahead, interval)),
        gain={n: float(1 - own.sum() / r.sum()) if r.any() else None for n, r in rivals.items()},
        gain_interval={name: gain_interval(own, rival) for name, rival in rivals.items()},
        poor=poor | {"seen": float(np.mean(cases.after >= worst))},
        calibration={name: calibration(ahead[name], cases) for name in ("model", "plain_chain")},
    )


def _with_history(known: Histories) -> Histories:
    """Return the bridges that a fit would use: those with more than one record."""
    return known.where(np.bincount(known.bridge)[known.bridge] > 1)


@dataclass(frozen=True)
class _Refitter:
    usable: Usable
    settings: FitSettings
    choice: Choice

    def fitter(self, known: Histories) -> HistoryFitter:
        known, scale = _with_history(known), self.usable.inventory.scale
        starts = self.settings.bands(int(known.age.max()))
        return HistoryFitter(known, scale, starts, self.settings, self.choice)

    def unseen_skill(self, records: Histories, until: int, last: int) -> float | None:
        loss = base = 0.0
        for rest, held in folds(records, self.settings.folds):
            known, cases = rest.until(until), held.outcomes(held.year <= until, last)
            cases = cases.where(cases.unrepaired & (cases.year == last))
            if cases.total and known.shows_decline:
                forecast = _own_forecast(
                    self.fitter(known).model(), held.until(until), cases, "none"
                )
                loss += float(ranked_probability(forecast, cases).sum())
                base += cases.steps
        return 1 - loss / base if base else None


def backtest_inventory(
    usable: Usable, settings: FitSettings, until: int | None, last: int | None
) -> Backtest:
    """Score the default model, which sees nothing after `until`, up to the year `last`.

    Raises:
        InputError: the records are not histories that run on both sides of `until`.
    """
    inventory, scale = usable.inventory, usable.inventory.scale
    if usable.basis != "histories":
        cause, mend = message("deterioration.no_histories"), message("deterioration.give_histories")
        raise InputError(Problem(cause, mend, file=inventory.files[0]))
    dates = inventory.records["year"].to_numpy()
    first, newest = int(dates.min()), int(dates.max())
    last = min(newest, last or newest)
    if until is None:
        until = last - max(1, min(settings.horizon, (last - first) // 3))
    inventory = standing_in(inventory, until)
    records = as_histories(inventory.records, scale)
    known, everyone = records.until(until), records.outcomes(records.year <= until, last)
    unrepaired = everyone.where(everyone.unrepaired)
    if not unrepaired.total or not known.shows_decline:
        cause = message("deterioration.nothing_to_test", until=until)
        mend = message("deterioration.records_run", first=first, last=newest)
        raise InputError(Problem(cause, mend, file=inventory.files[0]))

    selection = select(_with_history(known), scale, settings)
    refitter = _Refitter(usable, settings, selection.choice)
    fitter = refitter.fitter(known)
    plain = fitter.plain(fitter.records)
    model, interval, end = fitter.model(plain), settings.interval, int(unrepaired.year.max())
    left = _forecasts(model, known, unrepaired, "none")
    final = _future(end, unrepaired, left, scale, interval)
    kept = _future(end, everyone, _forecasts(model, known, everyone, "usual"), scale, interval)
    rises, years = (
        count_rises(known, selection.choice, plain.true_rises),
        np.unique(unrepaired.year).tolist(),
    )
    return Backtest(
        until=until,
        interval=interval,
        final=final,
        skill_interval=final.gain_interval["no_change"],
        unseen_skill=refitter.unseen_skill(records, until, end),
        overall=_scores(None, unrepaired, left, interval),
        with_repairs=kept,
        years=tuple(_scores(year, unrepaired, left, interval) for year in years),
        selection=selection,
        rises=rises,
        rows=inventory.ledger,
        warnings=(
            *inventory.notes,
            rises.treatment,
            note("deterioration.scored_unrepaired", count=kept.cases - final.cases, year=end),
        ),
    )
