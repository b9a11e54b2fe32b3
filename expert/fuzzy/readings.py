"""The inputs of an inference, whether they came as numbers, terms or fuzzy sets."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Self, TypeAlias

import numpy as np

from expert.base.arrays import ArrayLike, BoolArray, FloatArray, IntArray, as_floats
from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.fuzzy.operators import hedged
from expert.fuzzy.rule import Clause
from expert.fuzzy.shapes import Shape
from expert.fuzzy.variable import Variable

__all__ = ["Inputs", "Reading", "read_inputs"]

Value: TypeAlias = ArrayLike | Shape | Sequence[float | str | Shape | None] | None
Inputs: TypeAlias = Mapping[str, Value]

_SLACK = 1e-9  # of the range: so little outside it is rounding, not an input out of range
_POINTS = 2001  # at which a fuzzy input is compared with a term


@dataclass(frozen=True, eq=False)
class Reading:
    """A batch of values of one variable. Row i is the fuzzy set `sets[which[i]]`, or a number."""

    variable: Variable
    values: FloatArray
    outside: BoolArray
    sets: tuple[Shape, ...] = ()
    which: IntArray | None = None

    def __getitem__(self, rows: IntArray | slice) -> Self:
        which = None if self.which is None else self.which[rows]
        return replace(self, values=self.values[rows], outside=self.outside[rows], which=which)

    def truth(self, clause: Clause) -> FloatArray:
        """Return how far each row meets `clause`: for a set A, sup min(A, term)."""
        shape = self.variable.terms[clause.term].shape
        degrees = hedged(shape(self.values), clause.hedges)
        if self.which is None:
            return degrees
        matches = []
        for given in self.sets:
            x = _points(self.variable, given)
            matches.append(np.minimum(given(x), hedged(shape(x), clause.hedges)).max())
        return np.where(self.which < 0, degrees, np.array(matches)[self.which])


def _points(variable: Variable, given: Shape) -> FloatArray:
    marks = np.clip([*given.landmarks, *variable.landmarks], variable.low, variable.high)
    near = np.linspace(marks[: len(given.landmarks)].min(), marks[: len(given.landmarks)].max())
    return np.concatenate([np.linspace(variable.low, variable.high, _POINTS), marks, near])


def _read(variable: Variable, given: np.ndarray) -> Reading:
    sets: dict[Shape, int] = {}
    which = None
    if given.dtype.kind in "biuf":
        values = as_floats(given)
    else:
        items = given.tolist()
        numbers = {item: _number(variable, item) for item in set(items)}
        values = as_floats([numbers[item] for item in items])
        if any(isinstance(item, Shape) for item in numbers):
            indices = [sets.setdefault(i, len(sets)) if isinstance(i, Shape) else -1 for i in items]
            which = np.array(indices, dtype=np.intp)
    if not variable.bounded:
        outside = ~np.isfinite(values)
        held = np.where(outside, variable.low, values)
        return Reading(variable, held, outside, tuple(sets), which)
    slack = _SLACK * (variable.high - variable.low)
    outside = ~((values >= variable.low - slack) & (values <= variable.high + slack))
    held = np.where(outside, variable.low, values).clip(variable.low, variable.high)
    return Reading(variable, held, outside, tuple(sets), which)


def _number(variable: Variable, item: float | str | Shape | None) -> float:
    if isinstance(item, Shape):
        inside = item(_points(variable, item)).any()
        return item.peak(variable.low, variable.high) if inside else np.nan
    if isinstance(item, str):
        return variable.position(item)
    return np.nan if item is None else float(item)


def _array(value: Value) -> np.ndarray:
    array = np.asarray(value)
    # numpy would turn the numbers of a mixed list into strings.
    return np.asarray(value, dtype=object) if array.dtype.kind == "U" else array


def read_inputs(
    variables: Mapping[str, Variable], inputs: Inputs
) -> tuple[dict[str, Reading], tuple[int, ...]]:
    """Return a flat reading of each variable, and the shape to which the inputs broadcast.

    Raises:
        InputError: an input is missing or unknown, a word is no term, or the lengths differ.
    """
    problems = [
        Problem(message("rules.not_an_input", name=name), suggest(name, variables))
        for name in inputs
        if name not in variables
    ]
    problems += [
        Problem(message("rules.no_value", n=name), suggest("", variable.terms, listed=99))
        for name, variable in variables.items()
        if name not in inputs
    ]
    if problems:
        raise InputError(*problems)
    try:
        arrays = np.broadcast_arrays(*(_array(inputs[name]) for name in variables))
    except ValueError:
        raise InputError(message("rules.lengths_differ")) from None
    pairs = zip(variables.values(), arrays, strict=True)
    return {v.name: _read(v, array.ravel()) for v, array in pairs}, arrays[0].shape or (1,)
