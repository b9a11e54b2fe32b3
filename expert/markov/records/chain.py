"""A chain that reads a bridge's own record: its levels, its moves, and the scatter of ratings.

In a year a bridge makes at most one move. The moves are tried in their order, and the log-odds of
each is a sum: one term for the level, one for the age, and one for each factor.
"""

from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, PlainSerializer, PlainValidator, WithJsonSchema, model_validator

from expert.base.arrays import ArrayLike, FloatArray, IntArray, as_floats
from expert.base.messages import message
from expert.base.schema import Schema

__all__ = [
    "AGE_STEP",
    "KNOTS",
    "Factor",
    "Levels",
    "Move",
    "Part",
    "RecordChain",
    "Scatter",
    "age_weights",
    "readings",
    "unit_rows",
]

Part = Literal["index", "scatter", "time_in_state", "own_record", "traits", "components"]
"""What a fit may add to a chain of state and age."""

AGE_STEP, KNOTS = 10, 9
"""The effect of age is given at 0, 10, ... 80 years, with straight lines between."""

_GREATEST = 1e4


def _array(value: Any) -> FloatArray:
    try:
        array = as_floats(value)
    except (TypeError, ValueError):
        array = as_floats(np.nan)
    if not array.ndim or not (np.abs(array) <= _GREATEST).all():
        raise ValueError(message("deterioration.not_numbers"))
    return array


Numbers = Annotated[
    FloatArray,
    PlainValidator(_array),
    PlainSerializer(lambda array: array.round(8).tolist()),
    WithJsonSchema({"type": "array"}),
]
Bounded = Annotated[float, Field(ge=-_GREATEST, le=_GREATEST)]


def unit_rows(weights: FloatArray) -> FloatArray:
    """Return `weights` scaled so that each row adds up to 1. An empty row stays empty."""
    return as_floats(weights / np.maximum(weights.sum(axis=-1, keepdims=True), 1e-300))


def age_weights(ages: ArrayLike) -> FloatArray:
    """Return each age as shares of the two knots beside it, [..., knot]. Unknown (-1) has none.

    >>> age_weights([15, -1])[:, :3].tolist()
    [[0.0, 0.5, 0.5], [0.0, 0.0, 0.0]]
    """
    place = np.minimum(as_floats(ages) / AGE_STEP, KNOTS - 1)[..., None]
    return as_floats(np.maximum(1 - np.abs(place - np.arange(KNOTS)), 0) * (place >= 0))


class Levels(Schema):
    """The chain's own states, best first: those of the scale, or narrow bands of an index."""

    edges: Numbers
    """The lower edge of each band but the last. Empty where the levels are the scale's states."""
    states: tuple[int, ...] = Field(min_length=2, max_length=200)
    """The scale's state that holds each level."""
    poor: int
    """The first state that is poor."""
    places: Numbers
    """How far down each level lies, in widths of a state."""
    shares: Numbers
    """How often each level was seen."""
    losses: Numbers
    """What a bridge at each level usually loses in a year, in widths of a state."""
    renewals: Numbers
    """The share of the repairs that end at each level after which the structure counts as new."""
    noise: Numbers
    """The share of the small rises of an index from each level that are scatter, and no work."""
    works: Numbers
    """The yearly chance, [from, to], that the new rating of a stated rebuilding comes in."""

    @property
    def size(self) -> int:
        return len(self.states)

    @property
    def gaps(self) -> FloatArray:
        """How much worse the second level is than the first, [level, level]."""
        return self.places - self.places[:, None]

    @property
    def high(self) -> FloatArray:
        """1 for each level in a better state than the median one, and else 0."""
        median = self.states[int(np.searchsorted(np.cumsum(self.shares)[:-1], 0.5))]
        return as_floats(np.array(self.states) < median)

    def of(self, state: IntArray, index: FloatArray | None) -> IntArray:
        """Return the level of each record. One with no index takes the worst of its state."""
        worst = np.searchsorted(self.states, state, side="right") - 1
        if index is None or not len(self.edges):
            return worst
        return np.where(np.isnan(index), worst, np.searchsorted(-self.edges, -index))


class Factor(Schema):
    """A fact of a bridge. It counts from its `mean`, and is held within `low` and `high`."""

    name: str
    part: Part
    mean: Bounded
    low: Bounded
    high: Bounded


class Move(Schema):
    """One way to change level.

    On a scale of states, a `repair` gains two or more, and a `lift` gains one: minor work, or a
    change of opinion. Their odds differ, since a lift is likeliest soon after a fall.

    Only an index has a `drop`, a great fall, and a `regrade`, a rise too small to be a repair.
    With no upkeep, only the share of regrading that is `noise` goes on, to offset false falls.
    """

    kind: Literal["repair", "lift", "regrade", "drop", "fall"]
    log_odds: Numbers
    """Of the move in a year, from each level."""
    by_age: Numbers
    by_age_if_high: Numbers
    """Added to `by_age` for a bridge in a better state than the median one."""
    effects: dict[str, Bounded]
    """What one unit of each factor adds."""
    to: Numbers
    """Where the move leads, [from, to]. A level that cannot make it has a row of zeros."""

    @property
    def falls(self) -> bool:
        return self.kind in ("drop", "fall")

    @property
    def is_upkeep(self) -> bool:
        return self.kind in ("repair", "lift")

    @property
    def possible(self) -> FloatArray:
        """1 for each level that can make the move, and else 0."""
        return as_floats(self.to.any(axis=1))


def readings(gaps: FloatArray, sharpness: ArrayLike, bias: ArrayLike, stray: float) -> FloatArray:
    """Return the chance of each rating given the true level, [..., true, rated].

    It falls as exp(−sharpness · |error − bias|), and any rating has the share `stray` besides.
    """
    errors = np.abs(gaps - as_floats(bias)[..., None, None])
    near = np.exp(-as_floats(sharpness)[..., None, None] * (errors - errors.min(-1, keepdims=True)))
    return (1 - stray) * unit_rows(near) + stray / len(gaps)


class Scatter(Schema):
    """How a rating differs from the true level: see `readings`."""

    sharpness: float = Field(gt=0, le=100)
    stray: float = Field(gt=0, lt=1)
    fresh: float = Field(gt=0, le=1)
    """The chance that a rating is a new reading, and not a copy of the last one."""
    interval: float = Field(ge=1)
    """The mean number of years between two ratings."""
    biases: dict[str, Bounded] = Field(default_factory=dict)
    """How much worse each inspector rates, in widths of a state."""


class RecordChain(Schema):
    """The chain by which a bridge with a record of its own is forecast."""

    levels: Levels
    usual_ages: Numbers
    """The share of the fitted years at each knot of age. It stands in for an unknown age."""
    floors: Numbers
    """The least yearly chance of a fall from each level."""
    factors: tuple[Factor, ...]
    moves: tuple[Move, ...] = Field(min_length=1)
    scatter: Scatter | None = None

    @model_validator(mode="after")
    def _holds_together(self) -> Self:
        levels, size = self.levels, self.levels.size
        shares = levels.shares, levels.losses, levels.renewals, levels.noise, self.floors
        shapes: list[tuple[FloatArray, tuple[int, ...]]]
        shapes = [(a, (size,)) for a in (levels.places, *shares)]
        shapes += [
            (self.usual_ages, (KNOTS,)),
            (levels.works, (size, size)),
            (levels.edges, (size - 1 if levels.edges.size else 0,)),
        ]
        for move in self.moves:
            shapes += [(move.log_odds, (size,)), (move.to, (size, size))]
            shapes += [(move.by_age, (KNOTS,)), (move.by_age_if_high, (KNOTS,))]
        if any(array.shape != shape for array, shape in shapes):
            raise ValueError(message("deterioration.record_sizes", levels=size, knots=KNOTS))
        rising = (np.diff(levels.places) > 0).all() and (np.diff(levels.edges) < 0).all()
        chances = (
            *shares,
            levels.works,
            levels.works.sum(axis=1),
            *(move.to for move in self.moves),
        )
        if not rising or any(((array < 0) | (array > 1)).any() for array in chances):
            raise ValueError(message("deterioration.record_values"))
        for move in self.moves:
            wrong_way = np.tril(move.to) if move.falls else np.triu(move.to)
            whole = np.allclose(move.to.sum(axis=1), move.possible, atol=1e-3)
            if wrong_way.any() or not whole or move.effects.keys() != set(self.names):
                raise ValueError(message("deterioration.record_move", kind=move.kind))
        return self

    @property
    def names(self) -> list[str]:
        return [factor.name for factor in self.factors]

    def slopes(self, move: Move) -> FloatArray:
        """Return a move's effects in the order of a design's columns: ages twice, then factors."""
        effects = as_floats([move.effects[name] for name in self.names])
        return np.concatenate([move.by_age, move.by_age_if_high, effects])
