"""Reads the words that say that a defect was repaired."""

from collections.abc import Sequence
from typing import Literal

from expert.inspection.sizes.parsing import find_sizes
from expert.inspection.words.lexicon import Lexicon
from expert.inspection.words.reading import MAX_WORDING
from expert.inspection.words.scanner import BREAK, DEFECTS, UNKNOWN, Token
from expert.inspection.words.senses import (
    NEGATIONS,
    is_word,
)

__all__ = ["repair_remark", "repaired_span"]

_RELAPSES = {"growing", "changed", "recurring"}


def _is_harmless(tokens: Sequence[Token], lexicon: Lexicon) -> bool:
    """Return whether words after a repair name only things: "and widening" says that it failed."""
    plain = lexicon.cues.things.union(lexicon.cues.grammar.adverbs)
    return all(token.kind not in DEFECTS for token in tokens) and all(
        cue.names <= plain for cue in lexicon.cues(tokens)
    )


def _without_all_clear(tokens: Sequence[Token], mark: int, lexicon: Lexicon) -> Sequence[Token]:
    """Drop a last phrase which says that a repair holds, as "no growth" does."""
    commas = [at for at in range(mark, len(tokens)) if tokens[at].kind == BREAK]
    tail = tokens[commas[-1] + 1 :] if commas else ()
    cues = lexicon.cues(tail)
    holds = cues and all(cue.is_denied and cue.names & _RELAPSES for cue in cues)
    named = {at for cue in cues for at in range(cue.first, cue.last + 1)}
    idle = (*NEGATIONS, "glue", "filler", "and")
    is_all = all(token.kind in idle or at in named for at, token in enumerate(tail))
    return tokens[: commas[-1]] if holds and is_all else tokens


def repaired_span(tokens: Sequence[Token], lexicon: Lexicon) -> range | None:
    """Return the tokens whose defects are said to be repaired, or None if none are."""
    marks = [at for at, token in enumerate(tokens) if token.kind == "repaired"]
    if not marks:
        return None
    last = marks[-1]
    tokens = _without_all_clear(tokens, last, lexicon)
    if any(t.kind in NEGATIONS or lexicon.says(t.text, "unrepaired") for t in tokens):
        return None
    if any("growing" in c.names and not c.is_denied for c in lexicon.cues(tokens[last + 1 :])):
        return None
    following = [token.kind for token in tokens[last + 1 :]]
    after = [t for t in tokens[last + 1 : last + 2] if not lexicon.says(t.text, "how or when")]
    if any(token.kind == UNKNOWN and is_word(token) for token in after):
        return None  # "보수완료 전"
    if tokens[last].text.isascii() and following and following[0] != BREAK:
        # "Repaired crack" is repaired; "crack in repaired concrete" is not.
        if last == 0:
            return range(2) if following[0] in DEFECTS else None
        plain = set(following) <= {"glue", "filler"} and following != ["filler"]
        how = lexicon.says(tokens[last + 1].text, "how or when") and len(following) > 1
        if not (plain or (how and _is_harmless(tokens[last + 1 :], lexicon))):
            return None
    # In "철근노출, 균열(보수완료)" only the crack is surely repaired.
    named = max((at for at in range(last) if tokens[at].kind in DEFECTS), default=0)
    commas = [at for at, token in enumerate(tokens[:last]) if token.text in ",;.\n"]
    alone = bool(commas) and commas[-1] > named
    return range(0 if alone or not commas else commas[-1], last)


def repair_remark(remark: str, lexicon: Lexicon) -> Literal["repaired", "unclear", "silent"]:
    """Say whether a remark marks its row as repaired. It must say that and nothing else."""
    tokens = lexicon.scan(find_sizes(remark[:MAX_WORDING]).rest)
    if not any(token.kind == "repaired" for token in tokens):
        return "silent"
    harmless = ("repaired", "glue", "sound", BREAK)
    plain = all(
        token.kind in harmless or (token.kind == UNKNOWN and not is_word(token)) for token in tokens
    )
    return "repaired" if plain and "?" not in remark else "unclear"
