"""Sizes in a cell that is merged over several rows: they are of one defect, or a total of them."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from expert.base.numerals import DecimalMark
from expert.files.tables.pages import Page
from expert.inspection.sheets.fields import SIZE_COLUMNS
from expert.inspection.sheets.records import Record
from expert.inspection.sizes.parsing import Size, read_size

__all__ = ["counted_once"]

_EXTENTS = ("length", "area", "size", "quantity", "count", "share")
_TOTALS = ("quantity", "area")
_LISTS = ("note", "photo", "caption")
_OF_THE_ROW = ("serial", "goes on")
_DEFECT = ("defect", "detail", "state")
_PLACE = ("member", "location", "member number", "section")

_IsMerged = Callable[[Record, str], bool]


def counted_once(records: list[Record], page: Page, decimal: DecimalMark) -> list[Record]:
    """Return the records of a page, with no merged size counted twice for one kind of defect."""
    columns = {name: page.header.found[name] for name in SIZE_COLUMNS if name in page.header.found}
    if not any(at in columns.values() for _, at in page.merged):
        return records
    lines = Counter(record.row for record in records)

    def is_merged(record: Record, name: str) -> bool:
        plain = lines[record.row] == lines[record.row - 1] == 1 and record.cells.get(name)
        return bool(plain) and (record.row - 1, columns.get(name)) in page.merged

    records = _joined(records, is_merged)
    for name in _TOTALS:
        for run in list(_runs(records, name, is_merged)):
            shared = _shared([records[at] for at in run], name, decimal)
            for at, record in zip(run, shared, strict=False):
                records[at] = record
    return records


def _joined(records: Sequence[Record], is_merged: _IsMerged) -> list[Record]:
    """A row that adds only a note or a photo to the sizes above it is part of that row."""
    kept: list[Record] = []
    last = None
    for record in records:
        sizes = [name for name in SIZE_COLUMNS if record.cells.get(name)]
        if last is not None and not record.left and any(name in _EXTENTS for name in sizes):
            above = kept[last].cells
            added = {
                name: text
                for name, text in record.cells.items()
                if text and text != above.get(name) and name not in _OF_THE_ROW
            }
            if all(is_merged(record, name) for name in sizes) and added.keys() <= set(_LISTS):
                both = {n: "; ".join(filter(None, (above.get(n), added[n]))) for n in added}
                kept[last] = replace(kept[last], cells={**above, **both})
                kept.append(Record(record.row, {}, left="merged"))
                continue
        last = None if record.left else len(kept)
        kept.append(record)
    return kept


def _runs(records: Sequence[Record], name: str, is_merged: _IsMerged) -> Iterator[list[int]]:
    """Yield the rows of each kind of defect that have one cell of a total between them."""
    alike: dict[object, list[int]] = {}
    for at, record in enumerate(records):
        if record.left == "merged":
            continue
        if record.left or not is_merged(record, name):
            yield from (run for run in alike.values() if len(run) > 1)
            alike = {}
        # With no sizes of its own, each member may have the whole.
        named = _DEFECT if record.cells.get("length") else (*_DEFECT, *_PLACE)
        alike.setdefault(tuple(map(record.cells.get, named)), []).append(at)
    yield from (run for run in alike.values() if len(run) > 1)


def _shared(run: Sequence[Record], name: str, decimal: DecimalMark) -> list[Record]:
    """Divide a total by the rows' own lengths or areas, whichever add up nearer to it."""

    def product(record: Record, *names: str) -> float:
        cells = filter(None, map(record.cells.get, names))
        return math.prod(_size(cell, decimal).number or 1 for cell in cells)

    if not (total := _size(run[0].cells[name], decimal)).number:
        return []
    weights = min(
        ([product(r, "length", "count", *more) for r in run] for more in ((), ("width",))),
        key=lambda own: abs(sum(own) - total.number),
    )
    mark = "," if decimal == "," else "."
    shares = (f"{total.number * own / sum(weights):.6f}".replace(".", mark) for own in weights)
    return [
        replace(record, cells={**record.cells, name: f"{share} {total.unit}".strip()})
        for record, share in zip(run, shares, strict=True)
    ]


def _size(text: str, decimal: DecimalMark) -> Size:
    """A cell that is no size is left for the reader of its row to refuse."""
    try:
        return read_size(text, decimal)
    except ValueError:
        return Size(0.0, "")
