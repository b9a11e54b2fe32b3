"""The one reader of tables: CSV, TSV, xlsx, xls, ods, docx and hwpx, as people really keep them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.base.text import fold
from expert.files.decoding import read_bytes
from expert.files.tables.cells import Skipped, SkipReason, Table
from expert.files.tables.grid import Grid
from expert.files.tables.header import Column, Header, column_letter
from expert.files.tables.pages import Page, read_pages

__all__ = [
    "MAX_BYTES",
    "MAX_ROWS",
    "Column",
    "Table",
    "parse_tables",
    "read_table",
    "read_tables",
    "table_of",
]

MAX_BYTES = 2**30
MAX_ROWS = 20_000_000
MAX_COLUMNS = 5_000

_LABEL_COLUMNS = 3  # a totals row has its label in one of the first columns
_TOTAL = re.compile(
    r"(?i:^[\[(<]?\s*(?:(?:grand|sub)?[ -]?totals?|sum|(?:[합소총누]\s*)?계|총\s*합\s*계?"
    r"|.{1,30}\s[합소]\s*계)\s*[\])>:]?(?:\s*\(.*\))?$)"
)
_REMARK = re.compile(
    r"(?i:^(?:[※*#]|주\s*\d*[):]|(?:notes?|source|출처|자료|비고)\s*:|-?\s*이\s*하\s*여\s*백))"
)


def _names(header: Header, others: bool, unheaded: bool) -> dict[int, str]:
    """Return the name in the frame of each column that is kept, by its index."""
    names = {index: name for name, index in header.found.items()}
    for index, cell in enumerate(header.cells if others else ()):
        if index not in names and (cell or unheaded or header.start == header.end):
            taken = not cell or cell in names.values()
            names[index] = f"{cell} {column_letter(index)}".strip() if taken else cell
    return dict(sorted(names.items()))


def _reason(
    cells: Mapping[int, str | None], kept: Sequence[int], headings: Sequence[Mapping[int, str]]
) -> SkipReason | None:
    """Return why a row that has text is no record, or None if it is one."""
    label, *further = filter(None, cells.values())
    if _TOTAL.search(label):
        return "total"
    if any(all((cells[i] or "").lower() == text for i, text in h.items()) for h in headings):
        return "header"
    if len(cells) > 1 and not further and _REMARK.search(label):
        return "remark"
    return None if any(cells[index] for index in kept) else "remark"


def _no_records(
    grid: Grid, header: Header, head: Sequence[Sequence[str]], kept: Sequence[int]
) -> dict[int, Skipped | None]:
    """Return the rows that are no records, by index. A blank row has None."""
    lines = head[header.start : header.end]
    filled = ({i: line[i].lower() for i in kept if i < len(line) and line[i]} for line in lines)
    headings = [line for line in filled if line]
    firsts = [next(iter(line.items())) for line in headings]
    found: dict[int, Skipped | None] = {}
    for index, cells, over in grid.suspects(kept, f"{_TOTAL.pattern}|{_REMARK.pattern}", firsts):
        if not (over or any(cells.values())):
            found[index] = None
        elif reason := "overlong" if over else _reason(cells, kept, headings):
            text = " ".join(filter(None, cells.values()))
            found[index] = Skipped(header.end + 1 + index, reason, text)
    return found


def table_of(
    page: Page,
    header: Header,
    *,
    others: bool = False,
    unheaded: bool = False,
    keep_going: bool = False,
    max_rows: int = MAX_ROWS,
) -> Table:
    """Return the records of a page under a header. See `parse_tables` for the options.

    Args:
        page: a worksheet, a document's table or a text.
        header: where its header is, and what it names.
        unheaded: with `others`, keep the columns that have no heading too, under their letters.

    Raises:
        InputError: the page is past a limit, or a row has more cells than the header.
    """
    file, head = page.file, page.head
    if len(header.cells) > MAX_COLUMNS and any(header.cells[MAX_COLUMNS:]):
        raise InputError(
            Problem(message("tables.too_many_columns", max_columns=MAX_COLUMNS), file=file)
        )
    names = _names(header, others or not header.found, unheaded)
    read = sorted({*names, *range(min(_LABEL_COLUMNS, len(header.cells)))})
    grid = page.cells(header.end, len(header.cells), read, max_rows + 1)
    if len(grid) > max_rows:
        cause = message("tables.too_many_rows", max_rows=max_rows)
        raise InputError(Problem(cause, message("tables.split"), file=file))
    left_out = _no_records(grid, header, head, list(names))
    table = Table(
        file=file,
        sheet=page.name,
        delimiter=page.delimiter,
        cells=grid.cells(names, left_out),
        rows=np.delete(np.arange(len(grid)), list(left_out)) + header.end + 1,
        headers={name: header.cells[index] or name for index, name in names.items()},
        others=tuple(c for i, c in enumerate(header.cells) if c and i not in header.found.values()),
        titles=tuple(tuple(filter(None, row)) for row in head[: header.start] if any(row)),
        skipped=tuple(filter(None, left_out.values())),
    )
    overlong = [skipped.row for skipped in table.skipped if skipped.reason == "overlong"]
    if overlong and not keep_going:
        mend = message("tables.quote_text", delimiter=table.delimiter)
        problems = [Problem(message("tables.overlong"), mend, file, row=r) for r in overlong]
        raise InputError(*table.capped(problems))
    return table


def parse_tables(
    raw: bytes,
    file: str,
    columns: Sequence[Column | str] = (),
    *,
    sheet: str | None = None,
    others: bool = False,
    quote: str | None = '"',
    keep_going: bool = False,
    max_rows: int = MAX_ROWS,
) -> list[Table]:
    """Return the table in `raw`, or in each visible worksheet that has the required columns.

    The format is told from the content; `file` names it in errors. A zip archive that holds one
    table is opened. Rows that are no records (totals, remarks, a repeated header) go to
    `Table.skipped`.

    Args:
        columns: what to look for. With none, every column is kept under its heading.
        sheet: the name of the only worksheet to read.
        others: keep the columns that were not asked for too, under their headings.
        quote: the quotation mark of delimited text, or None to split at every delimiter.
        keep_going: list a row with more cells than the header in `skipped`, and do not refuse it.

    Raises:
        InputError: the file is unreadable or past a limit, or lacks a required column.
    """
    wanted = [Column(c) if isinstance(c, str) else c for c in columns]
    pages = read_pages(raw, file, wanted, quote=quote)
    if sheet and not pages[0].delimiter:
        names = [page.name for page in pages]
        if not (pages := [p for p in pages if fold(p.name) == fold(sheet)]):
            raise InputError(
                Problem(message("tables.no_sheet", sheet=sheet), suggest(sheet, names), file=file)
            )
    required = {column.name for column in wanted if column.required}
    fitting = [page for page in pages if page.header.found and required <= page.header.found.keys()]
    fitting = fitting or [max(pages, key=lambda page: len(page.header.found))]
    tables = []
    for page in [page for page in fitting if not page.hidden] or fitting:
        if problems := page.header.problems(wanted, page.file):
            raise InputError(*problems)
        table = table_of(page, page.header, others=others, keep_going=keep_going, max_rows=max_rows)
        tables.append(replace(table, worksheets=tuple(p.name for p in pages if p.name)))
    return tables


def read_tables(
    path: Path,
    columns: Sequence[Column | str] = (),
    *,
    sheet: str | None = None,
    others: bool = False,
    quote: str | None = '"',
    keep_going: bool = False,
    max_rows: int = MAX_ROWS,
    max_bytes: int = MAX_BYTES,
) -> list[Table]:
    """Read a file's tables; see `parse_tables`."""
    return parse_tables(
        read_bytes(path, limit=max_bytes),
        str(path),
        columns,
        sheet=sheet,
        others=others,
        quote=quote,
        keep_going=keep_going,
        max_rows=max_rows,
    )


def read_table(
    path: Path,
    columns: Sequence[Column | str] = (),
    *,
    sheet: str | None = None,
    others: bool = False,
    quote: str | None = '"',
    keep_going: bool = False,
) -> Table:
    """Read a file's one table; see `parse_tables`.

    Raises:
        InputError: as `parse_tables`, or several worksheets hold such a table.
    """
    tables = read_tables(
        path, columns, sheet=sheet, others=others, quote=quote, keep_going=keep_going
    )
    filled = [table for table in tables if len(table)] or tables[:1]
    if len(filled) > 1:
        names = ", ".join(repr(table.sheet) for table in filled)
        mend = message("tables.keep_one_sheet")
        raise InputError(Problem(message("tables.several_sheets", names=names), mend, str(path)))
    return filled[0]
