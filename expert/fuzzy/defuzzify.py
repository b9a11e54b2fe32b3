"""From the strengths of rules to an output's fuzzy set, and from that set to one number.

The range is cut into equal strips, and each is represented by its middle.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Self

import numpy as np

from expert.base.arrays import FloatArray, IntArray, distinct
from expert.fuzzy.operators import S_NORMS, T_NORMS, Method, hedged
from expert.fuzzy.rule import Clause
from expert.fuzzy.variable import Variable

__all__ = ["OutputSets", "defuzzify"]

_DIGITS = 12  # of an answer; the rest is rounding noise, which could tip a grade at its bound
_BLOCK = 2**17  # numbers in one piece of an aggregated set, so that it stays in the cache


def _centroid(x: FloatArray, mu: FloatArray) -> FloatArray:
    area, moment = np.stack([np.ones_like(x), x]) @ mu
    return np.asarray(moment / area)


def _bisector(x: FloatArray, mu: FloatArray) -> FloatArray:
    """The mean of the halving points seen from the left and the right, which a hollow parts."""
    width = (x[-1] - x[0]) / max(len(x) - 1, 1)
    columns = np.arange(mu.shape[1])

    def from_end(x: FloatArray, mu: FloatArray, step: float) -> FloatArray:
        area = np.cumsum(mu, axis=0)
        half = area[-1] / 2
        strip = (area >= half * (1 - 1e-12)).argmax(axis=0)
        excess = (area[strip, columns] - half) / mu[strip, columns]
        return np.asarray(x[strip] + step * (0.5 - excess))

    return (from_end(x, mu, width) + from_end(x[::-1], mu[::-1], -width)) / 2


def defuzzify(x: FloatArray, mu: FloatArray, defuzzifier: str) -> FloatArray:
    """Return one number for each column of `mu`, a set on the points `x`; NaN if it is empty.

    >>> x, mu = np.array([1.0, 2.0, 3.0]), np.array([[1.0], [1.0], [0.5]])
    >>> [float(defuzzify(x, mu, d)[0]) for d in ("centroid", "bisector", "mean_of_maximum")]
    [1.8, 1.75, 1.5]
    """
    with np.errstate(invalid="ignore", divide="ignore"):
        if defuzzifier == "centroid":
            return _centroid(x, mu)
        height = mu.max(axis=0)
        top = mu >= height * (1 - 1e-9)
        if defuzzifier == "bisector":
            answer = _bisector(x, mu)
        elif defuzzifier == "smallest_of_maximum":
            answer = x[top.argmax(axis=0)]
        elif defuzzifier == "largest_of_maximum":
            answer = x[::-1][top[::-1].argmax(axis=0)]
        else:
            answer = _centroid(x, top.astype(np.float64))
    return np.where(height > 0, answer, np.nan)


@dataclass(frozen=True, eq=False)
class OutputSets:
    """The sets that rules can conclude for one output, sampled at the points `x`."""

    method: Method
    x: FloatArray
    sets: FloatArray
    _spans: tuple[slice, ...]
    _decimals: int
    lines: FloatArray | None = None
    """In place of sets, the factors of the inputs and the constant of each Takagi-Sugeno term."""

    @classmethod
    def sample(cls, variable: Variable, method: Method, results: Sequence[Clause]) -> Self:
        """Return the sets of `results`. Singleton terms are sampled just where they stand."""
        shapes = [term.shape for term in variable.terms.values()]
        lines = None
        if method.is_sugeno or any(shape.kind == "linear" for shape in shapes):
            width = max(len(shape.parameters) for shape in shapes)
            numbers = (variable.terms[result.term].shape.parameters for result in results)
            lines = np.reshape([np.pad(n, (width - len(n), 0)) for n in numbers], (-1, width))
        if all(shape.is_value for shape in shapes):
            x = distinct([mark for shape in shapes for mark in shape.landmarks])
        else:
            strip = (variable.high - variable.low) / method.resolution
            x = variable.low + strip * (np.arange(method.resolution) + 0.5)
        rows = [hedged(variable.terms[result.term].shape(x), result.hedges) for result in results]
        supports = map(np.flatnonzero, rows)
        spans = tuple(slice(s[0], s[-1] + 1) if len(s) else slice(0, 0) for s in supports)
        decimals = _DIGITS - math.ceil(math.log10(max(abs(variable.low), abs(variable.high))))
        return cls(method, x, np.reshape(rows, (len(rows), len(x))), spans, decimals, lines)

    @property
    def is_linear(self) -> bool:
        """Whether the aggregated set is a weighted sum of the concluded sets."""
        return (self.method.implication, self.method.aggregation) == ("product", "sum")

    @property
    def is_weighted_mean(self) -> bool:
        """Whether the answer is the mean of the sets' centroids, weighted by strength and area."""
        return self.is_linear and self.method.defuzzifier == "centroid"

    def _merged(self, which: IntArray, strengths: FloatArray) -> tuple[IntArray, FloatArray]:
        """Merge the rules that conclude one set, where the operators make that exact."""
        if not (self.is_linear or self.method.aggregation == "maximum") or not len(which):
            return which, strengths
        merge = np.sum if self.is_linear else np.max
        used = distinct(which)
        return used, np.array([merge(strengths[which == k], axis=0) for k in used])

    def aggregate(self, which: IntArray, strengths: FloatArray) -> FloatArray:
        """Return the output's set (points, batch), given the set and strength of each rule."""
        imply, gather = T_NORMS[self.method.implication], S_NORMS[self.method.aggregation]
        mu = np.zeros((len(self.x), strengths.shape[1]))
        for index, strength in zip(which, strengths, strict=True):
            span = self._spans[index]
            mu[span] = gather(mu[span], imply(self.sets[index, span, None], strength))
        return mu

    def values(self, which: IntArray, inputs: FloatArray | None) -> FloatArray:
        """Return the value (those, batch) of Takagi-Sugeno terms at `inputs` (inputs, batch)."""
        assert self.lines is not None
        factors, constants = self.lines[which, :-1], self.lines[which, -1:]
        return constants if inputs is None else factors @ inputs + constants

    def _weighted(
        self, which: IntArray, weights: FloatArray, inputs: FloatArray | None
    ) -> FloatArray:
        if not self.method.is_sugeno and len(which):  # the rules of one term are aggregated first
            gather, used = S_NORMS[self.method.aggregation], distinct(which)
            which, weights = (
                used,
                np.array([reduce(gather, weights[which == k]) for k in used]),
            )
        total = weights.sum(axis=0)
        if self.method.defuzzifier != "weighted_sum":
            weights = weights / np.where(total > 0, total, 1)
        return np.where(total > 0, (weights * self.values(which, inputs)).sum(axis=0), np.nan)

    def answer(
        self, which: IntArray, strengths: FloatArray, inputs: FloatArray | None = None
    ) -> FloatArray:
        """Return the output for each column of `strengths`. Linear terms need the `inputs`."""
        if self.lines is not None:
            return np.asarray(self._weighted(which, strengths, inputs).round(self._decimals) + 0.0)
        which, strengths = self._merged(which, strengths)
        if self.is_weighted_mean:
            sets = self.sets[which]
            with np.errstate(invalid="ignore"):
                answers = (sets @ self.x) @ strengths / (sets.sum(axis=1) @ strengths)
        else:
            answers = np.empty(strengths.shape[1])
            step = max(_BLOCK // len(self.x), 16)
            for start in range(0, len(answers), step):
                mu = self.aggregate(which, strengths[:, start : start + step])
                answers[start : start + step] = defuzzify(self.x, mu, self.method.defuzzifier)
        return np.asarray(answers.round(self._decimals) + 0.0)
