"""Reliability indices through a tree, gate by gate.

Every gate here is monotone: a lower input never gives a higher output. So the ends of an α-cut
pass through like any other value. Logical gates take their inputs as independent; where one event
feeds several gates, a probability must come from `exact` instead.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from expert.base import normal
from expert.base.arrays import ArrayLike, FloatArray, IntArray, as_floats
from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.faulttree.graph import FaultTree, Gate
from expert.faulttree.scale import PossibilityScale

__all__ = ["FuzzyGates"]


@dataclass(frozen=True)
class FuzzyGates:
    """The gates of Lee, Na, Sohn and Park, eqs. 3 to 7, with a weighted and a k-of-n gate.

    A weighted gate holds each input within `limits`, so that one very safe member cannot
    outweigh the others.
    """

    scale: PossibilityScale
    limits: tuple[float, float]

    def combine(self, gate: Gate, betas: FloatArray) -> FloatArray:
        """Return the gate's index from its inputs' indices, which lie along the last axis.

        Raises:
            InputError: the gate is NOT or XOR, which have no place on a scale of damage.
        """
        match gate.kind:
            case "weighted":
                return as_floats(np.average(betas.clip(*self.limits), -1, gate.weights or None))
            case "worst":
                return as_floats(betas.min(axis=-1))
            case "or":
                return normal.quantile_of_log(normal.log_cdf(betas).sum(axis=-1))
            case "and":
                return as_floats(-normal.quantile_of_log(normal.log_cdf(-betas).sum(axis=-1)))
            case "k_of_n":
                return as_floats(-normal.quantile(_at_least(gate.k, normal.cdf(-betas))))
            case "dombi_or":
                return self._dombi(betas, gate.exponent)
            case "dombi_and":
                # The paper's eqs. 5b and 7b lost the outer exponent; this has it.
                return self._dombi(betas, -1 / gate.exponent)
        raise InputError(Problem(message("trees.cannot_grade", kind=gate.kind)))

    def _dombi(self, betas: FloatArray, power: float) -> FloatArray:
        """The output's odds are (Σ odds^power)^(1/power)."""
        log_odds = np.logaddexp.reduce(power * self.scale.log_odds(betas), axis=-1) / power
        return self.scale.beta_of_log_odds(log_odds)

    def propagate(self, tree: FaultTree, events: Mapping[str, ArrayLike]) -> dict[str, FloatArray]:
        """Return the index of every event and gate. The events' arrays share one shape."""
        values = {name: as_floats(events[name]) for name in tree.events}
        for name in tree.bottom_up:
            gate = tree.gates[name]
            values[name] = self.combine(gate, np.stack([values[i] for i in gate.inputs], axis=-1))
        return values

    def change_each(
        self, tree: FaultTree, events: Mapping[str, float], changes: Mapping[str, float]
    ) -> FloatArray:
        """Return the top's index as each event of `changes` alone takes its new value.

        A change is followed only through the gates above it, so all of them together cost little
        more than one pass.
        """
        base = self.propagate(tree, events)
        moved: dict[str, tuple[IntArray, FloatArray]] = {
            name: (np.array([case]), as_floats([beta]))
            for case, (name, beta) in enumerate(changes.items())
        }
        for name in tree.bottom_up:
            gate = tree.gates[name]
            columns = {n: moved[i] for n, i in enumerate(gate.inputs) if i in moved}
            if columns:
                reached = np.concatenate([ids for ids, _ in columns.values()])
                cases = np.flatnonzero(np.bincount(reached))
                betas = np.tile([base[i] for i in gate.inputs], (len(cases), 1))
                for column, (ids, values) in columns.items():
                    betas[np.searchsorted(cases, ids), column] = values
                moved[name] = cases, self.combine(gate, betas)
        top = np.full(len(changes), base[tree.top])
        if tree.top in moved:
            top[moved[tree.top][0]] = moved[tree.top][1]
        return top


def _at_least(k: int, pf: FloatArray) -> FloatArray:
    """Return the probability that `k` or more independent events happen."""
    reached = np.zeros((k + 1, *pf.shape[:-1]))
    reached[0] = 1
    for p in np.moveaxis(pf, -1, 0):
        reached[1:] = reached[1:] * (1 - p) + reached[:-1] * p
    return as_floats(reached[k])
