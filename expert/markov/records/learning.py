"""Fits a chain to histories by expectation and maximisation, with one Newton step a round."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from expert.base.arrays import BoolArray, FloatArray, IntArray, as_floats
from expert.markov.fit.histories import Histories
from expert.markov.records.chain import (
    AGE_STEP,
    KNOTS,
    Factor,
    Move,
    RecordChain,
    Scatter,
    age_weights,
    readings,
    unit_rows,
)
from expert.markov.records.panel import Panel
from expert.markov.records.passes import Passes, inspectors_of
from expert.markov.settings import Choice, FitSettings

__all__ = ["Learner", "step_weights"]

_RARE = -3.0  # the log-odds from which each move starts
_LOOSE = 0.01  # the precision that holds a move that is never seen
_SETTLED = 2e-5  # the change of the log-likelihood, for each rating, at which a fit stops
_BIASES = np.linspace(-2, 2, 81)
_SHARPNESS = np.geomspace(0.5, 50, 120)


def step_weights(panel: Panel, half_life: float | None, newest: int) -> FloatArray:
    """Return each step's weight, which halves with every `half_life` before the year `newest`."""
    ago = newest - 1 - panel.year[:-1][panel.steps]
    return as_floats(0.5 ** (ago / half_life) if half_life else np.ones(len(ago)))


def _comparable(records: Histories) -> list[str]:
    """Return the inspectors whose ratings lie within one state of all ratings, on average.

    One who is further off was sent to other bridges, such as the poor ones, and shows no bias.
    """
    if records.inspector is None:
        return []
    names, who = np.unique(records.inspector, return_inverse=True)
    apart = np.bincount(who, records.state) / np.bincount(who) - records.state.mean()
    return [name for name in names[np.abs(apart) <= 1].tolist() if name]


def _walk(size: int, precision: float) -> FloatArray:
    """Return the precision matrix of values that change little from each to the next."""
    change = np.diff(np.eye(size), axis=0)
    return as_floats(precision * change.T @ change)


@dataclass(frozen=True, eq=False)
class Learner:
    """Fits one panel in any of the ways of a `Choice`. `floors` is for each level."""

    panel: Panel
    floors: FloatArray
    settings: FitSettings

    @cached_property
    def _whole(self) -> tuple[RecordChain, FloatArray]:
        """A chain with every factor and no moves, and its design."""
        panel = self.panel
        ages = unit_rows(age_weights(panel.age[:-1][panel.steps]).sum(axis=0))
        factors = panel.factors(self.settings.least_group)
        chain = RecordChain.model_construct(
            levels=panel.levels, usual_ages=ages, floors=self.floors, factors=factors, moves=()
        )
        return chain, panel.design(chain)

    @property
    def factors(self) -> tuple[Factor, ...]:
        """All that the histories offer."""
        return self._whole[0].factors

    def _reach(self, choice: Choice) -> dict[str, BoolArray]:
        """Return where each move can lead, [from, to]."""
        gaps, limits = self.panel.levels.gaps, self.settings.records
        if not len(self.panel.levels.edges):
            return {"repair": gaps < -1, "lift": gaps == -1, "fall": gaps > 0}
        repair, drop = gaps < -limits.least_repair, gaps > limits.drop
        reach = {"repair": repair, "drop": drop, "fall": (gaps > 0) & ~drop}
        return reach if "scatter" in choice.parts else reach | {"regrade": (gaps < 0) & ~repair}

    def _counted(self, reach: BoolArray) -> FloatArray:
        """Return about what the log-odds of a move from each level are, by the ratings as given."""
        panel, size = self.panel, self.panel.levels.size
        before, after = panel.level[:-1][panel.steps], panel.level[1:][panel.steps]
        made, years = (np.bincount(before, w, size) for w in (reach[before, after], None))
        return as_floats(np.log((made + np.exp(_RARE)) / (years - made + 1)))

    def _first_guess(self, choice: Choice) -> RecordChain:
        levels, records, hidden = self.panel.levels, self.panel.records, "scatter" in choice.parts
        moves = tuple(
            Move(
                kind=kind,
                log_odds=np.full(levels.size, _RARE) if hidden else self._counted(reach),
                by_age=np.zeros(KNOTS),
                by_age_if_high=np.zeros(KNOTS),
                effects={},
                to=unit_rows(
                    reach
                    * (levels.shares if kind == "repair" else np.exp(-2 * np.abs(levels.gaps)))
                ),
            )
            for kind, reach in self._reach(choice).items()
        )
        scatter = None
        if hidden:
            scatter = Scatter(
                sharpness=8 if len(levels.edges) else 2.5,
                stray=self.settings.records.stray if len(levels.edges) else 1e-9,
                fresh=0.6,
                interval=np.diff(records.year)[records.same_bridge].mean(),
                biases=dict.fromkeys(_comparable(records), 0.0),
            )
        return self._whole[0].model_copy(update={"moves": moves, "scatter": scatter})

    def _precision(self, choice: Choice, factors: tuple[Factor, ...]) -> FloatArray:
        """Return the prior's precision for a move's log-odds by level, then for its slopes."""
        from scipy.linalg import block_diag

        size, limits = self.panel.levels.size, self.settings.records
        tie = limits.index_smoothing if len(self.panel.levels.edges) else limits.state_smoothing
        by_age = _walk(KNOTS, choice.smoothing * self.settings.band_years / AGE_STEP)
        by_age += limits.age_shrinkage * np.eye(KNOTS)
        # A measure, whatever its unit, is held as firmly over half its range as a kind is.
        measures = self.panel.records.measures
        spans = [(f.high - f.low) / 2 if f.name in measures else 1.0 for f in factors]
        slopes = np.diag(limits.factor_shrinkage * as_floats(spans) ** 2 + 1e-9)
        return as_floats(
            block_diag(_walk(size, tie) + _LOOSE * np.eye(size), by_age, by_age, slopes)
        )

    def rated(self, choice: Choice) -> IntArray:
        """Return the grid of the levels to fit, with brief errors levelled if `choice` says so."""
        if len(self.panel.levels.edges) or not choice.error_years:
            return self.panel.level
        return self.panel.records.without_errors(choice.error_years).state[self.panel.record]

    def fit(self, choice: Choice, rounds: int, start: RecordChain | None = None) -> Passes:
        """Return the passes of the fitted chain, after at most `rounds` from `start`.

        `start` must agree with `choice` on the index and the scatter.
        """
        chain, (whole, design) = start or self._first_guess(choice), self._whole
        kept = [factor.part in choice.parts for factor in whole.factors]
        factors = tuple(f for f, keep in zip(whole.factors, kept, strict=True) if keep)
        design = np.ascontiguousarray(design[:, [True] * 2 * KNOTS + kept])
        moves = tuple(
            m.model_copy(update={"effects": {f.name: m.effects.get(f.name, 0.0) for f in factors}})
            for m in chain.moves
        )
        chain = chain.model_copy(update={"factors": factors, "moves": moves})
        weights = step_weights(self.panel, choice.half_life, int(self.panel.records.year.max()))
        precision, reach = self._precision(choice, factors), self._reach(choice)
        passes, before = Passes(chain, self.panel, design, self.rated(choice)), -np.inf
        for _ in range(rounds):
            if abs(passes.log_likelihood - before) < _SETTLED * len(self.panel.records.year):
                break
            before = passes.log_likelihood
            better = {
                "moves": self._moves(passes, weights, precision, reach),
                "scatter": self._scatter(passes),
            }
            passes = Passes(
                passes.chain.model_copy(update=better), self.panel, design, passes.rated
            )
        return passes

    def _moves(
        self, passes: Passes, weights: FloatArray, prior: FloatArray, reach: dict[str, BoolArray]
    ) -> tuple[Move, ...]:
        chain, design, size = passes.chain, passes.design, self.panel.levels.size
        at_risk, moves = passes.levels[:-1][self.panel.steps], []
        # The curvature only guides the step, so single precision is enough for it.
        rough, ones = design.astype(np.float32), np.ones(size)
        for number, (move, chance) in enumerate(zip(chain.moves, passes.chances, strict=True)):
            made = passes.made(number)
            expected = at_risk * chance
            at_risk -= made
            surplus = np.subtract(made, expected, out=made)
            spread = np.subtract(expected, expected * chance, out=expected)
            spread *= weights[:, None]
            across = spread.astype(np.float32).T @ rough
            root = rough * np.sqrt((spread @ ones).clip(0), dtype=np.float32)[:, None]
            curvature = np.block([[np.diag(spread.sum(axis=0)), across], [across.T, root.T @ root]])
            point = np.r_[move.log_odds - _RARE, chain.slopes(move)]
            slope = np.r_[weights @ surplus, (surplus @ ones * weights) @ design] - prior @ point
            step = np.linalg.solve(curvature + prior, slope)
            reached = max(np.abs(step[:size]).max(), np.abs(design @ step[size:]).max())
            point += step / max(1, reached / 2)
            by_level, by_age, if_high, effects = np.split(point, size + KNOTS * np.arange(3))
            fitted = {
                "log_odds": by_level + _RARE,
                "by_age": by_age,
                "by_age_if_high": if_high,
                "effects": dict(zip(chain.names, effects.tolist(), strict=True)),
                "to": self._landings(move, passes.flow(number, weights), reach[move.kind]),
            }
            moves.append(move.model_copy(update=fitted))
        return tuple(moves)

    def _landings(self, move: Move, flow: FloatArray, reach: BoolArray) -> FloatArray:
        """Where a level's own moves are few, repairs end as others do, and falls go as far."""
        levels = np.arange(len(flow))
        distance = np.abs(levels - levels[:, None])
        if move.kind == "repair":
            pooled = flow.sum(axis=0) + 1e-3 * self.panel.levels.shares
        else:
            pooled = np.bincount(distance.ravel(), flow.ravel())[distance] + 0.1**distance
        return unit_rows(flow + self.settings.records.landing_worth * unit_rows(reach * pooled))

    def _scatter(self, passes: Passes) -> Scatter | None:
        """Return the likeliest sharpness and biases on a grid, and the share of new readings."""
        if (scatter := passes.chain.scatter) is None:
            return None
        panel, gaps, new = self.panel, self.panel.levels.gaps, passes.new_readings
        size, biases = len(gaps), np.zeros(len(scatter.biases) + 1)
        cell = inspectors_of(panel, passes.chain) % len(biases) * size + passes.rated[panel.seen]
        counts = np.stack([np.bincount(cell, true, len(biases) * size) for true in new.T])
        counts = counts.reshape(size, len(biases), size).swapaxes(0, 1).reshape(len(biases), -1)

        def logs(sharpness: FloatArray | float, bias: FloatArray | float) -> FloatArray:
            tables = readings(gaps, sharpness, bias, scatter.stray)
            return np.log(tables).reshape(-1, size * size)

        if scatter.biases:
            doubt = self.settings.records.bias_shrinkage * _BIASES**2 / 2
            likely = counts[:-1] @ logs(scatter.sharpness, _BIASES).T - doubt
            biases[:-1] = _BIASES[likely.argmax(axis=1)]
        near = _SHARPNESS[np.abs(np.log(_SHARPNESS / scatter.sharpness)) < 0.5]
        total = sum(logs(near, b) @ counts[biases == b].sum(axis=0) for b in np.unique(biases))
        later = np.insert(panel.steps, 0, False, axis=0)[panel.seen]
        fitted = {
            "sharpness": float(near[np.argmax(total)]),
            "fresh": float(np.clip(new[later].sum() / later.sum(), 0.01, 1)),
            "biases": dict(zip(scatter.biases, biases[:-1].round(3).tolist(), strict=True)),
        }
        return scatter.model_copy(update=fitted)
