"""Searches for inputs at which a rule base goes against a trend that it declares.

Each trend is followed along lines on which only its input changes: lines through every
combination of the other inputs' peaks and landmarks, lines close by these, and lines at random.
A breach that is found is certain.

Finding none is a proof where the output is straight between landmarks (product, sum
and centroid; triangles that sum to one; equal weights and output terms), and else good evidence.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from expert.base.arrays import FloatArray
from expert.base.formatting import named
from expert.base.messages import message
from expert.fuzzy.probes import Points, axis, grid, joined, point_at, scatter
from expert.fuzzy.rulebase import RuleBase, Trend
from expert.fuzzy.variable import Variable

__all__ = ["Breach", "breaches", "with_trends_of"]

_TOLERANCE = 1e-9  # of the output's range
_BESIDE = (0, 0.01, 0.15, 0.5, 0.85, 0.99)  # shares of the way from one landmark to the next
_ROWS = 2**17  # evaluated at once


@dataclass(frozen=True)
class Breach:
    """Two inputs that differ only in the trend's input, and their `answers`, in that order."""

    trend: Trend
    lower: dict[str, float]
    higher: dict[str, float]
    answers: tuple[float, float]

    @property
    def size(self) -> float:
        """How far the output moves the wrong way."""
        return abs(self.answers[1] - self.answers[0])

    def __str__(self) -> str:
        output, name = self.trend.output, self.trend.input
        others = ", ".join(f"{n} = {v:.6g}" for n, v in self.lower.items() if n != name)
        digits = 6 if self.size > 1e-4 * max(map(abs, self.answers)) else 12
        first, second = (named(answer, f".{digits}g") for answer in self.answers)
        ends = {"lower": self.lower[name], "higher": self.higher[name]}
        code = f"rules.breach_{self.trend.direction}"
        breach = message(code, output=output, name=name, first=first, second=second, **ends)
        return message("rules.breach_at", breach=breach, others=others) if others else breach


def _beside_landmarks(variable: Variable) -> FloatArray:
    """Unequal weights break a trend in slivers along the landmarks, which random lines miss."""
    marks = variable.landmarks
    return np.append(marks[:-1, None] + np.outer(np.diff(marks), _BESIDE), marks[-1])


def _behind(base: RuleBase, output: str) -> set[str]:
    """Return the variables that an output depends on, also through other outputs."""
    found = {output}
    for stage in reversed(base.stages):
        if stage.output in found:
            found |= stage.needs
    return found


def _lines(base: RuleBase, trend: Trend, effort: int) -> Iterator[tuple[Points, FloatArray]]:
    """Yield settings of the other inputs, and the values that the trend's input runs through."""
    moving, read = base.inputs[trend.input], _behind(base, trend.output) - {trend.input}
    others = {name: variable for name, variable in base.inputs.items() if name in read}
    if not others:
        yield {}, axis(moving, 16 * effort)
        return
    limit = max(256 * effort, len(base.rules))
    peaks = {name: np.unique(list(v.positions.values())) for name, v in others.items()}
    corners = {name: variable.landmarks for name, variable in others.items()}
    yield grid(peaks, limit)[0], axis(moving, 2)
    if any(len(corners[name]) > len(peaks[name]) for name in others):
        yield grid(corners, limit)[0], axis(moving, 2)
    beside = {name: _beside_landmarks(variable) for name, variable in others.items()}
    yield grid(beside, max(700, 256 * effort))[0], axis(moving, 1)
    between = grid({name: axis(variable, 2) for name, variable in others.items()}, 64 * effort)[0]
    yield joined(between, scatter(others, 32 * effort)), axis(moving, 4 if effort == 1 else 16)


def _worst(base: RuleBase, trend: Trend, fixed: Points, along: FloatArray) -> Breach | None:
    idle = {n: v.low for n, v in base.inputs.items() if n not in fixed and n != trend.input}
    inputs = {name: values[:, None] for name, values in fixed.items()} | {trend.input: along[None]}
    answers = base.evaluate({**idle, **inputs}).outputs[trend.output]
    rising = trend.sign * answers
    drops = np.nan_to_num(np.fmax.accumulate(rising, axis=1) - rising)
    output = base.outputs[trend.output]
    if drops.max() <= _TOLERANCE * (output.high - output.low):
        return None
    line, end = map(int, np.unravel_index(drops.argmax(), drops.shape))
    start = end - int(np.nanargmax(rising[line, end::-1]))
    rest = idle | point_at(fixed, line)
    lower, higher = (rest | {trend.input: float(along[i])} for i in (start, end))
    return Breach(trend, lower, higher, (float(answers[line, start]), float(answers[line, end])))


def _search(base: RuleBase, trend: Trend, effort: int) -> Iterator[Breach]:
    for fixed, along in _lines(base, trend, effort):
        step = max(_ROWS // len(along), 1)
        for start in range(0, max(map(len, fixed.values()), default=1), step):
            some = {name: values[start : start + step] for name, values in fixed.items()}
            if breach := _worst(base, trend, some, along):
                yield breach


def with_trends_of(base: RuleBase, earlier: RuleBase) -> RuleBase:
    """Return `base` with those trends of an `earlier` version that it has left out."""
    kept = (t for t in earlier.trends if t.input in base.inputs and t.output in base.outputs)
    trends = {(trend.output, trend.input): trend for trend in (*kept, *base.trends)}
    return replace(base, trends=tuple(trends.values()))


def breaches(base: RuleBase, *, effort: int = 1) -> tuple[Breach, ...]:
    """Return the largest breach of each declared trend that has one.

    The number of lines that are searched grows with `effort`.
    """
    found = (list(_search(base, trend, effort)) for trend in base.trends)
    return tuple(max(some, key=lambda breach: round(breach.size, 9)) for some in found if some)
