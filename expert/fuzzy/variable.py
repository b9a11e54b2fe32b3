"""Linguistic variables and their terms."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from expert.base.arrays import ArrayLike, FloatArray, IntArray, as_floats, distinct
from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.base.text import Text, fold
from expert.fuzzy.shapes import Shape

__all__ = ["Term", "Variable", "plain_label"]


def plain_label(name: str) -> Text:
    """Return the label of something that has only a name."""
    return Text(en=name, ko=name)


@dataclass(frozen=True)
class Term:
    """A word and the fuzzy set that it stands for. `guidance` says when to choose the word.

    Fitting leaves a `locked` term as it is. A `spare` one completes a scale: no rule need use it.
    """

    name: str
    shape: Shape
    label: Text
    guidance: Text | None = None
    locked: bool = False
    line: int | None = None
    spare: bool = False


@dataclass(frozen=True)
class Variable:
    """A quantity between `low` and `high`, and the terms that describe it, in file order.

    An imported input that states no range is not `bounded`: it takes any finite value, and its
    `low` and `high` only enclose its terms. An output may say which of its ends is `better`.

    Raises:
        InputError: the range is empty, or there are no terms.
    """

    name: str
    low: float
    high: float
    terms: Mapping[str, Term]
    label: Text
    line: int | None = None
    bounded: bool = True
    better: Literal["higher", "lower"] | None = None

    def __post_init__(self) -> None:
        if not -1e100 < self.low < self.high < 1e100:
            cause = message("rules.bad_range", name=self.name, low=self.low, high=self.high)
            raise InputError(Problem(cause, message("rules.give_range")))
        if not self.terms:
            raise InputError(
                Problem(message("rules.no_terms", name=self.name), message("rules.give_a_term"))
            )

    @cached_property
    def positions(self) -> dict[str, float]:
        """The peak of each term, within the range."""
        return {name: term.shape.peak(self.low, self.high) for name, term in self.terms.items()}

    @property
    def has_words(self) -> bool:
        """Whether a value can be put into a term. Linear terms have no place of their own."""
        return all(term.shape.kind != "linear" for term in self.terms.values())

    @cached_property
    def _spellings(self) -> dict[str, str]:
        labels = {fold(t.label[k]): n for n, t in self.terms.items() for k in ("en", "ko")}
        return labels | {fold(name): name for name in self.terms}

    def find(self, word: str) -> str | None:
        """Return the name of the term that `word` names or labels, whatever its case."""
        return word if word in self.terms else self._spellings.get(fold(word))

    def position(self, word: str) -> float:
        """Return the peak of a term. `mild..moderate` lies half way between two peaks.

        Raises:
            InputError: there is no such term.
        """
        if name := self.find(word):
            return self.positions[name]
        first, _, second = word.replace("~", "..").partition("..")
        if (one := self.find(first)) and (other := self.find(second)):
            return (self.positions[one] + self.positions[other]) / 2
        cause = message("rules.not_a_term", word=word[:60], name=self.name)
        raise InputError(Problem(cause, suggest(word, self.terms)))

    def memberships(self, x: ArrayLike) -> FloatArray:
        """Return the membership of `x` in each term, with the terms on the last axis."""
        return np.stack([term.shape(x) for term in self.terms.values()], axis=-1)

    def classify(self, x: ArrayLike) -> IntArray:
        """Return the index of the term that fits each value best; the nearest, if none fits.

        Of two terms that fit equally, the earlier in the file is taken.
        """
        degrees = self.memberships(x).round(9)
        peaks = np.array(list(self.positions.values()))
        nearest = np.abs(np.expand_dims(x, -1) - peaks).argmin(axis=-1)
        return np.asarray(np.where(degrees.max(axis=-1) > 0, degrees.argmax(axis=-1), nearest))

    def word(self, x: float) -> str:
        """Return the name of the term that fits `x` best."""
        return list(self.terms)[int(self.classify(x))]

    @cached_property
    def landmarks(self) -> FloatArray:
        """The ends of the range and every position in it at which a term starts, turns or ends."""
        marks = [mark for term in self.terms.values() for mark in term.shape.landmarks]
        every = [self.low, self.high, *marks, *self.positions.values()]
        return as_floats(distinct(np.clip(every, self.low, self.high)))
