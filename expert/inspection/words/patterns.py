"""Patterns over the features of a phrase: knowledge_base/state_words.yaml, which explains them."""

import operator
import re
from collections.abc import Callable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Annotated

from pydantic import AfterValidator

from expert.base.messages import message
from expert.base.schema import OneOrMany, Schema, Versioned
from expert.inspection.words.vocabulary import Words

__all__ = ["Caution", "DefectRule", "PartRule", "StateWords", "features_in", "first_fit"]

_COMPARISON = re.compile(r"(\w+)\s*([<>]=?)\s*(\d+(?:\.\d+)?)")
_OPERATORS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


@dataclass(frozen=True)
class _Term:
    """Holds where any of its features or comparisons does; or, if `denied`, where none does."""

    names: frozenset[str]
    comparisons: tuple[tuple[str, str, float], ...]
    denied: bool

    @cached_property
    def keys(self) -> frozenset[str]:
        """The features of which it needs one; none if it may hold without any."""
        return frozenset() if self.denied or self.comparisons else self.names

    def holds(self, features: Set[str], figures: Mapping[str, float]) -> bool:
        found = not self.names.isdisjoint(features)
        for name, sign, bound in self.comparisons:
            found = found or (name in figures and _OPERATORS[sign](figures[name], bound))
        return found != self.denied


@cache
def _parsed(pattern: str) -> tuple[tuple[_Term, ...], ...]:
    def term(text: str) -> _Term:
        choices = [choice.strip() for choice in text.strip().removeprefix("!").split("|")]
        compared = {c: found for c in choices if (found := _COMPARISON.fullmatch(c))}
        names = frozenset(choices) - set(compared)
        if not all(re.fullmatch(r"\w[\w -]*", name) for name in names):
            raise ValueError(message("defects.bad_pattern", pattern=pattern))
        bounds = tuple((found[1], found[2], float(found[3])) for found in compared.values())
        return _Term(names, bounds, text.strip().startswith("!"))

    return tuple(tuple(map(term, group.split("+"))) for group in pattern.split("&"))


def _checked(pattern: str) -> str:
    _parsed(pattern)
    return pattern


Patterns = Annotated[tuple[Annotated[str, AfterValidator(_checked)], ...], OneOrMany]


def features_in(pattern: str, *, wanted: bool = False) -> Iterator[str]:
    """Yield the features that a pattern names; with `wanted`, not those that it forbids."""
    for group in _parsed(pattern):
        for term in group:
            yield from () if wanted and term.denied else term.names


def first_fit(
    patterns: Sequence[str],
    own: Set[str],
    phrases: Sequence[Set[str]],
    figures: Mapping[str, float],
) -> str | None:
    """Return the first pattern that fits the features of one phrase, `own`, among all `phrases`.

    >>> first_fit(["a + !b", "a & c|depth>=5"], {"a", "b"}, [{"a", "b"}], {"depth": 7})
    'a & c|depth>=5'
    """
    for pattern in patterns:
        groups = _parsed(pattern)
        if (keys := groups[0][0].keys) and keys.isdisjoint(own):  # most patterns end here
            continue
        first, *others = groups
        if all(term.holds(own, figures) for term in first) and all(
            any(all(term.holds(phrase, figures) for term in group) for phrase in phrases)
            for group in others
        ):
            return pattern
    return None


class _Rule(Schema):
    at: tuple[str, ...]
    of: str | None = None
    when: Patterns

    def suits(self, member: str, material: str | None) -> bool:
        """Return whether it holds on a kind of member."""
        return (member in self.at or material in self.at) and self.of in (None, material)


class DefectRule(_Rule):
    """The defect that some words mean beside certain features."""

    defect: str
    takes: Annotated[tuple[str, ...], OneOrMany] = ()
    adds: bool = False
    alone: bool = False


class PartRule(_Rule):
    """The part that a defect is on."""

    part: str


class Caution(Schema):
    """When a wording is too little understood for a firm verdict. state_words.yaml explains it."""

    unread: int = 2
    noun_in_note: float = 0.5
    delicate: Patterns = ()
    sentence: int = 6
    delicate_in_sentence: Patterns = ()
    degrees: tuple[str, ...] = ()
    lesser: tuple[str, ...] = ()
    cosmetic: tuple[str, ...] = ()
    by_name: tuple[str, ...] = ()
    by_size: tuple[str, ...] = ()
    bearing: tuple[str, ...] = ()
    structural: tuple[str, ...] = ()
    weighty: tuple[str, ...] = ()
    share_in_note: float = 15
    plain: tuple[str, ...] = ()
    plain_verbs: tuple[str, ...] = ()
    endings: tuple[str, ...] = ()
    verb_endings: tuple[str, ...] = ()
    events: tuple[str, ...] = ()


class StateWords(Versioned):
    """knowledge_base/state_words.yaml."""

    things: dict[str, Words]
    members: tuple[str, ...] = ()
    heads: tuple[str, ...] = ()
    cues: dict[str, Words]
    adverbs: tuple[str, ...] = ()
    asides: tuple[str, ...] = ()
    degrees: tuple[str, ...] = ()
    feared: tuple[str, ...] = ()
    foreseeable: tuple[str, ...] = ()
    by_depth: tuple[str, ...] = ()
    worrying: tuple[str, ...] = ()
    grave_from: str = "severe"
    hedges: tuple[str, ...] = ()
    caution: Caution = Caution()
    grave: Patterns = ()
    senses: dict[str, Patterns] = {}
    defects: tuple[DefectRule, ...] = ()
    parts: tuple[PartRule, ...] = ()
    states: dict[str, Patterns]
