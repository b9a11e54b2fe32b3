"""Reads which numbered member a row is about, and where on it the defect is."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from expert.base.text import fold
from expert.inspection.finding import Face
from expert.inspection.words.glossary import Glossary
from expert.inspection.words.places import split_locations

__all__ = ["read_distances", "read_face", "read_numbers", "read_station"]

MAX_NUMBER = 999

_NUMBER = r"\d{1,3}(?![\d]|\.\d|\s*(?:[mc]?m(?![a-z])|차|경간|개|%|x|×))"
_SIGN = r"(?:\s*(?:[-#.]|no\.?))?\s*"
_TO = r"~|∼|-|–|\.\.|to|through|thru|부터"
_AND = r",|&|/|·|및|and"
_FIGURE = r"\d{1,5}(?:\.\d+)?"
_PAIR = re.compile(rf"\(\s*({_FIGURE})\s*m?\s*,\s*({_FIGURE})\s*m?\s*\)")
_METRES = re.compile(rf"(?<![\d.x×*])({_FIGURE})\s*m(?![a-z\d]|\s*[x×*])")
_STATION = re.compile(rf"(?:sta\.?\s*)?(?:(\d{{1,3}})\s*k?\s*\+\s*)?({_FIGURE})\s*m?")


def _run(prefix: str) -> str:
    """Return the pattern of numbers in a row: 1, 1~3, 1, g3."""
    return rf"{_NUMBER}(?:\s*[번호]?\s*(?:{_TO}|{_AND})\s*(?:{prefix})?{_SIGN}{_NUMBER})*"


def _numbers(run: str) -> list[int]:
    numbers: list[int] = []
    for between, digits in re.findall(r"(\D*)(\d+)", run):
        # The hyphen of "G-1, G-3" is no range.
        if numbers and re.match(rf"\s*[번호]?\s*(?:{_TO})", between):
            low, high = sorted((numbers[-1], int(digits)))
            numbers += range(low, high + 1)
        numbers.append(int(digits))
    return numbers


def read_numbers(text: str, prefixes: Sequence[str], *, bare: bool = False) -> list[int]:
    """Return the numbers of the numbered members that a cell names, in rising order.

    Args:
        text: the cell. Spans and supports in it are passed over.
        prefixes: the letters that may stand before a number, in lower case.
        bare: whether a number counts with no sign of its own, as in "girder 2".

    >>> read_numbers("S1 G1~G3", ["g"]), read_numbers("P2 받침 3번", []), read_numbers("S2", ["g"])
    ([1, 2, 3], [3], [])
    """
    return list(_read_numbers(text, tuple(prefixes), bare))


@lru_cache(maxsize=4096)
def _read_numbers(text: str, prefixes: tuple[str, ...], bare: bool) -> Sequence[int]:
    rest, hanging = split_locations(text)
    rest = re.sub(r"^\s*\d+[.)]\s*(?=[^\W\d])", "", rest)  # the number of a heading
    prefix = "|".join([*map(re.escape, sorted(prefixes, key=len, reverse=True)), "#", r"no\.?"])
    forms = [
        rf"(?<![a-z])(?:{prefix}){_SIGN}({_run(prefix)})",
        rf"(?<![a-z\d.])({_run(prefix)})\s*[번호]",
    ]
    if bare:
        forms.append(rf"(?:^|[^\W\d_a-z]|[a-z]{{3}})[\s(-]*({_run(prefix)})")
    for form in forms if re.search(r"\d", rest) else ():
        if runs := re.findall(form, rest):
            return sorted({number for run in runs for number in _numbers(run)} - {0})
    return [number for number in hanging if 0 < number <= MAX_NUMBER]


def read_face(text: str, glossary: Glossary) -> Face | None:
    """Return the face of a member that a cell names. Of "left underside" it is the underside."""
    if whole := glossary.faces.get(fold(text)):
        return whole
    words = (fold(token.text) for token in glossary.scans[0](text[:500]))
    named = {glossary.faces[word] for word in words if word in glossary.faces}
    named = named - {"left", "right"} or named
    return named.pop() if len(named) == 1 else None


def read_distances(text: str) -> tuple[float | None, float | None]:
    """Return the metres along and across that a cell gives beside its span.

    >>> read_distances("S1 x=12.5, y=3"), read_distances("S2 (4, 1.5)"), read_distances("S1 7m")
    ((12.5, 3.0), (4.0, 1.5), (7.0, None))
    """
    plain = unicodedata.normalize("NFKC", text[:500]).casefold()
    if pair := _PAIR.search(plain):
        return float(pair[1]), float(pair[2])
    along, across = (re.search(rf"(?<![a-z]){axis}\s*[=:]\s*({_FIGURE})", plain) for axis in "xy")
    along = along or (None if across else _METRES.search(plain))
    return float(along[1]) if along else None, float(across[1]) if across else None


def read_station(text: str) -> float | None:
    """Return the metres of a station.

    >>> read_station("STA. 0+045.5"), read_station("45")
    (45.5, 45.0)
    """
    found = _STATION.fullmatch(unicodedata.normalize("NFKC", text[:60]).casefold())
    return 1000 * int(found[1] or 0) + float(found[2]) if found else None
