"""What the defect words of a wording mean, beside its parts and its negations."""

from collections.abc import Sequence, Set
from itertools import dropwhile, takewhile

from expert.base.text import fold
from expert.inspection.words.lexicon import Lexicon
from expert.inspection.words.scanner import BREAK, DEFECTS, UNKNOWN, Token
from expert.inspection.words.vocabulary import Mark, Part

__all__ = [
    "FAILED_REPAIR",
    "NEGATIONS",
    "SenseReader",
    "doubtful_list",
    "has_subject",
    "is_word",
    "phrases_of",
    "without_negations",
]

_ABSENT = Token("general", "loss", "")
# "No leakage and cracks" may well mean that there are cracks.
_NOT_JOINING = ("and", "with", "동반")
_TIGHT = ("/", "·", "ㆍ", "ᆞ")  # these join closer than a comma does
_LISTING = (",", *_TIGHT)
NEGATIONS = ("no before", "no after")
_SUBJECTS = ("member", "filler", UNKNOWN)
FAILED_REPAIR = "failed repair"


def is_word(token: Token) -> bool:
    """Codes such as G3 and stray letters are not words. A syllable is: 비정상 is not 정상."""
    stray = len(token.text) == 1 and token.text.isascii() and token.text != "x"
    return not stray and not any(char.isdigit() for char in token.text)


def _is_closed_list(tokens: Sequence[Token], comma: int, *, by_and: bool) -> bool:
    """Return whether bare defects follow a comma up to an "or", as in "no A, B or C"."""
    for token in tokens[comma:]:
        if token.kind == "and":
            return token.text in ("or", "nor") or (by_and and token.text == "and")
        if token.kind not in (*DEFECTS, "part", "glue") and token.text != ",":
            break
    return False


def _negated(tokens: Sequence[Token], start: int, step: int) -> list[int]:
    """Return the defects that a negation reaches: the next one, and those in one list with it.

    It stops at anything else, so "균열 진전 없음" and "no new cracks" leave the crack standing.
    """
    reached: list[int] = []
    joined, by_and = True, tokens[start].text.startswith("free")
    for at in range(start + step, len(tokens) if step > 0 else -1, step):
        kind, text = tokens[at].kind, tokens[at].text
        if kind in DEFECTS and joined:
            reached.append(at)
            joined = False
        elif reached and (
            (kind == "and" and (by_and or text not in _NOT_JOINING))
            or text in _TIGHT
            or (text == "," and step > 0 and _is_closed_list(tokens, at, by_and=by_and))
        ):
            joined = True
        elif kind != "glue" and not (kind == "part" and (reached or step > 0 or text.isascii())):
            break
    return reached


def _none_reaches(tokens: Sequence[Token], at: int) -> list[int]:
    """Return what "none" denies: "none broken", or else "broken: none" and "scour, none found"."""
    if ahead := _negated(tokens, at, 1):
        return ahead
    following = next((token.kind for token in tokens[at + 1 :] if token.kind != "glue"), BREAK)
    if following != BREAK or tokens[at].kind != "sound":
        return []
    return _negated(tokens, at - 1 if at and tokens[at - 1].text == "," else at, -1)


def _denies(token: Token, lexicon: Lexicon) -> bool:
    """Return whether a word for "sound" is a denial, as "no defects" is and "good" is not."""
    before = lexicon.says(token.text.split()[0], "no before")
    return before or fold(token.text).endswith(tuple(lexicon.marks["no after"]))


def _examples(tokens: Sequence[Token], at: int, lexicon: Lexicon) -> list[int]:
    """Return the defects that a denial lists as its examples: "좌굴, 파단 등 이상 없음"."""
    for step in (-1, 1):
        way = range(at + step, len(tokens) if step > 0 else -1, step)
        beyond = list(dropwhile(lambda k: tokens[k].kind == "glue" or tokens[k].text == "의", way))
        mark: Mark = "examples before" if step < 0 else "examples after"
        if beyond and lexicon.says(tokens[beyond[0]].text, mark):
            listed = takewhile(
                lambda k: tokens[k].kind in (*DEFECTS, "and", "part") or tokens[k].text in _LISTING,
                beyond[1:],
            )
            return [k for k in listed if tokens[k].kind in DEFECTS]
    return []


def without_negations(tokens: list[Token], lexicon: Lexicon) -> tuple[list[Token], bool]:
    """Drop the defects that are said to be absent. An absent part is itself a defect."""
    result, denied = list(tokens), False
    for at, token in enumerate(tokens):
        reached = []
        if token.kind in NEGATIONS:
            step = -1 if token.kind == "no after" else 1
            reached = _negated(tokens, at, step)
            beside = tokens[at + step].kind if 0 <= at + step < len(tokens) else ""
            if not reached and beside == "part":
                result[at] = Token(_ABSENT.kind, _ABSENT.value, token.text)
            elif not reached and beside == "sound":
                result[at] = Token(UNKNOWN, token.text, token.text)  # "not sound"
            denied = denied or len(tokens) == 1
        elif token.kind in ("sound", "unrepaired") and lexicon.says(token.text, "none"):
            reached = _none_reaches(tokens, at)
        elif token.kind == "unseen" and lexicon.says(token.text, "unconfirmed"):
            reached = _negated(tokens, at, -1)[:1]
        if token.kind == "no after" or (token.kind == "sound" and _denies(token, lexicon)):
            reached += _examples(tokens, at, lexicon)
        for index in reached:
            result[index] = Token("filler", "", tokens[index].text)
            if index and tokens[index - 1].kind == "severe":  # 관통균열 아님
                result[index - 1] = Token("filler", "", tokens[index - 1].text)
        denied = denied or bool(reached)
    return result, denied


def doubtful_list(written: Sequence[Token], tokens: Sequence[Token], least: int = 2) -> str:
    """Return a list such as "균열, 좌굴, 파단 없음", if `least` of it may not be denied."""
    kinds = (*DEFECTS, "part", "glue", "no after")
    if not written or written[-1].kind != "no after" or tokens[-2:] == written[-2:]:
        return ""
    is_bare = all(token.kind in kinds or token.text == "," for token in written)
    standing = sum(token.kind in DEFECTS for token in tokens)
    return " ".join(token.text for token in written) if is_bare and standing >= least else ""


def phrases_of(tokens: Sequence[Token]) -> list[range]:
    """Return the tokens of each phrase.

    A comma or an "and" ends one. So does a word for "sound" between a part and a defect, since the
    defect of "도장은 양호하나 플랜지 파단" is not the paint's.
    """
    phrases, start = [], 0
    for at, token in enumerate(tokens):
        if token.kind in (BREAK, "and"):
            phrases.append(range(start, at))
            start = at + 1
        elif token.kind == "sound" and any(t.kind == "part" for t in tokens[start:at]):
            rest = takewhile(lambda t: t.kind not in (BREAK, "and"), tokens[at + 1 :])
            if any(t.kind in DEFECTS for t in rest):
                phrases.append(range(start, at + 1))
                start = at + 1
    return [*phrases, range(start, len(tokens))]


class SenseReader:
    """Reads defect words on one kind of member."""

    def __init__(self, lexicon: Lexicon, member: str, material: str | None) -> None:
        self.lexicon, self.member, self.material = lexicon, member, material

    def parts(self, tokens: Sequence[Token]) -> list[Part]:
        """Return the parts that `tokens` name on this member, the last first."""
        named = (self.lexicon.parts[t.value] for t in reversed(tokens) if t.kind == "part")
        return [p for parts in named for p in parts if not p.at or self.member in p.at]

    def carried(self, tokens: Sequence[Token]) -> list[Part] | None:
        """Return the parts that later phrases are about, or None if `tokens` name no part."""
        # 후타재균열 is one word, and begins with a part.
        heads = [fold(token.text) for token in tokens if token.kind == "defect"]
        starts = (head[:end] for head in heads for end in range(1, len(head) + 1))
        within = [Token("part", key, key) for key in starts if key in self.lexicon.parts]
        parts = self.parts([*within, *tokens])
        return [part for part in parts if part.carries] if parts else None

    def sense(self, token: Token, parts: Sequence[Part]) -> str | None:
        meant = next((part.means[token.value] for part in parts if token.value in part.means), None)
        if meant is None and token.kind == "general" and token.value in self.lexicon.general:
            word = self.lexicon.general[token.value]
            meant = word.at.get(self.member) or word.at.get(self.material or "", word.otherwise)
        elif meant is None:
            meant = token.value
        return meant if meant in self.lexicon.knowledge.defects else None

    def is_weak(self, token: Token) -> bool:
        word = self.lexicon.general.get(token.value)
        return token.kind == "general" and word is not None and word.weak

    def phrase(
        self, tokens: Sequence[Token], carried: list[Part], structural: Set[int]
    ) -> dict[int, str | None]:
        """Return the defect of each defect word in a phrase, by its index; None if it has none.

        A fitting is not the subject where one of the tokens `structural` is nearer to the word.
        """
        named = [at for at, token in enumerate(tokens) if token.kind in DEFECTS]
        senses = {}
        for at in [at for at in named if not self.is_weak(tokens[at])] or named:
            after = [token for token in tokens[at + 1 :] if token.kind != "glue"]
            while after and after[0].kind in (*DEFECTS, "member"):
                after.pop(0)
            # English puts the part on either side: "missing bolts", "paint peeling".
            following = self.parts(after[:1]) if tokens[at].text.isascii() else []
            nearest = max((k for k in structural if k < at), default=0)
            before = [
                token
                for k, token in enumerate(tokens[:at])
                if k >= nearest or not self.lexicon.is_fitting(token)
            ]
            senses[at] = self.sense(tokens[at], [*following, *self.parts(before)] or carried)
            if self.is_weak(tokens[at]) and any(token.kind == "old repair" for token in tokens):
                senses[at] = self.sense(Token("defect", FAILED_REPAIR, ""), ())
        return senses


def has_subject(phrase: Sequence[Token]) -> bool:
    """Return whether a phrase has its own subject, as the second of "볼트 부식, 거더 파단" does."""
    first = next((at for at, token in enumerate(phrase) if token.kind in DEFECTS), 0)
    return any(t.kind in _SUBJECTS for at, t in enumerate(phrase) if at < first or t.text.isascii())
