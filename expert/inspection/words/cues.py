"""Finds the things and cues in a wording's tokens, and which of them are denied."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass

from expert.base.text import fold
from expert.inspection.words.patterns import StateWords
from expert.inspection.words.scanner import BREAK, DEFECTS, Token

__all__ = ["Cue", "CueFinder"]

_HIDES, _NOT_AFTER, _NOT_BEFORE = "none", "not after", "not before"
_STEPS = {"no after": -1, "no before": 1, _NOT_AFTER: -1, _NOT_BEFORE: 1}
_REACH = 4  # tokens between a denial and what it denies
_OF = ("의", "·", "/")
_ENDS = (BREAK, "and")


@dataclass
class Cue:
    """The things or cues that one word names, and the tokens that it covers."""

    first: int
    last: int
    names: frozenset[str]
    is_denied: bool = False


def _is_latin(char: str) -> bool:
    return char.isascii() and char.isalpha()


class CueFinder:
    """Holds the words of state_words.yaml, with those that vocabularies add."""

    def __init__(self, grammar: StateWords, added: Iterable[Mapping[str, Sequence[str]]]) -> None:
        self.grammar, self.things = grammar, frozenset(grammar.things)
        self.inert = self.things.union(grammar.asides)
        """The things and cues that say nothing of a defect by themselves."""
        names = defaultdict(set)
        for lists in (grammar.things, grammar.cues, *added):
            for name, words in lists.items():
                for word in words:
                    names[fold(word)].add(name)
        self.words = {word: frozenset(found) for word, found in names.items()}
        self._stems = {word[:end] for word in names for end in range(len(word) + 1)}

    def _match(self, text: str, start: int, may_span: bool) -> tuple[int, frozenset[str]] | None:
        key, best = "", None
        for end in range(start + 1, len(text) + 1):
            if text[end - 1] == " ":
                if not may_span:
                    break
                continue
            key += text[end - 1]
            if key[:-1] not in self._stems:  # one letter more may be a plural
                break
            if _is_latin(key[-1]) and _is_latin(text[end : end + 1]):
                continue
            names = self.words.get(key) or self.words.get(key.removesuffix("s"))
            best = (end, names) if names else best
        return best

    def _written(self, tokens: Sequence[Token]) -> Iterator[Cue]:
        pieces = [" " * token.opens + token.text for token in tokens]
        text, owners = "".join(pieces), [at for at, piece in enumerate(pieces) for _ in piece]
        at = 0
        while at < len(text):
            before = text[at - 1] if at else " "
            is_within = text[at] == " " or (_is_latin(before) and _is_latin(text[at]))
            # Or "콘크리트의 심한" would hold 의심. A word's last syllable is often a particle.
            may_span = before == " " or text[at + 1 : at + 2] != " "
            if not is_within and (found := self._match(text, at, may_span)):
                yield Cue(owners[at], owners[found[0] - 1], found[1])
                at = found[0]
            else:
                at += 1

    def __call__(self, tokens: Sequence[Token]) -> list[Cue]:
        """Return the cues in `tokens`, in order. Those that a denial reaches are marked."""
        return self.with_denials(tokens)[0]

    def with_denials(self, tokens: Sequence[Token]) -> tuple[list[Cue], set[int]]:
        """Return the cues in `tokens`, and the indices of the tokens that deny something."""
        found = [
            cue
            for cue in self._written(tokens)
            if _HIDES not in cue.names
            and not (cue.first == cue.last and tokens[cue.first].kind == "sound")
        ]
        cues = [cue for cue in found if cue.names.isdisjoint(_STEPS)]
        within = {
            at for cue in cues if cue.first < cue.last for at in range(cue.first, cue.last + 1)
        }
        denials = {
            (at, _STEPS[token.kind])
            for at, token in enumerate(tokens)
            if token.kind in _STEPS and at not in within
        }
        for cue in found:
            for name in cue.names.intersection(_STEPS):
                if tokens[cue.first].kind not in DEFECTS:
                    denials.add((cue.first if _STEPS[name] < 0 else cue.last, _STEPS[name]))
        for at, step in sorted(denials):
            self._deny(tokens, cues, at, step)
        return cues, {at for at, _ in denials}

    def _deny(self, tokens: Sequence[Token], cues: Sequence[Cue], start: int, step: int) -> None:
        """Mark the nearest cue. A defect that is nearer takes the denial, and so does a comma."""
        for at in range(start, start + step * (_REACH + 1), step):
            if not 0 <= at < len(tokens) or (at != start and tokens[at].kind in _ENDS):
                return
            here = [cue for cue in cues if cue.first <= at <= cue.last and self._can_be_denied(cue)]
            if tokens[at].kind in DEFECTS and not any(cue.first < cue.last for cue in here):
                return
            if here:
                cue = here[-1 if step < 0 else 0]
                cue.is_denied = True
                if "risk" in cue.names:
                    self._deny_feared(tokens, cues, cue.last if step > 0 else cue.first, step)
                return

    def _deny_feared(
        self, tokens: Sequence[Token], cues: Sequence[Cue], start: int, step: int
    ) -> None:
        """Mark what is listed beside a risk that is denied: "no risk of overturning or sliding"."""
        for at in range(start + step, len(tokens) if step > 0 else -1, step):
            feared = [c for c in cues if c.first <= at <= c.last and self.is_feared(c.names)]
            for cue in feared:
                cue.is_denied = True
            if not (feared or tokens[at].kind in ("glue", "and") or tokens[at].text in _OF):
                return

    def _can_be_denied(self, cue: Cue) -> bool:
        return not cue.names <= self.inert and cue.names.isdisjoint(self.grammar.adverbs)

    def is_feared(self, names: Set[str]) -> bool:
        """Return whether "no risk of" this also says that it has not happened."""
        return not names.isdisjoint(self.grammar.feared)
