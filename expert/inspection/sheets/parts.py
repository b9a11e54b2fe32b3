"""Finds the tables on a page that holds several, under one another or side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from expert.files.tables.header import find_header
from expert.files.tables.pages import Page
from expert.inspection.sheets.spread import is_spread
from expert.inspection.sheets.titles import is_past, names_a_unit
from expert.inspection.words.glossary import Glossary

__all__ = ["MAX_SHEET_ROWS", "tables_on"]

MAX_SHEET_ROWS = 100_000

_FEWEST_HEADINGS = 3


def tables_on(page: Page, glossary: Glossary) -> list[Page]:
    """Return a page for each table that has headings of its own. Rows keep their numbers."""
    if "defect" not in page.header.found or is_spread(page, glossary):
        return [page]
    tables = [one for part in _side_by_side(page, glossary) for one in _stacked(part, glossary)]
    if len(tables) == 1:
        return [page]
    titles = (" ".join(one.head[one.header.start - 1]).strip() for one in tables)
    names = (t if n > 1 and is_past(t, glossary) else n for n, t in enumerate(titles, 1))
    return [
        replace(one, name=f"{page.name} ({name})".strip())
        for one, name in zip(tables, names, strict=True)
    ]


def _side_by_side(page: Page, glossary: Glossary) -> Iterator[Page]:
    """A long list is often set in two halves, each with all the headings."""
    cells, first = page.header.cells, min(page.header.found.values())
    defects = cells.count(cells[page.header.found["defect"]])
    starts = [at for at, cell in enumerate(cells) if cell == cells[first]]
    if not len(starts) == defects > 1:
        yield page
        return
    rows = page.rows(MAX_SHEET_ROWS + page.header.end + 1)
    for start, end in pairwise([0, *starts[1:], None]):
        half = [row if at < page.header.start else row[start:end] for at, row in enumerate(rows)]
        merged = frozenset((row, at - (start or 0)) for row, at in page.merged)
        yield replace(page.rewritten(half, glossary.columns), merged=merged)


def _stacked(page: Page, glossary: Glossary) -> Iterator[Page]:
    header = page.header
    if not _has_heading(page, glossary):
        yield page
        return
    rows = page.rows(MAX_SHEET_ROWS + header.end + 1)
    begins, headers, apart = [header.start], [header], False
    for at in range(header.end, len(rows)):
        if at < headers[-1].end or "defect" not in map(glossary.column_headed, rows[at]):
            continue
        own = find_header(rows[at : at + 2], glossary.columns)
        if not own or own.start or len(own.found) < _FEWEST_HEADINGS:
            continue
        title = " ".join(rows[at - 1]) if _is_title(rows[at - 1]) else ""
        was_apart, apart = apart, is_past(title.strip(), glossary) or names_a_unit(title)
        differs = list(filter(None, own.cells)) != list(filter(None, headers[-1].cells))
        if differs or apart or (was_apart and title):
            begins.append(at - bool(title))
            headers.append(replace(own, start=at, end=at + own.end))
        else:
            apart = was_apart
    for (begin, end), own in zip(pairwise([*begins, None]), headers, strict=True):
        # The page's own titles hold for every table on it.
        gap: list[Sequence[str]] = [()] * ((begin or 0) - header.start)
        part = [*rows[: header.start], *gap, *rows[begin:end]]
        yield replace(page.rewritten(part, glossary.columns), head=part, header=own)


def _has_heading(page: Page, glossary: Glossary) -> bool:
    """Return whether a heading stands among the defects. It spares most sheets the search."""
    header, at = page.header, page.header.found["defect"]
    grid = page.cells(header.end, len(header.cells), [at], MAX_SHEET_ROWS)
    cells = set(grid.cells({at: "defect"}, ())["defect"])
    return any(cell and glossary.column_headed(cell) for cell in cells)


def _is_title(row: Sequence[str]) -> bool:
    return sum(map(bool, row)) == 1
