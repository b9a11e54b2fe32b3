"""Spreadsheet files (xlsx, xls, ods) to grids of text."""

import datetime
import io
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NoReturn

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.files.archive import MAX_UNPACKED_BYTES, ZIP, members, names, packed
from expert.files.tables.extent import Merge, measure

__all__ = [
    "NO_VALUE",
    "OLE",
    "WORKBOOK_PARTS",
    "Worksheet",
    "is_workbook",
    "shows_percent",
    "unzipped",
    "worksheets",
]

MAX_CELLS = 10_000_000
NO_VALUE = "#FORMULA"
"""The text of a formula that was saved without its value."""

_LAST_DAY = 2_958_466  # a spreadsheet's day count for the year 10000
WORKBOOK_PARTS = frozenset({"[Content_Types].xml", "content.xml"})  # of xlsx, and of ods
OLE = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Worksheet:
    """One sheet's cells from A1 on. Cells merged downwards all hold the value."""

    name: str
    rows: list[list[str]]
    hidden: bool
    caption: str = ""
    """Of a table in a document: the last paragraphs above it, a line each."""
    merged: frozenset[tuple[int, int]] = frozenset()
    """The row and column, from 0, of each cell that is one with the cell above it."""


def _refuse(cause: str, mend: str, file: str) -> NoReturn:
    raise InputError(Problem(cause, mend, file=file))


def is_workbook(raw: bytes) -> bool:
    """Say from its content, whatever its name, whether a file is a spreadsheet."""
    if not raw.startswith(ZIP):
        return raw.startswith(OLE)
    inside = names(raw)  # if it is damaged, `worksheets` says so
    return inside is None or not WORKBOOK_PARTS.isdisjoint(inside)


def unzipped(raw: bytes, file: str) -> bytes:
    """Return the one file in a zip archive, or `raw` itself if it is no such archive."""
    if not raw.startswith(ZIP) or is_workbook(raw):
        return raw
    files = members(raw, file)
    first = next(files, None)
    if first is None or next(files, None):
        _refuse(message("tables.not_one_file"), message("tables.unpack"), file)
    return first[1]


def shows_percent(raw: bytes) -> bool:
    """Say whether a workbook may show some cell as a percentage, which it stores as a fraction."""
    if not raw.startswith(ZIP):
        return True
    marks = rb'<xf [^<>]*numFmtId="(?:9|10)"|formatCode="[^"<>]*%|value-type="percentage"'
    parts = ("xl/styles.xml", "content.xml")
    # The list of named styles holds "Percent" whether or not a cell uses it.
    used = (xml.rpartition(b"</cellStyleXfs>") for name, xml in members(raw, "") if name in parts)
    return any(
        re.search(marks, xml) or b"%" in before.partition(b"</numFmts>")[0]
        for before, _, xml in used
    )


def _checked(raw: bytes, file: str) -> tuple[bytes, list[list[Merge]]]:
    """Refuse what would fill the memory. Return the workbook, and an ods file's merged cells."""
    parts = dict(members(raw, file))
    layout = measure(parts)
    if layout.cells > MAX_CELLS or layout.text > MAX_UNPACKED_BYTES:
        limit = message(
            "tables.cells_or_bytes", max_cells=MAX_CELLS, max_unpacked_bytes=MAX_UNPACKED_BYTES
        )
        mend = message("tables.delete_stray")
        _refuse(message("tables.spans_too_much", limit=limit), mend, file)
    # Calamine would read #DIV/0! as a blank; as text it gets an error in its place.
    mended = {
        name: re.sub(rb'(<c [^<>]*)\bt="e"', rb'\1t="str"', xml) for name, xml in parts.items()
    }
    unsaved = rb'(<c (?:(?!\bt="str")[^<>])*?)(?: t="n")?>(<f[ >][^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
    marked = rb'\1 t="str">\2<v>%s</v></c>' % NO_VALUE.encode()
    mended = {
        n: re.sub(unsaved, marked, xml) if b"</f>" in xml else xml for n, xml in mended.items()
    }
    return packed(mended), layout.merges


def _text(value: object) -> str:
    if isinstance(value, str):
        return unicodedata.normalize("NFC", value.replace("_x000D_", "")).strip()
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return str(value)


def _fill(rows: list[list[str]], merges: list[Merge]) -> frozenset[tuple[int, int]]:
    """Repeat each merged cell downwards, and return the cells that were filled."""
    filled = []
    reached: dict[int, int] = {}  # by column; merges that overlap are not followed
    for (top, left), (bottom, _) in sorted(merges):
        if reached.get(left, -1) < top < len(rows) and left < len(rows[top]):
            reached[left] = bottom
            for at, row in enumerate(rows[top + 1 : bottom + 1], top + 1):
                row[left] = row[left] or rows[top][left]
                filled += [(at, left)] if row[left] == rows[top][left] else []
    return frozenset(filled)


def _zipped_sheets(raw: bytes, ods_merges: list[list[Merge]]) -> Iterator[Worksheet]:
    book = CalamineWorkbook.from_filelike(io.BytesIO(raw))
    for index, about in enumerate(book.sheets_metadata):
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_index(index)
            rows = [list(map(_text, row)) for row in sheet.to_python(skip_empty_area=False)]
            own = ods_merges[index] if index < len(ods_merges) else sheet.merged_cell_ranges
            hidden = about.visible != SheetVisibleEnum.Visible
            yield Worksheet(about.name, rows, hidden, merged=_fill(rows, own or []))


def _xls_sheets(raw: bytes) -> Iterator[Worksheet]:
    """Read with xlrd: calamine refuses the xls files of Korea's public data portal."""
    import xlrd

    book = xlrd.open_workbook(
        file_contents=raw,
        formatting_info=True,
        ignore_workbook_corruption=True,
        on_demand=True,
        logfile=io.StringIO(),
    )

    def text(kind: int, value: Any) -> str:
        if kind == xlrd.XL_CELL_DATE and 1 <= value < _LAST_DAY:
            return _text(xlrd.xldate_as_datetime(value, book.datemode))
        if kind == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(value, "#N/A"))
        return _text(bool(value) if kind == xlrd.XL_CELL_BOOLEAN else value)

    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        rows = [
            list(map(text, sheet.row_types(r), sheet.row_values(r))) for r in range(sheet.nrows)
        ]
        merged = _fill(rows, [((r, c), (below - 1, c)) for r, below, c, _ in sheet.merged_cells])
        yield Worksheet(sheet.name, rows, bool(sheet.visibility), merged=merged)
        book.unload_sheet(index)


def worksheets(raw: bytes, file: str) -> list[Worksheet]:
    """Return a workbook's sheets. Formulas give the values that were saved with them.

    Raises:
        InputError: the file is damaged, locked, or past a limit.
    """
    unread = _xls_sheets(raw) if raw.startswith(OLE) else _zipped_sheets(*_checked(raw, file))
    sheets, cells = [], 0
    try:
        for sheet in unread:
            sheets.append(sheet)
            cells += sum(map(len, sheet.rows))
            if cells > MAX_CELLS:
                break
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine's Rust is not an Exception
        _refuse(
            message("tables.unreadable_workbook", error=error),
            message("tables.resave_unlocked"),
            file,
        )
    if cells > MAX_CELLS:
        _refuse(
            message("tables.too_many_cells", max_cells=MAX_CELLS),
            message("tables.save_as_csv"),
            file,
        )
    return sheets
