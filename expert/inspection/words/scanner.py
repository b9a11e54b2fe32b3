"""Cuts free text into the words of a vocabulary."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from expert.inspection.words.vocabulary import Mark

__all__ = ["BREAK", "DEFECTS", "NEAR", "UNKNOWN", "Scanner", "Sense", "Token"]

UNKNOWN, BREAK = "unknown", "break"
DEFECTS = ("defect", "general")
"""The kinds of word that name a defect."""
NEAR: tuple[Mark, ...] = ("near after", "near before")

_PIECES = re.compile(r"[,;/+&·ㆍᆞ\n]|\.(?=\s)|[^\W_]+(?:[ \t_-]+[^\W_]+)*")

Sense = tuple[str, str]
"""A kind of word (`defect`, `general`, `part`, `member`, or a mark), and which one it is."""


@dataclass(frozen=True)
class Token:
    kind: str
    value: str
    text: str
    opens: bool = field(default=True, compare=False)
    """Whether it begins a written word, and does not follow another token within one."""


def _is_latin(char: str) -> bool:
    return char.isascii() and char.isalpha()


def _opens(text: str, at: int) -> bool:
    return at == 0 or text[at - 1] == " "


def _remains(text: str, start: int, end: int) -> Iterator[Token]:
    for word in re.finditer(r"\S+", text[start:end]):
        yield Token(UNKNOWN, word[0], word[0], _opens(text, start + word.start()))


def _is_landmark(tokens: Sequence[Token], at: int) -> bool:
    before = next((t.kind for t in reversed(tokens[:at]) if t.kind != "glue"), "")
    after = next((t.kind for t in tokens[at + 1 :] if t.kind != "glue"), "")
    return tokens[at].kind in ("part", "member") and (
        before == "near before" or after == "near after"
    )


class Scanner:
    """Finds `words`, whose keys are folded, in text."""

    def __init__(self, words: Mapping[str, Sense]) -> None:
        self.words = words
        self.stems = {word[:end] for word in words for end in range(len(word) + 1)}
        self._cuts = lru_cache(maxsize=4096)(lambda phrase: tuple(self._cut(phrase)))

    def _words_at(self, text: str, start: int) -> Iterator[tuple[int, str]]:
        """Yield the end and the key of each known word at `start`."""
        before = text[start - 1] if start else " "
        if text[start] == " " or (_is_latin(before) and _is_latin(text[start])):
            return
        key, opens = "", before == " " or before.isascii() != text[start].isascii()
        for end in range(start + 1, len(text) + 1):
            if text[end - 1] == " ":
                if not opens:  # or "캔틸레버부 식생" would hold 부식
                    break
                continue
            key += text[end - 1]
            if key[:-2] not in self.stems:  # two letters more may be a plural
                break
            following = text[end : end + 1]
            if _is_latin(key[-1]) and _is_latin(following):
                continue
            if len(key) == 1 and following.strip() and not following.isascii():
                continue  # a lone syllable, such as 녹, is also the start of many other words
            plurals = (key.removesuffix("s"), key.removesuffix("es")) if len(key) > 3 else ()
            if known := next((k for k in (key, *plurals) if k in self.words), None):
                yield end, known

    def _cut(self, text: str) -> Iterator[Token]:
        """Cut a phrase: with the least left unknown, then into the fewest words, defects first.

        Taking the first word that fits would find 상부 in 층상부식, and lose the corrosion.
        """
        # For each start: the cost of the rest, and the end and key of its first word.
        best = {len(text): ((0, 0, 0), 0, "")}
        for at in reversed(range(len(text))):
            unknown, count, plain = best[at + 1][0]
            choices = [((unknown + (text[at] != " "), count, plain), at + 1, "")]
            for end, key in self._words_at(text, at):
                unknown, count, plain = best[end][0]
                choices.append(
                    ((unknown, count + 1, plain + (self.words[key][0] not in DEFECTS)), end, key)
                )
            best[at] = min(reversed(choices), key=lambda choice: choice[0])
        at = known_to = 0
        while at < len(text):
            _, end, key = best[at]
            if key:
                yield from _remains(text, known_to, at)
                yield Token(*self.words[key], text[at:end], _opens(text, at))
                known_to = end
            at = end
        yield from _remains(text, known_to, at)

    def __call__(self, text: str) -> list[Token]:
        """Cut `text` into known words, breaks between phrases, and unknown remains.

        A part or member that only says where, as the drain of "배수구 주변 균열" does, is a filler.
        """
        tokens: list[Token] = []
        for piece in _PIECES.findall(unicodedata.normalize("NFKC", text).casefold()):
            if piece[0].isalnum():
                tokens += self._cuts(re.sub(r"[ \t_-]+", " ", piece))
            else:
                tokens.append(Token(BREAK, piece, piece))
        return [
            Token("filler", "", token.text, token.opens)
            if token.kind in NEAR or _is_landmark(tokens, at)
            else token
            for at, token in enumerate(tokens)
        ]
