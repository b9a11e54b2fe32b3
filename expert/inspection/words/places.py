"""Reads which spans or supports a cell names."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from expert.base.messages import message
from expert.bridge.places import locations

__all__ = [
    "has_location",
    "has_numbered_part",
    "named_locations",
    "read_locations",
    "split_locations",
]

_SORTS = {"S": "spans?|경간|s", "P": "piers?|bents?|교각|p", "A": r"abutments?|abut\.?|교대|a"}
_SORT = "|".join(_SORTS.values())
_NAMED = re.compile(
    rf"(?<![a-z])(?P<sort>{_SORT})\s*(?:[-#.]|no\.?)?\s*(?P<number>\d{{1,5}})"
    r"|(?<![a-z\d])제?(?P<first>\d{1,5})\s*번?\s*(?P<word>경간|교각|교대)"
)
_RANGE = re.compile(r"\s*(?:~|∼|-|–|\.\.|to|through|thru|부터)\s*")
_MORE = re.compile(
    r"\s*(~|∼|-|–|\.\.|to|through|thru|,|&|and)\s*(\d{1,5})(?![\d.]|\s*(?:번|경간|교각|교대|m))"
)
_NUMBERS_FIRST = re.compile(
    r"(?<![a-z\d.])제?(\d+(?:\s*번?\s*[~∼,-]\s*\d+)+)\s*번?\s*(경간|교각|교대)"
)
_PLURAL_RANGE = re.compile(r"((?:spans|piers)\s*\d+)\s*-")
_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_ENDS = {"A1": "시점|start", "A2": "종점"}


@lru_cache(maxsize=4096)
def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text[:500]).casefold().strip()


@lru_cache(maxsize=4096)
def _spelt_out(plain: str) -> str:
    """Return "1-3경간" as "경간1~3", and "spans 1-3" as "spans 1~3": both are surely ranges."""
    plain = _NUMBERS_FIRST.sub(lambda m: m[2] + m[1].replace("-", "~").replace("번", ""), plain)
    return _PLURAL_RANGE.sub(r"\1~", plain)


def has_location(text: str) -> bool:
    """Return whether `text` names a span or a support, as the member cell "교각 P1" does."""
    return bool(_NAMED.search(_plain(text)))


def has_numbered_part(text: str) -> bool:
    """Return whether `text` is like S1-3, which a survey means as a part of S1, or as a range."""
    found = re.search(
        rf"(?<![a-z])(?:{_SORT})\s*(\d{{1,5}})\s*-\s*(\d{{1,5}})", _spelt_out(_plain(text))
    )
    return found is not None and int(found[2]) > int(found[1])


def _name(found: re.Match[str]) -> str:
    word = found["sort"] or found["word"]
    sort = next(letter for letter, words in _SORTS.items() if re.fullmatch(words, word))
    return f"{sort}{int(found['number'] or found['first'])}"


def named_locations(text: str) -> list[str]:
    """Return each span and support that `text` names, with no range filled in.

    >>> named_locations("P1(S2)")
    ['P1', 'S2']
    """
    return [_name(found) for found in _NAMED.finditer(_plain(text))]


def split_locations(text: str) -> tuple[str, list[int]]:
    """Return `text` without its spans and supports, and the numbers that hang on them.

    >>> split_locations("P1-2 좌측"), split_locations("S1~3 G2")
    (('; 좌측', [2]), ('; g2', []))
    """
    plain, kept, numbers, end = _spelt_out(_plain(text)), [], [], 0
    for found in _NAMED.finditer(plain):
        if found.start() >= end:
            kept.append(plain[end : found.start()])
            end = found.end()
            while more := _MORE.match(plain, end):
                numbers += [int(more[2])] if more[1] == "-" else []
                end = more.end()
    return ";".join([*kept, plain[end:]]), numbers


def _between(first: str, last: str, spans: int, possible: Sequence[str]) -> list[str]:
    """Return the possible locations from `first` to `last`: A1~P2 is S1 and S2 for a deck."""
    supports = locations("supports", spans)
    along = [
        name for pair in zip(supports, locations("spans", spans), strict=False) for name in pair
    ]
    along.append(supports[-1])
    if first not in along or last not in along:
        return [first, last]
    start, stop = sorted((along.index(first), along.index(last)))
    if first[0] == last[0] == "S" and not any(name[0] == "S" for name in possible):
        start, stop = start - 1, stop + 1  # spans stand on the supports at their ends too
    inside = [name for name in along[start : stop + 1] if name in possible]
    alike = [name for name in inside if (name[0] == "S") == (first[0] == "S")]
    return alike or inside or [first, last]


def _listed(text: str, spans: int, possible: Sequence[str], measured: bool) -> list[str]:
    names: list[str] = []
    end = 0
    for found in _NAMED.finditer(text):
        name = _name(found)
        if names and _RANGE.fullmatch(text[end : found.start()]):
            names += _between(names.pop(), name, spans, possible)
        else:
            names.append(name)
        end = found.end()
        while more := _MORE.match(text, end):
            other, end = f"{name[0]}{int(more[2])}", more.end()
            if more[1] in (",", "&", "and"):
                names.append(other)
            elif more[1] != "-":
                names += _between(names.pop(), other, spans, possible)
            elif not measured:  # a measured defect is in one place: P1-2 is the second bearing
                raise ValueError(
                    message("sheets.range_or_part", text=text.upper(), first=name, last=other)
                )
    return names


def read_locations(
    text: str, possible: Sequence[str], spans: int, *, measured: bool = False
) -> list[str]:
    """Return the spans or supports that a cell names, which need not all be `possible`.

    >>> read_locations("s1~3", ["S1", "S2", "S3"], 3), read_locations("2경간 G3", ["S2"], 3)
    (['S1', 'S2', 'S3'], ['S2'])

    Raises:
        ValueError: it can be read in two ways.
    """
    plain = _spelt_out(_plain(text))
    sorts = {name[0] for name in possible}
    if re.fullmatch(r"[\d\s,~.-]+", plain) and ("S" in sorts or len(sorts) == 1):
        plain = ("s" if "S" in sorts else min(sorts).lower()) + plain.replace("-", "~")
    names = _listed(_BRACKETED.sub(" ", plain), spans, possible, measured)
    if not names or (measured and not sorts.intersection(name[0] for name in names)):
        names = _listed(plain, spans, possible, measured)
    names = names or [name for name, words in _ENDS.items() if re.search(words, plain)]
    # "S1 P1측" places a deck by its span, and a bearing by its support.
    fitting = [name for name in names if name[0] in sorts] if measured else []
    return list(dict.fromkeys(fitting or names))
