"""Finds the words of a wording that are neither understood nor known to be harmless."""

from collections.abc import Container, Iterator, Sequence, Set
from typing import NamedTuple

from expert.inspection.words.patterns import Caution
from expert.inspection.words.scanner import BREAK, UNKNOWN, Token

__all__ = ["PlainWords", "Strange"]

_LONGEST = 8  # syllables in a stem
_SUFFIXES = (("s", ""), ("es", ""), ("ies", "y"), ("ly", ""), ("er", ""))
_INFLECTIONS = (("ed", ""), ("ed", "e"), ("ied", "y"), ("ing", ""), ("ing", "e"))


class Strange(NamedTuple):
    """A written word that may say anything. A verb tells what happened, and so weighs 2."""

    tokens: range
    weight: int


def _split(lines: Sequence[str]) -> frozenset[str]:
    return frozenset(word for line in lines for word in line.split())


def _written_words(tokens: Sequence[Token]) -> Iterator[range]:
    starts = [at for at, token in enumerate(tokens) if token.opens or not at]
    for start, stop in zip(starts, [*starts[1:], len(tokens)], strict=False):
        if tokens[start].kind != BREAK:
            yield range(start, stop)


class PlainWords:
    """Knows the ordinary words of a survey, in their inflected forms."""

    def __init__(self, caution: Caution, known: Sequence[Container[str]]) -> None:
        self._nouns, self._verbs = _split(caution.plain), _split(caution.plain_verbs)
        self._endings, self._events = _split(caution.endings), _split(caution.events)
        self._verb_endings = tuple(_split(caution.verb_endings))
        self._known = (self._nouns, self._verbs, *known)

    def _is_english(self, word: str) -> bool:
        if len(word) < 3 or word in self._nouns or word in self._verbs:
            return True
        stems = [word.removesuffix(end) + was for end, was in _SUFFIXES if word.endswith(end)]
        acts = [word.removesuffix(end) + was for end, was in _INFLECTIONS if word.endswith(end)]
        acts += [stem[:-1] for stem in acts if stem[-1:] == stem[-2:-1]]  # "tapped"
        return not (self._nouns.isdisjoint(stems) and self._verbs.isdisjoint(stems + acts))

    def _is_korean(self, word: str) -> bool:
        """Return whether a word is made of known stems, with endings after the first."""
        reached = {0}
        for start in range(len(word)):
            if start not in reached:
                continue
            for end in range(start + 1, min(len(word), start + _LONGEST) + 1):
                piece = word[start:end]
                is_ending = piece in self._endings and (start or end == len(word))
                if is_ending or any(piece in words for words in self._known):
                    reached.add(end)
        return len(word) in reached

    def _is_plain(self, word: str) -> bool:
        if any(map(str.isdigit, word)):
            return True  # a code or a figure
        if word.isascii():
            return self._is_english(word)
        return self._is_korean("".join(char for char in word if not char.isascii()))

    def strange(self, tokens: Sequence[Token], covered: Set[int]) -> list[Strange]:
        """Return the strange words among `tokens`. The indices `covered` are understood."""
        found = []
        for span in _written_words(tokens):
            is_left = any(tokens[at].kind == UNKNOWN and at not in covered for at in span)
            word = "".join(tokens[at].text for at in span)
            if is_left and not self._is_plain(word.replace(" ", "")):
                is_verb = word in self._events or word.endswith(self._verb_endings)
                found.append(Strange(span, 2 if is_verb else 1))
        return found
