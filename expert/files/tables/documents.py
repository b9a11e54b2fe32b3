"""The tables inside Word (docx) and Hangul (hwpx) documents, as grids of text."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.files.archive import ZIP, names, opened
from expert.files.tables.workbook import MAX_CELLS, OLE, Worksheet

__all__ = ["document_tables", "is_document"]

MAX_XML_BYTES = 2**27

_BODY = re.compile(r"word/document\d*\.xml|Contents/section(\d{1,6})\.xml")
_OLD_FORMATS = (b"HWP Document File", "WordDocument".encode("utf-16-le"))
_PAGE_NUMBER = re.compile(r"(?i)\W*(?:page|p\.)?\s*\d+(?:\s*(?:/|-|of)\s*\d+)?\s*쪽?\W*")
_CAPTION_LINES = 3
_LONGEST_CAPTION = 80  # a longer paragraph is running text
_NOT_SHOWN = frozenset(
    {"del", "moveFrom", "Fallback", "header", "footer", "footNote", "endNote", "hiddenComment"}
)
_BREAKS = {"br": "\n", "cr": "\n", "lineBreak": "\n", "noBreakHyphen": "-", "hyphen": "-"}
_BREAKS |= dict.fromkeys(("tab", "nbSpace", "fwSpace"), " ")


@dataclass(frozen=True)
class _Cell:
    row: int
    column: int
    down: int
    text: str | None
    """None where it goes on from the cell above."""


def is_document(raw: bytes) -> bool:
    """Say from its content, whatever its name, whether a file is a Word or a Hangul document."""
    if raw.startswith(OLE):
        is_book = any(name.encode("utf-16-le") in raw for name in ("Workbook", "Book\0"))
        return _OLD_FORMATS[0] in raw or (_OLD_FORMATS[1] in raw and not is_book)
    return raw.startswith(ZIP) and any(map(_BODY.fullmatch, names(raw) or ()))


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _nearest(element: Element, *tags: str) -> Iterator[Element]:
    """Yield the elements of these tags that no other of them, and no inner table, encloses."""
    for child in element:
        if _tag(child) in tags:
            yield child
        elif _tag(child) != "tbl" and _tag(child) not in _NOT_SHOWN:
            yield from _nearest(child, *tags)


def _attribute(element: Element, tag: str, name: str) -> str | None:
    """Return an attribute of the first `tag` inside: "" if it has none, None if no tag is there."""
    found = next(_nearest(element, tag), None)
    values = {} if found is None else {k.rpartition("}")[2]: v for k, v in found.attrib.items()}
    return None if found is None else values.get(name, "")


def _count(element: Element, tag: str, name: str, default: int) -> int:
    text = _attribute(element, tag, name) or ""
    return int(text) if re.fullmatch(r"[0-9]{1,9}", text) else default


def _line(paragraph: Element) -> str:
    pieces = []
    for piece in _nearest(paragraph, "t", *_BREAKS):
        pieces.append(_BREAKS.get(_tag(piece), piece.text or ""))
        pieces += [_BREAKS.get(_tag(inner), "") + (inner.tail or "") for inner in piece]
    return unicodedata.normalize("NFC", "".join(pieces)).strip()


def _text(element: Element) -> str:
    return "\n".join(filter(None, map(_line, _nearest(element, "p"))))


def _cells(table: Element) -> Iterator[_Cell]:
    """Hangul gives each cell its address. In Word each follows the one before it."""
    rows = (row for row in _nearest(table, "tr") if not _is_deleted(row))
    for index, row in enumerate(rows):
        column = _count(row, "gridBefore", "val", 0)
        for cell in _nearest(row, "tc"):
            column = _count(cell, "cellAddr", "colAddr", column)
            goes_on = _attribute(cell, "vMerge", "val") in ("", "continue")
            yield _Cell(
                _count(cell, "cellAddr", "rowAddr", index),
                column,
                _count(cell, "cellSpan", "rowSpan", 1),
                None if goes_on else _text(cell),
            )
            column += _count(cell, "gridSpan", "val", 1)


def _is_deleted(row: Element) -> bool:
    return any(_tag(mark) == "del" for part in row if _tag(part) == "trPr" for mark in part)


def _grid(cells: list[_Cell], height: int, width: int) -> Worksheet:
    merged: set[tuple[int, int]] = set()
    rows = [[""] * width for _ in range(height)]
    reached = [0] * width  # merges that overlap are not followed
    for cell in cells:
        text = rows[max(cell.row - 1, 0)][cell.column] if cell.text is None else cell.text
        start = max(cell.row, reached[cell.column])
        reached[cell.column] = max(start, min(cell.row + cell.down, height))
        for row in rows[start : reached[cell.column]]:
            row[cell.column] = text
        rows[cell.row][cell.column] = rows[cell.row][cell.column] or text
        first = start if cell.text is None else start + 1
        merged.update((at, cell.column) for at in range(first, reached[cell.column]))
    return Worksheet("", rows, False, merged=frozenset(merged))


def _captioned(element: Element, above: list[str]) -> Iterator[tuple[Element, str]]:
    """Yield each table, inner ones too, with the short paragraphs between it and the one before."""
    for block in _nearest(element, "p", "tbl"):
        if _tag(block) == "p":
            if (line := _line(block)) and not _PAGE_NUMBER.fullmatch(line):
                above[:] = [*above, line][-_CAPTION_LINES:]
            yield from _captioned(block, above)
            continue
        own = [_text(child) for child in block if _tag(child) == "caption"]
        yield block, "\n".join(line for line in (*above, *own) if len(line) <= _LONGEST_CAPTION)
        above.clear()
        for cell in (cell for row in _nearest(block, "tr") for cell in _nearest(row, "tc")):
            yield from _captioned(cell, [])


def _bodies(raw: bytes, file: str) -> Iterator[Element]:
    with opened(raw, file, most_bytes=None) as archive:
        parts = [(m, entry) for name, entry in archive.entries if (m := _BODY.fullmatch(name))]
        if sum(entry.file_size for _, entry in parts) > MAX_XML_BYTES:
            cause = message("tables.document_too_long", max_xml_bytes=MAX_XML_BYTES)
            raise InputError(Problem(cause, message("tables.copy_tables"), file))
        for _, entry in sorted(parts, key=lambda part: int(part[0][1] or 0)):
            yield fromstring(archive.read(entry))


def document_tables(raw: bytes, file: str) -> list[Worksheet]:
    """Return a document's tables, each named by its number. A cell merged downwards is repeated.

    Raises:
        InputError: the document is of an old format, damaged, locked, or past a limit.
    """
    if raw.startswith(OLE):
        mend = message("tables.save_as_new_format")
        raise InputError(Problem(message("tables.old_document"), mend, file))
    tables: list[Worksheet] = []
    room = MAX_CELLS
    try:
        for table, caption in (t for body in _bodies(raw, file) for t in _captioned(body, [])):
            if not (cells := list(_cells(table))):
                continue
            height, width = max(c.row for c in cells) + 1, max(c.column for c in cells) + 1
            if (room := room - height * width) < 0:
                cause = message("tables.too_many_cells", max_cells=MAX_CELLS)
                raise InputError(Problem(cause, message("tables.save_as_csv"), file))
            grid = _grid(cells, height, width)
            tables.append(replace(grid, name=f"#{len(tables) + 1}", caption=caption))
    except (ParseError, DefusedXmlException, RecursionError, LookupError, ValueError) as error:
        mend = message("tables.resave_document")
        raise InputError(
            Problem(message("tables.unreadable_document", error=error), mend, file)
        ) from None
    return tables
