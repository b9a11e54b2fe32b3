"""Reads a table of quantities that has a column for each span or support (손상 집계표)."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from expert.base.letters import Letter
from expert.base.numerals import DecimalMark
from expert.files.tables.cells import BLANKS
from expert.files.tables.header import find_header
from expert.files.tables.pages import Page
from expert.inspection.sheets.fields import SIZE_COLUMNS
from expert.inspection.sheets.records import Record
from expert.inspection.sizes.parsing import read_size
from expert.inspection.words.glossary import Glossary
from expert.inspection.words.places import named_locations, split_locations

__all__ = ["Spread", "is_spread", "read_spread"]

_TOTAL = ""
_ROUNDING = 1.05
_EVIDENCE = (*SIZE_COLUMNS, "grade", "severity", "note", "figures")

_Sizes = dict[str, dict[str, str]]
"""The cells of a row by location, then by the kind of size. The total has no location."""


@dataclass(frozen=True)
class Spread:
    """The table as a plain list with no locations, and each row's sizes by its number."""

    page: Page
    sizes: dict[int, _Sizes]

    def records(self, plain: Sequence[Record], decimal: DecimalMark) -> Iterator[Record]:
        """Yield a record for each location. A total above their sum stays, with no location."""
        for record in plain:
            if record.left or (sizes := self.sizes.get(record.row)) is None:
                yield record
                continue
            placed = {at: own for at, own in sizes.items() if at != _TOTAL}
            blank = {name: "" for own in sizes.values() for name in own}
            for at, own in placed.items():
                yield replace(record, cells={**record.cells, **blank, **own, "location": at})
            if _exceeds(sizes.get(_TOTAL, {}), list(placed.values()), decimal):
                yield replace(record, cells={**record.cells, **blank, **sizes[_TOTAL]})
            elif not placed:
                is_empty = not any(map(record.cells.get, _EVIDENCE))
                yield Record(record.row, {}, left="no_quantity") if is_empty else record


def _exceeds(total: dict[str, str], parts: Sequence[dict[str, str]], decimal: DecimalMark) -> bool:
    for name, text in total.items():
        with suppress(ValueError):  # a part that is no size is refused in its own record
            own = (read_size(part[name], decimal).number for part in parts if name in part)
            if read_size(text, decimal).number > _ROUNDING * math.fsum(own):
                return True
    return bool(total) and not parts


def _located(row: Sequence[str]) -> dict[int, str]:
    """Return the cells that name a location and nothing else, if there are several."""
    named = {at: cell for at, cell in enumerate(row) if 0 < len(cell) < 12}
    bare = {
        at: cell
        for at, cell in named.items()
        if len(named_locations(cell)) == 1 and not any(map(str.isalnum, split_locations(cell)[0]))
    }
    return bare if len(set(bare.values())) > 1 else {}


def _column(heading: str, glossary: Glossary) -> str:
    header = find_header([[heading]], glossary.columns)
    return next(iter(header.found if header else ()), "")


def _headings(
    rows: Sequence[Sequence[str]], at: int, glossary: Glossary
) -> tuple[dict[int, tuple[str, str]], int]:
    """Return each column's location and heading of size, and how many rows the headings take."""
    above, row, below = rows[max(at - 1, 0)], rows[at], rows[min(at + 1, len(rows) - 1)]
    located = _located(row)

    def size(cell: str) -> str:
        return cell if _column(cell, glossary) in SIZE_COLUMNS else ""

    stacked = all(size(below[column]) for column in located)
    usual, where = size(above[min(located)]) or "quantity", None
    found = {}
    for column, cell in enumerate(row):
        if column in located:
            where = cell
        elif glossary.lexicon.says(cell or above[column], "total"):
            where = _TOTAL
        elif cell or not (stacked and size(below[column])):
            where = None
        if where is not None:
            found[column] = where, (size(below[column]) if stacked else "") or usual
    return found, 1 + stacked


def _heads(row: Sequence[str], page: Page, glossary: Glossary) -> bool:
    """Return whether a row names locations over columns. A record may hold S1 and the grade A1."""
    if not (located := _located(row)):
        return False
    return all(
        name in ("location", *SIZE_COLUMNS)
        if at in located
        else name not in ("member", "defect") or _column(row[at], glossary) or not row[at]
        for name, at in page.header.found.items()
        if at < len(row)
    )


def is_spread(page: Page, glossary: Glossary) -> bool:
    """Return whether a page lists defects under headings that name locations."""
    return _first_heading(page, glossary) is not None


def _first_heading(page: Page, glossary: Glossary) -> int | None:
    """Return the row of the locations: in the header, just under it, or over headings of sizes."""
    found, start = page.header.found, page.header.start
    for at in range(max(start - 1, 0), min(start + 2, len(page.head))) if "defect" in found else ():
        if _heads(page.head[at], page, glossary):
            located = _located(page.head[at])
            is_over = at >= start or any(found.get(name) in located for name in SIZE_COLUMNS)
            if is_over and found.get("location", min(located)) in located:
                return at
    return None


def read_spread(page: Page, glossary: Glossary, most_rows: int) -> Spread:
    """Return the sizes of a page that `is_spread`. Further tables on it may have other headings."""
    start, defect = page.header.start, page.header.found["defect"]
    rows = page.rows(most_rows + page.header.end + 1)
    columns: dict[int, tuple[str, str]] = {}
    names: dict[str, str] = {}
    plain, sizes, body = [list(row) for row in rows], dict[int, _Sizes](), start
    for at in range(_first_heading(page, glossary) or 0, len(rows)):
        if _heads(rows[at], page, glossary):
            headed, depth = _headings(rows, at, glossary)
            columns = {n: (where, _column(text, glossary)) for n, (where, text) in headed.items()}
            names = {columns[n][1]: text for n, (_, text) in headed.items()} | names
            body = at + depth
            if at and _column(rows[at - 1][defect], glossary) == "defect":  # a heading over them
                plain[at - 1] = ["" if n in columns else c for n, c in enumerate(plain[at - 1])]
        own = sizes[at + 1] = {}
        for column, (where, name) in columns.items():
            text, plain[at][column] = rows[at][column], ""
            if at >= body and text not in BLANKS and text.strip("0.,"):
                own.setdefault(where, {})["grade" if text.upper() in list(Letter) else name] = text
    for number, row in enumerate(plain, 1):
        # One location's sizes stand for the row's, so that it is read as any sized row is.
        sample = next(iter(sizes.get(number, {}).values()), {})
        row += names.values() if number == start + 1 else [sample.get(n, "") for n in names]
    return Spread(page.rewritten(plain, glossary.columns), sizes)
