"""Fits a deterioration model to an inventory, in the way that its records allow."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
import polars as pl

from expert.base.arrays import FloatArray, as_floats
from expert.base.errors import InputError
from expert.base.messages import message
from expert.base.text import Note, Text, note
from expert.inventory.deterioration.evidence import (
    Rises,
    Usable,
    as_snapshot,
    count_bridges,
    count_rises,
    groups_of,
)
from expert.inventory.deterioration.histories import as_histories
from expert.inventory.table import Ledger
from expert.markov.fit.bayes import update, with_bands
from expert.markov.fit.curvefit import fit_curve
from expert.markov.fit.historyfit import HistoryFitter, PlainFit, ScatterFound
from expert.markov.fit.likelihood import ChainFit, Restraint, fit_chain, total_variation
from expert.markov.fit.observations import Observations
from expert.markov.fit.scores import Regression
from expert.markov.fit.selection import Selection, select
from expert.markov.fit.upkeep import doubt_of
from expert.markov.model import MarkovModel
from expert.markov.ratings import RatingScale
from expert.markov.settings import FitSettings

__all__ = ["DeteriorationFit", "FitOptions", "fit_inventory"]

UNSTATED = Text(en="", ko="")


@dataclass(frozen=True)
class FitOptions:
    """`weight` is c of eq. 5 for the update of `prior`; None lets the evidence set it."""

    method: Literal["likelihood", "curve"] = "likelihood"
    by: str | None = None
    prior: MarkovModel | None = None
    weight: float | None = None


@dataclass(frozen=True)
class GroupFit:
    """A group that is too small to be `fitted` uses the model of all bridges."""

    name: str
    bridges: int
    fitted: bool


@dataclass(frozen=True)
class DeteriorationFit:
    """A model and how it came about.

    `distance` is a snapshot's total-variation distance from the model, and `curve_error` the
    mean gap between a curve and the model's mean rating. Both are in sample. `scatter` is that of
    the ratings, where histories show it.
    """

    model: MarkovModel = field(repr=False)
    basis: Literal["histories", "snapshot", "curve"]
    method: str
    files: tuple[str, ...]
    bridges: int
    rows: Ledger
    rises: Rises | None
    selection: Selection | None
    distance: float | None
    curve_error: float | None
    groups: tuple[GroupFit, ...]
    warnings: tuple[Note, ...]
    scatter: ScatterFound | None = None

    @property
    def factors(self) -> dict[str, dict[str, float]]:
        """What multiplies the odds of each move, from each factor's lowest value to its highest."""
        if (chain := self.model.by_record) is None:
            return {}
        return {
            f.name: {m.kind: math.exp(m.effects[f.name] * (f.high - f.low)) for m in chain.moves}
            for f in chain.factors
        }

    def as_json(self) -> dict[str, object]:
        model = self.model
        own = {name: value for name, value in vars(self).items() if name != "model"}
        repairs = model.repairs.chances if model.repairs else [None] * len(model.starts)
        bands = [
            {"from_age": age, "leave": leave, "repair": repair}
            for age, leave, repair in zip(model.starts, model.leave, repairs, strict=True)
        ]
        own |= {"doubt": model.doubt, "factors": self.factors}
        described = {"name": model.name, "source": model.source, "states": model.scale.states}
        return {**described, "last_age": model.last_age, "bands": bands, **own}


@dataclass(frozen=True)
class _Part:
    """The fit to all records or to one group's."""

    bands: FloatArray
    counts: FloatArray
    floors: FloatArray
    last_age: int
    estimate: ChainFit | None = None
    snapshot: Observations | None = None
    curve_error: float | None = None
    plain: PlainFit | None = None


@dataclass(frozen=True)
class _Fitter:
    usable: Usable
    starts: tuple[int, ...]
    settings: FitSettings
    options: FitOptions
    histories: HistoryFitter | None

    @property
    def scale(self) -> RatingScale:
        return self.usable.inventory.scale

    def part(self, records: pl.DataFrame, pooled: _Part | None) -> _Part:
        if self.histories:
            own = as_histories(records, self.scale) if pooled else self.histories.records
            plain = self.histories.plain(own, pooled.plain if pooled else None)
            falls, oldest = plain.falls, max(int(own.age.max()), 0)
            return _Part(falls.bands, falls.counts, plain.floors, oldest, falls, plain=plain)
        if self.usable.basis == "curve":
            return self._to_curve(records["age"].to_numpy(), records["rating"].to_numpy())
        seen = as_snapshot(records, self.scale)
        if self.options.method == "likelihood":
            return self._to_snapshot(seen, pooled.estimate if pooled else None)
        ages = np.arange(seen.years.min(), seen.last_age + 1)
        places = Regression.fit(seen.years, seen.after, seen.weight).curve(ages)
        ratings = np.interp(
            np.maximum.accumulate(places), range(self.scale.size), self.scale.values
        )
        return replace(self._to_curve(ages, ratings), snapshot=seen)

    def _to_snapshot(self, seen: Observations, pooled: ChainFit | None) -> _Part:
        settings, floors = self.settings, self.settings.floors.on(self.scale)
        worth = min(seen.total, settings.snapshot_worth)
        restraint = Restraint.of(settings, settings.snapshot_smoothing, floors, pooled)
        capped = replace(seen, weight=seen.weight * worth / seen.total)
        estimate = fit_chain(capped, self.starts, settings.onward, restraint)
        # A bridge was seen once, however many years it has stood.
        counts = estimate.counts * worth / estimate.counts.sum()
        return _Part(estimate.bands, counts, floors, seen.last_age, estimate, seen)

    def _to_curve(self, ages: FloatArray, ratings: FloatArray) -> _Part:
        floors, whole = self.settings.floors.on(self.scale), ages.astype(np.intp)
        bands = fit_curve(whole, ratings, self.scale, self.starts, floors)
        last = int(whole.max())
        covered = (np.array(self.starts) <= last)[:, None, None]
        part = _Part(bands, bands * covered * self.settings.curve_worth, np.r_[0, floors[1:]], last)
        means = self._own(part).mean_curve(last)[whole]
        return replace(part, curve_error=float(np.abs(means - ratings).mean()))

    def _own(self, part: _Part) -> MarkovModel:
        evidence, last = part.counts.sum(axis=2), part.last_age if self.usable.aged else None
        model = MarkovModel("", UNSTATED, self.scale, self.starts, part.bands, evidence, last)
        if part.plain:
            return replace(model, repairs=part.plain.repairs, doubt=part.plain.doubt)
        doubt = doubt_of(part.counts.sum(axis=0, keepdims=True)) if part.estimate else None
        return replace(model, doubt=doubt)

    def model(self, part: _Part, group: str | None = None) -> MarkovModel:
        """Return the model of a fit, or the prior as the fit's observations update it.

        An update takes its repairs from the new records alone: ratings by age already hold them.
        """
        own = self._own(part)
        if (prior := self.options.prior) is None:
            return own
        prior = with_bands(prior.groups.get(group or "", prior), self.starts)
        updated = update(prior, part.counts, self.options.weight).at_least(part.floors)
        last = max(prior.last_age or 0, part.last_age) or None
        doubts = [doubt for doubt in (own.doubt, prior.doubt) if doubt is not None]
        doubt = np.min(doubts, axis=0) if doubts else None
        return replace(
            own, bands=updated.bands, evidence=updated.evidence, last_age=last, doubt=doubt
        )


def _starts(usable: Usable, settings: FitSettings, prior: MarkovModel | None) -> tuple[int, ...]:
    oldest = int(usable.inventory.records["age"].fill_null(0).to_numpy().max())
    starts = settings.bands(oldest if usable.aged else 1)
    if prior is None:
        return starts
    if prior.scale.states != usable.inventory.scale.states:
        scales = {"prior": prior.scale.name, "scale": usable.inventory.scale.name}
        raise InputError(message("deterioration.prior_scale", **scales))
    if not usable.aged and len(prior.starts) > 1:
        raise InputError(message("deterioration.prior_needs_ages"))
    return (*prior.starts, *(age for age in starts if age > prior.starts[-1]))


def _warnings(fitter: _Fitter, part: _Part, model: MarkovModel) -> Iterator[Note]:
    usable, states = fitter.usable, np.array(model.scale.states[:-1])
    yield from usable.inventory.notes
    if usable.basis == "snapshot":
        yield note("deterioration.survivors")
    if usable.assumed_age:
        yield note("deterioration.assumed_age", age=usable.assumed_age)
    elif not usable.aged:
        yield note("deterioration.no_ages")
    elif unknown := usable.inventory.records["age"].null_count():
        yield note("deterioration.some_ages", count=unknown)
    if fitter.histories and "index" in fitter.histories.choice.parts:
        points = fitter.settings.records.least_repair * model.scale.width
        yield note("deterioration.small_rises", points=points)
    if part.curve_error is not None:
        yield note("deterioration.mean_only")
    if part.estimate is not None:
        if (raised := (part.estimate.leave < part.floors).any(axis=0)).any():
            yield note("deterioration.raised", states=tuple(map(str, states[raised])))
        falls = as_floats(np.triu(part.counts, 1).sum(axis=(0, 2))[:-1])
        if (thin := falls < fitter.settings.floors.falls_to_lift).any():
            yield note("deterioration.thin", states=tuple(map(str, states[thin])))
    if fitter.options.prior and model.last_age and model.last_age > part.last_age:
        yield note("deterioration.prior_beyond", last=part.last_age)


def fit_inventory(usable: Usable, settings: FitSettings, options: FitOptions) -> DeteriorationFit:
    """Fit a model, and with `options.by` one for each group too. The model has no name yet.

    Raises:
        InputError: the options do not suit the records.
        AnalysisError: the records show no interval without a repair, or the fit did not settle.
    """
    inventory, records = usable.inventory, usable.inventory.records
    starts = _starts(usable, settings, options.prior)
    selection = rises = histories = None
    if usable.basis == "histories":
        known = as_histories(records, inventory.scale)
        selection = select(known, inventory.scale, settings)
        histories = HistoryFitter(known, inventory.scale, starts, settings, selection.choice)
    fitter = _Fitter(usable, starts, settings, options, histories)
    part = fitter.part(records, None)
    model = fitter.model(part)
    if histories and part.plain:
        rises = count_rises(histories.records, histories.choice, part.plain.true_rises)
    warnings = [*_warnings(fitter, part, model), *([rises.treatment] if rises else [])]

    groups, models = [], {}
    for name, members in groups_of(records, options.by, settings).items() if options.by else ():
        bridges = count_bridges(members)
        enough = bridges >= settings.least_group
        if enough and selection:
            enough = as_histories(members, inventory.scale).shows_decline
        groups.append(GroupFit(name, bridges, enough))
        models[name] = fitter.model(fitter.part(members, part), name) if enough else model
    # Groups and updates are those of the plain chain, which the chain by record would override.
    if histories and not (options.by or options.prior or inventory.kind == "elements"):
        model = histories.model(part.plain)
    seen = part.snapshot
    return DeteriorationFit(
        model=replace(model, grouped_by=options.by, groups=models),
        basis=usable.basis,
        method="curve" if part.estimate is None else "likelihood",
        files=inventory.files,
        bridges=usable.bridges,
        rows=inventory.ledger,
        rises=rises,
        selection=selection,
        distance=total_variation(model.bands, starts, seen) if seen else None,
        curve_error=part.curve_error,
        groups=tuple(groups),
        warnings=tuple(warnings),
        scatter=histories.scatter() if histories else None,
    )
