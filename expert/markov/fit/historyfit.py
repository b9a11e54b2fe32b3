"""Fits rating histories: the chain by record, and from it the plain chain by state and age."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from expert.base.arrays import FloatArray
from expert.base.errors import AnalysisError
from expert.base.messages import message
from expert.base.text import Text
from expert.markov.fit.histories import Histories
from expert.markov.fit.likelihood import ChainFit, Restraint, fit_chain
from expert.markov.fit.observations import Observations
from expert.markov.fit.selection import learner_for
from expert.markov.fit.upkeep import doubt_of, fit_repairs
from expert.markov.model import MarkovModel, Repairs, band_of
from expert.markov.ratings import RatingScale
from expert.markov.records.chain import RecordChain, unit_rows
from expert.markov.records.learning import Learner, step_weights
from expert.markov.records.panel import Panel
from expert.markov.records.passes import Passes, inspectors_of
from expert.markov.settings import Choice, FitSettings

__all__ = ["HistoryFitter", "InspectorBias", "PlainFit", "ScatterFound"]

_ROUNDS = 25
_HIDDEN_ROUNDS = 100  # a hidden state is slow to settle
_EVIDENCE = 4.0  # of log-likelihood: chance gives two more parameters as much once in fifty
_FEWEST_SMALL_RISES = 0.002  # of the intervals
_MOST_YEARS = 80_000  # of all bridges, in one pass
_TWO_INSPECTIONS = 4  # years
_PERIOD = 5  # years over which the pace is taken as steady


@dataclass(frozen=True)
class InspectorBias:
    """By how much an inspector rates better than the others do, and its standard error."""

    name: str
    ratings: int
    bias: float
    error: float


@dataclass(frozen=True)
class ScatterFound:
    """How ratings differ from the hidden true state: in states, or in points of an index.

    `misplaced` is the share of ratings in another state than the true one, and `copied` the share
    that only repeat the one before. `used` says whether the model allows for the scatter.
    Where none is `detected`, the ratings' changes are as well explained by real ones.
    `taken_back` needs no model: it is the share of the falls that a rise of one state followed
    within `within` years.
    """

    detected: bool
    sd: float
    unit: str
    misplaced: float
    copied: float
    used: bool
    inspectors: tuple[InspectorBias, ...]
    taken_back: float
    within: int = _TWO_INSPECTIONS


@dataclass(frozen=True, eq=False)
class PlainFit:
    """The chain by state and age: its falls and their floors, its repairs, and its doubt.

    `true_rises` is the number of times that the true state is thought to have risen.
    """

    falls: ChainFit
    floors: FloatArray
    repairs: Repairs
    doubt: FloatArray
    true_rises: float


@dataclass(frozen=True, eq=False)
class HistoryFitter:
    """Fits `records` in the way of `choice`, with age bands that begin at `starts`."""

    records: Histories
    scale: RatingScale
    starts: tuple[int, ...]
    settings: FitSettings
    choice: Choice

    @cached_property
    def _learner(self) -> Learner:
        sample, index = self.records.sample(_MOST_YEARS), "index" in self.choice.parts
        return learner_for(sample, self.scale, self.settings, index=index)

    @cached_property
    def _passes(self) -> Passes:
        if not self.records.shows_decline:
            raise AnalysisError(message("deterioration.no_interval"))
        slow = "scatter" in self.choice.parts and "index" not in self.choice.parts
        return self._learner.fit(self.choice, _HIDDEN_ROUNDS if slow else _ROUNDS)

    @property
    def chain(self) -> RecordChain:
        """The chain by record. Of very many bridges, a sample settles it."""
        return self._passes.chain

    def _counts(self, records: Histories) -> tuple[FloatArray, FloatArray]:
        """Return the true yearly steps by band of age, and by period: [either, from, to]."""
        size, bands, newest = self.scale.size, len(self.starts), int(self.records.year.max())
        periods = (newest - int(records.year.min())) // _PERIOD + 1
        by_age, by_period = np.zeros((bands + 1, size, size)), np.zeros((periods, size, size))
        for piece in records.pieces(_MOST_YEARS, len(records.year)):
            panel = Panel(piece, self.chain.levels)
            rated = Learner(panel, self.chain.floors, self.settings).rated(self.choice)
            passes = Passes(self.chain, panel, panel.design(self.chain), rated)
            age, year = (grid[:-1][panel.steps] for grid in (panel.age, panel.year))
            band = np.where(age < 0, bands, band_of(self.starts, age + 1))
            weights = step_weights(panel, self.choice.half_life, newest)
            by_age += passes.transitions(band, bands + 1, weights)
            period = (newest - 1 - year) // _PERIOD
            by_period += passes.transitions(period, periods, np.ones(len(year)))
        # Steps of unknown age are shared out as the known steps from their state are.
        shares = unit_rows(by_age[:-1].sum(axis=2).T + 1e-9).T
        return by_age[:-1] + shares[..., None] * by_age[-1], by_period

    def plain(self, records: Histories, pooled: PlainFit | None = None) -> PlainFit:
        """Return the chain by state and age of `records`. A group's shrinks towards `pooled`.

        Raises:
            AnalysisError: no interval is free of repair, or the fit did not settle.
        """
        by_age, by_period = self._counts(records)
        settings, smoothing = self.settings, self.choice.smoothing
        floors = settings.floors.on(self.scale, np.triu(by_period, 1).sum(axis=(0, 2))[:-1] + 1e-3)
        band, before, after = np.indices(by_age.shape)
        kept = np.triu(by_age) * (by_age > 1e-6)
        seen = Observations.tally(np.array(self.starts)[band] - 1, 1, before, after, kept)
        restraint = Restraint.of(settings, smoothing, floors, pooled.falls if pooled else None)
        return PlainFit(
            fit_chain(seen, self.starts, settings.onward, restraint),
            floors,
            fit_repairs(by_age, smoothing, settings.records, pooled.repairs if pooled else None),
            doubt_of(by_period),
            float(np.tril(by_period, -1).sum()),
        )

    def model(self, plain: PlainFit | None = None) -> MarkovModel:
        """Return the model of all the records, as yet with no name. `plain` is its plain chain."""
        plain, oldest = plain or self.plain(self.records), int(self.records.age.max())
        return MarkovModel(
            "",
            Text(en="", ko=""),
            self.scale,
            self.starts,
            plain.falls.bands,
            plain.falls.counts.sum(axis=2),
            None if oldest < 0 else oldest,
            repairs=plain.repairs,
            doubt=plain.doubt,
            by_record=self.chain if self.choice.parts else None,
        )

    def _hidden(self) -> Passes | None:
        """Return a fit with a hidden state, if the ratings give evidence of one.

        On an index that is many small rises. Otherwise the fit must be the likelier for it.
        """
        parts, panel = self.choice.parts, self._learner.panel
        if "scatter" in parts:
            return self._passes
        index = ("index",) if "index" in parts else ()
        bare = self.choice.model_copy(update={"parts": index, "error_years": 0})
        records, places = panel.records, panel.levels.places
        change = np.diff(places[panel.levels.of(records.state, records.index)])[records.same_bridge]
        small = (change < 0) & (change >= -(self.settings.records.least_repair if index else 1))
        if small.mean() < _FEWEST_SMALL_RISES:
            return None
        hidden = self._learner.fit(bare.model_copy(update={"parts": (*index, "scatter")}), _ROUNDS)
        if index:
            return hidden
        gain = hidden.log_likelihood - self._learner.fit(bare, _ROUNDS).log_likelihood
        return hidden if gain > _EVIDENCE else None

    def scatter(self) -> ScatterFound | None:
        """Return the scatter of the ratings. None if the histories are too few to show any."""
        used, records = "scatter" in self.choice.parts, self.records
        if not used and (
            not records.shows_scatter or len(records.latest) < self.settings.least_group
        ):
            return None
        unit = "points" if "index" in self.choice.parts else "states"
        back = records.share_taken_back(_TWO_INSPECTIONS)
        if (passes := self._hidden()) is None:
            return ScatterFound(False, 0.0, unit, 0.0, 0.0, False, (), back)
        panel, levels, scatter = passes.panel, passes.chain.levels, passes.chain.scatter
        true, rated = passes.levels[panel.seen], panel.level[panel.seen]
        width, states = self.scale.width if len(levels.edges) else 1.0, np.array(levels.states)
        kinder = (levels.places - levels.places[rated][:, None]) * width
        means, squares = (true * kinder).sum(axis=1), (true * kinder**2).sum(axis=1)
        who, inspectors = inspectors_of(panel, passes.chain), []
        for place, name in enumerate(scatter.biases if scatter else ()):
            count = int((own := who == place).sum())
            spread = np.sqrt(max(squares[own].mean() - means[own].mean() ** 2, 0) / count)
            bias = float(means[own].mean() - means.mean())
            inspectors.append(InspectorBias(name, count, bias, float(spread)))
        return ScatterFound(
            detected=True,
            sd=float(np.sqrt(squares.mean())),
            unit=unit,
            misplaced=float((true * (states != states[rated][:, None])).sum(axis=1).mean()),
            copied=1 - scatter.fresh if scatter else 0.0,
            used=used,
            inspectors=tuple(sorted(inspectors, key=lambda one: -one.bias)),
            taken_back=back,
        )
