"""A file as pages of cells: the sheets of a workbook, the tables of a document, or one text."""

import re
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.files.decoding import to_utf8
from expert.files.tables.delimited import Delimited
from expert.files.tables.documents import document_tables, is_document
from expert.files.tables.grid import Grid, ListGrid
from expert.files.tables.header import HEAD_ROWS, Column, Header, find_header
from expert.files.tables.workbook import Worksheet, is_workbook, unzipped, worksheets

__all__ = ["GOES_ON", "Page", "read_pages"]

GOES_ON = re.compile(r"계\s*속|\bcont(?:inued|'d|\.)", re.IGNORECASE)


@dataclass(frozen=True)
class Page:
    """A grid of cells, and the header that fits it best."""

    file: str
    """Names the page in errors."""
    name: str
    """A worksheet's name, or the number of a table in its document. A text has none."""
    head: Sequence[Sequence[str]]
    """Its first rows."""
    header: Header
    cells: Callable[[int, int, Sequence[int], int], Grid]
    """Gives its rows, as `Delimited.cells` does."""
    delimiter: str = ""
    hidden: bool = False
    caption: str | None = None
    """The paragraphs above a document's table. None for a page that is in no document."""
    merged: frozenset[tuple[int, int]] = frozenset()
    """As in a `Worksheet`."""

    def rows(self, most: int) -> list[list[str]]:
        """Return its first `most` rows, all of one width."""
        width = max(map(len, self.head))
        names = {index: str(index) for index in range(width)}
        columns = self.cells(0, width, range(width), most).cells(names, ())
        rows = zip(*(columns[name] for name in names.values()), strict=True)
        return [[(cell or "").strip() for cell in row] for row in rows]

    def rewritten(self, rows: Sequence[Sequence[str]], columns: Sequence[Column]) -> "Page":
        """Return the page with other cells, and the header that fits those."""
        head = rows[:HEAD_ROWS]
        header = find_header(head, columns) or self.header
        return replace(self, head=head, header=header, cells=partial(_cells, rows))


def _cells(
    rows: Sequence[Sequence[str]], start: int, _: int, wanted: Sequence[int], most: int
) -> Grid:
    return ListGrid(rows[start : start + most], sys.maxsize, wanted)


def _rejoined(tables: Sequence[Worksheet], columns: Sequence[Column]) -> list[Worksheet]:
    """Put a table together again that a document breaks off at the foot of a page."""
    whole: list[Worksheet] = []
    for table in tables:
        last = whole[-1] if whole else None
        if last and (not table.caption or GOES_ON.search(table.caption)):
            header = find_header(table.rows[:HEAD_ROWS], columns)
            unheaded = header is None or len(header.found) < 2
            if len(table.rows[0]) == len(last.rows[0]) and unheaded and columns:
                merged = last.merged | {(row + len(last.rows), at) for row, at in table.merged}
                whole[-1] = replace(last, rows=last.rows + table.rows, merged=merged)
                continue
            table = replace(table, caption=f"{last.caption} {table.caption}".strip())
        whole.append(table)
    return whole


def _text_page(raw: bytes, file: str, columns: Sequence[Column], quote: str | None) -> Page:
    utf8 = b"%PDF" if raw.startswith(b"%PDF") else to_utf8(raw, file)
    if re.match(rb"%PDF|\s*<(?:\?xml|!doctype|html|table|meta|head)", utf8, re.IGNORECASE):
        mend = message("tables.resave")
        raise InputError(Problem(message("tables.not_a_table"), mend, file=file))
    text = Delimited(utf8, file, columns, quote)
    if text.header is None:
        raise InputError(Problem(message("tables.no_header"), file=file))
    return Page(file, "", text.head, text.header, text.cells, text.delimiter)


def read_pages(
    raw: bytes, file: str, columns: Sequence[Column], *, quote: str | None = '"'
) -> list[Page]:
    """Return the pages of a file that hold anything: at least one.

    Args:
        raw: the file, whose format is told from its content. It may be zipped.
        file: names it in errors.
        columns: what the headers are expected to name.
        quote: the quotation mark of delimited text, or None to split at every delimiter.

    Raises:
        InputError: the file is empty, unreadable or past a limit.
    """
    raw = raw if is_document(raw) else unzipped(raw, file)
    if document := is_document(raw):
        sheets = _rejoined(document_tables(raw, file), columns)
    elif is_workbook(raw):
        sheets = worksheets(raw, file)
    else:
        return [_text_page(raw, file, columns, quote)]
    headed = [(s, h) for s in sheets if (h := find_header(s.rows[:HEAD_ROWS], columns))]
    if not headed:
        raise InputError(
            Problem(message("tables.no_table") if document else message("tables.empty"), file=file)
        )
    return [
        Page(
            f"{file} [{sheet.name}]" if len(headed) > 1 else file,
            sheet.name,
            sheet.rows[:HEAD_ROWS],
            header,
            partial(_cells, sheet.rows),
            hidden=sheet.hidden,
            caption=sheet.caption if document else None,
            merged=sheet.merged,
        )
        for sheet, header in headed
    ]
