"""Finds a table's header among its first rows, and the wanted columns in it."""

import difflib
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import zip_longest

from expert.base.errors import Problem
from expert.base.messages import joined, message
from expert.base.text import fold

__all__ = ["HEAD_ROWS", "Column", "Header", "column_letter", "find_header", "unit_of"]

HEAD_ROWS = 200
"""The header is looked for in this many rows from the top."""

Cells = Sequence[str]

_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_NUMERIC = re.compile(r"[-+]?[\d.,]*\d(?:[eE][-+]?\d+)?|\d{4}-\d\d-\d\d.*")
_BARE_UNIT = re.compile(r"[ _](mm|cm|m|m2|in|ft|%|ea)$", re.IGNORECASE)
_TWO_UNITS = re.compile(r"[)\]]\s*[/·,].*[(\[]")  # as in "area (m2) / length (m)"
_BETWEEN_WORDS = re.compile(r"[/·ㆍᆞ,&×*()]|및|또는| (?:x|or|and) ")
_UNIT = re.compile(r"[(\[]\s*(?:(?:mm|cm|m2?|in|ft|%|ea)[\s/,·]*)+[)\]]", re.IGNORECASE)
_LONGEST_HEADER = 200


@dataclass(frozen=True)
class Column:
    """A column to look for. Where a file has several of its names, the earlier name wins."""

    name: str
    aliases: tuple[str, ...] = ()
    required: bool = True
    seconds: tuple[str, ...] = ()
    """Other columns' names, which head this one where a better name heads their own."""
    joins: tuple[frozenset[str], ...] = ()
    """Pairs of columns. A heading of two words that names such a pair heads this one."""
    unique: bool = True
    """Whether it is a fault for the same heading to stand twice."""


@dataclass(frozen=True)
class Header:
    """A header on rows `start` to `end` (from 0, end excluded), and where each column is."""

    start: int
    end: int
    cells: tuple[str, ...]
    found: dict[str, int] = field(default_factory=dict)
    repeated: tuple[str, ...] = ()

    def problems(self, columns: Sequence[Column], file: str) -> list[Problem]:
        """Return a problem for each required column that is absent, and each that is twice."""
        spare = [c for i, c in enumerate(self.cells) if c and i not in self.found.values()]
        faults: list[tuple[str, str]] = [
            (message("tables.heading_twice", cell=cell), message("tables.rename_one"))
            for cell in self.repeated
        ]
        for column in columns:
            if column.required and column.name not in self.found:
                close = difflib.get_close_matches(column.name, [c[:60] for c in spare], 1, 0.5)
                near = message("tables.is_it", heading=close[0]) if close else ""
                names = " / ".join(map(repr, (column.name, *column.aliases[:2])))
                mend = joined(" ", (near, message("tables.head_it", names=names)))
                faults.append((message("tables.no_column", name=column.name), mend))
        return [Problem(cause, mend, file=file, row=self.start + 1) for cause, mend in faults]


def column_letter(index: int) -> str:
    """Return a spreadsheet's name for a column.

    >>> column_letter(0), column_letter(27)
    ('A', 'AB')
    """
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


@lru_cache(maxsize=8192)
def unit_of(heading: str) -> str:
    """Return the unit that a heading states, or "".

    >>> unit_of("균열폭 (㎜)"), unit_of("area [m²]"), unit_of("length_m"), unit_of("count")
    ('mm', 'm2', 'm', '')
    """
    plain = unicodedata.normalize("NFKC", heading)
    stated = _BRACKETS.findall(plain) or _BARE_UNIT.findall(plain)
    if len(set(stated)) > 1 and _TWO_UNITS.search(plain):
        return ""
    return str(stated[-1]).strip() if stated else ""


def _plain(cell: str) -> str:
    return unicodedata.normalize("NFKC", cell[:_LONGEST_HEADER]).strip(" *:#.'\"")


@lru_cache(maxsize=8192)
def _key(alias: str) -> str:
    return fold(_plain(alias))


@lru_cache(maxsize=8192)
def _spellings(cell: str) -> tuple[str, ...]:
    """Return the keys that a heading may go by, the most exact first."""
    plain = _plain(cell)
    bare = _BARE_UNIT.sub("", _BRACKETS.sub("", plain).strip())
    halves = re.split(r"[/\n]", bare)
    # "Member / 부재" says one thing twice, but "cost/year" does not.
    bilingual = len(halves) == 2 and halves[0].isascii() != halves[1].isascii()
    return tuple(map(fold, (plain, bare, *(halves if bilingual else ()))))


@lru_cache(maxsize=8192)
def _words(cell: str) -> tuple[str, ...]:
    """Return the keys of the words in a heading such as "area / length"."""
    plain = _UNIT.sub("", unicodedata.normalize("NFKC", cell[:_LONGEST_HEADER]))
    return tuple(filter(None, map(fold, _BETWEEN_WORDS.split(plain))))


class _Matcher:
    def __init__(self, columns: Sequence[Column]) -> None:
        self.columns = {column.name: column for column in columns}
        self.joins = {pair: column.name for column in columns for pair in column.joins}
        self.names: dict[str, tuple[str, int]] = {}
        for column in columns:
            for rank, alias in enumerate((column.name, *column.aliases)):
                self.names.setdefault(_key(alias), (column.name, rank))
        self._match = lru_cache(maxsize=4096)(self.__call__)

    def _joint(self, cell: str) -> tuple[str, int] | None:
        words = _words(cell)
        if len(words) < 2 or not all(word in self.names for word in words):
            return None
        named = frozenset(self.names[word][0] for word in words)
        if len(named) == 1:
            return min(self.names[word] for word in words)
        return (self.joins[named], len(self.names)) if named in self.joins else None

    def __call__(self, cell: str) -> tuple[str, int] | None:
        """Return the column that `cell` heads, and the rank of the name that it uses."""
        if cell in self.columns:
            return cell, 0
        if not cell:
            return None
        whole, *others = _spellings(cell)
        known = (self.names[key] for key in others if key in self.names)
        return self.names.get(whole) or self._joint(cell) or next(known, None)

    def header(self, start: int, end: int, cells: Cells) -> Header:
        matches = {index: match for index, cell in enumerate(cells) if (match := self._match(cell))}
        found: dict[str, int] = {}
        for index in sorted(matches, key=lambda index: matches[index][1]):
            found.setdefault(matches[index][0], index)
        repeated = []
        for index in (index for index in matches if index not in found.values()):
            cell, column = cells[index], self.columns[matches[index][0]]
            if fold(cell) == fold(cells[found[column.name]]):
                repeated += [cell] if column.unique else []
                continue
            keys = {*_spellings(cell), *_words(cell)}
            free = (c for c in self.columns.values() if c.name not in found)
            if second := next((c for c in free if keys & set(map(fold, c.seconds))), None):
                found[second.name] = index
        written = tuple(" ".join(cell.split()) for cell in cells)
        return Header(start, end, written, found, tuple(dict.fromkeys(repeated)))


def _stacked(top: Cells, bottom: Cells, match: _Matcher) -> list[str] | None:
    """Return two rows as one header, or None if the lower row is not part of the header."""
    cells, group, adds = [], "", False
    for upper, lower in zip_longest(top, bottom, fillvalue=""):
        group = upper or group
        if lower in ("", "-", upper):
            cells.append(upper)
            adds = adds or bool(lower == upper and match(lower))
        elif _BRACKETS.fullmatch(lower) or _BARE_UNIT.fullmatch(" " + fold(lower)):
            cells.append(f"{upper} ({lower.strip('()[]')})")
            adds = True
        elif named := next((c for c in (f"{group} {lower}", lower) if match(c)), None):
            unit = "" if unit_of(named) else unit_of(group)
            cells.append(f"{named} ({unit})" if unit else named)
            adds = True
        elif _NUMERIC.fullmatch(lower) or (match(upper) and top.count(upper) == 1):
            return None
        else:
            cells.append(f"{upper} {lower}".strip())
    return cells if adds else None


def _by_shape(rows: Sequence[Cells]) -> Header:
    """The header is the first row about as full as the rest. All numbers means that it has none."""
    filled = [sum(map(bool, row)) for row in rows]
    usual = Counter(n for n in filled if n).most_common(1)[0][0]
    start = next(i for i, n in enumerate(filled) if n >= min(usual, max(2, 0.6 * usual)))
    if all(_NUMERIC.fullmatch(cell) for cell in rows[start] if cell):
        return Header(start, start, ("",) * max(map(len, rows[start:])))
    return Header(start, start + 1, tuple(" ".join(cell.split()) for cell in rows[start]))


@lru_cache(maxsize=4)
def _matcher(columns: tuple[Column, ...]) -> _Matcher:
    return _Matcher(columns)


def find_header(rows: Sequence[Cells], columns: Sequence[Column]) -> Header | None:
    """Return the row, or pair of rows, that names most of `columns`; None if all are blank."""
    if not any(map(any, rows)):
        return None
    match, best = _matcher(tuple(columns)), None
    required = {column.name for column in columns if column.required}

    def merit(header: Header | None) -> tuple[bool, int]:
        return (required <= header.found.keys(), len(header.found)) if header else (False, 0)

    for index, row in enumerate(rows if columns else ()):
        header = match.header(index, index + 1, row)
        if not header.found:
            continue
        if index + 1 < len(rows) and (cells := _stacked(row, rows[index + 1], match)):
            stacked = match.header(index, index + 2, cells)
            alone = match.header(index + 1, index + 2, rows[index + 1])
            if merit(stacked) >= merit(header) and alone.found != stacked.found:
                header = stacked
        if merit(header) > merit(best):
            best = header
        if len(header.found) == len(columns):
            break
    return best or _by_shape(rows)
